"""Which hits come first when several vocabularies are searched together.

A shard knows only its own terms. What depends on the others is settled here, once the shards have ranked
their hits: a vocabulary in another language comes last, a superseded term follows its successors, and a
caption that several parts of one source have comes once.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from functools import cache, cached_property
from itertools import takewhile
from typing import NamedTuple

from vdexserver.model.languages import NOT_LANGUAGES, primary_language
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.labels import Owner
from vdexserver.search.scopes import Scope
from vdexserver.search.scored.dictionary import Dictionary
from vdexserver.search.shard import Shard
from vdexserver.search.tiers import LARGEST_SIZE, Ranked, Tier, in_order, score_of

# Each superseded term, with its successors.
Superseded = Mapping[Term, Sequence[tuple[Vocabulary, Term]]]

# Each counts as part of a word, so that it decides where neighbouring languages share the words.
_WANTED_VOTE = 0.75
_DEFAULT_VOTE = 0.5
_TELLING_WORDS = 8


class Arranged(NamedTuple):
    """Hits in their final order."""

    ranked: list[Ranked]
    lowered: Mapping[Ranked, Ranked] = {}  # where a hit has moved down: the place that gives its score
    repeats: int = 0  # how many were left out


class Precedence:
    """The rules among the vocabularies of one snapshot. What they need is worked out at the first search."""

    def __init__(self, shards: Sequence[Shard], superseded: Callable[[], Superseded]) -> None:
        self._shards = shards
        self._superseded = superseded
        self.foreign_to = cache(self._find_foreign)
        self.unsettled = cache(self._find_unsettled)

    def needs_every_hit(self, ranked: Iterable[Ranked], scopes: Sequence[Scope]) -> bool:
        """Tell whether a retired term matches exactly. Its successors may be anywhere among the hits.

        That is rare, and retired terms are many. It is cheaper to ask than to call them all unsettled.
        """
        exact = takewhile(lambda place: place.tier <= Tier.PUNCTUATION, ranked)
        return any(scopes[place.shard].shard.owner_at(place.label).term.retired for place in exact)

    def arrange(
        self, ranked: list[Ranked], scopes: Sequence[Scope], query: Query, language: str | None
    ) -> Arranged:
        """Put hits in their final order. They must include all that are `unsettled`."""
        foreign, superseded = self.foreign_to(language), self._superseded()
        if not (foreign or superseded or self._shared_captions):
            return Arranged(ranked)
        owners = {place: scopes[place.shard].shard.owner_at(place.label) for place in ranked}
        outdated = [place for place, (_, term) in owners.items() if term in superseded]
        lowered = {place: _outdated(place) for place in outdated if not owners[place].term.retired}
        abroad = _hits_abroad(owners, foreign, query)
        if len(abroad) < len(ranked):
            lowered |= {place: _in_other_language(lowered.get(place, place)) for place in abroad}
        if outdated:
            lowered |= self._behind_successors(outdated, owners, lowered)

        def standing(place: Ranked) -> tuple[Tier, float, bool]:
            tier, size, _, _ = lowered.get(place, place)
            return tier, size, owners[place].term in superseded

        repeats = self._repeats(owners, lowered)
        kept = [place for place in ranked if place not in repeats]
        return Arranged(sorted(kept, key=standing) if lowered else kept, lowered, len(repeats))

    def _behind_successors(
        self, outdated: Iterable[Ranked], owners: Mapping[Ranked, Owner], lowered: Mapping[Ranked, Ranked]
    ) -> dict[Ranked, Ranked]:
        """Give each superseded term the place of its last successor, if that is further down than its own."""
        places = {term: lowered.get(place, place) for place, (_, term) in owners.items()}
        behind = {}
        for place in outdated:
            term = owners[place].term
            successors = [places[newer] for _, newer in self._superseded()[term] if newer in places]
            behind[place] = in_order([places[term], *successors])[-1]
        return behind

    def _repeats(self, owners: Mapping[Ranked, Owner], lowered: Mapping[Ranked, Ranked]) -> set[Ranked]:
        """Find the hits whose caption another part of their source has in a better hit.

        Equal captions within one vocabulary all stay, since their paths tell them apart.
        """
        by_caption = defaultdict(list)
        for place, owner in owners.items():
            if caption := self._shared_captions.get(owner.term):
                by_caption[caption].append(place)

        def merit(place: Ranked) -> tuple[float, bool, bool, bool, bool, int]:
            vocabulary, term = owners[place]
            tier, size, _, _ = lowered.get(place, place)
            is_current = not (term.retired or term in self._superseded())
            is_final = vocabulary.settings.status == "final"
            # The smaller part is the one made for such terms: a list of subjects, beside trees of goals.
            return (
                score_of(tier, size),
                is_current,
                term.selectable,
                term in self._heirs,
                is_final,
                -len(vocabulary.terms),
            )

        repeats = set()
        for places in by_caption.values():
            best = owners[max(places, key=merit)].vocabulary
            repeats.update([place for place in places if owners[place].vocabulary is not best])
        return repeats

    def _find_foreign(self, language: str | None) -> AbstractSet[Vocabulary]:
        """Find the vocabularies that lack a language. If the query's is not known, none does."""
        served = [vocabulary for shard in self._shards for vocabulary in shard.vocabularies]
        return {vocabulary for vocabulary in served if language and not vocabulary.may_be_in(language)}

    def _find_unsettled(self, language: str | None) -> dict[Shard, AbstractSet[int]]:
        """Find the terms that may move among their shard's other hits, or on which such a move depends."""
        unsettled: dict[Shard, AbstractSet[int]] = {}
        for shard in self._shards:
            owners = {shard.owner_of[term] for term in self._entangled & shard.owner_of.keys()}
            foreign = self.foreign_to(language) & shard.owners_in.keys()
            if len(foreign) < len(shard.vocabularies):
                owners.update(*(shard.owners_in[vocabulary] for vocabulary in foreign))
            unsettled[shard] = owners
        return unsettled

    @cached_property
    def _entangled(self) -> set[Term]:
        still_valid = [term for term in self._superseded() if not term.retired]
        return {*still_valid, *self._heirs, *self._shared_captions}

    @cached_property
    def _heirs(self) -> set[Term]:
        """The successors of terms that are still valid. Links lead to these, so search should show them."""
        valid = [newer for term, newer in self._superseded().items() if not term.retired]
        return {term for newer in valid for _, term in newer}

    @cached_property
    def _shared_captions(self) -> dict[Term, tuple[str, str]]:
        """The terms whose caption is in several parts of their source, each with that source and caption."""
        parts = defaultdict(list)
        for shard in self._shards:
            for vocabulary in shard.vocabularies:
                # Pick-lists share a source too, but "medium" means something else in each.
                if vocabulary.source and not vocabulary.is_pick_list:
                    parts[vocabulary.source].append(vocabulary)
        shared = {}
        for source, vocabularies in parts.items():
            if len(vocabularies) > 1:
                shared.update({term: (source, caption) for term, caption in _in_several(vocabularies)})
        return shared


