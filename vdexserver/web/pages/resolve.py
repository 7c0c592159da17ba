"""The page that says what a pasted source and value mean."""

import re

import flask
from flask import Response

from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.model.messages import Message
from vdexserver.model.text import clean, without_tags
from vdexserver.web.http.problems import problem
from vdexserver.web.pages.page import Page

blueprint = flask.Blueprint("resolve", __name__)


@blueprint.get("/resolve")
def resolve() -> Response:
    """Lead to the term that a source and a value mean, or say why there is not exactly one."""
    page = Page()
    source, value = page.context.text("source") or "", page.context.text("value") or ""
    most = page.context.settings.max_query_length
    if len(source + value) > 2 * most:
        detail = Message("The source or the value is over {most} characters (max_query_length).", most=most)
        raise BadRequest(detail, code="too-large")
    if pasted := _text_in(source, "source"):
        source, value = pasted, _text_in(source, "value|id") or value
    value = _text_in(value, "value|id") or value
    sources, base = page.catalogue.sources, page.context.addresses.base
    matches, refusal = [], None
    try:
        if source:
            matches = sources.resolve(source, value, (), base)
    except NotFound as error:
        refusal = problem(error)
    if len(matches) == 1:
        vocabulary, term = matches[0]
        url = page.term_url(vocabulary, term) if term else page.vocabulary_url(vocabulary)
        return Response(status=303, headers={"Location": url})
    known = sources.find(source, base)
    # A miss is this form's answer, and no broken link.
    return page.render(
        "resolve.html",
        source=source,
        value=value,
        matches=matches,
        problem=refusal,
        excerpt=next((part for part in known.vocabularies if part.excerpt), None) if known else None,
        download=sources.download_for(source),
    )


def _text_in(xml: str, names: str) -> str:
    """Read the last such element: in a taxonPath, the term's. A scrap need not be well-formed."""
    elements = re.findall(rf"<(?:[\w.-]+:)?({names})(?:\s[^<>]*)?>(.*?)</(?:[\w.-]+:)?\1>", xml, re.DOTALL)
    return clean(without_tags(elements[-1][1])) if elements else ""
