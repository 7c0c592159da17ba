"""Work done while indexing, for the short queries that match most of an index."""

from collections import Counter
from itertools import repeat

from vdexserver.search.exact.query import Query
from vdexserver.search.exact.ranking import Matches
from vdexserver.search.scopes import Scope
from vdexserver.search.shard import Shard
from vdexserver.search.tables import numbers
from vdexserver.search.tiers import Ranked, Tier

FIRST_PAGE = 20

_LONGEST_PREFIX = 4
# For a prefix that so many labels have, counting and ranking the terms would be most of the work.
_COMMON_PREFIX_LABELS = 100
_TIERS = {tier.value: tier for tier in Tier}


def prepare_short_queries(shard: Shard) -> None:
    """Put the totals and first pages of the common prefixes in the shard's tables."""
    tables, scope = shard.tables, Scope(shard)
    for prefix in _common_prefixes(shard):
        matches = Matches(scope, Query(prefix, typing=True))
        tables.totals[prefix] = matches.total
        for language in tables.languages:
            page = tables.first_pages[language, prefix] = numbers()
            for tier, size, _, label in matches.best(language, 0, FIRST_PAGE):
                page.extend((tier, int(size), label))


def first_page(shard: Shard, language: str, number: int, query: Query) -> list[Ranked] | None:
    """Give the best FIRST_PAGE labels, if the query is a common prefix that is being typed."""
    page = shard.tables.first_pages.get((language, query.folded))
    if not page:
        return None
    tiers, sizes, labels = page[0::3], page[1::3], page[2::3]
    # Exact matches are ranked by their case and accents, and the page was made without either.
    if query.text != query.folded and tiers[0] <= Tier.PUNCTUATION:
        return None
    return list(map(Ranked, map(_TIERS.__getitem__, tiers), sizes, repeat(number), labels))


def _common_prefixes(shard: Shard) -> list[str]:
    holders: Counter[str] = Counter()
    for word in shard.tables.words:
        count = len(shard.with_word(word))
        for length in range(1, min(len(word), _LONGEST_PREFIX) + 1):
            holders[word[:length]] += count
    return [prefix for prefix, count in holders.items() if count > _COMMON_PREFIX_LABELS or len(prefix) == 1]
