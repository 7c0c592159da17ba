"""The JSON of vocabularies, terms, hits and paths. The API, the commands and Python share it."""
