"""Labels that are one slip away from a whole query.

Word by word, a slip in a short word cannot be told, nor which of two near labels was meant.
"""

from bisect import bisect_left
from collections.abc import Iterator

from rapidfuzz import process
from rapidfuzz.distance import OSA

from vdexserver.search.exact.query import Query
from vdexserver.search.scopes import Scope
from vdexserver.search.scored.readings import Speller

_SHORTEST_QUERY = 4


def may_be_mistyped(query: Query, speller: Speller) -> bool:
    """Tell whether a query is long enough to be mended, and has a word that its language lacks."""
    dictionary = speller.dictionary
    unknown = (word for word in query.words if not dictionary.knows(word))
    has_slip = any(word.isalpha() and word not in dictionary.wording.small for word in unknown)
    return has_slip and len(query.key.strip()) >= _SHORTEST_QUERY


def near_labels(scope: Scope, query: Query, language: str) -> Iterator[int]:
    """Give the labels in a primary language that are one slip from the query."""
    tables, bits = scope.shard.tables, dict(scope.shard.primary_bits).get(language, 0)
    # The labels are in order of length, and the identifiers come after them.
    count, length = len(tables.keys) - len(tables.by_identifier), len(query.key)
    start, end = (bisect_left(tables.keys, bound, 0, count, key=len) for bound in (length - 1, length + 2))
    near = process.extract(query.key, tables.keys[start:end], scorer=OSA.distance, score_cutoff=1, limit=None)
    for _, _, place in near:
        label = start + place
        if tables.language_bits[label] & bits and (
            scope.allowed is None or tables.owners[label] in scope.allowed
        ):
            yield label
