"""POST /check and /repair."""

import base64
import io

import pytest

from tests.lom.repair.outdated import OUTDATED, TABLE
from tests.lom.samples import classification, harvest, ieee, path, value, zipped
from tests.support import app_for, write_files

RECORD = ieee("<lifeCycle>", value("status", "Final"), "</lifeCycle>")


@pytest.mark.parametrize("content_type", ["application/xml", "application/x-www-form-urlencoded", None])
def test_the_body_is_checked_whatever_its_type(bundled_client, content_type):
    report = bundled_client.post("/api/v1/check", data=RECORD, content_type=content_type).json
    [record] = report["records"]
    [finding] = record.pop("findings")
    assert record == {
        "file": "upload",
        "line": 1,
        "identifier": None,
        "profile": "ieee",
        "binding": "ieee",
        "valid": False,
    }
    assert finding | {"message": ""} == {
        "severity": "error",
        "code": "unknown-value",
        "message": "",
        "file": "upload",
        "line": 3,
        "element": "2.2",
        "fix": "final",
    }
    assert report["summary"] == {
        "records": 1,
        "valid": 0,
        "errors": 1,
        "warnings": 0,
        "infos": 0,
        "fixable": 1,
        "codes": {"unknown-value": 1},
    }


def test_a_form_gives_the_file_its_name_and_the_profile(bundled_client):
    form = {"file": (io.BytesIO(zipped({"a.xml": RECORD})), "course.zip"), "profile": "nl-lom"}
    [record] = bundled_client.post("/api/v1/check", data=form).json["records"]
    assert (record["file"], record["profile"]) == ("course.zip/a.xml", "nl-lom")


def test_the_servers_own_urls_are_sources(bundled_client):
    record = ieee(classification("competency", path("https://voc.example/vocabularies/competencia", "1")))
    report = bundled_client.post("/api/v1/check", data=record, base_url="https://voc.example").json
    assert report["summary"]["warnings"] == 0


@pytest.mark.parametrize("route", ["check", "repair"])
@pytest.mark.parametrize(
    ("body", "query", "words"),
    [
        ("", "", "No record was sent"),
        ("<html/>", "", "no LOM record"),
        ("<lom>\n<a></lom>", "", "Line 2"),
        (b"PK\x03\x04", "", "damaged"),
        (zipped({"a.xml": "<a/>"}), "", "upload/a.xml"),
        (RECORD, "?profile=lomes", "no profile"),
    ],
    ids=range(6),
)
def test_an_upload_without_a_record_is_refused(bundled_client, route, body, query, words):
    answer = bundled_client.post(f"/api/v1/{route}{query}", data=body)
    assert (answer.status_code, answer.json["code"]) == (400, "bad-request")
    assert words in answer.json["detail"]


def test_each_limit_is_named():
    client = app_for(max_upload_mb=2, max_xml_mb=1).test_client()
    chunked = {
        "headers": {"Transfer-Encoding": "chunked"},
        "environ_overrides": {"wsgi.input_terminated": True},
    }
    too_much = b"PK\x03\x04" + bytes(2_300_000)
    for options, limit in (
        ({"data": RECORD + " " * 1_100_000}, "max_xml_mb"),
        ({"data": zipped({"a.xml": " " * 1_100_000})}, "max_xml_mb"),
        ({"data": too_much}, "max_upload_mb"),
        ({"data": too_much, **chunked}, "max_upload_mb"),
        ({"data": too_much, "content_type": "multipart/form-data; boundary=x"}, "max_upload_mb"),
    ):
        answer = client.post("/api/v1/repair", **options)
        assert (answer.status_code, answer.json["code"]) == (413, "too-large")
        assert limit in answer.json["detail"]


def test_repair_gives_the_text_the_bytes_the_fixes_and_what_is_left(bundled_client):
    record = f'<?xml version="1.0" encoding="ISO-8859-1"?><!-- año -->{RECORD}'
    answer = bundled_client.post("/api/v1/repair", data=record.encode("latin-1")).json
    assert answer["xml"] == record.replace("Final", "final")
    assert base64.b64decode(answer["base64"]) == answer["xml"].encode("latin-1")
    assert [each["fix"] for each in answer["fixes"]] == ["final"]
    assert answer["report"]["records"][0]["valid"]


@pytest.mark.parametrize(
    ("query", "words"),
    [("", "must be"), ("?lang=es", "debe"), ("?lang=nl-BE", "moet"), ("?lang=fr", "must be")],
)
def test_messages_follow_lang_and_not_the_header(bundled_client, query, words):
    report = bundled_client.post(f"/api/v1/check{query}", data=RECORD, headers={"Accept-Language": "es"}).json
    assert words in report["records"][0]["findings"][0]["message"]


@pytest.mark.parametrize(
    ("body", "query", "start"),
    [("<lom>\n<a></lom>", "", "Línea 2: "), (RECORD, "&profile=x", "No existe el perfil")],
)
def test_a_refusal_follows_lang_too(bundled_client, body, query, start):
    assert bundled_client.post(f"/api/v1/check?lang=es{query}", data=body).json["detail"].startswith(start)


@pytest.mark.parametrize("route", ["check", "repair"])
def test_a_page_of_deleted_records_is_not_refused(bundled_client, route):
    assert bundled_client.post(f"/api/v1/{route}", data=harvest(("oai:x:1", None))).status_code == 200


def test_repair_migrates_on_request(tmp_path):
    client = app_for(write_files(tmp_path, {"table.csv": TABLE})).test_client()
    assert client.post("/api/v1/repair", data=OUTDATED).json["xml"] == OUTDATED
    answer = client.post("/api/v1/repair?migrate=true", data=OUTDATED).json
    assert [(fix["code"], fix["fix"]) for fix in answer["fixes"]] == [("superseded", "new-1")]
    assert client.post("/api/v1/repair?migrate=perhaps", data=OUTDATED).status_code == 400
