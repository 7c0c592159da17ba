"""The page that says what a pasted source and value mean."""

import flask

from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.web.pages.page import Page
from vdexserver.web.problems import problem
from vdexserver.web.responses import Response

blueprint = flask.Blueprint("resolve", __name__)


@blueprint.get("/resolve")
def resolve() -> Response:
    page = Page()
    source, value = page.context.text("source") or "", page.context.text("value") or ""
    if len(source + value) > 2 * (most := page.context.settings.max_query_length):
        raise BadRequest(f"source or value is over {most} characters (max_query_length).", code="too-large")
    matches, refusal = [], None
    try:
        if source:
            matches = page.catalogue.sources.resolve(source, value, (), page.context.addresses.base)
    except NotFound as error:
        refusal = problem(error)
    if len(matches) == 1:
        vocabulary, term = matches[0]
        url = page.term_url(vocabulary, term) if term else page.vocabulary_url(vocabulary)
        return Response(status=303, headers={"Location": url})
    # A miss is this form's answer, and no broken link.
    return page.render("resolve.html", source=source, value=value, matches=matches, problem=refusal)
