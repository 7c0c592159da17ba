"""POST /api/v1/transform."""

import io
import json

import pytest

from tests.lom.samples import harvest, lom_es, zipped
from tests.support import app_for

URL = "/api/v1/transform"


def test_each_record_comes_with_its_place_identifier_and_findings(bundled_client):
    reply = harvest(("oai:x:1", lom_es()), ("oai:x:2", None))
    [record] = bundled_client.post(f"{URL}?to=imsmd", data=reply).json["records"]
    assert (record["file"], record["line"], record["identifier"]) == ("upload", 2, "oai:x:1")
    assert record["content"].startswith("<?xml")
    assert [finding["element"] for finding in record["findings"]] == ["5.12", "6.4"]


def test_a_tool_reads_and_writes_a_record_as_json(bundled_client):
    record = json.loads(bundled_client.post(f"{URL}?to=json", data=lom_es()).json["records"][0]["content"])
    record["general"]["title"] = [{"language": "en", "string": "Frogs & toads"}]
    [written] = bundled_client.post(f"{URL}?to=ieee", json=record).json["records"]
    assert '<string language="en">Frogs &amp; toads</string>' in written["content"]


def test_a_file_that_fails_is_listed_without_content(bundled_client):
    content = io.BytesIO(zipped({"a.xml": "<lom>", "b.xml": lom_es()}))
    records = bundled_client.post(f"{URL}?to=json", data={"file": (content, "p.zip")}).json["records"]
    assert [(record["file"], bool(record["content"])) for record in records] == [
        ("p.zip/a.xml", False),
        ("p.zip/b.xml", True),
    ]


def test_a_page_of_deleted_records_is_no_error(bundled_client):
    response = bundled_client.post(f"{URL}?to=json", data=harvest(("oai:x:1", None)))
    assert (response.status_code, response.json["records"][0]["content"]) == (200, None)


@pytest.mark.parametrize(
    ("query", "body", "detail"),
    [("", "<lom/>", "to is missing"), ("?to=dc", "<lom/>", "oai_dc"), ("?to=json", "<lom>", "ends inside")],
)
def test_a_wrong_call_is_refused(bundled_client, query, body, detail):
    response = bundled_client.post(URL + query, data=body)
    assert (response.status_code, detail in response.json["detail"]) == (400, True)


def test_the_answer_is_held_to_the_limit_on_findings():
    response = app_for(max_report_findings=1).test_client().post(f"{URL}?to=imsmd", data=lom_es())
    assert (response.status_code, "max_report_findings" in response.json["detail"]) == (413, True)
