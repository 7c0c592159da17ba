"""The XML that the pages offer to copy: it cites no loopback address, and /check accepts it."""

import pytest

from tests.lom.samples import IEEE
from tests.support import app_for
from tests.web.pages.reading import read
from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.profiles import all_profiles

PUBLIC = "https://example.org/voc/"
ETB = {"terms": [{"vocabulary": "etb-lre", "id": "441"}]}


@pytest.fixture(scope="module")
def public():
    return app_for(base_url=PUBLIC).test_client()


def copies(client, url):
    return [block.text_content() for block in read(client, url).xpath("//pre[starts-with(@id, 'xml-')]")]


def grave_findings(client, xml):
    [record] = client.post("/api/v1/check", data=xml).json["records"]
    return [finding["message"] for finding in record["findings"] if finding["severity"] != "info"]


@pytest.mark.parametrize("binding", BINDINGS)
@pytest.mark.parametrize("profile", list(all_profiles()))
def test_what_a_terms_page_copies_passes_the_check(bundled, bundled_client, profile, binding):
    checked = 0
    for vocabulary in bundled.vocabularies.values():
        for term in [term for term in vocabulary.terms.values() if term.selectable][:1]:
            url = f"/vocabularies/{vocabulary.id}/terms/{term.segment}?profile={profile}&binding={binding}"
            for xml in copies(bundled_client, url):
                assert "localhost" not in xml
                assert grave_findings(bundled_client, xml) == [], xml
                checked += 1
    assert checked > 50


@pytest.mark.parametrize("binding", BINDINGS)
def test_a_list_of_several_classifications_can_be_pasted(bundled_client, binding):
    terms = [*ETB["terms"], {"vocabulary": "competencia", "id": "1"}]
    xml = bundled_client.post("/classification", json={"terms": terms, "binding": binding}).json["xml"]
    assert xml.count("<classification ") == 2
    assert grave_findings(bundled_client, xml) == []
    page = bundled_client.post("/check", data={"file": xml}, content_type="multipart/form-data")
    assert (page.status_code, "a part of a record" in page.text) == (200, True)


def test_a_fault_in_a_part_is_found_at_its_line_and_left_for_the_record(bundled_client):
    xml = f'<status xmlns="{IEEE}">\n<source>LOMv1.0</source>\n<value>Final</value></status>'
    answer = bundled_client.post("/api/v1/repair", data=xml).json
    errors = [each for each in answer["report"]["records"][0]["findings"] if each["severity"] == "error"]
    assert [(each["code"], each["line"], each["fix"]) for each in errors] == [("unknown-value", 3, None)]
    assert answer["xml"] == xml


def test_the_page_cites_by_name_where_the_look_up_cites_this_server(bundled_client):
    body = ETB | {"profile": "ieee"}
    assert ">ETB-LRE MEC-CCAA V.1.0<" in bundled_client.post("/classification", json=body).json["xml"]
    assert (
        ">http://localhost/vocabularies/"
        in bundled_client.post("/api/v1/classification", json=body).json["xml"]
    )


def test_a_profile_that_needs_a_url_asks_for_base_url(bundled_client, public):
    url = "/vocabularies/etb-lre/terms/441?profile=nl-lom"
    assert copies(bundled_client, url) == []
    assert "Set base_url" in read(bundled_client, url).text_content()
    assert f">{PUBLIC}vocabularies/etb-lre<" in copies(public, "/voc" + url)[0]


def test_scorm_1_2_gets_its_own_spellings(bundled_client):
    assert ">Final<" in copies(bundled_client, "/vocabularies/lom-status/terms/final?binding=imsmd-1.2.1")[0]
    url = "/vocabularies/etb-lre/terms/441?profile=ieee&binding=imsmd-1.2.1"
    assert ">Discipline<" in copies(bundled_client, url)[0]
