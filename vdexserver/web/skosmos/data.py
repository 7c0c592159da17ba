"""A concept, or a whole vocabulary, as RDF."""

import flask
from flask import Response

from vdexserver.model.errors import BadRequest
from vdexserver.web.context import Context, current
from vdexserver.web.http.negotiation import MEDIA_TYPES, best_format, content_type
from vdexserver.web.http.responses import json_response
from vdexserver.web.skosmos.answers import check_size
from vdexserver.web.skosmos.uris import find_concept

blueprint = flask.Blueprint("data", __name__)

_FORMATS = ("rdfxml", "turtle", "jsonld", "json", "ntriples")


@blueprint.get("/data")
@blueprint.get("/<vocabulary_id>/data")
def data(vocabulary_id: str | None = None) -> Response:
    """Give a concept in every language, whatever `lang` says: clients send one, and then pick."""
    context = current()
    catalogue, addresses = context.catalogue, context.addresses
    named = catalogue.vocabulary(vocabulary_id) if vocabulary_id else None
    format_name = _format(context)
    if named and not context.text("uri"):
        url = f"{addresses.vocabulary_url(named)}?format={'jsonld' if format_name == 'json' else format_name}"
        return Response(status=302, headers={"Location": url})
    holders = [named] if named else catalogue.vocabularies.values()
    vocabulary, term = find_concept(context.required("uri"), holders, addresses)
    neighbours = len(term.broader) + len(term.narrower) + len(term.related)
    check_size(context, neighbours, "Ask /api/v1 for the term, or download the vocabulary.")

    from vdexserver.formats.skos.syntaxes import serialise
    from vdexserver.formats.skos.writer import term_graph
    from vdexserver.web.skosmos.json_ld import compact

    graph = term_graph(vocabulary, term, addresses, None, catalogue.mappings.as_uris(vocabulary, addresses))
    if format_name in ("json", "jsonld"):
        others = (*term.broader, *term.narrower, *term.related, *term.use)
        bare = {
            addresses.term_uri(vocabulary, other): other.id for other in (term, *others) if not other.captions
        }
        return json_response(compact(graph, bare), content_type=content_type(format_name))
    return Response(serialise(graph, format_name), content_type=content_type(format_name))


def _format(context: Context) -> str:
    if not (media_type := context.text("format")):
        return context.negotiate(_FORMATS)
    # The plus of application/rdf+xml, if it was not encoded, has become a space.
    if chosen := best_format(media_type.partition(";")[0].strip().replace(" ", "+"), _FORMATS):
        return chosen
    offered = ", ".join(MEDIA_TYPES[name][0] for name in _FORMATS)
    raise BadRequest(f"format must be one of {offered}, not {media_type[:40]!r}.")
