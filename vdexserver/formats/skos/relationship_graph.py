"""A vocabulary's relationships as an rdflib graph, built when first asked for."""

import re
import threading
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from urllib.parse import unquote
from weakref import WeakKeyDictionary

from rdflib import DCTERMS, SKOS, Graph, Namespace, URIRef
from rdflib.term import Node

from vdexserver.model.errors import BadRequest
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

# For the types that SKOS has no word for.
RELATIONSHIP = Namespace("urn:vdexserver:relationship:")

_NOT_IN_A_NAME = re.compile("^[^A-Za-z]|[^A-Za-z0-9-]")
_PREDICATES = {
    "broader": SKOS.broader,
    "related": SKOS.related,
    "use": DCTERMS.isReplacedBy,
    "exact": SKOS.exactMatch,
    "inexact": SKOS.closeMatch,
    "partial": SKOS.relatedMatch,
}
_TYPES: dict[Node, str] = {predicate: name for name, predicate in _PREDICATES.items()}


class Edge(NamedTuple):
    source: Term
    type: str
    target: Term


def predicate_for(type_name: str) -> URIRef:
    """RDF/XML can write only a predicate that ends in a name, which a percent sign is no part of."""
    return RELATIONSHIP[_NOT_IN_A_NAME.sub(lambda found: "_" + found[0].encode().hex("_").upper(), type_name)]


def type_of(predicate: Node) -> str:
    if predicate in _TYPES:
        return _TYPES[predicate]
    encoded = str(predicate).removeprefix(RELATIONSHIP)
    return unquote(encoded.replace("_", "%"))


def link_predicate(type_name: str) -> URIRef:
    return (
        _PREDICATES[type_name] if type_name in ("exact", "inexact", "partial") else predicate_for(type_name)
    )


class RelationshipGraph:
    """Nodes do not depend on where the server is reached, so one graph serves every request."""

    def __init__(self, terms: Iterable[Term]) -> None:
        self._nodes = {term: URIRef(f"urn:term:{term.segment}") for term in terms}
        self._terms: dict[Node, Term] = {node: term for term, node in self._nodes.items()}
        by_id = {term.id: node for term, node in self._nodes.items()}
        # Unlike the default store, this one gives triples in the order they came, on every machine.
        self._graph = graph = Graph(store="SimpleMemory", bind_namespaces="none")
        for term, node in self._nodes.items():
            for name, others in (("broader", term.broader), ("related", term.related), ("use", term.use)):
                for other in others:
                    graph.add((node, _PREDICATES[name], self._nodes[other]))
            for link in term.links:
                if link.local:
                    graph.add((node, link_predicate(link.type), by_id[link.target]))

    def outgoing(self, term: Term) -> Iterator[tuple[Node, Term]]:
        for predicate, node in self._graph.predicate_objects(self._nodes[term]):
            yield predicate, self._terms[node]

    def incoming(self, term: Term) -> Iterator[tuple[Node, Term]]:
        for node, predicate in self._graph.subject_predicates(self._nodes[term]):
            yield predicate, self._terms[node]

    def neighbourhood(self, starts: Iterable[Term], depth: int, most: int) -> tuple[list[Term], list[Edge]]:
        """The terms within `depth` steps, and the edges walked. A symmetric edge comes once."""
        reached = dict.fromkeys(starts)
        edges: dict[Edge, None] = {}
        frontier = list(reached)
        while frontier and depth:
            following = []
            for term in frontier:
                for edge, other in self._edges_at(term):
                    if edge.type != "related" or Edge(edge.target, edge.type, edge.source) not in edges:
                        edges[edge] = None
                    if other not in reached:
                        reached[other] = None
                        following.append(other)
                    if max(len(reached), len(edges)) > most:
                        detail = f"The graph has over {most} terms or edges (max_answer_terms). Lower depth."
                        raise BadRequest(detail, code="too-large")
            frontier, depth = following, depth - 1
        return list(reached), list(edges)

    def _edges_at(self, term: Term) -> Iterator[tuple[Edge, Term]]:
        for predicate, other in self.outgoing(term):
            yield Edge(term, type_of(predicate), other), other
        for predicate, other in self.incoming(term):
            yield Edge(other, type_of(predicate), term), other


_graphs: WeakKeyDictionary[Vocabulary, RelationshipGraph] = WeakKeyDictionary()
_building = threading.Lock()


def relationship_graph(vocabulary: Vocabulary) -> RelationshipGraph:
    if vocabulary not in _graphs:
        with _building:
            if vocabulary not in _graphs:
                _graphs[vocabulary] = RelationshipGraph(vocabulary.terms.values())
    return _graphs[vocabulary]
