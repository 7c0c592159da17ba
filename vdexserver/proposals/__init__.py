"""Proposing terms for a text."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.hits import Hit


class Proposal(NamedTuple):
    """A term that a text may be about."""

    hit: Hit
    path: Path  # the one that fits the text best
    like: Sequence[Any] = ()

    @property
    def vocabulary(self) -> Vocabulary:
        return self.hit.vocabulary

    @property
    def term(self) -> Term:
        return self.hit.term

    @property
    def evidence(self) -> tuple[str, ...]:
        return self.hit.evidence


def propose(
    catalogue: Catalogue, text: str, among: Collection[Vocabulary], languages: Sequence[str], limit: int
) -> list[Proposal]:
    """Give the terms that a text is about, best first."""
    hits = catalogue.prepare_search().propose(text, among, languages, limit, False) if among else []
    return [Proposal(hit, hit.vocabulary.first_path(hit.term)) for hit in hits]
