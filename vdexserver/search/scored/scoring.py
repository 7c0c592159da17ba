"""Weighing the terms of a shard by the clues that they, their descriptions and their ancestors have."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from math import log
from typing import NamedTuple

from vdexserver.search.hits import Match
from vdexserver.search.labels import Kind
from vdexserver.search.scopes import Scope
from vdexserver.search.scored.clues import IMPLIED, Clue
from vdexserver.search.scored.postings import Postings
from vdexserver.search.scored.readings import Reading
from vdexserver.search.words.wording import WordRole

_WEIGHTS = {
    WordRole.WORD: 1.0,
    WordRole.AREA: 0.8,
    WordRole.SUBJECT: 0.3,
    WordRole.STAGE: 0.2,
    WordRole.YEAR: 0.2,
    WordRole.NUMBER: 0.3,
    WordRole.FILLER: 0.2,
}
# A term in the stage and the year that were asked for has its score multiplied.
_PLACE_FACTORS = {WordRole.STAGE: 2.5, WordRole.YEAR: 1.5}
# A term needs a clue of one of these roles in its own texts, unless it has every clue.
_TELLING = (WordRole.WORD, WordRole.AREA, WordRole.SUBJECT, WordRole.STAGE)

# What is left of a label's score when the clues cover hardly any of it.
_UNCOVERED = 0.35
# What a clue counts for outside the term's best label.
_IN_ANCESTOR = 0.5
_IN_DESCRIPTION = 0.3
_IMPLIED_ELSEWHERE = 0.5  # besides, since an ancestor is usually the area of the very word that was typed
# Factors for a term that only repeats the clues of an ancestor, has them in a synonym, or is regional.
_REPEATING = 0.8
_SYNONYM = 0.97
_REGIONAL = 0.9
# The words of a label belong together in a text only if they stand within about this many words.
_NEAR = 8
_MOST_PASSAGES_A_WORD = 2000
_LONGEST_HEADING = 120
_NUMBERED = re.compile(r"\d+(\.\d+)*[.)] ")


class Candidate(NamedTuple):
    """A term that has some of the clues. Clues are known by their place in the list."""

    score: float
    shard: int
    owner: int
    label: int  # the best one, or an identifier where a description is better
    match: Match
    covered: float  # the share of that label that the clues cover
    own: frozenset[int]  # the clues in that label or description
    clues: frozenset[int]  # those, and the ones in its other texts and its ancestors
    lacking: frozenset[int]  # the typed clues that it has not, or only has a relative of


class _Trace(NamedTuple):
    """A clue in a passage."""

    score: float
    share: float
    is_same: bool


class _PassageFit(NamedTuple):
    """How well the clues fit one passage."""

    score: float
    covered: float
    clues: frozenset[int]


_Traces = Mapping[int, _Trace]


class Scorer:
    """Scores the terms of one shard."""

    def __init__(self, number: int, scope: Scope, postings: Postings, clues: Sequence[Clue]) -> None:
        self._number = number
        self._shard, self._allowed = scope
        self._clues = clues
        self._typed = frozenset(place for place, clue in enumerate(clues) if clue.role not in IMPLIED)
        self._telling = frozenset(place for place, clue in enumerate(clues) if clue.role in _TELLING)
        self._by_passage = self._look_up(postings)
        self._windows: dict[int, set[int]] = {}
        self._in_labels: dict[int, _Traces] = {}
        self._in_descriptions: dict[int, _Traces] = {}

    def candidates(self, least_covered: float = 0) -> Iterator[Candidate]:
        """Give the terms that have a telling clue or all clues, in a label that is covered so far or more."""
        if not self._telling:
            return
        for owner, (fit, label) in self._best_fits(least_covered).items():
            if self._allowed is None or owner in self._allowed:
                candidate = self._candidate(owner, fit, label)
                if not candidate.lacking or not fit.clues.isdisjoint(self._telling):
                    yield candidate

    def _look_up(self, postings: Postings) -> dict[int, dict[int, _Trace]]:
        """Find each clue's best reading in each passage."""
        look_ups = []
        for place, clue in enumerate(self._clues):
            look_ups += [(place, one, postings.of(one.language, one.phrase)) for one in clue.readings]
        by_passage: dict[int, dict[int, _Trace]] = defaultdict(dict)
        for place, reading, held in sorted(look_ups, key=lambda look_up: len(look_up[-1])):
            clue = self._clues[place]
            weight = _WEIGHTS[clue.role] * (1 + log(len(clue.positions))) * reading.trust
            for passage in _worth_weighing(held, by_passage):
                if clue.role is WordRole.YEAR and not self._may_name_year(passage, reading):
                    continue
                traces, posting = by_passage[passage], held[passage]
                trace = _Trace(posting.score * weight, posting.share * min(reading.trust, 1), reading.is_same)
                if place not in traces or traces[place] < trace:
                    traces[place] = trace
        return by_passage

    def _may_name_year(self, passage: int, reading: Reading) -> bool:
        """Tell whether a passage can name a school year. A number in a sentence or before a title is none."""
        tables = self._shard.tables
        is_bare_number = all(map(str.isdigit, reading.phrase))
        if passage >= tables.first_description:
            return not is_bare_number
        text = tables.texts[self._shard.labels_of(passage)[0]]
        return len(text) <= _LONGEST_HEADING and not (is_bare_number and _NUMBERED.match(text))

    def _best_fits(self, least_covered: float) -> dict[int, tuple[_PassageFit, int]]:
        """Give each term's best passage and its label, and note which clues each term has."""
        tables = self._shard.tables
        best: dict[int, tuple[_PassageFit, int]] = {}
        for passage, traces in self._by_passage.items():
            is_label = passage < tables.first_description
            fit = self._fit(traces, is_label)
            noted = self._in_labels if is_label else self._in_descriptions
            for label in self._shard.labels_of(passage):
                owner = tables.owners[label]
                noted[owner] = {**noted[owner], **traces} if owner in noted else traces
                if fit.covered >= least_covered and (owner not in best or best[owner][0].score < fit.score):
                    best[owner] = (fit, label)
        return best

    def _fit(self, traces: _Traces, is_label: bool) -> _PassageFit:
        together = self._together(traces) if len(traces) > 1 else traces
        score = covered = 0.0
        implied = _Trace(score=0, share=0, is_same=True)
        for place, trace in together.items():
            if place in self._typed:
                score += trace.score
                covered += trace.share
            else:
                implied = max(implied, trace)
        # An implied clue may be the very word that was typed, so it counts for the rest of the label only.
        rest = max(1 - covered, 0)
        score += implied.score * rest
        covered = 1 - rest + implied.share * rest
        factor = _UNCOVERED + (1 - _UNCOVERED) * covered if is_label else _IN_DESCRIPTION
        return _PassageFit(score * factor, covered, frozenset(together))

    def _together(self, traces: _Traces) -> _Traces:
        """Keep the strongest clue of a passage, and those that stand near it in the text."""
        near = self._windows_of(max(traces, key=traces.__getitem__))
        return {
            place: trace for place, trace in traces.items() if not near.isdisjoint(self._windows_of(place))
        }

    def _windows_of(self, place: int) -> set[int]:
        """Give the stretches of the text that a clue stands in. Each stretch overlaps the next by half."""
        if place not in self._windows:
            starts = {position // _NEAR for position in self._clues[place].positions}
            self._windows[place] = starts | {start + 1 for start in starts}
        return self._windows[place]

    def _candidate(self, owner: int, fit: _PassageFit, label: int) -> Candidate:
        in_labels, in_descriptions = self._in_labels.get(owner, {}), self._in_descriptions.get(owner, {})
        above = [self._in_labels[other] for other in self._shard.ancestors(owner) if other in self._in_labels]
        context = self._context(fit, [in_labels, *above], in_descriptions)
        clues = fit.clues.union(context)
        score = (fit.score + sum(context.values())) * self._standing(owner, label, clues)
        if any(fit.clues <= traces.keys() for traces in above):
            score *= _REPEATING
        lacking = _without(self._typed, in_labels)
        match = Match.CONTEXT if lacking else Match.CAPTION
        for traces in (in_descriptions, *above):
            lacking = _without(lacking, traces)
        return Candidate(
            score=score,
            shard=self._number,
            owner=owner,
            label=label,
            match=Match.PARTIAL if lacking else match,
            covered=fit.covered,
            own=fit.clues,
            clues=clues,
            lacking=lacking,
        )

    def _context(self, fit: _PassageFit, labels: list[_Traces], descriptions: _Traces) -> dict[int, float]:
        """Score the clues that a term has outside its best passage."""
        scores = {place: trace.score * _IN_DESCRIPTION for place, trace in descriptions.items()}
        for traces in labels:
            for place, trace in traces.items():
                weight = _IN_ANCESTOR if place in self._typed else _IN_ANCESTOR * _IMPLIED_ELSEWHERE
                scores[place] = max(trace.score * weight, scores.get(place, 0))
        return {place: score for place, score in scores.items() if place not in fit.clues}

    def _standing(self, owner: int, label: int, clues: frozenset[int]) -> float:
        """Give the factor for where a term stands, and for the kind of its label."""
        vocabulary, term = self._shard.owners[owner]
        factor = _SYNONYM if self._shard.tables.kinds[label] in (Kind.SYNONYM, Kind.HIDDEN) else 1.0
        if term.scopes and vocabulary.settings.national_scope not in term.scopes:
            factor *= _REGIONAL
        for place in clues:
            factor *= _PLACE_FACTORS.get(self._clues[place].role, 1)
        return factor


def _without(places: frozenset[int], traces: _Traces) -> frozenset[int]:
    """Take away the clues that some text really has."""
    return places.difference([place for place, trace in traces.items() if trace.is_same])


def _worth_weighing(held: Mapping[int, object], begun: Mapping[int, object]) -> Iterable[int]:
    """Give the passages that hold a word. Of a very common word: the shortest, and those with a rarer one."""
    if len(held) <= _MOST_PASSAGES_A_WORD:
        return held
    return [*islice(held, _MOST_PASSAGES_A_WORD), *sorted(held.keys() & begun.keys())]
