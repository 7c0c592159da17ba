"""The HTML pages."""

from typing import Any

import flask

from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import current
from vdexserver.web.payloads import vocabulary_json
from vdexserver.web.responses import Response

blueprint = flask.Blueprint("pages", __name__)


def _page(title: str, links: list[tuple[str, str]], status: int = 200) -> Response:
    return Response(flask.render_template("plain.html", title=title, links=links), status)


@blueprint.get("/")
def home() -> Response:
    context = current()
    listed = (
        vocabulary_json(each, (), context.addresses) for each in context.catalogue.vocabularies.values()
    )
    return _page("Vocabularies", [(each["name"], each["url"]) for each in listed])


@blueprint.get("/browse")
def browse() -> Response:
    return Response(status=302, headers={"Location": current().addresses.base})


def vocabulary_page(vocabulary: Vocabulary) -> Response:
    writer = current().writer(vocabulary)
    refs = writer.refs(vocabulary.children(None, writer.language))
    return _page(vocabulary.name(writer.language), [(each["caption"], each["url"]) for each in refs])


def term_page(vocabulary: Vocabulary, term: Term) -> Response:
    found = current().writer(vocabulary).term(term)
    return _page(found["caption"], [(each["caption"], each["url"]) for each in found["narrower"]])


def error_page(problem: dict[str, Any]) -> Response:
    return _page(problem["detail"], [], problem["status"])
