"""Error pages, which link to what the visitor may have meant."""

from typing import Any

import flask

from vdexserver.model.text import near_matches
from vdexserver.web.pages.page import Page, Text
from vdexserver.web.responses import Response

_PAGES = ("search", "resolve", "classification", "check", "api")


def error_page(problem: dict[str, Any]) -> Response:
    page = Page()
    route = flask.request.view_args or {}
    vocabularies = page.catalogue.vocabularies
    vocabulary = vocabularies.get(route.get("vocabulary_id", ""))
    suggested: list[str] = problem.get("suggestions", [])
    links: list[tuple[Text, str, str]] = []
    if vocabulary and "term_id" in route and problem["status"] == 404:
        terms = filter(None, map(vocabulary.find, suggested))
        links = [(page.caption(vocabulary, each), each.id, page.term_url(vocabulary, each)) for each in terms]
    elif vocabulary and "name" in route:
        links = [(Text(each, None), "", page.links.file_url(vocabulary, each)) for each in suggested]
    elif problem["status"] == 404:
        last = flask.request.path.rstrip("/").rpartition("/")[2]
        for each in suggested or near_matches(last, [*vocabularies, *_PAGES]):
            if found := vocabularies.get(each):
                links.append((page.name(found), found.id, page.vocabulary_url(found)))
            elif each in _PAGES:
                links.append((Text(page.links.base + each, None), "", page.url(each)))
    return page.render("error.html", problem["status"], problem=problem, links=links, vocabulary=vocabulary)
