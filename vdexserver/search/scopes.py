"""Which terms a search may find."""

from collections.abc import Collection, Sequence
from collections.abc import Set as AbstractSet
from typing import TYPE_CHECKING, NamedTuple

from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

# Commands that never search import this module, and must not pay for Whoosh.
if TYPE_CHECKING:
    from vdexserver.search.shard import Shard


class Within(NamedTuple):
    """Where to search."""

    vocabularies: Collection[Vocabulary] = ()  # none means all
    under: Term | None = None  # a term of the one vocabulary
    region: str | None = None

    def holds(self, vocabulary: Vocabulary, ancestors: Collection[Term]) -> bool:
        """Tell whether a term with these ancestors is in the vocabularies and under the term."""
        is_under = not self.under or self.under in ancestors
        return is_under and (not self.vocabularies or vocabulary in self.vocabularies)


class Scope(NamedTuple):
    """A shard, and those of its terms that may be found."""

    shard: "Shard"
    allowed: AbstractSet[int] | None = None  # None allows all


def scopes_of(shards: Sequence["Shard"], within: Within) -> list[Scope]:
    """List the shards to search, each with the terms that may be found in it."""
    if within.vocabularies:
        holders = [shard for shard in shards if not shard.owners_in.keys().isdisjoint(within.vocabularies)]
        scopes = [Scope(shard, _allowed(shard, within)) for shard in holders]
    else:
        scopes = [Scope(shard) for shard in shards]
    return [_in_region(scope, within.region) for scope in scopes] if within.region else scopes


def _allowed(shard: "Shard", within: Within) -> AbstractSet[int] | None:
    wanted = shard.owners_in.keys() & within.vocabularies
    if within.under:
        return {shard.owner_of[term] for term in wanted.pop().hierarchy.descendants(within.under)}
    if len(wanted) == len(shard.vocabularies):
        return None
    return set().union(*(shard.owners_in[vocabulary] for vocabulary in wanted))


def _in_region(scope: Scope, region: str) -> Scope:
    shard, allowed = scope
    if not any(vocabulary.scopes for vocabulary in shard.vocabularies):
        return scope
    inside = shard.owners_in_region(region)
    return Scope(shard, inside if allowed is None else inside & allowed)
