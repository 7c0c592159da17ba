"""Saying why a scored term was found: the words to mark, and the words that it lacks."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from vdexserver.search.hits import Hit
from vdexserver.search.labels import Kind
from vdexserver.search.scored.clues import Clue
from vdexserver.search.scored.scoring import Candidate
from vdexserver.search.shard import Shard
from vdexserver.search.words.stems import stem
from vdexserver.search.words.wording import Wording, Wordings

_KEPT_TEXTS = 4096
_MOST_MARKED_STEPS = 20


class Explainer:
    """Makes the hits of one query or text."""

    def __init__(self, clues: Sequence[Clue], wordings: Wordings, languages: tuple[str, ...]) -> None:
        self._clues = clues
        self._wordings = wordings
        self._languages = languages
        self._marks: dict[tuple[str, int], list[str]] = {}
        self._stems: dict[int, list[tuple[Wording, set[str]]]] = {}

    def hit(self, shard: Shard, candidate: Candidate, score: float) -> Hit:
        """Make a hit that has its words to mark."""
        vocabulary, term = shard.owners[candidate.owner]
        language = vocabulary.language_for(self._languages)
        if shard.tables.kinds[candidate.label] == Kind.IDENTIFIER:
            matched, matched_language = vocabulary.caption(term, language)
        else:
            matched, matched_language = shard.shown(candidate.label, self._languages)
        path = vocabulary.first_path(term)[-_MOST_MARKED_STEPS:]
        texts = {vocabulary.caption(step, language)[0]: None for step in path} | {matched: None}
        marks = self._marks_in(texts, sorted(candidate.clues))
        return Hit(vocabulary, term, score, matched, matched_language, candidate.match, marks=marks)

    def typed(self, places: Iterable[int]) -> tuple[str, ...]:
        """List the words that gave some clues, each once, however it was capitalised."""
        words: dict[str, str] = {}
        for place in places:
            for word in self._clues[place].typed:
                words.setdefault(word.casefold(), word)
        return tuple(words.values())

    def _marks_in(self, texts: Iterable[str], places: Sequence[int]) -> tuple[str, ...]:
        marks: list[str] = []
        for text in texts:
            for place in places:
                if (text, place) not in self._marks:
                    self._marks[text, place] = self._find_marks(text, place)
                marks += self._marks[text, place]
        return tuple(dict.fromkeys(marks))

    def _find_marks(self, text: str, place: int) -> list[str]:
        if place not in self._stems:
            self._stems[place] = [
                (self._wordings[language], {stem(word, language) for word in phrase})
                for language, phrase, _, _ in self._clues[place].readings
            ]
        marks = []
        for wording, stems in self._stems[place]:
            words = _words_by_stem(text, wording)
            if stems <= words.keys():
                marks += [word for its_stem in words if its_stem in stems for word in words[its_stem]]
        return marks


@lru_cache(_KEPT_TEXTS)
def _words_by_stem(text: str, wording: Wording) -> dict[str, list[str]]:
    words: dict[str, list[str]] = {}
    for word in wording.analyze(text):
        words.setdefault(stem(word.text, wording.language), []).append(word.typed)
    return words
