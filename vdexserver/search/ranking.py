"""One ranked page from the matches of several shards."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from vdexserver.search.hits import Hit as Hit
from vdexserver.search.hits import Match
from vdexserver.search.matching import FIRST_WORD_TIER, LAST_EXACT_TIER, TYPO_TIER, Matches
from vdexserver.search.query import Query
from vdexserver.search.shard import Shard

Ranked = tuple[int, int, int, int]  # tier, a size that orders the tier, the shard's number, label


# A NamedTuple's own constructor runs in Python, and costs more than the rest of a hit.
_as_hit = partial(tuple.__new__, Hit)


def best_labels(found: Mapping[int, Matches], most: int, last_tier: int = TYPO_TIER) -> list[Ranked]:
    """`found` is by shard number. Goes down the tiers in all together, and stops when there are enough."""
    streams = {number: matches.tiers() for number, matches in found.items()}
    heads = {number: next(stream) for number, stream in streams.items()}
    ranked: list[Ranked] = []
    while heads and (tier := min([head[0] for head in heads.values()])) <= last_tier:
        due = [number for number, head in heads.items() if head[0] == tier]
        batch: list[Ranked] = []
        for number in due:
            keys, labels = (
                found[number].shard.tables.keys,
                found[number].take(heads[number][1], most - len(ranked)),
            )
            if tier < FIRST_WORD_TIER:
                ranked += [(tier, 0, number, label) for label in labels]
                if len(ranked) >= most:
                    return ranked
            else:
                batch += [(tier, len(keys[label]), number, label) for label in labels]
        ranked += sorted(batch)
        if len(ranked) >= most or tier == last_tier:
            break
        for number in due:
            if head := next(streams[number], None):
                heads[number] = head
            else:
                del heads[number]
    return ranked


def hits_for(ranked: Iterable[Ranked], shards: Sequence[Shard], query: Query) -> list[Hit]:
    wanted = [shard.language_for(query.languages) for shard in shards]
    hits = []
    for tier, size, number, label in ranked:
        shard = shards[number]
        tables = shard.tables
        vocabulary, term = shard.terms[tables.owners[label]]
        # A text that several languages share is said to be in the wanted one, else the default one.
        bits = tables.language_bits[label]
        language: str | None
        if wanted[number] and bits & shard.bits[wanted[number]]:
            language = wanted[number]
        elif bits & 1:
            language = vocabulary.default_language
        else:
            language = tables.languages[(bits & -bits).bit_length() - 1] if bits else None
        score = 100.0 if tier <= LAST_EXACT_TIER else (10_500 - 500 * tier - min(size, 499)) / 100
        hits.append(_as_hit((vocabulary, term, score, tables.texts[label], language, Match.CAPTION, ())))
    return hits
