"""Which resources of an RDF file are the concepts of one scheme, and what their identifiers are."""

from collections import Counter, defaultdict
from typing import NamedTuple

from rdflib import DC, DCTERMS, RDF, RDFS, SKOS, BNode, Literal, Namespace, URIRef
from rdflib.term import Node

from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.skos.parsing import MAPPINGS, RELATIVE_BASE, Statements
from vdexserver.formats.skos.writer import OWN
from vdexserver.model.errors import Unreadable
from vdexserver.model.text import fold, words

XL = Namespace("http://www.w3.org/2008/05/skos-xl#")
NAMES = (SKOS.prefLabel, DCTERMS.title, DC.title, RDFS.label)
COLLECTIONS = {SKOS.Collection, SKOS.OrderedCollection}

_OF_CONCEPTS = {SKOS.broader, SKOS.narrower, SKOS.related, SKOS.topConceptOf}
_LABELS = {SKOS.prefLabel, XL.prefLabel}


class Scheme(NamedTuple):
    node: Node | None  # None where the file states none
    concepts: list[Node]  # in file order
    others: set[Node]  # the concepts of the schemes that were not chosen


def iri(node: Node) -> str:
    return str(node).removeprefix(RELATIVE_BASE).removeprefix("#")


def choose_scheme(statements: Statements, wanted: str | None, report: Reporter) -> Scheme:
    concepts = _concepts(statements)
    if not concepts:
        raise Unreadable("The file has no skos:Concept. Check that it is SKOS, and its skos namespace.")
    _report_untyped(statements, set(concepts), report)
    members = _members(statements, concepts)
    names = {each: [iri(each), *map(str, statements.literals(each, *NAMES))] for each in members}
    choices = some_of([found[0] for found in names.values()], 20) or "none"
    stated = set().union(*members.values())
    fitting = [each for each, found in members.items() if len(found) == len(stated)]
    if wanted is not None:
        fitting = [each for each in members if _is_called(names[each], wanted)]
        if len(fitting) != 1:
            raise Unreadable(f"No single concept scheme is called {wanted!r}. The file has: {choices}.")
    elif members and not fitting:
        raise Unreadable(f"The file has several concept schemes: {choices}. Choose one with --select.")
    if not fitting:
        return Scheme(None, concepts, set())
    chosen = members[fitting[0]]
    if len(chosen) == len(stated):
        foreign = _only_mapped_to(statements, concepts, chosen)
        return Scheme(fitting[0], [each for each in concepts if each not in foreign], foreign)
    if homeless := [iri(each) for each in concepts if each not in stated]:
        message = f"Concepts in no scheme are left out: {some_of(homeless)}. Give them a skos:inScheme."
        report.add("warning", "unread-concept", message)
    return Scheme(fitting[0], [each for each in concepts if each in chosen], set(concepts) - chosen)


def _only_mapped_to(statements: Statements, concepts: list[Node], members: set[Node]) -> set[Node]:
    """A file may give the labels of other vocabularies' concepts that its own are mapped to."""
    targets = {target for each in members for target in statements.values(each, *MAPPINGS)}
    return targets.intersection(concepts) - members


def _report_untyped(statements: Statements, concepts: set[Node], report: Reporter) -> None:
    cited = {value for each in concepts for values in statements.about[each].values() for value in values}
    known = {SKOS.ConceptScheme, *COLLECTIONS}
    if untyped := [
        iri(subject)
        for subject, properties in statements.about.items()
        if SKOS.prefLabel in properties
        and not (subject in concepts or subject in cited or SKOS.hasTopConcept in properties)
        and all(
            str(each).startswith(str(SKOS)) and each not in known for each in properties.get(RDF.type, ())
        )
    ]:
        message = f"These have a prefLabel, but are left out: {some_of(untyped)}. Make them a skos:Concept."
        report.add("warning", "unread-concept", message)


def _is_called(names: list[str], wanted: str) -> bool:
    last_part = names[0].rstrip("/#").replace("#", "/").rpartition("/")[2]
    return fold(wanted) in map(fold, (*names, last_part))


