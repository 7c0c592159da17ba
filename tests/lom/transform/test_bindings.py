"""Records between the XML bindings and the JSON form."""

import json

import pytest

from tests.lom.samples import (
    ETB,
    SUBJECTS,
    as_ims,
    classification,
    faults,
    ieee,
    lom_es,
    nl_lom,
    path,
    text,
    value,
)
from tests.lom.transform.forms import as_json, outline, told, transformed

CLASSIFIED = nl_lom(classification("discipline", path(SUBJECTS, "1=Science", "1.1=Biology", "frog=Frogs")))


def ims(*parts):
    return f'<lom xmlns="http://www.imsglobal.org/xsd/imsmd_v1p2">{"".join(parts)}</lom>'


def dated(date):
    return ims(f"<annotation><date><datetime>{date}</datetime></date></annotation>")


@pytest.mark.parametrize(
    ("binding", "record"),
    [
        ("imsmd", CLASSIFIED),
        (
            "imsmd-1.2.1",
            ieee(classification("topic", path(SUBJECTS, "1=Science", "1.1=Biology"), source="Ours")),
        ),
    ],
)
def test_ieee_becomes_ims_and_ims_becomes_ieee(bundled, binding, record):
    there = transformed(bundled, record, binding)
    assert (outline(there.content), there.findings) == (outline(as_ims(record, binding)), [])
    back = transformed(bundled, as_ims(record, binding), "ieee")
    assert (outline(back.content), back.findings) == (outline(record), [])


def test_a_source_that_must_be_one_string_keeps_the_first_that_is_not_empty(bundled):
    source = '<source><string language="en"/><string language="es">Nuestro</string></source>'
    result = transformed(bundled, ieee(classification("idea", f"<taxonPath>{source}</taxonPath>")), "imsmd")
    assert (outline(result.content)[-1][2], result.findings) == ("Nuestro", [])


def test_json_has_lists_for_what_repeats_and_for_langstrings(bundled):
    general = text("title", "La lluvia") + "<language>es</language>" + text("keyword", "agua")
    record = ieee(f"<general>{general}{value('aggregationLevel', '1')}</general><relation/>")
    assert as_json(bundled, record) == {
        "general": {
            "title": [{"language": "es", "string": "La lluvia"}],
            "language": ["es"],
            "keyword": [[{"language": "es", "string": "agua"}]],
            "aggregationLevel": {"source": "LOMv1.0", "value": "1"},
        },
        "relation": [{}],
    }


def test_json_holds_the_elements_of_lom_es_and_is_checked_like_the_xml(school):
    result = transformed(school, lom_es(), "json")
    assert json.loads(result.content)["rights"]["access"]["accessType"]["value"] == "universal"
    assert (result.findings, faults(school, result.content)) == ([], [])
    assert outline(transformed(school, result.content, "ieee").content) == outline(lom_es())


def test_ims_has_no_place_for_the_elements_of_lom_es(bundled):
    result = transformed(bundled, lom_es(), "imsmd")
    assert told(result) == ["left-out 5.12", "left-out 6.4"]
    assert "observe" not in result.content


def test_a_second_educational_is_joined_to_the_first_as_far_as_it_fits(bundled):
    educational = "<educational>{}{}{}</educational>".format
    role = value("intendedEndUserRole", "learner")
    record = ieee(
        educational(role, value("context", "school"), value("difficulty", "easy")),
        educational(role, value("context", "training"), value("difficulty", "medium")),
    )
    result = transformed(bundled, record, "imsmd")
    assert told(result) == ["rewritten 5", "left-out 5.8"]
    assert "medium" in result.findings[1].message
    texts = [text for _, _, text in outline(result.content) if text not in ("", "LOMv1.0")]
    assert texts == ["learner", "school", "training", "easy"]


def test_alternatives_become_requirements_with_a_warning(bundled):
    composite = "<orComposite><minimumVersion>{}</minimumVersion></orComposite>".format
    record = ieee(f"<technical><requirement>{composite(1)}{composite(2)}</requirement></technical>")
    result = transformed(bundled, record, "imsmd")
    assert (result.content.count("<requirement>"), told(result)) == (2, ["left-out 4.4.1"])


@pytest.mark.parametrize("form", ["ieee", "imsmd", "json", "oai_dc", "schemaorg"])
@pytest.mark.parametrize(
    ("content", "named"),
    [
        ('<x:rating xmlns:x="urn:x">secret</x:rating>', "extension <x:rating>"),
        ("<colour>secret</colour>", "no <colour> in 1 general"),
        ("secret", "'secret' stands loose"),
        ('<language status="secret">es</language>', "status='secret'"),
        ('<keyword note="secret"><string>a</string></keyword>', "note='secret'"),
        ('<keyword><string>a</string><x:y xmlns:x="urn:x">secret</x:y></keyword>', "<x:y>"),
        ("<keyword><string>a</string><note>secret</note></keyword>", "<note>"),
        (value("structure", "atomic") + value("structure", "secret"), "secret"),
    ],
)
def test_what_is_not_lom_is_named_in_every_form(bundled, form, content, named):
    result = transformed(bundled, ieee(f"<general>{text('title', 'T')}{content}</general>"), form)
    assert "secret" not in result.content
    assert [finding.line for finding in result.findings if named in finding.message] == [2]


def test_markup_in_a_text_loses_its_tags_and_keeps_its_words(bundled):
    record = ieee(f"<general>{text('title', 'H<sub>2</sub>O is <b>wet</b> <i>water</i>.')}</general>")
    assert as_json(bundled, record)["general"]["title"][0]["string"] == "H2O is wet water."
    assert told(transformed(bundled, record, "json")) == ["left-out 1.2"] * 3


