"""Search over all vocabularies of a snapshot."""

import heapq
import logging
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from collections.abc import Set as AbstractSet
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.cache import cached_tables
from vdexserver.search.matching import Matches, Query, Ranked, Tier
from vdexserver.search.shard import Shard
from vdexserver.search.tables import Progress, Tables, build_tables
from vdexserver.search.typos import forgiving_matches

log = logging.getLogger(__name__)

ShowProgress = Callable[[str], AbstractContextManager[Progress]]

# Each shard costs every query some time, so small vocabularies share one.
_SHARED_SHARD_CAPTIONS = 12_000
# For a prefix that so many captions have, counting the terms would be most of the work.
_COMMON_PREFIX_LABELS = 100


def no_progress(name: str) -> AbstractContextManager[Progress]:
    return nullcontext(lambda fraction: None)


class Hit(NamedTuple):
    vocabulary: Vocabulary
    term: Term
    score: float  # 100 for an exact match, and less down the list
    matched: str
    matched_language: str | None  # None for an identifier


class Results(NamedTuple):
    hits: list[Hit]
    total: int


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
        languages: Sequence[str],
        typing: bool,
        offset: int,
        limit: int,
    ) -> Results:
        """`under` is a term of one of `vocabularies`; only the terms below it are found."""
        query = Query(text, languages, typing)
        if not query.text:
            return Results([], 0)
        scopes = list(self._scopes(vocabularies, under))
        total = 0
        found: list[tuple[Shard, Iterable[Ranked]]] = []
        for shard, allowed in scopes:
            matches = Matches(shard, query, allowed)
            if count := matches.total():
                total += count
                found.append((shard, matches.ranked()))
        if not total:
            forgiven = [(shard, forgiving_matches(shard, query, allowed)) for shard, allowed in scopes]
            total = sum(len(ranked) for _, ranked in forgiven)
            found += forgiven
        streams = [_numbered(number, ranked) for number, (_, ranked) in enumerate(found)]
        page = islice(heapq.merge(*streams), min(offset, total), min(offset + limit, total))
        hits = [_hit(found[number][0], query, tier, size, label) for tier, size, number, label in page]
        return Results(hits, total)

    def _scopes(
        self, vocabularies: Collection[Vocabulary], under: Term | None
    ) -> Iterator[tuple[Shard, AbstractSet[int] | None]]:
        for shard in self.shards:
            wanted = {each for each in vocabularies if each in shard.owners_in}
            if under:
                if under in shard.owner_of:
                    below = shard.terms[shard.owner_of[under]][0].hierarchy.descendants(under)
                    yield shard, {shard.owner_of[term] for term in below}
            elif not vocabularies or len(wanted) == len(shard.vocabularies):
                yield shard, None
            elif wanted:
                yield shard, set().union(*(shard.owners_in[each] for each in wanted))


def _numbered(number: int, ranked: Iterable[Ranked]) -> Iterator[tuple[int, int, int, int]]:
    return ((tier, size, number, label) for tier, size, label in ranked)


def _hit(shard: Shard, query: Query, tier: int, size: int, label: int) -> Hit:
    tables = shard.tables
    vocabulary, term = shard.terms[tables.owners[label]]
    language = None
    if bits := tables.language_bits[label] & ~1:
        language = vocabulary.language_for(query.languages)
        if not bits & shard.bits.get(language, 0):
            language = tables.languages[(bits & -bits).bit_length() - 1]
    score = 100.0 if tier <= Tier.EXACT_ELSEWHERE else (10_500 - 500 * tier - min(size, 499)) / 100
    return Hit(vocabulary, term, score, tables.texts[label], language)


def _groups(vocabularies: Iterable[Vocabulary]) -> list[tuple[Vocabulary, ...]]:
    """The operator's come first, and apart from the bundled ones, which never change."""
    groups: list[list[Vocabulary]] = []
    room: dict[bool, tuple[list[Vocabulary], int]] = {}
    for vocabulary in sorted(vocabularies, key=lambda each: (each.bundled, each.id)):
        size = sum(len(term.captions) or 1 for term in vocabulary.terms.values())
        group, left = room.get(vocabulary.bundled, ([], -1))
        if size > _SHARED_SHARD_CAPTIONS // 2:
            groups.append([vocabulary])
            continue
        if size > left:
            group, left = [], _SHARED_SHARD_CAPTIONS
            groups.append(group)
        group.append(vocabulary)
        room[vocabulary.bundled] = group, left - size
    return [tuple(group) for group in groups]


def _build(group: Sequence[Vocabulary], show_progress: ShowProgress) -> Tables:
    name = group[0].id if len(group) == 1 else f"{len(group)} small vocabularies"
    started = time.monotonic()
    with show_progress(name) as progress:
        tables = build_tables(group, progress)
        shard = Shard(group, tables)
        prefixes: Counter[str] = Counter()
        for word in tables.words:
            prefixes.update(
                dict.fromkeys({word[:1], word[:2], word[:3], word[:4]}, len(shard.with_word(word)))
            )
        common = (prefix for prefix, labels in prefixes.items() if labels > _COMMON_PREFIX_LABELS)
        tables.totals = {prefix: Matches(shard, Query(prefix)).total() for prefix in common}
    log.info("Indexed %s in %.1f s.", name, time.monotonic() - started)
    return tables
