"""Telling the language of a query or a text from its words."""

import re
from collections.abc import Iterable, Mapping, Sequence

from vdexserver.model.languages import primary_language
from vdexserver.model.text import fold
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.scored.dictionary import Dictionary

# Each counts as part of a word, so that it decides where neighbouring languages share the words.
WANTED_VOTE = 0.75
DEFAULT_VOTE = 0.5
_TELLING_CHARACTERS = 5000
_LETTERS = re.compile(r"[^\W\d_]+")


def likely_language(
    text: str, dictionaries: Mapping[str, Dictionary], wanted: Sequence[str], searched: Iterable[Vocabulary]
) -> str:
    """Choose the language that has the most words of the text. There must be a dictionary."""
    distinct = set(_LETTERS.findall(fold(text[:_TELLING_CHARACTERS])))
    defaults = {primary_language(language) for language in {one.default_language for one in searched}}
    first_wanted = next((tag for tag in map(primary_language, wanted) if tag in dictionaries), None)

    def votes(language: str) -> tuple[float, int]:
        dictionary = dictionaries[language]
        known = (dictionary.counts.keys() & distinct) | (distinct & dictionary.wording.small)
        leaning = WANTED_VOTE * (language == first_wanted) + DEFAULT_VOTE * (language in defaults)
        return len(known) + leaning, len(dictionary.counts)

    return max(sorted(dictionaries), key=votes)
