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
from vdexserver.web.reconcile.extension import extend, properties, property_settings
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


def manifest(service: Service) -> Json:
    """Describe a service to its clients."""
    addresses, only, helpers = service.context.addresses, service.only, service.helpers_url

    def helper(path: str) -> Json:
        return {"service_url": helpers, "service_path": path}

    view = helpers + "/view?id={{id}}"
    if only:
        name = service.type_of(only)["name"]
        space = addresses.terms_url(only)
        # OpenRefine does not encode these two, and either would end the path.
        if not any("#" in term_id or "?" in term_id for term_id in only.terms):
            view = service.localised(space + "{{id}}")
    else:
        name = "vdexserver"
        space = addresses.base + "vocabularies/"
    # OpenRefine shows these as one list to choose from. The pick-lists are found by suggestion.
    types = [vocabulary for vocabulary in service.vocabularies if only or not vocabulary.is_pick_list]
    return {
        "versions": ["0.2"],
        "name": f"{name} ({service.language})" if service.language else name,
        "identifierSpace": space,
        "schemaSpace": "http://www.w3.org/2004/02/skos/core#",
        "defaultTypes": [service.type_of(vocabulary) for vocabulary in types],
        "view": {"url": view},
        "preview": {"url": helpers + "/preview?id={{id}}", "width": 420, "height": 180},
        "suggest": {kind: helper(f"/suggest/{kind}") for kind in ("entity", "type", "property")},
        "extend": {"propose_properties": helper("/properties"), "property_settings": property_settings()},
        "batchSize": service.context.settings.max_reconcile_batch,
    }
