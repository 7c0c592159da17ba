"""What a document says about its records: their identifiers, and why there are none."""

import pytest

from tests.lom.samples import as_ims, faults, found_records, harvest, ieee, lom_es

OWN = "<identifier><catalog>a</catalog><entry> own 1 </entry></identifier>"


def outcome(document):
    [record] = found_records(document)
    return [(finding.severity, finding.code) for finding in record.findings]


def test_each_record_of_a_reply_has_its_own_oai_identifier():
    reply = harvest(("oai:x:1", lom_es()), ("oai:x:2", None), ("\n oai:x:3 ", ieee()), ("", ieee()))
    assert [record.identifier for record in found_records(reply)] == ["oai:x:1", "oai:x:3", None]


def test_an_oai_identifier_does_not_outlast_its_record():
    records = found_records(f"<all>{harvest(('oai:x:1', None))}{lom_es()}</all>")
    assert [record.identifier for record in records] == ["urn:example:1"]


@pytest.mark.parametrize(
    ("record", "identifier"),
    [
        (ieee(f"<general><identifier><entry/></identifier>{OWN}{OWN.replace('1', '2')}</general>"), "own 1"),
        (as_ims(ieee(f"<general>{OWN}</general>")), "own 1"),
        (as_ims(ieee("<general>X</general>")).replace("X<", "<identifier>old</identifier><"), "old"),
        (ieee(f"<metaMetadata>{OWN}</metaMetadata>"), "own 1"),
        (ieee(f"<relation><resource>{OWN}</resource></relation>"), None),
    ],
)
def test_without_an_envelope_the_identifier_is_the_records_own(record, identifier):
    assert found_records(record)[0].identifier == identifier


def test_a_page_of_deleted_records_is_no_error():
    assert outcome(harvest(("oai:x:1", None), ("oai:x:2", None))) == [("info", "empty-reply")]


def test_a_page_of_records_in_another_format_is_an_error_though_some_are_deleted():
    assert outcome(harvest(("oai:x:1", None), ("oai:x:2", "<dc/>"))) == [("error", "no-record")]


def test_of_the_errors_of_oai_pmh_only_no_match_is_harmless():
    reply = '<OAI-PMH><error code="{}">Sorry</error></OAI-PMH>'.format
    assert outcome(reply("noRecordsMatch")) == [("info", "empty-reply")]
    [finding] = found_records(reply("badResumptionToken"))[0].findings
    assert finding.severity == "error"
    assert "badResumptionToken Sorry" in finding.message


def test_an_ims_requirement_may_hold_only_its_maximum_version(bundled):
    record = ieee("<technical><requirement><maximumVersion>9</maximumVersion></requirement></technical>")
    assert faults(bundled, as_ims(record)) == []
