"""Which labels of a shard match a query, and in what order."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from collections.abc import Set as AbstractSet
from enum import IntEnum

from vdexserver.model.text import clean, fold, split_words
from vdexserver.search.shard import Shard
from vdexserver.search.tables import ANY


class Tier(IntEnum):
    """Kinds of match, best first. Within one, the shorter label wins."""

    EXACT_IDENTIFIER = 0
    EXACT = 1
    EXACT_ELSEWHERE = 2  # in another language, or an identifier in another case
    EXACT_WORDS = 3  # but for punctuation
    SAME_WORDS = 4  # in any order, singular or plural
    WORDS = 5  # whole words, then the caption's start; the other way round while typing
    START = 6
    COMPLETED = 7
    STEMS = 8
    # The five above follow again, for the other languages.
    IDENTIFIER_START = 14
    TYPO = 15


OTHER_LANGUAGE = Tier.STEMS - Tier.SAME_WORDS + 1

Ranked = tuple[int, int, int]  # tier, a size that orders the tier, label


class Query:
    __slots__ = ("folded", "key", "languages", "text", "typing", "words")

    def __init__(self, text: str, languages: Sequence[str] = (), typing: bool = False) -> None:
        self.text = clean(text)
        self.folded = fold(self.text)
        self.words = split_words(self.folded)
        self.key = f" {' '.join(self.words)} "
        self.languages = languages
        self.typing = typing


class Matches:
    """Each tier is worked out only if the page reaches it: one letter matches half of all captions."""

    def __init__(self, shard: Shard, query: Query, allowed: AbstractSet[int] | None = None) -> None:
        self.shard = shard
        self.query = query
        self.allowed = allowed
        self._stems: dict[str, AbstractSet[int]] = {}
        self._labels: list[int] | None = None
        # A letter or two would bring up identifiers that nobody is typing.
        is_code = len(query.folded) > 2 or not query.folded.isalpha()
        self.identifiers = shard.keyed(shard.tables.by_identifier, query.folded, prefix=is_code)

    def total(self) -> int:
        """The number of terms."""
        tables = self.shard.tables
        if self.allowed is None and (known := tables.totals.get(self.query.folded)):
            return known
        owners = set(map(tables.owners.__getitem__, self.captions()))
        owners.update(map(tables.owners.__getitem__, self.identifiers))
        return len(owners if self.allowed is None else owners & self.allowed)

    def ranked(self) -> Iterator[Ranked]:
        """The best label of each term."""
        owners, keys, allowed = self.shard.tables.owners, self.shard.tables.keys, self.allowed
        seen = set()
        for tier, labels in self._tiers():
            for label in labels:
                owner = owners[label]
                if owner not in seen and (allowed is None or owner in allowed):
                    seen.add(owner)
                    yield tier, len(keys[label]) if tier > Tier.EXACT_WORDS else 0, label

    def captions(self) -> list[int]:
        """All that hold every word, or another form of it; the last word may be unfinished."""
        if self._labels is None:
            self._labels = sorted(self._find_captions())
        return self._labels

    def stems(self, word: str) -> AbstractSet[int]:
        if word not in self._stems:
            self._stems[word] = self.shard.with_stem(word)
        return self._stems[word]

    def _find_captions(self) -> Collection[int]:
        shard, keys = self.shard, self.shard.tables.keys
        if not self.query.words:
            wordless = shard.keyed(shard.tables.by_key[ANY], self.query.key)
            return [label for label in wordless if shard.tables.texts[label] == self.query.text]
        *finished, last = self.query.words
        needs = [(shard.with_word(word), word, f" {word} ") for word in dict.fromkeys(finished)]
        needs.append((shard.with_prefix(last), last, f" {last}"))
        # Starting from the rarest word, the others are checked in the few captions that are left.
        needs.sort(key=lambda need: len(need[0]))
        found: Collection[int] = {*needs[0][0], *self.stems(needs[0][1])}
        for _, word, text in needs[1:]:
            if not found:
                break
            if any(text not in keys[label] for label in found):
                stems = self.stems(word)
                found = [label for label in found if text in keys[label] or label in stems]
        return found

    def _tiers(self) -> Iterator[tuple[int, Iterable[int]]]:
        shard, query, tables = self.shard, self.query, self.shard.tables
        language = shard.language_for(query.languages)
        bit, bits, texts, keys = shard.bits[language], tables.language_bits, tables.texts, tables.keys

        identical = shard.keyed(self.identifiers, query.folded)
        same = shard.keyed(tables.by_key[ANY], query.key) if query.words else self.captions()
        if identical or same:
            # "papá" is nearer to itself than "papa" is.
            same = sorted(same, key=lambda n: (not bits[n] & bit, texts[n].lower() != query.text.lower(), n))
            exact = [label for label in same if fold(texts[label]) == query.folded]
            yield Tier.EXACT_IDENTIFIER, [label for label in identical if texts[label] == query.text]
            yield Tier.EXACT, [label for label in exact if bits[label] & bit]
            yield Tier.EXACT_ELSEWHERE, [*exact, *identical]
            yield Tier.EXACT_WORDS, same
        if query.words:
            for offset, wanted, sorted_in in ((0, bit, language), (OTHER_LANGUAGE, 0, ANY)):
                for tier, labels in self._word_tiers(sorted_in):
                    yield tier + offset, (label for label in labels if bits[label] & bit == wanted)
        yield Tier.IDENTIFIER_START, sorted(self.identifiers, key=lambda label: len(keys[label]))

    def _word_tiers(self, language: str) -> Iterator[tuple[int, Iterable[int]]]:
        shard, query, keys = self.shard, self.query, self.shard.tables.keys
        *finished, last = query.words

        def holding(labels: Iterable[int], *parts: str) -> Iterable[int]:
            return (label for label in labels if all(map(keys[label].__contains__, parts)))

        def whole() -> Iterable[int]:
            return holding(self.captions(), *padded, f" {last} ") if finished else shard.with_word(last)

        def start() -> Iterable[int]:
            return sorted(shard.keyed(shard.tables.by_key[language], query.key[:-1], prefix=True))

        padded = [f" {word} " for word in dict.fromkeys(finished)]
        yield Tier.SAME_WORDS, self._same_words(self.captions() if finished else sorted(self.stems(last)))
        yield Tier.WORDS, start() if query.typing else whole()
        yield Tier.START, whole() if query.typing else start()
        yield Tier.COMPLETED, holding(self.captions(), *padded, f" {last}")
        yield Tier.STEMS, self.captions()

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
        return any(form == found and bits & language_bits for form, bits in self.shard.singulars(asked))
