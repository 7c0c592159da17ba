"""Work done while indexing, for the short queries that match most of an index."""

from array import array
from collections import Counter
from collections.abc import Sequence
from itertools import repeat
from operator import itemgetter

from vdexserver.search.matching import Matches
from vdexserver.search.query import Query
from vdexserver.search.ranking import Ranked, best_labels
from vdexserver.search.shard import Shard

FIRST_PAGE = 20

# For a prefix that so many captions have, counting the terms would be most of the work.
_COMMON_PREFIX_LABELS = 100
_ORDER = itemgetter(0, 1)


def prepare_short_queries(shard: Shard) -> None:
    tables = shard.tables
    prefixes: Counter[str] = Counter()
    for word in tables.words:
        prefixes.update(dict.fromkeys({word[:1], word[:2], word[:3], word[:4]}, len(shard.with_word(word))))
    for prefix, labels in prefixes.items():
        common = labels > _COMMON_PREFIX_LABELS
        for query in (Query(prefix), Query(prefix, typing=True)) if common else ():
            tables.totals[query.stemming][query.folded] = Matches(shard, query).total
        for language in tables.languages if len(prefix) == 1 or (common and len(prefix) == 2) else ():
            matches = Matches(shard, Query(prefix, [language], typing=True))
            page = tables.first_pages[language, prefix] = array("I", [matches.total])
            for tier, size, _, label in best_labels([matches], FIRST_PAGE):
                page.extend((tier, size, label))


def first_page(shards: Sequence[Shard], query: Query) -> tuple[list[Ranked], int]:
    """The best FIRST_PAGE labels or more while a letter or two are typed, and the total."""
    ranked: list[Ranked] = []
    total = 0
    for number, shard in enumerate(shards):
        if known := shard.tables.first_pages.get((shard.language_for(query.languages), query.text)):
            total += known[0]
            ranked += zip(known[1::3], known[2::3], repeat(number), known[3::3])
        elif (matches := Matches(shard, query)).total:
            total += matches.total
            ranked += [
                (tier, size, number, label) for tier, size, _, label in best_labels([matches], FIRST_PAGE)
            ]
    # The sort is stable, so each shard's own order stays.
    ranked.sort(key=_ORDER)
    return ranked, total
