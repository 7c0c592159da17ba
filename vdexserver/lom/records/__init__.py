"""Finding LOM records in files, folders and packages, and reading them with their places."""
