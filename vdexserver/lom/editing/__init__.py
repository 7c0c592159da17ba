"""Changing a few bytes of a record, a zip or a folder, and no others."""
