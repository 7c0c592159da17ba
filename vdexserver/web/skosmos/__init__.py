"""The Skosmos REST API, which Dataverse, Cocoda and other cataloguing tools speak."""
