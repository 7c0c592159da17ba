"""The four ways in which a text leads to a term: by its level, its subject, its words and its key words."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.gist import Gist
from vdexserver.proposals.levels import Fit
from vdexserver.proposals.places import agreement, has_level, heading, level_fit, level_of_path, term_fit
from vdexserver.proposals.reading import Piece
from vdexserver.search.exact.query import Query
from vdexserver.search.hits import Hit, Match
from vdexserver.search.scopes import Within
from vdexserver.search.words.stems import stem
from vdexserver.search.words.wording import Phrase

_HITS_A_SEARCH = 60
_MOST_EVIDENCE = 5
# A vocabulary is one of sentences if this share of its captions has so many words, or a full stop.
_SENTENCE_WORDS = 10
_SENTENCE_SHARE = 0.25
_SAMPLED_CAPTIONS = 100
_LEAST_AGREEMENT = 0.5
_MOST_WORDS_BESIDE_A_SUBJECT = 3  # as in "Conocimiento del Medio Natural, Social y Cultural"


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
        hits = self._index.propose(self._gist.telling_text, vocabularies, self._languages, limit, True)
        return [hit for hit in hits if hit.term not in self._left_out]

    def levels(self, vocabularies: Sequence[Vocabulary]) -> list[Hit]:
        """List the levels that the text states, each from the first vocabulary that has it."""
        return self._spelled_out(vocabularies) or self._stated_levels(vocabularies)

    def subjects(self, vocabularies: Collection[Vocabulary]) -> list[Hit]:
        """List each vocabulary's term for the text's school subject, at its level if there is one."""
        gist, subject = self._gist, self._gist.subjects.best
        if not (subject and vocabularies):
            return []
        ranked = {}
        names = [*gist.book.subjects[subject], *gist.book.wider.get(subject, ())]
        for name in names:
            for hit in self._search(" ".join(name), vocabularies, captions_only=True):
                if rank := self._rank_as_subject(hit, subject):
                    ranked.setdefault(hit.term, (rank, hit))
        best: dict[Vocabulary, Hit] = {}
        evidence = _typed(gist.subjects.pieces.get(subject, ())[:_MOST_EVIDENCE])
        for _, hit in sorted(ranked.values(), key=lambda pair: pair[0], reverse=True):
            best.setdefault(hit.vocabulary, hit._replace(evidence=evidence, marks=(), missing=()))
        # With no level stated, a tree of stages could only give the subject at a guess.
        free = [hit for hit in best.values() if not has_level(hit.vocabulary, hit.term, gist.book)]
        return free if free and not gist.level else list(best.values())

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
            if share is not None and share < _LEAST_AGREEMENT:
                continue
            # Search also corrects and completes words, which proposals never do.
            if spelled := self._key_words_in(hit.matched):
                in_words.append(hit._replace(evidence=_typed(spelled), missing=()))
            elif share and (topics := _found_topics(gist, hit)):
                by_area.append(hit._replace(evidence=_typed(topics), missing=()))
        return in_words + by_area

    def _key_words_in(self, label: str) -> list[Piece]:
        stems = {stem(word, self._language) for word in self._gist.book.wording.phrase(label)}
        key_pieces = self._gist.key_pieces
        return [
            one for one in key_pieces if stems.issuperset(stem(word, self._language) for word in one.phrase)
        ]

    def _search(
        self, text: str, vocabularies: Collection[Vocabulary], *, captions_only: bool = False
    ) -> Iterator[Hit]:
        query = Query(text, [self._language, *self._languages], False)
        hits, _ = self._index.search(query, Within(vocabularies), captions_only, 0, _HITS_A_SEARCH)
        return (hit for hit in hits if self.may_propose(hit.term))

    def may_propose(self, term: Term) -> bool:
        return term.selectable and term not in self._left_out

    def _rank_as_subject(self, hit: Hit, subject: Phrase) -> tuple[int, ...] | None:
        """Rank a term that is the subject itself. Give None for one that merely has its name."""
        gist, vocabulary = self._gist, hit.vocabulary
        path = vocabulary.first_path(hit.term)
        own = heading(vocabulary, hit.term, gist.book)
        naming = [piece for piece in own.pieces if subject in piece.sense.names | piece.sense.spans]
        others = [piece for piece in own.pieces if piece not in naming]
        unrelated = [piece for piece in others if not (piece.sense.names or piece.sense.spans)]
        fit = term_fit(gist, vocabulary, hit.term)
        if not naming or len(unrelated) > _MOST_WORDS_BESIDE_A_SUBJECT or fit is Fit.OTHER_STAGE:
            return None
        is_bound = has_level(vocabulary, hit.term, gist.book)
        # A tree has "Geometría" under drawing too, and "Historia de la música" under music.
        if is_bound and (agreement(gist, vocabulary, path[:-1]) or 1) < _LEAST_AGREEMENT:
            return None
        is_of_stage, is_guess = fit >= Fit.OTHER_YEAR, is_bound and not gist.level
        is_named = subject in own.sense.names
        return (
            is_of_stage,
            not is_guess,
            fit,
            -len(unrelated),
            is_named,
            -len(others),
            len(naming),
            -len(path),
        )

    def _stated_levels(self, vocabularies: Sequence[Vocabulary]) -> list[Hit]:
        gist, stated = self._gist, self._gist.level
        if not stated:
            return []
        ranked = []
        for vocabulary in vocabularies:
            for term in filter(self.may_propose, vocabulary.terms.values()):
                own = heading(vocabulary, term, gist.book)
                path = vocabulary.first_path(term)
                level = level_of_path(vocabulary, path, gist.book) if own.level else own.level
                says_more = own.level.features - own.level.wider - stated.features
                is_track = bool(level.years) and level.years <= stated.years and says_more <= level.stages
                if stated.fit(level, gist.book) >= Fit.STAGE and (is_track or not says_more):
                    others = sum(heading(vocabulary, step, gist.book).other_words for step in path)
                    rank = (bool(says_more), -len(level.features & stated.features), others)
                    ranked.append((rank, vocabulary, term, level))
        ranked.sort(key=lambda one: one[0])
        given: list[frozenset[object]] = []
        hits = []
        for _, vocabulary, term, level in ranked:
            # Neither the same level again, nor a wider one.
            said = level.features - (level.parts - stated.parts)
            if not any(said <= earlier for earlier in given):
                given.append(said)
                hits.append(self.caption_hit(vocabulary, term, tuple(gist.level_words)))
        return hits

    def _spelled_out(self, vocabularies: Sequence[Vocabulary]) -> list[Hit]:
        """List the levels that the word lists lack, and that the text has word for word: "Grade 9"."""
        gist, book = self._gist, self._gist.book
        starts = {piece.phrase[0] for piece in gist.pieces}
        hits: dict[Phrase, Hit] = {}
        for vocabulary in vocabularies:
            language = vocabulary.language_for([self._language])
            captions = {term: vocabulary.caption(term, language)[0] for term in vocabulary.terms.values()}
            times = Counter(captions.values())
            for term, caption in captions.items():
                own = heading(vocabulary, term, book)
                if (
                    own.phrase[:1]
                    and own.phrase[0] in starts
                    and times[caption] == 1
                    and self.may_propose(term)
                ):
                    if self._is_unlisted(vocabulary, term) and (pieces := gist.spelling_out(own.phrase)):
                        hits.setdefault(own.phrase, self.caption_hit(vocabulary, term, _typed(pieces)))
        return list(hits.values())

    def _is_unlisted(self, vocabulary: Vocabulary, term: Term) -> bool:
        """Tell whether a level names no stage itself, and may be the one that the text states, if any."""
        gist = self._gist
        own = heading(vocabulary, term, gist.book).level
        if own.stages or own.parts:
            return False
        fit = level_fit(gist, vocabulary, vocabulary.first_path(term))
        return not gist.level or (
            bool(own.years) and own.years <= gist.level.years and fit is not Fit.OTHER_STAGE
        )

    def caption_hit(self, vocabulary: Vocabulary, term: Term, evidence: tuple[str, ...] = ()) -> Hit:
        """Make a hit for a term that search did not find."""
        caption, language = vocabulary.caption(term, vocabulary.language_for(self._languages))
        return Hit(vocabulary, term, 0, caption, language, Match.CONTEXT, evidence)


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
