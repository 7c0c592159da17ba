"""Parsing RDF with rdflib, without fetching or opening anything that the file names."""

import json
import logging
import re
import warnings
import weakref
from collections.abc import Iterator, MutableSequence
from contextlib import contextmanager
from decimal import Decimal
from sys import intern
from typing import Any

import rdflib
from lxml import etree
from rdflib.plugins.parsers.jsonld import to_rdf
from rdflib.plugins.parsers.notation3 import BadSyntax, RDFSink, SinkParser
from rdflib.store import Store

from vdexserver.formats.decoding import decode
from vdexserver.formats.reporting import Reporter
from vdexserver.formats.safe_xml import XML_LANG, parse_xml
from vdexserver.formats.skos import names
from vdexserver.formats.skos.statements import BLANK, RELATIVE_BASE, Literal, Resource, Statements, Value
from vdexserver.model.errors import Unreadable, VdexserverError
from vdexserver.model.text import html_as_text, is_absolute_uri

_TITLES = {"turtle": "Turtle", "rdfxml": "RDF/XML", "jsonld": "JSON-LD"}
_SECURE_SKOS = names.SKOS.replace("http:", "https:")
_LINKS = {
    *(names.BROADER, names.NARROWER, names.RELATED, *names.MAPPING_PROPERTIES.values()),
    *(names.IN_SCHEME, names.TOP_CONCEPT_OF, names.HAS_TOP_CONCEPT, names.MEMBER),
}
_MARKUP = {rdflib.RDF.HTML, rdflib.RDF.XMLLiteral}
_MARKED_LANGUAGE = re.compile(r"""\A\s*<[^<>]*\blang=["']([\w-]+)""")


def parse_rdf(content: bytes, syntax: str, into: Statements, report: Reporter) -> None:
    """Add a file's triples to `into`. `syntax` is rdfxml, jsonld or turtle, of which N-Triples is a part."""
    graph = rdflib.Graph(store=_Sink(into), bind_namespaces="none")
    try:
        with _literals_as_written():
            if syntax == "rdfxml":
                graph.parse(data=_plain_xml(content, report), format="xml", publicID=RELATIVE_BASE)
            elif syntax == "jsonld":
                to_rdf(_self_contained_json(_text(content, report)), graph, RELATIVE_BASE, version=1.1)
            else:
                _parse_turtle(_text(content, report), graph)
    except (VdexserverError, MemoryError):
        raise
    except Exception as error:  # rdflib has no family of errors for a faulty file
        raise _explained(error, _TITLES[syntax]) from error


def _parse_turtle(text: str, graph: rdflib.Graph) -> None:
    """Parse Turtle without Graph.parse, whose copies of the text take several times the file's size."""
    try:
        _TurtleParser(RDFSink(graph), baseURI=RELATIVE_BASE, turtle=True).loadBuf(text)
    except BadSyntax as error:
        # rdflib's own count of lines goes up again whenever it backtracks. The end of the file is -1.
        *_, position, cause = error.args
        before = text.rstrip()[:position]
        detail = f"Not valid Turtle: {cause}. Mend the statement at this line."
        raise Unreadable(detail, line=before.count("\n") + 1) from None


class _TurtleParser(SinkParser):
    """Keeps a bare number as it is written, as Turtle says. rdflib would make 7 of the notation 007."""

    def nodeOrLiteral(self, argstr: str, i: int, res: MutableSequence[Any]) -> int:
        end = super().nodeOrLiteral(argstr, i, res)
        if end >= 0 and type(res[-1]) in (int, Decimal):
            res[-1] = rdflib.Literal(argstr[self.skipSpace(argstr, i) : end])
        return end


def _explained(error: Exception, syntax: str) -> Unreadable:
    if isinstance(error, json.JSONDecodeError):
        return Unreadable(f"Not valid JSON: {error.msg}. Mend it at this line.", line=error.lineno)
    if isinstance(error, RecursionError):
        return Unreadable(f"The {syntax} is nested too deep. State each concept at the top level.")
    place = re.match(r"\S*?:(?P<line>\d+):\d+: (?P<cause>.*)", str(error))
    cause = place["cause"] if place else str(error)
    if isinstance(error, LookupError):
        cause = "it may be cut short"
    detail = f"Not valid {syntax}: {cause[:200].rstrip('.!')}. Mend it, or export it again."
    return Unreadable(detail, line=int(place["line"]) if place else None)


