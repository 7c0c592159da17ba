"""Which concept schemes an RDF file has, and which concepts belong to each."""

from collections import defaultdict
from typing import NamedTuple

from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.skos import names
from vdexserver.formats.skos.concepts import (
    find_concepts,
    forgotten_concepts,
    linked_resources,
    mapping_targets,
)
from vdexserver.formats.skos.statements import Resource, Statements, as_written
from vdexserver.model.errors import Unreadable
from vdexserver.model.text import fold, last_segment, namespace_of


class Scheme(NamedTuple):
    node: Resource | None  # None where the file states none
    concepts: list[Resource]  # in file order


class Contents:
    """The schemes, concepts and collections of one file."""

    def __init__(self, statements: Statements, report: Reporter) -> None:
        statements.generalise()
        self.statements = statements
        concepts = find_concepts(statements)
        self.concepts = set(concepts)  # with those that belong to other vocabularies
        self.schemes = _schemes(statements, concepts) if concepts else []
        self._collections: dict[Resource, list[Resource]] = defaultdict(list)
        for subject in statements.about:
            if statements.has(subject, names.MEMBER, names.MEMBER_LIST):
                for member in members_of(statements, subject):
                    self._collections[member].append(subject)
        self._report_left_out(concepts, report)

    def collections_of(self, scheme: Scheme) -> list[Resource]:
        """List the collections that hold any concept of the scheme."""
        collections: dict[Resource, None] = {}
        for concept in scheme.concepts:
            collections.update(dict.fromkeys(self._collections.get(concept, ())))
        return list(collections)

    def distinct_schemes(self) -> list[Scheme]:
        """List the schemes, but of those with the very same concepts only the one with the longest URI.

        ScoLOMFR puts each concept in its vocabulary, and also in the family whose URI that one extends.
        """
        alike: dict[tuple[Resource, ...], list[Scheme]] = defaultdict(list)
        for scheme in self.schemes:
            alike[tuple(scheme.concepts)].append(scheme)
        return [max(schemes, key=lambda scheme: len(scheme.node or "")) for schemes in alike.values()]

    def choose(self, wanted: str | None) -> Scheme:
        """Give the scheme of that name, or else the one that has all the concepts."""
        if not self.schemes:
            raise Unreadable("The file has no skos:Concept. Check that it is SKOS, and its skos namespace.")
        choices = some_of([as_written(scheme.node) for scheme in self.schemes if scheme.node], 20) or "none"
        if wanted is not None:
            called = [scheme for scheme in self.schemes if fold(wanted) in self._spellings(scheme)]
            if len(called) != 1:
                raise Unreadable(f"No single concept scheme is called {wanted!r}. The file has: {choices}.")
            return called[0]
        largest = max(self.distinct_schemes(), key=lambda scheme: len(scheme.concepts))
        if len(largest.concepts) < len(self._in_schemes()):
            raise Unreadable(f"The file has several concept schemes: {choices}. Choose one with --select.")
        return largest

    def _spellings(self, scheme: Scheme) -> set[str]:
        if scheme.node is None:
            return set()
        iri = as_written(scheme.node)
        return set(map(fold, (iri, last_segment(iri), *self.statements.texts(scheme.node, *names.TITLES))))

    def _in_schemes(self) -> set[Resource]:
        return set().union(*(scheme.concepts for scheme in self.schemes))

    def _report_left_out(self, concepts: list[Resource], report: Reporter) -> None:
        if forgotten := forgotten_concepts(self.statements, concepts):
            listed = some_of([as_written(subject) for subject in forgotten])
            message = f"These have a prefLabel, but are left out: {listed}. Make them a skos:Concept."
            report.add("warning", "unread-concept", message)
        homeless = self.concepts - self._in_schemes()
        for concept in concepts if homeless else ():
            homeless.difference_update(mapping_targets(self.statements, concept))
        if homeless:
            listed = some_of(sorted(map(as_written, homeless)))
            message = f"Concepts in no scheme are left out: {listed}. Give them a skos:inScheme."
            report.add("warning", "unread-concept", message)


def members_of(statements: Statements, collection: Resource) -> list[Resource]:
    return statements.resources(collection, names.MEMBER) + listed_members(statements, collection)


