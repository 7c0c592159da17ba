"""The first stage, over all the shards of a search."""

from collections.abc import Sequence

from vdexserver.search.exact.query import Query
from vdexserver.search.exact.ranking import Matches, in_order
from vdexserver.search.exact.short_queries import FIRST_PAGE, first_page
from vdexserver.search.scopes import Scope
from vdexserver.search.tiers import Ranked, Tier


def exact_matches(scopes: Sequence[Scope], query: Query, most: int) -> tuple[list[Ranked], int]:
    """Give the best `most` labels that hold every word, and the number of terms that have one."""
    ranked: list[Ranked] = []
    total, last_tier = 0, Tier.RETIRED
    for number, scope in enumerate(scopes):
        best, count = _best_in(scope, number, query, most, last_tier)
        total += count
        ranked += best
        if best and len(ranked) >= most:
            ranked = in_order(ranked)[:most]
            last_tier = ranked[-1].tier
    return in_order(ranked), total


def _best_in(scope: Scope, number: int, query: Query, most: int, last_tier: Tier) -> tuple[list[Ranked], int]:
    language = scope.shard.language_for(query.languages)
    if not query.stemming and most <= FIRST_PAGE and scope.allowed is None:
        page = first_page(scope.shard, language, number, query)
        if page:
            return page, scope.shard.tables.totals[query.folded]
    matches = Matches(scope, query)
    return matches.best(language, number, most, last_tier) if matches.total else [], matches.total
