"""The collections of one snapshot, joined with its vocabularies: counts, findings and what they teach."""

import logging
import time
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from vdexserver.catalogue.citations import CitationResolver, ResolvedCitations
from vdexserver.catalogue.files.storage import remembered
from vdexserver.catalogue.mappings import Mappings
from vdexserver.catalogue.progress import reading
from vdexserver.catalogue.sources import Sources
from vdexserver.config.settings import Settings
from vdexserver.holdings.collection import RecordCollection, Resource
from vdexserver.holdings.counting import TermKey, Usage, count_usage
from vdexserver.model.findings import Finding
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

if TYPE_CHECKING:
    from vdexserver.search.similar import SimilarTexts
    from vdexserver.search.words.wording import Wordings

log = logging.getLogger(__name__)

# So many of the most alike records vote on each vocabulary's terms.
_VOTERS = 20
# More are looked at, since not every record cites every vocabulary.
_RECORDS_LOOKED_AT = 200
# A text is like no record unless one is at least this alike.
_LEAST_LIKENESS = 0.15
_RECORDS_SHOWN = 3


class Precedent(NamedTuple):
    """A term that records like some text are classified with."""

    vocabulary: Vocabulary
    term: Term
    score: float  # each of those records adds the square of its likeness, which is at most 1
    like: list[Resource]  # the most alike of them


class _Counted(NamedTuple):
    resolved: list[ResolvedCitations]  # for each collection
    usages: dict[str, Usage]


class Holdings:
    """The records of one snapshot. They are counted and indexed when that is first needed."""

    def __init__(
        self,
        collections: Sequence[RecordCollection],
        settings: Settings,
        vocabularies: Mapping[str, Vocabulary],
        sources: Sources,
        mappings: Mappings,
    ) -> None:
        self.collections = collections
        self._settings = settings
        self._vocabularies = vocabularies
        addresses = settings.addresses().for_records()
        # Any loopback address resolves as ours. Left out, its port does not keep counts from being reused.
        base_url = addresses.base if addresses.may_cite(addresses.base) else None
        self._resolver = CitationResolver(sources, mappings, base_url)
        self._first_numbers = [0, *accumulate(map(len, collections))]
        self._indexes: dict[str, SimilarTexts] = {}  # by a collection's digest

    def usage(self, vocabulary: Vocabulary) -> Usage | None:
        """Give the records under each term, or None where no collection cites the vocabulary."""
        return self._counted.usages.get(vocabulary.id)

    def resource(self, number: int) -> Resource:
        """Give the record that a Usage has under this number."""
        position = bisect_right(self._first_numbers, number) - 1
        return self.collections[position].resource(number - self._first_numbers[position])

    def findings(self, vocabulary: Vocabulary | None = None) -> list[Finding]:
        """List what is wrong in the collections: all of it, or what concerns one vocabulary."""
        return [
            finding
            for resolved in self._counted.resolved
            for concerned, finding in resolved.findings
            if not vocabulary or vocabulary.id in concerned
        ]

    def prepare(self, wordings: "Wordings", previous: "Holdings | None" = None) -> None:
        """Count and index now, so that no request waits. An earlier snapshot's indexes are taken over."""
        for collection in self.collections:
            if previous and collection.digest in previous._indexes:
                self._indexes[collection.digest] = previous._indexes[collection.digest]
            self._index(collection, wordings)
        for collection, resolved in zip(self.collections, self._counted.resolved, strict=True):
            if not any(resolved.meanings):  # so no vocabulary's page shows its findings
                log.warning("%s cites no term that is served. `vdexserver lint` says why.", collection.label)

    def precedents(
        self, text: str, vocabularies: Collection[Vocabulary], wordings: "Wordings"
    ) -> list[Precedent]:
        """List the terms of the records that are most like a text, best first."""
        wanted = {vocabulary.id for vocabulary in vocabularies if self.usage(vocabulary)}
        if not wanted:
            return []
        scores: dict[TermKey, float] = defaultdict(float)
        like: dict[TermKey, list[Resource]] = defaultdict(list)
        for likeness, resource, keys in self._voters(text, wanted, wordings):
            for key in keys:
                scores[key] += likeness**2
                if len(like[key]) < _RECORDS_SHOWN and resource not in like[key]:
                    like[key].append(resource)
        precedents = []
        for key in sorted(scores, key=scores.__getitem__, reverse=True):
            vocabulary = self._vocabularies[key.vocabulary]
            precedents.append(Precedent(vocabulary, vocabulary.terms[key.term], scores[key], like[key]))
        return precedents

    def _voters(
        self, text: str, wanted: Iterable[str], wordings: "Wordings"
    ) -> Iterator[tuple[float, Resource, list[TermKey]]]:
        """Give the most alike records of each vocabulary, with their likeness and their terms in it."""
        seats = dict.fromkeys(wanted, _VOTERS)
        for likeness, position, record in self._nearest(text, wordings):
            if likeness < _LEAST_LIKENESS:  # a faint likeness only adds to a clear one
                seats = {one: left for one, left in seats.items() if left < _VOTERS}
            if not any(seats.values()):
                return
            collection, meanings = self.collections[position], self._counted.resolved[position].meanings
            cited = {key for citation in collection.cited_by(record) for key in meanings[citation]}
            if keys := sorted(key for key in cited if seats.get(key.vocabulary)):
                for vocabulary_id in {key.vocabulary for key in keys}:
                    seats[vocabulary_id] -= 1
                yield likeness, collection.resource(record), keys

    def _nearest(self, text: str, wordings: "Wordings") -> list[tuple[float, int, int]]:
        """List the most alike records, each as its likeness, its collection's position and its number."""
        nearest = [
            (likeness, position, record)
            for position, collection in enumerate(self.collections)
            for record, likeness in self._index(collection, wordings).nearest(
                text, wordings, _RECORDS_LOOKED_AT
            )
        ]
        return sorted(nearest, key=lambda found: found[0], reverse=True)

    def _index(self, collection: RecordCollection, wordings: "Wordings") -> "SimilarTexts":
        from vdexserver.search.similar import SimilarTexts  # a command that only counts needs no Whoosh

        def build() -> SimilarTexts:
            started = time.monotonic()
            with reading(f"the texts of {collection.label}", collection.size) as count:
                index = SimilarTexts(collection.texts, wordings, count)
            log.info("Indexed %s in %.1f s.", collection.label, time.monotonic() - started)
            return index

        if collection.digest not in self._indexes:
            inputs = [collection.digest, wordings.digest]
            self._indexes[collection.digest] = remembered(self._settings.cache_dir, "similar", inputs, build)
        return self._indexes[collection.digest]

    @cached_property
    def _counted(self) -> _Counted:
        def count() -> _Counted:
            resolved = [self._resolver.resolve(collection) for collection in self.collections]
            meanings = [one.meanings for one in resolved]
            return _Counted(resolved, count_usage(self.collections, meanings, self._vocabularies))

        if not self.collections:
            return _Counted([], {})
        inputs = [
            self._resolver.base_url,
            [(collection.label, collection.digest) for collection in self.collections],
            [vocabulary.digest for vocabulary in self._vocabularies.values()],
        ]
        return remembered(self._settings.cache_dir, "usage", inputs, count)
