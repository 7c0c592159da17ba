"""Answering at the path of a source URL, for an operator who points its old host name here."""

from urllib.parse import quote, urlsplit

from flask import Response, request

from vdexserver.catalogue.sources import Source
from vdexserver.web.context import current
from vdexserver.web.http.negotiation import best_format, is_browser
from vdexserver.web.linked_data.exports import EXPORT_FORMATS
from vdexserver.web.linked_data.routes import download


def answer() -> Response | None:
    """Answer for the source or the term at the request's path, or give None where there is none."""
    if request.method not in ("GET", "HEAD", "OPTIONS"):
        return None
    context = current()
    sources, path = context.catalogue.sources, request.path
    host = request.headers.get("Host", "").partition(":")[0].lower()
    # A source may lie under base_url, whose path the request no longer has.
    under_base = urlsplit(context.addresses.base).path + path[1:]
    source = sources.at_path(path, host) or sources.at_path(under_base, host)
    if request.method == "OPTIONS":
        return Response() if source or _term_at(path, host) else None
    return _whole_source(source) if source else _term_at(path, host)


def _whole_source(source: Source) -> Response:
    """Give a source's vocabularies as one download, or lead a browser to the page."""
    context = current()
    context.vary("Accept")
    accept = request.headers.get("Accept", "")
    format_name = context.choice("format", (*EXPORT_FORMATS, "html"))
    if format_name == "html" or (format_name is None and is_browser(accept)):
        return _see_other(context.addresses.vocabulary_url(source.vocabularies[0]))
    # Old tools send all kinds of Accept headers, and none of them expects a 406.
    format_name = format_name or best_format(accept, EXPORT_FORMATS) or "vdex"
    return download(context, source.vocabularies, format_name)


def _term_at(path: str, host: str) -> Response | None:
    """Lead to the term whose URI has this path: one below its source, or one on the requested host."""
    context = current()
    sources = context.catalogue.sources
    head, _, term_id = path.rstrip("/").rpartition("/")
    uris = [f"{scheme}://{host}{quote(path)}" for scheme in ("https", "http")]
    source = sources.at_path(head, host)
    if source and source.spelling:
        if source.vocabularies[0].settings.term_uri == "path":
            vocabulary, term = sources.resolve(source.spelling, term_id)[0]
            return _see_other(context.addresses.term_url(vocabulary, term)) if term else None
        uris.append(f"{source.spelling.rstrip('/')}/{quote(term_id)}")
    holders = [holder for uri in uris for holder in sources.terms_at(uri)]
    return _see_other(context.addresses.term_url(*holders[0])) if holders else None


def _see_other(url: str) -> Response:
    return Response(status=303, headers={"Location": url})
