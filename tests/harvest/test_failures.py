"""Harvesting from a repository that changes, misbehaves or breaks off."""

import re
import subprocess
import sys
import threading

import pytest

from tests.harvest.repositories import DUBLIN_CORE, LOM, Answer, Stored, lom, oai_error, reply, titles
from tests.support import run_cli
from vdexserver.harvest.folder import OWN_FOLDER, file_name

ALL = {f"oai:test:{number}": f"Title {number}" for number in range(8)}
LATER = "2026-02-01T11:00:00Z"


@pytest.fixture
def run(repository, tmp_path):
    return lambda *options: run_cli("harvest", repository.url, "--output", tmp_path, *options)


def page(token, records=""):
    return reply(f"<ListRecords>{records}<resumptionToken>{token}</resumptionToken></ListRecords>")


def test_a_record_is_written_byte_for_byte_with_the_namespaces_around_it(run, repository, tmp_path):
    metadata = (
        "<l:lom a='1'>\r\n <!-- é --><l:general><l:string><![CDATA[<&>]]></l:string></l:general></l:lom>"
    )
    repository.records = {"oai:a&b": Stored(metadata)}
    repository.declarations = f' xmlns:l="{LOM}"'
    run()
    assert titles(tmp_path) == {"oai:a&b": "<&>"}
    assert metadata.encode() in (tmp_path / file_name("oai:a&b")).read_bytes()


def test_names_are_safe_and_differ_on_any_file_system(run, repository, tmp_path):
    odd = [
        "A",
        "a",
        "a/b",
        "a:b",
        "../../x",
        "/etc/x",
        "CON",
        "..",
        ".x",
        "-x",
        "é",
        "e\u0301",
        "x" * 900,
        "x" * 901,
    ]
    repository.records = {identifier: Stored(lom("T")) for identifier in odd}
    run()
    assert titles(tmp_path).keys() == set(odd)
    for path in tmp_path.glob("*.xml"):
        assert path.stem.replace("-", "").isalnum() and path.name[0].isalnum()
        assert path.name.isascii() and path.name.islower() and len(path.name) < 100


@pytest.mark.parametrize(
    ("granularity", "since"), [("YYYY-MM-DD", "2026-02-01"), ("hh", "2026-02-01T10:00:00Z")]
)
def test_a_later_run_asks_for_changes_by_the_repositorys_clock(granularity, since, run, repository, tmp_path):
    repository.granularity = granularity
    run()
    repository.records["oai:test:1"] = Stored(None, LATER)
    repository.records["oai:test:2"] = Stored(lom("Changed"), LATER)
    repository.requests.clear()
    assert "new: 0, changed: 1, deleted: 1." in run().stdout
    assert repository.requests[1:] == [{"verb": "ListRecords", "metadataPrefix": "czp_2006", "from": since}]
    assert titles(tmp_path) == {key: title for key, title in ALL.items() if key != "oai:test:1"} | {
        "oai:test:2": "Changed"
    }


def test_no_change_is_no_fault(run):
    run()
    result = run()
    assert (result.exit_code, len(result.stderr.splitlines())) == (0, 1)
    assert "8 (prefix czp_2006); new: 0, changed: 0, deleted: 0." in result.stdout


def test_an_oai_error_counts_whatever_its_status(run, repository):
    run()
    repository.faults[0] = [Answer(oai_error("noRecordsMatch").body, status=422)]
    assert run().exit_code == 0


@pytest.mark.parametrize("deletions", ["persistent", "no"])
def test_files_of_others_and_edited_files_are_never_lost(deletions, run, repository, tmp_path):
    repository.deletions = deletions
    run()
    paths = [tmp_path / file_name(f"oai:test:{number}") for number in range(4)]
    (tmp_path / "copy.xml").write_bytes(paths[3].read_bytes())
    (tmp_path / file_name("oai:test:never")).write_text("<mine/>")
    for path in paths[:3]:
        path.write_bytes(path.read_bytes().replace(b"Title", b"Edited"))
    before = {path.read_bytes() for path in tmp_path.glob("*.xml")}
    repository.records["oai:test:1"] = Stored(lom("Changed"), LATER)
    for gone in ("oai:test:0", "oai:test:3", "oai:test:never"):
        repository.records[gone] = Stored(None, LATER)
        if deletions == "no":
            del repository.records[gone]
    assert "changed: 1, deleted: 1." in run().stdout
    assert before <= {path.read_bytes() for path in tmp_path.glob("*.*") if path.is_file()}
    assert b"Changed" in paths[1].read_bytes() and b"Edited" in paths[2].read_bytes()
    assert not paths[3].exists()


