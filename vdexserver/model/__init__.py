"""Vocabularies, terms, paths, languages and findings. No I/O."""
