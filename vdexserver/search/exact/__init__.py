"""The first stage: exact and completed matches, from sorted word lists."""
