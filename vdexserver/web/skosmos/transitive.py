"""All that lies above or below a term, in a form that clients can follow blindly."""

from collections import deque
from collections.abc import Callable, Sequence
from itertools import pairwise

from vdexserver.model.cycles import closing_links
from vdexserver.model.term import Path, Term

Onward = Callable[[Term], Sequence[Term]]


def parents_towards(path: Path) -> Onward:
    """Order each term's parents so that the one on this path comes first.

    Clients show the chain of first parents as the term's path, so that chain must be a true one.
    """
    parent_on_path = {child: parent for parent, child in pairwise(path)}
    return lambda term: sorted(term.broader, key=lambda parent: parent is not parent_on_path.get(term))


def closure(start: Term, onward: Onward, limit: int) -> dict[Term, list[Term]]:
    """Collect the nearest `limit` terms, each with its links. No link leaves them or closes a cycle."""
    links: dict[Term, Sequence[Term]] = {}
    pending = deque([start])
    while pending and len(links) < limit:
        if (term := pending.popleft()) not in links:
            links[term] = onward(term)
            pending += links[term]
    # An identifier that is nested twice can make a term its own ancestor.
    closing = set(closing_links([start], links))
    return {
        term: [other for other in others if other in links and (term, other) not in closing]
        for term, others in links.items()
    }
