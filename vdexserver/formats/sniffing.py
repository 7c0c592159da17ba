"""Telling a file's format from its first lines, and from its name where those leave doubt."""

import re

from vdexserver.formats.decoding import decode
from vdexserver.model.errors import Unreadable

RDF_SYNTAXES = ("turtle", "rdfxml", "jsonld")
VDEX_EXTENSIONS = (".xml", ".vdex")
_TURTLE_EXTENSIONS = (".ttl", ".nt", ".n3")
_RDFXML_EXTENSIONS = (".rdf", ".rdfs", ".owl", ".skos")
RDF_EXTENSIONS = (*_TURTLE_EXTENSIONS, *_RDFXML_EXTENSIONS, ".jsonld")

_SKOS = re.compile(rb"/skos\\?/core|/skos-xl")
_JSON_LD_KEY = re.compile(rb'"@(?:context|id|type)"')
_LOOKED_AT = 64 * 1024
_XML_PROLOG = re.compile(r"<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>|\s+", re.DOTALL)
_XML_ROOT = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)(?:\s|/?>)")
_TURTLE = re.compile(
    r"(?:@?(?:prefix|base)\s[^<\n]*<|(?:<[^\s>]*>|_:\w+)\s+(?:<[^\s>]*>|a\s))", re.IGNORECASE
)
_COMMENT_LINES = re.compile(r"^[ \t]*#.*", re.MULTILINE)
_BY_EXTENSION = {
    "turtle": _TURTLE_EXTENSIONS,
    "rdfxml": _RDFXML_EXTENSIONS,
    "jsonld": (".jsonld", ".json"),
    "vdex": VDEX_EXTENSIONS,
}
_MEDIA_TYPES = {
    "vdex": "application/xml",
    "rdfxml": "application/rdf+xml",
    "turtle": "text/turtle",
    "jsonld": "application/ld+json",
    "table": "text/csv",
}


def is_skos(content: bytes, name: str) -> bool:
    """Tell whether a file is RDF that uses SKOS, without parsing it. It may yet have no concepts."""
    syntax = format_of(content, name)
    if syntax not in RDF_SYNTAXES:
        return False
    plain = content.replace(b"\0", b"")  # ASCII in UTF-16 or UTF-32
    if syntax == "jsonld":
        # A context that lies elsewhere hides the namespace.
        return bool(_JSON_LD_KEY.search(plain) and (_SKOS.search(plain) or b'prefLabel"' in plain))
    return bool(_SKOS.search(plain))


def format_of(content: bytes, name: str) -> str:
    """Tell a file's format: vdex, turtle, rdfxml, jsonld or table."""
    if content.startswith(b"PK\x03\x04"):
        return "table"
    start = _start(content)
    if _TURTLE.match(_COMMENT_LINES.sub("", start).lstrip()):
        return "turtle"
    position = 0
    while skipped := _XML_PROLOG.match(start, position):
        position = skipped.end()
    if root := _XML_ROOT.match(start, position):
        is_rdf = root[1].lower() != "vdex" and (root[1] == "RDF" or "22-rdf-syntax-ns#" in start)
        return "rdfxml" if is_rdf else "vdex"
    if re.match(r'(\[\s*)?\{\s*"', start):
        return "jsonld"
    return next((kind for kind, endings in _BY_EXTENSION.items() if name.lower().endswith(endings)), "table")


def media_type(content: bytes, name: str) -> str:
    """Give the type to send a served file's own bytes under. It names no charset, since files differ."""
    format_name = format_of(content, name)
    if format_name == "jsonld" and not is_skos(content, name):
        return "application/json"
    if format_name == "turtle" and name.lower().endswith(".nt"):
        return "application/n-triples"
    if format_name == "table" and name.lower().endswith(".tsv"):
        return "text/tab-separated-values"
    return _MEDIA_TYPES[format_name]


def _start(content: bytes) -> str:
    # A cut may fall inside a UTF-16 pair. If that is not the fault, the reader will name it.
    for size in (_LOOKED_AT, _LOOKED_AT - 2):
        try:
            return decode(content[:size]).text.replace("\r", "\n").lstrip("\ufeff \t\n")
        except Unreadable:
            continue
    return ""
