"""Choosing a few different terms from all that a text touches."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from heapq import heapify, heappop, heappush, nlargest

from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.scored.clues import Clue
from vdexserver.search.scored.scoring import Candidate
from vdexserver.search.shard import Shard

# How much of a label a text must cover. A long text has half of very many labels by chance.
_COVERED_BY_TITLE = 0.45
_COVERED_BY_TEXT = 0.65
_MOST_CLUES_IN_TITLE = 16
_FULLY_COVERED = 0.95

# Each term that a clue has brought leaves it this much of its worth.
_USED_CLUE = 0.75
_MOST_TERMS_A_CLUE = 3
# A proposal is noise if it scores less than this, or less than this share of its vocabulary's best.
_WEAKEST_SCORE = 2
_WEAKEST_SHARE = 0.3
_CANDIDATES_A_PROPOSAL = 20
_FEWEST_CANDIDATES = 200


def least_covered(clues: Sequence[Clue]) -> float:
    """Give the share of a label that a text with these clues must cover, for its term to be proposed."""
    return _COVERED_BY_TITLE if len(clues) <= _MOST_CLUES_IN_TITLE else _COVERED_BY_TEXT


def choose(candidates: Iterable[Candidate], shards: Sequence[Shard], limit: int) -> list[Candidate]:
    """Choose the best terms, so that no word brings many, and none comes before a more specific one."""
    offered = [one for one in candidates if shards[one.shard].owners[one.owner].term.selectable]
    most = max(limit * _CANDIDATES_A_PROPOSAL, _FEWEST_CANDIDATES)
    strongest = nlargest(most, offered, key=lambda one: (one.score, -one.shard, -one.label))
    floors: dict[Vocabulary, float] = {}
    chosen = []
    for candidate in _varied(strongest, shards):
        vocabulary = shards[candidate.shard].owners[candidate.owner].vocabulary
        floor = floors.setdefault(vocabulary, max(_WEAKEST_SCORE, _WEAKEST_SHARE * candidate.score))
        if candidate.score >= floor:
            chosen.append(candidate)
    return _specific_first(chosen, shards)[:limit]


def _varied(candidates: list[Candidate], shards: Sequence[Shard]) -> Iterator[Candidate]:
    """Give the best candidate again and again, each scored less for the clues that others have used."""
    uses: Counter[int] = Counter()
    given: dict[Vocabulary, list[Candidate]] = defaultdict(list)
    waiting = [(-candidate.score, number, 0) for number, candidate in enumerate(candidates)]
    heapify(waiting)
    while waiting:
        _, number, counted = heappop(waiting)
        candidate = candidates[number]
        used = min(uses[clue] for clue in candidate.own)
        if used >= _MOST_TERMS_A_CLUE:
            continue
        score = candidate.score * _USED_CLUE**used
        if used > counted:
            heappush(waiting, (-score, number, used))
            continue
        shard = shards[candidate.shard]
        earlier = given[shard.owners[candidate.owner].vocabulary]
        if not any(_adds_nothing(candidate, other, shard) for other in earlier):
            uses.update(candidate.own)
            earlier.append(candidate)
            yield candidate._replace(score=score)


def _adds_nothing(candidate: Candidate, earlier: Candidate, shard: Shard) -> bool:
    """Tell whether a term repeats an earlier one's label, or is a poor guess beside a sure one.

    Beside "historia", the same word does not bring "historia de la danza", and a lone "damage" does not
    bring "brain damage".
    """
    if shard.tables.keys[candidate.label] == shard.tables.keys[earlier.label]:
        return True
    if not candidate.covered < _FULLY_COVERED <= earlier.covered:
        return False
    return candidate.own <= earlier.own or (
        len(candidate.clues) == 1 and candidate.covered < _COVERED_BY_TEXT
    )


def _specific_first(ranked: list[Candidate], shards: Sequence[Shard]) -> list[Candidate]:
    """Move each term up to just before its ancestors, if the text says more of it than of them."""
    ordered: list[Candidate] = []
    for candidate in ranked:
        ancestors = shards[candidate.shard].ancestors(candidate.owner)
        outdone = (
            place
            for place, other in enumerate(ordered)
            if other.shard == candidate.shard and other.owner in ancestors and not candidate.own <= other.own
        )
        place = next(outdone, None) if candidate.covered >= _COVERED_BY_TEXT else None
        if place is None:
            ordered.append(candidate)
        else:
            ordered.insert(place, candidate._replace(score=ordered[place].score))
    return ordered
