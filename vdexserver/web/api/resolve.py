"""What a LOM source and value mean."""

import flask

from vdexserver.answers.terms import TermWriter
from vdexserver.answers.vocabularies import vocabulary_json
from vdexserver.lom.element_names import element_numbers
from vdexserver.model.errors import BadRequest
from vdexserver.web.context import current
from vdexserver.web.http.responses import Response, json_response

blueprint = flask.Blueprint("resolve", __name__)


@blueprint.get("/resolve")
def resolve() -> Response:
    context = current()
    source, value, element = context.required("source"), context.text("value"), context.text("element")
    if max(len(source), len(value or "")) > (most := context.settings.max_query_length):
        raise BadRequest(f"source or value is over {most} characters (max_query_length).", code="too-large")
    languages, addresses = context.languages(), context.addresses
    matches = [
        {
            "vocabulary": vocabulary_json(vocabulary, languages, addresses),
            "term": term
            and TermWriter(vocabulary, languages, addresses).term(term, context.catalogue.mappings),
        }
        for vocabulary, term in context.catalogue.sources.resolve(
            source, value, element_numbers(element) if element else (), addresses.base
        )
    ]
    return json_response({"matches": matches})
