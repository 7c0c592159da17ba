"""A vocabulary or a term as SKOS."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import count

from rdflib import DCTERMS, OWL, RDF, RDFS, SKOS, BNode, Graph, Literal, Namespace, URIRef
from rdflib.term import Node

from vdexserver.formats.outline import Placed, outline
from vdexserver.formats.skos import names
from vdexserver.formats.skos.names import custom_predicate
from vdexserver.formats.skos.syntaxes import serialise_parts
from vdexserver.model.addresses import Addresses, valid_iri
from vdexserver.model.document import Label, StatedMapping, Texts
from vdexserver.model.languages import NO_LANGUAGE, NOT_LANGUAGES, UNDETERMINED, pick_text, standard_tag
from vdexserver.model.relationships import RELATIONSHIP_TYPES
from vdexserver.model.term import Term
from vdexserver.model.text import is_absolute_uri, url_segment
from vdexserver.model.vocabulary import Vocabulary

OWN = Namespace(names.OWN)
# Gives a term's mappings where those that other vocabularies state are wanted too.
MappingsOf = Callable[[Term], Iterable[StatedMapping]]

_TERMS_A_PART = 100
_PREFIXES = {
    "rdf": str(RDF),
    "rdfs": str(RDFS),
    "owl": str(OWL),
    "skos": str(SKOS),
    "dct": str(DCTERMS),
    "vs": str(OWN),
    "rel": names.RELATIONSHIP,
}


def write_skos(
    vocabulary: Vocabulary,
    addresses: Addresses,
    syntax: str,
    language: str | None = None,
    mappings: MappingsOf | None = None,
) -> Iterator[bytes]:
    """Write a vocabulary in an RDF syntax, a few terms at a time.

    Non-preferred terms are no concepts: they are the altLabels of their preferred terms.
    """
    builder = _Builder(vocabulary, addresses, language, mappings)
    builder.name_predicates(vocabulary.terms.values())
    return serialise_parts(builder.parts(), builder.graph.namespace_manager, syntax)


def term_graph(
    vocabulary: Vocabulary,
    term: Term,
    addresses: Addresses,
    language: str | None = None,
    mappings: MappingsOf | None = None,
) -> Graph:
    """Make the graph of a concept, its neighbours with their labels, and the scheme."""
    builder = _Builder(vocabulary, addresses, language, mappings)
    builder.name_predicates([term])
    builder.add_concept(term)
    for other in (*term.broader, *term.narrower, *term.related, *term.use):
        builder.add_labelled(other)
    builder.add_scheme()
    return builder.graph


class _Builder:
    def __init__(
        self, vocabulary: Vocabulary, addresses: Addresses, language: str | None, mappings: MappingsOf | None
    ) -> None:
        self.vocabulary = vocabulary
        self.language = language
        self.mappings = mappings
        self.scheme = URIRef(addresses.scheme_uri(vocabulary))
        self.uri = cache(lambda term: URIRef(addresses.term_uri(vocabulary, term)))
        self.blanks = count()
        self.blank_for = cache(lambda _identifier, _source: self.blank())
        self.graph = Graph(store="SimpleMemory", bind_namespaces="none")
        for prefix, namespace in _PREFIXES.items():
            self.graph.bind(prefix, namespace)

    def name_predicates(self, terms: Iterable[Term]) -> None:
        """Have rdflib make up its prefixes for predicates with odd names, before anything is written."""
        for name in sorted({link.type for term in terms for link in term.links}):
            self.graph.namespace_manager.compute_qname(custom_predicate(name))
            self.graph.namespace_manager.compute_qname_strict(custom_predicate(name))

    def parts(self) -> Iterator[Graph]:
        """Yield the scheme, then a few terms at a time: one graph of a large thesaurus takes 100 MB."""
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
        titles = vocabulary.names or {vocabulary.default_language: vocabulary.id}
        self.add_texts(scheme, SKOS.prefLabel, titles)
        self.add_texts(scheme, DCTERMS.title, titles)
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
        self.add_identifiers(node, term)
        add((node, SKOS.inScheme, self.scheme))
        if not term.broader and term in self.vocabulary.hierarchy.places:
            add((node, SKOS.topConceptOf, self.scheme))
        self.add_literals(node, SKOS.altLabel, self.in_language(term.alt_labels()))
        self.add_texts(node, SKOS.scopeNote if term.scopes else SKOS.definition, term.descriptions)
        self.add_details(node, term)
        for child in term.narrower:
            add((node, SKOS.narrower, self.uri(child)))

    def add_non_preferred(self, term: Term) -> None:
        """Add a term outside the classes of SKOS. Records may cite it, so it keeps its identifier."""
        node = self.uri(term)
        self.graph.add((node, RDF.type, OWN.NonPreferredTerm))
        self.graph.add((node, OWN.identifier, Literal(term.id)))
        for notation in term.notations:
            self.graph.add((node, SKOS.notation, Literal(notation)))
        self.add_texts(node, RDFS.label, term.captions)
        self.add_texts(node, SKOS.definition, term.descriptions)
        self.add_literals(node, SKOS.altLabel, self.in_language(term.other_captions))
        self.add_details(node, term)

    def add_identifiers(self, node: URIRef, term: Term) -> None:
        """Add the notations, and the identifier unless a reader would take it from them or from the URI."""
        notations = term.codes()
        for notation in notations:
            self.graph.add((node, SKOS.notation, Literal(notation)))
        if notations != (term.id,) and (notations or term.id != str(node)):
            self.graph.add((node, OWN.identifier, Literal(term.id)))

    def add_details(self, node: URIRef, term: Term) -> None:
        """Add what concepts and non-preferred terms have alike."""
        if not term.valid_index:
            self.graph.add((node, OWN.validIndex, Literal(False)))
        if term.retired:
            self.graph.add((node, OWL.deprecated, Literal(True)))
        if self.vocabulary.stated_source:
            self.graph.add((node, DCTERMS.source, Literal(self.vocabulary.stated_source)))
        self.add_literals(node, SKOS.hiddenLabel, self.in_language(term.hidden_labels))
        self.add_relations(node, term)
        self.add_links(node, term)

    def add_relations(self, node: URIRef, term: Term) -> None:
        for parent in term.broader:
            self.graph.add((node, SKOS.broader, self.uri(parent)))
        for other in term.related:
            # skos:related would make a concept of a non-preferred term.
            predicate = URIRef(custom_predicate("RT")) if term.use or other.use else SKOS.related
            self.graph.add((node, predicate, self.uri(other)))
        for preferred in term.use:
            self.graph.add((node, DCTERMS.isReplacedBy, self.uri(preferred)))

    def add_links(self, node: URIRef, term: Term) -> None:
        """Add the mappings, and the links whose type no mapping property says exactly."""
        self.blank_for.cache_clear()  # a blank node cannot be shared with a term in another part
        for mapping in self.mappings(term) if self.mappings else term.mappings:
            predicate = URIRef(names.MAPPING_PROPERTIES[mapping.type])
            self.graph.add((node, predicate, self.target(mapping.id, mapping.source)))
        for link in term.links:
            if link.type not in RELATIONSHIP_TYPES.values():
                target = self.target(link.target, None if link.local else link.vocabulary)
                self.graph.add((node, URIRef(custom_predicate(link.type)), target))

    def target(self, identifier: str, source: str | None) -> Node:
        """Give the node of a link's far end. For a term of another vocabulary, add how VDEX names it."""
        if source is None and identifier in self.vocabulary.terms:
            return self.uri(self.vocabulary.terms[identifier])
        if source is None and ":" in identifier:
            return URIRef(valid_iri(identifier))
        node = _uri_elsewhere(identifier, source) or self.blank_for(identifier, source)
        self.graph.add((node, OWN.termIdentifier, Literal(identifier)))
        self.graph.add((node, OWN.vocabularyIdentifier, Literal(source or "")))
        return node

    def add_languages(self) -> None:
        """State the default language and LOM's tag for codes, neither of which RDF has."""
        used = {language for term in self.vocabulary.terms.values() for language in term.captions}
        if UNDETERMINED not in used:
            default = self.language or self.vocabulary.default_language
            self.graph.add((self.scheme, OWN.defaultLanguage, Literal(standard_tag(default))))
            if NO_LANGUAGE in used or NO_LANGUAGE in self.vocabulary.names:
                self.graph.add((self.scheme, OWN.untaggedLanguage, Literal(NO_LANGUAGE)))

    def add_order(self, term: Term, positions: Iterable[tuple[int, Placed]]) -> None:
        """State a term's order and its places: in SKOS it has the same children under every parent."""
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
        """Make a blank node with a predictable name; rdflib's own names are random."""
        return BNode(f"b{next(self.blanks)}")

    def in_language(self, labels: Iterable[Label]) -> Iterable[Label]:
        return (label for label in labels if self.language in (None, label.language))

    def add_texts(self, node: URIRef, predicate: URIRef, texts: Texts) -> None:
        if self.language is None:
            self.add_literals(node, predicate, ((text, language) for language, text in texts.items()))
        elif chosen := pick_text(texts, self.language, self.vocabulary.default_language):
            self.add_literals(node, predicate, [chosen])

    def add_literals(self, node: URIRef, predicate: URIRef, labels: Iterable[tuple[str, str]]) -> None:
        for text, language in labels:
            tag = None if language in NOT_LANGUAGES else standard_tag(language)
            self.graph.add((node, predicate, Literal(text, lang=tag)))


def _uri_elsewhere(identifier: str, source: str | None) -> URIRef | None:
    """Tell the URI of another vocabulary's term, where its identifier or its source is one."""
    if is_absolute_uri(identifier):
        return URIRef(identifier)
    if not source or not is_absolute_uri(source):
        return None
    if not source.endswith(("/", "#")):
        source += "/" if "#" in source else "#"
    return URIRef(source + url_segment(identifier))
