"""Putting the matches of one shard in their tiers."""

from collections.abc import Iterable, Iterator, Sequence
from collections.abc import Set as AbstractSet
from itertools import repeat
from typing import NamedTuple

from vdexserver.model.text import fold
from vdexserver.search.exact.matching import matching_identifiers, matching_labels, other_forms
from vdexserver.search.exact.query import Query
from vdexserver.search.scopes import Scope
from vdexserver.search.tiers import Ranked, Tier

# The labels of a tier, in rank order. A label that a better tier has may come again.
_Batch = tuple[Tier, Sequence[int]]

_LONGEST_PLURAL_ENDING = 2
# Exact matches are all as long as the query. These take the place of a length among them.
_SIZE_IF_RESPELLED = 1
_SIZE_IF_RETIRED = 2


class _WordTiers(NamedTuple):
    same_words: Tier
    typed_start: Tier
    whole_words: Tier
    start: Tier
    completed: Tier
    other_forms: Tier


_WANTED = _WordTiers(
    same_words=Tier.SAME_WORDS,
    typed_start=Tier.TYPED_START,
    whole_words=Tier.WHOLE_WORDS,
    start=Tier.START,
    completed=Tier.COMPLETED,
    other_forms=Tier.OTHER_FORMS,
)
_FOREIGN = _WordTiers(
    same_words=Tier.FOREIGN_SAME_WORDS,
    typed_start=Tier.FOREIGN_TYPED_START,
    whole_words=Tier.FOREIGN_WHOLE_WORDS,
    start=Tier.FOREIGN_START,
    completed=Tier.FOREIGN_COMPLETED,
    other_forms=Tier.FOREIGN_OTHER_FORMS,
)


