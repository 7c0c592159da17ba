"""Choosing a few different terms from all that a text touches."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from heapq import heapify, heappop, heappush, nlargest

from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.labels import Owner
from vdexserver.search.scored.clues import Clue
from vdexserver.search.scored.scoring import Candidate
from vdexserver.search.shard import Shard
from vdexserver.search.words.wording import WordRole

# How much of a label a text must cover. A long text has half of very many labels by chance.
_COVERED_BY_TITLE = 0.45
_COVERED_BY_TEXT = 0.65
_MOST_CLUES_IN_TITLE = 16
_FULLY_COVERED = 0.95

# Factors for a label that the text spells out, and for one that only a topic and its place in the tree bring.
_SPELLED_OUT = 1.5
_INFERRED = 0.6
# Each term that a clue has brought leaves it this much of its worth.
_USED_CLUE = 0.75
_MOST_TERMS_A_CLUE = 3
# A proposal is noise if it scores less than this, or less than this share of its vocabulary's best.
_WEAKEST_SCORE = 2
_WEAKEST_SHARE = 0.25
_CANDIDATES_A_PROPOSAL = 20
_FEWEST_CANDIDATES = 200


def least_covered(clues: Sequence[Clue]) -> float:
    """Give the share of a label that a text with these clues must cover, for its term to be proposed."""
    return _COVERED_BY_TITLE if len(clues) <= _MOST_CLUES_IN_TITLE else _COVERED_BY_TEXT


class Chooser:
    """Chooses the proposals for one text."""

    def __init__(self, clues: Sequence[Clue], shards: Sequence[Shard]) -> None:
        self._shards = shards
        self._clues = clues
        self._words = frozenset(place for place, clue in enumerate(clues) if clue.role is WordRole.WORD)

    def choose(self, candidates: Iterable[Candidate], limit: int) -> list[Candidate]:
        """Choose the best terms, so that no word brings many, and none comes before a more specific one."""
        offered = [self._weighed(one) for one in candidates if self._owner(one).term.selectable]
        most = max(limit * _CANDIDATES_A_PROPOSAL, _FEWEST_CANDIDATES)
        strongest = nlargest(most, offered, key=lambda one: (one.score, -one.shard, -one.label))
        floors: dict[Vocabulary, float] = {}
        chosen = []
        for candidate in self._varied(strongest):
            own_floor = max(_WEAKEST_SCORE, _WEAKEST_SHARE * candidate.score)
            if candidate.score >= floors.setdefault(self._owner(candidate).vocabulary, own_floor):
                chosen.append(candidate)
        return _specific_first(chosen, self._shards)[:limit]

    def _owner(self, candidate: Candidate) -> Owner:
        return self._shards[candidate.shard].owners[candidate.owner]

    def _is_spelled_out(self, candidate: Candidate) -> bool:
        """Tell whether the text has all of a label of several words."""
        return candidate.covered >= _FULLY_COVERED and len(candidate.own & self._words) > 1

    def _weighed(self, candidate: Candidate) -> Candidate:
        if self._is_spelled_out(candidate):
            return candidate._replace(score=candidate.score * _SPELLED_OUT)
        if candidate.own.isdisjoint(self._words) and len(candidate.clues) > len(candidate.own):
            return candidate._replace(score=candidate.score * _INFERRED)
        return candidate

    def _varied(self, candidates: list[Candidate]) -> Iterator[Candidate]:
        """Give the best candidate again and again, each scored less for the clues that others have used."""
        uses: Counter[int] = Counter()
        given: list[Candidate] = []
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
            if not any(self._is_copy(candidate, one) or self._borrows(candidate, one) for one in given):
                uses.update(candidate.own)
                given.append(candidate)
                yield candidate._replace(score=score)

    def _is_copy(self, candidate: Candidate, earlier: Candidate) -> bool:
        """Tell whether a term repeats a label of its vocabulary, or is a poor guess beside a sure one.

        Beside "historia", the same word does not bring "historia de la danza", and a lone "damage" does not
        bring "brain damage".
        """
        if self._owner(candidate).vocabulary is not self._owner(earlier).vocabulary:
            return False
        keys = self._shards[candidate.shard].tables.keys
        if keys[candidate.label] == keys[earlier.label]:
            return True
        if not candidate.covered < _FULLY_COVERED <= earlier.covered:
            return False
        is_thin = len(candidate.clues) == 1 and candidate.covered < _COVERED_BY_TEXT
        return is_thin or candidate.own <= earlier.own

    def _borrows(self, candidate: Candidate, earlier: Candidate) -> bool:
        """Tell whether a term only has words that the text uses for an earlier one: "acid" of "acid rain"."""
        words, theirs = candidate.own & self._words, earlier.own & self._words
        if not (words and words < theirs and self._is_spelled_out(earlier)):
            return False
        times = min(len(self._clues[place].positions) for place in theirs)
        return all(len(self._clues[place].positions) == times for place in words)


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
