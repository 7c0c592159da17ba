"""Proposing terms for a text: one good answer to what it is about, for whom, and what it teaches.

`search` says which labels a text has. This package reads the text as a lesson (`gist`), finds candidates
(`finding`), weighs them by its subject, its level and similar records (`weighing`), and chooses their paths.
"""

from collections.abc import Collection, Sequence
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.holdings.collection import Resource
from vdexserver.model.languages import closest_language
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.finding import Finder
from vdexserver.proposals.gist import Gist
from vdexserver.proposals.paths import PathChooser
from vdexserver.proposals.places import heading
from vdexserver.proposals.reading import phrasebook
from vdexserver.proposals.weighing import Scale, Weighed, is_only_a_level
from vdexserver.search.hits import Hit

_FEWEST_CANDIDATES = 30
_STATED_LEVEL = 4
# In one list, an answer to another question counts for this much beside a subject.
_NO_SUBJECT = 0.5
_NEIGHBOURS = 5


class Aspect(StrEnum):
    """What a vocabulary says of a lesson."""

    SUBJECT = "subject"
    LEVEL = "level"
    GOAL = "goal"
    OTHER = "other"


_ASPECTS = {
    None: Aspect.SUBJECT,
    "discipline": Aspect.SUBJECT,
    "idea": Aspect.SUBJECT,
    "educational level": Aspect.LEVEL,
    "educational objective": Aspect.GOAL,
    "competency": Aspect.GOAL,
}


class Proposal(NamedTuple):
    """A term that a text may be about."""

    hit: Hit
    path: Path  # the one that fits the text best
    like: Sequence[Resource] = ()  # the similar records that have the term

    @property
    def vocabulary(self) -> Vocabulary:
        return self.hit.vocabulary

    @property
    def term(self) -> Term:
        return self.hit.term

    @property
    def evidence(self) -> tuple[str, ...]:
        return self.hit.evidence


def aspect_of(vocabulary: Vocabulary) -> Aspect:
    return _ASPECTS.get(vocabulary.settings.purpose, Aspect.OTHER)


class Proposer:
    """The proposals for one text from some vocabularies, of which the earlier win among equals.

    Unless the vocabularies `are_named`, only those in the text's language count, and no superseded term.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        text: str,
        vocabularies: Sequence[Vocabulary],
        *,
        languages: Sequence[str] = (),
        are_named: bool = False,
    ) -> None:
        index = catalogue.prepare_search()
        language = index.language_of(text, vocabularies, languages) or ""
        self._catalogue = catalogue
        self._gist = Gist(text, phrasebook(index.wordings[language]))
        self._left_out: Collection[Term] = () if are_named else catalogue.mappings.superseded
        self._finder = Finder(catalogue, self._gist, languages, self._left_out)
        self._vocabularies = vocabularies
        self._readable = [one for one in vocabularies if are_named or _has_language(one, language)]

    def by_aspect(self, limit: int) -> dict[Aspect, list[Proposal]]:
        """Give the best proposals of each aspect."""
        ranked = self._ranked(limit)
        return {aspect: self._with_paths(weighed[:limit]) for aspect, weighed in ranked.items()}

    def in_one_list(self, limit: int) -> list[Proposal]:
        """Give the best subject, then the level, and then the others by their strength."""
        ranked = self._ranked(limit)
        subjects, levels = ranked[Aspect.SUBJECT], ranked[Aspect.LEVEL]
        others = ranked[Aspect.GOAL] + ranked[Aspect.OTHER] + levels[1:]
        for one in others if subjects else ():
            one.strength *= _NO_SUBJECT
        ordered = [*subjects[:1], *levels[:1], *sorted(subjects[1:] + others, key=lambda one: -one.strength)]
        # The scores must fall along the list, whichever scale each was weighed on.
        if subjects and levels:
            levels[0].strength = subjects[0].strength
        for earlier, later in pairwise(ordered):
            later.strength = min(earlier.strength, later.strength)
        return self._with_paths(ordered[:limit])

    def _ranked(self, limit: int) -> dict[Aspect, list[Weighed]]:
        gist, finder = self._gist, self._finder
        readable = {aspect: [one for one in self._readable if aspect_of(one) is aspect] for aspect in Aspect}
        scales = {aspect: Scale(gist, finder) for aspect in Aspect}
        levels = finder.levels(readable[Aspect.LEVEL])
        scales[Aspect.LEVEL].add_in_order(levels, _STATED_LEVEL)
        hits = self._word_hits(limit, has_level=bool(levels))
        for aspect in (Aspect.SUBJECT, Aspect.GOAL, Aspect.OTHER):
            scales[aspect].add_word_hits([hit for hit in hits if aspect_of(hit.vocabulary) is aspect])
            scales[aspect].add_sentences(self._goals_only(finder.sentences(readable[aspect])))
        scales[Aspect.SUBJECT].add_subjects(finder.subjects(readable[Aspect.SUBJECT]))
        precedents = self._catalogue.precedents(gist.telling_text, self._vocabularies)
        precedents = [one for one in precedents if finder.may_propose(one.term)]
        if levels:
            # What the text states is not put in doubt by what other records are for.
            stated = {hit.term for hit in levels}
            precedents = [
                one
                for one in precedents
                if aspect_of(one.vocabulary) is not Aspect.LEVEL or one.term in stated
            ]
        for aspect, scale in scales.items():
            scale.add_precedents([one for one in precedents if aspect_of(one.vocabulary) is aspect])
        return {aspect: scale.ranked() for aspect, scale in scales.items()}

    def _word_hits(self, limit: int, *, has_level: bool) -> list[Hit]:
        """List the terms whose labels the text has. A tree's stage is one only for want of anything else."""
        vocabularies = [one for one in self._readable if aspect_of(one) is not Aspect.LEVEL]
        hits = self._finder.by_words(vocabularies, max(limit, _FEWEST_CANDIDATES))
        hits = self._goals_only(hits)
        telling = [hit for hit in hits if not is_only_a_level(self._gist, hit)]
        return telling if telling or has_level else hits

    def _goals_only(self, hits: list[Hit]) -> list[Hit]:
        """Leave out the subjects and programmes at the top of a tree of goals."""

        def heads_goals(hit: Hit) -> bool:
            is_above = aspect_of(hit.vocabulary) is Aspect.GOAL and bool(hit.term.narrower)
            return is_above and (
                not hit.term.broader or bool(heading(hit.vocabulary, hit.term, self._gist.book).sense.names)
            )

        return [hit for hit in hits if not heads_goals(hit)]

    def _with_paths(self, ranked: Sequence[Weighed]) -> list[Proposal]:
        neighbours = [(one.hit.vocabulary, one.hit.term) for one in ranked[:_NEIGHBOURS]]
        chooser = PathChooser(self._gist, neighbours)
        return [
            Proposal(
                one.hit._replace(score=one.points), chooser.path(one.hit.vocabulary, one.hit.term), one.like
            )
            for one in ranked
        ]


def _has_language(vocabulary: Vocabulary, language: str) -> bool:
    """Tell whether a vocabulary has a language. One that names none may have any."""
    return not vocabulary.languages or closest_language(language, vocabulary.languages) is not None
