"""The four ways in which a text leads to a term: by its level, its subject, its words and its key words."""

from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.model.term import Term
from vdexserver.model.text import fold, words
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.gist import Gist
from vdexserver.proposals.level_terms import level_terms
from vdexserver.proposals.levels import Fit
from vdexserver.proposals.places import agreement, has_level, heading, term_fit
from vdexserver.proposals.reading import Phrasebook, Piece
from vdexserver.search.exact.query import Query
from vdexserver.search.hits import Hit, Match
from vdexserver.search.scopes import Within
from vdexserver.search.words.wording import Phrase

_HITS_A_SEARCH = 60
_MOST_EVIDENCE = 5
# A vocabulary is one of sentences if this share of its captions has so many words, or a full stop.
_SENTENCE_WORDS = 10
_SENTENCE_SHARE = 0.25
_SAMPLED_CAPTIONS = 100
_LEAST_AGREEMENT = 0.5
_MOST_WORDS_BESIDE_A_SUBJECT = 3  # as in "Conocimiento del Medio Natural, Social y Cultural"


class _SubjectRank(NamedTuple):
    """How well a term stands for a subject. The greater is the better, field by field."""

    is_of_stage: bool
    is_no_guess: bool  # with no level stated, a tree of stages can only give the subject at a guess
    fit: Fit
    plainness: int  # less for each word of its caption that names neither the subject nor one akin to it
    in_text: int  # how many of those the text has: "España" of "Historia de España"
    purity: float  # the share of its caption that names the subject itself, and not a wider or kindred one
    names: int  # "Rekenen/wiskunde" has two
    height: int


class Finder:
    """Finds the candidates for one text. Each list is best first, and has no term of `left_out`."""

    def __init__(
        self, catalogue: Catalogue, gist: Gist, languages: Sequence[str], left_out: Collection[Term]
    ) -> None:
        self._index = catalogue.prepare_search()
        self._gist = gist
        self._language = gist.book.wording.language
        self._languages = languages
        self._left_out = left_out

    def by_words(self, vocabularies: Collection[Vocabulary], limit: int) -> list[Hit]:
        """List the terms whose labels the text has, with search's own scores."""
        if not vocabularies:
            return []
        hits = self._index.propose(self._gist.telling_text, vocabularies, self._languages, limit)
        return [hit for hit in hits if hit.term not in self._left_out]

    def levels(self, vocabularies: Sequence[Vocabulary]) -> list[Hit]:
        """List the levels that the text states, each from the first vocabulary that has it."""
        found = level_terms(self._gist, vocabularies, self._left_out)
        return [self.caption_hit(vocabulary, term, _typed(pieces)) for vocabulary, term, pieces in found]

    def subjects(self, vocabularies: Collection[Vocabulary]) -> list[Hit]:
        """List each vocabulary's term for the text's school subject, at its level if there is one."""
        gist, subject = self._gist, self._gist.subjects.best
        if not (subject and vocabularies):
            return []
        ranked = []
        for name in (*gist.book.subjects[subject], *gist.book.wider.get(subject, ())):
            hits = self._search(" ".join(name), vocabularies, captions_only=True)
            ranked += [(rank, hit) for hit in hits if (rank := _rank_as_subject(gist, hit))]
        ranked.sort(key=lambda pair: pair[0], reverse=True)
        evidence = _typed(gist.subjects.pieces.get(subject, ())[:_MOST_EVIDENCE])
        best: dict[Vocabulary, Hit] = {}
        for rank, hit in ranked:
            if rank.is_no_guess or not ranked[0][0].is_no_guess:
                best.setdefault(hit.vocabulary, hit._replace(evidence=evidence, marks=(), missing=()))
        return list(best.values())

    def sentences(self, vocabularies: Collection[Vocabulary]) -> list[Hit]:
        """List the goals and other long captions that have the text's key words. No text has all of one."""
        gist = self._gist
        wordy = [vocabulary for vocabulary in vocabularies if _has_sentences(vocabulary)]
        if not (wordy and gist.key_pieces):
            return []
        query = " ".join([*gist.level_words, *gist.subjects.best, *_typed(gist.key_pieces)])
        in_words, by_area = [], []
        for hit in self._search(query, wordy):
            share = agreement(gist, hit.vocabulary, hit.vocabulary.first_path(hit.term))
            if _disagrees(share):
                continue
            # Search also corrects and completes words, which proposals never do.
            if spelled := gist.key_pieces_in(hit.matched):
                in_words.append(hit._replace(evidence=_typed(spelled), missing=()))
            elif share and (topics := _found_topics(gist, hit)):
                by_area.append(hit._replace(evidence=_typed(topics), missing=()))
        # "Fracciones" is more surely meant by "fracciones" than "sumas" is by "sumar".
        in_words.sort(key=lambda hit: set(words(hit.matched)).isdisjoint(map(fold, hit.evidence)))
        return in_words + by_area

    def _search(
        self, text: str, vocabularies: Collection[Vocabulary], *, captions_only: bool = False
    ) -> Iterator[Hit]:
        query = Query(text, [self._language, *self._languages], typing=False)
        hits, _ = self._index.search(
            query, Within(vocabularies), captions_only, offset=0, limit=_HITS_A_SEARCH, with_rivals=True
        )
        return (hit for hit in hits if self.may_propose(hit.term))

    def may_propose(self, term: Term) -> bool:
        return term.selectable and term not in self._left_out

    def caption_hit(self, vocabulary: Vocabulary, term: Term, evidence: tuple[str, ...] = ()) -> Hit:
        """Make a hit for a term that search did not find."""
        caption, language = vocabulary.caption(term, vocabulary.language_for(self._languages))
        return Hit(
            vocabulary,
            term,
            score=0,
            matched=caption,
            matched_language=language,
            match=Match.CONTEXT,
            evidence=evidence,
        )


