import pytest

from tests.support import catalogue_of, term, vdex
from vdexserver.model.errors import NotFound

CONTEXT = "vdex_context_czp_20060628"
PURL = "http://purl.edustandaard.nl"
BANK = "http://vocabulairebank.edustandaard.nl/linkeddata"
KENNISNET = "https://vdex.kennisnet.nl/kennisnetset/2015.01"


@pytest.mark.parametrize(
    ("source", "value", "vocabulary"),
    [
        *(
            (spelling, "\n VO ", "nl-context")
            for spelling in (
                f"\n  http://purl.edustandaard.nl/{CONTEXT}.xml\n",
                f"https://purl.edustandaard.nl/{CONTEXT}",
                f"http://purl.edustandaard.nl/{CONTEXT}/",
                f"http://download.edustandaard.nl/vdex/{CONTEXT}.xml",
                f"download.edustandaard.nl/xsd/{CONTEXT}.xml",
                f"{BANK}/EduStandaard/{CONTEXT}.xml",
                f"{BANK}/Kennisnet/{CONTEXT}.xml.vdex",
                f"{CONTEXT}.xml",
                "https://us.example/voc/vocabularies/nl-context",
                f"https://us.example/voc/{CONTEXT}.xml",
            )
        ),
        ("LOM-ES V1.0", "discipline", "lom-es-purpose"),
        ("LOM-ES v.1.0", "discipline", "lom-es-purpose"),
        ("ETB-LRE MEC-CCAA V1.0", "M70", "etb-lre"),
        ("ETB MEC-CCAA v.1.0", "M70", "etb-lre"),
        *(
            (each, "1", "arbol-curricular")
            for each in ("arbol curricular", "arbol_curricular_es", "arbol_ curricular_es", "ACLOE2006")
        ),
        ("http://purl.edustandaard.nl/vdex_structure_lomv1p0_20060628.xml", "atomic", "lom-structure"),
        (
            f"{BANK}/EduStandaard/vdex_classification_kerndoelen_po_04-2006.xml",
            "9",
            "vdex_classification_kerndoelen_po_04_2006",
        ),
        (
            f"{PURL}/vdex_classification_kerndoelen_po_04_2006.xml",
            "58",
            "vdex_classification_kerndoelen_po_04_2006",
        ),
        (
            f"{PURL}/copyrightsandotherrestrictions_nllom_20110411",
            "cc-by-30",
            "copyrightsandotherrestrictions_nllom_20110411",
        ),
        (
            f"{PURL}/copyrightsandotherrestrictions_nllom_20180530",
            "cc-by-40",
            "copyrightsandotherrestrictions_nllom_20180530",
        ),
    ],
)
def test_real_spellings_resolve(bundled, source, value, vocabulary):
    (match,) = bundled.sources.resolve(source, value, base_url="https://us.example/voc/")
    assert (match.vocabulary.id, match.term.id) == (vocabulary, value.strip())


@pytest.mark.parametrize(
    ("uri", "identifier"),
    [
        (
            "http://purl.edustandaard.nl/vdex_learningresourcetype_czp_20060628.xml#open%20opdracht",
            "open opdracht",
        ),
        ("https://us.example/vocabularies/nl-context/terms/VO", "VO"),
    ],
)
def test_a_terms_uri_is_a_source(bundled, uri, identifier):
    (match,) = bundled.sources.resolve(uri, base_url="https://us.example/")
    assert match.term.id == identifier


@pytest.mark.parametrize(
    "source",
    [
        "http://purl.edustandaard.nl/vdex_context_czp_20071115.xml",
        f"http://elsewhere.example/{CONTEXT}.xml",
        "http://elsewhere.example/vocabularies/nl-context",
        f"{BANK}/EduStandaard/vdex_context_czp_20071115.xml",
        f"{BANK}/EduStandaard/old/{CONTEXT}.xml",
        "LOMv10",
        "LOMv1.1",
        "LOM-FRv1.0",
        "Árbol curricular LOMLOE 2020",
        "",
    ],
)
def test_loose_matching_joins_no_other_source_or_version(bundled, source):
    with pytest.raises(NotFound) as raised:
        bundled.sources.resolve(source)
    assert raised.value.code == "unknown-source"


