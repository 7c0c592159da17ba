"""The JSON form as an input."""

import json

import pytest

from tests.lom.samples import faults, findings, found_records, ieee, manifest, zipped
from tests.support import codes, write_files
from vdexserver.config.locales import translate

RECORD = """{
  "rights": {"cost": {"value": "no", "source": "LOMv1.0"}},
  "general": {
    "keyword": [[{"language": "es", "string": "ácida \\"{[\\\\"}], [{"string": "rain"}]],
    "identifier": [{"catalog": null, "entry": 1.50}],
    "structure": {"source": "LOMv1.0",
                  "value": "atomic"}
  }
}"""


def outline(document):
    [record] = found_records(document)
    return [(node.name.local, node.language, node.text) for node in record.lom.root.walk()]


def test_a_record_is_read_in_the_order_of_the_schema_with_numbers_as_written():
    assert outline(RECORD)[:8] == [
        ("lom", None, ""),
        ("general", None, ""),
        ("identifier", None, ""),
        ("entry", None, "1.50"),
        ("keyword", None, ""),
        ("string", "es", 'ácida "{[\\'),
        ("keyword", None, ""),
        ("string", None, "rain"),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_it_reads_the_same_however_it_was_saved(encoding):
    assert outline(("\r\n" + RECORD).encode(encoding)) == outline(RECORD)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_finding_has_its_line_in_the_json(bundled, line_end):
    assert faults(bundled, RECORD) == []
    spoilt = RECORD.replace("atomic", "atomical").replace("\n", line_end)
    [finding] = [finding for finding in findings(bundled, spoilt) if finding.severity == "error"]
    assert (finding.code, finding.element, finding.line) == ("unknown-value", "1.7", 7)


@pytest.mark.parametrize(
    ("general", "code"),
    [
        ('{"titel": []}', None),
        ('{"titel": [{"string": "a"}]}', "unknown-element"),
        ('{"title": [{"lang": "en", "string": "a"}]}', "unknown-element"),
        ('{"title": [{"string": "a"}], "title": [{"string": "b"}]}', "repeated-element"),
        ('{"keyword": [{"string": "a"}, {"string": "b"}]}', "invalid-value"),
        ('{"title": [{"string": "a\\ud800\\u0000"}]}', "invalid-value"),
        ('{"title": "a", "language": "en"}', None),
    ],
)
def test_a_wrong_shape_is_named_unless_it_has_one_meaning(bundled, general, code):
    record = f'{{"general": {general}, "technical": {{"size": 1}}}}'
    assert [fault.split()[1] for fault in faults(bundled, record)] == ([code] if code else [])


def test_a_list_or_a_wrapper_gives_its_records():
    records = found_records(f'[{RECORD}, {{"lom": {RECORD}}}]')
    assert [(record.identifier, record.lom.root.line) for record in records] == [("1.50", 1), ("1.50", 9)]


@pytest.mark.parametrize(
    ("document", "code", "line"),
    [
        (RECORD.replace('"atomic"}', '"atomic",}'), "unreadable", 7),
        ('{"general": ' + "[" * 500 + "]" * 500 + "}", "unreadable", 1),
        ("[" * 100_000, "unreadable", 1),
        ('{"name": "left-pad"}', "no-record", 1),
        ('{"lom": {"general": {}}, "note": "would be lost"}', "no-record", 1),
    ],
    ids=["comma", "deep", "endless", "unrelated", "beside the wrapper"],
)
def test_json_that_is_given_by_name_and_is_no_record_is_an_error(document, code, line):
    [finding] = found_records(document)[0].findings
    assert (finding.severity, finding.code, finding.line) == ("error", code, line)


@pytest.mark.parametrize("form", ["folder", "zip"])
def test_unrelated_json_among_records_is_no_record_and_no_error(tmp_path, form):
    files = {
        "package.json": '{"name": "left-pad"}',
        "empty.json": "",
        "nothing.json": "{}",
        "settings.json": '{"general": {"language": "en"}, "theme": "dark"}',
        "player.json": '{"general": {"volume": 3}}',
        "commented.json": '{"general": {"volume": 3} // loud\n}',
        "data.json": json.dumps([1] * 500_000),
        "record.JSON": RECORD,
        "spoilt.json": RECORD[:-5],
        "course/imsmanifest.xml": manifest(ieee()),
    }
    records = found_records(zipped(files) if form == "zip" else write_files(tmp_path, files), max_xml_mb=1)
    assert [(record.name, codes(record.findings)) for record in records] == [
        ("course/imsmanifest.xml", []),
        ("record.JSON", []),
        ("spoilt.json", ["unreadable"]),
    ]


@pytest.mark.parametrize("language", ["es", "nl"])
@pytest.mark.parametrize("value", ["[}", '{"a" 1}', "[1 2]", "{a}", "{},}", "[1,]}", "{}} 1", '"a', r'"\q"}'])
def test_the_cause_of_a_syntax_error_is_translated(value, language):
    [finding] = found_records('{"general": ' + value)[0].findings
    assert finding.message.values["cause"] not in translate(finding.message, language)
