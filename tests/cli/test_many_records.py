"""`--jobs`, `--severity` and `check --format summary`."""

import json
import shutil

import pytest

from tests.lom.samples import harvest, ieee, value
from tests.support import run_cli, write_files
from vdexserver.lom import report_faults
from vdexserver.lom.records import inputs

pytestmark = pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")

MANIFEST = "<manifest><metadata><location>meta/record.xml</location></metadata></manifest>"


def record(status, *more):
    return ieee("<lifeCycle>", value("status", status), "</lifeCycle>", *more)


def folder_of(path, records):
    return write_files(path, {f"{number:03}.xml": content for number, content in enumerate(records)})


@pytest.fixture(params=["folder", "zip", "large file"])
def records(request, tmp_path, monkeypatch):
    """Valid, mendable and broken records: loose, in a package, and in a zip."""
    loose = [record(status) for status in ("Final", "final", "gone", "Draft")] * 5
    if request.param == "large file":
        monkeypatch.setattr(inputs, "_SMALL_FILE", 100)
        return write_files(tmp_path, {"in.xml": harvest(*enumerate([*loose, "<lom>"]))}) / "in.xml"
    folder = folder_of(tmp_path / "in", [*loose, "<lom>", MANIFEST, harvest(*enumerate(loose))])
    write_files(folder, {"meta/record.xml": record("Revised")})
    write_files(folder / "unit", {"imsmanifest.xml": MANIFEST, "meta/record.xml": record("Draft")})
    shutil.make_archive(folder / "packed", "zip", folder / "unit")
    return folder if request.param == "folder" else shutil.make_archive(tmp_path / "in", "zip", folder)


@pytest.mark.parametrize("form", ["text", "summary", "json", "csv"])
def test_check_gives_the_same_for_any_number_of_processes(records, form):
    one, three = (run_cli("check", records, "--format", form, "--jobs", jobs) for jobs in "13")
    assert "Final" in one.stdout
    assert (three.exit_code, three.stdout, three.stderr) == (1, one.stdout, one.stderr)


@pytest.mark.parametrize("command", [["repair"], ["transform", "--to", "imsmd"]], ids=["repair", "transform"])
def test_the_same_is_written_by_any_number_of_processes(records, command, tmp_path):
    outcomes = []
    for jobs in "13":
        place = tmp_path / "written"
        place.mkdir()
        result = run_cli(*command, records, "--output", place / "new", "--jobs", jobs)
        files = {path: path.read_bytes() for path in place.rglob("*") if path.is_file()}
        outcomes.append((result.exit_code, result.stdout, result.stderr, files))
        shutil.rmtree(place)
    assert files
    assert outcomes[0] == outcomes[1]


def test_a_record_that_a_loose_file_points_to_is_read_once(tmp_path):
    folder = write_files(tmp_path, {"a.xml": MANIFEST, "meta/record.xml": record("final")})
    assert "Records: 1, valid: 1" in run_cli("check", folder, "--jobs", "2").stdout


def test_the_other_xml_of_an_exported_site_is_content(tmp_path):
    files = {"index.html": "<p>", "config.xml": "<settings/>", "imslrm.xml": record("final")}
    assert run_cli("check", write_files(tmp_path, files)).exit_code == 0
    assert run_cli("check", write_files(tmp_path, {"imslrm.xml": "<settings/>"})).exit_code == 1


def test_a_summary_tells_each_fault_once_with_the_commonest_error_first(tmp_path):
    costs = f"<rights>{value('cost', 'gratis')}</rights>"
    statuses = ["gone", "Final", "Final", "Final", "final"]
    folder = folder_of(tmp_path, [record("Final", costs), *map(record, statuses)])
    lines = run_cli("check", folder, "--format", "summary", "--severity", "error").stdout.splitlines()
    assert lines[:3] == [
        "5  error [unknown-value] (2.2)",
        "   4: In 2.2 status, 'Final' must be written 'final'. (repairable)",
        f"      For example: {folder / '000.xml'}:3",
    ]
    assert lines[3].startswith("   1: 'LOMv1.0' has no value 'gone'")
    assert lines[6] == "1  error [unknown-value] (6.1)"
    assert lines[-2] == "Records that `repair` would make valid: 3 of 5."
    assert "valid: 4;" in run_cli("repair", folder, "--output", f"{folder} mended").stderr


def test_a_summary_counts_records_and_not_findings(tmp_path):
    twice = ieee("<educational>", value("context", "x"), "\n", value("context", "x"), "</educational>")
    result = run_cli("check", folder_of(tmp_path, [twice, "\n" + twice]), "--format", "summary")
    assert result.stdout.startswith("2  error [unknown-value] (5.6)\n")
    assert result.stdout.count("'x'") == 1


def test_a_summary_stays_short_and_finds_a_common_value_among_many_rare_ones(tmp_path, monkeypatch):
    monkeypatch.setattr(report_faults, "_MOST_VALUES", 30)
    statuses = [f"rare{number}" for number in range(100)] + ["common"] * 5
    result = run_cli("check", folder_of(tmp_path, map(record, statuses)), "--format", "summary")
    lines = result.stdout.splitlines()
    assert lines[0] == "105  error [unknown-value] (2.2)"
    assert "5+: 'LOMv1.0' has no value 'common'" in lines[1]
    assert "Rarer values: 16+." in lines[21]


def test_severity_shortens_the_list_and_leaves_the_totals(tmp_path):
    folder = folder_of(tmp_path, [record("Final"), ieee()])
    whole, errors = (
        json.loads(run_cli("check", folder, "--format", "json", "--severity", level).stdout)
        for level in ("info", "error")
    )
    assert [[finding["severity"] for finding in each["findings"]] for each in errors["records"]] == [
        ["error"],
        [],
    ]
    assert errors["summary"] == whole["summary"]
    assert whole["summary"]["warnings"]
    assert "missing-element" not in run_cli("check", folder, "--severity", "error").stdout
