"""The school subjects that a text speaks for, by naming them and by using their words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from vdexserver.proposals.reading import Clause, Piece, Sense
from vdexserver.search.words.wording import Phrase

# What a phrase counts for, beside 1 for a topic that stands once in the text.
_IN_TITLE = 2.5
_SEVERAL_WORDS = 1.5  # they leave less doubt than one
_ROUTINE = 0.3  # in a title; every lesson tells its pupils to read and to write
_REPEATED = 0.65  # the power of the times that it stands in the text
# A stated subject gets so many votes, or in a long text this share of the most that any has.
_STATED = 10
_STATED_SHARE = 0.75
# Shares of that: for "en clase de Música" amid a sentence, and for each further subject of one statement.
_IN_PASSING = 0.3
_NEXT_STATED = 0.4
_CUE_REACH = 2
# A step that only has a wider name, such as "ciencias sociales", agrees this much with history.
_WIDER = 0.8


class SubjectVotes(NamedTuple):
    votes: dict[Phrase, float]
    pieces: dict[Phrase, list[Piece]]  # what speaks for each subject, the weightiest first

    @property
    def best(self) -> Phrase:
        """The leading subject. It is empty where no word speaks for any."""
        return max(self.votes, key=self.votes.__getitem__, default=())

    @property
    def lead(self) -> float:
        return self.votes.get(self.best, 0)

    def agreement(self, sense: Sense) -> float | None:
        """Tell from 0 to 1 how far the text is about the subjects that a caption names, if it names any."""
        shares = [self.votes.get(subject, 0) for subject in sense.names]
        shares += [self.votes.get(subject, 0) * _WIDER for subject in sense.spans]
        return max(shares) / self.lead if shares and self.lead else None

    def topic_agreement(self, sense: Sense) -> float | None:
        """Do as `agreement` for the subjects that a caption has topics of."""
        shares = [self.votes.get(subject, 0) for subject in sense.topic_of]
        return max(shares) / self.lead if shares and self.lead else None


def count_votes(clauses: Sequence[Clause], *, title_length: int, with_level: Clause | None) -> SubjectVotes:
    """Weigh the subjects of a text. One that is named in the clause `with_level` is as good as stated."""
    times = Counter(piece.phrase for clause in clauses for piece in clause)
    in_title = {piece.phrase for clause in clauses[:title_length] for piece in clause}
    distinct = {piece.phrase: piece for clause in clauses[::-1] for piece in clause if _subjects_of(piece)}
    weights = {
        phrase: _weight(piece, is_in_title=phrase in in_title) * times[phrase] ** _REPEATED
        for phrase, piece in reversed(distinct.items())
    }
    votes = defaultdict[Phrase, float](float)
    pieces: dict[Phrase, list[Piece]] = {}
    for phrase in sorted(filter(weights.get, weights), key=weights.__getitem__, reverse=True):
        subjects = _subjects_of(distinct[phrase])
        for subject in sorted(subjects):
            votes[subject] += weights[phrase] / len(subjects) ** 0.5
            pieces.setdefault(subject, []).append(distinct[phrase])
    in_full = max(_STATED, _STATED_SHARE * max(votes.values(), default=0))
    for subject, share in _stated(clauses, with_level).items():
        votes[subject] += in_full * share
    return SubjectVotes(dict(votes), pieces)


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
    return (_SEVERAL_WORDS if len(piece.phrase) > 1 else 1) * (_IN_TITLE if is_in_title else 1)


def _stated(clauses: Sequence[Clause], with_level: Clause | None) -> dict[Phrase, float]:
    """Tell from 0 to 1 how plainly a text gives each subject as its own."""
    stated: dict[Phrase, float] = {}
    for clause in clauses:
        for subject, share in _stated_in(clause, has_level=clause is with_level):
            stated[subject] = max(share, stated.get(subject, 0))
    return stated


def _stated_in(clause: Clause, *, has_level: bool) -> Iterator[tuple[Phrase, float]]:
    """Give the subjects that a clause names beside the level, after a cue or as a heading."""
    is_label = any(piece.is_in("subject_cues") and not piece.lead for piece in clause[:1])
    share = 1 if is_label or has_level else _IN_PASSING
    for at, piece in enumerate(clause):
        is_cued = any(before.is_in("subject_cues") for before in clause[max(at - _CUE_REACH, 0) : at])
        subjects = piece.sense.names or piece.sense.spans
        is_heading = len(clause) == 1 and not piece.lead
        if subjects and (is_cued or has_level or is_heading) and not piece.is_in("routine"):
            yield from ((subject, share) for subject in sorted(subjects))
            # "Geografía e Historia" is one name, and the text's other words decide between its halves.
            if not any(following.sense.names for following in clause[at + 1 : at + 2]):
                share *= _NEXT_STATED
