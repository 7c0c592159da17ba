"""What a text comes down to: its level, its subject, and the words that say what it is about."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from vdexserver.proposals.levels import stated_level
from vdexserver.proposals.reading import Phrasebook, Piece
from vdexserver.proposals.subjects import count_votes
from vdexserver.search.words.stems import stem

# In phrases. A text that is no longer is all title, and so is a first line.
_LONGEST_TITLE = 20
# A longer text is about the phrases of its title, and those that it repeats most.
_MOST_PHRASES = 250
_MOST_KEY_WORDS = 8
# With fewer votes for any school subject, a text may well be about teaching itself.
_FEWEST_VOTES = 2
_HALF_SURE = 2.5
# In a title alone, these votes count for nothing: one word is no reason to doubt the others.
_ONE_WORD_OF_A_TITLE = 2.5


class Gist:
    """One text, read in one language."""

    def __init__(self, text: str, book: Phrasebook) -> None:
        self.book = book
        lines = list(filter(None, map(book.clauses, text.splitlines())))
        self.clauses = [clause for line in lines for clause in line]
        self.pieces = [piece for clause in self.clauses for piece in clause]
        self.phrases = {piece.phrase for piece in self.pieces}
        self.is_short = len(self.pieces) <= _LONGEST_TITLE
        title = self.clauses if self.is_short else lines[0]
        if sum(map(len, title)) > _LONGEST_TITLE:
            title = []
        self.title = [piece for clause in title for piece in clause]
        self.statement = stated_level(self.clauses, book, title_length=len(title))
        self.level = self.statement.level
        self.subjects = count_votes(self.clauses, title_length=len(title), with_level=self.statement.clause)

    @cached_property
    def sureness(self) -> float:
        """How far the leading subject is to be trusted, from 0 to nearly 1."""
        votes = max(self.subjects.lead - _ONE_WORD_OF_A_TITLE, 0) if self.is_short else self.subjects.lead
        return votes / (votes + _HALF_SURE)

    @cached_property
    def level_words(self) -> list[str]:
        """The words that state the level, as they were typed."""
        return [word for piece in self.statement.pieces for word in piece.typed]

    @cached_property
    def title_words(self) -> set[str]:
        """The folded words of the title that say what it is about."""
        return {word for piece in self.title if self._is_content(piece) for word in piece.phrase}

    @cached_property
    def telling_text(self) -> str:
        """The text to match labels with: one statement of its level, and nothing that any lesson says."""
        telling = list(self._telling_pieces())
        times = Counter(piece.phrase for piece in telling)
        kept = {piece.phrase for piece in (*self.title, *self.statement.pieces)}
        kept.update(dict(times.most_common(_MOST_PHRASES)))
        words = []
        for piece in telling:
            if piece.phrase in kept:
                # Search takes any "2º" for a year.
                is_plain_number = piece.is_number and piece not in self.statement.pieces
                own = piece.phrase if is_plain_number and piece.typed[0][0].isdigit() else piece.typed
                words += [*(word.typed for word in piece.lead), *own]
        return " ".join(words)

    @cached_property
    def key_pieces(self) -> list[Piece]:
        """The few phrases that a teacher would search for: its subject's topics, and its title's words."""
        topics = [piece for piece in self.subjects.pieces.get(self.subjects.best, ()) if piece.sense.topic_of]
        of_title = [piece for piece in self.title if self._is_content(piece)]
        plain = [piece for piece in self.pieces if self._is_content(piece) and not topics]
        times = Counter(piece.phrase for piece in plain)
        plain.sort(key=lambda piece: -times[piece.phrase])
        distinct = {piece.phrase: piece for piece in (*topics[: _MOST_KEY_WORDS - 2], *of_title, *plain)}
        return list(distinct.values())[:_MOST_KEY_WORDS]

    def key_pieces_in(self, label: str) -> list[Piece]:
        """List the key phrases that a label has, in any of their forms."""
        language = self.book.wording.language
        stems = {stem(word, language) for word in self.book.wording.phrase(label)}
        return [
            one for one in self.key_pieces if stems.issuperset(stem(word, language) for word in one.phrase)
        ]

    def _telling_pieces(self) -> Iterator[Piece]:
        """Give the pieces that lead nobody astray. Those of the level come together, and once."""
        stating = self.statement.pieces
        in_title = {piece.phrase for piece in self.title}
        for before, piece in zip([None, *self.pieces], self.pieces, strict=False):
            if stating and piece is stating[0]:
                yield from stating
            elif any(piece is stated for stated in stating):
                continue
            elif piece.phrase in in_title:
                if not self._misleads_in_title(piece, before):
                    yield piece
            elif not self._misleads_in_text(piece):
                yield piece

    def _misleads_in_title(self, piece: Piece, before: Piece | None) -> bool:
        """Tell the "3" of "Tema 3", and the "leer" of "leer y sumar fracciones"."""
        is_numbering = piece.is_number and before is not None and before.is_in("fillers")
        is_foreign = bool(piece.sense.topic_of) and self.subjects.best not in piece.sense.topic_of
        is_other_stage = bool(piece.sense.stage) and (bool(self.level) or not self.is_short)
        return is_numbering or is_other_stage or (is_foreign and piece.is_in("routine"))

    def _misleads_in_text(self, piece: Piece) -> bool:
        """Tell other levels, small numbers, and what any lesson says to its pupils and their teacher."""
        is_count = piece.is_number and piece.typed[0][0].isdigit() and len(piece.phrase[0]) <= 2
        if is_count or piece.sense.stage or piece.is_in("fillers", "no_levels"):
            return True
        is_letter = len(piece.phrase[0]) == 1 and not piece.is_number and len(piece.phrase) == 1
        is_routine = is_letter or piece.is_in("routine", "units", "level_cues", "subject_cues")
        return is_routine and self.subjects.lead >= _FEWEST_VOTES

    def _is_content(self, piece: Piece) -> bool:
        """Tell whether a piece may say what the text is about."""
        first_word = piece.phrase[0]
        is_slight = piece.is_number or len(first_word) == 1 or first_word in self.book.wording.everyday
        return not (is_slight or piece.sense.stage or piece.sense.lists)
