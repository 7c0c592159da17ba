"""Error pages, which link to what the visitor may have meant."""

from contextlib import suppress
from typing import Any, NamedTuple

import flask
from flask import Response

from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.model.term import Term
from vdexserver.model.text import near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.page import Page, Text

_PAGES = ("search", "resolve", "propose", "classification", "classify", "check", "api")
_MOST_HITS = 5


class _Link(NamedTuple):
    name: Text
    id: str
    url: str


def error_page(problem: dict[str, Any]) -> Response:
    """Show problem details as a page."""
    page = Page()
    route = flask.request.view_args or {}
    vocabulary = None
    if "vocabulary_id" in route:
        with suppress(NotFound):
            vocabulary = page.catalogue.vocabulary(route["vocabulary_id"])
    suggested: list[str] = problem.get("suggestions", [])
    terms: list[Term] = []
    links: list[_Link] = []
    if vocabulary and "term_id" in route and problem["status"] == 404:
        terms = list(filter(None, map(vocabulary.find, suggested)))
        terms = terms or _search(page, vocabulary, route["term_id"])
    elif vocabulary and "name" in route:
        links = [_Link(Text(name, None), "", page.links.file_url(vocabulary, name)) for name in suggested]
    elif problem["status"] == 404:
        links = _near_addresses(page, suggested)
    return page.render(
        "error.html",
        problem["status"],
        problem=problem,
        route=route,
        vocabulary=vocabulary,
        terms=terms,
        links=links,
    )


def _near_addresses(page: Page, suggested: list[str]) -> list[_Link]:
    """Link to the suggested vocabularies, else to those and the pages that the path's end resembles."""
    vocabularies = page.catalogue.vocabularies
    last_segment = flask.request.path.rstrip("/").rpartition("/")[2]
    links = []
    for name in suggested or near_matches(last_segment, [*vocabularies, *_PAGES]):
        if name in vocabularies:
            links.append(_Link(page.name(vocabularies[name]), name, page.vocabulary_url(vocabularies[name])))
        elif name in _PAGES:
            links.append(_Link(Text(page.links.base + name, None), "", page.url(name)))
    return links


def _search(page: Page, vocabulary: Vocabulary, text: str) -> list[Term]:
    """Search for a word that was typed where the identifier belongs. A number is not searched for."""
    if any(map(str.isalpha, text)):
        with suppress(BadRequest):
            hits, _ = page.catalogue.search(text, [vocabulary.id], languages=page.languages, limit=_MOST_HITS)
            return [hit.term for hit in hits]
    return []
