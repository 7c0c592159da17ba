"""What is searched in a group of vocabularies, in a form that the cache can hold."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING, TypeAlias

from vdexserver.model.term import Term
from vdexserver.model.text import fold, split_words, words
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.stem_index import write_stem_index
from vdexserver.search.stems import SHORTEST_STEMMED, stem

if TYPE_CHECKING:
    Numbers: TypeAlias = array[int]
else:
    Numbers = array

# Stands for each vocabulary's default language, and is the first of `languages`.
DEFAULT = ""
ANY = "*"

Progress = Callable[[float], None]


def _numbers(values: Iterable[int] = ()) -> Numbers:
    return array("I", values)


@dataclass
class Tables:
    """A label is a caption or an identifier of a term. Captions are numbered first, shortest first."""

    languages: list[str]
    texts: list[str] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)  # " folded words ", or the folded identifier
    owners: Numbers = field(default_factory=_numbers)  # the label's term, as `searchable_terms` counts
    language_bits: list[int] = field(default_factory=list)  # a bit for each of `languages`
    by_key: dict[str, Numbers] = field(default_factory=dict)  # a language's captions, sorted by key
    by_identifier: Numbers = field(default_factory=_numbers)
    # Whoosh's prefix query is too slow for typing. In a sorted word list, a prefix is one slice.
    words: list[str] = field(default_factory=list)
    word_starts: Numbers = field(default_factory=_numbers)
    word_labels: Numbers = field(default_factory=_numbers)
    stems: set[str] = field(default_factory=set)
    stem_files: dict[str, bytes] = field(default_factory=dict)
    # How many terms the commonest short queries find, without stemming and with it.
    totals: tuple[dict[str, int], dict[str, int]] = field(default_factory=lambda: ({}, {}))
    # For a language and a common prefix that is being typed: the total, then each tier, size, label.
    first_pages: dict[tuple[str, str], Numbers] = field(default_factory=dict)


def searchable_terms(vocabularies: Iterable[Vocabulary]) -> list[tuple[Vocabulary, Term]]:
    return [(each, term) for each in vocabularies for term in each.terms.values() if not term.use]


def build_tables(vocabularies: Sequence[Vocabulary], progress: Progress) -> Tables:
    terms = searchable_terms(vocabularies)
    tables = Tables([DEFAULT])
    for _, _, _, owner, text, key, bits in sorted(_captions(terms, tables.languages)):
        _add_label(tables, text, key, owner, bits)
    captions = range(len(tables.texts))
    for owner, (vocabulary, term) in enumerate(terms):
        spellings = (text for each in (term, *term.used_for) for text in (each.id, vocabulary.value(each)))
        for text in dict.fromkeys(spellings):
            _add_label(tables, text, fold(text), owner, 0)

    key_of = tables.keys.__getitem__
    tables.by_identifier = _numbers(sorted(range(len(captions), len(tables.texts)), key=key_of))
    everything = tables.by_key[ANY] = _numbers(sorted(captions, key=key_of))
    for position, language in enumerate(tables.languages):
        tables.by_key[language] = _numbers(n for n in everything if tables.language_bits[n] >> position & 1)
    _list_words(tables, captions)
    tables.stem_files = write_stem_index(_stems(tables, captions, progress))
    return tables


def _add_label(tables: Tables, text: str, key: str, owner: int, bits: int) -> None:
    tables.texts.append(text)
    tables.keys.append(key)
    tables.owners.append(owner)
    tables.language_bits.append(bits)


def _captions(
    terms: Sequence[tuple[Vocabulary, Term]], languages: list[str]
) -> Iterator[tuple[int, bool, int, int, str, str, int]]:
    """Led by their rank: shorter first, then captions before synonyms, then nearer the top."""
    for owner, (vocabulary, term) in enumerate(terms):
        bits: dict[str, int] = defaultdict(int)
        own = [(text, language) for language, text in term.captions.items()]
        for text, language in (*own, *term.alt_labels()):
            if language not in languages:
                languages.append(language)
            bits[text] |= 1 << languages.index(language) | (language == vocabulary.default_language)
        depth = _depth(term)
        for text, its_bits in bits.items():
            key = f" {' '.join(words(text))} "
            yield len(key), text not in term.captions.values(), depth, owner, text, key, its_bits


def _depth(term: Term) -> int:
    depth = 0
    while term.broader and depth < 20:
        term, depth = term.broader[0], depth + 1
    return depth


def _list_words(tables: Tables, captions: range) -> None:
    labels: dict[str, list[int]] = defaultdict(list)
    for label in captions:
        for word in set(tables.keys[label].split()):
            labels[word].append(label)
    tables.words = sorted(labels)
    tables.word_starts.append(0)
    for word in tables.words:
        tables.word_labels.extend(labels[word])
        tables.word_starts.append(len(tables.word_labels))


def _stems(tables: Tables, captions: range, progress: Progress) -> Iterator[list[str]]:
    @cache
    def stems_of(word: str, bits: int) -> set[str]:
        languages = (
            each for position, each in enumerate(tables.languages) if position and bits >> position & 1
        )
        # Stemmers go by accents, and people type with and without them.
        return {stem(spelling, language) for language in languages for spelling in (word, fold(word))}

    for label in captions:
        long_words = (
            word for word in split_words(tables.texts[label].lower()) if len(word) >= SHORTEST_STEMMED
        )
        stems = {each for word in long_words for each in stems_of(word, tables.language_bits[label])}
        tables.stems |= stems
        if not label % 500:
            progress(label / len(captions))
        yield sorted(stems)
