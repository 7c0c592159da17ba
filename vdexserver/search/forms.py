"""The other forms of a word, in the languages of a shard."""

from functools import lru_cache
from typing import NamedTuple

from vdexserver.search.plurals import plural_endings
from vdexserver.search.stems import SHORTEST_STEMMED, stem

# A form, and the bits of the languages in which it is one.
Form = tuple[str, int]

_EVERY_LANGUAGE = -1


class Forms(NamedTuple):
    stems: list[Form]  # to look up among the stems
    words: list[Form]  # to look up as they stand


class Grammar:
    def __init__(self, languages: tuple[tuple[str, int], ...]) -> None:
        """Each language comes with its bit."""
        self._languages = languages
        self._endings = plural_endings(languages)
        self._any_plural = tuple({plural for plural, _ in self._endings})

    def forms(self, word: str, stemming: bool) -> Forms:
        if len(word) < SHORTEST_STEMMED or word.isdigit():
            return Forms([], [])
        if not stemming:
            return Forms([], self.singulars(word))
        stems = {word: _EVERY_LANGUAGE}
        for language, bit in self._languages:
            if len(form := stem(word, language)) >= SHORTEST_STEMMED:
                stems[form] = stems.get(form, 0) | bit
        others = [each for each in (*stems.items(), *self.singulars(word)) if each[0] != word]
        return Forms(list(stems.items()), others)

    def singulars(self, word: str) -> list[Form]:
        """What the word may be the plural of."""
        if not word.endswith(self._any_plural):
            return []
        return [
            (form, bits)
            for (plural, singular), bits in self._endings.items()
            if word.endswith(plural) and len(form := word[: -len(plural)] + singular) >= SHORTEST_STEMMED
        ]


# Shards with the same languages share one, so that a query works out its forms once for all of them.
shared_grammar = lru_cache(maxsize=64)(Grammar)
