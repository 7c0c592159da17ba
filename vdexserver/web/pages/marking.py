"""Marking what a query matched in a caption, however either is accented. static/js/captions.js agrees."""

import re
from collections.abc import Sequence
from itertools import accumulate

from markupsafe import Markup, escape

from vdexserver.model.text import fold

_WORDS = re.compile(r"((?:[^\W_]|(?<=l)·(?=l))+)")
# A hit by stem or despite a typo shares only the start of a word with the query.
_SHORTEST_STEM = 4


def mark(text: str, query_words: Sequence[str]) -> Markup:
    parts = _WORDS.split(text)
    return Markup().join(_mark_word(part, query_words) if at % 2 else part for at, part in enumerate(parts))


def _mark_word(word: str, query_words: Sequence[str]) -> Markup:
    letters = ["" if letter == "·" else fold(letter) for letter in word]
    folded = "".join(letters)
    length = max((_shared_start(folded, each) for each in query_words), default=0)
    if not length:
        return escape(word)
    end = 1 + sum(total < length for total in accumulate(map(len, letters)))
    return Markup("<mark>{}</mark>{}").format(word[:end], word[end:])


def _shared_start(word: str, asked: str) -> int:
    length = next((at for at, letter in enumerate(asked) if word[at : at + 1] != letter), len(asked))
    return length if length >= min(len(asked), _SHORTEST_STEM) else 0
