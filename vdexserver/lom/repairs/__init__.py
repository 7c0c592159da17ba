"""Changing the few bytes of a record that a fix calls for, and no others."""
