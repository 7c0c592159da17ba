"""The index of one large vocabulary, or of several small ones."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from collections.abc import Set as AbstractSet
from functools import cached_property, lru_cache

from vdexserver.model.languages import choose_language
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.forms import shared_grammar
from vdexserver.search.query import Query
from vdexserver.search.stem_index import StemIndex
from vdexserver.search.tables import DEFAULT, Numbers, Tables, searchable_terms

_AFTER_ALL = "\U0010ffff"
_KEPT_STEMS = 8192
_KEPT_REGIONS = 4


def _end_of_run(keys: Sequence[str], start: int, bound: str) -> int:
    """Where the keys reach `bound`. Most runs are short, and a long bisection misses the CPU cache."""
    near = start + 8
    if near < len(keys) and keys[near] >= bound:
        return bisect_left(keys, bound, start, near)
    return bisect_left(keys, bound, start)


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
        return self._labels[start : _end_of_run(keys, start, key + (_AFTER_ALL if prefix else "\0"))]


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
        self.grammar = shared_grammar(tuple(self.bits.items())[1:])
        self._word_numbers = {word: number for number, word in enumerate(tables.words)}
        self.owners_in_region = lru_cache(_KEPT_REGIONS)(self._find_in_region)
        stems = StemIndex(tables.stem_files)
        # Whoosh decodes a stem's postings anew on each read, which would be most of a query's time.
        self._with_stem = lru_cache(_KEPT_STEMS)(
            lambda stem, bits: self._in_languages(stems.labels(stem), bits)
        )

    def language_for(self, wanted: Sequence[str]) -> str:
        return (choose_language(wanted, self.bits) if wanted else None) or DEFAULT

    def has_word(self, word: str) -> bool:
        return word in self._word_numbers

    def with_word(self, word: str) -> Sequence[int]:
        """The captions that hold the word, in rank order."""
        tables = self.tables
        if (at := self._word_numbers.get(word)) is None:
            return ()
        return tables.word_labels[tables.word_starts[at] : tables.word_starts[at + 1]]

    def with_prefix(self, prefix: str) -> Sequence[int]:
        tables, words = self.tables, self.tables.words
        first = self._word_numbers.get(prefix) or bisect_left(words, prefix)
        if first == len(words) or not words[first].startswith(prefix):
            return ()
        last = _end_of_run(words, first, prefix + _AFTER_ALL)
        return tables.word_labels[tables.word_starts[first] : tables.word_starts[last]]

    def with_other_form(self, word: str, query: Query) -> AbstractSet[int]:
        """The captions that hold another form of the word, each by the rules of its own language."""
        stems, words = query.forms(word, self.grammar)
        found: set[int] = set()
        for form, bits in stems:
            if form in self.tables.stems:
                found.update(self._with_stem(form, bits))
        for form, bits in words:
            if form in self._word_numbers:
                found.update(self._in_languages(self.with_word(form), bits))
        return found

    def _find_in_region(self, region: str) -> AbstractSet[int]:
        return {at for at, (vocabulary, term) in enumerate(self.terms) if vocabulary.in_scope(term, region)}

    def _in_languages(self, labels: Iterable[int], bits: int) -> list[int]:
        language_bits = self.tables.language_bits
        return [label for label in labels if language_bits[label] & bits]

    @cached_property
    def words_by_length(self) -> dict[int, list[str]]:
        found: dict[int, list[str]] = {}
        for word in self.tables.words:
            found.setdefault(len(word), []).append(word)
        return found
