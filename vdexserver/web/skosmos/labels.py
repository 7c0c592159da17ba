"""Matching whole labels against `cat`, `cat*`, `*cat` and `*cat*`, which a word index cannot do."""

import threading
from array import array
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple
from weakref import WeakKeyDictionary

from vdexserver.model.languages import UNDETERMINED
from vdexserver.model.term import Term
from vdexserver.model.text import clean, fold
from vdexserver.model.vocabulary import Vocabulary

# No label holds one, so it marks where each starts and ends.
_EDGE = "\n"


class Pattern(NamedTuple):
    """Every form is a plain substring, so no query costs more than one pass over the labels."""

    needle: str

    @classmethod
    def whole(cls, label: str) -> "Pattern":
        return cls(f"{_EDGE}{fold(clean(label))}{_EDGE}")

    @classmethod
    def with_wildcards(cls, query: str) -> "Pattern":
        query = clean(query)
        start = "" if query.startswith("*") else _EDGE
        end = "" if query.endswith("*") else _EDGE
        return cls(f"{start}{fold(query.strip('*'))}{end}" or _EDGE)

    def matches(self, label: str) -> bool:
        return self.needle in f"{_EDGE}{fold(label)}{_EDGE}"


class FoundLabel(NamedTuple):
    key: str  # the folded label
    vocabulary: Vocabulary
    term: Term
    text: str
    language: str

    @property
    def is_preferred(self) -> bool:
        return self.vocabulary.caption(self.term, self.language)[0] == self.text

    @property
    def is_hidden(self) -> bool:
        return (self.text, self.language) in self.term.hidden_labels


class _Labels:
    """The labels of one language, sorted and folded into one string: some 40 bytes each."""

    def __init__(self, labels: list[tuple[str, Term]]) -> None:
        rows = sorted(((fold(clean(text)), text, term) for text, term in labels), key=lambda row: row[0])
        self.keys = _EDGE + "".join(key + _EDGE for key, _, _ in rows)
        self.edges = array("I", accumulate((len(key) + 1 for key, _, _ in rows), initial=0))
        self.texts = [text for _, text, _ in rows]
        self.terms = [term for _, _, term in rows]

    def matching(self, pattern: Pattern) -> Iterator[tuple[str, Term, str]]:
        start = 0
        while 0 <= (position := self.keys.find(pattern.needle, start)) < self.edges[-1]:
            row = bisect_right(self.edges, position) - 1
            start = self.edges[row + 1]
            yield self.keys[self.edges[row] + 1 : start], self.terms[row], self.texts[row]


_tables: WeakKeyDictionary[Vocabulary, dict[str, _Labels]] = WeakKeyDictionary()
_building = threading.Lock()


def label_languages(vocabulary: Vocabulary) -> list[str]:
    """List the languages in which a vocabulary has labels."""
    return list(_labels(vocabulary))


def matching_labels(vocabulary: Vocabulary, language: str, pattern: Pattern) -> Iterator[FoundLabel]:
    """Find the labels that match, in the order of their keys, in one of `label_languages`."""
    for key, term, text in _labels(vocabulary)[language].matching(pattern):
        yield FoundLabel(key, vocabulary, term, text, language)


def _labels(vocabulary: Vocabulary) -> dict[str, _Labels]:
    if vocabulary not in _tables:
        with _building:
            _tables[vocabulary] = _tables.get(vocabulary) or _build(vocabulary)
    return _tables[vocabulary]


def _build(vocabulary: Vocabulary) -> dict[str, _Labels]:
    labels: dict[str, list[tuple[str, Term]]] = defaultdict(list)
    for term in vocabulary.terms.values():
        if term.use:
            continue
        captions = [(text, language) for language, text in term.captions.items()] or [(term.id, UNDETERMINED)]
        for text, language in (*captions, *term.alt_labels(), *term.hidden_labels):
            labels[language].append((text, term))
    return {language: _Labels(its_labels) for language, its_labels in labels.items()}
