"""The bundled files are valid VDEX, and each says what it is."""

import tomllib
from pathlib import Path

import pytest
from lxml import etree

DATA = Path(__file__).parents[2] / "data"
FILES = sorted((DATA / "vdex").rglob("*.xml"))
KNOWN = tomllib.loads((DATA / "vocabularies.toml").read_text(encoding="utf-8"))["vocabularies"]
DC = "{http://purl.org/dc/elements/1.1/}"
SCHEMAS = {"flatTokenTerms": "flat", "hierarchicalTokenTerms": "hierarchical", "thesaurus": "thesaurus"}

each_file = pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)


def test_each_is_valid_for_its_own_profile(shared: Path) -> None:
    for path in FILES:
        root = etree.parse(path).getroot()
        name = f"imsvdex_v1p0_{SCHEMAS[root.attrib['profileType']]}.xsd"
        schema = etree.XMLSchema(etree.parse(shared / "data/xsd/vdex" / name))
        assert schema.validate(root), schema.error_log


@each_file
def test_every_term_has_a_caption_in_the_same_languages(path: Path) -> None:
    root = etree.parse(path).getroot()
    sets = {
        frozenset(text.get("language") for text in term.findall("{*}caption/{*}langstring"))
        for term in root.iter("{*}term")
    }
    (languages,) = sets
    assert root.get("language") in languages
    assert languages >= {"ieee": {"en", "es", "nl"}, "lom-es": {"en", "es"}}.get(path.parent.name, set())
    assert all(text.get("language") and text.text for text in root.iter("{*}langstring"))


@each_file
def test_says_whose_it_is_and_whether_it_is_partial(path: Path) -> None:
    root = etree.parse(path).getroot()
    (about,) = root.xpath("*[local-name()='metadata'][@xml:lang='en']")
    description = about.attrib[f"{DC}description"]
    assert "not the owner's file" in description
    assert about.attrib[f"{DC}source"]
    flagged = root.find("{*}metadata[@{urn:vdexserver:metadata}excerpt='true']") is not None
    assert flagged == ("excerpt" in description)
    if download := KNOWN[path.stem.removesuffix("-excerpt")].get("download"):
        assert f"vdexserver fetch {download}" in description
