"""The second stage, over all the shards of a search."""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

from vdexserver.model.languages import primary_language
from vdexserver.model.text import clean
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.hits import Hit, Match
from vdexserver.search.scopes import Scope
from vdexserver.search.scored.clues import Clue, query_clues, text_clues
from vdexserver.search.scored.dictionary import Dictionary
from vdexserver.search.scored.explaining import Explainer
from vdexserver.search.scored.languages import likely_language
from vdexserver.search.scored.postings import Postings
from vdexserver.search.scored.proposing import LEAST_COVERED, choose
from vdexserver.search.scored.readings import ANY_LANGUAGE, Speller
from vdexserver.search.scored.scoring import Candidate, Scorer
from vdexserver.search.shard import Shard
from vdexserver.search.tiers import LARGEST_SIZE, Ranked, Tier
from vdexserver.search.words.wording import Wordings

_TIERS = {Match.CAPTION: Tier.SCORED, Match.CONTEXT: Tier.CONTEXT, Match.PARTIAL: Tier.PARTIAL}
# A partial hit that scores less than this share of the best hit is left out.
_WEAKEST_SHARE = 0.3
# The score at which a proposal is given 50 of its 100 points.
_MIDDLING_PROPOSAL = 5


class ScoredStage:
    """Scored search and proposals over the shards of a snapshot."""

    def __init__(self, shards: Sequence[Shard], wordings: Wordings) -> None:
        self._wordings = wordings
        self._postings = {shard: Postings(shard) for shard in shards}

    def search(
        self, scopes: Sequence[Scope], searched: Collection[Vocabulary], query: Query
    ) -> tuple[dict[Ranked, Candidate], Explainer]:
        """Give the terms that answer a query, each by its place among the hits, and what explains them."""
        speller = self._speller(query.text, scopes, searched, query.languages)
        clues = query_clues(query.text, speller, query.typing) if speller else []
        candidates = [one for one in self._candidates(scopes, clues) if not _is_a_guess(one, clues)]
        best = max((candidate.score for candidate in candidates), default=0)
        places = {
            _place(candidate, best, scopes): candidate
            for candidate in candidates
            if candidate.match is not Match.PARTIAL or candidate.score >= best * _WEAKEST_SHARE
        }
        return places, Explainer(clues, self._wordings, query.languages)

    def language_of(
        self, text: str, scopes: Sequence[Scope], searched: Collection[Vocabulary], languages: Sequence[str]
    ) -> str | None:
        """Tell the primary language of a text, or None if nothing is searched that has any words."""
        speller = self._speller(text, scopes, searched, languages)
        return speller.language if speller else None

    def propose(
        self,
        text: str,
        scopes: Sequence[Scope],
        searched: Collection[Vocabulary],
        languages: tuple[str, ...],
        limit: int,
    ) -> list[Hit]:
        """Give the terms that a text is about, best first."""
        text = clean(text)
        speller = self._speller(text, scopes, searched, languages)
        clues = text_clues(text, speller) if speller else []
        shards = [scope.shard for scope in scopes]
        explainer = Explainer(clues, self._wordings, languages)
        hits = []
        for candidate in choose(self._candidates(scopes, clues, LEAST_COVERED), shards, limit):
            score = round(99 * candidate.score / (candidate.score + _MIDDLING_PROPOSAL), 2)
            evidence = explainer.typed([*sorted(candidate.own), *sorted(candidate.clues - candidate.own)])
            hits.append(explainer.hit(shards[candidate.shard], candidate, score)._replace(evidence=evidence))
        return hits

    def _speller(
        self, text: str, scopes: Sequence[Scope], searched: Collection[Vocabulary], wanted: Sequence[str]
    ) -> Speller | None:
        offered = {language for scope in scopes for language in scope.shard.tables.word_counts}
        named = {primary_language(tag) for tag in {tag for one in searched for tag in one.languages}}
        dictionaries = {
            language: self._dictionaries[language]
            for language in sorted(offered)
            if language in named or language in ANY_LANGUAGE or not named
        }
        if not dictionaries:
            return None
        return Speller(likely_language(text, dictionaries, wanted, searched), dictionaries)

    def _candidates(
        self, scopes: Sequence[Scope], clues: Sequence[Clue], least_covered: float = 0
    ) -> Iterable[Candidate]:
        for number, scope in enumerate(scopes):
            yield from Scorer(number, scope, self._postings[scope.shard], clues).candidates(least_covered)

    @cached_property
    def _dictionaries(self) -> dict[str, Dictionary]:
        counts = [shard.tables.word_counts for shard in self._postings]
        return {
            language: Dictionary(self._wordings[language], (one.get(language, {}) for one in counts))
            for language in set().union(*counts)
        }


def _is_a_guess(candidate: Candidate, clues: Sequence[Clue]) -> bool:
    """Tell whether a partial hit has only mended words, as it would for nonsense."""
    return (
        candidate.match is Match.PARTIAL
        and all(clues[place].guessed for place in candidate.clues)
        and len(clues) > 1
    )


def _place(candidate: Candidate, best: float, scopes: Sequence[Scope]) -> Ranked:
    tier = _TIERS[candidate.match]
    size = LARGEST_SIZE * (1 - candidate.score / best)
    if candidate.owner in scopes[candidate.shard].shard.retired:
        tier, size = max(tier, Tier.RETIRED), size + LARGEST_SIZE
    return Ranked(tier, size, candidate.shard, candidate.label)
