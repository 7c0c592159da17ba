import pytest

from tests.support import catalogue_of, term, vdex
from vdexserver.model.errors import NotFound

CONTEXT = "vdex_context_czp_20060628"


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


def test_a_known_source_that_is_not_here_names_the_command(bundled):
    with pytest.raises(NotFound, match="vdexserver fetch edustandaard"):
        bundled.sources.resolve("http://purl.edustandaard.nl/begrippenkader/1234")


def test_a_bare_name_that_two_publishers_use_stands_for_neither(tmp_path):
    files = {
        f"{host}.xml": vdex(term("1"), identifier=f"http://{host}.example/subjects.xml") for host in "ab"
    }
    sources = catalogue_of(tmp_path, files).sources
    assert sources.find("subjects.xml") is None
    assert [each.id for each in sources.find("https://b.example/subjects").vocabularies] == ["b"]
    assert [each.id for each in sources.at_path("/subjects.xml", "b.example").vocabularies] == ["b"]


def test_the_begrippenkader_is_looked_up_in_all_its_parts(everything):
    source = "http://purl.edustandaard.nl/begrippenkader"
    assert len(everything.sources.resolve(source + "/")) == 4
    (match,) = everything.sources.resolve(f"{source}/be140797-803f-4b9e-81cc-5572c711e09c")
    assert match.term.captions == {"nl": "HBO"}
    with pytest.raises(NotFound) as raised:
        everything.sources.resolve(source, "absent")
    assert raised.value.code == "not-in-excerpt"
