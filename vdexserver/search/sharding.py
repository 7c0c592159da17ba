"""Dealing vocabularies out over shards, and getting each shard's tables."""

import logging
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from zlib import crc32

from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.building import Progress, build_tables
from vdexserver.search.cache import cached_tables
from vdexserver.search.exact.stage import prepare_short_queries
from vdexserver.search.shard import Shard
from vdexserver.search.tables import Tables
from vdexserver.search.words.wording import Wordings

log = logging.getLogger(__name__)

ShowProgress = Callable[[str], AbstractContextManager[Progress]]

# Each shard costs every query some time, so small vocabularies share one.
_SHARED_SHARD_CAPTIONS = 12_000


def no_progress(name: str) -> AbstractContextManager[Progress]:
    """Show nothing while a shard is built."""
    return nullcontext(lambda fraction: None)


def shard_groups(vocabularies: Iterable[Vocabulary]) -> list[tuple[Vocabulary, ...]]:
    """Group vocabularies by shard. The operator's come first, apart from the bundled, which never change."""
    ordered = sorted(vocabularies, key=lambda vocabulary: (vocabulary.bundled, vocabulary.id))
    sizes = {vocabulary: _caption_count(vocabulary) for vocabulary in ordered}
    small = {vocabulary: size for vocabulary, size in sizes.items() if size <= _SHARED_SHARD_CAPTIONS // 2}
    # Dealt out by id, so that a new vocabulary changes one shard, unless their number has to double.
    shared_shards = 1 << (sum(small.values()) // _SHARED_SHARD_CAPTIONS).bit_length()
    groups: dict[object, list[Vocabulary]] = defaultdict(list)
    for vocabulary in ordered:
        if vocabulary not in small:
            groups[vocabulary].append(vocabulary)
        elif vocabulary.bundled:
            groups["bundled"].append(vocabulary)
        else:
            groups[crc32(vocabulary.id.encode()) % shared_shards].append(vocabulary)
    return [tuple(group) for group in groups.values()]


def load_shard(
    group: Sequence[Vocabulary], wordings: Wordings, cache_dir: Path, show_progress: ShowProgress
) -> Shard:
    """Load the shard of some vocabularies from the cache, or build it."""
    digests = [wordings.digest, *(vocabulary.digest for vocabulary in group)]
    return Shard(group, cached_tables(cache_dir, digests, lambda: _build(group, wordings, show_progress)))


def _caption_count(vocabulary: Vocabulary) -> int:
    return sum(len(term.captions) or 1 for term in vocabulary.terms.values())


def _build(group: Sequence[Vocabulary], wordings: Wordings, show_progress: ShowProgress) -> Tables:
    name = group[0].id if len(group) == 1 else f"{len(group)} small vocabularies"
    started = time.monotonic()
    with show_progress(name) as progress:
        tables = build_tables(group, wordings, progress)
        shard = Shard(group, tables)
        prepare_short_queries(shard)
    # A shard holds itself through its caches, and `serve` would freeze this one and its tables for good.
    vars(shard).clear()
    log.info("Indexed %s in %.1f s.", name, time.monotonic() - started)
    return tables
