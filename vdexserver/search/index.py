"""Search over all vocabularies of a snapshot: the two stages, joined into one list."""

import sys
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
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

    scopes: list[Scope]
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
        answer = self._answer(query, within, offset + limit)
        ranked, total = answer.ranked, answer.total
        if answer.explainer and captions_only:
            ranked = [place for place in ranked if place.tier < Tier.CONTEXT]
            total = len(ranked)
        return Results(self._hits(query, answer, ranked[offset : offset + limit]), total)

    def narrow(
        self, query: Query, within: Within, part: Within, offset: int, limit: int
    ) -> tuple[Results, list[Facet]]:
        """Count all hits of a query by vocabulary and top term, and give one page of those in `part`."""
        answer = self._answer(query, within, _ALL)
        totals: Counter[Vocabulary] = Counter()
        tops: dict[Vocabulary, Counter[Term]] = defaultdict(Counter)
        kept = []
        for place in answer.ranked:
            shard = answer.scopes[place.shard].shard
            owner = shard.tables.owners[place.label]
            vocabulary = shard.owners[owner].vocabulary
            above = [shard.owners[ancestor].term for ancestor in shard.ancestors(owner)]
            totals[vocabulary] += 1
            tops[vocabulary].update(term for term in above if not term.broader)
            if part.holds(vocabulary, above):
                kept.append(place)
        facets = [Facet(one, total, tops[one].most_common()) for one, total in totals.most_common()]
        return Results(self._hits(query, answer, kept[offset : offset + limit]), len(kept)), facets

    def propose(
        self,
        text: str,
        vocabularies: Collection[Vocabulary],
        languages: Sequence[str],
        limit: int,
        in_any_language: bool,
    ) -> list[Hit]:
        """Give the terms that a text is about, from all the vocabularies or from those in its language."""
        speller = self._scored.speller(text, vocabularies, languages)
        if not speller:
            return []
        searched = [one for one in vocabularies if in_any_language or _has_language(one, speller.language)]
        if not searched:
            return []
        return self._scored.propose(text, scopes_of(self.shards, Within(searched)), speller, languages, limit)

    def _hits(self, query: Query, answer: _Answer, places: Iterable[Ranked]) -> list[Hit]:
        hits = []
        for place in places:
            shard, score = answer.scopes[place.shard].shard, score_of(place.tier, place.size)
            if answer.explainer and place in answer.scored:
                hits.append(answer.explainer.hit(shard, answer.scored[place], score))
            else:
                vocabulary, term = shard.owners[shard.tables.owners[place.label]]
                hits.append(Hit(vocabulary, term, score, *shard.shown(place.label, query.languages)))
        return hits

    def _answer(self, query: Query, within: Within, most: int) -> _Answer:
        scopes = scopes_of(self.shards, within)
        if not query.text:
            return _Answer(scopes, [], 0, {})
        ranked, total = exact_matches(scopes, query, most)
        if not total and not query.stemming:
            query.stemming = True
            ranked, total = exact_matches(scopes, query, most)
        if total and self._is_enough(query, ranked[0]):
            return _Answer(scopes, ranked, total, {})
        if total > len(ranked):
            ranked, _ = exact_matches(scopes, query, _ALL)
        scored, explainer = self._scored.search(query, scopes, within.vocabularies or self._vocabularies)
        merged = _once_each(in_order([*ranked, *sorted(scored)]), scopes)
        return _Answer(scopes, merged, len(merged), scored, explainer)

    def _is_enough(self, query: Query, best: Ranked) -> bool:
        """Tell whether the first stage has answered. It cannot know that `FOL` is not short for folklore."""
        is_plain = self.wordings.school_words.isdisjoint(query.words)
        return best.tier <= Tier.SAME_WORDS or (is_plain and best.tier is not Tier.RETIRED)


def _has_language(vocabulary: Vocabulary, language: str) -> bool:
    """Tell whether a vocabulary has a language. One that names none may have any."""
    return not vocabulary.languages or closest_language(language, vocabulary.languages) is not None


def _once_each(ranked: list[Ranked], scopes: Sequence[Scope]) -> list[Ranked]:
    """Keep each term in its best place, since both stages may have found it."""
    by_term: dict[tuple[int, int], Ranked] = {}
    for place in ranked:
        by_term.setdefault((place.shard, scopes[place.shard].shard.tables.owners[place.label]), place)
    return list(by_term.values())
