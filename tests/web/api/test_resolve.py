import pytest
from lxml import etree


def resolve(client, source, value=None, element=None):
    return client.get("/api/v1/resolve", query_string={"source": source, "value": value, "element": element})


def elements(response):
    return sorted(number for match in response.json["matches"] for number in match["vocabulary"]["elements"])


def test_without_an_element_every_meaning_is_given(bundled_client):
    assert elements(resolve(bundled_client, "LOMv1.0", "medium")) == ["5.3", "5.4", "5.8"]


@pytest.mark.parametrize(
    "element", ["5.4", "semanticDensity", "semantic density", "educational.semanticdensity"]
)
def test_an_element_by_number_or_name(bundled_client, element):
    assert elements(resolve(bundled_client, "LOMv1.0", "medium", element)) == ["5.4"]


def test_a_name_that_two_elements_have(bundled_client):
    assert elements(resolve(bundled_client, "LOMv1.0", "validator", "role")) == ["2.3.1", "3.2.1"]
    assert elements(resolve(bundled_client, "LOMv1.0", "validator", "metaMetadata.contribute.role")) == [
        "3.2.1"
    ]


@pytest.mark.parametrize(
    ("source", "value", "element", "code", "first"),
    [
        ("LOM-ESv1.0", "disciplina", None, "unknown-value", "discipline"),
        ("LOMv1.0", "Author", "2.3.1", "unknown-value", "author"),
        (
            "vdex_learningresourcetype_czp_20060628.xml",
            "open opdrach",
            None,
            "unknown-value",
            "open opdracht",
        ),
        ("classification_accessrights_nllom_20180530", "openaccess", None, "not-in-excerpt", "OpenAccess"),
        ("LOMv1.1", "author", None, "unknown-source", "LOMv1.0"),
        ("LOMv1.0", "medium", "dificulty", "bad-request", "difficulty"),
    ],
)
def test_a_near_miss_is_refused_with_suggestions(bundled_client, source, value, element, code, first):
    problem = resolve(bundled_client, source, value, element).json
    assert (problem["code"], problem["suggestions"][0]) == (code, first)


def test_a_value_of_another_element_does_not_resolve(bundled_client):
    assert resolve(bundled_client, "LOMv1.0", "author", "5.8").json["code"] == "unknown-value"
    assert (
        resolve(bundled_client, "vdex_context_czp_20060628.xml", "VO", "5.8").json["code"] == "unknown-value"
    )


def test_an_operators_alias_resolves_and_says_that_it_is_withdrawn(garden):
    (match,) = resolve(garden, "garden V1").json["matches"]
    assert (match["vocabulary"]["status"], match["term"]) == ("withdrawn", None)


def test_which_sources_of_the_real_records_are_not_ours(everything, shared):
    parser = etree.XMLParser(recover=True)
    sources = {
        " ".join((element.text if not len(element) else element[0].text or "").split())
        for path in (shared / "data/lom-records").rglob("*.xml")
        for element in etree.parse(path, parser).iter(etree.Element)
        if element.tag.lower().endswith("source")
        and not element.tag.lower().endswith("resource")
        and (len(element) or element.text)
    }
    assert {each.rpartition("/")[2] for each in sources if each and not everything.sources.find(each)} == {
        "Category:Articles",
        "Rustici Software's catalog of golf sample courses",
        "vdex_classification_schooltv_categories",
        "ho_vakken-knset.xml",
        # EduStandaard's own, in versions of which no file is at hand.
        "concept",
        "vdex_classification_discipline_domains_lb_20110301",
        "vdex_classification_opleidingsdomeinen_en_studierichtingen_mbo_2010.xml",
    }
