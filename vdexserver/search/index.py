"""Search over all vocabularies of a snapshot."""

import logging
import time
from collections.abc import Callable, Collection, Iterable, Sequence
from collections.abc import Set as AbstractSet
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from operator import itemgetter
from pathlib import Path
from zlib import crc32

from vdexserver.model.term import Term
from vdexserver.model.text import split_words
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.cache import cached_tables
from vdexserver.search.hits import Hit, Match, Results
from vdexserver.search.matching import TYPO_TIER, Matches
from vdexserver.search.query import Query
from vdexserver.search.ranking import Ranked, best_labels, hits_for
from vdexserver.search.rewording import reworded
from vdexserver.search.shard import Shard
from vdexserver.search.short_queries import FIRST_PAGE, first_page, prepare_short_queries
from vdexserver.search.tables import Progress, Tables, build_tables
from vdexserver.search.typos import forgiving_matches

log = logging.getLogger(__name__)

ShowProgress = Callable[[str], AbstractContextManager[Progress]]
_Scope = tuple[Shard, AbstractSet[int] | None]

# Each shard costs every query some time, so small vocabularies share one.
_SHARED_SHARD_CAPTIONS = 12_000
_ORDER = itemgetter(0, 1, 2)


def no_progress(name: str) -> AbstractContextManager[Progress]:
    return nullcontext(lambda fraction: None)


class SearchIndex:
    def __init__(
        self,
        vocabularies: Iterable[Vocabulary],
        cache_dir: Path,
        show_progress: ShowProgress = no_progress,
        previous: "SearchIndex | None" = None,
    ) -> None:
        reusable = {tuple(shard.vocabularies): shard for shard in previous.shards} if previous else {}
        self.shards: list[Shard] = []
        for group in _groups(vocabularies):
            build = partial(_build, group, show_progress)
            digests = (each.digest for each in group)
            self.shards.append(reusable.get(group) or Shard(group, cached_tables(cache_dir, digests, build)))

    def search(
        self,
        text: str,
        vocabularies: Collection[Vocabulary],
        under: Term | None,
        region: str | None,
        languages: Sequence[str],
        typing: bool,
        offset: int,
        limit: int,
    ) -> Results:
        """`under` is a term of one of `vocabularies`; only the terms below it are found."""
        query = Query(text, languages, typing)
        if not query.text:
            return Results([], 0)
        scopes = self._scopes(vocabularies, under)
        if region:
            scopes = [_in_region(each, region) for each in scopes]
        ranked, total = _ranked(scopes, query, offset + limit)
        if not total and not query.stemming:
            query.stemming = True
            ranked, total = _ranked(scopes, query, offset + limit)
        plainer = None if total else reworded(query)
        if plainer:
            ranked, total = _ranked(scopes, plainer, offset + limit)
            # These keep their order, but none is what was asked for, so none scores as if it were.
            ranked = [(TYPO_TIER, place, *each[2:]) for place, each in enumerate(ranked)]
        if not total:
            ranked = sorted(
                (TYPO_TIER, size, number, label)
                for number, (shard, allowed) in enumerate(scopes)
                for size, label in forgiving_matches(shard, query, allowed)
            )
            total = len(ranked)
        shards = [shard for shard, _ in scopes]
        return Results(hits_for(ranked[offset : offset + limit], shards, query), total)

    def propose(
        self, text: str, vocabularies: Collection[Vocabulary], languages: Sequence[str], limit: int
    ) -> list[Hit]:
        """Give the terms whose caption is a word of the text."""
        hits: dict[Term, Hit] = {}
        for word in dict.fromkeys(word for word in split_words(text) if len(word) > 3):
            for hit in self.search(word, vocabularies, None, None, languages, False, 0, 1).hits:
                if hit.term.selectable and hit.score > 80:
                    hits[hit.term] = hit._replace(score=hit.score - 1, match=Match.PARTIAL, evidence=(word,))
        return sorted(hits.values(), key=lambda hit: -hit.score)[:limit]

    def _scopes(self, vocabularies: Collection[Vocabulary], under: Term | None) -> list[_Scope]:
        if not vocabularies:
            return [(shard, None) for shard in self.shards]
        scopes: list[_Scope] = []
        for shard in self.shards:
            wanted = shard.owners_in.keys() & vocabularies
            if wanted and under:
                below = wanted.pop().hierarchy.descendants(under)
                scopes.append((shard, {shard.owner_of[term] for term in below}))
            elif len(wanted) == len(shard.vocabularies):
                scopes.append((shard, None))
            elif wanted:
                scopes.append((shard, set().union(*(shard.owners_in[each] for each in wanted))))
        return scopes


def _in_region(scope: _Scope, region: str) -> _Scope:
    shard, allowed = scope
    if not any(vocabulary.scopes for vocabulary in shard.vocabularies):
        return scope
    inside = shard.owners_in_region(region)
    return shard, inside if allowed is None else inside & allowed


def _ranked(scopes: Iterable[_Scope], query: Query, most: int) -> tuple[list[Ranked], int]:
    """The best labels, `most` or more, and the number of terms that match."""
    may_be_ready = not query.stemming and most <= FIRST_PAGE
    ready: list[Ranked] = []
    found: dict[int, Matches] = {}
    total = 0
    for number, (shard, allowed) in enumerate(scopes):
        if may_be_ready and allowed is None and (page := first_page(shard, number, query)):
            ready += page[0]
            total += page[1]
        elif (matches := Matches(shard, query, allowed)).total:
            found[number] = matches
            total += matches.total
    if not ready:
        return best_labels(found, most), total
    # The sort is stable, so each shard's own order stays.
    ready.sort(key=_ORDER)
    last_tier = ready[most - 1][0] if len(ready) >= most else TYPO_TIER
    return sorted(ready[:most] + best_labels(found, most, last_tier), key=_ORDER), total


def _groups(vocabularies: Iterable[Vocabulary]) -> list[tuple[Vocabulary, ...]]:
    """The operator's come first, and apart from the bundled ones, which never change."""
    sizes = {
        vocabulary: sum(len(term.captions) or 1 for term in vocabulary.terms.values())
        for vocabulary in sorted(vocabularies, key=lambda each: (each.bundled, each.id))
    }
    small = {each for each, size in sizes.items() if size <= _SHARED_SHARD_CAPTIONS // 2}
    # Dealt out by id, so that a new vocabulary changes one shard, unless their number has to double.
    shards = 1 << (sum(sizes[each] for each in small) // _SHARED_SHARD_CAPTIONS).bit_length()
    groups: dict[object, list[Vocabulary]] = {}
    for each in sizes:
        key = each if each not in small else "bundled" if each.bundled else crc32(each.id.encode()) % shards
        groups.setdefault(key, []).append(each)
    return [tuple(group) for group in groups.values()]


def _build(group: Sequence[Vocabulary], show_progress: ShowProgress) -> Tables:
    name = group[0].id if len(group) == 1 else f"{len(group)} small vocabularies"
    started = time.monotonic()
    with show_progress(name) as progress:
        tables = build_tables(group, progress)
        prepare_short_queries(Shard(group, tables))
    log.info("Indexed %s in %.1f s.", name, time.monotonic() - started)
    return tables
