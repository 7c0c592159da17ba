"""Work done while indexing, for the short queries that match most of an index."""

from array import array
from collections import Counter
from collections.abc import Iterable
from itertools import repeat

from vdexserver.search.matching import FIRST_WORD_TIER, Matches
from vdexserver.search.query import Query
from vdexserver.search.ranking import Ranked, best_labels
from vdexserver.search.shard import Shard

FIRST_PAGE = 20

# For a prefix that so many captions have, counting and ranking the terms would be most of the work.
_COMMON_PREFIX_LABELS = 100


def prepare_short_queries(shard: Shard) -> None:
    tables = shard.tables
    prefixes: Counter[str] = Counter()
    for word in tables.words:
        prefixes.update(dict.fromkeys({word[:1], word[:2], word[:3], word[:4]}, len(shard.with_word(word))))
    for prefix, labels in prefixes.items():
        if labels <= _COMMON_PREFIX_LABELS and len(prefix) > 1:
            continue
        for query in (Query(prefix), Query(prefix, typing=True)):
            tables.totals[query.stemming][query.folded] = Matches(shard, query).total
        for language in tables.languages:
            matches = Matches(shard, Query(prefix, [language], typing=True))
            page = tables.first_pages[language, prefix] = array("I", [matches.total])
            for tier, size, _, label in best_labels({0: matches}, FIRST_PAGE):
                page.extend((tier, size, label))


def first_page(shard: Shard, number: int, query: Query) -> tuple[Iterable[Ranked], int] | None:
    """The best FIRST_PAGE labels and the total, if the query is a common prefix that is being typed."""
    known = shard.tables.first_pages.get((shard.language_for(query.languages), query.folded))
    # Only exact matches are ranked by their case and accents.
    if known and known[0] and (query.text == query.folded or known[1] >= FIRST_WORD_TIER):
        return zip(known[1::3], known[2::3], repeat(number), known[3::3]), known[0]
    return None
