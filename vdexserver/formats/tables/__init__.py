"""Vocabularies as tables: CSV, TSV and xlsx in, CSV out."""
