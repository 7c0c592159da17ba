"""The vocabularies, and what each has at its top."""

import flask
from flask import Response

from vdexserver.formats.skos.names import SKOS
from vdexserver.model.errors import NotFound
from vdexserver.model.languages import standard_tag
from vdexserver.web.context import current
from vdexserver.web.skosmos.answers import answer, check_size
from vdexserver.web.skosmos.concepts import PAGE_THROUGH_CHILDREN, ConceptWriter

blueprint = flask.Blueprint("vocabularies", __name__)


@blueprint.get("/vocabularies")
def vocabularies() -> Response:
    """List the vocabularies."""
    context = current()
    languages = context.languages(context.required("lang"))
    listed = [
        {"uri": served.id, "id": served.id, "title": served.name(served.language_for(languages))}
        for served in context.catalogue.vocabularies.values()
    ]
    return answer({"vocabularies": listed}, next(iter(languages), None))


@blueprint.get("/<vocabulary_id>/")
def vocabulary(vocabulary_id: str) -> Response:
    """Describe a vocabulary and its one concept scheme."""
    wanted, language, addresses = ConceptWriter.requested(current(), vocabulary_id)
    title = wanted.name(language)
    body = {
        "id": wanted.id,
        "title": title,
        "defaultLanguage": standard_tag(wanted.default_language),
        "languages": [standard_tag(tag) for tag in wanted.languages],
        "conceptschemes": [
            {"uri": addresses.scheme_uri(wanted), "type": "skos:ConceptScheme", "prefLabel": title}
        ],
    }
    return answer(body, language)


@blueprint.get("/<vocabulary_id>/topConcepts")
def top_concepts(vocabulary_id: str) -> Response:
    """List the concepts without a parent."""
    context = current()
    writer = ConceptWriter.requested(context, vocabulary_id)
    scheme = context.addresses.scheme_uri(writer.vocabulary)
    if context.text("scheme") not in (None, scheme):
        raise NotFound(f"{writer.vocabulary.id} has one concept scheme, {scheme}. Give that, or none.")
    tops = writer.children(None)
    check_size(context, len(tops), PAGE_THROUGH_CHILDREN)
    listed = [writer.node(top, "label") | {"topConceptOf": scheme} for top in tops]
    return answer({"uri": scheme, "topconcepts": listed}, writer.language)


@blueprint.get("/types")
@blueprint.get("/<vocabulary_id>/types")
def types(vocabulary_id: str | None = None) -> Response:
    """List the one type that concepts have here."""
    if vocabulary_id:
        current().catalogue.vocabulary(vocabulary_id)
    return answer({"types": [{"uri": SKOS + "Concept", "label": "Concept"}]}, "en")


@blueprint.get("/<vocabulary_id>/groups")
def groups(vocabulary_id: str) -> Response:
    """List no groups. VDEX has none, but clients ask."""
    return answer({"groups": []}, ConceptWriter.requested(current(), vocabulary_id).language)
