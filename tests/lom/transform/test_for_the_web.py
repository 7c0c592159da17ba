"""Licences, and what schema.org's properties take."""

import json

import pytest

from tests.lom.samples import ES, PURL, classification, ieee, path, text, value
from tests.lom.transform.forms import outline, told, transformed
from vdexserver.lom.times import as_iso_date, as_iso_duration
from vdexserver.lom.transform.datatypes import as_age_range, as_language_tag

CC = "https://creativecommons.org/licenses/"
NL = PURL + "copyrightsandotherrestrictions_nllom_20131202"
SHARE_ALIKE = "creative commons: attribution - share alike"


def rights(token, source, description=""):
    choice = value("copyrightAndOtherRestrictions", token, source)
    return ieee(f"<rights>{choice}{text('description', description)}</rights>")


def schemaorg(catalogue, record):
    return json.loads(transformed(catalogue, record, "schemaorg").content)


def dc_rights(catalogue, record):
    return [
        text
        for name, _, text in outline(transformed(catalogue, record, "oai_dc").content)
        if name == "rights"
    ]


@pytest.mark.parametrize(
    ("record", "address"),
    [
        (rights("cc-by-nc-40", NL), "by-nc/4.0/"),
        (rights("cc-by-30", NL), "by/3.0/nl/"),
        (rights(f"{SHARE_ALIKE} 4.0", ES), "by-sa/4.0/"),
        (rights(SHARE_ALIKE, ES, "See http://creativecommons.org/licenses/by-sa/3.0/es"), "by-sa/3.0/es/"),
        (rights("yes", "LOMv1.0", "Shared under CC BY 4.0."), "by/4.0/"),
        (rights("cc-by-nd-40", NL, "The music is CC BY 4.0."), "by-nd/4.0/"),
    ],
    ids=range(6),
)
def test_a_licence_goes_out_as_its_address(bundled, record, address):
    assert schemaorg(bundled, record)["license"] == CC + address
    assert CC + address in dc_rights(bundled, record)


def test_a_licence_without_a_version_goes_by_its_name(bundled):
    record = rights(SHARE_ALIKE, ES)
    licence = schemaorg(bundled, record)["license"]
    assert (licence["identifier"], "@id" in licence) == (SHARE_ALIKE, False)
    assert dc_rights(bundled, record) == ["creative commons: reconocimiento - compartir igual", SHARE_ALIKE]
    assert told(transformed(bundled, record, "oai_dc")) == ["left-out 6"]


@pytest.mark.parametrize("token", ["yes", "unknown", "not appropriate"])
@pytest.mark.parametrize("description", ["", "Text CC BY 4.0, pictures CC BY-ND 4.0"])
def test_no_licence_is_made_up(bundled, token, description):
    assert "license" not in schemaorg(bundled, rights(token, ES, description))


def test_another_licence_is_not_overruled_by_the_description(bundled):
    record = rights("propietary license", ES, "The music is CC BY 4.0.")
    assert schemaorg(bundled, record)["license"]["identifier"] == "propietary license"


def test_no_text_can_end_the_script_around_it(bundled):
    record = ieee(f"<general>{text('title', 'a &lt;/script&gt;&lt;!-- &amp; b', 'x-none')}</general>")
    content = transformed(bundled, record, "schemaorg").content
    assert not set("<>&") & set(content)
    assert json.loads(content)["name"] == "a </script><!-- & b"


def test_a_value_is_fitted_to_its_property_or_left_out_with_a_finding(bundled):
    locations = ("start.html", "javascript:go()", "https://example.org/a b")
    record = ieee(
        "<general><language>none</language><language>nl_BE</language></general>",
        "<technical><format>non-digital</format>",
        *(f"<location>{location}</location>" for location in locations),
        f"</technical><educational>{value('interactivityType', 'expositivo', ES)}",
        f"{text('typicalAgeRange', '12+')}<typicalLearningTime><duration>PT</duration></typicalLearningTime>",
        "</educational>",
    )
    result = transformed(bundled, record, "schemaorg")
    assert {key: fitted for key, fitted in json.loads(result.content).items() if key[0] != "@"} == {
        "inLanguage": "nl-BE",
        "url": "https://example.org/a%20b",
        "interactivityType": "expositive",
        "typicalAgeRange": "12-",
    }
    left_out = [finding.element for finding in result.findings if finding.code == "left-out"]
    assert left_out == ["1.3", "4.1", "4.3", "4.3", "5.9"]


def test_a_source_that_only_this_machine_can_reach_is_not_passed_on(bundled):
    record = ieee(classification("idea", path("http://localhost:8000/vocabularies/ours", "1=Frogs")))
    assert schemaorg(bundled, record)["about"][0].keys() == {"@type", "name", "termCode"}


@pytest.mark.parametrize(
    ("fit", "examples"),
    [
        (as_age_range, {"7 - 12": "7-12", "16-*": "16-", "18-U": "18-", "-5": "0-5", "15": "15-15"}),
        (
            as_age_range,
            {"Entre 3 y 6 años": "3-6", "Edad mínima: 8, máxima: 10": "8-10", "vanaf 9 jaar": "9-"},
        ),
        (as_age_range, {"Ages 12 and up": "12-", "hasta 6 años": "0-6", "10 años": "10-10"}),
        (
            as_age_range,
            dict.fromkeys(["Year 7-8", "2º ESO", "groep 5-6", "adults", "12-7", "Edad: 6-18 meses"]),
        ),
        (as_age_range, dict.fromkeys(["6 months", "menores de 12 años", "3-5 years, 8-10 years"])),
        (as_language_tag, {"spa": "es", "ast": "ast", "va": "ca-valencia", "zh_hant": "zh-Hant"}),
        (as_language_tag, dict.fromkeys(["none", "x-none", "und", "English", "qq"])),
        (as_iso_duration, {"P7DT": "P7D", "01:30:00": "PT1H30M", "P": None, "an hour": None}),
        (as_iso_date, {"2024-02": "2024-02", "2023-02-29": None, "2024-02-29T10": "2024-02-29T10:00"}),
    ],
)
def test_texts_are_fitted_only_where_their_meaning_is_plain(fit, examples):
    assert {text: fit(text) for text in examples} == examples
