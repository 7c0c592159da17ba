"""Marking the words that a search found. static/js/marking.js does the same in the browser."""

import re
from collections.abc import Collection, Sequence
from itertools import accumulate

from markupsafe import Markup, escape

from vdexserver.model.text import fold

_WORDS = re.compile(r"((?:[^\W_]|(?<=l)·(?=l))+)")
# Another form of a word shares only its start with the query.
_SHORTEST_STEM = 4


def mark_words(text: str, words: Collection[str]) -> Markup:
    """Mark these whole words, which are spelled as in the text."""
    if not words:
        return escape(text)
    any_word = "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
    parts = re.split(rf"(?<![^\W_])({any_word})(?![^\W_])", text)
    return Markup().join(
        Markup("<mark>{}</mark>").format(part) if place % 2 else part for place, part in enumerate(parts)
    )


def mark_starts(text: str, query_words: Sequence[str]) -> Markup:
    """Mark the start of each word that begins as one of the query's, however either is accented."""
    parts = _WORDS.split(text)
    return Markup().join(
        _mark_start(part, query_words) if place % 2 else part for place, part in enumerate(parts)
    )


def _mark_start(word: str, query_words: Sequence[str]) -> Markup:
    letters = ["" if letter == "·" else fold(letter) for letter in word]
    folded = "".join(letters)
    length = max((_shared_start(folded, asked) for asked in query_words), default=0)
    if not length:
        return escape(word)
    # One letter may fold to two, as ß does.
    end = 1 + sum(total < length for total in accumulate(map(len, letters)))
    return Markup("<mark>{}</mark>{}").format(word[:end], word[end:])


def _shared_start(word: str, asked: str) -> int:
    """Count the first letters that two words share, or give 0 if they are too few to mean anything."""
    length = 0
    while length < min(len(word), len(asked)) and word[length] == asked[length]:
        length += 1
    return length if length >= min(len(asked), _SHORTEST_STEM) else 0
