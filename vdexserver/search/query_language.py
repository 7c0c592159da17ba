"""Telling the language of a query, where its words allow that."""

from collections.abc import Collection, Mapping

from vdexserver.model.languages import NOT_LANGUAGES, primary_language
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.scored.dictionary import Dictionary
from vdexserver.search.scored.languages import DEFAULT_VOTE, WANTED_VOTE

_TELLING_WORDS = 8


class LanguageTeller:
    """Chooses among the languages of some vocabularies."""

    def __init__(self, searched: Collection[Vocabulary], dictionaries: Mapping[str, Dictionary]) -> None:
        tags = {tag for vocabulary in searched for tag in vocabulary.languages if tag not in NOT_LANGUAGES}
        offered = dictionaries.keys() & set(map(primary_language, tags))
        self._dictionaries = {language: dictionaries[language] for language in offered}
        # Every server has LOM's own pick-lists, so their English says nothing about its visitors.
        self._defaults = {primary_language(one.default_language) for one in searched if not one.is_pick_list}

    def language_of(self, query: Query) -> str | None:
        """Give the language that has the most words of the query. None if none has any, or several tie."""
        votes: dict[str, float] = {
            language: _words_known(query, dictionary) for language, dictionary in self._dictionaries.items()
        }
        if not any(votes.values()):
            return None
        for language in self._defaults & votes.keys():
            votes[language] += DEFAULT_VOTE
        if wanted := [language for language in map(primary_language, query.languages) if language in votes]:
            votes[wanted[0]] += WANTED_VOTE
        most = max(votes.values())
        best, *equals = [language for language in votes if votes[language] == most]
        return None if equals else best


def _words_known(query: Query, dictionary: Dictionary) -> int:
    count = 0
    for word in query.words[:_TELLING_WORDS]:
        if word.isalpha():
            is_unfinished = query.typing and word == query.words[-1]
            is_known = dictionary.knows_beginning(word) if is_unfinished else dictionary.knows(word)
            count += is_known or word in dictionary.wording.small
    return count
