"""Search over all vocabularies of a snapshot: the two stages, joined into one list."""

import sys
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from vdexserver.model.languages import closest_language
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.exact.ranking import in_order
from vdexserver.search.exact.stage import exact_matches
from vdexserver.search.hits import Facet, Hit, Results
from vdexserver.search.scopes import Scope, Within, scopes_of
from vdexserver.search.scored.explaining import Explainer
from vdexserver.search.scored.scoring import Candidate
from vdexserver.search.scored.stage import ScoredStage
from vdexserver.search.shard import Shard
from vdexserver.search.sharding import ShowProgress as ShowProgress
from vdexserver.search.sharding import load_shard, no_progress, shard_groups
from vdexserver.search.tiers import Ranked, Tier, score_of
from vdexserver.search.words.wording import Wordings

_ALL = sys.maxsize


class _Answer(NamedTuple):
    """The hits of a query, before any is written out."""

    ranked: list[Ranked]  # the best, or all if the second stage ran
    total: int
    scored: Mapping[Ranked, Candidate]
    explainer: Explainer | None = None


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
        scopes = scopes_of(self.shards, within)
        ranked, total, scored, explainer = self._answer(query, within, scopes, offset + limit)
        if explainer and captions_only:
            ranked = [place for place in ranked if place.tier < Tier.CONTEXT]
            total = len(ranked)
        hits = []
        for place in ranked[offset : offset + limit]:
            shard, score = scopes[place.shard].shard, score_of(place.tier, place.size)
            if explainer and place in scored:
                hits.append(explainer.hit(shard, scored[place], score))
            else:
                vocabulary, term = shard.owners[shard.tables.owners[place.label]]
                hits.append(Hit(vocabulary, term, score, *shard.shown(place.label, query.languages)))
        return Results(hits, total)

    def facets(self, query: Query, within: Within) -> list[Facet]:
        """Count all hits of a query by vocabulary and by top term, most first."""
        scopes = scopes_of(self.shards, within)
        totals: Counter[Vocabulary] = Counter()
        tops: dict[Vocabulary, Counter[Term]] = defaultdict(Counter)
        for place in self._answer(query, within, scopes, _ALL).ranked:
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
        searched = vocabularies or list(filter(_is_taxonomy, self._vocabularies))
        speller = self._scored.speller(text, searched, languages)
        if speller and not vocabularies:
            searched = [taxonomy for taxonomy in searched if _has_language(taxonomy, speller.language)]
        if not (speller and searched):
            return []
        return self._scored.propose(text, scopes_of(self.shards, Within(searched)), speller, languages, limit)

    def _answer(self, query: Query, within: Within, scopes: list[Scope], most: int) -> _Answer:
        if not query.text:
            return _Answer([], 0, {})
        ranked, total = exact_matches(scopes, query, most)
        if not total and not query.stemming:
            query.stemming = True
            ranked, total = exact_matches(scopes, query, most)
        if total and self._is_enough(query, ranked[0]):
            return _Answer(ranked, total, {})
        if total > len(ranked):
            ranked, _ = exact_matches(scopes, query, _ALL)
        scored, explainer = self._scored.search(query, scopes, within.vocabularies or self._vocabularies)
        merged = _once_each(in_order([*ranked, *sorted(scored)]), scopes)
        return _Answer(merged, len(merged), scored, explainer)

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


def _has_language(vocabulary: Vocabulary, language: str) -> bool:
    """Tell whether a vocabulary has a language. One that names none may have any."""
    return not vocabulary.languages or closest_language(language, vocabulary.languages) is not None


def _once_each(ranked: list[Ranked], scopes: Sequence[Scope]) -> list[Ranked]:
    """Keep each term in its best place, since both stages may have found it."""
    by_term: dict[tuple[int, int], Ranked] = {}
    for place in ranked:
        by_term.setdefault((place.shard, scopes[place.shard].shard.tables.owners[place.label]), place)
    return list(by_term.values())
