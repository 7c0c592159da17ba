"""What a repository holds: its collections, and how their records are spread over the terms.

`collection` reads and writes the file. `counting` adds its records up under each term, and `coverage` lays
those counts out for people. `catalogue.holdings` joins all this with a snapshot.
"""
