"""The index of one large vocabulary, or of several small ones."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from collections.abc import Set as AbstractSet
from functools import lru_cache
from itertools import takewhile

from vdexserver.model.languages import choose_language, primary_language
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.labels import DEFAULT, DEFAULT_BIT, Kind, Owner, owners_of
from vdexserver.search.tables import Tables
from vdexserver.search.text_index import TextIndex

_AFTER_ALL = "\U0010ffff"
_KEPT_STEMS = 8192
_KEPT_REGIONS = 4
_KEPT_LANGUAGE_LISTS = 64
# A chain of thousands of terms must not cost each query its length.
_MOST_ANCESTORS = 40


def _end_of_run(keys: Sequence[str], start: int, bound: str) -> int:
    """Find where the keys reach `bound`. Most runs are short, and a long bisection misses the CPU cache."""
    near = start + 8
    if near < len(keys) and keys[near] >= bound:
        return bisect_left(keys, bound, start, near)
    return bisect_left(keys, bound, start)


class Shard:
    """The tables of some vocabularies, with the look-ups that both stages need.

    An owner is a term, by its place in `owners`.
    """

    def __init__(self, vocabularies: Sequence[Vocabulary], tables: Tables) -> None:
        self.vocabularies = vocabularies
        self.tables = tables
        self.owners = owners_of(vocabularies)
        self.owner_of = {term: owner for owner, (_, term) in enumerate(self.owners)}
        self.owners_in: dict[Vocabulary, set[int]] = {vocabulary: set() for vocabulary in vocabularies}
        for owner, (vocabulary, _) in enumerate(self.owners):
            self.owners_in[vocabulary].add(owner)
        self.retired = {owner for term, owner in self.owner_of.items() if term.retired}
        self.bits = {language: 1 << position for position, language in enumerate(tables.languages)}
        self.primary_bits = self._bits_by_primary_language()
        self._identifiers = [tables.keys[label] for label in tables.by_identifier]
        self._identifier_initials = {key[:1] for key in self._identifiers}
        self.text_index = TextIndex(tables.index_files)
        self._word_numbers = {word: number for number, word in enumerate(tables.words)}
        self.words = self._word_numbers.keys()
        hidden = Kind.HIDDEN
        self._hidden = {label for label, kind in enumerate(tables.kinds) if kind == hidden}
        self._ancestors: dict[int, list[int]] = {}
        self._share_texts()
        self.language_for = lru_cache(_KEPT_LANGUAGE_LISTS)(self._choose_language)
        self.owners_in_region = lru_cache(_KEPT_REGIONS)(self._find_in_region)
        # Whoosh decodes a stem's postings anew on each read, which would be most of a query's time.
        self.with_stem = lru_cache(_KEPT_STEMS)(self._find_with_stem)

    def owner_at(self, label: int) -> Owner:
        """Give the term that has a label, with its vocabulary."""
        return self.owners[self.tables.owners[label]]

    def with_identifier(self, folded: str, *, prefix: bool) -> Sequence[int]:
        """Give the identifiers that are this text, or that begin with it."""
        keys = self._identifiers
        if folded[:1] not in self._identifier_initials:
            return ()
        start = bisect_left(keys, folded)
        end = _end_of_run(keys, start, folded + (_AFTER_ALL if prefix else "\0"))
        return self.tables.by_identifier[start:end]

    def wordless_labels(self) -> Iterable[int]:
        """Give the labels without letters or digits, such as `+`. Being the shortest, they come first."""
        keys = self.tables.keys
        return takewhile(lambda label: keys[label].isspace(), range(len(keys)))

    def with_word(self, word: str) -> Sequence[int]:
        """Give the labels that hold the word, in rank order."""
        tables, number = self.tables, self._word_numbers.get(word)
        if number is None:
            return ()
        return tables.word_labels[tables.word_starts[number] : tables.word_starts[number + 1]]

    def with_prefix(self, prefix: str) -> Sequence[int]:
        """Give the labels that hold a word with this beginning, some of them twice."""
        tables, words = self.tables, self.tables.words
        first = self._word_numbers.get(prefix) or bisect_left(words, prefix)
        if first == len(words) or not words[first].startswith(prefix):
            return ()
        last = _end_of_run(words, first, prefix + _AFTER_ALL)
        return tables.word_labels[tables.word_starts[first] : tables.word_starts[last]]

    def labels_of(self, passage: int) -> Sequence[int]:
        """Give the labels that have a passage as their text."""
        starts = self.tables.passage_starts
        return self.tables.passage_labels[starts[passage] : starts[passage + 1]]

    def ancestors(self, owner: int) -> list[int]:
        """List the terms above one, along all its paths, nearest first."""
        if owner not in self._ancestors:
            lineage = [self.owners[owner].term]
            for term in lineage:
                if len(lineage) > _MOST_ANCESTORS:
                    break
                lineage += [parent for parent in term.broader[:_MOST_ANCESTORS] if parent not in lineage]
            self._ancestors[owner] = [self.owner_of[term] for term in lineage[1:] if term in self.owner_of]
        return self._ancestors[owner]

    def shown(self, label: int, languages: tuple[str, ...]) -> tuple[str, str | None]:
        """Give a label's text and language. The caption stands in for a hidden label."""
        tables, wanted = self.tables, self.language_for(languages)
        vocabulary, term = self.owner_at(label)
        bits = tables.language_bits[label]
        # A text that several languages share is said to be in the wanted one, else the default one.
        language: str | None
        if wanted and bits & self.bits[wanted]:
            language = wanted
        elif bits & DEFAULT_BIT:
            language = vocabulary.default_language
        else:
            language = self._first_language(bits)
        if label in self._hidden:
            return vocabulary.caption(term, language or DEFAULT)
        return tables.texts[label], language

    def _first_language(self, bits: int) -> str | None:
        lowest_bit = bits & -bits
        return self.tables.languages[lowest_bit.bit_length() - 1] if bits else None

    def _bits_by_primary_language(self) -> frozenset[tuple[str, int]]:
        bits: dict[str, int] = defaultdict(int)
        for language in self.tables.languages[1:]:
            bits[primary_language(language)] |= self.bits[language]
        return frozenset(bits.items())

    def _share_texts(self) -> None:
        """Use the terms' own strings, since tables from the cache hold a second copy of every caption."""
        own = {text: text for term in self.owner_of for text in (term.id, *term.captions.values())}
        self.tables.texts[:] = [own.get(text, text) for text in self.tables.texts]

    def _choose_language(self, wanted: tuple[str, ...]) -> str:
        return choose_language(wanted, self.bits) or DEFAULT

    def _find_in_region(self, region: str) -> AbstractSet[int]:
        owners = enumerate(self.owners)
        return {owner for owner, (vocabulary, term) in owners if vocabulary.in_scope(term, region)}

    def _find_with_stem(self, stem: str) -> list[int]:
        labels: list[int] = []
        for passage in self.text_index.passages(stem):
            if passage < self.tables.first_description:
                labels += self.labels_of(passage)
        return labels
