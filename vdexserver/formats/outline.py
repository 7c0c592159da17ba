"""A hierarchy as a flat list of terms that name their parents, which is how tables and SKOS state it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from vdexserver.model.document import TOP_LEVEL, Document, Relationship, TermEntry
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

# The default of max_nesting. Anything deeper is written as relationships.
_DEEPEST = 200


class Spot(NamedTuple):
    """A term. One that is nested twice, with other children each time, has places 1 and 2."""

    id: str
    place: int = 0  # 0: wherever it stands


class Placed(NamedTuple):
    term: Term
    place: int
    parents: list[Spot]  # only the first can name a place


@dataclass(slots=True, eq=False)
class OutlineTerm:
    entry: TermEntry
    place: int = 0
    parents: list[Spot] = field(default_factory=list)


def outline(vocabulary: Vocabulary) -> Iterator[Placed]:
    """Yield every place in file order, and then the terms that have none, such as non-preferred ones."""
    hierarchy = vocabulary.hierarchy
    numbers = {
        place: number
        for places in hierarchy.places.values()
        if len(places) > 1
        for number, place in enumerate(places, 1)
    }
    for place, term in enumerate(hierarchy.terms):
        above = {up: hierarchy.terms[up].id for up in hierarchy.parents[place]}
        times = Counter(above.values())
        spots = (Spot(name, numbers.get(up, 0) if times[name] == 1 else 0) for up, name in above.items())
        yield Placed(term, numbers.get(place, 0), list(dict.fromkeys(spots)))
    yield from (Placed(term, 0, []) for term in vocabulary.terms.values() if term not in hierarchy.places)


def assemble(document: Document, nodes: Sequence[OutlineTerm]) -> None:
    """Add the nodes to a document that has its other relationships, in the tightest profile that fits."""
    is_tree = not document.relationships and all(len(node.parents) < 2 for node in nodes)
    nested = _nest(nodes) if is_tree or any(node.place for node in nodes) else None
    links = []
    for node, parent in nested or [(node, TOP_LEVEL) for node in nodes]:
        entry = node.entry
        entry.parent = parent
        document.entries.append(entry)
        further = node.parents if parent == TOP_LEVEL else node.parents[1:]
        links += [Relationship(entry.id, spot.id, "BT", line=entry.line) for spot in further]
    document.relationships[:0] = links
    document.standard_direction = True
    document.profile_type = _tightest_profile(document)


def _nest(nodes: Sequence[OutlineTerm]) -> list[tuple[OutlineTerm, int]] | None:
    """List the nodes depth first, each with its first parent's index. A cycle or a long chain gives None."""
    by_spot = {Spot(node.entry.id, node.place): node for node in nodes}
    below: dict[OutlineTerm | None, list[OutlineTerm]] = defaultdict(list)
    for node in nodes:
        below[by_spot.get(node.parents[0]) if node.parents else None].append(node)
    nested: list[tuple[OutlineTerm, int]] = []
    pending = [(node, TOP_LEVEL, 1) for node in reversed(below[None])]
    while pending:
        node, parent, depth = pending.pop()
        if depth > _DEEPEST:
            return None
        pending += [(child, len(nested), depth + 1) for child in reversed(below[node])]
        nested.append((node, parent))
    return nested if len(nested) == len(nodes) else None


def _tightest_profile(document: Document) -> str:
    entries = document.entries
    is_nested = any(entry.parent != TOP_LEVEL for entry in entries)
    if not document.relationships:
        return "hierarchicalTokenTerms" if is_nested else "flatTokenTerms"
    one_order = all(entry.order_significant in (None, document.order_significant) for entry in entries)
    return "thesaurus" if one_order and not is_nested and all(entry.captions for entry in entries) else "lax"
