"""What a search gives."""

from enum import StrEnum
from typing import NamedTuple

from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


class Match(StrEnum):
    """How a term answers a query."""

    CAPTION = "caption"  # by its own labels or identifier
    CONTEXT = "context"  # together with its ancestors or its description
    PARTIAL = "partial"  # some words are not found


class Hit(NamedTuple):
    """A term that was found or proposed."""

    vocabulary: Vocabulary
    term: Term
    score: float  # 100 for an exact match, and less down the list
    matched: str  # the label that matched; the caption in place of a hidden label or a description
    matched_language: str | None  # None for an identifier
    match: Match = Match.CAPTION
    evidence: tuple[str, ...] = ()  # of a proposal: the words of the text that led to it
    # The second stage alone fills these. In the first, the words to mark begin as the query's do.
    marks: tuple[str, ...] = ()  # the words of the caption, `matched` and the path that were found
    missing: tuple[str, ...] = ()  # the words of the query that did not lead to it, as they were typed


class Results(NamedTuple):
    """One page of hits, and how many there are in all."""

    hits: list[Hit]
    total: int


class Facet(NamedTuple):
    """How many hits a vocabulary has, and how many of them lie under each of its top terms."""

    vocabulary: Vocabulary
    total: int
    tops: list[tuple[Term, int]]  # most hits first
