"""The stage and the years that a text states, and those that a term is for.

One reader does both, so "5º de Primaria" meets *Tercer ciclo > Quinto curso* as it meets *5º Primaria*.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum, auto
from itertools import takewhile
from typing import NamedTuple

from vdexserver.proposals.reading import Clause, Phrasebook, Piece
from vdexserver.search.words.wording import Phrase

_LAST_YEAR = 13
# A heading or a row of a table has so few phrases. It states, where a sentence may only mention.
_LONGEST_LABEL = 4
_CUE_REACH = 3
# A year may stand this many clauses from its stage: "Etapa: Primaria", and on the next line "Curso: 5º".
_YEAR_REACH = 2
# What a statement gains, beside 1 for naming a stage.
_WITH_YEAR = 3
_WITH_CUE = 2
_IN_TITLE = 2


class Fit(IntEnum):
    """How the level of a term stands to that of a text."""

    OTHER_STAGE = auto()
    UNKNOWN = auto()
    OTHER_YEAR = auto()
    STAGE = auto()
    YEAR = auto()


class Level(NamedTuple):
    stages: frozenset[Phrase] = frozenset()  # the narrowest: havo, and not secondary school as well
    wider: frozenset[Phrase] = frozenset()  # those that they lie in
    parts: frozenset[Phrase] = frozenset()  # cycles and ages
    years: frozenset[str] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.stages or self.parts or self.years)

    @property
    def features(self) -> frozenset[Phrase | str]:
        """All that it says. A narrower level says more."""
        return self.stages | self.wider | self.parts | self.years

    def joined(self, other: "Level") -> "Level":
        wider = self.wider | other.wider
        stages = (self.stages | other.stages) - wider
        return Level(stages, wider, self.parts | other.parts, other.years or self.years)

    def fit(self, other: "Level", book: Phrasebook) -> Fit:
        """Tell whether a term at the other level suits a text at this one."""
        if not (self.stages and other.stages):
            return Fit.UNKNOWN
        if self.stages.isdisjoint(other.stages | other.wider) and other.stages.isdisjoint(self.wider):
            return Fit.OTHER_STAGE
        stages = list(self.stages | other.stages)
        ours, theirs = self._spanned_years(stages, book), other._spanned_years(stages, book)
        if not (ours and theirs):
            return Fit.STAGE
        return Fit.YEAR if ours & theirs else Fit.OTHER_YEAR

    def _spanned_years(self, stages: list[Phrase], book: Phrasebook) -> frozenset[str]:
        """Give the years, or else those that the word lists put in its cycles."""
        if self.years or not self.parts:
            return self.years
        years = map(str, range(1, _LAST_YEAR))
        return frozenset(year for year in years if self.parts & set(book.wording.year_names(year, stages)))


class StatedLevel(NamedTuple):
    """A level, and the pieces of a text that state it."""

    level: Level = Level()
    pieces: Sequence[Piece] = ()
    clause: Clause | None = None


def stated_level(clauses: Sequence[Clause], book: Phrasebook, *, title_length: int) -> StatedLevel:
    """Find the level that a text states most plainly. Its first `title_length` clauses are its title."""
    weighed = []
    for place, clause in enumerate(clauses):
        is_title = place < title_length
        statement = _statement_in(clause, book, is_heading=is_title)
        if not statement.level.stages:
            continue
        if not statement.level.years:
            statement = _with_nearby_year(statement, _neighbours(clauses, place), book)
        has_cue = any(_is_cued(clause, at, book) for at, piece in enumerate(clause) if piece.sense.stage)
        weight = 1 + _WITH_YEAR * bool(statement.level.years) + _WITH_CUE * has_cue + _IN_TITLE * is_title
        weighed.append((weight, statement))
    # Among equals, the stage that the text names most often wins, and then the first.
    times = Counter(stage for _, statement in weighed for stage in statement.level.stages)
    best = max(
        weighed, key=lambda one: (one[0], max(map(times.__getitem__, one[1].level.stages))), default=None
    )
    return best[1] if best else StatedLevel()


def level_of_caption(clauses: Iterable[Clause], book: Phrasebook) -> Level:
    """Read the level that a caption names: a stage, a cycle, a year, or several of those."""
    level = Level()
    for clause in clauses:
        stages = [piece for piece in clause if piece.sense.stage]
        years = [year for at in range(len(clause)) for year in _years_beside(clause, at, book)]
        level = level.joined(_level_of(stages, years, book))
    return level


def _statement_in(clause: Clause, book: Phrasebook, *, is_heading: bool) -> StatedLevel:
    stages: list[Piece] = []
    years: list[Piece] = []
    is_heading = is_heading or len(clause) <= _LONGEST_LABEL
    for at, piece in enumerate(clause):
        if piece.sense.stage:
            beside = _years_beside(clause, at, book)
            if _is_meant(clause, at, beside, book, is_heading=is_heading):
                stages.append(piece)
                years += [year for year in beside if year not in years]
    return StatedLevel(_level_of(stages, years, book), sorted([*years, *stages], key=clause.index), clause)


def _is_meant(clause: Clause, at: int, years: list[Piece], book: Phrasebook, *, is_heading: bool) -> bool:
    """Tell a stage from a word that only looks like one: "de Bach", "hace 10 años", "dieta infantil"."""
    piece = clause[at]
    if piece.is_in("year_words") and not years:
        return False
    if _is_cued(clause, at, book) or any(book.is_ordinal(year.words[0]) for year in years):
        return True
    if piece.is_in("doubtful_levels"):
        is_age_of_stage = at > 0 and bool(clause[at - 1].sense.stage) and piece.phrase[0].isdigit()
        return is_age_of_stage or (bool(years) and is_heading)
    follows_a_noun = at > 0 and not piece.lead and not clause[at - 1].sense.stage
    is_adjective = follows_a_noun and len(piece.words) == 1 and piece.words[0].typed.islower()
    return bool(years) or is_heading or not is_adjective


def _is_cued(clause: Clause, at: int, book: Phrasebook) -> bool:
    """Tell whether a word such as "alumnado" or "voor" brings a piece in."""
    leading = (book.sense((word.text,)).lists for word in clause[at].lead)
    before = (piece.sense.lists for piece in clause[max(at - _CUE_REACH, 0) : at])
    return any("level_cues" in lists for lists in (*leading, *before))


def _years_beside(clause: Clause, at: int, book: Phrasebook) -> list[Piece]:
    """List the years of the stage or year word at a place: "3º y 4º de ESO", "havo, leerjaar 3"."""
    if not (clause[at].sense.stage or clause[at].is_in("year_words")):
        return []
    return _years_before(clause, at, book) or _years_after(clause, at)


def _years_before(clause: Clause, at: int, book: Phrasebook) -> list[Piece]:
    before = clause[max(at - _LAST_YEAR, 0) : at][::-1]
    names_year = bool(before) and before[0].is_in("year_words")
    before = before[names_year:]
    years = list(takewhile(_may_be_year, before))
    ordinals = [year for year in years if book.is_ordinal(year.words[0])]
    # A plain number may count something else: "tema 3 ESO", "opdracht 2 groep 6", "3 jaar".
    is_numbering = any(_is_numbered(piece) for piece in before[len(years) : len(years) + 1])
    if ordinals or is_numbering or names_year or clause[at].is_in("year_words", "doubtful_levels"):
        return ordinals[::-1]
    return years[::-1]


def _years_after(clause: Clause, at: int) -> list[Piece]:
    after = clause[at + 1 : at + _LAST_YEAR]
    if after and after[0].is_in("year_words"):
        after = after[1:]
    years = list(takewhile(_may_be_year, after))
    is_amount = any(piece.is_in("units") for piece in after[len(years) : len(years) + 1])
    is_age = any(piece.phrase[0].isdigit() and len(piece.phrase) > 1 for piece in after[len(years) :][:1])
    return [] if is_amount or is_age or (years and years[0].lead) else years


def _may_be_year(piece: Piece) -> bool:
    return piece.is_number and len(piece.phrase[0]) <= 2 and 0 < int(piece.phrase[0]) < _LAST_YEAR


def _is_numbered(piece: Piece) -> bool:
    return piece.is_in("fillers") and not piece.is_in("year_words")


def _neighbours(clauses: Sequence[Clause], place: int) -> Iterator[Clause]:
    """Give a clause, and then the labels around it, the nearest first."""
    yield clauses[place]
    for step in range(1, _YEAR_REACH + 1):
        for other in (place + step, place - step):
            if 0 <= other < len(clauses) and len(clauses[other]) <= _LONGEST_LABEL:
                yield clauses[other]


def _with_nearby_year(statement: StatedLevel, near: Iterable[Clause], book: Phrasebook) -> StatedLevel:
    for clause in near:
        if clause is statement.clause or not any(piece.sense.stage for piece in clause):
            years = _lone_years(clause, book)
            if years:
                level = statement.level.joined(_level_of([], years, book))
                return StatedLevel(level, [*years, *statement.pieces], statement.clause)
    return statement


def _lone_years(clause: Clause, book: Phrasebook) -> list[Piece]:
    """List the years that a word names as such: "Curso: 5º", "Nivel: 5º", "leerjaar 3"."""
    for at, piece in enumerate(clause):
        if piece.is_in("year_words") and not piece.sense.stage and (years := _years_beside(clause, at, book)):
            return years
        if piece.is_in("level_cues"):
            years = [year for year in _years_after(clause, at) if book.is_ordinal(year.words[0])]
            if years:
                return years
    return []


def _level_of(stages: Iterable[Piece], years: Iterable[Piece], book: Phrasebook) -> Level:
    named: set[Phrase] = set()
    by_age: set[Phrase] = set()
    parts: set[Phrase] = set()
    for piece in stages:
        if "cycles" in book.sense(piece.sense.stage).lists:
            parts.add(piece.sense.stage)
        elif piece.phrase[0].isdigit():
            by_age.add(piece.sense.stage)
            parts.add(piece.phrase)
        else:
            named.add(piece.sense.stage)
    named = named or by_age
    wider = frozenset(wider for stage in named for wider in book.wider.get(stage, ()))
    return Level(frozenset(named - wider), wider, frozenset(parts), frozenset(one.phrase[0] for one in years))
