"""Search over all vocabularies of a snapshot: the two stages, joined into one list."""

import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.exact.stage import FIRST_PAGE, exact_matches
from vdexserver.search.hits import Facet, Hit, Results
from vdexserver.search.labels import Owner
from vdexserver.search.precedence import Precedence, Rivalries, Superseded, owner_at
from vdexserver.search.query_language import LanguageTeller
from vdexserver.search.scopes import Scope, Within, scopes_of
from vdexserver.search.scored.explaining import Explainer
from vdexserver.search.scored.scoring import Candidate
from vdexserver.search.scored.stage import ScoredStage
from vdexserver.search.shard import Shard
from vdexserver.search.sharding import ShowProgress as ShowProgress
from vdexserver.search.sharding import load_shard, no_progress, shard_groups
from vdexserver.search.tiers import Ranked, Tier, in_order, score_of
from vdexserver.search.words.wording import Wordings

_ALL = sys.maxsize
# A shard's own first pages are of no use where other vocabularies change its order, so these are kept too.
_LONGEST_KEPT_PREFIX = 3
_KEPT_PREFIXES = 512
_KEPT_SELECTIONS = 32
# For a search in one vocabulary, or by the match alone. It leaves every hit where it is.
_NO_PRECEDENCE = Precedence(shards=(), rivalries=Rivalries(vocabularies=(), superseded={}), language=None)


class _Ranking(NamedTuple):
    """The hits of a query, before any is written out."""

    scopes: list[Scope]
    ranked: list[Ranked]  # at least as many as were asked for
    total: int
    scored: Mapping[Owner, Candidate] = {}  # the hits that the second stage gave
    explainer: Explainer | None = None


