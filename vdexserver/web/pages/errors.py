"""Error pages, which link to what the visitor may have meant."""

from contextlib import suppress
from typing import Any

import flask

from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.model.term import Term
from vdexserver.model.text import near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.http.responses import Response
from vdexserver.web.pages.page import Page, Text

_PAGES = ("search", "resolve", "classification", "check", "api")
_MOST_HITS = 5


def error_page(problem: dict[str, Any]) -> Response:
    page = Page()
    route = flask.request.view_args or {}
    vocabulary = None
    if "vocabulary_id" in route:
        with suppress(NotFound):
            vocabulary = page.catalogue.vocabulary(route["vocabulary_id"])
    suggested: list[str] = problem.get("suggestions", [])
    terms: list[Term] = []
    links: list[tuple[Text, str, str]] = []
    if vocabulary and "term_id" in route and problem["status"] == 404:
        terms = list(filter(None, map(vocabulary.find, suggested)))
        terms = terms or _search(page, vocabulary, route["term_id"])
    elif vocabulary and "name" in route:
        links = [(Text(each, None), "", page.links.file_url(vocabulary, each)) for each in suggested]
    elif problem["status"] == 404:
        vocabularies = page.catalogue.vocabularies
        last = flask.request.path.rstrip("/").rpartition("/")[2]
        for each in suggested or near_matches(last, [*vocabularies, *_PAGES]):
            if found := vocabularies.get(each):
                links.append((page.name(found), found.id, page.vocabulary_url(found)))
            elif each in _PAGES:
                links.append((Text(page.links.base + each, None), "", page.url(each)))
    return page.render(
        "error.html",
        problem["status"],
        problem=problem,
        route=route,
        vocabulary=vocabulary,
        terms=terms,
        links=links,
    )


def _search(page: Page, vocabulary: Vocabulary, text: str) -> list[Term]:
    """People type a word where the identifier belongs. A number would only bring up other numbers."""
    if any(map(str.isalpha, text)):
        with suppress(BadRequest):
            hits, _ = page.catalogue.search(text, [vocabulary.id], languages=page.languages, limit=_MOST_HITS)
            return [hit.term for hit in hits]
    return []
