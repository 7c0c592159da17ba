"""Parsing RDF in file order, without fetching or opening anything that the file names."""

import json
import logging
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import rdflib
from lxml import etree
from rdflib import DCTERMS, RDFS, SKOS, Graph, Literal, URIRef
from rdflib.plugins.parsers.jsonld import to_rdf
from rdflib.plugins.parsers.notation3 import BadSyntax
from rdflib.store import Store
from rdflib.term import Node

from vdexserver.formats.decoding import decode
from vdexserver.formats.reporting import Reporter
from vdexserver.formats.safe_xml import XML_LANG, parse_xml
from vdexserver.model.errors import Unreadable, VdexserverError
from vdexserver.model.text import is_absolute_uri

# What relative IRIs are resolved against, so that they do not depend on where the file lies.
RELATIVE_BASE = "http://relative.invalid/"
MAPPINGS = (SKOS.exactMatch, SKOS.closeMatch, SKOS.relatedMatch, SKOS.broadMatch, SKOS.narrowMatch)

_SECURE_SKOS = str(SKOS).replace("http:", "https:")
_LINKS = {
    *(SKOS.broader, SKOS.narrower, SKOS.related, SKOS.inScheme, SKOS.topConceptOf, SKOS.hasTopConcept),
    *MAPPINGS,
    *(SKOS.member, DCTERMS.isReplacedBy),
}
_REFINED = {
    *(SKOS.broader, SKOS.narrower, SKOS.related),
    *(SKOS.prefLabel, SKOS.altLabel, SKOS.definition, SKOS.scopeNote),
}
# Files use those of ISO 25964 without declaring them.
_ISO_REFINEMENTS: dict[Node, Node] = {
    URIRef(f"http://purl.org/iso25964/skos-thes#{name}{kind}"): SKOS[name]
    for name in ("broader", "narrower")
    for kind in ("Generic", "Partitive", "Instantial")
}

Properties = dict[Node, dict[Node, None]]


class Statements(Store):
    """Subjects, their predicates and their values, each in the order they came. A Graph keeps none."""

    def __init__(self) -> None:
        super().__init__()
        self.about: dict[Node, Properties] = {}

    def add(self, triple: Any, context: Any = None, quoted: bool = False) -> None:
        subject, predicate, value = triple
        predicate = _mended(predicate)
        # A JSON-LD context that lacks "@type": "@id" makes every link a text.
        if isinstance(value, Literal) and predicate in _LINKS and is_absolute_uri(value.strip()):
            value = URIRef(value.strip())
        self.about.setdefault(subject, {}).setdefault(predicate, {})[_mended(value)] = None

    def generalise(self) -> None:
        """Read a file's own kinds of `broader`, `prefLabel` and so on as those of SKOS."""
        general = _ISO_REFINEMENTS | {
            subject: above
            for subject in self.about
            for above in self.values(subject, RDFS.subPropertyOf)
            if above in _REFINED and not str(subject).startswith(str(SKOS))
        }
        for properties in self.about.values():
            for predicate in [each for each in properties if each in general]:
                properties.setdefault(general[predicate], {}).update(properties.pop(predicate))

    def values(self, subject: Node, *predicates: Node) -> list[Node]:
        properties = self.about.get(subject, {})
        return [value for predicate in predicates for value in properties.get(predicate, ())]

    def literals(self, subject: Node, *predicates: Node) -> list[Literal]:
        return [value for value in self.values(subject, *predicates) if isinstance(value, Literal)]


def _mended(node: Node) -> Node:
    """Browsers show the SKOS namespace with https, and people copy that."""
    if isinstance(node, URIRef) and str.startswith(node, _SECURE_SKOS):
        return URIRef(node.replace("https:", "http:", 1))
    return node


def parse_rdf(content: bytes, syntax: str, into: Statements, report: Reporter) -> None:
    """`syntax` is rdfxml, jsonld or turtle, of which N-Triples is a part."""
    graph = Graph(store=into, bind_namespaces="none")
    try:
        with _literals_as_written():
            if syntax == "rdfxml":
                graph.parse(data=_plain_xml(content, report), format="xml", publicID=RELATIVE_BASE)
            elif syntax == "jsonld":
                to_rdf(_json_without_remote_parts(_text(content, report)), graph, RELATIVE_BASE, version=1.1)
            else:
                graph.parse(data=_text(content, report), format="turtle", publicID=RELATIVE_BASE)
    except VdexserverError:
        raise
    except BadSyntax as error:
        detail = f"Not valid Turtle: {error._why}. Mend the statement at this line."
        raise Unreadable(detail, line=error.lines + 1) from None
    except json.JSONDecodeError as error:
        raise Unreadable(f"Not valid JSON: {error.msg}. Mend it at this line.", line=error.lineno) from None
    except Exception as error:  # rdflib has no family of errors for a faulty file
        place = re.match(r"\S*?:(\d+):\d+: (.*)", str(error))
        cause = "it may be cut short" if isinstance(error, LookupError) else place[2] if place else error
        detail = f"Not valid {syntax}: {str(cause)[:200].rstrip('.')}. Mend it, or export it again."
        raise Unreadable(detail, line=int(place[1]) if place else None) from error


@contextmanager
def _literals_as_written() -> Iterator[None]:
    """rdflib would turn the notation "007"^^xsd:integer into 7, and log each value that it dislikes."""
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
    text, _, _, doubt, line = decode(content)
    if doubt:
        report.add("warning", "encoding", doubt, line)
    return re.sub(r"\r+\n?", "\n", text.rstrip("\0\x1a")).lstrip("\ufeff") + "\n"


def _plain_xml(content: bytes, report: Reporter) -> bytes:
    """What the safe parser read, with no DOCTYPE left for rdflib's own parser to act on."""
    root, findings = parse_xml(content, "")
    for finding in findings:
        report.add(finding.severity, finding.code, finding.message, finding.line)
    for element in root.iter():
        if tag := element.get(XML_LANG):
            element.set(XML_LANG, tag.strip().replace("_", "-"))
    return b"\n" * ((root.sourceline or 1) - 1) + etree.tostring(root, encoding="utf-8")


def _json_without_remote_parts(text: str) -> Any:
    # As a number, the notation 1.10 would become 1.1.
    data = json.loads(text, parse_float=lambda number: 1.1 if number == "1.1" else number)
    pending: list[tuple[str | None, Any]] = [(None, data)]
    identifier_keys: set[str | None] = {"@id"}
    spaced: dict[str | None, str] = {}
    while pending:
        key, value = pending.pop()
        if isinstance(value, dict):
            pending += value.items()
        elif isinstance(value, list):
            pending += [(key, each) for each in value]
        elif key in ("@context", "@import") and isinstance(value, str):
            raise Unreadable(
                f"The {key} {value[:200]!r} lies elsewhere, and is never fetched. "
                "Put its content in the file, or export Turtle."
            )
        elif value == "@id" and key not in ("@type", "@container"):
            identifier_keys.add(key)
        elif isinstance(value, str) and " " in value:
            spaced[key] = value
    # JSON-LD drops such a node without a word.
    for key in identifier_keys & spaced.keys():
        raise Unreadable(f"The {key} {spaced[key][:200]!r} holds a space. Write it as %20.")
    return data
