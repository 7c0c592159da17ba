"""The school subjects that a text speaks for, by naming them and by using their words."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import log
from typing import NamedTuple

from vdexserver.proposals.reading import Clause, Piece, Sense
from vdexserver.search.words.wording import Phrase

# What a phrase counts for, beside 1 for a topic that stands once in the text.
_IN_TITLE = 2.5
_NAME = 1.5
_ROUTINE = 0.3  # in a title; every lesson tells its pupils to read and to write
_STATED = 10  # "Materia: Música"
_NEXT_STATED = 0.4  # of the one before it, as in "Música, con aportaciones de Lengua"
_CUE_REACH = 2
# A step that only has a wider name, such as "ciencias sociales", agrees this much with history.
_WIDER = 0.8


class SubjectVotes(NamedTuple):
    votes: Counter[Phrase]
    pieces: dict[Phrase, list[Piece]]  # what speaks for each subject, the weightiest first

    @property
    def best(self) -> Phrase:
        """The leading subject. It is empty where no word speaks for any."""
        return max(self.votes, key=self.votes.__getitem__, default=())

    @property
    def lead(self) -> float:
        return self.votes[self.best]

    def agreement(self, sense: Sense) -> float | None:
        """Tell from 0 to 1 how far the text is about the subjects that a caption names, if it names any."""
        shares = [self.votes[subject] for subject in sense.names]
        shares += [self.votes[subject] * _WIDER for subject in sense.spans]
        return max(shares) / self.lead if shares and self.lead else None

    def topic_agreement(self, sense: Sense) -> float | None:
        """Do as `agreement` for the subjects that a caption has topics of."""
        shares = [self.votes[subject] for subject in sense.topic_of]
        return max(shares) / self.lead if shares and self.lead else None


def count_votes(clauses: Sequence[Clause], *, title_length: int, with_level: Clause | None) -> SubjectVotes:
    """Weigh the subjects of a text. One that is named in the clause `with_level` is as good as stated."""
    times = Counter(piece.phrase for clause in clauses for piece in clause)
    in_title = {piece.phrase for clause in clauses[:title_length] for piece in clause}
    distinct = {piece.phrase: piece for clause in clauses[::-1] for piece in clause if _subjects_of(piece)}
    weights = {
        phrase: _weight(piece, is_in_title=phrase in in_title) * (1 + log(times[phrase]))
        for phrase, piece in reversed(distinct.items())
    }
    votes = Counter[Phrase]()
    pieces: dict[Phrase, list[Piece]] = {}
    for phrase in sorted(filter(weights.get, weights), key=weights.__getitem__, reverse=True):
        subjects = _subjects_of(distinct[phrase])
        for subject in sorted(subjects):
            votes[subject] += weights[phrase] / len(subjects) ** 0.5  # type: ignore[assignment]
            pieces.setdefault(subject, []).append(distinct[phrase])
    for subject, weight in _stated(clauses, with_level).items():
        votes[subject] += weight  # type: ignore[assignment]
    return SubjectVotes(votes, pieces)


def sense_of_caption(clauses: Iterable[Clause]) -> Sense:
    """Gather the subjects that a caption names, spans and has topics of."""
    gathered = Sense()
    for clause in clauses:
        for piece in clause:
            gathered.names |= piece.sense.names
            gathered.spans |= piece.sense.spans
            gathered.topic_of |= piece.sense.topic_of
    return gathered


def _subjects_of(piece: Piece) -> set[Phrase]:
    return piece.sense.names or piece.sense.spans or piece.sense.topic_of


def _weight(piece: Piece, *, is_in_title: bool) -> float:
    if piece.is_in("routine"):
        return _ROUTINE * _IN_TITLE if is_in_title else 0
    return (_NAME if piece.sense.names else 1) * (_IN_TITLE if is_in_title else 1)


def _stated(clauses: Sequence[Clause], with_level: Clause | None) -> dict[Phrase, float]:
    """Weigh the subjects that a text gives as its own: after a cue, beside its level, or as a heading."""
    stated: dict[Phrase, float] = {}
    weight: float = _STATED
    for clause in clauses:
        for at, piece in enumerate(clause):
            subjects = (piece.sense.names or piece.sense.spans) - stated.keys()
            if not subjects or piece.is_in("routine"):
                continue
            is_cued = any(before.is_in("subject_cues") for before in clause[max(at - _CUE_REACH, 0) : at])
            is_heading = len(clause) == 1 and not piece.lead
            if is_cued or is_heading or clause is with_level:
                # "Geografía e Historia" is one name, and the text's other words decide between its halves.
                is_second_half = at > 0 and len(clause[at - 1].sense.names & stated.keys()) > 0
                weight = weight / _NEXT_STATED if is_second_half else weight
                stated |= dict.fromkeys(sorted(subjects), weight)
                weight *= _NEXT_STATED
    return stated
