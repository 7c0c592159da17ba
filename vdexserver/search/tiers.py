"""The order of hits: first by tier, then by size within the tier."""

from collections.abc import Iterable
from enum import IntEnum, auto
from operator import attrgetter
from typing import NamedTuple

LARGEST_SIZE = 499
_POINTS_A_TIER = 5


class Tier(IntEnum):
    """The ways in which a term can match, from the best."""

    IDENTIFIER = auto()
    CAPTION = auto()  # but for case and accents, in the wanted language
    OTHER_EXACT = auto()  # a caption in another language, or an identifier in another case
    PUNCTUATION = auto()  # the caption but for its punctuation
    SAME_WORDS = auto()  # in any order, singular or plural
    TYPED_START = auto()  # START, while the query is being typed
    SCORED = auto()  # second stage: a label has every word, once it is corrected or written out
    WHOLE_WORDS = auto()
    START = auto()  # the label begins with the query
    COMPLETED = auto()  # the last word is unfinished
    OTHER_FORMS = auto()  # words with the same stems
    FOREIGN_SAME_WORDS = auto()
    FOREIGN_TYPED_START = auto()
    FOREIGN_WHOLE_WORDS = auto()
    FOREIGN_START = auto()
    FOREIGN_COMPLETED = auto()
    FOREIGN_OTHER_FORMS = auto()
    IDENTIFIER_START = auto()
    RETIRED = auto()  # a retired term that is no exact match
    CONTEXT = auto()  # second stage: the ancestors or the description have the other words
    PARTIAL = auto()  # second stage: some words are not found
    OTHER_LANGUAGE = auto()  # any of the above, in a vocabulary that lacks the query's language


_LAST_EXACT = Tier.OTHER_EXACT.value


class Ranked(NamedTuple):
    """A label's place among the hits. These sort from the best."""

    tier: Tier
    size: float  # what orders a tier: the label's length, or how far the hit falls short of the best
    shard: int
    label: int


def in_order(ranked: Iterable[Ranked]) -> list[Ranked]:
    """Sort by tier and size. Equals keep their order, which in an exact tier is not that of the labels."""
    return sorted(ranked, key=attrgetter("tier", "size"))


def score_of(tier: Tier, size: float) -> float:
    """Give 100 for an exact match, and less for each tier below it and each step in size."""
    steps_down = tier - _LAST_EXACT
    if steps_down <= 0:
        return 100.0
    hundredths = 100 * _POINTS_A_TIER * steps_down + (int(size) if size < LARGEST_SIZE else LARGEST_SIZE)
    return (10_000 - hundredths) / 100
