"""The resolvable URIs of vocabularies, terms and files."""

from collections.abc import Sequence

import flask
from flask import Response

from vdexserver.answers.vocabularies import vocabulary_json
from vdexserver.formats.sniffing import media_type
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
from vdexserver.web.http.responses import json_response
from vdexserver.web.linked_data.exports import EXPORT_FORMATS, export

blueprint = flask.Blueprint("linked_data", __name__)

_VOCABULARY_FORMATS = (EXPORT_FORMATS[0], "html", "json", *EXPORT_FORMATS[1:])
_TERM_FORMATS = ("json", "html", "turtle", "rdfxml", "jsonld", "ntriples")


@blueprint.get("/vocabularies/<vocabulary_id>")
def vocabulary(vocabulary_id: str) -> Response:
    """Give a vocabulary in the format that the client wants."""
    context = current()
    wanted = context.catalogue.vocabulary(vocabulary_id)
    format_name = context.negotiate(_VOCABULARY_FORMATS)
    if format_name == "html":
        return pages.vocabulary_page(wanted)
    if format_name == "json":
        return json_response(vocabulary_json(wanted, context.languages(), context.addresses))
    return download(context, [wanted], format_name)


@blueprint.get("/vocabularies/<vocabulary_id>/terms/<identifier:term_id>")
def term(vocabulary_id: str, term_id: str) -> Response:
    """Give a term in the format that the client wants."""
    context = current()
    holder = context.catalogue.vocabulary(vocabulary_id)
    wanted = holder.term(term_id)
    format_name = context.negotiate(_TERM_FORMATS)
    if format_name == "html":
        return pages.term_page(holder, wanted)
    if format_name == "json":
        return json_response(context.writer(holder).term(wanted))
    from vdexserver.formats.skos.syntaxes import serialise
    from vdexserver.formats.skos.writer import term_graph

    mappings = context.catalogue.mappings.as_uris(holder, context.addresses)
    graph = term_graph(holder, wanted, context.addresses, _only_language(context, holder), mappings)
    return Response(serialise(graph, format_name), content_type=content_type(format_name))


@blueprint.get("/vocabularies/<vocabulary_id>/files/<identifier:name>")
def file(vocabulary_id: str, name: str) -> Response:
    """Give one of a vocabulary's files, byte for byte."""
    holder = current().catalogue.vocabulary(vocabulary_id)
    files = {source_file.name: source_file for source_file in holder.files}
    if name not in files:
        raise NotFound(f"{holder.id} has no file {name!r}.", suggestions=near_matches(name, files))
    content = files[name].content()
    # No charset: the file declares its own.
    return Response(content, content_type=media_type(content, name))


@blueprint.get("/linkeddata/vocab.vdex")
def list_as_vdex() -> Response:
    """Give the list of vocabularies as VDEX."""
    context = current()
    listing = Document("vocab.vdex", names={"en": "Vocabularies"}, profile_type="flatTokenTerms")
    listing.identifier = context.addresses.base + "linkeddata/vocab.vdex"
    for listed in context.catalogue.vocabularies.values():
        facts = f"Source: {context.addresses.source(listed)}. Status: {listed.settings.status}."
        entry = TermEntry(
            context.addresses.vocabulary_url(listed), dict(listed.names) or {NO_LANGUAGE: listed.id}
        )
        entry.descriptions["en"] = f"{facts} An excerpt." if listed.excerpt else facts
        listing.entries.append(entry)
    return Response(write_vdex(build_vocabulary("vocab", [listing])), content_type=content_type("vdex"))


def download(context: Context, parts: Sequence[Vocabulary], format_name: str) -> Response:
    """Answer with a whole vocabulary, or with the parts of one source together."""
    content = export(
        context.catalogue, parts, format_name, _only_language(context, parts[0]), context.addresses
    )
    return Response(content, content_type=content_type(format_name))


def _only_language(context: Context, vocabulary: Vocabulary) -> str | None:
    """Give the one language that the URL asks for. Accept-Language does not narrow a document."""
    lang = context.text("lang")
    return vocabulary.language(lang) if lang else None
