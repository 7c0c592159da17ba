"""What a LOM source and value mean."""

import flask
from flask import Response

from vdexserver.answers.vocabularies import vocabulary_json
from vdexserver.lom.element_names import element_numbers
from vdexserver.model.errors import BadRequest
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("resolve", __name__)


@blueprint.get("/resolve")
def resolve() -> Response:
    """List the vocabularies and terms that a source and a value may mean."""
    context = current()
    source, value, element = context.required("source"), context.text("value"), context.text("element")
    most = context.settings.max_query_length
    if max(len(source), len(value or "")) > most:
        detail = f"The source or the value is over {most} characters (max_query_length)."
        raise BadRequest(detail, code="too-large")
    languages, addresses = context.languages(), context.addresses
    matches = [
        {
            "vocabulary": vocabulary_json(vocabulary, languages, addresses),
            "term": term and context.writer(vocabulary).term(term),
        }
        for vocabulary, term in context.catalogue.sources.resolve(
            source, value, element_numbers(element) if element else (), addresses.base
        )
    ]
    return json_response({"matches": matches})
