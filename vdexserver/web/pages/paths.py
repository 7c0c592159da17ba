"""Which of a term's paths a page lists, and how a link names one."""

from itertools import accumulate, pairwise
from typing import NamedTuple

from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import MAX_PATHS, Vocabulary

_MOST_LISTED_TERMS = 2000


class Listed(NamedTuple):
    path: Path
    via: list[str]


class Paths(NamedTuple):
    listed: list[Listed]
    chosen: Listed
    truncated: bool


def list_paths(vocabulary: Vocabulary, term: Term, via_ids: list[str]) -> Paths:
    """List a term's paths, and choose the one that passes through `via_ids`.

    A `via` that leads nowhere gives the first path, so that a link outlives a change of the file.
    """
    every = vocabulary.paths(term)
    if not every:
        return Paths([], Listed((), []), truncated=False)
    via = set(filter(None, map(vocabulary.find, via_ids)))
    chosen = next(iter(vocabulary.hierarchy.paths(term, 1, via)), every[0]) if via else every[0]
    fitting = sum(total <= _MOST_LISTED_TERMS for total in accumulate(map(len, every[:MAX_PATHS])))
    listed = {path: Listed(path, via_of(vocabulary, path)) for path in (*every[:fitting], chosen)}
    return Paths(list(listed.values()), listed[chosen], len(listed) < len(every))


def via_of(vocabulary: Vocabulary, path: Path) -> list[str]:
    """Name a path by the parent taken at each fork. The first path needs no name."""
    if not path or path == vocabulary.first_path(path[-1]):
        return []
    return [parent.id for parent, term in pairwise(path) if is_fork(vocabulary, term)]


def is_fork(vocabulary: Vocabulary, term: Term) -> bool:
    """Tell whether a term can be reached from more than one place."""
    return len(term.broader) > 1 or len(vocabulary.hierarchy.places[term]) > 1