class SearchIndex:
    """The shards of a snapshot. Those that an earlier snapshot had too are taken over from it."""

    def __init__(
        self,
        vocabularies: Collection[Vocabulary],
        wordings: Wordings,
        cache_dir: Path,
        *,
        superseded: Callable[[], Superseded],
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
        self._superseded = superseded
        self._precedence_in = cache(self._make_precedence)
        self._teller = lru_cache(_KEPT_SELECTIONS)(self._make_teller)
        self._kept_answer = lru_cache(_KEPT_PREFIXES)(self._answer_to_prefix)

    def search(
        self,
        query: Query,
        within: Within,
        captions_only: bool,
        *,
        offset: int,
        limit: int,
        with_rivals: bool = False,
    ) -> Results:
        """Give one page of the terms that answer a query. `with_rivals` ranks by the match alone."""
        end = offset + limit
        is_prefix = query.typing and len(query.text) <= _LONGEST_KEPT_PREFIX and end <= FIRST_PAGE
        if is_prefix and not (captions_only or with_rivals or within.under or within.region):
            answer = self._kept_answer(query.text, query.languages, Within(tuple(within.vocabularies)))
        else:
            answer = self._answer(query, within, end, captions_only=captions_only, with_rivals=with_rivals)
        return Results(self._hits(query, answer, answer.ranked[offset:end]), answer.total)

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
        self, text: str, vocabularies: Collection[Vocabulary], languages: Sequence[str], limit: int
    ) -> list[Hit]:
        """Give the terms of the vocabularies that a text is about, best first."""
        speller = self._scored.speller(text, vocabularies, languages)
        if not (speller and vocabularies):
            return []
        scopes = scopes_of(self.shards, Within(vocabularies))
        return self._scored.propose(text, scopes, speller, languages, limit)

    def language_of(
        self, text: str, vocabularies: Collection[Vocabulary], languages: Sequence[str]
    ) -> str | None:
        """Tell the primary language of a text from the words of the vocabularies. None if they have none."""
        speller = self._scored.speller(text, vocabularies, languages)
        return speller.language if speller else None

    def _hits(self, query: Query, answer: _Ranking, places: Iterable[Ranked]) -> list[Hit]:
        hits = []
        for place in places:
            shard = answer.scopes[place.shard].shard
            owner, score = shard.owner_at(place.label), score_of(place.tier, place.size)
            if answer.explainer and owner in answer.scored:
                hits.append(answer.explainer.hit(shard, answer.scored[owner], score))
            else:
                hits.append(Hit(*owner, score, *shard.shown(place.label, query.languages)))
        return hits

    def _answer(
        self, query: Query, within: Within, most: int, captions_only: bool = False, with_rivals: bool = False
    ) -> _Ranking:
        """Run the first stage, and the second too where that is not enough."""
        scopes = scopes_of(self.shards, within)
        if not query.text:
            return _Ranking(scopes, [], 0)
        searched = tuple(within.vocabularies or self._vocabularies)
        precedence = _NO_PRECEDENCE
        if len(set(searched)) > 1 and not with_rivals:
            precedence = self._precedence_in(self._teller(searched).language_of(query))
        query = query.in_language(precedence.language)

        exact, total = exact_matches(scopes, query, most, precedence.unsettled)
        if not total and not query.stemming:
            query = query.with_stemming()
            exact, total = exact_matches(scopes, query, most, precedence.unsettled)
        if total > len(exact) and precedence.needs_every_hit(exact, scopes):
            exact, _ = exact_matches(scopes, query, _ALL, {})
        ranked = precedence.arrange(exact, scopes, query)
        if total and self._is_enough(query, ranked[0], exact, scopes, precedence):
            repeats = len(exact) - len(ranked)
            return _Ranking(scopes, ranked, total - repeats)

        if total > len(exact):
            exact, _ = exact_matches(scopes, query, _ALL, {})
        at_home = [vocabulary for vocabulary in searched if vocabulary not in precedence.foreign]
        candidates, explainer = self._scored.search(query, scopes, at_home)
        # Both stages may have found a term. It keeps its better place.
        best: dict[Owner, Ranked] = {}
        for place in in_order([*exact, *sorted(candidates)]):
            if place.tier < Tier.CONTEXT or not captions_only:
                best.setdefault(owner_at(place, scopes), place)
        scored = {owner: candidates[place] for owner, place in best.items() if place in candidates}
        ranked = precedence.arrange(list(best.values()), scopes, query)
        return _Ranking(scopes, ranked, len(ranked), scored, explainer)

    def _is_enough(
        self, query: Query, best: Ranked, exact: list[Ranked], scopes: list[Scope], precedence: Precedence
    ) -> bool:
        """Tell whether the first stage has answered. It cannot know that `FOL` is not short for folklore."""
        owner = owner_at(best, scopes)
        # As it matched, before precedence moved it.
        tier = next(place.tier for place in exact if owner_at(place, scopes) == owner)
        if tier is Tier.IDENTIFIER:
            return True
        if precedence.is_second_choice(owner):
            return False
        is_plain = self.wordings.school_words.isdisjoint(query.words)
        return tier <= Tier.SAME_WORDS or (is_plain and tier is not Tier.RETIRED)

    def _answer_to_prefix(self, text: str, languages: tuple[str, ...], within: Within) -> _Ranking:
        """Give a first page, and no more than it needs, since it is kept."""
        answer = self._answer(Query(text, languages, typing=True), within, FIRST_PAGE)
        page = answer.ranked[:FIRST_PAGE]
        owners = {owner_at(place, answer.scopes) for place in page} & answer.scored.keys()
        return answer._replace(ranked=page, scored={owner: answer.scored[owner] for owner in owners})

    def _make_teller(self, searched: tuple[Vocabulary, ...]) -> LanguageTeller:
        return LanguageTeller(searched, self._scored.dictionaries)

    def _make_precedence(self, language: str | None) -> Precedence:
        return Precedence(self.shards, self._rivalries, language)

    @cached_property
    def _rivalries(self) -> Rivalries:
        """Finding them looks at every term, so a start leaves it to the first search."""
        return Rivalries(self._vocabularies, self._superseded())
