"""Whoosh's analysis chain, which cuts labels, queries and texts into words in the same way."""

import re
from collections.abc import Iterator, Mapping
from collections.abc import Set as AbstractSet
from typing import NamedTuple

from whoosh.analysis import Filter, RegexTokenizer, Token

from vdexserver.model.text import fold

_ORDINAL_ENDING = r"\.?[ºª°]|(?i:st|nd|rd|th|ste|de|e|er|ero|ro|do|to|o|a|r|n|t|è|é|ème|ère)\b"
_LETTER = r"[^\W\d_ºª]"
_CAMEL_HUMP = r"(?<=[a-zà-ÿ]{3})[A-ZÀ-Þ][a-zà-ÿ]"
_NUMBER = rf"\d+(?:{_ORDINAL_ENDING})?"
_CODE = r"[A-Za-z]{1,2}\d(?![\dºª°])"
_LETTERS = rf"{_LETTER}(?:(?!{_CAMEL_HUMP}){_LETTER}|(?<=l)·(?=l))*"
# "groep3", "2ºESO" and "WildAnimals" are two words each. "B1", "CO2" and Catalan "col·legi" are one.
_WORD = re.compile(f"{_NUMBER}|{_CODE}|{_LETTERS}")
_DIGITS = re.compile(r"0*(\d+)")
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi"
_ROMAN_NUMBERS = {numeral: str(number) for number, numeral in enumerate(_ROMAN.split(), 1)}


class Word(NamedTuple):
    """A word of a text."""

    typed: str
    text: str  # folded; for a number, its digits
    position: int


class _Fold(Filter):  # type: ignore[misc]
    """Drops case, accents, the zero of `09` and the ending of `2º`."""

    def __call__(self, tokens: Iterator[Token]) -> Iterator[Token]:
        for token in tokens:
            digits = _DIGITS.match(token.text)
            token.text = digits[1] if digits else fold(token.text)
            yield token


class _DropSmallWords(Filter):  # type: ignore[misc]
    """Drops articles and the like, unless they end the text: "vitamina A" is not "vitamina".

    Whoosh's own StopFilter cannot make that exception, and drops `C` as well.
    """

    def __init__(self, small_words: AbstractSet[str]) -> None:
        self._small_words = small_words

    def __call__(self, tokens: Iterator[Token]) -> Iterator[Token]:
        last = None
        for token in tokens:
            last = token if token.text in self._small_words else None
            if not last:
                yield token
        if last:
            yield last


class _Numbers(Filter):  # type: ignore[misc]
    """Writes `segundo` and `II` as `2`."""

    def __init__(self, numbers: Mapping[str, str]) -> None:
        self._numbers = {**_ROMAN_NUMBERS, **numbers}

    def __call__(self, tokens: Iterator[Token]) -> Iterator[Token]:
        for token in tokens:
            token.text = self._numbers.get(token.text, token.text)
            yield token


class Analyzer:
    """Cuts the texts of one language into the words that count."""

    def __init__(self, small_words: AbstractSet[str], numbers: Mapping[str, str]) -> None:
        self._chain = RegexTokenizer(_WORD) | _Fold() | _DropSmallWords(small_words) | _Numbers(numbers)

    def __call__(self, text: str) -> list[Word]:
        tokens = self._chain(text, positions=True, keeporiginal=True)
        return [Word(token.original, token.text, token.pos) for token in tokens]
