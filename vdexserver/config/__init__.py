"""Settings, the known vocabularies, and the packaged resources."""
