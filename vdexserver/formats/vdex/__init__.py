"""IMS VDEX, in and out."""
