"""The check page, as a plain form."""

import io
import zipfile

from tests.lom.repair.outdated import OUTDATED, TABLE
from tests.lom.samples import harvest, ieee, value, zipped
from tests.support import app_for, write_files
from tests.web.pages.reading import HTML, parse, text, texts
from tests.web.pages.samples import RECORD

ORIGINAL = RECORD.encode("latin-1")


def submit(client, pasted="", file=(b"", ""), ui="en", **fields):
    data = {"file": [pasted, (io.BytesIO(file[0]), file[1])], **fields}
    return client.post(f"/check?ui={ui}", data=data, headers=HTML, content_type="multipart/form-data")


def flagged(page):
    lines = page.xpath("//*[b][ul]")
    return [(text(line.find("b")), text(line.find("code")), *texts(line, "fix")) for line in lines]


def test_findings_stand_beside_their_lines(bundled_client):
    page = parse(submit(bundled_client, RECORD))
    assert flagged(page) == [("7", "<value>Atomic</value>", "Repair: atomic")]
    assert page.find(".//textarea").text == "\n" + RECORD


def test_the_profile_can_be_chosen(bundled_client):
    page = parse(submit(bundled_client, RECORD, profile="lom-es"))
    assert "LOM-ES v1.0" in texts(page, "verdict")[0]
    assert "missing-element" in texts(page, "listing")[0]


def test_the_repaired_copy_keeps_the_declared_encoding(bundled_client):
    for sent in ({"pasted": RECORD}, {"file": (ORIGINAL, "año; 1.xml")}):
        response = submit(bundled_client, repair="1", **sent)
        assert response.data == ORIGINAL.replace(b"Atomic", b"atomic")
    assert (
        response.headers["Content-Disposition"] == "attachment; filename*=UTF-8''a%C3%B1o%3B%201-repaired.xml"
    )


def test_each_file_of_a_zip_has_its_own_lines(bundled_client):
    package = zipped({"a/one.xml": ORIGINAL, "two.xml": "<lom>\n<general>"}), "all.zip"
    one, two = parse(submit(bundled_client, file=package)).find_class("listing")
    assert text(one).startswith("all.zip/a/one.xml")
    assert "<value>Atomic</value>" in text(one)
    assert "unreadable" in text(two)
    with zipfile.ZipFile(io.BytesIO(submit(bundled_client, file=package, repair="1").data)) as repaired:
        assert b">atomic<" in repaired.read("a/one.xml")


def test_a_file_without_a_record_is_no_pass(bundled_client):
    assert "No LOM record" in texts(parse(submit(bundled_client, "<html/>")), "verdict")[0]
    assert "Paste XML, or choose a file." in text(parse(submit(bundled_client), 400))


def test_a_long_report_is_cut_and_says_so(bundled_client):
    record = RECORD.partition("\n")[2]
    page = parse(submit(bundled_client, f"<all>{record * 600}</all>"))
    assert len(flagged(page)) == 500
    assert "Findings not shown: 100." in text(page)


def test_the_apis_limits_hold():
    client = app_for(max_xml_mb=1).test_client()
    response = submit(client, file=(ORIGINAL + b" " * 1024 * 1024, "large.xml"))
    assert "max_xml_mb" in text(parse(response, 413))
    response.request.input_stream.close()


def status(token):
    return ieee(f"<lifeCycle>{value('status', token)}</lifeCycle>")


MANY = harvest(
    ("oai:x:1", status("Final")),
    ("&lt;b>2&lt;/b>", status("done")),
    ("oai:x:3", ieee("<rights><cost><value>no</value></cost></rights>")),
)


def test_many_records_get_a_picture_of_their_faults(bundled_client):
    page = parse(submit(bundled_client, MANY))
    by_code, by_element = page.xpath("//table/tbody")
    assert [[text(cell) for cell in row.xpath("th|td//b|td[2]")] for row in by_code] == [
        ["Unknown value unknown-value", "2", "2"],
        ["Missing element missing-element", "1", "1"],
    ]
    assert [text(row.find("th")) for row in by_element] == ["2.2 status", "6.1 cost"]
    assert [(bar.get("class"), bar.get("width")) for bar in by_code.iter("rect")] == [
        ("error", "100.0%"),
        ("warning", "50.0%"),
    ]
    assert "· <b>2</b>" in texts(page, "listing")[0]
    assert not parse(submit(bundled_client, status("Final"))).find_class("faults")


def test_the_csv_and_the_findings_speak_the_interfaces_language(bundled_client):
    assert "debe escribirse" in texts(parse(submit(bundled_client, MANY, ui="es")), "listing")[0]
    assert "beschadigd" in text(parse(submit(bundled_client, file=(b"PK\x03\x04", "a.zip"), ui="nl"), 400))
    response = submit(bundled_client, file=(MANY.encode(), "reply.xml"), ui="es", csv="1")
    assert response.headers["Content-Disposition"].endswith("reply-report.csv")
    assert response.text.splitlines()[1].endswith('debe escribirse \'final\'.","final","oai:x:1"')


def test_a_file_of_a_package_in_an_export_has_its_lines(bundled_client):
    export = zipped({"set/course.zip": zipped({"lom.xml": ORIGINAL})}), "export.zip"
    page = parse(submit(bundled_client, file=export))
    assert flagged(page) == [("7", "<value>Atomic</value>", "Repair: atomic")]


def test_migrating_has_a_button_of_its_own(tmp_path):
    client = app_for(write_files(tmp_path, {"table.csv": TABLE})).test_client()
    assert parse(submit(client, OUTDATED)).xpath("//button[@name='repair']/@value") == ["migrate"]
    assert b"<id>new-1</id>" in submit(client, OUTDATED, repair="migrate").data
    assert submit(client, OUTDATED, repair="1").text == OUTDATED