class _Sink(Store):
    """Takes the triples from rdflib's parsers, and keeps none of rdflib's objects."""

    def __init__(self, statements: Statements) -> None:
        super().__init__()
        # An rdflib graph is a reference cycle, and must not keep the statements alive.
        self._statements = weakref.proxy(statements)

    def add(self, triple: Any, context: Any = None, quoted: bool = False) -> None:
        subject, predicate, value = triple
        predicate = _resource(predicate)
        self._statements.add(_resource(subject), predicate, _value(value, predicate))


def _resource(node: str) -> Resource:
    if type(node) is rdflib.BNode:
        return intern(BLANK + str(node))
    iri = str(node)
    # Browsers show the SKOS namespace with https, and people copy that.
    return intern(iri.replace("https:", "http:", 1) if iri.startswith(_SECURE_SKOS) else iri)


def _value(node: str, predicate: Resource) -> Value:
    if type(node) is not rdflib.Literal:
        return _resource(node)
    text = str(node)
    # A JSON-LD context that lacks "@type": "@id" makes every link a text.
    if predicate in _LINKS and is_absolute_uri(text.strip()):
        return _resource(text.strip())
    if node.datatype in _MARKUP:
        # Such a literal can give its language only inside.
        marked = _MARKED_LANGUAGE.search(text)
        return Literal(html_as_text(text), marked[1] if marked else "")
    return Literal(text, intern(node.language or ""))


@contextmanager
def _literals_as_written() -> Iterator[None]:
    """Keep rdflib from turning the notation "007"^^xsd:integer into 7, and from logging what it dislikes."""
    log = logging.getLogger("rdflib.term")
    before = rdflib.NORMALIZE_LITERALS, log.disabled
    rdflib.NORMALIZE_LITERALS, log.disabled = False, True
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    finally:
        rdflib.NORMALIZE_LITERALS, log.disabled = before


def _text(content: bytes, report: Reporter) -> str:
    decoded = decode(content)
    if decoded.doubt:
        report.add("warning", "encoding", decoded.doubt, decoded.line)
    return re.sub(r"\r+\n?", "\n", decoded.text.rstrip("\0\x1a")).lstrip("\ufeff") + "\n"


def _plain_xml(content: bytes, report: Reporter) -> bytes:
    """Give what the safe parser read, with no DOCTYPE left for rdflib's own parser to act on."""
    root, findings = parse_xml(content, "")
    for finding in findings:
        report.add(finding.severity, finding.code, finding.message, finding.line)
    for element in root.iter():
        if tag := element.get(XML_LANG):
            element.set(XML_LANG, tag.strip().replace("_", "-"))
    return b"\n" * ((root.sourceline or 1) - 1) + etree.tostring(root, encoding="utf-8")


def _self_contained_json(text: str) -> Any:
    """Parse JSON-LD, and refuse what rdflib would fetch or would drop without a word."""
    # As a number, the notation 1.10 would become 1.1. Only "@version": 1.1 has to be one.
    data = json.loads(text, parse_float=lambda number: 1.1 if number == "1.1" else number)
    identifier_keys = {"@id"}
    with_space: dict[str, str] = {}
    for key, value in _strings_in(data):
        if key in ("@context", "@import"):
            raise Unreadable(
                f"The {key} {value[:200]!r} lies elsewhere, and is never fetched. "
                "Put its content in the file, or export Turtle."
            )
        if key == "@language" and " " in value:
            raise Unreadable(f"The @language {value[:200]!r} holds a space. Write a tag like 'en-GB'.")
        if value == "@id" and key not in ("@type", "@container"):
            identifier_keys.add(key)
        elif " " in value:
            with_space[key] = value
    for key in sorted(identifier_keys & with_space.keys()):
        raise Unreadable(f"The {key} {with_space[key][:200]!r} holds a space. Write it as %20.")
    return data


def _strings_in(data: Any) -> Iterator[tuple[str, str]]:
    """Yield every string in parsed JSON, with the key that it stands under."""
    pending = [("", data)]
    while pending:
        key, value = pending.pop()
        if isinstance(value, dict):
            pending += value.items()
        elif isinstance(value, list):
            pending += [(key, item) for item in value]
        elif isinstance(value, str):
            yield key, value
