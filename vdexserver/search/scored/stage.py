"""The second stage, over all the shards of a search."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import chain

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
from vdexserver.search.scored.proposing import Chooser, least_covered
from vdexserver.search.scored.readings import ANY_LANGUAGE, Speller, may_be_mistyped, near_labels
from vdexserver.search.scored.scoring import Candidate, Scorer
from vdexserver.search.shard import Shard
from vdexserver.search.tiers import LARGEST_SIZE, Ranked, Tier
from vdexserver.search.words.wording import Wordings, WordRole

_TIERS = {Match.CAPTION: Tier.SCORED, Match.CONTEXT: Tier.CONTEXT, Match.PARTIAL: Tier.PARTIAL}
# A partial hit that scores less than this share of the best hit is left out.
_WEAKEST_SHARE = 0.3
# The factor for a term that is only the stage or year of a query that asks for a topic.
_ONLY_THE_PLACE = 0.3
_JUST_ABOVE = 1.001  # the best score, for a label that is one slip from the whole query
# A proposal's points rise towards 99, and are half way there at this score.
_MIDDLING_PROPOSAL = 5


class ScoredStage:
    """Scored search and proposals over the shards of a snapshot."""

    def __init__(self, shards: Sequence[Shard], wordings: Wordings) -> None:
        self._wordings = wordings
        self._postings = {shard: Postings(shard) for shard in shards}

    def search(
        self, query: Query, scopes: Sequence[Scope], searched: Collection[Vocabulary]
    ) -> tuple[dict[Ranked, Candidate], Explainer | None]:
        """Give the terms that answer a query, each by its place among the hits, and what explains them."""
        speller = self.speller(query.text, searched, query.languages)
        if not speller:
            return {}, None
        clues = query_clues(query.text, speller, query.typing)
        found = self._candidates(scopes, clues)
        candidates = [_topic_first(one, clues) for one in found if not _is_chance(one, clues)]
        best = max((candidate.score for candidate in candidates), default=1)
        places = {
            _place(candidate, best, scopes[candidate.shard].shard): candidate
            for candidate in candidates
            if candidate.match is not Match.PARTIAL or candidate.score >= best * _WEAKEST_SHARE
        }
        if may_be_mistyped(query, speller):
            for candidate in _mended(query, scopes, speller.language, clue_count=len(clues), best=best):
                places[_place(candidate, best, scopes[candidate.shard].shard)] = candidate
        return places, Explainer(clues, speller.language, self._wordings, query.languages)

    def propose(
        self, text: str, scopes: Sequence[Scope], speller: Speller, languages: Sequence[str], limit: int
    ) -> list[Hit]:
        """Give the terms that a text is about, best first."""
        clues = text_clues(clean(text), speller)
        shards = [scope.shard for scope in scopes]
        explainer = Explainer(clues, speller.language, self._wordings, tuple(languages))
        hits = []
        candidates = self._candidates(scopes, clues, least_covered(clues))
        for candidate in Chooser(clues, shards).choose(candidates, limit):
            points = round(99 * candidate.score / (candidate.score + _MIDDLING_PROPOSAL), 2)
            hits.append(explainer.proposal(shards[candidate.shard], candidate, points))
        return hits

    def speller(self, text: str, searched: Collection[Vocabulary], wanted: Sequence[str]) -> Speller | None:
        """Give the speller for the likely language of a text, or None if the vocabularies have no words."""
        tags = set(chain.from_iterable(vocabulary.languages for vocabulary in searched))
        offered = (set(map(primary_language, tags)) | ANY_LANGUAGE) & self.dictionaries.keys()
        dictionaries = {language: self.dictionaries[language] for language in sorted(offered)}
        if not dictionaries:
            return None
        return Speller(likely_language(text, dictionaries, wanted, searched), dictionaries)

    def _candidates(
        self, scopes: Sequence[Scope], clues: Sequence[Clue], covered: float = 0
    ) -> Iterator[Candidate]:
        for number, scope in enumerate(scopes):
            yield from Scorer(number, scope, self._postings[scope.shard], clues).candidates(covered)

    @cached_property
    def dictionaries(self) -> dict[str, Dictionary]:
        """A dictionary spans all shards, so that a word that one vocabulary has is no typo in another."""
        by_shard = [shard.tables.word_counts for shard in self._postings]
        return {
            language: Dictionary(self._wordings[language], (counts.get(language, {}) for counts in by_shard))
            for language in set().union(*by_shard)
        }


def _mended(
    query: Query, scopes: Sequence[Scope], language: str, *, clue_count: int, best: float
) -> Iterator[Candidate]:
    """Give the terms with a label one slip from the whole query. They have every clue, and come first."""
    every_clue = frozenset(range(clue_count))
    for number, scope in enumerate(scopes):
        for label in near_labels(scope, query, language):
            yield Candidate(
                score=best * _JUST_ABOVE,
                shard=number,
                owner=scope.shard.tables.owners[label],
                label=label,
                match=Match.CAPTION,
                covered=1,
                own=every_clue,
                clues=every_clue,
                lacking=frozenset(),
            )


def _is_chance(candidate: Candidate, clues: Sequence[Clue]) -> bool:
    """Tell whether a term has only mended words of a query, and lacks one that was typed as it stands."""
    is_mended = all(clues[place].guessed for place in candidate.clues)
    lacking = [clues[place] for place in candidate.lacking]
    return is_mended and any(clue.role is WordRole.WORD and not clue.guessed for clue in lacking)


def _topic_first(candidate: Candidate, clues: Sequence[Clue]) -> Candidate:
    """Lower a term that has only the stage or the year: "groep 6" is a poor answer to "muziek groep 6"."""
    is_place = all(clues[place].role in (WordRole.STAGE, WordRole.YEAR) for place in candidate.clues)
    if is_place and any(clues[place].role is WordRole.WORD for place in candidate.lacking):
        return candidate._replace(score=candidate.score * _ONLY_THE_PLACE)
    return candidate


def _place(candidate: Candidate, best: float, shard: Shard) -> Ranked:
    tier = _TIERS[candidate.match]
    size = LARGEST_SIZE * (1 - candidate.score / best)
    if candidate.owner in shard.retired:
        tier, size = max(tier, Tier.RETIRED), size + LARGEST_SIZE
    return Ranked(tier, size, candidate.shard, candidate.label)
