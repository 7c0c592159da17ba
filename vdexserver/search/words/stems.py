"""Stemming by language, and the names of stems in the index."""

import threading

import Stemmer

from vdexserver.model.text import fold
from vdexserver.search.words.plurals import SHORTEST_INFLECTED

_NEAREST = {"gl": "pt", "nb": "no", "nn": "no"}


class _Stemmers(threading.local):
    """A stemmer keeps state, so each thread has its own."""

    def __init__(self) -> None:
        self._by_language: dict[str, Stemmer.Stemmer | None] = {}

    def of(self, language: str) -> Stemmer.Stemmer | None:
        if language not in self._by_language:
            try:
                self._by_language[language] = Stemmer.Stemmer(_NEAREST.get(language, language), 0)
            except KeyError:
                self._by_language[language] = None
        return self._by_language[language]


_stemmers = _Stemmers()


def stem(word: str, language: str) -> str:
    """Give the stem of a folded word in a primary language, or the word where that has no stemmer.

    A stem of one or two letters would match too much, so such a word stays whole.
    """
    stemmer = _stemmers.of(language)
    stemmed = fold(stemmer.stemWord(word)) if stemmer else word
    return stemmed if len(stemmed) >= SHORTEST_INFLECTED else word


def index_term(word: str, language: str) -> str:
    """Name a folded word as the index does. The language keeps Spanish "red" apart from the colour."""
    return f"{language}:{stem(word, language)}"


def stem_in(term: str) -> str:
    """Give the stem that `index_term` named."""
    return term.partition(":")[2]