def _concepts(statements: Statements) -> list[Node]:
    """Also those of a subclass, and those whose type goes without saying."""
    types: set[Node] = {SKOS.Concept, OWN.NonPreferredTerm}
    classes = [each for each, properties in statements.about.items() if RDFS.subClassOf in properties]
    while fresh := {each for each in classes if types & {*statements.values(each, RDFS.subClassOf)}} - types:
        types |= fresh
    cited = {
        value
        for subject in statements.about
        for value in statements.values(subject, *_OF_CONCEPTS - {SKOS.topConceptOf}, SKOS.hasTopConcept)
    }
    concepts = []
    for subject, properties in statements.about.items():
        own_types = properties.get(RDF.type, {})
        in_hierarchy = subject in cited or not _OF_CONCEPTS.isdisjoint(properties)
        is_scheme = SKOS.ConceptScheme in own_types or SKOS.hasTopConcept in properties
        is_labelled = not _LABELS.isdisjoint(properties)
        is_member = (
            SKOS.inScheme in properties
            and SKOS.member not in properties
            and SKOS.memberList not in properties
        )
        implied = is_labelled and not is_scheme and (in_hierarchy or (is_member and not own_types))
        if implied or (not types.isdisjoint(own_types) and (in_hierarchy or not is_scheme)):
            concepts.append(subject)
    return concepts


def _members(statements: Statements, concepts: list[Node]) -> dict[Node, set[Node]]:
    """The schemes that have concepts. A concept that names none is in those of its parents."""
    homes = {each: statements.values(each, SKOS.inScheme, SKOS.topConceptOf) for each in concepts}
    below: dict[Node, list[Node]] = defaultdict(list)
    for subject in statements.about:
        for top in statements.values(subject, SKOS.hasTopConcept):
            homes.get(top, []).append(subject)
        below[subject] += statements.values(subject, SKOS.narrower)
        for parent in statements.values(subject, SKOS.broader, DCTERMS.isReplacedBy):
            below[parent].append(subject)
    declared = [each for each in statements.about if SKOS.ConceptScheme in statements.values(each, RDF.type)]
    # A scheme is often cited with a final slash that its own URI lacks, or the other way round.
    meant = {str(each).rstrip("/#"): each for each in declared}
    members: dict[Node, set[Node]] = defaultdict(set)
    pending = [
        (scheme if scheme in statements.about else meant.get(str(scheme).rstrip("/#"), scheme), concept)
        for concept in reversed(concepts)
        for scheme in homes[concept]
    ]
    while pending:
        scheme, concept = pending.pop()
        if not isinstance(scheme, Literal) and concept not in members[scheme]:
            members[scheme].add(concept)
            pending += [(scheme, child) for child in below[concept] if homes.get(child) == []]
    return dict(members) or {each: set(concepts) for each in declared[:1] if len(declared) == 1}


def identify(
    statements: Statements, concepts: list[Node], keep_uris: bool, report: Reporter
) -> dict[Node, str]:
    """Notations if they tell all concepts apart, else URIs: one rule for the whole vocabulary."""
    notations = {}
    for concept in concepts:
        found = {
            report.text(each) for each in statements.literals(concept, SKOS.notation, OWN.identifier)
        } - {""}
        if len(found) == 1:
            notations[concept] = found.pop()
    times = Counter(notations.values())
    unique = {concept: text for concept, text in notations.items() if times[text] == 1}
    lacking = [iri(each) for each in concepts if each not in unique and isinstance(each, URIRef)]
    is_ours = any(statements.values(each, OWN.position) for each in concepts)
    by_notation = not keep_uris and (is_ours or not lacking)
    if by_notation and unique and not is_ours:
        message = "Notations become the identifiers, so the concepts' URIs are lost. --keep-uris keeps them."
        report.add("info", "identifiers", message)
    elif notations and not keep_uris and not by_notation:
        message = (
            f"URIs become the identifiers, since these lack one notation of their own: {some_of(lacking)}."
        )
        report.add("info", "identifiers", message)

    identifiers: dict[Node, str] = {}
    taken = {*unique.values(), *(report.text(iri(each)) for each in concepts)}
    for concept in concepts:
        uri = "" if isinstance(concept, BNode) else report.text(iri(concept))
        name = unique.get(concept) if by_notation or not uri else None
        identifiers[concept] = name or uri or _from_label(statements, concept, taken, report)
    for name, count in Counter(identifiers.values()).items():
        if count > 1:
            report.add(
                "error", "duplicate-identifier", f"{count} concepts would be {name!r}. Give each a full URI."
            )
    return identifiers


def _from_label(statements: Statements, concept: Node, taken: set[str], report: Reporter) -> str:
    plain = "-".join(words(min(map(str, statements.literals(concept, *NAMES)), default=""))) or "concept"
    name = f"{plain}-{len(taken)}" if plain in taken else plain
    taken.add(name)
    message = (
        f"A concept has neither URI nor notation, and is called {name!r}. Give it one before records cite it."
    )
    report.add("warning", "made-identifier", message)
    return name
