"""The tree as it is first shown: open along one path, as flat rows, and of bounded size."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from markupsafe import Markup

from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.rendering import environment

MOST_SIBLINGS = 100
_FEWEST_SIBLINGS = 5
_ROWS = 400
_MOST_LEVELS = 60
# About 4 MB of rendered rows.
_ROWS_KEPT = 4096


class TermRow(NamedTuple):
    """All that a term's row shows. It holds no Term, so that a kept row holds on to no snapshot."""

    level: int
    url: str
    id: str
    caption: str
    language: str | None
    is_fallback: bool  # whether the caption is in another language than the tree
    notations: tuple[str, ...]
    selectable: bool
    is_superseded: bool
    records: int | None  # None where no collection cites the vocabulary
    position: int
    siblings: int
    is_open: bool | None  # None for a leaf
    is_current: bool


class SummaryRow(NamedTuple):
    """Stands for the unplaced terms, for `more` siblings, or for the levels `above` on a very long path."""

    kind: Literal["unplaced", "more", "above"]
    level: int
    url: str
    size: int
    offset: int = 0  # with `size`, the slice of /children that the row stands for
    is_open: bool | None = None


TreeRow = TermRow | SummaryRow


@lru_cache(maxsize=_ROWS_KEPT)
def _rendered(row: TreeRow, interface: str) -> str:
    """Render a row. The rows are most of a page's work, and neighbouring pages share nearly all of them."""
    macros: Any = environment(interface).get_template("parts/tree_rows.html").module
    html: str = macros.term_row(row) if isinstance(row, TermRow) else macros.summary_row(row)
    return html


class Tree:
    def __init__(self, page: Page, vocabulary: Vocabulary, path: Path = (), offset: int = 0) -> None:
        """Open the tree along a path. `offset` is where the children of the path's end start to show."""
        self.page, self.vocabulary, self.path, self.offset = page, vocabulary, path, offset
        self.language = page.language(vocabulary)
        self.usage = page.catalogue.holdings.usage(vocabulary)
        asked = page.carried.get("scope", "").upper()
        self.region = asked if asked in vocabulary.scopes else None
        # A link to a term opens the tree at it, whatever the filter.
        reachable = self.region and all(vocabulary.in_scope(term, self.region) for term in path)
        self.scope = self.region if reachable else None
        self._width = max(_FEWEST_SIBLINGS, min(MOST_SIBLINGS, _ROWS // (len(path) + 1)))
        self._superseded = page.catalogue.mappings.superseded

    def html(self) -> Markup:
        """Render the rows."""
        return Markup("\n".join([_rendered(row, self.page.interface) for row in self._rows()]))

    def children(self, depth: int) -> Sequence[Term]:
        """List the terms below the first `depth` terms of the path."""
        grandparent, parent = (None, None, *self.path[max(depth - 2, 0) : depth])[-2:]
        return self.vocabulary.children(parent, self.language, self.scope, grandparent)

    def _rows(self) -> Iterator[TreeRow]:
        if (hidden := len(self.path) - _MOST_LEVELS) > 0:
            yield SummaryRow("above", 1, self._url(hidden), size=hidden)
            yield from self._siblings([self.path[hidden]], range(1), depth=hidden, level=1)
            return
        tops = self.children(0)
        proper = bisect_left(tops, True, key=self.vocabulary.unplaced.__contains__) or len(tops)
        yield from self._siblings(tops, range(proper), depth=0, level=1)
        if unplaced := range(proper, len(tops)):
            is_open = self._focus(tops, 0) in unplaced
            url = self._url(0, proper)
            yield SummaryRow("unplaced", 1, url, size=len(unplaced), offset=proper, is_open=is_open)
            if is_open:
                yield from self._siblings(tops, unplaced, depth=0, level=2)

    def _siblings(self, terms: Sequence[Term], span: range, depth: int, level: int) -> Iterator[TreeRow]:
        """Give the rows of those terms of a span that lie around the focus, and below the one on the path."""
        focus = self._focus(terms, depth)
        width = self._width if depth < len(self.path) else MOST_SIBLINGS
        start = focus - (focus - span.start) % width if focus in span else span.start
        end = min(start + width, span.stop)
        if before := start - span.start:
            yield SummaryRow("more", level, self._url(depth, start - 1), size=before, offset=span.start)
        urls = self.page.urls_below(self.vocabulary, self.path[:depth], terms[start:end])
        for at, url in enumerate(urls, start):
            term, on_path = terms[at], at == focus and depth < len(self.path)
            caption, language = self.vocabulary.caption(term, self.language)
            is_branch = self._is_branch(term)
            yield TermRow(
                level=level,
                url=url,
                id=term.id,
                caption=caption,
                language=language,
                is_fallback=language != self.language,
                notations=term.notations,
                selectable=term.selectable,
                is_superseded=term in self._superseded and not term.retired,
                records=self.usage.of(term).total if self.usage else None,
                position=at - span.start + 1,
                siblings=len(span),
                is_open=on_path if is_branch else None,
                is_current=on_path and depth == len(self.path) - 1,
            )
            if on_path and is_branch:
                below = self.children(depth + 1)
                yield from self._siblings(below, range(len(below)), depth + 1, level + 1)
        if after := span.stop - end:
            yield SummaryRow("more", level, self._url(depth, end), size=after, offset=end)

    def _is_branch(self, term: Term) -> bool:
        if self.scope:
            return any(self.vocabulary.in_scope(child, self.scope) for child in term.narrower)
        return bool(term.narrower)

    def _focus(self, terms: Sequence[Term], depth: int) -> int:
        return terms.index(self.path[depth]) if depth < len(self.path) else self.offset

    def _url(self, depth: int, offset: int = 0) -> str:
        if depth:
            return self.page.path_url(self.vocabulary, self.path[:depth], offset=offset)
        return self.page.vocabulary_url(self.vocabulary, offset=offset)