class Matches:
    """The labels of one shard that hold every word of a query, and the number of terms that have one."""

    __slots__ = ("_identifiers", "_labels", "_owners", "_query", "_shard", "_tables", "total")

    def __init__(self, scope: Scope, query: Query) -> None:
        shard, allowed = scope
        self._shard, self._tables, self._query = shard, shard.tables, query
        owners = shard.tables.owners
        labels, identifiers = matching_labels(shard, query), matching_identifiers(shard, query)
        if allowed is not None:
            labels = {label for label in labels if owners[label] in allowed}
            identifiers = [label for label in identifiers if owners[label] in allowed]
        self._labels, self._identifiers = sorted(labels), identifiers
        self._owners = {owners[label] for label in (*labels, *identifiers)}
        self.total = len(self._owners)

    def best(
        self, language: str, shard_number: int, most: int, besides: AbstractSet[int] = frozenset()
    ) -> list[Ranked]:
        """Give the best label of each of the `most` best terms, and of every term in `besides`."""
        owners, keys, retired = self._tables.owners, self._tables.keys, self._shard.retired
        awaited = self._owners & besides
        room = min(most, self.total - len(awaited))
        by_owner: dict[int, Ranked] = {}
        for tier, labels in self._batches(self._shard.bits[language]):
            is_exact = tier <= Tier.PUNCTUATION
            kept_for_later = () if is_exact or tier is Tier.RETIRED else retired
            for label in labels:
                owner = owners[label]
                if owner in by_owner or owner in kept_for_later:
                    continue
                if owner in awaited:
                    awaited.remove(owner)
                elif room:
                    room -= 1
                else:
                    continue
                size = self._exact_size(tier, label) if is_exact else len(keys[label])
                by_owner[owner] = Ranked(tier, size, shard_number, label)
                if not (room or awaited):
                    return list(by_owner.values())
        return list(by_owner.values())

    def _exact_size(self, tier: Tier, label: int) -> float:
        """Order exact matches across shards: "informática" is nearer to itself than "Informatica" is."""
        if self._tables.owners[label] in self._shard.retired:
            return _SIZE_IF_RETIRED
        return _SIZE_IF_RESPELLED if tier is Tier.CAPTION and self._is_respelled(label) else 0

    def _is_respelled(self, label: int) -> bool:
        return self._tables.texts[label].lower() != self._query.text.lower()

    def _batches(self, wanted_bit: int) -> Iterator[_Batch]:
        """Give the tiers from the best. Each is worked out only if the page reaches it."""
        bits = self._tables.language_bits
        same = self._with_same_key()
        if same or self._identifiers:
            yield from self._exact_batches(same, wanted_bit)
        if self._query.words:
            wanted = [label for label in self._labels if bits[label] & wanted_bit]
            yield from self._word_batches(_WANTED, wanted)
            foreign = [label for label in self._labels if not bits[label] & wanted_bit]
            yield from self._word_batches(_FOREIGN, foreign)
        yield Tier.IDENTIFIER_START, self._shortest_first(self._identifiers)
        yield Tier.RETIRED, self._shortest_first([*self._labels, *self._identifiers])

    def _with_same_key(self) -> list[int]:
        keys, key = self._tables.keys, self._query.key
        same = []
        for label in self._labels:
            if len(keys[label]) > len(key):
                break
            if keys[label] == key:
                same.append(label)
        return same

    def _exact_batches(self, same: list[int], wanted_bit: int) -> Iterator[_Batch]:
        query, tables = self._query, self._tables
        texts, bits = tables.texts, tables.language_bits

        def is_retired(label: int) -> bool:
            return tables.owners[label] in self._shard.retired

        def distance(label: int) -> tuple[bool, bool, bool]:
            return is_retired(label), not bits[label] & wanted_bit, self._is_respelled(label)

        identical = [label for label in self._identifiers if tables.keys[label] == query.folded]
        if identical:
            identical.sort(key=is_retired)
            yield Tier.IDENTIFIER, [label for label in identical if texts[label] == query.text]
        same.sort(key=distance)
        exact = [label for label in same if fold(texts[label]) == query.folded]
        yield Tier.CAPTION, [label for label in exact if bits[label] & wanted_bit]
        yield Tier.OTHER_EXACT, sorted([*exact, *identical], key=is_retired)
        yield Tier.PUNCTUATION, same

    def _word_batches(self, tiers: _WordTiers, labels: list[int]) -> Iterator[_Batch]:
        query, keys = self._query, self._tables.keys
        if not labels:
            return
        yield tiers.same_words, self._with_same_words(labels)
        start, last = query.key.removesuffix(" "), query.words[-1]
        holding = labels
        for part in (f" {last}", *query.finished.values()):
            holding = [label for label in holding if part in keys[label]]
        starting = [label for label in holding if keys[label].startswith(start)]
        if query.typing:
            yield tiers.typed_start, starting
        whole = f" {last} "
        yield tiers.whole_words, [label for label in holding if whole in keys[label]]
        yield tiers.start, starting
        yield tiers.completed, holding
        yield tiers.other_forms, labels

    def _with_same_words(self, labels: list[int]) -> list[int]:
        """Keep the labels that have just the query's words, in any order, singular or plural."""
        asked, keys = sorted(self._query.words), self._tables.keys
        longest = len(self._query.key) + _LONGEST_PLURAL_ENDING * len(asked)
        kept = []
        for label in labels:
            if len(keys[label]) > longest:
                break
            held = sorted(keys[label].split())
            if len(held) == len(asked) and all(map(self._is_inflection, asked, held, repeat(label))):
                kept.append(label)
        return kept

    def _is_inflection(self, asked: str, held: str, label: int) -> bool:
        """Tell whether two words are closer than by a stem: "luces" is to "luz", "medidas" not to "media"."""
        bits = self._tables.language_bits[label]
        if not held.startswith(asked):
            forms = other_forms(asked, self._shard.primary_bits, self._query.stemming)
            return bool(forms.singulars.get(held, 0) & bits)
        # Without stemming, a longer word is a completion of the last word, and no plural of it.
        is_finished = self._query.stemming or self._query.finished
        return held == asked or (bool(is_finished) and len(held) - len(asked) <= _LONGEST_PLURAL_ENDING)

    def _shortest_first(self, labels: Iterable[int]) -> list[int]:
        return sorted(labels, key=lambda label: len(self._tables.keys[label]))
