"""How well the records cover a vocabulary: term by term, branch by branch, and where the gaps are."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from vdexserver.formats.spreadsheet import safe_cell
from vdexserver.holdings.counting import Usage
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary

# Up to so many records leave a teacher no real choice.
FEW_RECORDS = 2


class TermUsage(NamedTuple):
    term: Term
    path: Path  # its first; empty for a term that has no place in the tree
    own: int
    total: int


class Spread(NamedTuple):
    """How many of some terms have no record under them, few, and more."""

    none: int
    few: int
    more: int

    @property
    def terms(self) -> int:
        return self.none + self.few + self.more


class Branch(NamedTuple):
    """A term with all the terms below it."""

    term: Term
    records: int
    spread: Spread


class Coverage:
    """One vocabulary's usage, for a reader of one language. With `scope`, branches keep to that region."""

    def __init__(self, vocabulary: Vocabulary, usage: Usage, language: str, scope: str | None = None) -> None:
        self.vocabulary = vocabulary
        self.usage = usage
        self.language = language
        self.scope = scope

    def rows(self) -> Iterator[TermUsage]:
        """Give every term once: in the order of the tree, at its first path, and last those without one."""
        vocabulary = self.vocabulary
        ordered: dict[Term, None] = {}
        pending = list(reversed(vocabulary.children(None, self.language)))
        while pending:
            term = pending.pop()
            ordered[term] = None
            below = reversed(vocabulary.children(term, self.language))
            pending += (child for child in below if vocabulary.first_path(child)[-2:-1] == (term,))
        for term in ordered | dict.fromkeys(vocabulary.terms.values()):
            records = self.usage.of(term)
            yield TermUsage(term, vocabulary.first_path(term), records.own, records.total)

    def path_text(self, row: TermUsage) -> str:
        return " > ".join(map(self._caption, row.path or [row.term]))

    def as_csv(self) -> bytes:
        """Write the rows for a spreadsheet. The byte-order mark tells Excel that they are UTF-8."""
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(["id", "caption", "path", "own", "total"])
        for row in self.rows():
            texts = row.term.id, self._caption(row.term), self.path_text(row)
            writer.writerow([*map(safe_cell, texts), row.own, row.total])
        return text.getvalue().encode("utf-8-sig")

    def children(self, term: Term | None) -> Sequence[Term]:
        """List the terms below one, or the top level. Nobody is meant to find records for a retired one."""
        below = self.vocabulary.children(term, self.language, self.scope)
        return [child for child in below if not child.retired]

    def branch(self, term: Term) -> Branch:
        return Branch(term, self.usage.of(term).total, self.spread([term]))

    def spread(self, tops: Iterable[Term]) -> Spread:
        """Count some terms and all below them, each once, by how many records they have."""
        totals = [self.usage.of(term).total for term in self._descend(tops, least=0)]
        none, more = totals.count(0), sum(total > FEW_RECORDS for total in totals)
        return Spread(none=none, few=len(totals) - none - more, more=more)

    def gaps(self, under: Term | None, least: int, most: int) -> list[Branch]:
        """List the highest branches below a term that have `least` to `most` records, the largest first."""
        reached = self._descend(self.children(under), least=most + 1)
        branches = [self.branch(term) for term in reached if least <= self.usage.of(term).total <= most]
        return sorted(branches, key=lambda branch: branch.spread.terms, reverse=True)

    def _descend(self, tops: Iterable[Term], least: int) -> Iterator[Term]:
        """Give each term from the tops down once, but go below only those that have `least` records."""
        seen: set[Term] = set()
        pending = list(tops)[::-1]
        while pending:
            term = pending.pop()
            if term not in seen:
                seen.add(term)
                yield term
                if term.narrower and self.usage.of(term).total >= least:
                    pending += reversed(self.children(term))

    def _caption(self, term: Term) -> str:
        return self.vocabulary.caption(term, self.language)[0]
