"""The IRIs that the SKOS reader knows, as plain strings: rdflib's own are slow to make and to compare."""

import re
from urllib.parse import unquote

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
XL = "http://www.w3.org/2008/05/skos-xl#"
ISO_25964 = "http://purl.org/iso25964/skos-thes#"
DC = "http://purl.org/dc/elements/1.1/"
DCTERMS = "http://purl.org/dc/terms/"
# For what VDEX says and SKOS cannot.
OWN = "urn:vdexserver:metadata:"
# For the relationship types that SKOS has no word for.
RELATIONSHIP = "urn:vdexserver:relationship:"

TYPE = RDF + "type"
CONCEPT = SKOS + "Concept"
CONCEPT_SCHEME = SKOS + "ConceptScheme"
COLLECTIONS = frozenset({SKOS + "Collection", SKOS + "OrderedCollection", ISO_25964 + "ThesaurusArray"})
NON_PREFERRED_TERM = OWN + "NonPreferredTerm"

IN_SCHEME = SKOS + "inScheme"
TOP_CONCEPT_OF = SKOS + "topConceptOf"
HAS_TOP_CONCEPT = SKOS + "hasTopConcept"
MEMBER = SKOS + "member"
MEMBER_LIST = SKOS + "memberList"

BROADER = SKOS + "broader"
NARROWER = SKOS + "narrower"
RELATED = SKOS + "related"
BROADER_TRANSITIVE = SKOS + "broaderTransitive"
NARROWER_TRANSITIVE = SKOS + "narrowerTransitive"
REPLACED_BY = DCTERMS + "isReplacedBy"
REPLACES = DCTERMS + "replaces"
# Each kind of mapping, and the property that states it.
MAPPING_PROPERTIES = {
    "exact": SKOS + "exactMatch",
    "close": SKOS + "closeMatch",
    "broad": SKOS + "broadMatch",
    "narrow": SKOS + "narrowMatch",
    "related": SKOS + "relatedMatch",
    "replaced-by": REPLACED_BY,
    "replaces": REPLACES,
}

NOTATION = SKOS + "notation"
PREF_LABELS = (SKOS + "prefLabel", XL + "prefLabel")
ALT_LABELS = (SKOS + "altLabel", XL + "altLabel")
HIDDEN_LABELS = (SKOS + "hiddenLabel", XL + "hiddenLabel")
TITLES = (*PREF_LABELS, DCTERMS + "title", DC + "title", RDFS + "label")
DEFINITIONS = (SKOS + "definition", SKOS + "scopeNote")
DESCRIPTIONS = (DCTERMS + "description", DC + "description", RDFS + "comment")
SOURCE = DCTERMS + "source"
DEPRECATED = OWL + "deprecated"

OWN_IDENTIFIER = OWN + "identifier"
OWN_POSITION = OWN + "position"
POSITIONS = (
    OWN_POSITION,
    "http://www.w3.org/ns/shacl#order",
    "http://schema.org/position",
    "https://schema.org/position",
)

_NOT_IN_A_NAME = re.compile("^[^A-Za-z]|[^A-Za-z0-9-]")


def custom_predicate(type_name: str) -> str:
    """Encode a type as a predicate. RDF/XML needs one that ends in a name, so `_` stands for `%`."""
    return RELATIONSHIP + _NOT_IN_A_NAME.sub(
        lambda match: "_" + match[0].encode().hex("_").upper(), type_name
    )


def custom_type(predicate: str) -> str:
    """Undo `custom_predicate`."""
    return unquote(predicate.removeprefix(RELATIONSHIP).replace("_", "%"))
