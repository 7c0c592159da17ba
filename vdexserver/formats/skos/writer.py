"""A vocabulary or a term as SKOS."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import count

from rdflib import DCTERMS, RDF, RDFS, SKOS, BNode, Graph, Literal, Namespace, URIRef
from rdflib.term import Node

from vdexserver.formats.outline import Placed, outline
from vdexserver.formats.skos.relationship_graph import RELATIONSHIP, link_predicate, relationship_graph
from vdexserver.formats.skos.syntaxes import serialise_parts
from vdexserver.model.addresses import Addresses
from vdexserver.model.document import Label, Texts
from vdexserver.model.languages import NO_LANGUAGE, NOT_LANGUAGES, UNDETERMINED, pick_text, standard_tag
from vdexserver.model.term import Link, Term
from vdexserver.model.text import is_absolute_uri, url_segment
from vdexserver.model.vocabulary import Vocabulary

# For what VDEX says and SKOS cannot.
OWN = Namespace("urn:vdexserver:metadata:")

_TERMS_A_PART = 100
_MAPPINGS = ("broadMatch", "narrowMatch")
_PREFIXES = {
    "rdf": str(RDF),
    "rdfs": str(RDFS),
    "skos": str(SKOS),
    "dct": str(DCTERMS),
    "vs": str(OWN),
    "rel": str(RELATIONSHIP),
}


def write_skos(
    vocabulary: Vocabulary, addresses: Addresses, syntax: str, language: str | None = None
) -> Iterator[bytes]:
    """Non-preferred terms are no concepts: they are the altLabels of their preferred terms."""
    builder = _Builder(vocabulary, addresses, language)
    builder.name_predicates(vocabulary.terms.values())
    return serialise_parts(builder.parts(), builder.graph.namespace_manager, syntax)


def term_graph(
    vocabulary: Vocabulary, term: Term, addresses: Addresses, language: str | None = None
) -> Graph:
    """The concept, its neighbours with their labels, and the scheme."""
    builder = _Builder(vocabulary, addresses, language)
    builder.name_predicates([term])
    builder.add_concept(term)
    for other in (*term.broader, *term.narrower, *term.related, *term.use):
        builder.add_labelled(other)
    builder.add_scheme()
    return builder.graph


class _Builder:
    def __init__(self, vocabulary: Vocabulary, addresses: Addresses, language: str | None) -> None:
        self.vocabulary = vocabulary
        self.language = language
        self.relationships = relationship_graph(vocabulary)
        self.scheme = URIRef(addresses.scheme_uri(vocabulary))
        self.uri = cache(lambda term: URIRef(addresses.term_uri(vocabulary, term)))
        self.blanks = count()
        self.graph = Graph(store="SimpleMemory", bind_namespaces="none")
        for prefix, namespace in _PREFIXES.items():
            self.graph.bind(prefix, namespace)

    def name_predicates(self, terms: Iterable[Term]) -> None:
        """rdflib makes up a prefix for a predicate with an odd name, and must before anything is written."""
        for name in sorted({link.type for term in terms for link in term.links}):
            self.graph.namespace_manager.compute_qname(link_predicate(name))
            self.graph.namespace_manager.compute_qname_strict(link_predicate(name))

    def parts(self) -> Iterator[Graph]:
        """The scheme, then a few terms at a time: one graph of a large thesaurus takes 100 MB."""
        vocabulary = self.vocabulary
        self.add_scheme()
        self.add_languages()
        self.graph.add((self.scheme, OWN.orderSignificant, Literal(vocabulary.order_significant)))
        for term in vocabulary.children(None, vocabulary.default_language):
            self.graph.add((self.scheme, SKOS.hasTopConcept, self.uri(term)))
        positions: dict[Term, list[tuple[int, Placed]]] = defaultdict(list)
        for position, row in enumerate(outline(vocabulary), 1):
            positions[row.term].append((position, row))
        for number, term in enumerate(vocabulary.terms.values()):
            if not number % _TERMS_A_PART:
                yield self.graph
                self.graph = Graph("SimpleMemory", namespace_manager=self.graph.namespace_manager)
            if term.use:
                self.add_non_preferred(term)
            else:
                self.add_concept(term)
            self.add_order(term, positions[term])
        yield self.graph

    def add_scheme(self) -> None:
        vocabulary, scheme = self.vocabulary, self.scheme
        self.graph.add((scheme, RDF.type, SKOS.ConceptScheme))
        names = vocabulary.names or {vocabulary.default_language: vocabulary.id}
        self.add_texts(scheme, SKOS.prefLabel, names)
        self.add_texts(scheme, DCTERMS.title, names)
        self.add_texts(scheme, DCTERMS.description, vocabulary.notes)
        if vocabulary.identifier:
            self.graph.add((scheme, DCTERMS.identifier, Literal(vocabulary.identifier)))
        if vocabulary.excerpt:
            self.graph.add((scheme, OWN.excerpt, Literal(True)))
        if vocabulary.settings.status != "final":
            self.graph.add((scheme, OWN.status, Literal(vocabulary.settings.status)))

    def add_labelled(self, term: Term) -> URIRef:
        node = self.uri(term)
        self.graph.add((node, RDF.type, SKOS.Concept))
        self.add_texts(node, SKOS.prefLabel, term.captions)
        return node

    def add_concept(self, term: Term) -> None:
        add = self.graph.add
        node = self.add_labelled(term)
        add((node, SKOS.notation, Literal(term.id)))
        add((node, SKOS.inScheme, self.scheme))
        if not term.broader and not term.use:
            add((node, SKOS.topConceptOf, self.scheme))
        if not term.valid_index:
            add((node, OWN.validIndex, Literal(False)))
        self.add_literals(node, SKOS.altLabel, self.in_language(term.alt_labels()))
        self.add_texts(node, SKOS.scopeNote if term.scopes else SKOS.definition, term.descriptions)
        self.add_links(node, term)
        for predicate, other in self.relationships.incoming(term):
            if predicate == SKOS.broader:
                add((node, SKOS.narrower, self.uri(other)))

    def add_non_preferred(self, term: Term) -> None:
        """Records may cite it, so it keeps its identifier, outside the properties of SKOS."""
        node = self.uri(term)
        self.graph.add((node, RDF.type, OWN.NonPreferredTerm))
        self.graph.add((node, OWN.identifier, Literal(term.id)))
        if not term.valid_index:
            self.graph.add((node, OWN.validIndex, Literal(False)))
        self.add_texts(node, RDFS.label, term.captions)
        self.add_texts(node, SKOS.definition, term.descriptions)
        self.add_literals(node, SKOS.altLabel, self.in_language(term.other_captions))
        self.add_links(node, term)

    def add_links(self, node: URIRef, term: Term) -> None:
        for predicate, other in self.relationships.outgoing(term):
            # skos:related would make a concept of a non-preferred term.
            demoted = predicate == SKOS.related and (term.use or other.use)
            self.graph.add((node, link_predicate("RT") if demoted else predicate, self.uri(other)))
        for link in term.links:
            if not link.local:
                predicate = SKOS[link.type] if link.type in _MAPPINGS else link_predicate(link.type)
                self.graph.add((node, predicate, self.elsewhere(link)))

    def elsewhere(self, link: Link) -> Node:
        """A term of another vocabulary: its URI where one can be told, and how VDEX names it."""
        node = _uri_elsewhere(link) or self.blank()
        self.graph.add((node, OWN.termIdentifier, Literal(link.target)))
        self.graph.add((node, OWN.vocabularyIdentifier, Literal(link.vocabulary or "")))
        return node

    def add_languages(self) -> None:
        """RDF has neither a default language nor LOM's tag for codes."""
        used = {language for term in self.vocabulary.terms.values() for language in term.captions}
        if UNDETERMINED not in used:
            default = self.language or self.vocabulary.default_language
            self.graph.add((self.scheme, OWN.defaultLanguage, Literal(standard_tag(default))))
            if NO_LANGUAGE in used or NO_LANGUAGE in self.vocabulary.names:
                self.graph.add((self.scheme, OWN.untaggedLanguage, Literal(NO_LANGUAGE)))

    def add_order(self, term: Term, positions: Iterable[tuple[int, Placed]]) -> None:
        """SKOS has no order, and no way to give a term other children under another parent."""
        add = self.graph.add
        if term.narrower and term.order_significant != self.vocabulary.order_significant:
            add((self.uri(term), OWN.orderSignificant, Literal(term.order_significant)))
        for position, (_, place, parents) in positions:
            node: Node = self.uri(term)
            if place or (parents and parents[0].place):
                node = self.blank()
                add((self.uri(term), OWN.place, node))
                if parents:
                    add((node, OWN.under, self.uri(self.vocabulary.terms[parents[0].id])))
                if parents and parents[0].place:
                    add((node, OWN.parentPlace, Literal(parents[0].place)))
            add((node, OWN.position, Literal(position)))

    def blank(self) -> BNode:
        """rdflib's own names are random."""
        return BNode(f"b{next(self.blanks)}")

    def in_language(self, labels: Iterable[Label]) -> Iterable[Label]:
        return (each for each in labels if self.language in (None, each.language))

    def add_texts(self, node: URIRef, predicate: URIRef, texts: Texts) -> None:
        if self.language is None:
            self.add_literals(node, predicate, ((text, language) for language, text in texts.items()))
        elif found := pick_text(texts, self.language, self.vocabulary.default_language):
            self.add_literals(node, predicate, [found])

    def add_literals(self, node: URIRef, predicate: URIRef, labels: Iterable[tuple[str, str]]) -> None:
        for text, language in labels:
            tag = None if language in NOT_LANGUAGES else standard_tag(language)
            self.graph.add((node, predicate, Literal(text, lang=tag)))


def _uri_elsewhere(link: Link) -> URIRef | None:
    if is_absolute_uri(link.target):
        return URIRef(link.target)
    if link.vocabulary and is_absolute_uri(link.vocabulary):
        separator = "" if link.vocabulary.endswith(("/", "#")) else "/" if "#" in link.vocabulary else "#"
        return URIRef(link.vocabulary + separator + url_segment(link.target))
    return None
