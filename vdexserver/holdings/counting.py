"""Which records stand under which terms, over all the collections of a snapshot."""

from array import array
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from vdexserver.holdings.collection import RecordCollection
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


class TermKey(NamedTuple):
    """Names a term by two ids. The cache can hold these, and not the terms of a snapshot."""

    vocabulary: str
    term: str


# For each of a collection's citations, the terms that it counts for.
Meanings = Sequence[Sequence[TermKey]]


class RecordsUnder(NamedTuple):
    """The records of a term and of all terms below it, each once. The term's own come first."""

    own: int
    numbers: Sequence[int]  # counted on from one collection to the next

    @property
    def total(self) -> int:
        return len(self.numbers)


_NO_RECORDS = RecordsUnder(0, ())


class Usage(NamedTuple):
    """How the records are spread over one vocabulary."""

    records: RecordsUnder  # all that cite any of its terms
    by_term: Mapping[str, RecordsUnder]  # by id, for the terms that have any

    def of(self, term: Term | None) -> RecordsUnder:
        """Give the records under a term, or those of the whole vocabulary for None."""
        return self.by_term.get(term.id, _NO_RECORDS) if term else self.records


UNUSED = Usage(_NO_RECORDS, {})


def count_usage(
    collections: Sequence[RecordCollection],
    meanings: Sequence[Meanings],
    vocabularies: Mapping[str, Vocabulary],
) -> dict[str, Usage]:
    """Work out the usage of each vocabulary that is cited, by its id."""
    own: dict[str, dict[str, array[int]]] = defaultdict(lambda: defaultdict(lambda: array("I")))
    numbers = _record_numbers(collections)
    for collection, its_meanings in zip(collections, meanings, strict=True):
        for record in range(len(collection)):
            number = next(numbers)
            for citation in collection.cited_by(record):
                for key in its_meanings[citation]:
                    own[key.vocabulary][key.term].append(number)
    return {vocabulary_id: _usage(vocabularies[vocabulary_id], own[vocabulary_id]) for vocabulary_id in own}


def _record_numbers(collections: Sequence[RecordCollection]) -> Iterator[int]:
    """Number all records in turn. One that has come before gets the number that it had then.

    Two repositories may both have a record `12`, so across collections the location must be the same as well.
    """
    if len(collections) == 1:
        yield from _first_records(collections[0])
        return
    first_numbers: dict[tuple[str, str | None], int] = {}
    resources = (one.resource(record) for one in collections for record in _first_records(one))
    for number, resource in enumerate(resources):
        yield first_numbers.setdefault((resource.identifier, resource.location), number)


def _first_records(collection: RecordCollection) -> Iterator[int]:
    return (collection.repeats.get(record, record) for record in range(len(collection)))


def _usage(vocabulary: Vocabulary, own: Mapping[str, Sequence[int]]) -> Usage:
    """Add up the records below each term. They are joined as sets, since several paths may lead to one."""
    below: dict[str, list[Sequence[int]]] = {term_id: [] for term_id in own}
    for term_id, numbers in own.items():
        for ancestor in vocabulary.hierarchy.ancestors(vocabulary.terms[term_id]):
            below.setdefault(ancestor.id, []).append(numbers)
    by_term = {term_id: _joined(own.get(term_id, ()), lists) for term_id, lists in below.items()}
    return Usage(_joined((), list(own.values())), by_term)


def _joined(own: Sequence[int], below: Sequence[Sequence[int]]) -> RecordsUnder:
    distinct = set(own)
    others = set().union(*below) - distinct
    return RecordsUnder(len(distinct), array("I", sorted(distinct) + sorted(others)))
