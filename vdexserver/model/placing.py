"""Building the hierarchy from nesting and relationships."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase

from vdexserver.model.cycles import closing_links
from vdexserver.model.document import TOP_LEVEL, Document
from vdexserver.model.findings import Finding
from vdexserver.model.hierarchy import Hierarchy
from vdexserver.model.relationships import Pairs
from vdexserver.model.term import Term


def place_terms(
    document: Document, terms: Mapping[str, Term], stated: Pairs, top_terms: Sequence[str]
) -> tuple[Hierarchy, list[Finding]]:
    """Build the hierarchy, set `broader` and `narrower` on the terms, and report the cycles that were cut.

    Non-preferred terms get no place, and nor do retired terms with neither parent nor child.
    """
    nested, linked = _parent_links(document, terms, stated)
    findings = _cut_cycles(document.file, terms, nested, linked)
    placeless = {term for term in terms.values() if term.retired}
    if placeless:
        placeless.difference_update(*nested, *linked)
    placeless.update(term for term in terms.values() if term.use)

    places = _Places()
    places.add_entries(document, terms, nested, placeless)
    for parent, child in linked:
        places.link(parent, child)
    hierarchy = places.hierarchy(top_terms)
    for term, its_places in hierarchy.places.items():
        term.broader = _neighbours(hierarchy, its_places, hierarchy.parents)
        term.narrower = _neighbours(hierarchy, its_places, hierarchy.children)
    return hierarchy, findings


class _Places:
    """A hierarchy while it is built. A place is an index into `terms` and `parents`."""

    def __init__(self) -> None:
        self.terms: list[Term] = []
        self.parents: list[list[int]] = []
        self.of_term: dict[Term, list[int]] = defaultdict(list)
        self._by_position: dict[tuple[Term, int], int] = {}

    def add_entries(
        self, document: Document, terms: Mapping[str, Term], nested: Pairs, placeless: set[Term]
    ) -> None:
        """Give each term a place for each parent's place that the file nests it in."""
        place_of_entry: dict[int, int] = {}
        for index, entry in enumerate(document.entries):
            term = terms[entry.id]
            if term in placeless:
                continue
            parent = place_of_entry.get(entry.parent, TOP_LEVEL)
            if parent == TOP_LEVEL or (self.terms[parent], term) in nested:
                place_of_entry[index] = self._place(term, parent)
            elif term in self.of_term:  # from here on, the nesting closed a cycle and was cut
                place_of_entry[index] = self.of_term[term][0]
            else:
                place_of_entry[index] = self._place(term, TOP_LEVEL)

    def link(self, parent: Term, child: Term) -> None:
        """Put the child's first place under every place of the parent."""
        self.parents[self.of_term[child][0]] += self.of_term[parent]

    def hierarchy(self, top_terms: Sequence[str]) -> Hierarchy:
        children: list[list[int]] = [[] for _ in self.terms]
        for place, parents in enumerate(self.parents):
            for parent in parents:
                children[parent].append(place)
        roots = tuple(place for place, parents in enumerate(self.parents) if not parents)
        proper = {root for root in roots if _matches_any(self.terms[root].id, top_terms)}
        return Hierarchy(
            terms=self.terms,
            parents=list(map(tuple, self.parents)),
            children=list(map(tuple, children)),
            places={term: tuple(places) for term, places in self.of_term.items()},
            roots=roots,
            unplaced=frozenset(roots) - proper if proper else frozenset(),
        )

    def _place(self, term: Term, parent: int) -> int:
        place = self._by_position.setdefault((term, parent), len(self.terms))
        if place == len(self.terms):
            self.terms.append(term)
            self.parents.append([] if parent == TOP_LEVEL else [parent])
            self.of_term[term].append(place)
        return place


def _matches_any(identifier: str, patterns: Sequence[str]) -> bool:
    return any(fnmatchcase(identifier, pattern) for pattern in patterns)


def _neighbours(
    hierarchy: Hierarchy, places: Sequence[int], adjacent: Sequence[Sequence[int]]
) -> tuple[Term, ...]:
    return tuple(dict.fromkeys(hierarchy.terms[other] for place in places for other in adjacent[place]))


def _parent_links(document: Document, terms: Mapping[str, Term], stated: Pairs) -> tuple[Pairs, Pairs]:
    """Give the parent-child pairs by nesting, and the further ones.

    A preferred term takes the children of its non-preferred terms.
    """
    nested: Pairs = {}
    for entry in document.entries:
        if entry.parent != TOP_LEVEL:
            nested.setdefault((terms[document.entries[entry.parent].id], terms[entry.id]), entry.line)
    linked: Pairs = {}
    for (parent, child), line in (nested | stated).items():
        if parent.use and parent.use[0] is child:
            continue
        pair = (parent.use[0] if parent.use else parent, child)
        if not child.use and pair not in nested:
            linked.setdefault(pair, line)
    among_preferred = {
        (parent, child): line for (parent, child), line in nested.items() if not (parent.use or child.use)
    }
    return among_preferred, linked


def _cut_cycles(file: str, terms: Mapping[str, Term], nested: Pairs, linked: Pairs) -> list[Finding]:
    """Remove the pairs that close a cycle, and report each."""
    below: dict[Term, list[Term]] = defaultdict(list)
    for parent, child in (*nested, *linked):
        below[parent].append(child)
    with_parent = {child for parent, child in (*nested, *linked) if parent is not child}
    findings = []
    tops_first = sorted(terms.values(), key=lambda term: term in with_parent)
    for parent, child in closing_links(tops_first, below):
        line = (nested if (parent, child) in nested else linked).pop((parent, child))
        cause = "is its own parent" if parent is child else f"is both above and below {parent.id!r}"
        message = f"Term {child.id!r} {cause}. Its link to the parent {parent.id!r} is ignored; remove it."
        findings.append(Finding("error", "cycle", message, file, line))
    return findings
