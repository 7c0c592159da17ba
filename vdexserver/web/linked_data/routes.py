"""The resolvable URIs of vocabularies, terms and files."""

from collections.abc import Sequence

import flask

from vdexserver.answers.vocabularies import vocabulary_json
from vdexserver.formats.vdex.writer import write_vdex
from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import Document, TermEntry
from vdexserver.model.errors import NotFound
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.text import near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web import pages
from vdexserver.web.context import Context, current
from vdexserver.web.http.negotiation import content_type
from vdexserver.web.http.responses import Response, json_response
from vdexserver.web.linked_data.exports import EXPORT_FORMATS, export

blueprint = flask.Blueprint("linked_data", __name__)

_VOCABULARY_FORMATS = (EXPORT_FORMATS[0], "html", "json", *EXPORT_FORMATS[1:])
_TERM_FORMATS = ("json", "html", "turtle", "rdfxml", "jsonld", "ntriples")


@blueprint.get("/vocabularies/<vocabulary_id>")
def vocabulary(vocabulary_id: str) -> Response:
    context = current()
    found = context.catalogue.vocabulary(vocabulary_id)
    format_name = context.negotiate(_VOCABULARY_FORMATS)
    if format_name == "html":
        return pages.vocabulary_page(found)
    if format_name == "json":
        return json_response(vocabulary_json(found, context.languages(), context.addresses))
    return download(context, [found], format_name)


@blueprint.get("/vocabularies/<vocabulary_id>/terms/<identifier:term_id>")
def term(vocabulary_id: str, term_id: str) -> Response:
    context = current()
    holder = context.catalogue.vocabulary(vocabulary_id)
    found = holder.term(term_id)
    format_name = context.negotiate(_TERM_FORMATS)
    if format_name == "html":
        return pages.term_page(holder, found)
    if format_name == "json":
        return json_response(context.writer(holder).term(found, context.catalogue.mappings))
    from vdexserver.formats.skos.syntaxes import serialise
    from vdexserver.formats.skos.writer import term_graph

    graph = term_graph(holder, found, context.addresses, _only_language(context, holder))
    return Response(serialise(graph, format_name), content_type=content_type(format_name))


@blueprint.get("/vocabularies/<vocabulary_id>/files/<identifier:name>")
def file(vocabulary_id: str, name: str) -> Response:
    holder = current().catalogue.vocabulary(vocabulary_id)
    files = {each.name: each for each in holder.files}
    if name not in files:
        raise NotFound(f"{holder.id} has no file {name!r}.", suggestions=near_matches(name, files))
    # No charset: the file declares its own.
    return Response(files[name].content(), content_type="application/xml")


@blueprint.get("/linkeddata/vocab.vdex")
def list_as_vdex() -> Response:
    context = current()
    listing = Document("vocab.vdex", names={"en": "Vocabularies"}, profile_type="flatTokenTerms")
    listing.identifier = context.addresses.base + "linkeddata/vocab.vdex"
    for each in context.catalogue.vocabularies.values():
        facts = f"Source: {context.addresses.source(each)}. Status: {each.settings.status}."
        entry = TermEntry(context.addresses.vocabulary_url(each), dict(each.names) or {NO_LANGUAGE: each.id})
        entry.descriptions["en"] = facts + " An excerpt." * each.excerpt
        listing.entries.append(entry)
    return Response(write_vdex(build_vocabulary("vocab", [listing])), content_type=content_type("vdex"))


def download(context: Context, parts: Sequence[Vocabulary], format_name: str) -> Response:
    content = export(parts, format_name, _only_language(context, parts[0]), context.addresses)
    return Response(content, content_type=content_type(format_name))


def _only_language(context: Context, vocabulary: Vocabulary) -> str | None:
    """A document has all languages unless the URL names one; Accept-Language does not narrow it."""
    lang = context.text("lang")
    return vocabulary.language(lang) if lang else None
