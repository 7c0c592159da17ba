"""Terms proposed for a text."""

import flask
from flask import Response

from vdexserver.answers.lists import MAX_LIMIT, checked_number
from vdexserver.answers.proposals import proposals_json
from vdexserver.lom import questions
from vdexserver.model.errors import BadRequest
from vdexserver.web.api.search import limit_paths
from vdexserver.web.context import current
from vdexserver.web.http.bodies import fields_of, json_body, optional_text, required_text
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("propose", __name__)

_USUAL_LIMIT = 10


@blueprint.post("/propose")
def propose() -> Response:
    """Answer with the terms that the text in the body is about."""
    context = current()
    body = fields_of(json_body(), "The body", ("text", "vocabularies", "purpose", "profile", "lang", "limit"))
    if "text" not in body:
        raise BadRequest('The body needs "text": a title, a description or a whole lesson.')
    languages = context.languages(optional_text(body.get("lang"), "lang"))
    limit = _USUAL_LIMIT
    if body.get("limit") is not None:
        limit = checked_number("limit", body["limit"], 1, MAX_LIMIT)
    proposals = questions.propose(
        context.catalogue,
        required_text(body["text"], "text"),
        _vocabulary_ids(body.get("vocabularies")),
        purpose=optional_text(body.get("purpose"), "purpose"),
        profile=optional_text(body.get("profile"), "profile"),
        languages=languages,
        limit=limit,
    )
    limit_paths([proposal.hit for proposal in proposals], context.settings.max_answer_terms)
    return json_response(proposals_json(proposals, limit, languages, context.addresses, context.catalogue))


def _vocabulary_ids(given: object) -> list[str]:
    if given is None:
        return []
    if not isinstance(given, list):
        raise BadRequest('vocabularies must be a list such as ["etb-lre"].')
    return [required_text(item, f"vocabularies[{index}]") for index, item in enumerate(given)]
