"""The media types of the files that vocabularies are read from."""

from vdexserver.formats.sniffing import format_of, is_skos

_BY_FORMAT = {
    "vdex": "application/xml",
    "rdfxml": "application/rdf+xml",
    "turtle": "text/turtle",
    "jsonld": "application/ld+json",
    "table": "text/csv",
}


def media_type(content: bytes, name: str) -> str:
    """Give the type to send a served file's own bytes under. It names no charset, since files differ."""
    format_name = format_of(content, name)
    if format_name == "jsonld" and not is_skos(content, name):
        return "application/json"
    if format_name == "turtle" and name.lower().endswith(".nt"):
        return "application/n-triples"
    if format_name == "table" and name.lower().endswith(".tsv"):
        return "text/tab-separated-values"
    return _BY_FORMAT[format_name]
