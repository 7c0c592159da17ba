"""The parents and the order of SKOS concepts."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from math import inf
from typing import NamedTuple

from vdexserver.formats.outline import OutlineTerm, Spot
from vdexserver.formats.skos import names
from vdexserver.formats.skos.scheme import listed_members, members_of
from vdexserver.formats.skos.statements import Resource, Statements
from vdexserver.model.document import TermEntry

_NO_POSITION = inf

Entries = Mapping[Resource, TermEntry]


class _Positioned(NamedTuple):
    position: float
    term: OutlineTerm


def place_concepts(
    statements: Statements, entries: Entries, collections: list[Resource]
) -> tuple[list[OutlineTerm], bool]:
    """Give the terms with their parents and in their order, and whether the file states that order."""
    parents = _parents(statements, entries)
    positions = {concept: _number(statements, concept, *names.POSITIONS) for concept in entries}
    if all(position == _NO_POSITION for position in positions.values()):
        positions |= _listed_order(statements, entries, collections)
    placed: list[_Positioned] = []
    for concept, entry in entries.items():
        above = {parent: entries[parent].id for parent in parents.get(concept, ())}
        places = _stated_places(statements, concept, entry, above)
        places = places or [_Positioned(positions[concept], OutlineTerm(entry))]
        named = {spot.id for place in places for spot in place.term.parents}
        places[0].term.parents.extend(Spot(name) for name in above.values() if name not in named)
        placed += places
    placed.sort(key=lambda place: place.position)
    return [place.term for place in placed], placed[0].position != _NO_POSITION


def _parents(statements: Statements, entries: Entries) -> dict[Resource, list[Resource]]:
    parents = _linked_upward(statements, entries, names.BROADER, names.NARROWER)
    for concept in entries:
        if statements.is_a(concept, *names.COLLECTIONS):
            for member in members_of(statements, concept):
                parents[member].append(concept)
    # Some files state their hierarchy with the transitive properties alone.
    ancestors = _linked_upward(statements, entries, names.BROADER_TRANSITIVE, names.NARROWER_TRANSITIVE)
    for concept in ancestors:
        if not parents[concept]:
            parents[concept] = _nearest(concept, ancestors)
    return parents


def _linked_upward(
    statements: Statements, entries: Entries, upward: Resource, downward: Resource
) -> dict[Resource, list[Resource]]:
    """Give each concept those above it, whichever of two inverse properties says so."""
    above: dict[Resource, list[Resource]] = defaultdict(list)
    for concept in entries:
        for higher in statements.resources(concept, upward):
            if higher in entries:
                above[concept].append(higher)
    for concept in entries:
        for lower in statements.resources(concept, downward):
            above[lower].append(concept)
    return above


def _nearest(concept: Resource, ancestors: Mapping[Resource, list[Resource]]) -> list[Resource]:
    """List those of a concept's ancestors that are not above another of them."""
    distant = {concept}
    for ancestor in set(ancestors[concept]) - {concept}:
        distant.update(higher for higher in ancestors.get(ancestor, ()) if higher != ancestor)
    return [ancestor for ancestor in ancestors[concept] if ancestor not in distant]


def _stated_places(
    statements: Statements, concept: Resource, entry: TermEntry, parents: Mapping[Resource, str]
) -> list[_Positioned]:
    """Read what our own files add for a term that is nested twice. skos:broader has the last word."""
    nodes = statements.resources(concept, names.OWN + "place")
    nodes.sort(key=lambda node: _number(statements, node, *names.POSITIONS))
    places = []
    for number, node in enumerate(nodes, 1):
        spots = []
        for parent in statements.resources(node, names.OWN + "under")[:1]:
            if parent not in parents:
                return []
            parent_place = _number(statements, node, names.OWN + "parentPlace")
            spots.append(Spot(parents[parent], 0 if parent_place == _NO_POSITION else int(parent_place)))
        copy = entry if number == 1 else replace(entry, captions=dict(entry.captions))
        term = OutlineTerm(copy, number if len(nodes) > 1 else 0, spots)
        places.append(_Positioned(_number(statements, node, *names.POSITIONS), term))
    return places


def _listed_order(
    statements: Statements, entries: Entries, collections: list[Resource]
) -> dict[Resource, float]:
    """Find one order that agrees with every ordered collection, if there is one."""
    sorter: TopologicalSorter[Resource] = TopologicalSorter()
    for collection in collections:
        members = [member for member in listed_members(statements, collection) if member in entries]
        for before, after in pairwise(members):
            sorter.add(after, before)
    try:
        return {concept: position for position, concept in enumerate(sorter.static_order())}
    except CycleError:
        return {}


def _number(statements: Statements, subject: Resource, *predicates: Resource) -> float:
    text = statements.text(subject, *predicates)
    return float(text) if text.replace(".", "", 1).isdecimal() else _NO_POSITION
