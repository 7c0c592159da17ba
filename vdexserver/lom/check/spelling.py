"""Recognising a term in a text that is not quite its identifier or its caption."""

import re
from collections.abc import Iterable
from typing import NamedTuple
from weakref import WeakKeyDictionary

from vdexserver.model.term import Term
from vdexserver.model.text import fold, words
from vdexserver.model.vocabulary import Vocabulary

# ETB numbers its top captions: "70.90 ÉTICA/RELIGIÓN/IDEOLOGÍA".
_LEADING_NUMBER = re.compile(r"^\d+(\.\d+)* (?=\D)")


class _Index(NamedTuple):
    by_identifier: dict[str, tuple[Term, ...]]
    by_caption: dict[str, tuple[Term, ...]]


_indexes: WeakKeyDictionary[Vocabulary, _Index] = WeakKeyDictionary()


def letters(text: str) -> str:
    """What is left of a text without case, accents, punctuation and spacing."""
    return "".join(words(text))


def captions_of(term: Term) -> list[str]:
    """Every text that may stand as the term's entry."""
    texts = [*term.captions.values()]
    if term.other_captions or term.used_for:
        texts += (label.text for label in term.alt_labels())
    return texts + [_LEADING_NUMBER.sub("", text) for text in texts if text[:1].isdigit()]


def with_identifier(vocabulary: Vocabulary, text: str) -> tuple[Term, ...]:
    """The terms whose identifier differs from the text only in case or a dot at the end."""
    if term := vocabulary.find(text.removesuffix(".")):
        return (term,)
    return _index(vocabulary).by_identifier.get(text.removesuffix(".").casefold(), ())


def with_caption(vocabulary: Vocabulary, text: str) -> tuple[Term, ...]:
    return _index(vocabulary).by_caption.get(letters(text), ())


def meant_by(vocabularies: Iterable[Vocabulary], text: str) -> list[tuple[Vocabulary, Term]]:
    """The values that a text may be. One that is one token's spelling and another's caption gives both."""
    return [
        (vocabulary, term)
        for vocabulary in vocabularies
        for term in dict.fromkeys((*with_identifier(vocabulary, text), *_named(vocabulary, text)))
        if term.selectable
    ]


def _named(vocabulary: Vocabulary, text: str) -> Iterable[Term]:
    # Punctuation between digits is no detail: "1.2" is not "12".
    if any(character.isdigit() for character in text):
        return (term for term in with_caption(vocabulary, text) if fold(text) in map(fold, captions_of(term)))
    return with_caption(vocabulary, text)


def _index(vocabulary: Vocabulary) -> _Index:
    if (index := _indexes.get(vocabulary)) is None:
        identifiers: dict[str, list[Term]] = {}
        captions: dict[str, list[Term]] = {}
        for term in vocabulary.terms.values():
            identifiers.setdefault(vocabulary.value(term).casefold(), []).append(term)
            for key in {letters(text) for text in set(captions_of(term))} - {""}:
                captions.setdefault(key, []).append(term)
        index = _indexes[vocabulary] = _Index(
            *({key: tuple(terms) for key, terms in each.items()} for each in (identifiers, captions))
        )
    return index
