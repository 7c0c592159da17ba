"""Forgiving a typo, for when nothing else matches."""

from collections.abc import Set as AbstractSet

from rapidfuzz import process
from rapidfuzz.distance import OSA

from vdexserver.search.query import Query
from vdexserver.search.shard import Shard

# Each word costs a pass over the word list, so a long text gets only the pass over whole captions.
_MOST_WORDS = 8


def forgiving_matches(shard: Shard, query: Query, allowed: AbstractSet[int] | None) -> list[tuple[int, int]]:
    """The best label of each term, led by a size to rank by: fewest slips first, then fewest other words."""
    tables = shard.tables
    slips = _by_word(shard, query) if len(query.words) <= _MOST_WORDS else {}
    if _allowed_slips(query.key.strip()):
        # This finds a space too few or too many, and a slip in a short word.
        near = process.extract(query.key, tables.keys, scorer=OSA.distance, score_cutoff=1, limit=None)
        slips |= {label: 1 for _, _, label in near if tables.language_bits[label]}
    bit = shard.bits[shard.language_for(query.languages)]

    def size(label: int) -> int:
        key = tables.keys[label]
        distance = min(OSA.distance(key, query.key, score_cutoff=3), 3)
        other_words = min(abs(key.count(" ") - query.key.count(" ")), 9) if distance > 1 else 0
        return slips[label] * 100 + other_words * 10 + distance * 2 + (not tables.language_bits[label] & bit)

    best: dict[int, tuple[int, int]] = {}
    candidates = (label for label in slips if allowed is None or tables.owners[label] in allowed)
    for ranked in sorted((size(label), label) for label in candidates):
        best.setdefault(tables.owners[ranked[1]], ranked)
    return list(best.values())


def _allowed_slips(word: str) -> int:
    # One digit makes another number, not a slip.
    if len(word) < 4 or not any(map(str.isalpha, word)):
        return 0
    return 1 if len(word) < 8 else 2


def _by_word(shard: Shard, query: Query) -> dict[int, int]:
    """The captions that hold something near every word, with the number of slips."""
    found: dict[int, int] | None = None
    for word in sorted(set(query.words), key=lambda each: (-len(each), each)):
        most = _allowed_slips(word)
        near = [
            (distance, other)
            for length in (range(len(word) - most, len(word) + most + 1) if most else ())
            for other, distance, _ in process.extract(
                word,
                shard.words_by_length.get(length, ()),
                scorer=OSA.distance,
                score_cutoff=most,
                limit=None,
            )
        ]
        slips: dict[int, int] = {}
        for distance, other in sorted(near, reverse=True):
            slips.update(dict.fromkeys(shard.with_word(other), int(distance)))
        right = shard.with_prefix(word) if word == query.words[-1] else shard.with_word(word)
        slips.update(dict.fromkeys((*right, *shard.with_other_form(word, query)), 0))
        found = slips if found is None else {n: count + slips[n] for n, count in found.items() if n in slips}
        if not found:
            break
    return found or {}
