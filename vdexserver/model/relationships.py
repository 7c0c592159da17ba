"""What relationship types mean, and which terms they join."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import lru_cache

from vdexserver.model.document import Document, Relationship
from vdexserver.model.findings import Finding
from vdexserver.model.term import Link, Term

ISO_2788 = "http://www.imsglobal.org/vocabularies/iso2788_relations.xml"
ISO_5964 = "http://www.imsglobal.org/vocabularies/iso5964_equivalences.xml"
EQUIVALENCES = ("exact", "inexact", "partial")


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
    relations = Relations()
    own = _own_names(relationships, terms) | {None, document.identifier, source}
    for relationship in relationships:
        meaning = meaning_of(relationship.type)
        name = relationship.type.lower() if relationship.type.lower() in EQUIVALENCES else relationship.type
        # An equivalent lies in the vocabulary that it names, even if we have a term of that identifier.
        elsewhere = relationship.target_vocabulary not in own or (
            name in EQUIVALENCES
            and relationship.target_vocabulary
            not in (None, document.identifier, source, relationship.source_vocabulary)
        )
        a = terms.get(relationship.source) if relationship.source_vocabulary in own else None
        b = None if elsewhere else terms.get(relationship.target)
        if a and b and meaning is not Meaning.OTHER:
            _add_pair(relations, meaning, a, b, relationship.line)
        elif a and (b or relationship.target_vocabulary not in (None, document.identifier)):
            link = Link(name or "unspecified", relationship.target, bool(b), relationship.target_vocabulary)
            relations.links[a, link] = None
        elif a or not b or relationship.source_vocabulary in (None, document.identifier):
            relations.findings.append(_dangling(document.file, relationship, source_found=bool(a)))
    return relations


def _own_names(relationships: Iterable[Relationship], terms: Mapping[str, Term]) -> set[str | None]:
    """The vocabularyIdentifiers that stand for this file: a good part of their ends are its terms."""
    ends: Counter[str] = Counter()
    found: Counter[str] = Counter()
    for each in relationships:
        if each.source_vocabulary or each.target_vocabulary:
            for name, term in ((each.source_vocabulary, each.source), (each.target_vocabulary, each.target)):
                if name:
                    ends[name] += 1
                    found[name] += term in terms
    return {name for name, count in ends.items() if found[name] * 3 >= count}


def _add_pair(relations: Relations, meaning: Meaning, a: Term, b: Term, line: int | None) -> None:
    if meaning is Meaning.NARROWER:
        relations.parent_child.setdefault((a, b), line)
    elif meaning is Meaning.BROADER:
        relations.parent_child.setdefault((b, a), line)
    elif a is b:
        return
    elif meaning is Meaning.RELATED:
        relations.related.setdefault((a, b), line)
        relations.related.setdefault((b, a), line)
    else:
        relations.use.setdefault((a, b) if meaning is Meaning.USE else (b, a), line)


def _dangling(file: str, relationship: Relationship, source_found: bool) -> Finding:
    absent = relationship.target if source_found else relationship.source
    message = (
        f"The relationship {relationship.source!r} {relationship.type} {relationship.target!r} is ignored: "
        f"there is no term {absent!r}. Add the term, or name its vocabulary in vocabularyIdentifier."
    )
    return Finding("warning", "dangling-relationship", message, file, relationship.line)
