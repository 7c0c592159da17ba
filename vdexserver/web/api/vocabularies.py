"""Vocabularies and their findings."""

import flask

from vdexserver.answers.vocabularies import vocabulary_json
from vdexserver.web.context import current
from vdexserver.web.http.responses import Response, json_response

blueprint = flask.Blueprint("vocabularies", __name__)


@blueprint.get("/vocabularies")
def vocabularies() -> Response:
    context = current()
    languages = context.languages()
    return context.paged(
        list(context.catalogue.vocabularies.values()),
        lambda page: [vocabulary_json(each, languages, context.addresses) for each in page],
    )


@blueprint.get("/vocabularies/<vocabulary_id>")
def vocabulary(vocabulary_id: str) -> Response:
    context = current()
    found = context.catalogue.vocabulary(vocabulary_id)
    return json_response(vocabulary_json(found, context.languages(), context.addresses))


@blueprint.get("/vocabularies/<vocabulary_id>/findings")
def findings(vocabulary_id: str) -> Response:
    context = current()
    found = context.catalogue.findings(context.catalogue.vocabulary(vocabulary_id))
    return context.paged(found, lambda page: [each.as_json() for each in page])
