"""Search over all vocabularies of a snapshot: the two stages, joined into one list."""

import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from vdexserver.model.languages import closest_language
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.exact.stage import exact_matches
from vdexserver.search.hits import Facet, Hit, Results
from vdexserver.search.scopes import Scope, Within, scopes_of
from vdexserver.search.scored.stage import ScoredStage
from vdexserver.search.shard import Shard
from vdexserver.search.sharding import ShowProgress as ShowProgress
from vdexserver.search.sharding import load_shard, no_progress, shard_groups
from vdexserver.search.tiers import Ranked, Tier, score_of
from vdexserver.search.words.wording import Wordings

_ALL = sys.maxsize


class _Answer(NamedTuple):
    ranked: list[Ranked]  # the best, if not all
    total: int
    hit_at: Callable[[Ranked], Hit]


class SearchIndex:
    """The shards of a snapshot. Those that an earlier snapshot had too are taken over from it."""

    def __init__(
        self,
        vocabularies: Collection[Vocabulary],
        wordings: Wordings,
        cache_dir: Path,
        show_progress: ShowProgress | None = None,
        previous: "SearchIndex | None" = None,
    ) -> None:
        self.wordings = wordings
        self._vocabularies = vocabularies
        reusable = {tuple(shard.vocabularies): shard for shard in previous.shards} if previous else {}
        self.shards: list[Shard] = [
            reusable.get(group) or load_shard(group, wordings, cache_dir, show_progress or no_progress)
            for group in shard_groups(vocabularies)
        ]
        self._scored = ScoredStage(self.shards, wordings)

    def search(self, query: Query, within: Within, captions_only: bool, offset: int, limit: int) -> Results:
        """Give one page of the terms that answer a query."""
        ranked, total, hit_at = self._answer(
            query, within, scopes_of(self.shards, within), offset + limit, captions_only
        )
        return Results([hit_at(place) for place in ranked[offset : offset + limit]], total)

    def facets(self, query: Query, within: Within) -> list[Facet]:
        """Count all hits of a query by vocabulary and by top term, most first."""
        scopes = scopes_of(self.shards, within)
        totals: Counter[Vocabulary] = Counter()
        tops: dict[Vocabulary, Counter[Term]] = defaultdict(Counter)
        for place in self._answer(query, within, scopes, _ALL, captions_only=False).ranked:
            shard = scopes[place.shard].shard
            owner = shard.tables.owners[place.label]
            vocabulary = shard.owners[owner].vocabulary
            above = [shard.owners[ancestor].term for ancestor in shard.ancestors(owner)]
            totals[vocabulary] += 1
            tops[vocabulary].update(term for term in above if not term.broader)
        return [
            Facet(vocabulary, total, tops[vocabulary].most_common())
            for vocabulary, total in totals.most_common()
        ]

    def propose(
        self, text: str, vocabularies: Collection[Vocabulary], languages: Sequence[str], limit: int
    ) -> list[Hit]:
        """Give the terms that a text is about. Without vocabularies, use the taxonomies in its language."""
        searched = vocabularies or self._taxonomies_for(text, languages)
        scopes = scopes_of(self.shards, Within(searched)) if searched else []
        return self._scored.propose(text, scopes, searched, tuple(languages), limit)

    def _taxonomies_for(self, text: str, languages: Sequence[str]) -> list[Vocabulary]:
        taxonomies = [vocabulary for vocabulary in self._vocabularies if _is_taxonomy(vocabulary)]
        language = self._scored.language_of(text, scopes_of(self.shards, Within()), taxonomies, languages)
        return [
            taxonomy
            for taxonomy in taxonomies
            if not taxonomy.languages or closest_language(language or "", taxonomy.languages)
        ]

    def _answer(
        self, query: Query, within: Within, scopes: list[Scope], most: int, captions_only: bool
    ) -> _Answer:
        def exact_hit(place: Ranked) -> Hit:
            shard = scopes[place.shard].shard
            vocabulary, term = shard.owners[shard.tables.owners[place.label]]
            text, language = shard.shown(place.label, query.languages)
            return Hit(vocabulary, term, score_of(place.tier, place.size), text, language)

        if not query.text:
            return _Answer([], 0, exact_hit)
        ranked, total = exact_matches(scopes, query, most)
        if not total and not query.stemming:
            query.stemming = True
            ranked, total = exact_matches(scopes, query, most)
        if total and self._is_enough(query, ranked[0]):
            return _Answer(ranked, total, exact_hit)
        if total > len(ranked):
            ranked, _ = exact_matches(scopes, query, _ALL)
        scored, explainer = self._scored.search(scopes, within.vocabularies or self._vocabularies, query)

        def hit_at(place: Ranked) -> Hit:
            if place not in scored:
                return exact_hit(place)
            hit = explainer.hit(scopes[place.shard].shard, scored[place], score_of(place.tier, place.size))
            return hit._replace(missing=explainer.typed(sorted(scored[place].lacking)))

        merged = _merged(ranked, scored, scopes)
        if captions_only:
            merged = [place for place in merged if place.tier < Tier.CONTEXT]
        return _Answer(merged, len(merged), hit_at)

    def _is_enough(self, query: Query, best: Ranked) -> bool:
        """Tell whether the first stage has answered. It cannot know that `FOL` is not short for folklore."""
        return best.tier <= Tier.SAME_WORDS or self.wordings.school_words.isdisjoint(query.words)


def _is_taxonomy(vocabulary: Vocabulary) -> bool:
    """Tell whether records may cite a vocabulary in a taxonPath.

    A known download without a source or a purpose is cited by none: Agrega's table of all its pick-lists.
    """
    settings = vocabulary.settings
    is_uncited = settings.download and not (settings.source or settings.purpose or settings.elements)
    return not (vocabulary.is_pick_list or is_uncited)


def _merged(exact: list[Ranked], scored: Iterable[Ranked], scopes: Sequence[Scope]) -> list[Ranked]:
    """Join the hits of both stages, each term in its better place."""
    by_term: dict[tuple[int, int], Ranked] = {}
    for place in sorted([*exact, *sorted(scored)], key=lambda place: (place.tier, place.size)):
        by_term.setdefault((place.shard, scopes[place.shard].shard.tables.owners[place.label]), place)
    return list(by_term.values())