def listed_members(statements: Statements, collection: Resource) -> list[Resource]:
    """List the members of an ordered collection."""
    members = []
    seen = set()
    following = statements.resources(collection, names.MEMBER_LIST)
    while following and following[0] not in seen:
        cell = following[0]
        seen.add(cell)
        members += statements.resources(cell, names.RDF + "first")
        following = statements.resources(cell, names.RDF + "rest")
    return members


def _schemes(statements: Statements, concepts: list[Resource]) -> list[Scheme]:
    """Group the concepts, leaving out those of other vocabularies, which a file may label beside its own."""
    declared = [subject for subject in statements.about if statements.is_a(subject, names.CONCEPT_SCHEME)]
    members = _stated_members(statements, concepts, declared)
    mapped_from = _mere_mapping_targets(statements, concepts)
    if not members:
        # Where nothing names a scheme, only its IRI shows that a concept belongs to another vocabulary.
        foreign = {
            target for target, source in mapped_from.items() if namespace_of(target) != namespace_of(source)
        }
        own = [concept for concept in concepts if concept not in foreign]
        return [Scheme(declared[0] if len(declared) == 1 else None, own)]

    for node in members.keys() - declared:
        if len(members) > 1 and members[node] <= mapped_from.keys():
            del members[node]
    _adopt_homeless(statements, concepts, members)
    position = {concept: number for number, concept in enumerate(concepts)}
    return [Scheme(node, sorted(its_own, key=position.__getitem__)) for node, its_own in members.items()]


def _mere_mapping_targets(statements: Statements, concepts: list[Resource]) -> dict[Resource, Resource]:
    """Give each concept that takes part in nothing but others' mappings, and one concept that maps to it."""
    mapped_from = {}
    for concept in concepts:
        for target in mapping_targets(statements, concept):
            mapped_from[target] = concept
    linked = linked_resources(statements) if mapped_from else set()
    return {
        target: source
        for target, source in mapped_from.items()
        if target in statements.about and target not in linked and not mapping_targets(statements, target)
    }


def _adopt_homeless(
    statements: Statements, concepts: list[Resource], members: dict[Resource, set[Resource]]
) -> None:
    """Put the concepts that name no scheme in the one that has all others, unless they are mapped to."""
    stated = set().union(*members.values())
    homeless = set(concepts) - stated
    for concept in concepts if homeless else ():
        if concept in stated:
            homeless.difference_update(mapping_targets(statements, concept))
    for its_own in members.values():
        if len(its_own) == len(stated):
            its_own.update(homeless)


def _stated_members(
    statements: Statements, concepts: list[Resource], declared: list[Resource]
) -> dict[Resource, set[Resource]]:
    """Give each scheme its concepts. A concept that names no scheme is in those of its parents."""
    homes = {
        concept: statements.resources(concept, names.IN_SCHEME, names.TOP_CONCEPT_OF) for concept in concepts
    }
    for scheme in statements.having(names.HAS_TOP_CONCEPT):
        for top in statements.resources(scheme, names.HAS_TOP_CONCEPT):
            homes.get(top, []).append(scheme)
    heirs = _homeless_children(statements, {concept for concept in concepts if not homes[concept]})
    # A scheme is often cited with a final slash that its own URI lacks, or the other way round.
    meant = {scheme.rstrip("/#"): scheme for scheme in declared}
    members: dict[Resource, set[Resource]] = defaultdict(set)
    for concept in concepts:
        for cited in homes[concept]:
            scheme = cited if cited in statements.about else meant.get(cited.rstrip("/#"), cited)
            pending = [concept]
            while pending:
                member = pending.pop()
                if member not in members[scheme]:
                    members[scheme].add(member)
                    pending += heirs.get(member, ())
    return dict(members)


def _homeless_children(statements: Statements, homeless: set[Resource]) -> dict[Resource, list[Resource]]:
    children: dict[Resource, list[Resource]] = defaultdict(list)
    for parent in statements.having(names.NARROWER):
        children[parent] += homeless.intersection(statements.resources(parent, names.NARROWER))
    for child in homeless:
        for parent in statements.resources(child, names.BROADER, names.REPLACED_BY):
            children[parent].append(child)
    return children
