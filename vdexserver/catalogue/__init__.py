"""Snapshots of the served vocabularies: loading them, reloading them and resolving sources."""
