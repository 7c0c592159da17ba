"""The ways in which one word may stand in a vocabulary: as it is, in another language, or mended."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from vdexserver.model.languages import NOT_LANGUAGES, primary_language
from vdexserver.search.exact.query import Query
from vdexserver.search.scopes import Scope
from vdexserver.search.scored.dictionary import Dictionary
from vdexserver.search.words.plurals import inflections
from vdexserver.search.words.wording import Phrase

# Labels that name no language may be in any.
ANY_LANGUAGE = frozenset(map(primary_language, NOT_LANGUAGES))

# How far each kind of reading is trusted, beside 1 for the word itself.
_FOREIGN = 0.8
_COMPLETED = 0.8
_ONE_SLIP = 0.75
_DOUBTFUL_SLIP = 0.45  # in a short word or another language, or one of two
_RELATIVE = 0.5

_SHORTEST_ABBREVIATION = 3
_SHORTEST_SURE_SLIP = 6
# Titles in any language borrow from English. A short word that some other language has is mostly chance.
_SHORTEST_ENGLISH = 4
_SHORTEST_FOREIGN = 6

_SHORTEST_QUERY = 4


class Reading(NamedTuple):
    """Words to look for together in one passage."""

    language: str
    phrase: Phrase
    trust: float = 1
    is_same: bool = True  # false for a word that is only akin: what was typed then counts as not found


class Speller:
    """Reads the words of a text in one language, with the other searched languages to fall back on."""

    def __init__(self, language: str, dictionaries: Mapping[str, Dictionary]) -> None:
        self.language = language
        self.dictionary = dictionaries[language]
        self._others = {other: words for other, words in dictionaries.items() if other != language}

    def is_strange(self, word: str) -> bool:
        """Tell whether a word is unknown in every form, both in this language and as a loan."""
        return not (self.dictionary.knows(word) or self.dictionary.knows_stem(word) or self._foreign(word))

    def readings(self, word: str) -> list[Reading]:
        """Read a word as itself, as its relatives, and as a word of another language."""
        forms, relatives = self.dictionary.kin(word)
        readings = self._as_readings(forms, 1)
        readings += [Reading(self.language, (other,), _RELATIVE, is_same=False) for other in relatives]
        return readings + self._foreign(word)

    def guesses(self, word: str, unfinished: bool) -> list[Reading]:
        """Read a word that is unknown or still being typed as the words that it may stand for."""
        is_unknown = word.isalpha() and not self.dictionary.knows(word)
        guesses = []
        if unfinished or (is_unknown and len(word) >= _SHORTEST_ABBREVIATION):
            guesses += self._as_readings(self.dictionary.completions(word), _COMPLETED)
        if is_unknown:
            trust = _ONE_SLIP if len(word) >= _SHORTEST_SURE_SLIP else _DOUBTFUL_SLIP
            guesses += self._as_readings(self._one_slip_from(word), trust)
        if guesses or not is_unknown or not self.is_strange(word):
            return guesses
        two_slips = self.dictionary.corrections(word, 2)
        return self._as_readings(two_slips, _DOUBTFUL_SLIP) or self._foreign_slips(word)

    def _one_slip_from(self, word: str) -> list[str]:
        """List the words one slip from this one, or else from its plural or its singular."""
        corrections = self.dictionary.corrections(word, 1)
        if not corrections and len(word) >= _SHORTEST_SURE_SLIP:
            for form in sorted(inflections(word, self.language) - {word}):
                corrections += self.dictionary.corrections(form, 1)
        return corrections

    def _foreign(self, word: str) -> list[Reading]:
        languages = (
            self._lenders(word) if not self.dictionary.knows(word) else ANY_LANGUAGE & self._others.keys()
        )
        knowing = [language for language in sorted(languages) if word in self._others[language].counts]
        return [Reading(language, (word,), _FOREIGN) for language in knowing]

    def _foreign_slips(self, word: str) -> list[Reading]:
        readings = []
        for language in self._lenders(word):
            corrections = self._others[language].corrections(word, 1)
            readings += [Reading(language, (other,), _DOUBTFUL_SLIP) for other in corrections]
        return readings

    def _lenders(self, word: str) -> list[str]:
        """List the other languages that a word of this length is looked for in."""
        if len(word) >= _SHORTEST_FOREIGN:
            return list(self._others)
        trusted = ANY_LANGUAGE | {"en"} if len(word) >= _SHORTEST_ENGLISH else ANY_LANGUAGE
        return [language for language in self._others if language in trusted]

    def _as_readings(self, words: Iterable[str], trust: float) -> list[Reading]:
        return [Reading(self.language, (word,), trust) for word in words]


def may_be_mistyped(query: Query, speller: Speller) -> bool:
    """Tell whether a query is long enough to be mended, and has a word that its language lacks."""
    dictionary = speller.dictionary
    unknown = (word for word in query.words if not dictionary.knows(word))
    has_slip = any(word.isalpha() and word not in dictionary.wording.small for word in unknown)
    return has_slip and len(query.key.strip()) >= _SHORTEST_QUERY


def near_labels(scope: Scope, query: Query, language: str) -> Iterator[int]:
    """Give the labels in a primary language that are one slip from the query."""
    tables, bits = scope.shard.tables, dict(scope.shard.primary_bits).get(language, 0)
    # The labels are in order of length, and the identifiers come after them.
    count, length = len(tables.keys) - len(tables.by_identifier), len(query.key)
    start, end = (bisect_left(tables.keys, bound, 0, count, key=len) for bound in (length - 1, length + 2))
    near = process.extract(query.key, tables.keys[start:end], scorer=OSA.distance, score_cutoff=1, limit=None)
    for _, _, place in near:
        label = start + place
        if tables.language_bits[label] & bits and (
            scope.allowed is None or tables.owners[label] in scope.allowed
        ):
            yield label
