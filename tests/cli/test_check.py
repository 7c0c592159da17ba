"""`vdexserver check`."""

import csv
import io
import json
import os

import pytest

from tests.lom.samples import harvest, ieee, value
from tests.support import run_cli, write_files


def record(status):
    return ieee("<lifeCycle>", value("status", status), "</lifeCycle>")


@pytest.mark.parametrize(
    ("content", "status"),
    [(record("final"), 0), (record("Final"), 1), ("<other/>", 1), ("<lom>", 2)],
    ids=range(4),
)
def test_exit_status(tmp_path, content, status):
    assert run_cli("check", write_files(tmp_path, {"a.xml": content}) / "a.xml").exit_code == status


def test_a_wrong_call_is_status_two(tmp_path):
    assert run_cli("check", tmp_path / "absent.xml").exit_code == 2
    assert run_cli("check", tmp_path, "--profile", "x").exit_code == 2


def test_a_folder_gets_findings_progress_and_a_summary_by_code(tmp_path):
    result = run_cli(
        "check", write_files(tmp_path, {"a.xml": "<lom>", "b.xml": record("Final"), "c.xml": record("final")})
    )
    assert result.exit_code == 1
    assert f"{tmp_path / 'b.xml'}:3: error: " in result.stdout
    assert "1  error  unknown-value" in result.stdout
    assert "Records: 2, valid: 1; errors: 2" in result.stdout
    assert "3 of 3 files" in result.stderr


def test_json_is_what_the_api_gives(tmp_path, bundled_client):
    result = run_cli("check", write_files(tmp_path, {"a.xml": record("Final")}), "--format", "json")
    expected = bundled_client.post("/api/v1/check", data=record("Final")).json
    assert json.loads(result.stdout.replace(str(tmp_path / "a.xml"), "upload")) == expected


def test_csv_holds_no_formula_and_a_row_for_every_record(tmp_path, monkeypatch):
    monkeypatch.chdir(write_files(tmp_path, {"=1+1.xml": record('=A1;"é"'), "good.xml": record("final")}))
    content = run_cli("check", ".", "--format", "csv").stdout_bytes
    assert content.startswith(b"\xef\xbb\xbf")
    bad, good = csv.DictReader(io.StringIO(content.decode("utf-8-sig")))
    assert (bad["file"], bad["code"], bad["element"], good["valid"]) == (
        "'=1+1.xml",
        "unknown-value",
        "2.2",
        "true",
    )
    assert '=A1;"é"' in bad["message"]


@pytest.mark.parametrize("output_format", ["text", "json", "csv"])
def test_odd_names_and_values_stay_text(tmp_path, output_format):
    write_files(tmp_path, {os.fsdecode(b"\x1b[2Ja\xf1o.xml"): record("x&#x9b;2J")})
    result = run_cli("check", tmp_path, "--format", output_format)
    assert (result.exit_code, "\x1b" in result.stdout) == (1, False)


def test_every_report_names_the_record(tmp_path):
    reply = harvest(("oai:x:1", record("Final")), ("oai:x:2", None), ("oai:x:3", record("final")))
    write_files(tmp_path, {"reply.xml": reply})
    assert ": error: oai:x:1: In 2.2 status" in run_cli("check", tmp_path).stdout
    report = json.loads(run_cli("check", tmp_path, "--format", "json").stdout)
    assert [entry["identifier"] for entry in report["records"]] == ["oai:x:1", "oai:x:3"]
    rows = csv.reader(io.StringIO(run_cli("check", tmp_path, "--format", "csv").stdout))
    assert [row[-1] for row in rows] == ["identifier", "oai:x:1", "oai:x:3"]


def test_a_page_of_deleted_records_is_no_fault(tmp_path):
    assert run_cli("check", write_files(tmp_path, {"a.xml": harvest(("oai:x:1", None))})).exit_code == 0


def test_the_command_speaks_the_language_that_is_asked_for(tmp_path):
    write_files(tmp_path, {"a.xml": record("Final")})
    result = run_cli("check", tmp_path, "--lang", "nl")
    assert result.stdout.splitlines() == [
        f"{tmp_path / 'a.xml'}:3: fout: In 2.2 status moet 'Final' worden geschreven als 'final'. "
        "[unknown-value] (2.2) (herstelbaar)",
        "",
        "1  fout  unknown-value",
        "Records: 1, geldig: 0; fouten: 1, waarschuwingen: 0; herstelbaar: 1.",
    ]
    assert result.stderr == "Gecontroleerd: 1 van 1 bestanden.\n"
    assert (
        '"error","unknown-value","2.2","En 2.2'
        in run_cli("check", tmp_path, "--lang", "es", "--format", "csv").stdout
    )
    assert "Compruebe la ruta" in run_cli("check", tmp_path / "absent", "--lang", "es").stderr
