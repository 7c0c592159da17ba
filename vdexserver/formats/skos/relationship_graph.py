"""A vocabulary's relationships as an rdflib graph, built when first asked for."""

import threading
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

from rdflib import DCTERMS, SKOS, Graph, URIRef
from rdflib.term import Node

from vdexserver.formats.skos.names import custom_predicate, custom_type
from vdexserver.model.errors import BadRequest
from vdexserver.model.relationships import EQUIVALENCES
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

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


def _type_of(predicate: Node) -> str:
    return _TYPES.get(predicate) or custom_type(str(predicate))


def _link_predicate(type_name: str) -> URIRef:
    return _PREDICATES[type_name] if type_name in EQUIVALENCES else URIRef(custom_predicate(type_name))


class RelationshipGraph:
    """The links between a vocabulary's terms. It holds no addresses, so one graph serves every request."""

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
                    graph.add((node, _link_predicate(link.type), by_id[link.target]))

    def neighbourhood(self, starts: Iterable[Term], depth: int, most: int) -> tuple[list[Term], list[Edge]]:
        """List the terms within `depth` steps, and the edges walked. A symmetric edge comes once."""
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
        for predicate, node in self._graph.predicate_objects(self._nodes[term]):
            other = self._terms[node]
            yield Edge(term, _type_of(predicate), other), other
        for node, predicate in self._graph.subject_predicates(self._nodes[term]):
            other = self._terms[node]
            yield Edge(other, _type_of(predicate), term), other


_graphs: WeakKeyDictionary[Vocabulary, RelationshipGraph] = WeakKeyDictionary()
_building = threading.Lock()


def relationship_graph(vocabulary: Vocabulary) -> RelationshipGraph:
    if vocabulary not in _graphs:
        with _building:
            if vocabulary not in _graphs:
                _graphs[vocabulary] = RelationshipGraph(vocabulary.terms.values())
    return _graphs[vocabulary]
