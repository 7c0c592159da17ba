"""Choosing a few different terms from all that a text touches."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from heapq import heapify, heappop, heappush, nlargest

from vdexserver.search.scored.scoring import Candidate
from vdexserver.search.shard import Shard

# A text must cover this much of a label. "Historia" alone does not bring "historia de la danza".
LEAST_COVERED = 0.3

# Each term that a clue has brought leaves it this much of its worth.
_USED_CLUE = 0.75
_MOST_TERMS_A_CLUE = 3
# A proposal that scores less than this share of the best one is noise.
_WEAKEST_SHARE = 0.25
_WEAKEST_SCORE = 1.5
_WEIGHED_A_PROPOSAL = 20


def choose(candidates: Iterable[Candidate], shards: Sequence[Shard], limit: int) -> list[Candidate]:
    """Choose the best terms, so that no word brings many, and none comes before a more specific one."""
    offered = [one for one in candidates if shards[one.shard].owners[one.owner].term.selectable]
    strongest = nlargest(max(limit, 10) * _WEIGHED_A_PROPOSAL, offered, key=_merit)
    chosen = list(_varied(_specific_first(strongest, shards), shards))
    floor = max(_WEAKEST_SCORE, _WEAKEST_SHARE * chosen[0].score) if chosen else 0
    return [candidate for candidate in chosen if candidate.score >= floor][:limit]


def _merit(candidate: Candidate) -> tuple[float, int, int]:
    return candidate.score, -candidate.shard, -candidate.label


def _specific_first(candidates: list[Candidate], shards: Sequence[Shard]) -> list[Candidate]:
    """Swap the scores of an ancestor and a weaker term below it that the text names in full."""
    by_term = {(candidate.shard, candidate.owner): candidate for candidate in candidates}
    for candidate in candidates:
        if candidate.covered < 0.95:
            continue
        key = (candidate.shard, candidate.owner)
        for owner in shards[candidate.shard].ancestors(candidate.owner):
            below, above = by_term[key], by_term.get((candidate.shard, owner))
            if above and above.score >= below.score and not below.own < above.own:
                by_term[key] = below._replace(score=above.score * 1.01)
                by_term[candidate.shard, owner] = above._replace(score=below.score)
    return list(by_term.values())


def _varied(candidates: list[Candidate], shards: Sequence[Shard]) -> Iterator[Candidate]:
    """Give the best candidate again and again, each scored less for the clues that others have used."""
    uses: Counter[int] = Counter()
    captions: set[tuple[object, str]] = set()
    waiting = [(-candidate.score, number, 0) for number, candidate in enumerate(candidates)]
    heapify(waiting)
    while waiting:
        _, number, counted = heappop(waiting)
        candidate = candidates[number]
        shard = shards[candidate.shard]
        caption = (shard.owners[candidate.owner].vocabulary, shard.tables.keys[candidate.label])
        used = min(uses[clue] for clue in candidate.own)
        score = candidate.score * _USED_CLUE**used
        if used >= _MOST_TERMS_A_CLUE or caption in captions:
            continue
        if used > counted:
            heappush(waiting, (-score, number, used))
            continue
        uses.update(candidate.own)
        captions.add(caption)
        yield candidate._replace(score=score)
