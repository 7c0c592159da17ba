"""Small SKOS files for tests."""

from vdexserver.formats.skos.reader import read_skos
from vdexserver.model.building import build_vocabulary
from vdexserver.model.vocabulary_settings import VocabularySettings

EX = "https://example.org/trees/"
OTHER = "https://other.example/plants/"
PREFIXES = f"""@prefix : <http://www.w3.org/2004/02/skos/core#> . @prefix ex: <{EX}> .
@prefix other: <{OTHER}> . @prefix dct: <http://purl.org/dc/terms/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix iso: <http://purl.org/iso25964/skos-thes#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
"""
TREES = """
ex:scheme a :ConceptScheme; dct:title "Trees"@en, "Bomen"@nl .
ex:broadleaf a :Concept; :topConceptOf ex:scheme; :notation "1"; :prefLabel "Broadleaf"@en, "Loofboom"@nl;
    :broader other:plant .
ex:oak a :Concept; :broader ex:broadleaf; :notation "007"; :prefLabel "Oak"@en, "Eik"@nl;
    :altLabel "Quercus"@la, "Oak tree"@en; :hiddenLabel "oke"@en, "eyk"@nl, "quercos"@la, 'a "|" b'@en;
    :exactMatch other:q; :closeMatch other:r; :narrowMatch other:s; :relatedMatch other:t;
    dct:replaces ex:old .
ex:old a :Concept; :inScheme ex:scheme; :notation "9"; :prefLabel "Hardwood"@en, "Hardhout"@nl;
    owl:deprecated true; dct:isReplacedBy ex:oak, other:u .
"""


def documents(turtle):
    return read_skos((PREFIXES + turtle).encode(), "test.ttl")


def served(turtle, **settings):
    """The vocabulary of a file with one scheme, as a server would have it."""
    (document,) = documents(turtle)
    return build_vocabulary("test", [document], VocabularySettings(**settings))
