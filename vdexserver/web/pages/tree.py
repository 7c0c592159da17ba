"""The tree as it is first shown: open along one path, as flat rows, and of bounded size."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.page import Page

MOST_SIBLINGS = 100
_FEWEST_SIBLINGS = 5
_ROWS = 400
_MOST_LEVELS = 60


class TreeRow(NamedTuple):
    """One row of the tree. `more` stands for siblings left out, and `above` for the levels of a very long path."""

    kind: Literal["term", "unplaced", "more", "above"]
    level: int
    url: str
    term: Term | None = None
    is_open: bool | None = None  # None for a leaf
    is_current: bool = False
    place: str = ""  # among its siblings, as "3/12"
    caption: str | None = None  # where the term has one in the tree's language
    records: int | None = None  # where a collection cites the vocabulary
    offset: int = 0  # with `size`, the slice of /children that the row stands for
    size: int = 0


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

    def rows(self) -> Iterator[TreeRow]:
        if (hidden := len(self.path) - _MOST_LEVELS) > 0:
            yield TreeRow("above", 1, self._url(hidden), size=hidden)
            yield from self._branch(self.path[hidden], depth=hidden, level=1, place="1/1")
            return
        tops = self.children(0)
        proper = bisect_left(tops, True, key=self.vocabulary.unplaced.__contains__) or len(tops)
        yield from self._siblings(tops, range(proper), 0, 1)
        if unplaced := range(proper, len(tops)):
            is_open = self._focus(tops, 0) in unplaced
            url = self._url(0, proper)
            yield TreeRow("unplaced", 1, url, is_open=is_open, offset=proper, size=len(unplaced))
            if is_open:
                yield from self._siblings(tops, unplaced, 0, 2)

    def children(self, depth: int) -> Sequence[Term]:
        """List the terms below the first `depth` terms of the path."""
        grandparent, parent = (None, None, *self.path[max(depth - 2, 0) : depth])[-2:]
        return self.vocabulary.children(parent, self.language, self.scope, grandparent)

    def _siblings(self, terms: Sequence[Term], span: range, depth: int, level: int) -> Iterator[TreeRow]:
        focus = self._focus(terms, depth)
        width = self._width if depth < len(self.path) else MOST_SIBLINGS
        start = focus - (focus - span.start) % width if focus in span else span.start
        end = min(start + width, span.stop)
        if before := start - span.start:
            yield TreeRow("more", level, self._url(depth, start - 1), offset=span.start, size=before)
        for at in range(start, end):
            yield from self._branch(terms[at], depth, level, place=f"{at - span.start + 1}/{len(span)}")
        if after := span.stop - end:
            yield TreeRow("more", level, self._url(depth, end), offset=end, size=after)

    def _branch(self, term: Term, depth: int, level: int, place: str) -> Iterator[TreeRow]:
        """Give a term's row, and the rows below it if it is on the path."""
        on_path = depth < len(self.path) and self.path[depth] is term
        is_branch = bool(term.narrower)
        if self.scope:
            is_branch = any(self.vocabulary.in_scope(child, self.scope) for child in term.narrower)
        yield TreeRow(
            "term",
            level,
            self.page.path_url(self.vocabulary, (*self.path[:depth], term)),
            term,
            is_open=on_path if is_branch else None,
            is_current=on_path and depth == len(self.path) - 1,
            place=place,
            caption=term.captions.get(self.language),
            records=self.usage.of(term).total if self.usage else None,
        )
        if on_path and is_branch:
            below = self.children(depth + 1)
            yield from self._siblings(below, range(len(below)), depth + 1, level + 1)

    def _focus(self, terms: Sequence[Term], depth: int) -> int:
        return terms.index(self.path[depth]) if depth < len(self.path) else self.offset

    def _url(self, depth: int, offset: int = 0) -> str:
        if depth:
            return self.page.path_url(self.vocabulary, self.path[:depth], offset=offset)
        return self.page.vocabulary_url(self.vocabulary, offset=offset)
