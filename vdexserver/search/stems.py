"""Stemming by language."""

import threading

import Stemmer

from vdexserver.model.languages import primary_language
from vdexserver.model.text import fold

# Shorter words are mostly codes and particles, and their stems match too much.
SHORTEST_STEMMED = 3

_NEAREST = {"gl": "pt", "nb": "no", "nn": "no"}


class _Stemmers(threading.local):
    """A stemmer keeps state, so each thread has its own."""

    def __init__(self) -> None:
        self.by_language: dict[str, Stemmer.Stemmer | None] = {}


_stemmers = _Stemmers()


def stem(word: str, language: str) -> str:
    """The folded stem, or the folded word where the language has no stemmer."""
    known = _stemmers.by_language
    if language not in known:
        primary = primary_language(language)
        try:
            known[language] = Stemmer.Stemmer(_NEAREST.get(primary, primary), 0)
        except KeyError:
            known[language] = None
    stemmer = known[language]
    return fold(stemmer.stemWord(word) if stemmer else word) or word
