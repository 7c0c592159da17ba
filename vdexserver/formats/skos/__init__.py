"""SKOS in the RDF syntaxes, in and out."""
