"""LOM profiles, taxonPaths, and checking and repairing records."""
