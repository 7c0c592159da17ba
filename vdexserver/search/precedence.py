"""Which hits come first when several vocabularies are searched together.

A shard knows only its own terms. What depends on the others is settled here, once the shards have ranked
their hits: the old follows the new, a vocabulary in another language comes last, and a caption that several
parts of one source have comes once. A hit only ever moves down.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from itertools import takewhile

from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.labels import Owner
from vdexserver.search.scopes import Scope
from vdexserver.search.shard import Shard
from vdexserver.search.tiers import LARGEST_SIZE, Ranked, Tier, in_order, score_of

# Each superseded term, with its successors.
Superseded = Mapping[Term, Sequence[tuple[Vocabulary, Term]]]

_Places = dict[Owner, Ranked]


class Rivalries:
    """The terms and vocabularies of a snapshot whose place among the hits depends on others."""

    def __init__(self, vocabularies: Collection[Vocabulary], superseded: Superseded) -> None:
        self.superseded = superseded
        still_valid = [term for term in superseded if not term.retired]
        # Links lead to the successors of valid terms, so search should show them.
        self.heirs = {heir for term in still_valid for _, heir in superseded[term]}
        self.shared_captions = _shared_captions(vocabularies)
        self.terms = {*still_valid, *self.heirs, *self.shared_captions}

        self.newer: dict[Vocabulary, list[Vocabulary]] = {}
        for older in vocabularies:
            if newer := [one for one in vocabularies if older.id in one.settings.succeeds]:
                self.newer[older] = newer
        self.vocabularies = set(self.newer).union(*self.newer.values())


class Precedence:
    """The order of hits for queries in one language, or in none that could be told."""

    def __init__(self, shards: Sequence[Shard], rivalries: Rivalries, language: str | None) -> None:
        self._rivalries = rivalries
        self.language = language
        served = [vocabulary for shard in shards for vocabulary in shard.vocabularies]
        self.foreign = {one for one in served if language and not one.may_be_in(language)}
        # A shard must give these terms besides its best, or a page could not be told from the whole list.
        self.unsettled = {shard: self._unsettled_in(shard) for shard in shards}

    def _unsettled_in(self, shard: Shard) -> AbstractSet[int]:
        """Find the terms that may move among their shard's other hits, or on which such a move depends."""
        owners = {shard.owner_of[term] for term in self._rivalries.terms & shard.owner_of.keys()}
        # Where all hits of a shard move alike, its best stay its best.
        is_all_foreign = self.foreign.issuperset(shard.vocabularies)
        for vocabulary in shard.vocabularies:
            goes_abroad = vocabulary in self.foreign and not is_all_foreign
            if goes_abroad or (vocabulary in self._rivalries.vocabularies and len(shard.vocabularies) > 1):
                owners.update(shard.owners_in[vocabulary])
        return owners

    def needs_every_hit(self, ranked: Iterable[Ranked], scopes: Sequence[Scope]) -> bool:
        """Tell whether a retired term with successors matches exactly. They may be anywhere among the hits.

        That is rare, and retired terms are many. It is cheaper to ask than to call them all unsettled.
        """
        exact = takewhile(lambda place: place.tier <= Tier.PUNCTUATION, ranked)
        terms = (owner_at(place, scopes).term for place in exact)
        return any(term.retired and term in self._rivalries.superseded for term in terms)

    def is_second_choice(self, owner: Owner) -> bool:
        return owner.vocabulary in self.foreign or owner.term in self._rivalries.superseded

    def arrange(self, ranked: list[Ranked], scopes: Sequence[Scope], query: Query) -> list[Ranked]:
        """Give hits their final places, without the repeats. They must include all that are `unsettled`."""
        superseded, newer = self._rivalries.superseded, self._rivalries.newer
        if not (self.foreign or superseded or newer or self._rivalries.shared_captions):
            return ranked
        places = {owner_at(place, scopes): place for place in ranked}
        outdated = [owner for owner in places if owner.term in superseded]
        abroad = self._abroad(places, query)

        places |= {owner: _as_outdated(places[owner]) for owner in outdated if not owner.term.retired}
        for older in newer:
            places |= self._behind_newer(older, places, abroad)
        places |= {owner: _in_other_language(places[owner]) for owner in abroad}
        places |= {owner: self._behind_successors(owner, places) for owner in outdated}
        for owner in self._repeats(places):
            del places[owner]

        def standing(owner: Owner) -> tuple[Tier, float, bool, bool]:
            return places[owner].tier, places[owner].size, owner.term in superseded, owner.vocabulary in newer

        return [places[owner] for owner in sorted(places, key=standing)]

    def _abroad(self, places: _Places, query: Query) -> set[Owner]:
        """Find the hits that lack the query's language, unless all do. A code is the same in any language."""
        abroad = {owner for owner in places if owner.vocabulary in self.foreign}
        if not query.is_prose:
            abroad = {owner for owner in abroad if places[owner].tier is not Tier.IDENTIFIER}
        return abroad if len(abroad) < len(places) else set()

    def _behind_newer(self, older: Vocabulary, places: _Places, abroad: Collection[Owner]) -> _Places:
        """In each tier, put a vocabulary's hits behind the best of those that succeed it.

        Partial hits stay, since two of them may have different words of the query.
        """
        newer = self._rivalries.newer[older]
        best: dict[Tier, Ranked] = {}
        for place in in_order(places[one] for one in places if one.vocabulary in newer and one not in abroad):
            best.setdefault(place.tier, place)
        best.pop(Tier.PARTIAL, None)
        return {
            owner: _behind(place, [best[place.tier]])
            for owner, place in places.items()
            if owner.vocabulary is older and place.tier in best
        }

    def _behind_successors(self, owner: Owner, places: _Places) -> Ranked:
        successors = [Owner(*successor) for successor in self._rivalries.superseded[owner.term]]
        return _behind(places[owner], [places[successor] for successor in successors if successor in places])

    def _repeats(self, places: _Places) -> list[Owner]:
        """Find the hits whose caption another part of their source has in a better hit.

        Equal captions within one vocabulary all stay, since their paths tell them apart.
        """
        by_caption = defaultdict(list)
        for owner in places:
            if caption := self._rivalries.shared_captions.get(owner.term):
                by_caption[caption].append(owner)
        repeats = []
        for owners in by_caption.values():
            best = max(owners, key=lambda owner: self._merit(owner, places[owner]))
            repeats += [owner for owner in owners if owner.vocabulary is not best.vocabulary]
        return repeats

    def _merit(self, owner: Owner, place: Ranked) -> tuple[float, ...]:
        vocabulary, term = owner
        return (
            score_of(place.tier, place.size),
            not (term.retired or term in self._rivalries.superseded),
            term.selectable,
            term in self._rivalries.heirs,
            vocabulary.settings.status == "final",
            # The smaller part is the one made for such terms: a list of subjects, beside trees of goals.
            -len(vocabulary.terms),
        )


