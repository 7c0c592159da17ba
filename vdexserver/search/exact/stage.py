"""The first stage, over all the shards of a search.

A short query matches most of an index. Its first page is therefore worked out while indexing.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from collections.abc import Set as AbstractSet

from vdexserver.search.exact.query import Query
from vdexserver.search.exact.ranking import Matches
from vdexserver.search.scopes import Scope
from vdexserver.search.shard import Shard
from vdexserver.search.tables import numbers
from vdexserver.search.tiers import Ranked, Tier, in_order

FIRST_PAGE = 20
LONGEST_PREFIX = 4

# For a prefix that so many labels have, counting and ranking the terms would be most of the work.
_COMMON_PREFIX_LABELS = 100
_TIERS = {tier.value: tier for tier in Tier}


def exact_matches(
    scopes: Sequence[Scope], query: Query, most: int, besides: Mapping[Shard, AbstractSet[int]]
) -> tuple[list[Ranked], int]:
    """Rank the terms with a label that holds every word, and count them.

    Each shard gives its best `most`, and all that it has of the terms in `besides`.
    """
    ranked: list[Ranked] = []
    total = 0
    may_be_prepared = not query.stemming and most <= FIRST_PAGE
    for number, scope in enumerate(scopes):
        shard = scope.shard
        language, extra = shard.language_for(query.languages), besides.get(shard, frozenset())
        is_whole_shard = scope.allowed is None and not extra
        if may_be_prepared and is_whole_shard and (page := _first_page(shard, language, number, query)):
            ranked += page
            total += shard.tables.totals[query.folded]
        elif (matches := Matches(scope, query)).total:
            ranked += matches.best(language, number, most, extra)
            total += matches.total
    return in_order(ranked), total


def prepare_short_queries(shard: Shard) -> None:
    """Put the totals and first pages of the common prefixes in the shard's tables."""
    tables, scope = shard.tables, Scope(shard)
    for prefix in _common_prefixes(shard):
        matches = Matches(scope, Query(prefix, typing=True))
        tables.totals[prefix] = matches.total
        for language in tables.languages:
            page = tables.first_pages[language, prefix] = numbers()
            for tier, size, _, label in matches.best(language, shard_number=0, most=FIRST_PAGE):
                page.extend((tier, int(size), label))


def _first_page(shard: Shard, language: str, shard_number: int, query: Query) -> list[Ranked] | None:
    """Give the best FIRST_PAGE labels, if the query is a common prefix."""
    page = shard.tables.first_pages.get((language, query.folded))
    if not page:
        return None
    tiers, sizes, labels = page[0::3], page[1::3], page[2::3]
    # Exact matches are ranked by their case and accents, and the page was made without either.
    if query.text != query.folded and tiers[0] <= Tier.PUNCTUATION:
        return None
    rows = zip(tiers, sizes, labels, strict=True)
    return [Ranked(_TIERS[tier], size, shard_number, label) for tier, size, label in rows]


def _common_prefixes(shard: Shard) -> list[str]:
    holders: Counter[str] = Counter()
    for word in shard.tables.words:
        count = len(shard.with_word(word))
        for length in range(1, min(len(word), LONGEST_PREFIX) + 1):
            holders[word[:length]] += count
    return [prefix for prefix, count in holders.items() if count > _COMMON_PREFIX_LABELS or len(prefix) == 1]
