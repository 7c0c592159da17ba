"""The terms for the level that a text states, each level once however many lists have it."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.gist import Gist
from vdexserver.proposals.levels import Fit, Level
from vdexserver.proposals.places import heading, level_of_path, term_fit
from vdexserver.proposals.reading import Clause, Piece
from vdexserver.search.words.wording import Phrase


class LevelTerm(NamedTuple):
    vocabulary: Vocabulary
    term: Term
    pieces: Sequence[Piece]  # of the text, that state it


class _Suited(NamedTuple):
    """A term at the stated level."""

    found: LevelTerm
    level: Level  # of its whole path
    is_guess: bool  # whether it names a track that the text does not: "vmbo 3" has four
    is_elsewhere: bool  # whether it stands under something else, as a second "Grado medio" does under music
    other_words: int  # in its caption


def level_terms(
    gist: Gist, vocabularies: Sequence[Vocabulary], left_out: Collection[Term]
) -> list[LevelTerm]:
    """List the levels that a text states, the best first. Among equals, the earlier vocabulary wins."""
    offered = [
        (vocabulary, term)
        for vocabulary in vocabularies
        for term in vocabulary.terms.values()
        if term.selectable and term not in left_out
    ]
    return _spelled_out(gist, offered) or _of_stated_level(gist, offered)


def _of_stated_level(gist: Gist, offered: Sequence[tuple[Vocabulary, Term]]) -> list[LevelTerm]:
    stated = gist.level
    suited = list(_suited(gist, offered)) if stated else []
    suited = [one for one in suited if not one.is_elsewhere] or suited
    suited.sort(key=lambda one: (one.is_guess, -len(one.level.features & stated.features), one.other_words))
    given: dict[frozenset[Phrase | str], LevelTerm] = {}
    for one in suited:
        # One list puts a year in a cycle and another does not, and it is still the same level.
        says = one.level.features - (one.level.parts - stated.parts)
        if not any(says <= earlier for earlier in given):
            given[says] = one.found
    return list(given.values())


def _suited(gist: Gist, offered: Sequence[tuple[Vocabulary, Term]]) -> Iterator[_Suited]:
    """Give the terms that say no more than the text does, or only a track of its year."""
    stated, book = gist.level, gist.book
    for vocabulary, term in offered:
        own = heading(vocabulary, term, book).level
        if not own:
            continue
        path = vocabulary.first_path(term)
        level = level_of_path(vocabulary, path, book)
        unstated = own.features - own.wider - stated.features
        is_track = bool(level.years) and level.years <= stated.years and unstated <= level.stages
        if stated.fit(level, book) >= Fit.STAGE and (is_track or not unstated):
            yield _Suited(
                LevelTerm(vocabulary, term, gist.statement.pieces),
                level,
                is_guess=bool(unstated),
                is_elsewhere=not all(heading(vocabulary, step, book).level for step in path[:-1]),
                other_words=heading(vocabulary, term, book).other_words,
            )


def _spelled_out(gist: Gist, offered: Sequence[tuple[Vocabulary, Term]]) -> list[LevelTerm]:
    """List the levels that the word lists lack, and that the text has word for word: "Grade 9"."""
    phrases = {term: heading(vocabulary, term, gist.book).phrase for vocabulary, term in offered}
    # "Primer curso" tells nothing in a list that has it under every stage.
    times = Counter((vocabulary, phrases[term]) for vocabulary, term in offered)
    words = {word for piece in gist.pieces for word in piece.phrase}
    found: dict[Phrase, LevelTerm] = {}
    for vocabulary, term in offered:
        phrase = phrases[term]
        is_possible = phrase and words.issuperset(phrase) and times[vocabulary, phrase] == 1
        if is_possible and _is_unlisted(gist, vocabulary, term) and (pieces := _stating(gist, phrase)):
            found.setdefault(phrase, LevelTerm(vocabulary, term, pieces))
    return list(found.values())


def _is_unlisted(gist: Gist, vocabulary: Vocabulary, term: Term) -> bool:
    """Tell whether a level names no stage itself, and goes with the one that the text states, if any."""
    own = heading(vocabulary, term, gist.book).level
    if own.stages or own.parts:
        return False
    if not gist.level:
        return True
    is_its_year = bool(own.years) and own.years <= gist.level.years
    return is_its_year and term_fit(gist, vocabulary, term) is not Fit.OTHER_STAGE


def _stating(gist: Gist, phrase: Phrase) -> list[Piece]:
    """Find a caption in the text, where the text may mean it as its level."""
    for clause in gist.clauses:
        for start, piece in enumerate(clause):
            pieces = _beginning(clause[start:], phrase) if piece.phrase[0] == phrase[0] else []
            if pieces and _may_be_level(gist, clause, pieces):
                return pieces
    return []


def _beginning(pieces: Sequence[Piece], phrase: Phrase) -> list[Piece]:
    """Give the first pieces if they spell out a phrase, and otherwise none."""
    words: Phrase = ()
    for count, piece in enumerate(pieces[: len(phrase)], 1):
        words += piece.phrase
        if words == phrase:
            return list(pieces[:count])
    return []


def _may_be_level(gist: Gist, clause: Clause, pieces: Sequence[Piece]) -> bool:
    """Tell a level from the "Fase 1" of a lesson's own plan. A number alone is none."""
    if all(piece.is_number for piece in pieces):
        return False
    is_cued = any(piece.is_in("level_cues") for piece in clause if piece not in pieces)
    names_year = any(piece.is_in("year_words") for piece in pieces)
    has_no_cues = "level_cues" not in gist.book.wording.listed.lessons
    return gist.is_short or is_cued or names_year or (has_no_cues and len(pieces) > 1)
