"""One ranked list from the matches of several shards."""

from collections.abc import Mapping

from vdexserver.search.exact.matching import Batch, Matches
from vdexserver.search.tiers import Ranked, Tier


def best_labels(by_shard: Mapping[int, Matches], most: int, last_tier: Tier = Tier.RETIRED) -> list[Ranked]:
    """Go down the tiers of all shards together, until there are `most` labels or more."""
    streams = {number: matches.batches() for number, matches in by_shard.items()}
    heads = {number: next(stream) for number, stream in streams.items()}
    ranked: list[Ranked] = []
    while heads and len(ranked) < most:
        tier = min([tier for tier, _ in heads.values()])
        if tier > last_tier:
            break
        due = [number for number, (its_tier, _) in heads.items() if its_tier is tier]
        room = most - len(ranked)
        taken: list[Ranked] = []
        for number in due:
            taken += _take(by_shard[number], number, heads.pop(number), room)
        ranked += in_order(taken)
        if len(ranked) < most:
            heads |= {number: head for number in due if (head := next(streams[number], None))}
    return ranked


def in_order(ranked: list[Ranked]) -> list[Ranked]:
    """Sort by tier, size and shard. Each shard's own order stays, which in an exact tier is not by label."""
    return sorted(ranked, key=lambda place: (place.tier, place.size, place.shard))


def _take(matches: Matches, number: int, batch: Batch, most: int) -> list[Ranked]:
    tier, shard, labels = batch[0], matches.shard, matches.take(batch, most)
    if tier <= Tier.PUNCTUATION:
        return [Ranked(tier, shard.tables.owners[label] in shard.retired, number, label) for label in labels]
    return [Ranked(tier, len(shard.tables.keys[label]), number, label) for label in labels]
