"""Mappings, and the relationship types that stand for them where a format has only relationships."""

from collections.abc import Iterable

from vdexserver.model.document import MappingType, StatedMapping
from vdexserver.model.relationships import MAPPING_SPELLINGS, RELATIONSHIP_TYPES, Meaning, meaning_of
from vdexserver.model.term import Link, Term
from vdexserver.model.text import is_absolute_uri, namespace_of

# Within a vocabulary these give its structure, and never become links.
_BY_MEANING: dict[Meaning, MappingType] = {
    Meaning.BROADER: "broad",
    Meaning.NARROWER: "narrow",
    Meaning.RELATED: "related",
    Meaning.USE: "replaced-by",
    Meaning.USED_FOR: "replaces",
}


def mapping_type(type_name: str) -> MappingType | None:
    """Tell which mapping a link of this type is, if any."""
    return MAPPING_SPELLINGS.get(type_name.lower()) or _BY_MEANING.get(meaning_of(type_name))


def mappings_among(links: Iterable[Link]) -> list[StatedMapping]:
    mappings = []
    for link in links:
        if kind := mapping_type(link.type):
            needs_no_source = link.local or link.vocabulary == _vocabulary_of_uri(link.target)
            mappings.append(StatedMapping(kind, None if needs_no_source else link.vocabulary, link.target))
    return mappings


def mapping_links(term: Term) -> list[Link]:
    """Restate as links the mappings that did not come from one, so that VDEX can hold them."""
    linked = set(mappings_among(term.links))
    links = []
    for mapping in term.mappings:
        if mapping._replace(purpose=None) not in linked:
            vocabulary = mapping.source or _vocabulary_of_uri(mapping.id)
            links.append(Link(RELATIONSHIP_TYPES[mapping.type], mapping.id, vocabulary is None, vocabulary))
    return list(dict.fromkeys(links))


def _vocabulary_of_uri(identifier: str) -> str | None:
    """Make up the vocabularyIdentifier that VDEX needs for a target of which only the URI is known."""
    return namespace_of(identifier) if is_absolute_uri(identifier) else None
