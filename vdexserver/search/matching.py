"""Which labels of a shard match a query, and in what order."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from collections.abc import Set as AbstractSet

from vdexserver.model.text import fold
from vdexserver.search.query import Query
from vdexserver.search.shard import Shard
from vdexserver.search.tables import ANY

# Kinds of match, or tiers, are numbered from the best. Within one, the shorter label wins.
#   0 the identifier; 1 the caption; 2 either, in another language or case; 3 the caption but for punctuation
#   4 the same words, in any order, singular or plural
#   5 and 6 whole words, then the caption's start; the other way round while typing
#   7 the last word completed; 8 other forms of the words
#   9 to 13 as 4 to 8, in the other languages; 14 the start of the identifier
LAST_EXACT_TIER = 2
FIRST_WORD_TIER = 4
TYPO_TIER = 15


class Matches:
    """Each tier is worked out only if the page reaches it: one letter matches half of all captions."""

    __slots__ = (
        "_captions",
        "_forms",
        "_identifiers",
        "_taken",
        "allowed",
        "language",
        "query",
        "shard",
        "total",
    )

    def __init__(self, shard: Shard, query: Query, allowed: AbstractSet[int] | None = None) -> None:
        """`allowed` are the terms that may be found, as the shard numbers them."""
        self.shard = shard
        self.query = query
        self.allowed = allowed
        self.language = shard.language_for(query.languages)
        self._forms: dict[str, AbstractSet[int]] = {}
        self._captions: list[int] | None = None
        self._taken: set[int] = set()
        self._identifiers = shard.identifiers.find(query.folded, prefix=query.is_code)
        known = shard.tables.totals[query.stemming].get(query.folded) if allowed is None else None
        self.total = known or self._count()

    def tiers(self) -> Iterator[tuple[int, Iterable[int]]]:
        """The tiers that may hold something, with their labels in rank order, until all terms are taken."""
        for tier in self._all_tiers():
            yield tier
            if len(self._taken) == self.total:
                return

    def take(self, labels: Iterable[int], most: int) -> list[int]:
        """The first labels of terms that have no better one."""
        owners, taken, allowed = self.shard.tables.owners, self._taken, self.allowed
        found = []
        for label in labels:
            owner = owners[label]
            if owner not in taken and (allowed is None or owner in allowed):
                taken.add(owner)
                found.append(label)
                if len(found) == most:
                    break
        return found

    def _count(self) -> int:
        if not (self._all_captions() or self._identifiers):
            return 0
        owners = self.shard.tables.owners
        terms = {owners[label] for labels in (self._all_captions(), self._identifiers) for label in labels}
        return len(terms if self.allowed is None else terms & self.allowed)

    def _all_captions(self) -> list[int]:
        """All that hold every word, or another form of it; the last word may be unfinished."""
        if self._captions is None:
            self._captions = sorted(self._find_captions())
        return self._captions

    def _other_forms(self, word: str) -> AbstractSet[int]:
        if word not in self._forms:
            self._forms[word] = self.shard.with_other_form(word, self.query)
        return self._forms[word]

    def _find_captions(self) -> Collection[int]:
        shard, query, keys = self.shard, self.query, self.shard.tables.keys
        if not query.words:
            return [n for n in shard.captions[ANY].find(query.key) if shard.tables.texts[n] == query.text]
        *finished, last = query.words
        needs = [(shard.with_prefix(last), last, f" {last}")]
        if finished:
            needs += [(shard.with_word(word), word, f" {word} ") for word in dict.fromkeys(finished)]
            # Starting from the rarest word, the others are checked in the few captions that are left.
            needs.sort(key=lambda need: len(need[0]))
        found: Collection[int] = {*needs[0][0], *self._other_forms(needs[0][1])}
        for _, word, text in needs[1:]:
            holding = [label for label in found if text in keys[label]]
            if len(holding) < len(found):
                holding += [
                    label for label in self._other_forms(word) & set(found) if text not in keys[label]
                ]
            found = holding
        return found

    def _all_tiers(self) -> Iterator[tuple[int, Iterable[int]]]:
        shard, query, keys = self.shard, self.query, self.shard.tables.keys
        bit = shard.bits[self.language]
        identical = shard.identifiers.find(query.folded) if self._identifiers else ()
        if not query.words:
            same: Sequence[int] = self._all_captions()
        else:
            same = shard.captions[ANY].find(query.key) if shard.has_word(query.words[-1]) else ()
        if identical or same:
            yield from self._exact_tiers(identical, same, bit)
        if query.words:
            yield from self._word_tiers(FIRST_WORD_TIER, self.language, bit, bit)
            yield from self._word_tiers(FIRST_WORD_TIER + 5, ANY, bit, 0)
        yield TYPO_TIER - 1, sorted(self._identifiers, key=lambda label: len(keys[label]))

    def _exact_tiers(
        self, identical: Sequence[int], same: Sequence[int], bit: int
    ) -> Iterator[tuple[int, list[int]]]:
        query, texts, bits = self.query, self.shard.tables.texts, self.shard.tables.language_bits
        # "papá" is nearer to itself than "papa" is.
        ordered = sorted(same, key=lambda n: (not bits[n] & bit, texts[n].lower() != query.text.lower(), n))
        exact = [
            label for label in ordered if texts[label] == query.text or fold(texts[label]) == query.folded
        ]
        tiers = (
            [label for label in identical if texts[label] == query.text],
            [label for label in exact if bits[label] & bit],
            [*exact, *identical],
            ordered,
        )
        return ((tier, labels) for tier, labels in enumerate(tiers) if labels)

    def _word_tiers(
        self, first: int, language: str, bit: int, wanted: int
    ) -> Iterator[tuple[int, Iterable[int]]]:
        """For the labels whose `bit` is as `wanted`: those in the wanted language, or those that are not."""
        shard, query = self.shard, self.query
        keys, bits = shard.tables.keys, shard.tables.language_bits
        *finished, last = query.words
        padded = [f" {word} " for word in dict.fromkeys(finished)]

        def holding(last_part: str) -> list[int]:
            labels = [n for n in self._all_captions() if bits[n] & bit == wanted and last_part in keys[n]]
            for part in padded:
                labels = [label for label in labels if part in keys[label]]
            return labels

        if forms := (self._all_captions() if finished else sorted(self._other_forms(last))):
            yield first, self._same_words(label for label in forms if bits[label] & bit == wanted)
        for tier, from_start in enumerate((query.typing, not query.typing), first + 1):
            if from_start:
                labels: Sequence[int] = sorted(shard.captions[language].find(query.key[:-1], prefix=True))
            else:
                labels = holding(f" {last} ") if finished else shard.with_word(last)
            if labels:
                yield (
                    tier,
                    labels if from_start and wanted else (n for n in labels if bits[n] & bit == wanted),
                )
        yield first + 3, holding(f" {last}")
        if any(self._forms.values()):
            yield first + 4, (label for label in self._all_captions() if bits[label] & bit == wanted)

    def _same_words(self, labels: Iterable[int]) -> Iterator[int]:
        tables, asked = self.shard.tables, sorted(self.query.words)
        longest = len(self.query.key) + 2 * len(asked)
        for label in labels:
            key = tables.keys[label]
            if len(key) > longest:
                return
            if key.count(" ") == len(asked) + 1 and all(
                self._is_inflection(*pair, tables.language_bits[label])
                for pair in zip(asked, sorted(key.split()), strict=True)
            ):
                yield label

    def _is_inflection(self, asked: str, found: str, language_bits: int) -> bool:
        """Closer than a shared stem: "medidas" is no form of "media", but "luces" is one of "luz"."""
        if found.startswith(asked):
            return len(found) - len(asked) <= 2
        return any(
            form == found and bits & language_bits for form, bits in self.shard.grammar.singulars(asked)
        )
