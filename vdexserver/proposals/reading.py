"""Cutting a text or a caption into clauses, and those into the phrases that the word lists know."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from vdexserver.model.text import clean, fold
from vdexserver.search.words.analysis import Analyzer, Word
from vdexserver.search.words.wording import Phrase, Saying, Wording, WordRole

# A full stop after a digit may be that of "3.º" or "Tema 3. Los ríos".
_CLAUSE_END = re.compile(r"[;|!?]|(?<=\D)\.\s")
_ADDRESS = re.compile(r"(?:https?://|www\.)\S+")
_DOTTED_CAPITALS = re.compile(r"\b[A-Z](?:\.[A-Z]){1,3}\b")
# In phrases. A text without punctuation is cut so, and then takes no longer than any other.
_LONGEST_CLAUSE = 60
_KEPT_WORDS = 8192
_KEPT_LANGUAGES = 32


@dataclass(slots=True)
class Sense:
    """All that the word lists say of one phrase. A subject or a stage is known by its first name."""

    lists: set[str] = field(default_factory=set)  # the keys of [lessons] that have it, and "fillers"
    stage: Phrase = ()
    names: set[Phrase] = field(default_factory=set)  # the subjects that it is a name of
    spans: set[Phrase] = field(default_factory=set)  # those that it is a wider name of
    topic_of: set[Phrase] = field(default_factory=set)


_UNLISTED = Sense()


class Piece(NamedTuple):
    """A phrase of the word lists as a text has it, or any other single word."""

    words: Sequence[Word]
    phrase: Phrase
    sense: Sense
    lead: Sequence[Word]  # the small words before it

    @property
    def typed(self) -> list[str]:
        return [word.typed for word in self.words]

    @property
    def is_number(self) -> bool:
        return len(self.phrase) == 1 and self.phrase[0].isdigit()

    def is_in(self, *lists: str) -> bool:
        return not self.sense.lists.isdisjoint(lists)


Clause = list[Piece]


class Phrasebook:
    """The phrases of one language, each with its sense."""

    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        listed, phrase = wording.listed, lru_cache(None)(wording.phrase)
        self.wider = {phrase(name): list(map(phrase, wider)) for name, wider in listed.wider.items()}
        self.subjects: dict[Phrase, list[Phrase]] = {}
        self._senses: dict[Phrase, Sense] = defaultdict(Sense)
        for key, texts in listed.lessons.items():
            for text in texts:
                self._senses[phrase(text)].lists.add(key)
        for names, typical in listed.subjects.items():
            self._add_subject(list(map(phrase, names)), map(phrase, typical))
        for saying in listed.sayings:
            self._add_saying(saying, phrase(saying.typed), list(map(phrase, saying.meanings)))
        self._senses = dict(self._senses)
        self._by_first_word = _by_first_word(self._senses)
        self._analyze = Analyzer(frozenset(), wording.numbers)
        self._spellings = lru_cache(_KEPT_WORDS)(wording.spellings)

    def clauses(self, line: str) -> list[Clause]:
        """Read one line of a text."""
        line = _DOTTED_CAPITALS.sub(lambda found: found[0].replace(".", ""), _ADDRESS.sub(";", clean(line)))
        read = (list(self._pieces(self._analyze(part))) for part in _CLAUSE_END.split(line))
        return [
            pieces[start : start + _LONGEST_CLAUSE]
            for pieces in read
            for start in range(0, len(pieces), _LONGEST_CLAUSE)
        ]

    def sense(self, phrase: Phrase) -> Sense:
        return self._senses.get(phrase, _UNLISTED)

    def is_ordinal(self, word: Word) -> bool:
        """Tell "2º" and "segundo" from "2" and "II"."""
        has_ending = word.typed[0].isdigit() and not word.typed.isdigit()
        return has_ending or fold(word.typed) in self.wording.numbers

    def _add_subject(self, names: list[Phrase], typical: Iterable[Phrase]) -> None:
        for subject in names[:1]:
            self.subjects.setdefault(subject, []).extend(names)
            for name in names:
                self._senses[name].names.add(subject)
            for name in self.wider.get(subject, ()):
                self._senses[name].spans.add(subject)
            for phrase in typical:
                self._senses[phrase].topic_of.add(subject)

    def _add_saying(self, saying: Saying, phrase: Phrase, meanings: list[Phrase]) -> None:
        """Take over what search knows: stages, fillers, topics, and the short names of subjects."""
        sense = self._senses[phrase]
        if saying.role is WordRole.STAGE and meanings:
            sense.stage = sense.stage or meanings[0]
        elif saying.role is WordRole.FILLER:
            sense.lists.add("fillers")
        elif saying.role is WordRole.SUBJECT and not "".join(phrase).isdigit():  # "25N" is cut to its number
            # A list of topics is headed by its subject, among wider names such as "ciencias sociales".
            headed = (self.sense(name).names or self.sense(name).topic_of for name in meanings)
            sense.topic_of |= next(filter(None, headed), set())
        elif saying.role is WordRole.WORD:
            for meaning in meanings:
                sense.spans |= self.sense(meaning).spans
                sense.names |= self._named_in(meaning)

    def _named_in(self, phrase: Phrase) -> set[Phrase]:
        """Give the subjects of a name that may join two, as "física y química" does."""
        whole = self.sense(phrase).names
        if whole:
            return set(whole)
        return {subject for word in phrase for subject in self.sense((word,)).names}

    def _pieces(self, words: list[Word]) -> Iterator[Piece]:
        counted = [
            word for word in words if word.text not in self.wording.small or _is_last_letter(word, words)
        ]
        start = end_of_last = 0
        while start < len(counted):
            phrase = self._longest_at(counted, start)
            sense = self.sense(phrase)
            first, last = counted[start], counted[start + len(phrase) - 1]
            is_marked = first.typed.isupper() or (start > 0 and counted[start - 1].text.isdigit())
            if first is last and first.text in self.wording.everyday and not is_marked:
                sense = _UNLISTED
            yield Piece(
                counted[start : start + len(phrase)], phrase, sense, lead=words[end_of_last : first.position]
            )
            start, end_of_last = start + len(phrase), last.position + 1

    def _longest_at(self, words: list[Word], start: int) -> Phrase:
        """Find the longest phrase that begins at a word. As typed goes before singular or plural."""
        longest: Phrase = (words[start].text,)
        as_typed = longest in self._senses
        for spelling in sorted(self._by_first_word.keys() & self._spellings(words[start].text)):
            for phrase in self._by_first_word[spelling]:
                is_better = len(phrase) > len(longest) or (len(phrase) == len(longest) == 1 and not as_typed)
                if is_better and self._fits(phrase, words[start : start + len(phrase)]):
                    longest = phrase
        return longest

    def _fits(self, phrase: Phrase, words: list[Word]) -> bool:
        sense = self._senses[phrase]
        is_name = len(phrase) == 1 and (sense.stage or sense.names or sense.spans)
        # "Primarias" are elections, "físicas" is an adjective, and "1º de ciclos" is no "primer ciclo".
        if is_name or "cycles" in sense.lists:
            return phrase == tuple(word.text for word in words)
        return len(words) == len(phrase) and all(
            listed in self._spellings(word.text) for listed, word in zip(phrase, words, strict=True)
        )


@lru_cache(_KEPT_LANGUAGES)
def phrasebook(wording: Wording) -> Phrasebook:
    return Phrasebook(wording)


def _is_last_letter(word: Word, words: list[Word]) -> bool:
    """Tell whether a small word ends its clause as a capital letter does in "vitamina A"."""
    return word is words[-1] and word.typed.isupper() and len(word.text) == 1


def _by_first_word(senses: Mapping[Phrase, Sense]) -> dict[str, list[Phrase]]:
    by_first_word = defaultdict(list)
    for phrase in filter(None, senses):
        by_first_word[phrase[0]].append(phrase)
    return dict(by_first_word)
