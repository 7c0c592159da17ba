"""Filling the tables of a shard."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from heapq import nlargest
from typing import NamedTuple

from vdexserver.model.languages import primary_language
from vdexserver.model.text import fold
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.labels import IndexedLabel, Kind, Owner, identifiers_of, labels_of, owners_of
from vdexserver.search.tables import Numbers, Tables, numbers
from vdexserver.search.text_index import weight_in_label, write_text_index
from vdexserver.search.words.stems import index_term
from vdexserver.search.words.wording import Wordings

Progress = Callable[[float], None]

# A long caption is mostly a list of topics, and a query that names one of them should not lose by the rest.
_WEIGHED_STEMS = 4


class _Passage(NamedTuple):
    language: str
    text: str


def build_tables(vocabularies: Sequence[Vocabulary], wordings: Wordings, progress: Progress) -> Tables:
    """Index the vocabularies. `progress` is told the fraction that is done."""
    owners = owners_of(vocabularies)
    tables = Tables()
    labels: list[IndexedLabel] = []
    for number, owner in enumerate(owners):
        labels += labels_of(number, owner, tables.languages)
    for label in sorted(labels):
        _add_label(tables, label.text, label.key, label.owner, label.kind, label.language_bits)
    _list_words(tables)
    passages = _label_passages(tables)
    first_identifiers = _add_identifiers(tables, owners)
    descriptions = _description_passages(owners, first_identifiers)
    tables.first_description = len(passages)
    tables.passage_starts, tables.passage_labels = _end_to_end([*passages.values(), *descriptions.values()])
    _index_passages(tables, [*passages, *descriptions], wordings, progress)
    return tables


def _add_label(tables: Tables, text: str, key: str, owner: int, kind: Kind, language_bits: int) -> None:
    tables.texts.append(text)
    tables.keys.append(key)
    tables.owners.append(owner)
    tables.kinds.append(kind)
    tables.language_bits.append(language_bits)


def _list_words(tables: Tables) -> None:
    holders: dict[str, list[int]] = defaultdict(list)
    for label, key in enumerate(tables.keys):
        for word in set(key.split()):
            holders[word].append(label)
    tables.words = sorted(holders)
    tables.word_starts, tables.word_labels = _end_to_end(holders[word] for word in tables.words)


def _end_to_end(runs: Iterable[list[int]]) -> tuple[Numbers, Numbers]:
    """Lay lists end to end. Give where each starts and where the last ends, and then the values."""
    starts, values = numbers([0]), numbers()
    for run in runs:
        values.extend(run)
        starts.append(len(values))
    return starts, values


def _add_identifiers(tables: Tables, owners: Sequence[Owner]) -> list[int]:
    """Add the identifiers as labels, and give the first of each term."""
    start = len(tables.texts)
    firsts = []
    for number, owner in enumerate(owners):
        firsts.append(len(tables.texts))
        for text in identifiers_of(owner):
            _add_label(tables, text, fold(text), number, Kind.IDENTIFIER, 0)
    tables.by_identifier = numbers(sorted(range(start, len(tables.texts)), key=tables.keys.__getitem__))
    return firsts


def _label_passages(tables: Tables) -> dict[_Passage, list[int]]:
    @cache
    def languages_of(bits: int) -> list[str]:
        tags = [tag for position, tag in enumerate(tables.languages) if tag and bits >> position & 1]
        return sorted(set(map(primary_language, tags)))

    passages = defaultdict(list)
    for label, text in enumerate(tables.texts):
        for language in languages_of(tables.language_bits[label]):
            passages[_Passage(language, text)].append(label)
    return passages


def _description_passages(owners: Sequence[Owner], identifiers: Sequence[int]) -> dict[_Passage, list[int]]:
    passages = defaultdict(list)
    for (_, term), identifier in zip(owners, identifiers, strict=True):
        # The description of a term with scopes is only the list of its regions' codes.
        if not term.scopes:
            for language, text in term.descriptions.items():
                passages[_Passage(primary_language(language), text)].append(identifier)
    return passages


def _index_passages(tables: Tables, passages: list[_Passage], wordings: Wordings, progress: Progress) -> None:
    stem_of = cache(index_term)
    word_counts: dict[str, Counter[str]] = defaultdict(Counter)
    stems_by_passage = []
    for language, text in passages:
        words = [word.text for word in wordings[language].analyze(text)]
        word_counts[language].update(words)
        stems_by_passage.append(sorted({stem_of(word, language) for word in words}))
    holders = Counter(stem for stems in stems_by_passage for stem in stems)
    tables.stems = set(holders)
    tables.word_counts = {language: dict(counts) for language, counts in word_counts.items()}
    weights = {stem: weight_in_label(stem, count) for stem, count in holders.items()}
    for stems in stems_by_passage[: tables.first_description]:
        tables.passage_weights.append(sum(nlargest(_WEIGHED_STEMS, map(weights.__getitem__, stems))))
    tables.index_files = write_text_index(_reporting(stems_by_passage, progress))


def _reporting(stems_by_passage: list[list[str]], progress: Progress) -> Iterator[list[str]]:
    for number, stems in enumerate(stems_by_passage):
        if not number % 500:
            progress(number / len(stems_by_passage))
        yield stems
