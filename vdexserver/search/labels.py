"""The texts by which the terms of a shard can be found."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

from vdexserver.model.term import Term
from vdexserver.model.text import words
from vdexserver.model.vocabulary import Vocabulary

# Stands for each vocabulary's default language. It is the first of a shard's languages.
DEFAULT = ""
DEFAULT_BIT = 1

_DEEPEST_COUNTED = 20


class Owner(NamedTuple):
    """A term that can be found."""

    vocabulary: Vocabulary
    term: Term


class Kind(IntEnum):
    """What a label is to its term."""

    CAPTION = 0
    SYNONYM = 1
    HIDDEN = 2
    IDENTIFIER = 3


class IndexedLabel(NamedTuple):
    """A text of a term, with what ranks it first: shorter, then captions, then nearer the top."""

    length: int
    kind: Kind
    depth: int
    owner: int
    text: str
    key: str  # " folded words "
    language_bits: int


def owners_of(vocabularies: Iterable[Vocabulary]) -> list[Owner]:
    """List the terms that can be found. A non-preferred term lends its labels to the preferred one."""
    owners = []
    for vocabulary in vocabularies:
        owners += [Owner(vocabulary, term) for term in vocabulary.terms.values() if not term.use]
    return owners


def labels_of(number: int, owner: Owner, languages: list[str]) -> Iterator[IndexedLabel]:
    """Give each distinct caption, synonym and hidden label of a term. This adds to `languages`."""
    kinds: dict[str, Kind] = {}
    bits: dict[str, int] = defaultdict(int)
    for kind, text, language in _texts(owner):
        if language not in languages:
            languages.append(language)
        kinds.setdefault(text, kind)
        bits[text] |= 1 << languages.index(language)
        if language == owner.vocabulary.default_language:
            bits[text] |= DEFAULT_BIT
    depth = _depth(owner.term)
    for text, kind in kinds.items():
        key = f" {' '.join(words(text))} "
        yield IndexedLabel(len(key), kind, depth, number, text, key, bits[text])


def identifiers_of(owner: Owner) -> list[str]:
    """List a term's identifier as files and records write it, its URI and its notations."""
    spellings = []
    for term in (owner.term, *owner.term.used_for):
        spellings += [term.id, owner.vocabulary.value(term), term.uri or term.id, *term.notations]
    return list(dict.fromkeys(spellings))


def _texts(owner: Owner) -> Iterator[tuple[Kind, str, str]]:
    vocabulary, term = owner
    for language, text in term.captions.items():
        yield Kind.CAPTION, text, language
    for text, language in term.alt_labels():
        yield Kind.SYNONYM, text, language
    for notation in term.notations:
        # People name a term by some words of a notation such as "PO Kerndoel 09".
        if " " in notation:
            yield Kind.SYNONYM, notation, vocabulary.default_language
    for holder in (term, *term.used_for):
        for text, language in holder.hidden_labels:
            yield Kind.HIDDEN, text, language


def _depth(term: Term) -> int:
    depth = 0
    while term.broader and depth < _DEEPEST_COUNTED:
        term, depth = term.broader[0], depth + 1
    return depth
