"""Which labels of a shard hold every word of a query, and in what order."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from collections.abc import Set as AbstractSet
from typing import NamedTuple

from vdexserver.model.text import fold
from vdexserver.search.exact.forms import other_forms
from vdexserver.search.exact.query import Query
from vdexserver.search.scopes import Scope
from vdexserver.search.tables import ANY
from vdexserver.search.tiers import Tier

# The labels of a tier, in rank order.
Batch = tuple[Tier, Iterable[int]]

_LONGEST_PLURAL_ENDING = 2


class _WordTiers(NamedTuple):
    same_words: Tier
    typed_start: Tier
    whole_words: Tier
    start: Tier
    completed: Tier
    other_forms: Tier


_WANTED = _WordTiers(*(Tier[name.upper()] for name in _WordTiers._fields))
_FOREIGN = _WordTiers(*(Tier[f"FOREIGN_{name.upper()}"] for name in _WordTiers._fields))


class _Need(NamedTuple):
    """A word of the query."""

    holders: Sequence[int]
    word: str
    in_key: str  # what the key of a label that holds it contains


class Matches:
    """The matches in one shard.

    Each tier is worked out only if the page reaches it, since one letter matches half of all captions.
    """

    __slots__ = ("_allowed", "_forms", "_identifiers", "_labels", "_query", "_taken", "shard", "total")

    def __init__(self, scope: Scope, query: Query) -> None:
        self.shard, self._allowed = scope
        self._query = query
        self._forms: dict[str, AbstractSet[int]] = {}
        self._labels: list[int] | None = None
        self._taken: set[int] = set()
        self._identifiers = self.shard.identifiers.find(query.folded, prefix=query.is_code)
        if not self._identifiers and query.folded.endswith("."):
            # Outlines and sentences put a dot after a code.
            self._identifiers = self.shard.identifiers.find(query.folded.rstrip("."))
        known = self._allowed is None and self.shard.tables.totals.get((query.folded, query.stemming))
        self.total = known or self._count()

    def batches(self) -> Iterator[Batch]:
        """Give the tiers that may hold something, from the best, until all terms are taken."""
        for batch in self._all_batches():
            yield batch
            if len(self._taken) == self.total:
                return

    def take(self, batch: Batch, most: int) -> list[int]:
        """Take the first labels of a batch whose terms have no better one."""
        tier, labels = batch
        owners, taken, allowed = self.shard.tables.owners, self._taken, self._allowed
        waiting = self.shard.retired if Tier.PUNCTUATION < tier < Tier.RETIRED else ()
        chosen = []
        for label in labels:
            owner = owners[label]
            if owner not in taken and owner not in waiting and (allowed is None or owner in allowed):
                taken.add(owner)
                chosen.append(label)
                if len(chosen) == most:
                    break
        return chosen

    def _count(self) -> int:
        owners = self.shard.tables.owners
        terms = {owners[label] for label in (*self._all_labels(), *self._identifiers)}
        return len(terms if self._allowed is None else terms & self._allowed)

    def _all_labels(self) -> list[int]:
        """List all that hold every word, or another form of it. The last word may be unfinished."""
        if self._labels is None:
            self._labels = sorted(self._find_words() if self._query.words else self._find_signs())
        return self._labels

    def _find_signs(self) -> list[int]:
        """Find the labels for a query without letters or digits, such as `+`."""
        wordless = self.shard.labels[ANY].find(self._query.key)
        return [label for label in wordless if self.shard.tables.texts[label] == self._query.text]

    def _find_words(self) -> Collection[int]:
        shard, keys = self.shard, self.shard.tables.keys
        *finished, last = self._query.words
        if not finished:
            return {*shard.with_prefix(last), *self._with_other_form(last)}
        needs = [_Need(shard.with_word(word), word, f" {word} ") for word in dict.fromkeys(finished)]
        needs.append(_Need(shard.with_prefix(last), last, f" {last}"))
        # Starting from the rarest word, the others are checked in the few labels that are left.
        rarest, *others = sorted(needs, key=lambda need: len(need.holders))
        labels = {*rarest.holders, *self._with_other_form(rarest.word)}
        for _, word, in_key in others:
            lacking = {label for label in labels if in_key not in keys[label]}
            if lacking:
                labels -= lacking - self._with_other_form(word)
        return labels

    def _with_other_form(self, word: str) -> AbstractSet[int]:
        """Give the labels that hold another form of the word, each by the rules of its own language."""
        if word not in self._forms:
            shard, language_bits = self.shard, self.shard.tables.language_bits
            stems, words, _ = other_forms(word, shard.primary_bits, self._query.stemming)
            labels: set[int] = set()
            for stem in stems & shard.tables.stems:
                labels.update(shard.with_stem(stem))
            for form, bits in words.items():
                if shard.has_word(form):
                    labels.update(label for label in shard.with_word(form) if language_bits[label] & bits)
            self._forms[word] = labels
        return self._forms[word]

    def _all_batches(self) -> Iterator[Batch]:
        shard, keys = self.shard, self.shard.tables.keys
        language = shard.language_for(self._query.languages)
        yield from self._exact_batches(shard.bits[language])
        if self._query.words:
            yield from self._word_batches(_WANTED, language)
            yield from self._word_batches(_FOREIGN, language)
        identifiers = sorted(self._identifiers, key=lambda label: len(keys[label]))
        yield Tier.IDENTIFIER_START, identifiers
        yield Tier.RETIRED, sorted([*self._all_labels(), *identifiers], key=lambda label: len(keys[label]))

    def _exact_batches(self, wanted_bit: int) -> list[Batch]:
        shard, query, tables = self.shard, self._query, self.shard.tables
        identical = shard.identifiers.find(query.folded) if self._identifiers else ()
        same = self._with_same_key()
        if not (identical or same):
            return []
        texts, bits = tables.texts, tables.language_bits

        def nearness(label: int) -> tuple[bool, bool, bool, int]:
            # "papá" is nearer to itself than "papa" is.
            other_accents = texts[label].lower() != query.text.lower()
            return tables.owners[label] in shard.retired, not bits[label] & wanted_bit, other_accents, label

        same = sorted(same, key=nearness)
        exact = [label for label in same if fold(texts[label]) == query.folded]
        batches = {
            Tier.IDENTIFIER: [
                label for label in sorted(identical, key=nearness) if texts[label] == query.text
            ],
            Tier.CAPTION: [label for label in exact if bits[label] & wanted_bit],
            Tier.OTHER_EXACT: sorted([*exact, *identical], key=lambda label: nearness(label)[0]),
            Tier.PUNCTUATION: same,
        }
        return [(tier, labels) for tier, labels in batches.items() if labels]

    def _with_same_key(self) -> Sequence[int]:
        query = self._query
        if not query.words:
            return self._all_labels()
        return self.shard.labels[ANY].find(query.key) if self.shard.has_word(query.words[-1]) else ()

    def _word_batches(self, tiers: _WordTiers, language: str) -> Iterator[Batch]:
        """Give the batches of the labels in the wanted language, or of those that are not."""
        shard, query, bits = self.shard, self._query, self.shard.tables.language_bits
        bit = shard.bits[language]
        wanted = bit if tiers is _WANTED else 0
        *finished, last = query.words

        def ours(labels: Iterable[int]) -> Iterator[int]:
            return (label for label in labels if bits[label] & bit == wanted)

        def starting() -> Iterator[int]:
            among = shard.labels[language if wanted else ANY]
            return ours(sorted(among.find(query.key.removesuffix(" "), prefix=True)))

        forms = self._all_labels() if finished else sorted(self._with_other_form(last))
        if forms:
            yield tiers.same_words, self._with_same_words(ours(forms))
        if query.typing:
            yield tiers.typed_start, starting()
        whole = shard.with_word(last)
        if whole:
            yield tiers.whole_words, self._holding(ours(forms), f" {last} ") if finished else ours(whole)
        if not query.typing:
            yield tiers.start, starting()
        yield tiers.completed, self._holding(ours(self._all_labels()), f" {last}")
        yield tiers.other_forms, ours(self._all_labels())

    def _holding(self, labels: Iterable[int], last: str) -> list[int]:
        """Keep the labels that hold the finished words as they stand, and `last`."""
        keys = self.shard.tables.keys
        kept = [label for label in labels if last in keys[label]]
        for word in set(self._query.words[:-1]):
            padded = f" {word} "
            kept = [label for label in kept if padded in keys[label]]
        return kept

    def _with_same_words(self, labels: Iterable[int]) -> Iterator[int]:
        tables, asked = self.shard.tables, sorted(self._query.words)
        longest = len(self._query.key) + _LONGEST_PLURAL_ENDING * len(asked)
        for label in labels:
            if len(tables.keys[label]) > longest:
                return
            held = sorted(tables.keys[label].split())
            bits = tables.language_bits[label]
            if len(held) == len(asked) and all(
                self._is_inflection(*pair, bits) for pair in zip(asked, held, strict=True)
            ):
                yield label

    def _is_inflection(self, asked: str, held: str, language_bits: int) -> bool:
        """Tell whether two words are closer than by a stem: "luces" is to "luz", "medidas" not to "media"."""
        if held.startswith(asked):
            return len(held) - len(asked) <= _LONGEST_PLURAL_ENDING
        singulars = other_forms(asked, self.shard.primary_bits, self._query.stemming).singulars
        return bool(singulars.get(held, 0) & language_bits)
