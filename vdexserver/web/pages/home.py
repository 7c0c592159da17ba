"""The home page: a search box with queries to try, the taxonomies by their use, and the pick-lists."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import chain, islice
from typing import NamedTuple
from weakref import WeakKeyDictionary

import flask
from flask import Response

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.formats.dutch.mapping_tables import is_mapping_table
from vdexserver.lom.profiles import all_profiles
from vdexserver.model.languages import choose_language, primary_language
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import current
from vdexserver.web.pages.page import Page, Text
from vdexserver.web.pages.purposes import purposes

blueprint = flask.Blueprint("home", __name__)

_SAMPLE_TERMS = 6
_QUERIES = 4
_VOCABULARIES_TO_TRY = 4
_MOST_QUERY_WORDS = 3
_LONGEST_QUERY = 22


class _Shelves(NamedTuple):
    """The taxonomies, by what they are to a visitor. The first two are open, and the rest folded away."""

    leading: list[Vocabulary]
    other_languages: list[Vocabulary]
    bundled: list[Vocabulary]
    outdated: list[Vocabulary]
    from_mapping_tables: list[Vocabulary]


class _ListEntry(NamedTuple):
    element: str
    name: Text
    vocabulary: Vocabulary


# By snapshot and language. Making one looks at every term.
_surveys: WeakKeyDictionary[Catalogue, dict[str, tuple[_Shelves, list[Text]]]] = WeakKeyDictionary()


@blueprint.get("/")
def home() -> Response:
    """Show what is served, beginning with what this visitor is likeliest to want."""
    page = Page()
    catalogue = page.catalogue
    vocabularies = list(catalogue.vocabularies.values())
    language = _visitors_language(page)
    shelves, queries = _survey(catalogue, language)
    pick_lists = _pick_lists_by_profile(page, vocabularies)
    placed = {*catalogue.taxonomies, *(listed.vocabulary for listed in chain(*pick_lists.values()))}
    others = [vocabulary for vocabulary in vocabularies if vocabulary not in placed]
    return page.render(
        "home.html",
        language=language,
        queries=queries,
        shelves=shelves,
        samples={vocabulary: _sample(vocabulary, language) for vocabulary in shelves.leading},
        looks=Counter((page.name(taxonomy).text, len(taxonomy.terms)) for taxonomy in catalogue.taxonomies),
        pick_lists=pick_lists,
        others=[_ListEntry("", page.name(vocabulary), vocabulary) for vocabulary in others],
        fetchable=_completed_by_fetching(catalogue),
        term_count=sum(len(vocabulary.terms) for vocabulary in vocabularies),
        purposes=purposes(page),
    )


@blueprint.get("/browse")
def browse() -> Response:
    return Response(status=302, headers={"Location": current().addresses.base})


def _visitors_language(page: Page) -> str:
    """Take the language that the visitor chose, else the browser's first that a taxonomy has."""
    if "ui" in page.carried and "lang" not in page.carried:
        return page.interface
    offered = sorted({language for taxonomy in page.catalogue.taxonomies for language in taxonomy.languages})
    return choose_language(page.languages, offered) or page.interface


def _survey(catalogue: Catalogue, language: str) -> tuple[_Shelves, list[Text]]:
    """Give the taxonomies on their shelves, and the queries to try."""
    by_language = _surveys.setdefault(catalogue, {})
    if language not in by_language:
        shelves = _shelve(catalogue, language)
        to_try = shelves.leading or list(catalogue.vocabularies.values())
        by_language[language] = shelves, _queries_to_try(catalogue, to_try, language)
    return by_language[language]


def _shelve(catalogue: Catalogue, language: str) -> _Shelves:
    """Sort the taxonomies. The bundled excerpts lead only where the operator has none to lead with."""
    own, bundled, outdated, from_mapping_tables = [], [], [], []
    for taxonomy in sorted(catalogue.taxonomies, key=lambda one: _prominence(one, language)):
        if taxonomy in catalogue.mappings.outdated:
            outdated.append(taxonomy)
        elif _is_from_mapping_tables(taxonomy):
            from_mapping_tables.append(taxonomy)
        elif taxonomy.bundled:
            bundled.append(taxonomy)
        else:
            own.append(taxonomy)
    leading = [taxonomy for taxonomy in own if taxonomy.may_be_in(language)] or own
    if not own:
        leading, bundled = bundled, []
    return _Shelves(
        leading=leading,
        other_languages=[taxonomy for taxonomy in own if taxonomy not in leading],
        bundled=bundled,
        outdated=outdated,
        from_mapping_tables=from_mapping_tables,
    )