def test_the_files_of_another_repository_are_not_removed(run, repository, tmp_path):
    run()
    (tmp_path / OWN_FOLDER / "bookmark").unlink()
    repository.records, repository.deletions = {"oai:other:1": Stored(lom("Other"))}, "no"
    for _ in range(2):
        assert run_cli("harvest", f"{repository.url}2", "--output", tmp_path).exit_code == 0
    assert titles(tmp_path) == ALL | {"oai:other:1": "Other"}


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        (Answer(status=500), "answered 500"),
        (Answer(status=404), "answered 404"),
        (Answer(status=503, headers={"Retry-After": 7200}), "asks to wait 120 minutes"),
        (Answer(b"<OAI-PMH>", headers={"Content-Length": 99}), "connection was cut"),
        (Answer(b"<p>Down for<br>maintenance"), "is not XML.*Down for maintenance"),
        (Answer(b""), "is not XML"),
        (Answer(b"<html><body/></html>"), "no OAI-PMH reply"),
        (Answer(page("x").body[:-9]), "is not XML"),
        (
            Answer(b'<!DOCTYPE a [<!ENTITY b "c">]><OAI-PMH><ListRecords>&b;</ListRecords></OAI-PMH>'),
            "entity",
        ),
        (page("x" * 1_100_000), "over 1 MB. Raise max_xml_mb"),
        (oai_error("badArgument"), "badArgument"),
        (oai_error("badResumptionToken"), "badResumptionToken"),
        (page("at=6&amp;from="), "repeats the token"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failure_is_named_and_the_next_run_goes_on(fault, cause, run, repository, tmp_path, monkeypatch):
    monkeypatch.setenv("VDEXSERVER_MAX_XML_MB", "1")
    repository.faults[6] = [fault] * 10
    result = run()
    assert result.exit_code == 2
    assert re.search(f"Error: .*{cause}.*Run the command again", result.stderr)
    assert titles(tmp_path) == dict(list(ALL.items())[:6])
    repository.faults.clear()
    repository.requests.clear()
    assert "new: 2, changed: 0" in run().stdout
    assert repository.asked("ListRecords") == [{"verb": "ListRecords", "resumptionToken": "at=6&from="}]
    assert titles(tmp_path) == ALL


@pytest.mark.parametrize(
    "fault",
    [Answer(status=500), Answer(status=503, headers={"Retry-After": 0}), oai_error("badResumptionToken")],
)
def test_a_passing_failure_does_not_end_the_run(fault, run, repository, tmp_path):
    repository.faults[3] = [fault]
    assert run().exit_code == 0
    assert titles(tmp_path) == ALL


@pytest.mark.parametrize("refusal", [[oai_error("badResumptionToken")], [Answer(status=500)] * 3])
def test_a_token_that_has_expired_begins_the_list_anew(refusal, run, repository, tmp_path):
    repository.faults[3] = [Answer(status=404), *refusal]
    assert run().exit_code == 2
    assert "new: 5, changed: 0" in run().stdout
    assert titles(tmp_path) == ALL


def test_ever_new_tokens_without_new_records_end_the_run(run, repository):
    repository.faults[3] = [page(f"at=3&amp;turn={number}") for number in range(600)]
    assert "500 tokens in a row" in run().stderr


def test_what_changes_while_a_harvest_is_broken_off_is_not_missed(run, repository, tmp_path):
    repository.faults[3] = [Answer(status=404)]
    run()
    del repository.records["oai:test:0"]  # so the token's position now lies past record 3
    repository.records["oai:test:1"] = Stored(lom("Changed"), LATER)
    repository.now = "2026-03-01T00:00:00Z"
    run()
    assert titles(tmp_path).keys() == repository.records.keys()
    run()
    assert titles(tmp_path)["oai:test:1"] == "Changed"


def test_a_list_that_ends_early_is_completed(run, repository, tmp_path):
    repository.faults[6] = [oai_error("noRecordsMatch")]
    assert "ended after 6 of the 8 records" in run().stderr
    assert titles(tmp_path) == ALL


def test_after_a_kill_the_next_run_goes_on(run, repository, tmp_path):
    asked, killed = threading.Event(), threading.Event()

    def hang():
        asked.set()
        killed.wait()
        return Answer()

    repository.faults[6] = [hang]
    command = [sys.executable, "-m", "vdexserver", "harvest", repository.url, "--output", tmp_path]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        try:
            assert asked.wait(90)
            assert "Another harvest is writing" in run().stderr
        finally:
            process.kill()
            killed.set()
    assert "new: 2, changed: 0" in run().stdout
    assert titles(tmp_path) == ALL


def test_one_faulty_record_does_not_cost_its_page(run, repository, tmp_path):
    repository.records["oai:test:0"] = Stored(lom("a\x0bb&#x1F;c&#9;"))
    repository.records["oai:test:1"] = Stored("<undeclared:lom/>")
    repository.records[""] = Stored(lom("Nameless"))
    result = run()
    assert "control characters" in result.stderr and "no OAI identifier" in result.stderr
    (tmp_path / file_name("oai:test:1")).unlink()
    assert titles(tmp_path)["oai:test:0"] == "a\ufffdb\ufffdc\t"
    assert "new: 8" in result.stdout


@pytest.mark.parametrize(
    ("declared", "encoding"), [("ISO-8859-1", "latin-1"), ("UTF-16", "utf-16"), ("UTF-8", "cp1252")]
)
def test_a_reply_in_another_encoding_is_written_as_utf8(declared, encoding, run, repository, tmp_path):
    record = (
        f"<record><header><identifier>a</identifier></header><metadata>{lom('Ñandú')}</metadata></record>"
    )
    text = page("", record).body.decode().replace("UTF-8", declared)
    repository.faults[0] = [Answer(text.encode(encoding))]
    run()
    assert titles(tmp_path) == {"a": "Ñandú"}


@pytest.mark.parametrize(
    ("offered", "chosen"),
    [([("lom_like", "urn:x"), ("nl", LOM)], "nl"), ([("diploma", "urn:x"), ("oai_lom", "urn:y")], "oai_lom")],
)
def test_the_prefix_is_found_by_its_namespace_or_else_its_name(offered, chosen, run, repository):
    repository.formats = [DUBLIN_CORE, *offered]
    assert f"(prefix {chosen})" in run().stdout


def test_a_repository_without_lom_names_what_it_has(run, repository):
    repository.formats = [DUBLIN_CORE]
    assert "offers 'oai_dc'. None looks like LOM; name one with --prefix." in run().stderr


def test_an_address_from_a_browser_gives_its_prefix_and_set(repository, tmp_path):
    run_cli(
        "harvest", f"{repository.url}?key=k&verb=ListRecords&metadataPrefix=p&set=s", "--output", tmp_path
    )
    assert repository.requests[1] == {"key": "k", "verb": "ListRecords", "metadataPrefix": "p", "set": "s"}


@pytest.mark.parametrize("options", [("--set", "other"), ("--prefix", "other")])
def test_a_folder_holds_one_harvest(options, run, tmp_path):
    run()
    result = run(*options)
    assert result.exit_code == 2 and "holds the harvest of" in result.stderr
    assert titles(tmp_path) == ALL


def test_a_damaged_bookmark_costs_only_time(run, tmp_path):
    run()
    (tmp_path / OWN_FOLDER / "bookmark").write_text('{"url"')
    assert "8 (prefix czp_2006); new: 0, changed: 0" in run().stdout


@pytest.mark.parametrize("form", ["{host}", "ftp://{host}", "http://a:b@{host}", "http://{host}/a b"])
def test_an_unusable_address_is_refused(form, repository, tmp_path):
    url = form.format(host=repository.url.removeprefix("http://"))
    assert "http or https URL" in run_cli("harvest", url, "--output", tmp_path / "new").stderr
    assert not repository.requests and not (tmp_path / "new").exists()
