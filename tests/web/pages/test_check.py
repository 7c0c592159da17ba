"""The check page, as a plain form."""

import io
import zipfile

from tests.support import app_for
from tests.web.pages.reading import HTML, parse, text, texts
from tests.web.pages.samples import RECORD

ORIGINAL = RECORD.encode("latin-1")


def submit(client, pasted="", file=(b"", ""), **fields):
    data = {"file": [pasted, (io.BytesIO(file[0]), file[1])], **fields}
    return client.post("/check", data=data, headers=HTML, content_type="multipart/form-data")


def flagged(page):
    lines = page.xpath("//*[b][ul]")
    return [(text(line.find("b")), text(line.find("code")), *texts(line, "fix")) for line in lines]


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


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