class LanguageTeller:
    """Tells the language of a query among those of some vocabularies, where its words allow that."""

    def __init__(self, searched: Collection[Vocabulary], dictionaries: Mapping[str, Dictionary]) -> None:
        tags = {tag for vocabulary in searched for tag in vocabulary.languages if tag not in NOT_LANGUAGES}
        offered = dictionaries.keys() & set(map(primary_language, tags))
        self._dictionaries = {language: dictionaries[language] for language in offered}
        self._defaults = {primary_language(vocabulary.default_language) for vocabulary in searched}

    def language_of(self, query: Query) -> str | None:
        """Give the language that has the most words of the query. None if none has any, or several tie."""
        known = {language: _words_known(query, words) for language, words in self._dictionaries.items()}
        if not any(known.values()):
            return None
        wanted = next((tag for tag in map(primary_language, query.languages) if tag in known), None)
        votes = {
            language: count
            + _WANTED_VOTE * (language == wanted)
            + _DEFAULT_VOTE * (language in self._defaults)
            for language, count in known.items()
        }
        most = max(votes.values())
        best, *equals = [language for language in votes if votes[language] == most]
        return None if equals else best


def _words_known(query: Query, dictionary: Dictionary) -> int:
    count = 0
    for word in query.words[:_TELLING_WORDS]:
        if word.isalpha():
            is_unfinished = query.typing and word == query.words[-1]
            is_known = dictionary.knows_beginning(word) if is_unfinished else dictionary.knows(word)
            count += is_known or word in dictionary.wording.small
    return count


def _in_several(vocabularies: Collection[Vocabulary]) -> list[tuple[Term, str]]:
    """List the terms whose caption, whatever its case, is in more than one of the vocabularies."""
    holders: dict[str, list[Owner]] = defaultdict(list)
    for vocabulary in vocabularies:
        for term in vocabulary.terms.values():
            caption, language = vocabulary.caption(term, vocabulary.default_language)
            if language:
                holders[caption.casefold()].append(Owner(vocabulary, term))
    shared = []
    for caption, owners in holders.items():
        if owners[0].vocabulary is not owners[-1].vocabulary:
            shared += [(term, caption) for _, term in owners]
    return shared


def _hits_abroad(
    owners: Mapping[Ranked, Owner], foreign: Collection[Vocabulary], query: Query
) -> list[Ranked]:
    """List the hits in vocabularies that lack the query's language. A code is the same in every language."""
    abroad = [place for place, (vocabulary, _) in owners.items() if vocabulary in foreign]
    return abroad if query.is_prose else [place for place in abroad if place.tier is not Tier.IDENTIFIER]


def _outdated(place: Ranked) -> Ranked:
    """Put an exact match after the current ones that are exact too, and any other among the retired terms."""
    tier = Tier.OTHER_EXACT if place.tier <= Tier.OTHER_EXACT else max(place.tier, Tier.RETIRED)
    return place._replace(tier=tier, size=place.size + LARGEST_SIZE)


def _in_other_language(place: Ranked) -> Ranked:
    """Put a hit in the last tier, where such hits keep their order."""
    within_tier = place.size / (abs(place.size) + LARGEST_SIZE)
    size = (place.tier + within_tier) * LARGEST_SIZE / len(Tier)
    return place._replace(tier=Tier.OTHER_LANGUAGE, size=size)
