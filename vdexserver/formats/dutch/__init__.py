"""The forms in which Dutch owners publish: the mapping tables of Edurep, and the JSON of SLO."""
