"""The routes: the endpoint itself, and the helpers that its manifest names."""

from collections.abc import Iterable

import flask
from flask import Response

from vdexserver.answers.lists import Json
from vdexserver.model.errors import BadRequest
from vdexserver.model.text import clean, fold
from vdexserver.web.context import current
from vdexserver.web.reconcile import previews
from vdexserver.web.reconcile.candidates import answer_queries
from vdexserver.web.reconcile.extension import extend, properties
from vdexserver.web.reconcile.manifest import manifest
from vdexserver.web.reconcile.messages import reply, sent_fields
from vdexserver.web.reconcile.queries import read_queries
from vdexserver.web.reconcile.service import ANY, Service

blueprint = flask.Blueprint("reconcile", __name__, url_prefix="/reconcile")
blueprint.register_blueprint(previews.blueprint)

_SUGGESTIONS = 20


@blueprint.route("", methods=["GET", "POST"])
@blueprint.route("/<vocabulary_id>", methods=["GET", "POST"])
def endpoint(vocabulary_id: str = ANY) -> Response:
    """Answer `queries` or `extend`, or else give the manifest."""
    context = current()
    fields = sent_fields(context)
    service = Service(context, vocabulary_id, fields.get("lang"))
    if queries := fields.get("queries"):
        return reply(context, answer_queries(service, read_queries(context, queries)))
    if extension := fields.get("extend"):
        return reply(context, extend(service, extension))
    if flask.request.method == "POST":
        raise BadRequest("The body has no form field queries or extend. Send the JSON in one of them.")
    return reply(context, manifest(service))


@blueprint.get("/<vocabulary_id>/<lang>/suggest/entity")
def suggest_entity(vocabulary_id: str, lang: str) -> Response:
    """Suggest terms for what the user is typing."""
    context = current()
    service = Service(context, vocabulary_id, lang)
    scope = service.search_scope(context.texts("type"))
    if scope is None:
        return reply(context, {"result": []})
    hits, _ = context.catalogue.search(
        context.text("prefix") or "",
        scope,
        languages=service.languages,
        typing=True,
        offset=context.number("cursor", 0, 0),
        limit=_SUGGESTIONS,
    )
    entities = [
        service.entity(vocabulary, term)
        | {"description": service.whereabouts(vocabulary, term), "notable": [service.type_of(vocabulary)]}
        for vocabulary, term, *_ in hits
    ]
    return reply(context, {"result": entities})


@blueprint.get("/<vocabulary_id>/<lang>/suggest/type")
def suggest_type(vocabulary_id: str, lang: str) -> Response:
    """Suggest vocabularies."""
    service = Service(current(), vocabulary_id, lang)
    return _suggest(map(service.type_of, service.vocabularies))


@blueprint.get("/<vocabulary_id>/<lang>/suggest/property")
def suggest_property(vocabulary_id: str, lang: str) -> Response:
    """Suggest columns to add."""
    offered = properties(Service(current(), vocabulary_id, lang).vocabularies)
    return _suggest({"id": key, "name": name} for key, name in offered.items())


@blueprint.get("/<vocabulary_id>/<lang>/properties")
def propose_properties(vocabulary_id: str, lang: str) -> Response:
    """List the columns that can be added for a type."""
    context = current()
    service = Service(context, vocabulary_id, lang)
    type_id = context.text("type") or ""
    # A column that was reconciled against no type sends whatever its client has for that.
    typed = [vocabulary for vocabulary in service.vocabularies if vocabulary.id == type_id]
    offered = [{"id": key, "name": name} for key, name in properties(typed or service.vocabularies).items()]
    return reply(context, {"type": type_id, "properties": offered[: context.number("limit", 0, 0) or None]})


def _suggest(choices: Iterable[Json]) -> Response:
    context = current()
    typed = fold(clean(context.text("prefix")))
    matching = [choice for choice in choices if typed in fold(choice["id"]) or typed in fold(choice["name"])]
    return reply(context, {"result": matching[context.number("cursor", 0, 0) :][:_SUGGESTIONS]})