@pytest.mark.parametrize(
    ("source", "download"),
    [
        (f"{PURL}/begrippenkader/1234", "edustandaard"),
        (f"{KENNISNET}/leerniveaus-knset.xml", "edustandaard"),
        (f"{PURL}/vdex_classification_discipline_domains_lb_20110301", "edustandaard"),
        ("https://opendata.slo.nl/curriculum/uuid", "slo"),
    ],
)
def test_a_known_source_that_is_not_here_names_the_command(bundled, source, download):
    with pytest.raises(NotFound, match=f"vdexserver fetch {download}"):
        bundled.sources.resolve(source)


def test_a_bare_name_that_two_publishers_use_stands_for_neither(tmp_path):
    files = {
        f"{host}.xml": vdex(term("1"), identifier=f"http://{host}.example/subjects.xml") for host in "ab"
    }
    sources = catalogue_of(tmp_path, files).sources
    assert sources.find("subjects.xml") is None
    assert [each.id for each in sources.find("https://b.example/subjects").vocabularies] == ["b"]
    assert [each.id for each in sources.at_path("/subjects.xml", "b.example").vocabularies] == ["b"]


@pytest.fixture
def begrippenkader(tmp_path):
    files = {
        "leerniveaus-knset.xml": vdex(term("niveau", "Niveau"), language="nl"),
        "opleidingsdomeinen.xml": vdex(term("domein", "Domein"), language="nl"),
        "ho_vakken-knset.xml": vdex(term("vak", "Vak"), language="nl"),
    }
    return catalogue_of(tmp_path, files).sources


def test_the_begrippenkader_is_looked_up_in_all_its_parts(begrippenkader):
    source = f"{PURL}/begrippenkader"
    assert len(begrippenkader.resolve(source + "/")) == 3
    (match,) = begrippenkader.resolve(f"{source}/niveau")
    assert match.term.captions == {"nl": "Niveau"}
    with pytest.raises(NotFound) as raised:
        begrippenkader.resolve(source, "absent")
    assert raised.value.code == "not-in-excerpt"


@pytest.mark.parametrize(
    ("name", "vocabulary"),
    [
        ("leerniveaus", "nl-leerniveaus"),
        ("mbo_opleidingsdomeinen_studierichtingen", "nl-opleidingsdomeinen"),
        ("ho_vakken", "ho_vakken-knset"),
    ],
)
def test_kennisnets_address_stands_for_one_part_of_the_begrippenkader(begrippenkader, name, vocabulary):
    (match,) = begrippenkader.resolve(f"{KENNISNET}/{name}-knset.xml")
    assert match.vocabulary.id == vocabulary


SCHEME = """
    @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
    <{scheme}> a skos:ConceptScheme .
    <{concept}> a skos:Concept; skos:inScheme <{scheme}>; skos:prefLabel "Soil"@en {more} .
"""


@pytest.mark.parametrize(
    ("source", "value", "vocabulary"),
    [
        ("https://example.org/v/scheme", "https://example.org/v/n1", "garden"),
        ("http://example.org/v/scheme/", "n1", "garden"),
        ("http://example.org/v/n1", None, "garden"),
        (f"{PURL}/concept", "a1", "zorg"),
        (f"{PURL}/concept", f"{PURL}/concept/a1", "zorg"),
        ("https://purl.edustandaard.nl/concept/a1", None, "zorg"),
        ("urn:uuid:1234", "a1", "zorg"),
    ],
)
def test_skos_resolves_by_its_scheme_its_stated_source_and_its_uris(tmp_path, source, value, vocabulary):
    stated = f'; <http://purl.org/dc/terms/source> "{PURL}/concept"'
    files = {
        "garden.ttl": SCHEME.format(
            scheme="https://example.org/v/scheme", concept="https://example.org/v/n1", more=""
        ),
        "zorg.ttl": SCHEME.format(scheme="urn:uuid:1234", concept=f"{PURL}/concept/a1", more=stated),
        "recht.ttl": SCHEME.format(scheme="urn:uuid:5678", concept=f"{PURL}/concept/b1", more=stated),
    }
    (match,) = catalogue_of(tmp_path, files).sources.resolve(source, value)
    assert (match.vocabulary.id, match.term.captions) == (vocabulary, {"en": "Soil"})
