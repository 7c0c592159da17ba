"""The index of one large vocabulary, or of several small ones."""

from bisect import bisect_left
from collections.abc import Sequence
from collections.abc import Set as AbstractSet
from functools import cached_property, lru_cache

from vdexserver.model.languages import choose_language
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.plurals import plural_endings
from vdexserver.search.query import Query
from vdexserver.search.stem_index import StemIndex
from vdexserver.search.stems import SHORTEST_STEMMED
from vdexserver.search.tables import DEFAULT, Numbers, Tables, searchable_terms

_AFTER_ALL = "\U0010ffff"
_NOTHING: frozenset[int] = frozenset()
_KEPT_STEMS = 8192


class SortedLabels:
    """Labels in the order of their keys."""

    def __init__(self, labels: Numbers, keys: Sequence[str]) -> None:
        self._labels = labels
        self._keys = [keys[label] for label in labels]

    def find(self, key: str, *, prefix: bool = False) -> Sequence[int]:
        keys = self._keys
        start = bisect_left(keys, key)
        if start == len(keys) or not keys[start].startswith(key):
            return ()
        return self._labels[start : bisect_left(keys, key + (_AFTER_ALL if prefix else "\0"), start)]


class Shard:
    def __init__(self, vocabularies: Sequence[Vocabulary], tables: Tables) -> None:
        self.vocabularies = vocabularies
        self.tables = tables
        self.terms = searchable_terms(vocabularies)
        # Tables from the cache hold a second copy of every caption.
        captions = {text: text for _, term in self.terms for text in (term.id, *term.captions.values())}
        tables.texts[:] = map(captions.get, tables.texts, tables.texts)
        self.owner_of = {term: owner for owner, (_, term) in enumerate(self.terms)}
        self.owners_in: dict[Vocabulary, set[int]] = {vocabulary: set() for vocabulary in vocabularies}
        for owner, (vocabulary, _) in enumerate(self.terms):
            self.owners_in[vocabulary].add(owner)
        self.bits = {language: 1 << position for position, language in enumerate(tables.languages)}
        self.captions = {
            language: SortedLabels(labels, tables.keys) for language, labels in tables.by_key.items()
        }
        self.identifiers = SortedLabels(tables.by_identifier, tables.keys)
        self._language_bits = list(self.bits.items())[1:]
        self._plural_endings = plural_endings(self._language_bits)
        self._any_plural = tuple({plural for plural, _ in self._plural_endings})
        # Whoosh decodes a stem's postings anew on each read, which would be most of a query's time.
        self._stem_labels = lru_cache(_KEPT_STEMS)(StemIndex(tables.stem_files).labels)

    def language_for(self, wanted: Sequence[str]) -> str:
        return (choose_language(wanted, self.bits) if wanted else None) or DEFAULT

    def with_word(self, word: str) -> Sequence[int]:
        """The captions that hold the word, in rank order."""
        tables = self.tables
        at = bisect_left(tables.words, word)
        if at == len(tables.words) or tables.words[at] != word:
            return ()
        return tables.word_labels[tables.word_starts[at] : tables.word_starts[at + 1]]

    def with_prefix(self, prefix: str) -> Sequence[int]:
        tables = self.tables
        first = bisect_left(tables.words, prefix)
        last = bisect_left(tables.words, prefix + _AFTER_ALL, first)
        return tables.word_labels[tables.word_starts[first] : tables.word_starts[last]]

    def with_other_form(self, word: str, query: Query) -> AbstractSet[int]:
        """The captions that hold another form of the word, each by the rules of its own language."""
        if len(word) < SHORTEST_STEMMED or word.isdigit():
            return _NOTHING
        stems = {word: -1} if query.stemming else {}
        for language, bit in self._language_bits if query.stemming else ():
            if len(form := query.stem(word, language)) >= SHORTEST_STEMMED:
                stems[form] = stems.get(form, 0) | bit
        sources: list[tuple[Sequence[int], int]] = [
            (self._stem_labels(form), bits) for form, bits in stems.items() if form in self.tables.stems
        ]
        for form, bits in (*stems.items(), *self.singulars(word)):
            if form != word:
                sources.append((self.with_word(form), bits))
        language_bits = self.tables.language_bits
        return {label for labels, bits in sources for label in labels if language_bits[label] & bits}

    def singulars(self, word: str) -> list[tuple[str, int]]:
        """What the word may be the plural of, each with the bits of the languages in which it would be."""
        if not word.endswith(self._any_plural):
            return []
        return [
            (form, bits)
            for (plural, singular), bits in self._plural_endings.items()
            if word.endswith(plural) and len(form := word[: -len(plural)] + singular) >= SHORTEST_STEMMED
        ]

    @cached_property
    def words_by_length(self) -> dict[int, list[str]]:
        found: dict[int, list[str]] = {}
        for word in self.tables.words:
            found.setdefault(len(word), []).append(word)
        return found
