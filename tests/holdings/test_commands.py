"""`collect` and `usage`."""

import csv
import io
import json
import os

import pytest

from tests.holdings.samples import FILES, NATURE, SOURCE
from tests.lom.samples import classification, harvest, ieee, path, text
from tests.support import run_cli, write_files


def record(title, *paths, identifier=None):
    own = f"<identifier><catalog>uri</catalog><entry>{identifier}</entry></identifier>" if identifier else ""
    words = text("title", title) + text("description", "Daña bosques") + text("keyword", "ácido")
    places = "<location>index.html</location><location>https://example.org/12</location>"
    return ieee(
        f"<general>{own}{words}</general><technical>{places}</technical>",
        classification("discipline", *paths),
    )


RAIN = path(SOURCE, "nature=Nature", "weather=Weather", "rain=Rain")


@pytest.fixture
def collect(tmp_path):
    def collect(files, *options, name="out.records.jsonl"):
        output = tmp_path / name
        result = run_cli("collect", write_files(tmp_path / "in", files), "--output", output, *options)
        return result, output.read_text() if output.exists() else None

    return collect


def identifiers(written):
    return [json.loads(line)["identifier"] for line in written.splitlines()]


def test_a_line_has_what_the_server_needs_of_a_record(collect):
    lom = record("La lluvia", RAIN, path(SOURCE, "water", "rain"), path(SOURCE, "wind", "=Breezes"))
    result, written = collect({"page.xml": harvest(("oai:x:12", lom), ("oai:x:13", None))})
    assert json.loads(written) == {
        "identifier": "oai:x:12",
        "title": "La lluvia",
        "location": "https://example.org/12",
        "language": "es",
        "text": "Daña bosques\nácido",
        "terms": [{"source": SOURCE, "id": "rain"}, {"source": SOURCE, "id": "wind"}],
    }
    assert (result.exit_code, "Records: 1, with terms: 1" in result.stderr) == (0, True)


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_copy_is_written_once_and_every_other_record_gets_an_identifier_of_its_own(collect, jobs):
    files = {
        "a.xml": record("Rain", RAIN, identifier="urn:1"),
        "b.xml": record("Rain", RAIN, identifier="urn:1"),
        "c.xml": record("Rain", path(SOURCE, "wind"), identifier="urn:1"),
        "d.xml": record("From the same template", RAIN, identifier="urn:1"),
        "e/f.xml": f"<all>{record('One', RAIN)}{record('Two', path(SOURCE, '=Rain'))}</all>",
    }
    result, written = collect(files, "--jobs", jobs)
    assert identifiers(written) == ["urn:1", "urn:1#2", "e/f.xml", "e/f.xml#2"]
    warned = [line.rpartition(" ")[2] for line in result.stderr.splitlines() if "warning" in line]
    assert warned == ["[duplicate-record]", "[duplicate-identifier]", "[no-term]"]


def test_a_file_name_from_an_old_archive_becomes_a_legible_identifier(collect):
    _, written = collect({os.fsdecode("caña.xml".encode("cp1252")): record("Rain", RAIN)})
    assert identifiers(written) == ["caña.xml"]


def test_a_broken_file_is_named_and_the_rest_is_written(collect):
    result, written = collect({"a.xml": record("Rain", RAIN), "b.xml": "<lom><general>"})
    assert (result.exit_code, "b.xml" in result.stderr, identifiers(written)) == (1, True, ["a.xml"])


def test_a_run_that_reads_nothing_leaves_the_published_collection(collect, tmp_path):
    write_files(tmp_path, {"out.records.jsonl": "as it was"})
    result, written = collect({"a.xml": "<html/>"})
    assert (result.exit_code, written) == (2, "as it was")


def test_no_other_kind_of_file_is_written_over(collect):
    result, written = collect({"a.xml": record("Rain", RAIN)}, name="in/a.xml")
    assert (result.exit_code, written) == (2, record("Rain", RAIN))


def usage(folder, files, *options):
    return run_cli("usage", "nature", "--data", write_files(folder, files), "--no-bundled", *options)


def test_usage_lists_every_term_once_in_the_order_of_the_tree(tmp_path):
    rows = list(
        csv.reader(io.StringIO(usage(tmp_path, FILES, "--format", "csv").stdout_bytes.decode("utf-8-sig")))
    )
    assert rows[:4] == [
        ["id", "caption", "path", "own", "total"],
        ["nature", "Nature", "Nature", "1", "4"],
        ["weather", "Weather", "Nature > Weather", "0", "3"],
        ["rain", "Rain", "Nature > Weather > Rain", "2", "2"],
    ]
    assert [row[0] for row in rows[4:]] == ["wind", "water", "rivers", "arts", "music", "choirs", "dance"]
    assert rows[7] == ["arts", "'=Arts", "'=Arts", "0", "0"]


def test_usage_as_text_and_as_json(tmp_path):
    assert usage(tmp_path, FILES).stdout.splitlines()[2].split() == [
        "0",
        "3",
        "weather",
        "Nature",
        ">",
        "Weather",
    ]
    item = json.loads(usage(tmp_path, FILES, "--format", "json").stdout)["items"][1]
    assert (item["own"], item["total"], [ref["id"] for ref in item["path"]]) == (0, 3, ["nature", "weather"])


def test_usage_says_so_where_no_collection_cites_the_vocabulary(tmp_path):
    assert "No collection" in usage(tmp_path, {"nature.xml": NATURE}).stderr
