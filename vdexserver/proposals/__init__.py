"""Proposing terms for a text: one good answer to what it is about, for whom, and what it teaches.

`search` says which labels a text has. This package reads the text as a lesson (`gist`, on `reading`, `levels`
and `subjects`) and the terms' captions in the same way (`places`). It finds candidates (`finding`), weighs
them by the subject, the level and similar records (`weighing`), and chooses their `paths`.
"""

from collections.abc import Collection, Sequence
from enum import StrEnum
from itertools import filterfalse, pairwise
from typing import NamedTuple

from vdexserver.catalogue.holdings import Precedent
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.holdings.collection import Resource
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
_STATED_LEVEL = 4  # its strength
# In one list, an answer to another question counts for this much beside a subject.
_NO_SUBJECT = 0.5
# So many of the best proposals have a say in each other's paths.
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
        self._readable = [one for one in vocabularies if are_named or one.may_be_in(language)]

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
        finder = self._finder
        scales = {aspect: Scale(self._gist, finder) for aspect in Aspect}
        levels = finder.levels(self._readable_for(Aspect.LEVEL))
        scales[Aspect.LEVEL].add_in_order(levels, _STATED_LEVEL)
        hits = self._word_hits(limit, has_level=bool(levels))
        for aspect in (Aspect.SUBJECT, Aspect.GOAL, Aspect.OTHER):
            scales[aspect].add_word_hits([hit for hit in hits if aspect_of(hit.vocabulary) is aspect])
            sentences = finder.sentences(self._readable_for(aspect))
            scales[aspect].add_sentences(list(filterfalse(self._heads_goals, sentences)))
        scales[Aspect.SUBJECT].add_subjects(finder.subjects(self._readable_for(Aspect.SUBJECT)))
        precedents = self._precedents(stated_levels={hit.term for hit in levels})
        for aspect, scale in scales.items():
            scale.add_precedents([one for one in precedents if aspect_of(one.vocabulary) is aspect])
            scale.put_successors_first()
        return {aspect: scale.ranked() for aspect, scale in scales.items()}

    def _readable_for(self, aspect: Aspect) -> list[Vocabulary]:
        return [vocabulary for vocabulary in self._readable if aspect_of(vocabulary) is aspect]

    def _precedents(self, stated_levels: Collection[Term]) -> list[Precedent]:
        """List the terms of similar records. Their levels never put in doubt one that the text states."""
        precedents = []
        for one in self._catalogue.precedents(self._gist.telling_text, self._vocabularies):
            is_other_level = aspect_of(one.vocabulary) is Aspect.LEVEL and one.term not in stated_levels
            if self._finder.may_propose(one.term) and not (stated_levels and is_other_level):
                precedents.append(one)
        return precedents

    def _word_hits(self, limit: int, *, has_level: bool) -> list[Hit]:
        """List the terms whose labels the text has. A tree's stage is one only for want of anything else."""
        vocabularies = [one for one in self._readable if aspect_of(one) is not Aspect.LEVEL]
        hits = self._finder.by_words(vocabularies, max(limit, _FEWEST_CANDIDATES))
        hits = list(filterfalse(self._heads_goals, hits))
        telling = [hit for hit in hits if not is_only_a_level(self._gist, hit)]
        return telling if telling or has_level else hits

    def _heads_goals(self, hit: Hit) -> bool:
        """Tell whether a hit is only the subject or the programme at the top of a tree of goals."""
        if aspect_of(hit.vocabulary) is not Aspect.GOAL or not hit.term.narrower:
            return False
        return not hit.term.broader or bool(heading(hit.vocabulary, hit.term, self._gist.book).sense.names)

    def _with_paths(self, ranked: Sequence[Weighed]) -> list[Proposal]:
        hits = [one.hit._replace(score=one.points) for one in ranked]
        chooser = PathChooser(self._gist, [(hit.vocabulary, hit.term) for hit in hits[:_NEIGHBOURS]])
        paths = [chooser.path(hit.vocabulary, hit.term) for hit in hits]
        return list(map(Proposal, hits, paths, (one.like for one in ranked)))
