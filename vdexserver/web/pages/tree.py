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


class Row(NamedTuple):
    """`more` stands for siblings left out, and `above` for the levels of a very long path."""

    kind: Literal["term", "unplaced", "more", "above"]
    level: int
    url: str
    term: Term | None = None
    is_open: bool | None = None  # None for a leaf
    is_current: bool = False
    position: int = 0
    siblings: int = 0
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

    def rows(self) -> Iterator[Row]:
        if (hidden := len(self.path) - _MOST_LEVELS) > 0:
            yield Row("above", 1, self._url(hidden), size=hidden)
            yield from self._term(self.path[hidden], hidden, 1, 1, 1)
            return
        tops = self.children(0)
        proper = bisect_left(tops, True, key=self.vocabulary.unplaced.__contains__) or len(tops)
        yield from self._siblings(tops, range(proper), 0, 1)
        if unplaced := range(proper, len(tops)):
            is_open = self._focus(tops, 0) in unplaced
            url = self._url(0, proper)
            yield Row("unplaced", 1, url, is_open=is_open, offset=proper, size=len(unplaced))
            if is_open:
                yield from self._siblings(tops, unplaced, 0, 2)

    def children(self, depth: int) -> Sequence[Term]:
        """List the terms below the first `depth` terms of the path."""
        grandparent, parent = (None, None, *self.path[max(depth - 2, 0) : depth])[-2:]
        return self.vocabulary.children(parent, self.language, self.scope, grandparent)

    def _siblings(self, terms: Sequence[Term], span: range, depth: int, level: int) -> Iterator[Row]:
        focus = self._focus(terms, depth)
        width = self._width if depth < len(self.path) else MOST_SIBLINGS
        start = focus - (focus - span.start) % width if focus in span else span.start
        end = min(start + width, span.stop)
        if before := start - span.start:
            yield Row("more", level, self._url(depth, start - 1), offset=span.start, size=before)
        for at in range(start, end):
            yield from self._term(terms[at], depth, level, at - span.start + 1, len(span))
        if after := span.stop - end:
            yield Row("more", level, self._url(depth, end), offset=end, size=after)

    def _term(self, term: Term, depth: int, level: int, position: int, siblings: int) -> Iterator[Row]:
        on_path = depth < len(self.path) and self.path[depth] is term
        scope = self.scope
        is_branch = any(not scope or self.vocabulary.in_scope(child, scope) for child in term.narrower)
        url = self.page.path_url(self.vocabulary, (*self.path[:depth], term))
        is_current = on_path and depth == len(self.path) - 1
        yield Row("term", level, url, term, on_path if is_branch else None, is_current, position, siblings)
        if on_path and is_branch:
            below = self.children(depth + 1)
            yield from self._siblings(below, range(len(below)), depth + 1, level + 1)

    def _focus(self, terms: Sequence[Term], depth: int) -> int:
        return terms.index(self.path[depth]) if depth < len(self.path) else self.offset

    def _url(self, depth: int, offset: int = 0) -> str:
        if depth:
            return self.page.path_url(self.vocabulary, self.path[:depth], offset=offset)
        return self.page.vocabulary_url(self.vocabulary, offset=offset)
