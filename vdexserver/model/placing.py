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
    """Also sets `broader` and `narrower` on the terms. Non-preferred terms get no place."""
    nested, linked = _parent_links(document, terms, stated)
    findings = _cut_cycles(document.file, terms, nested, linked)

    placed: list[Term] = []
    parents: list[list[int]] = []
    places: dict[Term, list[int]] = defaultdict(list)
    by_position: dict[tuple[Term, int], int] = {}
    place_of_entry: dict[int, int] = {}
    for index, entry in enumerate(document.entries):
        term = terms[entry.id]
        if term.use:
            continue
        parent = place_of_entry.get(entry.parent, TOP_LEVEL)
        if parent != TOP_LEVEL and (placed[parent], term) not in nested:
            if term in places:
                place_of_entry[index] = places[term][0]
                continue
            parent = TOP_LEVEL
        place = place_of_entry[index] = by_position.setdefault((term, parent), len(placed))
        if place == len(placed):
            placed.append(term)
            parents.append([] if parent == TOP_LEVEL else [parent])
            places[term].append(place)
    for above, below in linked:
        parents[places[below][0]] += places[above]

    children: list[list[int]] = [[] for _ in placed]
    for place, its_parents in enumerate(parents):
        for parent in its_parents:
            children[parent].append(place)
    for term, its_places in places.items():
        term.broader = tuple(dict.fromkeys(placed[up] for at in its_places for up in parents[at]))
        term.narrower = tuple(dict.fromkeys(placed[down] for at in its_places for down in children[at]))

    roots = tuple(place for place, its_parents in enumerate(parents) if not its_parents)
    proper = {root for root in roots if any(fnmatchcase(placed[root].id, each) for each in top_terms)}
    hierarchy = Hierarchy(
        terms=placed,
        parents=[tuple(each) for each in parents],
        children=[tuple(each) for each in children],
        places={term: tuple(each) for term, each in places.items()},
        roots=roots,
        unplaced=frozenset(roots) - proper if proper else frozenset(),
    )
    return hierarchy, findings


def _parent_links(document: Document, terms: Mapping[str, Term], stated: Pairs) -> tuple[Pairs, Pairs]:
    """The links by nesting, and the further ones. A preferred term takes its synonyms' children."""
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
    return {pair: line for pair, line in nested.items() if not (pair[0].use or pair[1].use)}, linked


def _cut_cycles(file: str, terms: Mapping[str, Term], nested: Pairs, linked: Pairs) -> list[Finding]:
    below: dict[Term, list[Term]] = defaultdict(list)
    for parent, child in (*nested, *linked):
        below[parent].append(child)
    with_parent = {child for parent, child in (*nested, *linked) if parent is not child}
    findings = []
    for parent, child in closing_links(sorted(terms.values(), key=with_parent.__contains__), below):
        line = (nested if (parent, child) in nested else linked).pop((parent, child))
        cause = "is its own parent" if parent is child else f"is both above and below {parent.id!r}"
        message = f"Term {child.id!r} {cause}. Its link to the parent {parent.id!r} is ignored; remove it."
        findings.append(Finding("error", "cycle", message, file, line))
    return findings
