"""Whatever an Agrega excerpt says, the official file says too."""

from pathlib import Path
from typing import NamedTuple

from lxml import etree

EXCERPTS = Path(__file__).parents[2] / "data/vdex/agrega"
OFFICIAL = {
    "accesibilidad": "taxonomias/Accesibilidad_LOM-ES_es.xml",
    "arbol-curricular": "arbolcurricular/Arbol_curricular_LOE_2006_es.xml",
    "competencia": "taxonomias/Competencia_LOM-ES_es.xml",
    "etb-lre": "tesauros/ETB-LRE_MEC-CCAA_V.1.0_es.xml",
    "nivel-educativo": "taxonomias/Nivel_educativo_LOM-ESv1.0_es.xml",
}


class Facts(NamedTuple):
    caption: str
    scope: str
    parents: set[str]


def text(element: etree._Element, path: str) -> str:
    return element.findtext(path, "").strip()


def read(path: Path) -> dict[str, Facts]:
    """Read without the project's own reader, so that a fault there cannot hide one here."""
    root = etree.parse(path).getroot()
    terms: dict[str, Facts] = {}
    for term in root.iter("{*}term"):
        facts = Facts(text(term, "{*}caption/*"), text(term, "{*}description/*"), set())
        facts = terms.setdefault(text(term, "{*}termIdentifier"), facts)
        if (parent := term.getparent()) is not root:
            facts.parents.add(text(parent, "{*}termIdentifier"))
    for link in root.iter("{*}relationship"):
        source, target = text(link, "{*}sourceTerm"), text(link, "{*}targetTerm")
        kind = text(link, "{*}relationshipType")
        if kind in ("BT", "TG"):
            terms[source].parents.add(target)
        elif kind.startswith(("NT", "TE")):
            terms[target].parents.add(source)
    return terms


def test_terms_have_their_official_caption_scope_and_parents(official_folder: Path) -> None:
    for vocabulary_id, name in OFFICIAL.items():
        excerpt = read(EXCERPTS / f"{vocabulary_id}-excerpt.xml")
        official = read(official_folder("agrega") / name)
        assert 5 < len(excerpt) < len(official), name
        assert excerpt == {identifier: official.get(identifier) for identifier in excerpt}
        assert {parent for facts in excerpt.values() for parent in facts.parents} <= excerpt.keys()
