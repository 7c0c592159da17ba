"""The first stage, over all the shards of a search."""

from collections.abc import Sequence

from vdexserver.search.exact.matching import Matches
from vdexserver.search.exact.query import Query
from vdexserver.search.exact.ranking import best_labels, in_order
from vdexserver.search.exact.short_queries import FIRST_PAGE, first_page
from vdexserver.search.scopes import Scope
from vdexserver.search.tiers import Ranked, Tier


def exact_matches(scopes: Sequence[Scope], query: Query, most: int) -> tuple[list[Ranked], int]:
    """Give the best `most` labels or more that hold every word, and the number of terms that have one."""
    may_be_ready = not query.stemming and most <= FIRST_PAGE
    ready: list[Ranked] = []
    by_shard: dict[int, Matches] = {}
    total = 0
    for number, scope in enumerate(scopes):
        page = first_page(scope.shard, number, query) if may_be_ready and scope.allowed is None else None
        if page:
            ready += page
            total += scope.shard.tables.totals[query.folded, query.stemming]
            continue
        matches = Matches(scope, query)
        if matches.total:
            by_shard[number] = matches
            total += matches.total
    if not ready:
        return best_labels(by_shard, most), total
    ready = in_order(ready)[:most]
    last_tier = ready[-1].tier if len(ready) == most else Tier.RETIRED
    return in_order(ready + best_labels(by_shard, most, last_tier)), total
