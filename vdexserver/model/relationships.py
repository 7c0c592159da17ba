"""What relationship types mean, and which terms they join."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import lru_cache

from vdexserver.model.document import Document, MappingType, Relationship
from vdexserver.model.findings import Finding
from vdexserver.model.term import Link, Term

ISO_2788 = "http://www.imsglobal.org/vocabularies/iso2788_relations.xml"
ISO_5964 = "http://www.imsglobal.org/vocabularies/iso5964_equivalences.xml"
EQUIVALENCES = ("exact", "inexact", "partial")
# The relationship type that stands for each kind of mapping: ISO 5964's where it has one,
# else the name of the property of SKOS or Dublin Core.
RELATIONSHIP_TYPES: dict[MappingType, str] = {
    "exact": "exact",
    "close": "inexact",
    "related": "partial",
    "broad": "broadMatch",
    "narrow": "narrowMatch",
    "replaced-by": "isReplacedBy",
    "replaces": "replaces",
}
MAPPING_SPELLINGS: dict[str, MappingType] = {
    **{name.lower(): mapping for mapping, name in RELATIONSHIP_TYPES.items()},
    "exactmatch": "exact",
    "closematch": "close",
    "relatedmatch": "related",
    "singletomultiple": "related",
}


class Meaning(Enum):
    """What B is to A, in "A *type* B"."""

    BROADER = "BT"
    NARROWER = "NT"
    RELATED = "RT"
    USE = "USE"
    USED_FOR = "UF"
    OTHER = ""


_TYPES = {
    Meaning.BROADER: re.compile(r"(BT|TG)\d*"),
    Meaning.NARROWER: re.compile(r"(NT|TE|TS)\d*"),
    Meaning.RELATED: re.compile("RT|TR|TA"),
    Meaning.USE: re.compile("USE"),
    Meaning.USED_FOR: re.compile("UF|UP"),
}
_DIRECTED = (Meaning.BROADER, Meaning.NARROWER, Meaning.USE, Meaning.USED_FOR)


@lru_cache(maxsize=256)
def meaning_of(type_name: str) -> Meaning:
    upper = type_name.upper()
    return next((meaning for meaning, pattern in _TYPES.items() if pattern.fullmatch(upper)), Meaning.OTHER)


def reverse(relationship: Relationship) -> Relationship:
    """Swap the ends of a relationship, if its type has a direction."""
    if meaning_of(relationship.type) not in _DIRECTED:
        return relationship
    return relationship._replace(
        source=relationship.target,
        target=relationship.source,
        source_vocabulary=relationship.target_vocabulary,
        target_vocabulary=relationship.source_vocabulary,
    )


Pairs = dict[tuple[Term, Term], int | None]  # to the line that first states the pair


@dataclass
class Relations:
    """Each fact once, whichever direction the file stated it in."""

    parent_child: Pairs = field(default_factory=dict)
    related: Pairs = field(default_factory=dict)
    use: Pairs = field(default_factory=dict)
    links: dict[tuple[Term, Link], None] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def interpret(
    document: Document, relationships: Collection[Relationship], terms: Mapping[str, Term], source: str | None
) -> Relations:
    """Sort the relationships by meaning, and report those that lack a term. `source` is the setting."""
    relations = Relations()
    surely_own = {None, document.identifier, source}
    own = _own_names(relationships, terms) | surely_own
    for relationship in relationships:
        meaning = meaning_of(relationship.type)
        start = terms.get(relationship.source) if relationship.source_vocabulary in own else None
        end = None if _ends_elsewhere(relationship, own, surely_own) else terms.get(relationship.target)
        named_source = relationship.source_vocabulary not in (None, document.identifier)
        named_target = relationship.target_vocabulary not in (None, document.identifier)
        if start and end and meaning is not Meaning.OTHER:
            _add_pair(relations, meaning, start, end, relationship.line)
        elif start and (end or named_target):
            relations.links[start, _as_link(relationship, local=bool(end))] = None
        elif not (end and named_source):  # a link from another vocabulary to this one lacks nothing
            relations.findings.append(_dangling(document.file, relationship, source_found=bool(start)))
    return relations


def _as_link(relationship: Relationship, local: bool) -> Link:
    lowered = relationship.type.lower()
    link_type = lowered if lowered in EQUIVALENCES else relationship.type or "unspecified"
    return Link(link_type, relationship.target, local, relationship.target_vocabulary)


def _ends_elsewhere(relationship: Relationship, own: set[str | None], surely_own: set[str | None]) -> bool:
    """Tell whether the target is in another vocabulary.

    A mapping's target lies in the vocabulary that it names, even if we have a term of that identifier.
    """
    vocabulary = relationship.target_vocabulary
    if vocabulary in surely_own:
        return False
    is_mapping = relationship.type.lower() in MAPPING_SPELLINGS
    return vocabulary not in own or (is_mapping and vocabulary != relationship.source_vocabulary)


def _own_names(relationships: Iterable[Relationship], terms: Mapping[str, Term]) -> set[str | None]:
    """Find the vocabularyIdentifiers that stand for this file: at least 1 in 3 ends are its terms."""
    ends: Counter[str] = Counter()
    own_ends: Counter[str] = Counter()
    for stated in relationships:
        if stated.source_vocabulary:
            ends[stated.source_vocabulary] += 1
            own_ends[stated.source_vocabulary] += stated.source in terms
        if stated.target_vocabulary:
            ends[stated.target_vocabulary] += 1
            own_ends[stated.target_vocabulary] += stated.target in terms
    return {name for name, count in ends.items() if own_ends[name] * 3 >= count}


def _add_pair(relations: Relations, meaning: Meaning, start: Term, end: Term, line: int | None) -> None:
    if meaning is Meaning.NARROWER:
        relations.parent_child.setdefault((start, end), line)
    elif meaning is Meaning.BROADER:
        relations.parent_child.setdefault((end, start), line)
    elif start is end:
        return
    elif meaning is Meaning.RELATED:
        relations.related.setdefault((start, end), line)
        relations.related.setdefault((end, start), line)
    else:
        relations.use.setdefault((start, end) if meaning is Meaning.USE else (end, start), line)


def _dangling(file: str, relationship: Relationship, source_found: bool) -> Finding:
    absent = relationship.target if source_found else relationship.source
    message = (
        f"The relationship {relationship.source!r} {relationship.type} {relationship.target!r} is ignored: "
        f"there is no term {absent!r}. Add the term, or name its vocabulary in vocabularyIdentifier."
    )
    return Finding("warning", "dangling-relationship", message, file, relationship.line)
