"""The parents and the order of SKOS concepts."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from math import inf

from rdflib import RDF, SH, SKOS, Literal, URIRef
from rdflib.term import Node as Resource

from vdexserver.formats.outline import OutlineTerm, Spot
from vdexserver.formats.skos.parsing import Statements
from vdexserver.formats.skos.scheme import COLLECTIONS
from vdexserver.formats.skos.writer import OWN
from vdexserver.model.document import TermEntry

TRANSITIVE = (SKOS.broaderTransitive, SKOS.narrowerTransitive)
POSITIONS = (OWN.position, SH.order, *(URIRef(f"{each}://schema.org/position") for each in ("http", "https")))


def place_concepts(
    statements: Statements, entries: Mapping[Resource, TermEntry]
) -> tuple[list[OutlineTerm], bool]:
    """The nodes in their order, and whether the file states that order."""
    parents = _parents(statements, entries)
    positions = {each: _number(statements, each, *POSITIONS) for each in entries}
    if all(position == inf for position in positions.values()):
        positions |= _listed_order(statements, entries)
    placed: list[tuple[float, OutlineTerm]] = []
    for concept, entry in entries.items():
        above = parents.get(concept, {})
        nodes = _stated_places(statements, concept, entry, above) or [
            (positions[concept], OutlineTerm(entry))
        ]
        named = {spot.id for _, node in nodes for spot in node.parents}
        nodes[0][1].parents += [Spot(name) for name in above.values() if name not in named]
        placed += nodes
    placed.sort(key=lambda each: each[0])
    return [node for _, node in placed], placed[0][0] != inf


def listed(statements: Statements, collection: Resource) -> list[Resource]:
    """The members of an ordered collection."""
    cells: dict[Resource, None] = {}
    following = statements.values(collection, SKOS.memberList)
    while following and following[0] not in cells:
        cells[following[0]] = None
        following = statements.values(following[0], RDF.rest)
    return [member for cell in cells for member in statements.values(cell, RDF.first)]


def _parents(
    statements: Statements, entries: Mapping[Resource, TermEntry]
) -> dict[Resource, dict[Resource, str]]:
    parents: dict[Resource, dict[Resource, str]] = defaultdict(dict)
    for concept in entries:
        for parent in statements.values(concept, SKOS.broader):
            if parent in entries:
                parents[concept][parent] = entries[parent].id
    for concept, entry in entries.items():
        children = statements.values(concept, SKOS.narrower)
        if not COLLECTIONS.isdisjoint(statements.values(concept, RDF.type)):
            children += statements.values(concept, SKOS.member) + listed(statements, concept)
        for child in children:
            parents[child][concept] = entry.id
    ancestors = _ancestors(statements, entries)
    for concept, above in ancestors.items():
        if not parents[concept]:
            further = {each for ancestor in above for each in ancestors.get(ancestor, ())}
            parents[concept] = {each: entries[each].id for each in above if each not in further}
    return parents


def _ancestors(
    statements: Statements, entries: Mapping[Resource, TermEntry]
) -> dict[Resource, list[Resource]]:
    """Some files state their hierarchy with the transitive properties alone."""
    ancestors: dict[Resource, list[Resource]] = defaultdict(list)
    for concept in entries:
        above, below = (statements.values(concept, each) for each in TRANSITIVE)
        for child, ancestor in [*((concept, each) for each in above), *((each, concept) for each in below)]:
            if child != ancestor and child in entries and ancestor in entries:
                ancestors[child].append(ancestor)
    return ancestors


def _stated_places(
    statements: Statements, concept: Resource, entry: TermEntry, parents: Mapping[Resource, str]
) -> list[tuple[float, OutlineTerm]]:
    """What our own files add for a term that is nested twice. skos:broader has the last word."""
    places = sorted(
        statements.values(concept, OWN.place), key=lambda each: _number(statements, each, *POSITIONS)
    )
    found = []
    for number, place in enumerate(places, 1):
        under = statements.values(place, OWN.under)
        if under and under[0] not in parents:
            return []
        parent_place = _number(statements, place, OWN.parentPlace)
        spots = [Spot(parents[under[0]], int(parent_place) if parent_place < inf else 0)] if under else []
        copy = entry if number == 1 else replace(entry, captions=dict(entry.captions))
        found.append(
            (
                _number(statements, place, *POSITIONS),
                OutlineTerm(copy, number if len(places) > 1 else 0, spots),
            )
        )
    return found


def _listed_order(statements: Statements, entries: Mapping[Resource, TermEntry]) -> dict[Resource, float]:
    """One order that agrees with every ordered collection, if there is one."""
    sorter: TopologicalSorter[Resource] = TopologicalSorter()
    for subject in statements.about:
        for before, after in pairwise(each for each in listed(statements, subject) if each in entries):
            sorter.add(after, before)
    try:
        return {concept: position for position, concept in enumerate(sorter.static_order())}
    except CycleError:
        return {}


def _number(statements: Statements, subject: Resource, *predicates: Resource) -> float:
    texts = (
        str(each).strip() for each in statements.values(subject, *predicates) if isinstance(each, Literal)
    )
    return next((float(text) for text in texts if text.replace(".", "", 1).isdecimal()), inf)
