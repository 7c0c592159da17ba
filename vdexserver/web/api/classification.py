"""LOM XML: the taxonPaths of a term, and whole classifications."""

import flask

from vdexserver.answers.paths import taxonpath_json
from vdexserver.lom.bindings import get_binding
from vdexserver.lom.classification import Choice, build_classifications
from vdexserver.lom.taxonpath import find_paths
from vdexserver.model.errors import BadRequest
from vdexserver.web.context import current
from vdexserver.web.http.bodies import fields_of, json_body, optional_text, required_text
from vdexserver.web.http.negotiation import content_type
from vdexserver.web.http.responses import Response, json_response

blueprint = flask.Blueprint("classification", __name__)


@blueprint.get("/vocabularies/<vocabulary_id>/taxonpath")
def taxonpath(vocabulary_id: str) -> Response:
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    as_xml = context.choice("format", ("json", "xml")) == "xml"
    term_ids = context.texts("id") or [context.required("id")]
    found = taxonpath_json(
        vocabulary,
        find_paths(vocabulary, term_ids, context.texts("via"), ancestors=context.flag("ancestors", True)),
        context.text("profile"),
        context.text("binding"),
        context.languages(),
        context.addresses,
        one_root=as_xml,
    )
    return (
        Response(found["xml"] + "\n", content_type=content_type("vdex")) if as_xml else json_response(found)
    )


@blueprint.post("/classification")
def classification() -> Response:
    context = current()
    body = fields_of(json_body(), "The body", ("terms", "profile", "binding", "lang"))
    if not isinstance(body.get("terms"), list):
        raise BadRequest('The body needs "terms": a list such as [{"vocabulary": "etb-lre", "id": "790"}].')
    xml = build_classifications(
        context.catalogue,
        [_choice(item, f"terms[{index}]") for index, item in enumerate(body["terms"])],
        optional_text(body.get("profile"), "profile"),
        get_binding(optional_text(body.get("binding"), "binding")),
        context.languages(optional_text(body.get("lang"), "lang")),
        context.addresses,
    )
    return json_response({"xml": xml})


def _choice(item: object, place: str) -> Choice:
    given = fields_of(item, place, Choice._fields)
    via = given.get("via")
    via = via if isinstance(via, list) else [] if via is None else [via]
    return Choice(
        required_text(given.get("vocabulary"), f"{place}.vocabulary"),
        required_text(given.get("id"), f"{place}.id"),
        [required_text(each, f"{place}.via") for each in via],
        optional_text(given.get("purpose"), f"{place}.purpose"),
    )
