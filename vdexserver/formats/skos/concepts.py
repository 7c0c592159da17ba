"""Which resources of an RDF file are concepts."""

from vdexserver.formats.skos import names
from vdexserver.formats.skos.statements import Resource, Statements

_SUBCLASS_OF = names.RDFS + "subClassOf"
_SEMANTIC_RELATIONS = (names.BROADER, names.NARROWER, names.RELATED)


def find_concepts(statements: Statements) -> list[Resource]:
    """List the concepts in file order: also those of a subclass, and those whose type goes without saying."""
    types = _concept_types(statements)
    linked = linked_resources(statements)
    concepts = []
    for subject in statements.about:
        is_typed = not types.isdisjoint(statements.resources(subject, names.TYPE))
        if is_scheme(statements, subject):
            is_concept = is_typed and subject in linked
        else:
            is_concept = is_typed or _is_implied(statements, subject, linked)
        if is_concept:
            concepts.append(subject)
    if not any(statements.has(concept, names.TYPE) for concept in concepts):
        concepts += _merely_labelled(statements, concepts)
    return concepts


def is_scheme(statements: Statements, subject: Resource) -> bool:
    return statements.is_a(subject, names.CONCEPT_SCHEME) or statements.has(subject, names.HAS_TOP_CONCEPT)


def linked_resources(statements: Statements) -> set[Resource]:
    """Collect whatever is a top concept, or is broader or narrower than, or related to, something else."""
    linked: set[Resource] = set()
    for subject in statements.about:
        linked.update(statements.resources(subject, *_SEMANTIC_RELATIONS, names.HAS_TOP_CONCEPT))
        if statements.has(subject, *_SEMANTIC_RELATIONS, names.TOP_CONCEPT_OF):
            linked.add(subject)
    return linked


def mapping_targets(statements: Statements, concept: Resource) -> list[Resource]:
    """List what a concept is mapped to, also by properties of other namespaces."""
    predicates = [predicate for predicate in statements.about[concept] if predicate.endswith("Match")]
    return statements.resources(concept, *predicates)


def forgotten_concepts(statements: Statements, concepts: list[Resource]) -> list[Resource]:
    """List what has a prefLabel and may be meant as a concept, but has a misspelt type or none."""
    candidates = dict.fromkeys(statements.having(names.SKOS + "prefLabel"))
    for concept in concepts:
        candidates.pop(concept, None)
    for concept in concepts if candidates else ():
        for cited in statements.resources(concept, *statements.about[concept]):
            candidates.pop(cited, None)
    return [subject for subject in candidates if not _is_something_else(statements, subject)]


def _merely_labelled(statements: Statements, concepts: list[Resource]) -> list[Resource]:
    """List the further concepts of a file that types none: what has a prefLabel, and no other part to play.

    A record labels the terms that it cites, and is no vocabulary.
    """
    cited: set[Resource] = set()
    for subject, properties in statements.about.items():
        cited.update(statements.resources(subject, *properties))
    return [
        subject
        for subject in forgotten_concepts(statements, concepts)
        if subject not in cited and not statements.has(subject, names.TYPE, names.MEMBER, names.MEMBER_LIST)
    ]


def _is_something_else(statements: Statements, subject: Resource) -> bool:
    if is_scheme(statements, subject) or statements.is_a(subject, *names.COLLECTIONS):
        return True
    return any(not stated.startswith(names.SKOS) for stated in statements.resources(subject, names.TYPE))


def _concept_types(statements: Statements) -> set[Resource]:
    subclasses: dict[Resource, list[Resource]] = {}
    for subclass in statements.having(_SUBCLASS_OF):
        for above in statements.resources(subclass, _SUBCLASS_OF):
            subclasses.setdefault(above, []).append(subclass)
    types = {names.NON_PREFERRED_TERM}
    pending = [names.CONCEPT]
    while pending:
        current = pending.pop()
        types.add(current)
        pending += subclasses.pop(current, ())
    return types


def _is_implied(statements: Statements, subject: Resource, linked: set[Resource]) -> bool:
    if not statements.has(subject, *names.PREF_LABELS):
        return False
    if subject in linked:
        return True
    is_collection = statements.has(subject, names.MEMBER, names.MEMBER_LIST)
    return statements.has(subject, names.IN_SCHEME) and not (
        is_collection or statements.has(subject, names.TYPE)
    )
