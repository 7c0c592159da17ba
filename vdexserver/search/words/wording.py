"""How people word things in each language: the files of data/search-words, made ready for look-up."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import cache, cached_property
from operator import contains
from typing import NamedTuple

from whoosh.lang.stopwords import stoplists

from vdexserver.model.text import fold, words
from vdexserver.search.words.analysis import Analyzer
from vdexserver.search.words.plurals import inflections

# Folded words, without the small ones.
Phrase = tuple[str, ...]

_TELLING_CHARACTERS = 20_000


class WordRole(IntEnum):
    """What a word or a phrase does in a query. One that has several roles takes the first."""

    WORD = auto()  # says what is wanted
    STAGE = auto()  # "primaria": says where
    YEAR = auto()  # the "2º" of "2º eso"
    NUMBER = auto()  # any other number or single letter, which finds nothing by itself
    FILLER = auto()  # "ficha": says what kind of material, not what it is about
    AREA = auto()  # not typed, but implied: "geometría" by "triángulos"
    SUBJECT = auto()  # likewise "matemáticas"


class Saying(NamedTuple):
    """A phrase that people type, and the phrases that vocabularies have for it."""

    role: WordRole
    typed: str
    meanings: tuple[str, ...] = ()


class Rule(NamedTuple):
    """A saying, cut into words."""

    role: WordRole
    typed: Phrase
    meanings: tuple[Phrase, ...]


@dataclass
class WordList:
    """What the files say about one language. docs/search.md explains each key."""

    small: list[str] = field(default_factory=list)
    everyday: list[str] = field(default_factory=list)
    numbers: dict[str, str] = field(default_factory=dict)
    sayings: list[Saying] = field(default_factory=list)
    years: dict[str, list[tuple[str, ...]]] = field(default_factory=dict)
    # Only proposals read these. docs/propose.md explains them.
    lessons: dict[str, list[str]] = field(default_factory=dict)
    wider: dict[str, list[str]] = field(default_factory=dict)
    subjects: dict[tuple[str, ...], list[str]] = field(default_factory=dict)


class Wording:
    """The word list of one primary language, ready for look-up."""

    def __init__(self, language: str, listed: WordList) -> None:
        self.language = language
        self.small = frozenset(map(fold, listed.small))
        self.everyday = frozenset(map(fold, listed.everyday))
        self.numbers = {fold(word): number for word, number in listed.numbers.items()}
        self.analyze = Analyzer(self.small, self.numbers)
        self.listed = listed

    def phrase(self, text: str) -> Phrase:
        """Cut a text into the folded words that count."""
        return tuple(word.text for word in self.analyze(text))

    def rules_at(self, spellings: Sequence[AbstractSet[str]], start: int) -> list[Rule]:
        """List the rules whose phrase begins at a word. Each word comes as the spellings it may have."""
        rules = []
        for spelling in sorted(self._rules.keys() & spellings[start]):
            for rule in self._rules[spelling]:
                following = spellings[start : start + len(rule.typed)]
                if len(following) == len(rule.typed) and all(map(contains, following, rule.typed)):
                    rules.append(rule)
        return rules

    def spellings(self, word: str) -> frozenset[str]:
        """Give the forms under which a rule may list a word: singular or plural, unless it is short."""
        return frozenset(inflections(word, self.language) if len(word) > 3 else (word,))

    def year_names(self, number: str, stage: Sequence[Phrase]) -> list[Phrase]:
        """List what vocabularies call a year of a stage, or of any stage if none is given."""
        names: list[Phrase] = []
        for its_stage, years in self._years.items():
            if not stage or its_stage in stage:
                names += years.get(number, ())
        return names if names and stage else [*names, (number,)]

    @cached_property
    def words(self) -> set[str]:
        """The words of all sayings. These are no typos, whether or not a vocabulary has them."""
        return {word for rules in self._rules.values() for rule in rules for word in rule.typed}

    @cached_property
    def _rules(self) -> dict[str, list[Rule]]:
        by_first_word = defaultdict(list)
        phrase_of = cache(self.phrase)
        for role, typed, meanings in self.listed.sayings:
            phrase = phrase_of(typed)
            if phrase:
                by_first_word[phrase[0]].append(
                    Rule(role, phrase, tuple(filter(None, map(phrase_of, meanings))))
                )
        return dict(by_first_word)

    @cached_property
    def _years(self) -> dict[Phrase, dict[str, list[Phrase]]]:
        by_stage: dict[Phrase, dict[str, list[Phrase]]] = defaultdict(dict)
        for stage, years in self.listed.years.items():
            for number, names in enumerate(years, 1):
                by_stage[self.phrase(stage)][str(number)] = list(filter(None, map(self.phrase, names)))
        return dict(by_stage)


class Wordings:
    """The wording of every language. One without a file has only Whoosh's small words, if any."""

    def __init__(self, lists: Mapping[str, WordList]) -> None:
        self._listed = sorted(lists, key=lambda language: -len(lists[language].sayings))
        self._by_language = {language: Wording(language, listed) for language, listed in lists.items()}
        # The index depends on these alone, so that a new abbreviation builds nothing anew.
        indexed = [(language, listed.small, listed.numbers) for language, listed in sorted(lists.items())]
        self.digest = hashlib.sha256(repr(indexed).encode()).hexdigest()
        self.school_words = frozenset(_school_words(lists))

    def __getitem__(self, language: str) -> Wording:
        if language not in self._by_language:
            self._by_language[language] = Wording(language, WordList(usual_small_words(language)))
        return self._by_language[language]

    def small_words_in(self, text: str) -> Counter[str]:
        """Count for each language how many of a text's first words are its articles and the like."""
        first_words = words(text[:_TELLING_CHARACTERS])
        languages = dict.fromkeys([*self._listed, *sorted(stoplists)])
        return Counter({one: sum(word in self[one].small for word in first_words) for one in languages})


def usual_small_words(language: str) -> list[str]:
    """List the articles and the like that Whoosh knows of a language."""
    return sorted(stoplists.get(language, ()))


def _school_words(lists: Mapping[str, WordList]) -> Iterator[str]:
    """Give the single words that name a stage or stand for something else."""
    for listed in lists.values():
        for saying in listed.sayings:
            if saying.role in (WordRole.WORD, WordRole.STAGE) and " " not in saying.typed:
                yield "".join(words(saying.typed))
