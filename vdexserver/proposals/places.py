"""What the captions on a path say of a term: the level that it is for, and the subject that it is under."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from vdexserver.model.languages import primary_language
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.gist import Gist
from vdexserver.proposals.levels import Fit, Level, level_of_caption
from vdexserver.proposals.reading import Phrasebook, Piece, Sense
from vdexserver.proposals.subjects import sense_of_caption
from vdexserver.search.words.wording import Phrase

# In words. A longer caption is a sentence, in which a stage or a subject may be mentioned in passing.
_LONGEST_HEADING = 10
_KEPT_CAPTIONS = 8192


class Heading(NamedTuple):
    """What one caption names."""

    level: Level
    sense: Sense
    pieces: Sequence[Piece]

    @property
    def phrase(self) -> Phrase:
        return tuple(word for piece in self.pieces for word in piece.phrase)

    @property
    def other_words(self) -> int:
        """How many of its words are not those of a level."""
        others = (
            one for one in self.pieces if not (one.sense.stage or one.is_number or one.is_in("year_words"))
        )
        return sum(len(piece.phrase) for piece in others)


def heading(vocabulary: Vocabulary, term: Term, book: Phrasebook) -> Heading:
    """Read a term's caption in the language of the book. One in another language names nothing."""
    caption, language = vocabulary.caption(term, vocabulary.language_for([book.wording.language]))
    is_readable = not vocabulary.languages or primary_language(language or "") == book.wording.language
    return _read_caption(caption if is_readable else "", book)


def level_of_path(vocabulary: Vocabulary, path: Path, book: Phrasebook) -> Level:
    level = Level()
    for step in path:
        if own := heading(vocabulary, step, book).level:
            level = level.joined(own)
    return level


def level_fit(gist: Gist, vocabulary: Vocabulary, path: Path) -> Fit:
    """Tell how the level of a path stands to the one that the text states."""
    if not gist.level:
        return Fit.UNKNOWN
    return gist.level.fit(level_of_path(vocabulary, path, gist.book), gist.book)


def term_fit(gist: Gist, vocabulary: Vocabulary, term: Term) -> Fit:
    """Do as `level_fit` for the best of a term's paths."""
    return max((level_fit(gist, vocabulary, path) for path in vocabulary.paths(term)), default=Fit.UNKNOWN)


def has_level(vocabulary: Vocabulary, term: Term, book: Phrasebook) -> bool:
    """Tell whether every path of a term is for some level."""
    paths = vocabulary.paths(term)
    return bool(paths) and all(level_of_path(vocabulary, path, book) for path in paths)


def level_in_name(vocabulary: Vocabulary, book: Phrasebook) -> Level:
    """Read the level that a whole vocabulary is named for, as in "Opleidingsdomeinen mbo"."""
    return _read_caption(vocabulary.name(book.wording.language), book).level


def agreement(gist: Gist, vocabulary: Vocabulary, path: Path) -> float | None:
    """Tell from 0 to 1 how far the text is about a path's subject. None if either has no known subject.

    The highest step that names a subject decides: *Lengua Inglesa > Conocimiento de la lengua* is English.
    """
    votes = gist.subjects
    if not votes.lead:
        return None
    senses = [heading(vocabulary, step, gist.book).sense for step in path]
    for sense in senses:
        # A heading may join unlike subjects, as in "Matemáticas y ciencias de la naturaleza".
        if sense.names and not (sense.spans and sense.names.isdisjoint(sense.spans)):
            return votes.agreement(sense)
    wider = next((votes.agreement(sense) for sense in senses[::-1] if sense.spans), None)
    by_topic = next((votes.topic_agreement(sense) for sense in senses[::-1] if sense.topic_of), None)
    known = [share for share in (wider, by_topic) if share is not None]
    return sum(known) / len(known) if known else None


@lru_cache(_KEPT_CAPTIONS)
def _read_caption(caption: str, book: Phrasebook) -> Heading:
    """Read a caption. Of a sentence, only a label before it gives a level: "Doelzin 3 (havo): De …"."""
    clauses = book.clauses(caption.replace("(", ";"))
    sense = sense_of_caption(clauses)
    pieces = [piece for clause in clauses for piece in clause]
    if caption.count(" ") < _LONGEST_HEADING:
        return Heading(level_of_caption(clauses, book), sense, pieces)
    label, colon, _ = caption.partition(": ")
    level = level_of_caption(book.clauses(label.replace("(", ";")), book) if colon else Level()
    return Heading(level, Sense(topic_of=sense.topic_of), pieces)
