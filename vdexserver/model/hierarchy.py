"""Where terms stand, and the paths that lead to them.

A term that a file nests twice has two places, each with its own children. Paths therefore run over
places, which are numbered in file order, and not over terms.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from vdexserver.model.term import Path, Term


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
        """The first paths through all of `via`: from a proper top term, then shorter, then file order."""
        ends = self.places.get(term, ())
        if len(ends) == 1 and (only := self._only_path(ends[0])):
            return [only] if all(each in only for each in via) else []
        return list(islice(self._ordered_paths(ends, limit, frozenset(via)), limit))

    def children_via(self, term: Term, parent: Term) -> set[Term]:
        places = (at for at in self.places[term] if any(self.terms[up] is parent for up in self.parents[at]))
        return {self.terms[child] for place in places for child in self.children[place]}

    def descendants(self, term: Term) -> set[Term]:
        seen: set[int] = set()
        pending = list(self.places.get(term, ()))
        while pending:
            fresh = [child for child in self.children[pending.pop()] if child not in seen]
            seen.update(fresh)
            pending += fresh
        return {self.terms[place] for place in seen}

    def _only_path(self, place: int) -> Path | None:
        upward = [self.terms[place]]
        while parents := self.parents[place]:
            if len(parents) > 1:
                return None
            place = parents[0]
            upward.append(self.terms[place])
        return tuple(reversed(upward))

    def _ordered_paths(self, ends: Sequence[int], limit: int, via: frozenset[Term]) -> Iterator[Path]:
        # A lattice has millions of paths. Knowing which lengths can follow each place, a walk for one
        # length never meets a dead end, so the cost is that of the paths given.
        below: dict[int, list[int]] = {}
        lengths: dict[int, set[int]] = {}
        passed: dict[int, int] = {}
        for place, children in self._ancestors_upward(ends):
            most = max((passed[child] for child in children), default=0)
            passed[place] = most + (self.terms[place] in via)
            below[place] = sorted(child for child in children if passed[child] == most)
            possible = {length + 1 for child in below[place] for length in lengths[child]} or {1}
            lengths[place] = possible if len(possible) <= limit else set(sorted(possible)[:limit])
        starts = sorted(
            (place in self.unplaced, length, place)
            for place in below
            if not self.parents[place] and passed[place] == len(via)
            for length in lengths[place]
        )
        for _, length, root in starts:
            yield from self._walk(root, length, below.__getitem__, lengths)

    def _ancestors_upward(self, ends: Sequence[int]) -> Iterator[tuple[int, list[int]]]:
        """Each place above the ends, with its children among them, and after those."""
        children: dict[int, list[int]] = defaultdict(list)
        pending = list(ends)
        while pending:
            place = pending.pop()
            for parent in self.parents[place]:
                if parent not in children:
                    pending.append(parent)
                children[parent].append(place)
        waiting = {place: len(found) for place, found in children.items()}
        ready = list(ends)
        while ready:
            place = ready.pop()
            yield place, children[place]
            for parent in self.parents[place]:
                waiting[parent] -= 1
                if not waiting[parent]:
                    ready.append(parent)

    def _walk(
        self, root: int, length: int, below: Callable[[int], list[int]], lengths: dict[int, set[int]]
    ) -> Iterator[Path]:
        path: list[Term] = []
        stack = [(root, 0)]
        while stack:
            place, depth = stack.pop()
            path[depth:] = [self.terms[place]]
            left = length - depth - 1
            if not left:
                yield tuple(path)
            stack += [(child, depth + 1) for child in reversed(below(place)) if left in lengths[child]]