def _rank_as_subject(gist: Gist, hit: Hit) -> _SubjectRank | None:
    """Rank a term that is the text's subject itself. Give None for one that merely has its name."""
    vocabulary, subject = hit.vocabulary, gist.subjects.best
    own = heading(vocabulary, hit.term, gist.book)
    names = sum(subject in piece.sense.names for piece in own.pieces)
    unrelated = [piece for piece in own.pieces if not _is_akin(piece, subject, gist.book)]
    fit = term_fit(gist, vocabulary, hit.term)
    if subject not in own.sense.names | own.sense.spans:
        return None
    if len(unrelated) > _MOST_WORDS_BESIDE_A_SUBJECT or fit is Fit.OTHER_STAGE:
        return None
    path = vocabulary.first_path(hit.term)
    is_bound = has_level(vocabulary, hit.term, gist.book)
    # A curriculum has "Historia de la música" under music, and that is not history.
    if is_bound and _disagrees(agreement(gist, vocabulary, path[:-1])):
        return None
    return _SubjectRank(
        is_of_stage=fit >= Fit.OTHER_YEAR,
        is_no_guess=bool(gist.level) or not is_bound,
        fit=fit,
        plainness=-len(unrelated),
        in_text=sum(piece.phrase in gist.phrases for piece in unrelated),
        purity=names / len(own.pieces),
        names=names,
        height=-len(path),
    )


def _is_akin(piece: Piece, subject: Phrase, book: Phrasebook) -> bool:
    """Tell whether a piece names the subject, or one that is taught with it, as physics with chemistry."""
    akin = {subject}.union(*(book.sense(name).spans for name in book.wider.get(subject, ())))
    return not akin.isdisjoint(piece.sense.names | piece.sense.spans)


def _disagrees(share: float | None) -> bool:
    return share is not None and share < _LEAST_AGREEMENT


def _found_topics(gist: Gist, hit: Hit) -> list[Piece]:
    """List the topics that led to a hit through their area or its description."""
    return [piece for piece in gist.key_pieces if piece.sense.topic_of and piece.typed[0] not in hit.missing]


def _typed(pieces: Sequence[Piece]) -> tuple[str, ...]:
    """List the words of some pieces as they were typed, each once."""
    return tuple(dict.fromkeys(word for piece in pieces for word in piece.typed))


def _has_sentences(vocabulary: Vocabulary) -> bool:
    step = len(vocabulary.terms) // _SAMPLED_CAPTIONS + 1
    sample = list(islice(vocabulary.terms.values(), 0, None, step))
    captions = (vocabulary.caption(term, vocabulary.default_language)[0] for term in sample)
    sentences = sum(caption.count(" ") >= _SENTENCE_WORDS or caption.endswith(".") for caption in captions)
    return sentences > _SENTENCE_SHARE * len(sample)
