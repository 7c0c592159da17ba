"""How often search and proposals give a right term first, beside SQLite's BM25.

The right answers are model-labelled. The word lists were written with the shared queries in sight, which
flatters those figures. The queries in bench/queries were written without sight of the lists or the engine:
tune nothing on them.
"""

import csv
import sqlite3
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from bench.harness import required
from tests.real_files import real_folder
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.search_words import load_wordings
from vdexserver.config.settings import load_settings
from vdexserver.lom.questions import propose
from vdexserver.model.languages import primary_language
from vdexserver.model.text import words
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.words.stems import stem

SHARED_QUERIES = real_folder("search")
OWN_QUERIES = Path(__file__).parent / "queries"


class Case(NamedTuple):
    query: str
    language: str
    right: set[str]


# Gives the identifiers of the first five terms.
Finder = Callable[[Case], list[str]]


def read_cases(path: Path) -> list[Case]:
    with path.open(encoding="utf-8") as file:
        rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        return [Case(row["query"], row["lang"], set(row["ids"].split())) for row in rows]


def searching(catalogue: Catalogue, vocabulary: str) -> Finder:
    def find(case: Case) -> list[str]:
        hits, _ = catalogue.search(case.query, [vocabulary], languages=[case.language], limit=5)
        return [hit.term.id for hit in hits]

    return find


def proposing(catalogue: Catalogue, vocabulary: str) -> Finder:
    def find(case: Case) -> list[str]:
        proposals = propose(catalogue, case.query, [vocabulary], languages=[case.language], limit=5)
        return [proposal.term.id for proposal in proposals]

    return find


def sqlite_bm25(vocabulary: Vocabulary) -> Finder:
    """The baseline: any word of the query, by its stem, in a term's caption or its ancestors'."""
    wordings = load_wordings(None)

    def stems(text: str, tag: str) -> list[str]:
        language = primary_language(tag)
        return [stem(word, language) for word in words(text) if word not in wordings[language].small]

    database = sqlite3.connect(":memory:")
    for language in vocabulary.languages:
        database.execute(f"CREATE VIRTUAL TABLE {language} USING fts5(id UNINDEXED, caption, ancestors)")
        for term in vocabulary.terms.values():
            path = vocabulary.first_path(term) or [term]
            *above, own = [" ".join(stems(step.captions.get(language, ""), language)) for step in path]
            database.execute(f"INSERT INTO {language} VALUES (?, ?, ?)", (term.id, own, " ".join(above)))

    def find(case: Case) -> list[str]:
        table = case.language
        sql = f"SELECT id FROM {table} WHERE {table} MATCH ? ORDER BY bm25({table}, 0, 3, 1) LIMIT 5"
        any_word = " OR ".join(f'"{word}"' for word in stems(case.query, case.language))
        return [term_id for (term_id,) in database.execute(sql, (any_word,))]

    return find


def figures(find: Finder, cases: Sequence[Case]) -> str:
    answers = [(find(case), case.right) for case in cases]
    first = sum(not right.isdisjoint(given[:1]) for given, right in answers)
    among_five = sum(not right.isdisjoint(given) for given, right in answers)
    return f"{100 * first / len(cases):.0f} / {among_five / len(cases):.0%}"


def main() -> None:
    with tempfile.TemporaryDirectory() as cache:
        settings = load_settings(data_dirs=[required("agrega")], cache_dir=cache)
        whole, plain = load_catalogue(settings), load_catalogue(settings)
        whole.prepare_search()
        with patch("vdexserver.config.search_words._add_topics"):
            plain.prepare_search()
    print(
        "| Right term first / among the first five | Queries | SQLite's BM25 | Without topics | vdexserver |"
    )
    print("|---|--:|--:|--:|--:|")
    for origin, folder in (("", SHARED_QUERIES), (", held out", OWN_QUERIES)):
        if not folder.is_dir():
            continue  # the shared queries cannot be fetched
        for name, file, vocabulary, finder in (
            ("Typed queries, search in the Árbol", "typed.tsv", "arbol-curricular", searching),
            ("Titles, search in ETB", "titles.tsv", "etb-lre", searching),
            ("Titles, propose in ETB", "titles.tsv", "etb-lre", proposing),
        ):
            cases = read_cases(folder / file)
            baseline = sqlite_bm25(whole.vocabulary(vocabulary))
            finders = (baseline, finder(plain, vocabulary), finder(whole, vocabulary))
            print(
                f"| {name}{origin} | {len(cases)} | {' | '.join(figures(find, cases) for find in finders)} |"
            )


if __name__ == "__main__":
    main()
