"""Where terms stand, and the paths that lead to them.

A term that a file nests twice has two places, each with its own children. Paths therefore run over
places, which are numbered in file order, and not over terms.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from vdexserver.model.term import Path, Term


class _Onward(NamedTuple):
    """The best ways down from a place to the term that paths are wanted for."""

    passed: int  # how many of the `via` terms they pass
    children: list[int]  # the places that they go to next, in file order
    lengths: set[int]  # the numbers of terms on them


@dataclass(frozen=True, slots=True)
class Hierarchy:
    """A graph of places without cycles."""

    terms: Sequence[Term]
    parents: Sequence[tuple[int, ...]]
    children: Sequence[tuple[int, ...]]
    places: dict[Term, tuple[int, ...]]
    roots: tuple[int, ...]
    unplaced: frozenset[int]  # the roots that are no proper top terms

    def paths(self, term: Term, limit: int, via: Collection[Term] = ()) -> list[Path]:
        """List the first paths to a term that pass all of `via`.

        Those from a proper top term come first, then the shorter ones, and then file order decides.
        """
        ends = self.places.get(term, ())
        only = self._only_path(ends[0]) if len(ends) == 1 else None
        if only:
            return [only] if all(wanted in only for wanted in via) else []
        return list(islice(self._ordered_paths(ends, limit, frozenset(via)), limit))

    def children_via(self, term: Term, parent: Term) -> set[Term]:
        """Collect the children that a term has where it stands under this parent."""
        children: set[Term] = set()
        for place in self.places[term]:
            if any(self.terms[above] is parent for above in self.parents[place]):
                children.update(self.terms[child] for child in self.children[place])
        return children

    def descendants(self, term: Term) -> set[Term]:
        return self._reachable(term, self.children)

    def ancestors(self, term: Term) -> set[Term]:
        return self._reachable(term, self.parents)

    def _reachable(self, term: Term, adjacent: Sequence[tuple[int, ...]]) -> set[Term]:
        seen: set[int] = set()
        pending = list(self.places.get(term, ()))
        while pending:
            fresh = [place for place in adjacent[pending.pop()] if place not in seen]
            seen.update(fresh)
            pending += fresh
        return {self.terms[place] for place in seen}

    def _only_path(self, place: int) -> Path | None:
        """Give the path to a place, unless there are several."""
        upward = [self.terms[place]]
        while self.parents[place]:
            if len(self.parents[place]) > 1:
                return None
            place = self.parents[place][0]
            upward.append(self.terms[place])
        return tuple(reversed(upward))

    def _ordered_paths(self, ends: Sequence[int], limit: int, via: frozenset[Term]) -> Iterator[Path]:
        """Yield the paths in their order, at a cost that follows the number taken.

        A lattice has millions of paths. Since the lengths that can follow each place are known,
        a walk for one length never meets a dead end.
        """
        onward = self._ways_down(ends, limit, via)
        starts = []
        for place, way in onward.items():
            if not self.parents[place] and way.passed == len(via):
                starts += [(place in self.unplaced, length, place) for length in way.lengths]
        for _, length, root in sorted(starts):
            yield from self._walk(root, length, onward)

    def _ways_down(self, ends: Sequence[int], limit: int, via: frozenset[Term]) -> dict[int, _Onward]:
        """Work out, for the ends and each place above them, the ways down that pass most of `via`."""
        onward: dict[int, _Onward] = {}
        for place, children in self._bottom_up(ends):
            most = max((onward[child].passed for child in children), default=0)
            best = sorted(child for child in children if onward[child].passed == most)
            lengths = {length + 1 for child in best for length in onward[child].lengths} or {1}
            shortest = set(sorted(lengths)[:limit])
            onward[place] = _Onward(most + (self.terms[place] in via), best, shortest)
        return onward

    def _bottom_up(self, ends: Sequence[int]) -> Iterator[tuple[int, list[int]]]:
        """Yield the ends and the places above them, each with its children among those, and after them."""
        children: dict[int, list[int]] = defaultdict(list)
        pending = list(ends)
        while pending:
            place = pending.pop()
            for parent in self.parents[place]:
                if parent not in children:
                    pending.append(parent)
                children[parent].append(place)
        waiting = {place: len(below) for place, below in children.items()}
        ready = list(ends)
        while ready:
            place = ready.pop()
            yield place, children[place]
            for parent in self.parents[place]:
                waiting[parent] -= 1
                if not waiting[parent]:
                    ready.append(parent)

    def _walk(self, root: int, length: int, onward: dict[int, _Onward]) -> Iterator[Path]:
        """Yield the paths of one length from a root, in file order."""
        path: list[Term] = []
        stack = [(root, 0)]
        while stack:
            place, depth = stack.pop()
            path[depth:] = [self.terms[place]]
            remaining = length - len(path)
            if not remaining:
                yield tuple(path)
            for child in reversed(onward[place].children):
                if remaining in onward[child].lengths:
                    stack.append((child, len(path)))
