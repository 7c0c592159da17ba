"""The index of one large vocabulary, or of several small ones."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache

from vdexserver.model.languages import choose_language
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.plurals import plural_endings
from vdexserver.search.stem_index import StemIndex
from vdexserver.search.stems import SHORTEST_STEMMED, stem
from vdexserver.search.tables import DEFAULT, Numbers, Tables, searchable_terms

_AFTER_ALL = "\U0010ffff"
_NOTHING: frozenset[int] = frozenset()
_KEPT_STEMS = 2048


class Shard:
    def __init__(self, vocabularies: Sequence[Vocabulary], tables: Tables) -> None:
        self.vocabularies = vocabularies
        self.tables = tables
        self.terms = searchable_terms(vocabularies)
        self.owner_of = {term: owner for owner, (_, term) in enumerate(self.terms)}
        owners: dict[Vocabulary, set[int]] = {vocabulary: set() for vocabulary in vocabularies}
        for owner, (vocabulary, _) in enumerate(self.terms):
            owners[vocabulary].add(owner)
        self.owners_in = owners
        self.bits = {language: 1 << position for position, language in enumerate(tables.languages)}
        self._plural_endings = plural_endings(self.bits.items())
        # Whoosh decodes a stem's postings anew on each read, which is most of a query's time.
        self._stem_labels = lru_cache(_KEPT_STEMS)(StemIndex(tables.stem_files).labels)

    def language_for(self, wanted: Sequence[str]) -> str:
        return choose_language(wanted, self.bits) or DEFAULT

    def with_word(self, word: str) -> Numbers:
        """The captions that hold the word, in rank order."""
        return self._words_between(word, word + "\0")

    def with_prefix(self, prefix: str) -> Numbers:
        return self._words_between(prefix, prefix + _AFTER_ALL)

    def with_stem(self, word: str) -> frozenset[int] | set[int]:
        """The captions that hold another form of the word, each by the rules of its own language."""
        if len(word) < SHORTEST_STEMMED or word.isdigit():
            return _NOTHING
        tables = self.tables
        forms: dict[str, int] = defaultdict(int, {word: -1})
        for language in tables.languages[1:]:
            forms[stem(word, language)] |= self.bits[language]
        found: set[int] = set()
        language_bits = tables.language_bits
        for form, bits in forms.items():
            if len(form) < SHORTEST_STEMMED:
                continue
            if form in tables.stems:
                found.update([label for label in self._stem_labels(form) if language_bits[label] & bits])
            if form != word:
                found.update([label for label in self.with_word(form) if language_bits[label] & bits])
        for form, bits in self.singulars(word):
            if form not in forms or bits & ~forms[form]:
                found.update([label for label in self.with_word(form) if language_bits[label] & bits])
        return found

    def singulars(self, word: str) -> list[tuple[str, int]]:
        """What the word may be the plural of, each with the bits of the languages in which it would be."""
        return [
            (form, bits)
            for (plural, singular), bits in self._plural_endings.items()
            if word.endswith(plural) and len(form := word[: -len(plural)] + singular) >= SHORTEST_STEMMED
        ]

    def keyed(self, labels: Numbers, key: str, *, prefix: bool = False) -> Numbers:
        """Of labels that are sorted by key, those with this key, or with one that begins so."""
        key_of = self.tables.keys.__getitem__
        start = bisect_left(labels, key, key=key_of)
        if start == len(labels) or not key_of(labels[start]).startswith(key):
            return labels[:0]
        return labels[start : bisect_left(labels, key + (_AFTER_ALL if prefix else "\0"), start, key=key_of)]

    @cached_property
    def words_by_length(self) -> dict[int, list[str]]:
        found: dict[int, list[str]] = {}
        for word in self.tables.words:
            found.setdefault(len(word), []).append(word)
        return found

    def _words_between(self, low: str, high: str) -> Numbers:
        tables = self.tables
        first = bisect_left(tables.words, low)
        last = bisect_left(tables.words, high, first)
        return tables.word_labels[tables.word_starts[first] : tables.word_starts[last]]
