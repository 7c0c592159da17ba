"""Vocabularies and their findings."""

import flask
from flask import Response

from vdexserver.answers.vocabularies import vocabulary_json
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("vocabularies", __name__)


@blueprint.get("/vocabularies")
def vocabularies() -> Response:
    """List the vocabularies."""
    context = current()
    languages = context.languages()
    return context.paged(
        list(context.catalogue.vocabularies.values()),
        lambda page: [vocabulary_json(listed, languages, context.addresses) for listed in page],
    )


@blueprint.get("/vocabularies/<vocabulary_id>")
def vocabulary(vocabulary_id: str) -> Response:
    """Describe one vocabulary."""
    context = current()
    wanted = context.catalogue.vocabulary(vocabulary_id)
    return json_response(vocabulary_json(wanted, context.languages(), context.addresses))


@blueprint.get("/vocabularies/<vocabulary_id>/findings")
def findings(vocabulary_id: str) -> Response:
    """List the faults in a vocabulary's files."""
    context = current()
    faults = context.catalogue.findings(context.catalogue.vocabulary(vocabulary_id))
    return context.paged(faults, lambda page: [fault.as_json() for fault in page])
