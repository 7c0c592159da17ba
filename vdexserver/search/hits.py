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
    vocabulary: Vocabulary
    term: Term
    score: float  # 100 for an exact match, and less down the list
    matched: str
    matched_language: str | None  # None for an identifier
    match: Match = Match.CAPTION
    evidence: tuple[str, ...] = ()  # of a proposal: the words of the text that led to it


class Results(NamedTuple):
    hits: list[Hit]
    total: int
