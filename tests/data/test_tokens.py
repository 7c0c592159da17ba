"""The bundled lists hold the values of the LOM schemas and of the Dutch facts, no more and no fewer."""

import csv
import re
import tomllib
from pathlib import Path
from urllib.parse import unquote

import pytest
from lxml import etree

DATA = Path(__file__).parents[2] / "data"
KNOWN = tomllib.loads((DATA / "vocabularies.toml").read_text(encoding="utf-8"))["vocabularies"]
PURL = "http://purl.edustandaard.nl/"

IEEE_TYPES = {
    "1.7": "structure",
    "1.8": "aggregationLevel",
    "2.2": "status",
    "2.3.1": "role",
    "3.2.1": "roleMeta",
    "4.4.1.1": "type",
    "4.4.1.2": "name",
    "5.1": "interactivityType",
    "5.2": "learningResourceType",
    "5.3": "interactivityLevel",
    "5.4": "semanticDensity",
    "5.5": "intendedEndUserRole",
    "5.6": "context",
    "5.8": "difficulty",
    "6.1": "cost",
    "6.2": "copyrightAndOtherRestrictions",
    "7.1": "kind",
    "9.1": "purpose",
}
LOM_ES_TYPES = IEEE_TYPES | {"5.12": "cognitiveProcess", "6.4.1": "accessType"}


def bundled(source: str, element: str | None = None) -> list[etree._Element]:
    """The bundled files that a record means by this source, in this element."""
    return [
        etree.parse(path).getroot()
        for id, known in KNOWN.items()
        if source in [known.get("source"), *known.get("aliases", [])]
        and (element is None or element in known["elements"])
        for path in (DATA / "vdex").glob(f"*/{id}.xml")
    ]


def tokens(*roots: etree._Element) -> list[str]:
    return sorted(
        unquote(term.findtext("{*}termIdentifier", ""))
        for root in roots
        for term in root.iterdescendants("{*}term")
        if term.get("validIndex") != "false"
    )


def enumerations(schema: Path) -> dict[str, list[str]]:
    return {
        kind.attrib["name"].removesuffix("Values"): sorted(
            value.attrib["value"] for value in kind.iter("{*}enumeration")
        )
        for kind in etree.parse(schema).iter("{*}simpleType")
    }


def is_excerpt(root: etree._Element) -> bool:
    return root.find("{*}metadata[@{urn:vdexserver:metadata}excerpt='true']") is not None


def test_ieee_values(shared: Path) -> None:
    expected = enumerations(shared / "data/xsd/ieee-lom/common/vocabValues.xsd")
    assert expected.keys() == {"source", *IEEE_TYPES.values()}
    for element, kind in IEEE_TYPES.items():
        assert tokens(*bundled("LOMv1.0", element)) == expected[kind], element


def test_lom_es_values(shared: Path) -> None:
    folder = shared / "data/xsd/lom-es"
    expected = enumerations(folder / "common/vocabValues.xsd") | enumerations(folder / "vocab/lomesvocab.xsd")
    assert expected.keys() == {"source", *LOM_ES_TYPES.values()}
    for element, kind in LOM_ES_TYPES.items():
        (root,) = bundled("LOM-ESv1.0", element)
        assert tokens(root) == expected[kind], element


@pytest.mark.parametrize(
    ("element", "sizes"),
    [("4.4.1.2", [7, 6]), ("5.2", [12, 13, 7, 7, 16]), ("5.5", [6, 2, 3, 5]), ("5.6", [5, 6, 3])],
)
def test_lom_es_groups_are_headings(element: str, sizes: list[int]) -> None:
    (root,) = bundled("LOM-ESv1.0", element)
    groups = root.findall("{*}term")
    assert [len(tokens(group)) for group in groups] == sizes
    assert {group.get("validIndex") for group in groups} == {"false"}
    assert {group.findtext("{*}termIdentifier") for group in groups}.isdisjoint(tokens(root))


@pytest.mark.parametrize("element", LOM_ES_TYPES)
def test_a_spanish_caption_names_one_value(element: str) -> None:
    # Repair turns a caption into its token, which is safe only if no two share it.
    (root,) = bundled("LOM-ESv1.0", element)
    captions = [text.text for text in root.findall(".//{*}caption/{*}langstring[@language='es']")]
    assert len(captions) == len(set(captions)) > 0


def test_every_nl_lom_url_of_an_ieee_list_has_its_values(shared: Path) -> None:
    facts = (shared / "facts/lom.md").read_text(encoding="utf-8")
    cells = re.findall(r"\| (\d[\d.]+) \| (`[^|]+)", facts)
    assert {element for element, _ in cells} == IEEE_TYPES.keys()
    extra = {"4.4.1.1": ["webbrowser"], "4.4.1.2": ["firefox"]}
    for element, cell in cells:
        urls = [f"{PURL}vdex_{name}_lomv1p0_20060628.xml" for name in re.findall(r"`(\w+)`", cell)]
        found = tokens(*(root for url in urls for root in bundled(url, element)))
        assert found == sorted(tokens(*bundled("LOMv1.0", element)) + extra.get(element, [])), element


def test_dutch_lists_agree_with_the_facts(shared: Path) -> None:
    facts = (shared / "facts/lom.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `([\w.]+)` \| ([\d.]+) \| (.+) \| (.+) \|$", facts, re.MULTILINE)
    assert len(rows) == 8
    for name, element, values, whole in rows:
        (root,) = bundled(PURL + name, element)
        assert is_excerpt(root) == (whole == "excerpt"), name
        if "each with" not in values:  # The licences are given as a rule; the next test has them.
            assert tokens(root) == sorted(re.split(r"[,;] ", values)), name


def test_dutch_lists_agree_with_the_official_files(official_folder: Path) -> None:
    for name in ("vdex_context_czp_20060628.xml", "copyrightsandotherrestrictions_nllom_20131202"):
        official = etree.parse(official_folder("edustandaard") / f"{name.removesuffix('.xml')}.xml").getroot()
        assert tokens(*bundled(PURL + name)) == tokens(official), name


def test_the_primary_kerndoelen_are_numbered_1_to_58() -> None:
    (root,) = bundled(f"{PURL}vdex_classification_kerndoelen_po_04-2006.xml", "9.2")
    assert is_excerpt(root)
    assert sorted(map(int, tokens(root))) == list(range(1, 59))


def test_dutch_classifications_are_excerpts_with_the_known_identifiers(shared: Path) -> None:
    with (shared / "facts/nl-classifications.tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    names = {row["vocabulary"] for row in rows}
    assert len(names) == 4
    for name in names:
        (root,) = bundled(f"{PURL}{name}.xml", "9.2")
        assert is_excerpt(root)
        expected = [row["identifier"] for row in rows if row["vocabulary"] == name]
        assert [identifier.text for identifier in root.iter("{*}termIdentifier")] == expected
