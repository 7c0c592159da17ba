"""Links between terms across vocabularies, in both directions."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from vdexserver.catalogue.sources import Sources
from vdexserver.model.addresses import Addresses
from vdexserver.model.document import MappingType, StatedMapping
from vdexserver.model.term import Term
from vdexserver.model.text import is_absolute_uri
from vdexserver.model.vocabulary import Vocabulary

# Each type as seen from its other end, in the order in which a term lists its mappings.
_INVERSE: dict[MappingType, MappingType] = {
    "replaced-by": "replaces",
    "exact": "exact",
    "close": "close",
    "broad": "narrow",
    "narrow": "broad",
    "related": "related",
    "replaces": "replaced-by",
}
_POSITION = {mapping_type: position for position, mapping_type in enumerate(_INVERSE)}


class MappedTerm(NamedTuple):
    """The far end of a mapping. It has a vocabulary and a term only where it is served."""

    type: MappingType
    source: str | None  # None where it is not known, or is this server's URL of the vocabulary
    id: str
    vocabulary: Vocabulary | None
    term: Term | None
    purpose: str | None

    @property
    def identity(self) -> tuple[object, ...]:
        """What tells it from a term's other mappings, whichever file or end states it."""
        return (self.type, self.term) if self.term else (self.type, self.source, self.id)

    def as_uri(self, addresses: Addresses) -> StatedMapping:
        """State the mapping by its far end's URI, or as its file did where that end is not served."""
        if self.vocabulary and self.term:
            return StatedMapping(self.type, None, addresses.term_uri(self.vocabulary, self.term))
        return StatedMapping(self.type, self.source, self.id)


class Successor(NamedTuple):
    """A served term that takes another's place."""

    vocabulary: Vocabulary
    term: Term


class Mappings:
    """The mappings of one snapshot. They are resolved when first asked for, so that a start does not wait."""

    def __init__(self, vocabularies: Mapping[str, Vocabulary], sources: Sources) -> None:
        self._vocabularies = vocabularies
        self._sources = sources

    def of(self, vocabulary: Vocabulary, term: Term) -> Sequence[MappedTerm]:
        """List a term's mappings: those that its own file states, and those that point to it."""
        return self._by_term.get(term, ())

    def successors(self, vocabulary: Vocabulary, term: Term) -> list[MappedTerm]:
        """List the terms that take this one's place, following each chain of replacements to its end.

        A chain that ends in a retired term, or runs in a circle, gives none.
        One that leaves what is served ends there, in a successor without a vocabulary and a term.
        """
        return self._chain_ends(term)

    @cached_property
    def superseded(self) -> Mapping[Term, Sequence[Successor]]:
        """Each term that is mapped to a newer served one, with its served successors."""
        superseded: dict[Term, list[Successor]] = {}
        for term in self._by_term:
            for end in self._chain_ends(term):
                if end.vocabulary and end.term:
                    superseded.setdefault(term, []).append(Successor(end.vocabulary, end.term))
        return superseded

    @cached_property
    def outdated(self) -> frozenset[Vocabulary]:
        """The vocabularies that are withdrawn, or of which most valid terms are superseded."""
        outdated = set()
        for vocabulary in self._vocabularies.values():
            valid = [term for term in vocabulary.terms.values() if not term.retired]
            superseded = sum(term in self.superseded for term in valid)
            if vocabulary.settings.status == "withdrawn" or superseded > len(valid) / 2:
                outdated.add(vocabulary)
        return frozenset(outdated)

    def as_uris(self, vocabulary: Vocabulary, addresses: Addresses) -> Callable[[Term], list[StatedMapping]]:
        """Make the function that gives the SKOS writer a term's mappings, with served ends as URIs."""

        def mappings_of(term: Term) -> list[StatedMapping]:
            return [mapped.as_uri(addresses) for mapped in self.of(vocabulary, term)]

        return mappings_of

    def _chain_ends(self, term: Term) -> list[MappedTerm]:
        ends = []
        seen = set()
        pending = self._replacements(term)[::-1]
        while pending:
            step = pending.pop()
            if step.identity in seen:
                continue
            seen.add(step.identity)
            if step.term and (onward := self._replacements(step.term)):
                pending += reversed(onward)
            elif not (step.term and step.term.retired):
                ends.append(step)
        return ends

    def _replacements(self, term: Term) -> list[MappedTerm]:
        return [mapped for mapped in self._by_term.get(term, ()) if mapped.type == "replaced-by"]

    @cached_property
    def _by_term(self) -> dict[Term, tuple[MappedTerm, ...]]:
        distinct: dict[Term, dict[object, MappedTerm]] = defaultdict(dict)
        for vocabulary in self._vocabularies.values():
            for term in vocabulary.terms.values():
                for stated in term.mappings:
                    for near_end, far_end in self._both_directions(vocabulary, term, stated):
                        distinct[near_end].setdefault(far_end.identity, far_end)
        return {
            term: tuple(sorted(far_ends.values(), key=lambda mapped: _POSITION[mapped.type]))
            for term, far_ends in distinct.items()
        }

    def _both_directions(
        self, vocabulary: Vocabulary, term: Term, stated: StatedMapping
    ) -> Iterator[tuple[Term, MappedTerm]]:
        """Give each end of a mapping with its far end. Several files of a source may hold the target."""
        targets = self._targets(vocabulary, stated)
        if not targets:
            source = stated.source or (None if is_absolute_uri(stated.id) else vocabulary.source)
            yield term, MappedTerm(stated.type, source, stated.id, None, None, stated.purpose)
            return
        yield term, _served(stated.type, *targets[0], stated.purpose)
        for _, target in targets:
            yield target, _served(_INVERSE[stated.type], vocabulary, term)

    def _targets(self, vocabulary: Vocabulary, stated: StatedMapping) -> Sequence[tuple[Vocabulary, Term]]:
        holders: Sequence[Vocabulary] = [vocabulary]
        if stated.source:
            source = self._sources.find(stated.source)
            holders = source.vocabularies if source else ()
        by_id = [(holder, target) for holder in holders if (target := holder.find(stated.id))]
        return by_id or self._sources.terms_at(stated.id)


def _served(
    mapping_type: MappingType, vocabulary: Vocabulary, term: Term, purpose: str | None = None
) -> MappedTerm:
    purpose = purpose or vocabulary.settings.purpose
    return MappedTerm(mapping_type, vocabulary.source, term.id, vocabulary, term, purpose)