def _prominence(vocabulary: Vocabulary, language: str) -> tuple[int, ...]:
    """Put originals first, then those that succeed another, those with a purpose, and the larger."""
    settings = vocabulary.settings
    is_translation = primary_language(vocabulary.default_language) != primary_language(language)
    return is_translation, not settings.succeeds, not settings.purpose, -len(vocabulary.terms)


def _is_from_mapping_tables(vocabulary: Vocabulary) -> bool:
    if not (vocabulary.excerpt and vocabulary.files):
        return False
    smallest_first = sorted(vocabulary.files, key=lambda file: len(file.packed))
    return all(is_mapping_table(file.content()) for file in smallest_first)


def _sample(vocabulary: Vocabulary, language: str) -> list[Text]:
    """Give the first captions of the top level, or of the level below a sole top term."""
    language = vocabulary.language_for([language])
    terms = vocabulary.children(None, language)
    if len(terms) == 1:
        terms = [*terms, *vocabulary.children(terms[0], language)]
    captions = (Text(*vocabulary.caption(term, language)) for term in terms if term.captions)
    return list(dict.fromkeys(captions))[:_SAMPLE_TERMS]


def _queries_to_try(catalogue: Catalogue, vocabularies: Sequence[Vocabulary], language: str) -> list[Text]:
    """Choose captions of the first vocabularies as queries, so that each has a hit.

    The best are those that several vocabularies have, as they have school subjects. Then come those that
    lead to most other terms: the branches of a curriculum, the hubs of a thesaurus.
    """
    connections: Counter[Text] = Counter()
    holders = defaultdict(set)
    for vocabulary in vocabularies[:_VOCABULARIES_TO_TRY]:
        its_language = vocabulary.language_for([language])
        for term in vocabulary.terms.values():
            if term.selectable and term.captions and term not in catalogue.mappings.superseded:
                caption = Text(*vocabulary.caption(term, its_language))
                connections[caption] += len(term.narrower) + len(term.related)
                holders[caption.text.casefold()].add(vocabulary)
    spellings: dict[str, Text] = {}
    for caption, _ in connections.most_common():
        spellings.setdefault(caption.text.casefold(), caption)
    best_first = [spellings[folded] for folded in sorted(spellings, key=lambda one: -len(holders[one]))]
    plain = list(islice((caption for caption in best_first if _is_plain(caption.text)), _QUERIES))
    return plain or [_first_words(caption) for caption in best_first[:1]]


def _is_plain(caption: str) -> bool:
    """Tell whether a person might type a caption: it is a few words, and no heading or code."""
    words = caption.split()
    is_short = len(words) <= _MOST_QUERY_WORDS and len(caption) <= _LONGEST_QUERY
    return is_short and all(word.isalpha() and not word.isupper() for word in words)


def _first_words(caption: Text) -> Text:
    return caption._replace(text=" ".join(caption.text.split()[:_MOST_QUERY_WORDS])[:_LONGEST_QUERY])


def _completed_by_fetching(catalogue: Catalogue) -> list[Vocabulary]:
    """List the bundled excerpts that a download replaces, in the order of their settings."""
    described = (catalogue.vocabularies.get(key) for key in catalogue.settings.vocabularies)
    return [
        vocabulary
        for vocabulary in described
        if vocabulary and vocabulary.excerpt and vocabulary.bundled and vocabulary.settings.download
    ]


def _pick_lists_by_profile(page: Page, vocabularies: list[Vocabulary]) -> dict[str, list[_ListEntry]]:
    by_profile = {}
    for profile in all_profiles(page.catalogue.settings).values():
        pick_lists = [
            _listed(page, vocabulary)
            for vocabulary in vocabularies
            if vocabulary.is_pick_list and vocabulary.settings.profile == profile.id
        ]
        if pick_lists:
            by_profile[profile.name] = sorted(pick_lists, key=_in_lom_order)
    return by_profile


def _listed(page: Page, vocabulary: Vocabulary) -> _ListEntry:
    """Shorten a pick-list's name: under its profile, "LOM 5.6 Context" need only say "Context"."""
    element, name = vocabulary.settings.elements[0], page.name(vocabulary)
    return _ListEntry(
        element, name._replace(text=name.text.partition(f" {element} ")[2] or name.text), vocabulary
    )


def _in_lom_order(pick_list: _ListEntry) -> list[int]:
    return [int(part) for part in re.findall(r"[0-9]+", pick_list.element)]