def test_a_loosely_written_record_comes_out_in_order_and_whole(bundled):
    pairs = "<source>a</source><value>1</value><value>2</value>"
    record = ieee(
        f"<educational><context>{pairs}</context><difficulty>easy</difficulty></educational>",
        "<General><title>One</title></General><general><language>es</language></general>",
    )
    assert as_json(bundled, record) == {
        "general": {"title": [{"string": "One"}], "language": ["es"]},
        "educational": [
            {
                "context": [{"source": "a", "value": "1"}, {"source": "a", "value": "2"}],
                "difficulty": {"value": "easy"},
            }
        ],
    }


@pytest.mark.parametrize(
    ("written", "fitted"),
    [
        ("2020-03-01T09:30:00Z", "2020-03-01T09:30:00.0Z"),
        ("2020-03-01 09:30+0100", "2020-03-01T09:30:00.0+01:00"),
    ],
)
def test_a_date_is_fitted_to_ieee_and_comes_back_as_it_was(bundled, written, fitted):
    assert as_json(bundled, dated(written), "ieee")["annotation"][0]["date"]["dateTime"] == fitted
    back = transformed(bundled, dated(written), "ieee", "json", "imsmd")
    assert outline(back.content) == outline(dated(written))


def test_a_date_in_words_moves_to_the_description(bundled):
    assert as_json(bundled, dated("Spring 2001"), "ieee")["annotation"][0]["date"] == {
        "description": [{"language": "x-none", "string": "Spring 2001"}]
    }


@pytest.mark.parametrize(
    ("clock", "duration"),
    [("01:30:00", "PT1H30M"), ("0000-00-02T00:00:07.5", "P2DT7.5S"), ("00:00:00", "PT0S")],
)
def test_a_duration_of_scorm_1_2_becomes_one_of_iso_8601(bundled, clock, duration):
    record = ims(f"<technical><duration><datetime>{clock}</datetime></duration></technical>")
    assert as_json(bundled, record, "ieee")["technical"]["duration"]["duration"] == duration


def test_a_value_that_the_schema_refuses_is_mended_or_named(bundled):
    record = ims("<general><language>en_GB</language><language>Old Norse</language></general>")
    result = transformed(bundled, record, "ieee")
    assert (outline(result.content)[2:], told(result)) == (
        [("language", {}, "en-GB")],
        ["rewritten 1.3", "left-out 1.3"],
    )
    large = transformed(bundled, ieee("<technical><size>3000000000</size></technical>"), "imsmd")
    assert ("<size>" in large.content, told(large)) == (False, ["left-out 4.2"])


def test_the_reserved_identifier_of_ims_is_an_identifier_without_a_catalog(bundled):
    record = ims("<general><identifier>old-1</identifier></general>")
    assert as_json(bundled, record) == {"general": {"identifier": [{"entry": "old-1"}]}}
    assert outline(transformed(bundled, record, "ieee", "imsmd").content) == outline(record)


def test_what_ims_alone_says_of_a_code_is_named(bundled):
    entry = '<entry><langstring xml:lang="en">a</langstring></entry>'
    locations = '<location type="TEXT">Shelf</location><location type="URI">b</location>'
    record = ims(
        f"<general><catalogentry><catalog/>{entry}</catalogentry></general><technical>{locations}</technical>"
    )
    assert sorted(told(transformed(bundled, record, "ieee"))) == ["left-out 1.1.2", "left-out 4.3"]


def test_a_long_chain_of_nested_taxons_stays_small(bundled):
    record = ieee(classification("idea", path("s", *map(str, range(1500)))))
    nested = transformed(bundled, record, "imsmd-1.2.1").content
    assert len(nested) < 300_000
    assert outline(transformed(bundled, nested, "ieee").content) == outline(record)


@pytest.mark.parametrize(
    "title",
    [
        {"de": "Berge", "fr": "Montagnes"},
        [{"de": "Berge"}, {"fr": "Montagnes"}],
        {"string": [{"language": "de", "string": "Berge"}, {"language": "fr", "string": "Montagnes"}]},
    ],
)
def test_json_may_key_its_texts_by_language(bundled, title):
    assert as_json(bundled, json.dumps({"general": {"title": title}}))["general"]["title"] == [
        {"language": "de", "string": "Berge"},
        {"language": "fr", "string": "Montagnes"},
    ]


def test_keywords_in_a_list_for_each_language_stay_apart(bundled):
    record = json.dumps({"general": {"keyword": {"de": ["Fels", "Eis"]}}})
    assert as_json(bundled, record)["general"]["keyword"] == [
        [{"language": "de", "string": word}] for word in ("Fels", "Eis")
    ]


def test_the_members_of_an_unknown_object_are_never_joined_into_one_text(bundled):
    result = transformed(
        bundled, json.dumps({"general": {"title": {"main": "Berge", "sub": "Alpen"}}}), "ieee"
    )
    assert ("Berge" in result.content, told(result)) == (False, ["left-out 1.2"] * 2)


def test_a_taxonomy_that_is_cited_at_a_loopback_address_gets_its_name(bundled):
    record = ieee(classification("idea", path("http://127.0.0.1:8000/vocabularies/etb-lre", "15=Lluvia")))
    result = transformed(bundled, record, "imsmd")
    assert (ETB in result.content, "127.0.0.1" in result.content) == (True, False)
    assert told(result) == ["rewritten 9.2.1"]
