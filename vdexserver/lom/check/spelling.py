"""Recognising a term in a text that is not quite its identifier or its caption."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple
from weakref import WeakKeyDictionary

from vdexserver.model.term import Term
from vdexserver.model.text import fold, words
from vdexserver.model.vocabulary import Vocabulary

# ETB numbers its top captions: "70.90 ÉTICA/RELIGIÓN/IDEOLOGÍA".
_LEADING_NUMBER = re.compile(r"^\d+(\.\d+)* (?=\D)")
_OTHER_SCHEME = {"http": "https", "https": "http"}


class MeantTerm(NamedTuple):
    """A term that a text may stand for, and how a record should write it."""

    vocabulary: Vocabulary
    term: Term
    spelling: str


class _Index(NamedTuple):
    by_identifier: dict[str, list[Term]]
    by_caption: dict[str, list[Term]]


_indexes: WeakKeyDictionary[Vocabulary, _Index] = WeakKeyDictionary()


def letters(text: str) -> str:
    """Give what is left of a text without case, accents, punctuation and spacing."""
    return "".join(words(text))


def captions_of(term: Term) -> list[str]:
    """List every text that may stand as the term's entry."""
    texts = [*term.captions.values()]
    if term.other_captions or term.used_for:
        texts += (label.text for label in term.alt_labels())
    return texts + [_LEADING_NUMBER.sub("", text) for text in texts if text[:1].isdigit()]


def with_identifier(vocabulary: Vocabulary, text: str) -> list[Term]:
    """List the terms whose identifier is the text but for case, a final dot, or `http` for `https`."""
    bare = text.removesuffix(".")
    if term := vocabulary.find(bare) or vocabulary.find(_with_other_scheme(bare)):
        return [term]
    return _index(vocabulary).by_identifier.get(bare.casefold(), [])


def misspelt_by(vocabulary: Vocabulary, text: str) -> list[MeantTerm]:
    """List the terms that a faulty identifier may mean. One that is cited by its URI goes on being so."""
    bare = text.removesuffix(".")
    uris = (bare, _with_other_scheme(bare))
    return [
        MeantTerm(vocabulary, term, term.uri if term.uri and term.uri in uris else vocabulary.value(term))
        for term in with_identifier(vocabulary, text)
    ]


def _with_other_scheme(text: str) -> str:
    scheme, colon, rest = text.partition(":")
    return _OTHER_SCHEME.get(scheme, scheme) + colon + rest if colon else text


def with_caption(vocabulary: Vocabulary, text: str) -> list[Term]:
    """List the terms that have the text as a caption, but for case, accents and punctuation."""
    return _index(vocabulary).by_caption.get(letters(text), [])


def meant_by(vocabularies: Iterable[Vocabulary], text: str) -> list[MeantTerm]:
    """List the values that a text may be. One token's spelling that is another's caption gives both."""
    meanings = []
    for vocabulary in vocabularies:
        terms = with_identifier(vocabulary, text) + _named(vocabulary, text)
        meanings += [MeantTerm(vocabulary, term, vocabulary.value(term)) for term in terms if term.selectable]
    return meanings


def _named(vocabulary: Vocabulary, text: str) -> list[Term]:
    terms = with_caption(vocabulary, text)
    # Punctuation between digits is no detail: "1.2" is not "12".
    if any(character.isdigit() for character in text):
        return [term for term in terms if fold(text) in map(fold, captions_of(term))]
    return terms


def _index(vocabulary: Vocabulary) -> _Index:
    if vocabulary not in _indexes:
        index = _Index(defaultdict(list), defaultdict(list))
        for term in vocabulary.terms.values():
            index.by_identifier[vocabulary.value(term).casefold()].append(term)
            for key in {letters(text) for text in set(captions_of(term))} - {""}:
                index.by_caption[key].append(term)
        _indexes[vocabulary] = index
    return _indexes[vocabulary]