def owner_at(place: Ranked, scopes: Sequence[Scope]) -> Owner:
    return scopes[place.shard].shard.owner_at(place.label)


def _shared_captions(vocabularies: Iterable[Vocabulary]) -> dict[Term, tuple[str, str]]:
    """Find the terms whose caption is in several parts of their source, each with that source and caption."""
    parts = defaultdict(list)
    for vocabulary in vocabularies:
        # Pick-lists share a source too, but "medium" means something else in each.
        if vocabulary.source and not vocabulary.is_pick_list:
            parts[vocabulary.source].append(vocabulary)
    shared = {}
    for source, its_parts in parts.items():
        if len(its_parts) > 1:
            shared.update({term: (source, caption) for term, caption in _in_several(its_parts)})
    return shared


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


def _behind(place: Ranked, others: Iterable[Ranked]) -> Ranked:
    """Move a hit down to the last of some others, unless it is further down already."""
    last = in_order([place, *others])[-1]
    return place._replace(tier=last.tier, size=last.size)


def _as_outdated(place: Ranked) -> Ranked:
    """Put an exact match after the current ones that are exact too, and any other among the retired terms."""
    tier = Tier.OTHER_EXACT if place.tier <= Tier.OTHER_EXACT else max(place.tier, Tier.RETIRED)
    return place._replace(tier=tier, size=place.size + LARGEST_SIZE)


def _in_other_language(place: Ranked) -> Ranked:
    """Put a hit in the last tier, with a size by which such hits keep their order."""
    within_tier = place.size / (abs(place.size) + LARGEST_SIZE)
    size = (place.tier + within_tier) * LARGEST_SIZE / len(Tier)
    return place._replace(tier=Tier.OTHER_LANGUAGE, size=size)
