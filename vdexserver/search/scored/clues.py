"""Reading a query or a text as clues: its words, and the stages, years and subjects that they name."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from vdexserver.search.scored.readings import Reading, Speller
from vdexserver.search.words.analysis import Word
from vdexserver.search.words.wording import Phrase, Rule, WordRole

IMPLIED = (WordRole.AREA, WordRole.SUBJECT)

# Each further word of a query costs a pass over the dictionary and the postings, and says little more.
_MOST_QUERY_WORDS = 24
# Likewise, a long text is about the words that it repeats, and then those that it begins with.
_MOST_TEXT_WORDS = 400
# Each name of a topic's area is trusted this much of the name before it.
_NEXT_AREA = 0.9
# A topic of several words leaves less doubt than each of them: "sistema solar" is no "sistema monetario".
_LONG_TOPIC = 1.5


@dataclass(slots=True)
class Clue:
    """Something to look for."""

    role: WordRole
    readings: list[Reading]
    typed: dict[str, None] = field(default_factory=dict)  # the words that gave it, as they were typed
    positions: list[int] = field(default_factory=list)  # where it stands in the text
    guessed: bool = False  # whether it rests on a corrected or completed word


class _Stretch(NamedTuple):
    """A saying with its rules, or a single word without any."""

    words: Sequence[Word]
    rules: list[Rule]

    @property
    def stage_names(self) -> list[Phrase]:
        return [meaning for rule in self.rules if rule.role is WordRole.STAGE for meaning in rule.meanings]


def query_clues(text: str, speller: Speller, typing: bool) -> list[Clue]:
    """Read a query, in which words may be mistyped or cut short."""
    words = speller.dictionary.wording.analyze(text)
    weighed, left_over = _rejoined(words[:_MOST_QUERY_WORDS], speller), words[_MOST_QUERY_WORDS:]
    guesses = {word.text: speller.guesses(word.text, typing and word is words[-1]) for word in weighed}
    clues = _ClueReader(weighed, speller, guesses).clues()
    if left_over:
        clues.append(
            Clue(WordRole.NUMBER, [], {word.typed: None for word in left_over}, [left_over[0].position])
        )
    if not any(clue.role in (WordRole.WORD, WordRole.STAGE) for clue in clues):
        _promote_fillers(clues)
    return clues


def text_clues(text: str, speller: Speller) -> list[Clue]:
    """Read a running text, in which "eso" is a pronoun unless it is in capitals or follows a number."""
    wording = speller.dictionary.wording
    words = []
    for before, word in pairwise([Word("", "", 0), *wording.analyze(text)]):
        is_marked = word.typed.isupper() or before.text.isdigit()
        if word.text not in wording.small and (is_marked or word.text not in wording.everyday):
            words.append(word)
    commonest = dict(Counter(word.text for word in words).most_common(_MOST_TEXT_WORDS))
    return _ClueReader([word for word in words if word.text in commonest], speller, {}).clues()


def _rejoined(words: list[Word], speller: Speller) -> list[Word]:
    """Mend a space too many, as in "foto sintesis"."""
    mended = words[:1]
    for word in words[1:]:
        first = mended[-1]
        whole = first.text + word.text
        if whole.isalpha() and word.position == first.position + 1 and whole in speller.dictionary.counts:
            mended[-1] = Word(f"{first.typed} {word.typed}", whole, first.position)
        else:
            mended.append(word)
    return mended


def _promote_fillers(clues: list[Clue]) -> None:
    """Take the fillers for what is wanted, since the query has nothing else."""
    for clue in clues:
        if clue.role is WordRole.FILLER:
            clue.role = WordRole.WORD


class _ClueReader:
    """Turns words into clues. What a text says twice is one clue, with both positions."""

    def __init__(self, words: Sequence[Word], speller: Speller, guesses: Mapping[str, list[Reading]]) -> None:
        self._words = words
        self._speller = speller
        self._wording = speller.dictionary.wording
        self._guesses = guesses
        self._guessed = {word for word, readings in guesses.items() if readings and speller.is_strange(word)}
        self._clues: dict[tuple[WordRole, object], Clue] = {}
        spellings = {text: self._spellings(text) for text in {word.text for word in words}}
        in_order = [spellings[word.text] for word in words]
        self._rules = [self._wording.rules_at(in_order, start) for start in range(len(words))]

    def clues(self) -> list[Clue]:
        """Give the clues, the typed ones in the order of the text."""
        stretches = list(self._stretches())
        for place, (words, rules) in enumerate(stretches):
            if rules:
                self._add_saying(words, rules)
            elif words[0].text.isdigit():
                self._add_number(words[0], _stage_of_number(stretches, place))
            else:
                self._add_word(words[0])
        self._add_implied()
        return list(self._clues.values())

    def _spellings(self, word: str) -> frozenset[str]:
        """Give the forms under which a rule may list a word, or else the word that it most likely is."""
        guesses = self._guesses.get(word)
        if guesses and not self._speller.dictionary.knows(word):
            return self._wording.spellings(guesses[0].phrase[0])
        return self._wording.spellings(word)

    def _stretches(self) -> Iterator[_Stretch]:
        start = 0
        while start < len(self._words):
            rules = _longest([rule for rule in self._rules[start] if rule.role not in IMPLIED])
            end = start + (len(rules[0].typed) if rules else 1)
            yield _Stretch(self._words[start:end], rules)
            start = end

    def _add_saying(self, words: Sequence[Word], rules: list[Rule]) -> None:
        role, typed = min(rule.role for rule in rules), rules[0].typed
        as_typed = tuple(word.text for word in words)
        readings = self._readings(
            [typed, as_typed, *(meaning for rule in rules for meaning in rule.meanings)]
        )
        if len(words) == 1:
            readings += self._guesses.get(words[0].text, ())
        self._add(role, typed, words, readings)

    def _add_number(self, word: Word, stage: list[Phrase]) -> None:
        if stage or _is_ordinal(word):
            names = self._wording.year_names(word.text, stage)
            self._add(WordRole.YEAR, (word.text, *stage), [word], self._readings(names))
        else:
            self._add(WordRole.NUMBER, word.text, [word], self._readings([(word.text,)]))

    def _add_word(self, word: Word) -> None:
        is_slight = (len(word.text) == 1 and word.text.isascii()) or word.text in self._wording.small
        clue = self._add(WordRole.NUMBER if is_slight else WordRole.WORD, word.text, [word], [])
        if clue.readings:
            return
        clue.readings = [*self._speller.readings(word.text), *self._guesses.get(word.text, ())]
        if self._speller.is_strange(word.text):
            self._add_parts(word, clue)

    def _add_parts(self, word: Word, clue: Clue) -> None:
        """Look for the parts of an unknown word. Only both together count as the word itself."""
        parts = self._speller.dictionary.parts(word.text)
        if len(parts) > 1:
            clue.readings += self._readings([tuple(parts)])
        if not clue.guessed:
            for part in parts:
                self._add(WordRole.AREA, part, [word], self._readings([(part,)]))

    def _add_implied(self) -> None:
        """Add the areas and subjects of the topics that are named, but not of one within a longer one."""
        end = 0
        for start, rules in enumerate(self._rules):
            topics = _longest([rule for rule in rules if rule.role in IMPLIED])
            if not topics or start + len(topics[0].typed) <= end:
                continue
            end = start + len(topics[0].typed)
            trust = _LONG_TOPIC if end - start > 1 else 1
            for role, _, names in topics:
                language = self._speller.language
                readings = [Reading(language, name, trust * _NEXT_AREA**at) for at, name in enumerate(names)]
                self._add(role, names, self._words[start:end], readings)

    def _readings(self, phrases: Sequence[Phrase]) -> list[Reading]:
        return [Reading(self._speller.language, phrase) for phrase in dict.fromkeys(phrases)]

    def _add(self, role: WordRole, key: object, words: Sequence[Word], readings: list[Reading]) -> Clue:
        if (role, key) not in self._clues:
            guessed = any(word.text in self._guessed for word in words)
            self._clues[role, key] = Clue(role, readings, guessed=guessed)
        clue = self._clues[role, key]
        for word in words:
            clue.typed[word.typed] = None
        clue.positions.append(words[0].position)
        return clue


def _longest(rules: list[Rule]) -> list[Rule]:
    if len(rules) < 2:
        return rules
    length = max(len(rule.typed) for rule in rules)
    return [rule for rule in rules if len(rule.typed) == length]


def _is_ordinal(word: Word) -> bool:
    """Tell `2º` from `2` and from `segundo`."""
    return word.typed[0].isdigit() and not word.typed.isdigit()


def _stage_of_number(stretches: Sequence[_Stretch], place: int) -> list[Phrase]:
    """Give the names of the stage whose year a number is, as in "2 eso", "havo 4" and "2 curso de la ESO".

    A number such as `2º` can only be a year, so it may stand further off: "2º mates primaria".
    """
    steps = [1, -1]
    if _is_ordinal(stretches[place].words[0]):
        steps += [2, -2, 3, -3]
    elif any(
        rule.role is WordRole.FILLER for stretch in stretches[place + 1 : place + 2] for rule in stretch.rules
    ):
        steps.append(2)
    near = [stretches[place + step] for step in steps if 0 <= place + step < len(stretches)]
    return next((stretch.stage_names for stretch in near if stretch.stage_names), [])
