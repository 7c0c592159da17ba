"""The second stage: matches that Whoosh scores, with the ancestors weighed in."""
