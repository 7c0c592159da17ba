"""Graphs as Turtle, RDF/XML, JSON-LD or N-Triples. The same graphs give the same bytes in every process."""

import io
import re
from collections.abc import Iterable, Iterator

import orjson
from rdflib import Graph
from rdflib.namespace import NamespaceManager
from rdflib.plugins.serializers.jsonld import from_rdf

from vdexserver.formats.safe_xml import quoted

SYNTAXES = {"turtle": "turtle", "rdfxml": "xml", "jsonld": "json-ld", "ntriples": "nt"}

_ENVELOPES = {
    "turtle": re.compile(rb"\A(@prefix .*\n)*"),
    "rdfxml": re.compile(rb"\A<\?xml.*\n<rdf:RDF[^>]*>\n|</rdf:RDF>\n\Z"),
}


def serialise(graph: Graph, syntax: str) -> bytes:
    return b"".join(serialise_parts([graph], graph.namespace_manager, syntax))


def serialise_parts(graphs: Iterable[Graph], names: NamespaceManager, syntax: str) -> Iterator[bytes]:
    """Write the graphs as one document. They all use `names`, which must already have every prefix."""
    prefixes = {prefix: str(namespace) for prefix, namespace in sorted(names.namespaces())}
    if syntax == "jsonld":
        yield b'{"@context":%s,"@graph":[' % orjson.dumps(prefixes)
        yield from (b"," * bool(number) + _json_nodes(graph, prefixes) for number, graph in enumerate(graphs))
        yield b"]}"
        return
    if syntax == "turtle":
        yield "".join(
            f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in prefixes.items()
        ).encode()
    elif syntax == "rdfxml":
        declared = "".join(
            f"\n   xmlns:{prefix}={quoted(namespace)}" for prefix, namespace in prefixes.items()
        )
        yield f'<?xml version="1.0" encoding="utf-8"?>\n<rdf:RDF{declared}>\n'.encode()
    for graph in graphs:
        stream = io.BytesIO()
        graph.serialize(stream, format=SYNTAXES[syntax], encoding="utf-8")
        yield _ENVELOPES[syntax].sub(b"", stream.getvalue()) if syntax in _ENVELOPES else stream.getvalue()
    if syntax == "rdfxml":
        yield b"</rdf:RDF>\n"


def _json_nodes(graph: Graph, prefixes: dict[str, str]) -> bytes:
    nodes = from_rdf(graph, prefixes, auto_compact=False)  # type: ignore[no-untyped-call]
    ordered = sorted(nodes.get("@graph", [nodes]), key=lambda node: node["@id"])
    return orjson.dumps(ordered, option=orjson.OPT_SORT_KEYS)[1:-1]
