"""Values between the dialects and IEEE LOM."""

import json

import pytest
import xmlschema
from lxml import etree

from tests.lom.samples import as_ims, ieee, value
from tests.lom.transform.forms import as_json, outline, told, transformed
from vdexserver.lom.dialects import dialects
from vdexserver.lom.element_names import widest_profile
from vdexserver.lom.transform import FORMS, transform_each

CONCEPT = "http://data.education.fr/voc/scolomfr/concept/"


def scorm(*parts):
    return as_ims(ieee(*parts), "imsmd-1.2.1")


def educational(*parts):
    return f"<educational>{''.join(parts)}</educational>"


def texts(result):
    return [text for _, _, text in outline(result.content) if text]


@pytest.mark.parametrize("form", ["ieee", "imsmd"])
def test_scorms_values_become_ieees_and_return(bundled, form):
    record = scorm(
        f"<lifeCycle>{value('status', 'Final')}</lifeCycle>",
        educational(value("learningResourceType", "Narrative Text"), value("context", "Aula", "Ours")),
        f"<relation>{value('kind', 'IsPartOf')}</relation>",
    )
    there = transformed(bundled, record, form)
    assert (texts(there)[1::2], there.findings) == (["final", "narrative text", "Aula", "ispartof"], [])
    back = transformed(bundled, there.content, "imsmd-1.2.1")
    assert (outline(back.content), back.findings) == (outline(record), [])


def test_a_value_that_is_coarsened_or_has_no_twin_is_a_warning(bundled):
    record = scorm(
        educational(value("interactivityType", "Undefined"), value("context", "Primary Education"))
    )
    result = transformed(bundled, record, "ieee")
    assert (texts(result), told(result)) == (["LOMv1.0", "school"], ["left-out 5.1", "rewritten 5.6"])
    assert {finding.severity for finding in result.findings} == {"warning"}
    same = transformed(bundled, record, "imsmd-1.2.1")
    assert (outline(same.content), same.findings) == (outline(record), [])


def test_a_value_that_scorm_lacks_is_kept_with_a_warning(bundled):
    result = transformed(bundled, ieee(educational(value("context", "school"))), "imsmd-1.2.1")
    assert (texts(result), told(result)) == (["LOMv1.0", "school"], ["rewritten 5.6"])


@pytest.mark.parametrize(
    ("duration", "clock"), [("PT90M", "01:30:00"), ("P2DT5.5S", "0000-00-02T00:00:05.5"), ("P100D", "P100D")]
)
def test_scorm_writes_a_duration_as_a_clock(bundled, duration, clock):
    record = ieee(educational(f"<typicalLearningTime><duration>{duration}</duration></typicalLearningTime>"))
    assert texts(transformed(bundled, record, "imsmd-1.2.1")) == [clock]


def test_the_metadata_schema_follows_the_values(bundled):
    record = scorm("<metaMetadata><metadataSchema>ADL SCORM 1.2</metadataSchema></metaMetadata>")
    assert texts(transformed(bundled, record, "imsmd")) == ["LOMv1.0"]
    assert texts(transformed(bundled, record, "ieee", "imsmd-1.2.1")) == ["ADL SCORM 1.2"]


def test_a_cartridges_values_get_their_source(bundled):
    record = """<lom xmlns="http://ltsc.ieee.org/xsd/imsccv1p1/LOM/manifest">
        <rights><cost><value>no</value></cost></rights></lom>"""
    assert as_json(bundled, record) == {"rights": {"cost": {"source": "LOMv1.0", "value": "no"}}}


def test_scolomfrs_uris_are_understood_and_its_labels_named(bundled):
    def concept(name, token, label):
        return value(name, CONCEPT + token, "SCOLOMFRv3.1").replace(
            "<value>", f"<label>{label}</label><value>"
        )

    record = ieee(
        "<general><language>http://id.loc.gov/vocabulary/iso639-2/ger</language></general>",
        f"<lifeCycle><contribute>{concept('role', 'author', 'auteur')}",
        "<entity>Ada</entity></contribute></lifeCycle>",
        f"<rights>{concept('copyrightAndOtherRestrictions', 'yes_2', 'oui')}</rights>",
    )
    document = json.loads(transformed(bundled, record, "schemaorg").content)
    assert (document["author"][0]["name"], document["inLanguage"]) == ("Ada", "de")
    assert not {"license", "contributor"} & document.keys()
    assert told(transformed(bundled, record, "ieee")) == ["rewritten 1.3", "left-out 2.3.1", "left-out 6.2"]


def test_every_value_of_scorm_gives_a_strictly_valid_record(bundled, shared):
    schema = etree.XMLSchema(file=shared / "data/xsd/ieee-lom/lomStrict.xsd")
    elements = widest_profile().elements
    for number, spellings in dialects()["scorm-1.2"].lists.items():
        for spelling in spellings:
            markup, above = value(elements[number].name, spelling), number
            while above := above.rpartition(".")[0]:
                markup = f"<{elements[above].name}>{markup}</{elements[above].name}>"
            schema.assertValid(etree.fromstring(transformed(bundled, scorm(markup), "ieee").content.encode()))


@pytest.mark.parametrize("form", FORMS)
def test_the_real_packages_give_valid_records_that_cite_no_loopback_address(bundled, shared, form):
    schemas = {
        "ieee": "ieee-lom/lomLoose.xsd",
        "imsmd": "imsmd/imsmd_v1p2p4.xsd",
        "imsmd-1.2.1": "imsmd/imsmd_rootv1p2p1.xsd",
        "oai_dc": "oai_dc/oai_dc.xsd",
    }
    records = [
        each.content for each in transform_each(bundled, shared / "data/packages", form) if each.content
    ]
    assert len(records) >= 10
    assert not any("127.0.0.1" in record for record in records)
    if form in schemas:
        schema = xmlschema.XMLSchema(shared / "data/xsd" / schemas[form], validation="lax")
        # LOM-ES's own elements are not in IEEE's schema.
        for record in (record for record in records if "<access>" not in record):
            schema.validate(etree.fromstring(record.encode()))
