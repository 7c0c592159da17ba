"""Saying why a scored term was found: the words to mark, those that it lacks, and those that led to it."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from vdexserver.model.languages import primary_language
from vdexserver.search.hits import Hit
from vdexserver.search.labels import Kind
from vdexserver.search.scored.clues import IMPLIED, Clue
from vdexserver.search.scored.scoring import Candidate
from vdexserver.search.shard import Shard
from vdexserver.search.words.stems import stem
from vdexserver.search.words.wording import Wording, Wordings

_KEPT_TEXTS = 4096
_MOST_MARKED_STEPS = 20


class Explainer:
    """Makes the hits of one query or text."""

    def __init__(
        self, clues: Sequence[Clue], text_language: str, wordings: Wordings, languages: tuple[str, ...]
    ) -> None:
        self._clues = clues
        # Valencian is searched as Catalan, and is then the one that matched.
        alike = [tag for tag in languages if primary_language(tag) == text_language]
        self._text_languages = [*alike, text_language]
        self._wordings = wordings
        self._languages = languages
        # The paths of a page share most of their captions.
        self._marks: dict[tuple[str, int], list[str]] = {}
        self._stems: dict[int, list[tuple[Wording, set[str]]]] = {}

    def hit(self, shard: Shard, candidate: Candidate, score: float) -> Hit:
        """Make a search hit, with the words to mark and the words that it lacks.

        A word that led to the term as one of its topics is not among those, though no label has it.
        """
        topics = self._typed(place for place in candidate.own if self._clues[place].role in IMPLIED)
        missing = tuple(word for word in self._typed(sorted(candidate.lacking)) if word not in topics)
        return self._marked(shard, candidate, score)._replace(missing=missing)

    def proposal(self, shard: Shard, candidate: Candidate, score: float) -> Hit:
        """Make a proposal, with the words to mark and the words that led to it."""
        return self._marked(shard, candidate, score)._replace(evidence=self._typed(self._reasons(candidate)))

    def _marked(self, shard: Shard, candidate: Candidate, score: float) -> Hit:
        vocabulary, term = shard.owners[candidate.owner]
        language = vocabulary.language_for(self._languages)
        if shard.tables.kinds[candidate.label] == Kind.IDENTIFIER:
            matched, matched_language = vocabulary.caption(term, language)
        else:
            matched, matched_language = shard.shown(candidate.label, self._languages)
        reasons = self._reasons(candidate)
        searched = vocabulary.language_for(self._text_languages)
        marks = []
        for step in vocabulary.first_path(term)[-_MOST_MARKED_STEPS:]:
            shown, _ = vocabulary.caption(step, language)
            marks += self._marks_in(shown, reasons)
            # A caption that matched in another language than it is shown in is marked whole.
            if searched != language and self._marks_in(vocabulary.caption(step, searched)[0], reasons):
                marks += _stemmed_words(shown, self._wordings[primary_language(language)])
        distinct = tuple(dict.fromkeys(marks + self._marks_in(matched, reasons)))
        return Hit(vocabulary, term, score, matched, matched_language, candidate.match, marks=distinct)

    def _reasons(self, candidate: Candidate) -> list[int]:
        """List a term's own clues, and then those of its context that were typed."""
        context = sorted(candidate.clues - candidate.own - candidate.lacking)
        return sorted(candidate.own) + [place for place in context if self._clues[place].role not in IMPLIED]

    def _typed(self, places: Iterable[int]) -> tuple[str, ...]:
        """List the words that gave some clues, each once, however it was capitalised."""
        words: dict[str, str] = {}
        for place in places:
            for word in self._clues[place].typed:
                words.setdefault(word.casefold(), word)
        return tuple(words.values())

    def _marks_in(self, text: str, places: Sequence[int]) -> list[str]:
        marks = []
        for place in places:
            if (text, place) not in self._marks:
                self._marks[text, place] = self._find_marks(text, place)
            marks += self._marks[text, place]
        return marks

    def _find_marks(self, text: str, place: int) -> list[str]:
        if place not in self._stems:
            self._stems[place] = [
                (self._wordings[one.language], {stem(word, one.language) for word in one.phrase})
                for one in self._clues[place].readings
            ]
        marks = []
        for wording, stems in self._stems[place]:
            words = _stemmed_words(text, wording)
            if stems.issubset(words.values()):
                marks += [word for word, its_stem in words.items() if its_stem in stems]
        return marks


@lru_cache(_KEPT_TEXTS)
def _stemmed_words(text: str, wording: Wording) -> dict[str, str]:
    return {word.typed: stem(word.text, wording.language) for word in wording.analyze(text)}
