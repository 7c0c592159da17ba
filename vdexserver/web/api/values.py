"""LOM XML for the terms of a pick-list."""

import flask

from vdexserver.lom.bindings import get_binding
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.values import value_elements
from vdexserver.model.errors import BadRequest
from vdexserver.web.context import current
from vdexserver.web.http.responses import Response, json_response

blueprint = flask.Blueprint("values", __name__)


@blueprint.get("/vocabularies/<vocabulary_id>/value")
def value(vocabulary_id: str) -> Response:
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    if not vocabulary.is_pick_list:
        raise BadRequest(f"{vocabulary.id} is no pick-list. Ask for /taxonpath, or set its elements.")
    terms = list(dict.fromkeys(map(vocabulary.term, context.texts("id") or [context.required("id")])))
    if refused := next((term for term in terms if not term.selectable), None):
        instead = [each.id for each in (refused.use or refused.narrower)[:3]]
        raise BadRequest(
            f"{refused.id!r} is a heading or no preferred term. Choose another.", suggestions=instead
        )
    profile = get_profile(context.text("profile") or vocabulary.settings.profile)
    binding = get_binding(context.text("binding"))
    found = value_elements(context.catalogue, vocabulary, terms, profile, binding, context.addresses)
    return json_response(found._asdict())
