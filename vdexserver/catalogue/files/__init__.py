"""Finding vocabulary files, and grouping them into vocabularies."""
