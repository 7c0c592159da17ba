"""Search over all vocabularies of a snapshot: the two stages, joined into one list."""

import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.exact.stage import FIRST_PAGE, exact_matches
from vdexserver.search.hits import Facet, Hit, Results
from vdexserver.search.precedence import Arranged, LanguageTeller, Precedence, Superseded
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
# It knows no shard, and so leaves every hit where it is.
_NO_PRECEDENCE = Precedence(shards=(), superseded=dict)


class _Ranking(NamedTuple):
    """The hits of a query, before any is written out."""

    scopes: list[Scope]
    ranked: list[Ranked]  # at least as many as were asked for
    total: int
    lowered: Mapping[Ranked, Ranked] = {}
    scored: Mapping[Ranked, Candidate] = {}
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
        self._precedence = Precedence(self.shards, superseded)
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
            tier, size, _, _ = answer.lowered.get(place, place)
            score = score_of(tier, size)
            if answer.explainer and place in answer.scored:
                hits.append(answer.explainer.hit(shard, answer.scored[place], score))
            else:
                vocabulary, term = shard.owner_at(place.label)
                hits.append(Hit(vocabulary, term, score, *shard.shown(place.label, query.languages)))
        return hits

    def _answer(
        self, query: Query, within: Within, most: int, captions_only: bool = False, with_rivals: bool = False
    ) -> _Ranking:
        """Run the first stage, and the second too where that is not enough."""
        scopes = scopes_of(self.shards, within)
        if not query.text:
            return _Ranking(scopes, [], 0)
        searched = tuple(within.vocabularies or self._vocabularies)
        has_precedence = len(set(searched)) > 1 and not with_rivals
        precedence = self._precedence if has_precedence else _NO_PRECEDENCE
        language = self._teller(searched).language_of(query) if has_precedence else None
        query = query.in_language(language)
        foreign, unsettled = precedence.foreign_to(language), precedence.unsettled(language)

        ranked, total = exact_matches(scopes, query, most, unsettled)
        if not total and not query.stemming:
            query = query.with_stemming()
            ranked, total = exact_matches(scopes, query, most, unsettled)
        if total > len(ranked) and has_precedence and precedence.needs_every_hit(ranked, scopes):
            ranked, _ = exact_matches(scopes, query, _ALL, {})
        arranged = precedence.arrange(ranked, scopes, query, language)
        if total and self._is_enough(query, arranged, scopes, foreign):
            return _Ranking(scopes, arranged.ranked, total - arranged.repeats, arranged.lowered)

        if total > len(ranked):
            ranked, _ = exact_matches(scopes, query, _ALL, {})
        at_home = [vocabulary for vocabulary in searched if vocabulary not in foreign]
        scored, explainer = self._scored.search(query, scopes, at_home)
        ranked = _once_each(in_order([*ranked, *sorted(scored)]), scopes)
        if captions_only:
            ranked = [place for place in ranked if place.tier < Tier.CONTEXT]
        ranked, lowered, _ = precedence.arrange(ranked, scopes, query, language)
        return _Ranking(scopes, ranked, len(ranked), lowered, scored=scored, explainer=explainer)

    def _is_enough(
        self, query: Query, arranged: Arranged, scopes: Sequence[Scope], foreign: Collection[Vocabulary]
    ) -> bool:
        """Tell whether the first stage has answered. It cannot know that `FOL` is not short for folklore."""
        best = arranged.ranked[0]
        if best.tier is Tier.IDENTIFIER:
            return True
        vocabulary, _ = scopes[best.shard].shard.owner_at(best.label)
        if vocabulary in foreign or best in arranged.lowered:
            return False
        is_plain = self.wordings.school_words.isdisjoint(query.words)
        return best.tier <= Tier.SAME_WORDS or (is_plain and best.tier is not Tier.RETIRED)

    def _answer_to_prefix(self, text: str, languages: tuple[str, ...], within: Within) -> _Ranking:
        answer = self._answer(Query(text, languages, typing=True), within, FIRST_PAGE)
        ranked = answer.ranked[:FIRST_PAGE]
        return answer._replace(
            ranked=ranked,
            lowered={place: answer.lowered[place] for place in ranked if place in answer.lowered},
            scored={place: answer.scored[place] for place in ranked if place in answer.scored},
        )

    def _make_teller(self, searched: tuple[Vocabulary, ...]) -> LanguageTeller:
        return LanguageTeller(searched, self._scored.dictionaries)


def _once_each(ranked: list[Ranked], scopes: Sequence[Scope]) -> list[Ranked]:
    """Keep each term in its best place, since both stages may have found it."""
    by_term: dict[tuple[int, int], Ranked] = {}
    for place in ranked:
        by_term.setdefault((place.shard, scopes[place.shard].shard.tables.owners[place.label]), place)
    return list(by_term.values())
