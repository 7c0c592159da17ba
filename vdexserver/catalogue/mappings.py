"""Links between terms across vocabularies, in both directions."""

from collections.abc import Mapping
from typing import NamedTuple

from vdexserver.catalogue.sources import Sources
from vdexserver.model.document import MappingType
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


class MappedTerm(NamedTuple):
    """The far end of a mapping. It has a vocabulary and a term only where it is served."""

    type: MappingType
    source: str | None
    id: str
    vocabulary: Vocabulary | None
    term: Term | None
    purpose: str | None


class Mappings:
    """The mappings of one snapshot."""

    def __init__(self, vocabularies: Mapping[str, Vocabulary], sources: Sources) -> None:
        self._vocabularies = vocabularies
        self._sources = sources

    def of(self, vocabulary: Vocabulary, term: Term) -> list[MappedTerm]:
        """List a term's mappings."""
        return [
            MappedTerm(stated.type, stated.source, stated.id, None, None, stated.purpose)
            for stated in term.mappings
        ]
