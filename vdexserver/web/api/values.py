"""LOM XML for the terms of a pick-list."""

import flask
from flask import Response

from vdexserver.lom.bindings import get_binding
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.taxonpath import refuse_retired
from vdexserver.lom.values import value_elements
from vdexserver.model.errors import BadRequest
from vdexserver.model.term import Term
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("values", __name__)


@blueprint.get("/vocabularies/<vocabulary_id>/value")
def value(vocabulary_id: str) -> Response:
    """Give the source and the XML for the values that `id` names."""
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    if not vocabulary.is_pick_list:
        raise BadRequest(f"{vocabulary.id} is not a pick-list. Ask for /taxonpath, or set its elements.")
    term_ids = context.texts("id") or [context.required("id")]
    terms = list(dict.fromkeys(map(vocabulary.term, term_ids)))
    for term in terms:
        refuse_retired(vocabulary, term, context.catalogue.mappings)
        _refuse_unselectable(term)
    profile = get_profile(context.text("profile") or vocabulary.settings.profile, context.catalogue.settings)
    binding = get_binding(context.text("binding"))
    elements = value_elements(context.catalogue, vocabulary, terms, profile, binding, context.addresses)
    return json_response(elements._asdict())


def _refuse_unselectable(term: Term) -> None:
    if not term.selectable:
        instead = [other.id for other in (term.use or term.narrower)[:3]]
        detail = f"{term.id!r} is a heading or a non-preferred term. Choose another."
        raise BadRequest(detail, suggestions=instead)
