"""Weighing the candidates for a text against each other, and putting them in one order."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from vdexserver.catalogue.holdings import Precedent
from vdexserver.holdings.collection import Resource
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.finding import Finder
from vdexserver.proposals.gist import Gist
from vdexserver.proposals.levels import Fit
from vdexserver.proposals.places import agreement, has_level, heading, level_in_name, term_fit
from vdexserver.search.hits import Hit

_LAST_NUMERAL = re.compile(r"\s([IVX]+)$")
_MOST_POINTS = 99
# Search has raised the terms of the stated stage and year already.
_BY_LEVEL = {Fit.OTHER_STAGE: 0.2, Fit.UNKNOWN: 1, Fit.OTHER_YEAR: 0.6, Fit.STAGE: 1, Fit.YEAR: 1.2}
_AT_A_GUESSED_LEVEL = 0.8
_NAMED_FOR_OTHERS = 0.6  # schools do borrow from a list that is named for another stage
_IN_TITLE = 2
_SURE = 0.5
_UNDER_NO_SUBJECT = 0.6  # what a term loses where the text's subject is sure, and its own unknown
# What the subject and the level leave of a term's strength makes it doubted, or in a long text a stray.
_DOUBTED = 0.7
_STRAY = 0.45
# A doubted term is noise below this share of the strongest.
_WEAKEST_SHARE = 0.2
# Shares of the strongest term that the words gave.
_SUBJECT_OF_A_TITLE = 0.4
_FIRST_SENTENCE = 0.9
_NEXT = 0.8
_MOST_SENTENCES = 4
_FAR_WEAKER = 0.5
# Similar records count this many times as much as the words, once their best term has the second score.
_BY_RECORDS = 2
_CLEAR_PRECEDENT = 0.1
_BY_KIN = 0.25  # what those records give to a candidate just above or below their term


@dataclass(slots=True)
class Weighed:
    """A candidate with its strength, which is 1 for a middling one and has no upper bound."""

    hit: Hit
    strength: float
    like: Sequence[Resource] = ()
    is_doubted: bool = False

    @property
    def points(self) -> float:
        return round(_MOST_POINTS * self.strength / (1 + self.strength), 2)


class Scale:
    """Weighs the answers to one question. A term that is found in two ways keeps its better place."""

    def __init__(self, gist: Gist, finder: Finder) -> None:
        self._gist = gist
        self._finder = finder
        self._weighed: dict[Term, Weighed] = {}

    def ranked(self) -> list[Weighed]:
        """Give the candidates, the strongest first, and without the noise."""
        floor = _WEAKEST_SHARE * self._strongest
        kept = (one for one in self._weighed.values() if one.strength >= floor or not one.is_doubted)
        return sorted(kept, key=lambda one: -one.strength)

    def add_word_hits(self, hits: Sequence[Hit]) -> None:
        """Weigh search's proposals by the text's subject, its level and its title."""
        gist = self._gist
        for hit in hits:
            factor = self._by_subject(hit) * self._by_level(hit.vocabulary, hit.term)
            strength = factor * hit.score / (_MOST_POINTS + 0.01 - hit.score)
            if not gist.is_short and self._is_in_title(hit):
                strength *= _IN_TITLE
            elif not gist.is_short and (factor < _STRAY or self._lacks_its_numeral(hit)):
                continue
            self._weighed[hit.term] = Weighed(hit, strength, is_doubted=factor < _DOUBTED)

    def add_in_order(self, hits: Sequence[Hit], strength: float = 1) -> None:
        """Add hits that are ranked already, the first with this strength."""
        for place, hit in enumerate(hits):
            self._add(hit, strength * _NEXT**place)

    def add_sentences(self, hits: Sequence[Hit]) -> None:
        """Add the best few of search's hits for the key words, those of the stated level first."""
        suited = [hit for hit in hits if self._fit(hit) is not Fit.OTHER_STAGE]
        suited.sort(key=lambda hit: self._fit(hit) is Fit.OTHER_YEAR)
        distinct: dict[str, Hit] = {}
        for hit in suited:
            distinct.setdefault(hit.matched, hit)
        best = list(distinct.values())[:_MOST_SENTENCES]
        rivals = [one.hit for one in self.ranked()[:1]]
        # A sentence with one of the text's own words beats the area or the subject that they only imply.
        leads = self._have_key_words(best[:1]) and not self._have_key_words(rivals)
        self.add_in_order(best, self._strongest * (1 / _NEXT if leads else _FIRST_SENTENCE))

    def add_subjects(self, hits: Sequence[Hit]) -> None:
        """Add the subject itself. A lesson's comes first, but for a topic of it that the title names."""
        gist, strongest = self._gist, self._strongest
        if gist.is_short or gist.sureness < _SURE:
            if gist.sureness or not self._weighed:
                self.add_in_order(hits, _SUBJECT_OF_A_TITLE * strongest)
            return
        first = next(iter(self.ranked()), None)
        keeps_first = first and not first.is_doubted and self._outranks(first.hit, hits[:1])
        self.add_in_order(hits[:1], strongest * _NEXT if keeps_first else strongest / _NEXT)
        self.add_in_order(hits[1:], _SUBJECT_OF_A_TITLE * strongest)

    def add_precedents(self, precedents: Sequence[Precedent]) -> None:
        """Add the terms of similar records. What both they and the words give counts most."""
        if not precedents:
            return
        unit = _BY_RECORDS * max(self._strongest, 1) / max(precedents[0].score, _CLEAR_PRECEDENT)
        gains = {}
        for vocabulary, term, score, like in precedents:
            by_level = self._by_level(vocabulary, term)
            if term not in self._weighed:
                hit = self._finder.caption_hit(vocabulary, term)
                share = self._agreement(hit)
                is_doubted = by_level < _DOUBTED or (share is not None and share < _DOUBTED)
                self._weighed[term] = Weighed(hit, 0, is_doubted=is_doubted)
            self._weighed[term].like = like
            gains[term] = unit * score * by_level
        for term, weighed in self._weighed.items():
            of_kin = sum(gains.get(other, 0) for other in (*term.broader, *term.narrower))
            weighed.strength += gains.get(term, 0) + _BY_KIN * of_kin

    def put_successors_first(self) -> None:
        """Put a curriculum's best term before that of one which it succeeds, unless it is far weaker."""
        best: dict[str, Weighed] = {}
        for one in self.ranked():
            best.setdefault(one.hit.vocabulary.id, one)
        for newer in best.values():
            for older in filter(None, map(best.get, newer.hit.vocabulary.settings.succeeds)):
                to_beat = older.strength
                if _FAR_WEAKER * to_beat <= newer.strength <= to_beat and not newer.is_doubted:
                    newer.strength = to_beat / _NEXT

    @property
    def _strongest(self) -> float:
        return max((one.strength for one in self._weighed.values()), default=1)

    def _add(self, hit: Hit, strength: float) -> None:
        weighed = self._weighed.setdefault(hit.term, Weighed(hit, strength))
        weighed.strength, weighed.is_doubted = max(weighed.strength, strength), False

    def _outranks(self, topic: Hit, subjects: Sequence[Hit]) -> bool:
        """Tell whether a topic goes before the subject: the title names it, or only it is of the stage."""
        is_only_of_stage = self._fit(topic) >= Fit.STAGE and all(
            self._fit(one) < Fit.STAGE for one in subjects
        )
        return is_only_of_stage or self._is_in_title(topic)

    def _have_key_words(self, hits: Sequence[Hit]) -> bool:
        return any(self._gist.key_pieces_in(hit.matched) for hit in hits)

    def _lacks_its_numeral(self, hit: Hit) -> bool:
        """Tell "siglo XV" in a text that speaks of other centuries. Search hardly weighs a number."""
        numeral = _LAST_NUMERAL.search(hit.matched)
        return numeral is not None and self._gist.book.wording.phrase(numeral[1]) not in self._gist.phrases

    def _fit(self, hit: Hit) -> Fit:
        return term_fit(self._gist, hit.vocabulary, hit.term)

    def _is_in_title(self, hit: Hit) -> bool:
        """Tell whether the title has a word that stands in the label of a hit."""
        wording = self._gist.book.wording
        in_label = {form for word in wording.phrase(hit.matched) for form in wording.spellings(word)}
        return not in_label.isdisjoint(self._gist.title_words)

    def _agreement(self, hit: Hit) -> float | None:
        """Tell how far the text is about the subject of a term, by the best of its paths."""
        shares = (agreement(self._gist, hit.vocabulary, path) for path in hit.vocabulary.paths(hit.term))
        return max((share for share in shares if share is not None), default=None)

    def _by_subject(self, hit: Hit) -> float:
        sureness, share = self._gist.sureness, self._agreement(hit)
        if share is None:
            return 1 - sureness * _UNDER_NO_SUBJECT
        return (1 - sureness * (1 - share)) ** 2

    def _by_level(self, vocabulary: Vocabulary, term: Term) -> float:
        gist = self._gist
        if not gist.level:
            return _AT_A_GUESSED_LEVEL if has_level(vocabulary, term, gist.book) else 1
        is_for_others = gist.level.fit(level_in_name(vocabulary, gist.book), gist.book) is Fit.OTHER_STAGE
        return _BY_LEVEL[term_fit(gist, vocabulary, term)] * (_NAMED_FOR_OTHERS if is_for_others else 1)


def is_only_a_level(gist: Gist, hit: Hit) -> bool:
    """Tell whether nothing but the words for a level led to a hit, as to *Educación Primaria* in a tree."""
    own = heading(hit.vocabulary, hit.term, gist.book)
    return set(hit.evidence) <= set(gist.level_words) or (bool(own.level) and not own.other_words)
