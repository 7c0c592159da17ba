"""Opening a vocabulary in one format, and saving it in another."""
