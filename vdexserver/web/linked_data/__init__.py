"""The resolvable URIs of vocabularies, terms, files and sources."""
