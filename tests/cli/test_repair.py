"""`vdexserver repair`."""

import os
import zipfile
from xml.sax.saxutils import escape

import pytest

from tests.lom.repair.outdated import OUTDATED, TABLE
from tests.lom.samples import harvest, ieee, located, manifest, value, zipped
from tests.support import run_cli, write_files

BAD = ieee("<lifeCycle>", value("status", "Final"), "</lifeCycle>")
GOOD = BAD.replace("Final", "final")


def test_a_file_is_copied_mended_and_each_change_is_listed(tmp_path):
    source = write_files(tmp_path, {"a.xml": BAD}) / "a.xml"
    result = run_cli("repair", source, "--output", tmp_path / "b.xml")
    assert (result.exit_code, source.read_text(), (tmp_path / "b.xml").read_text()) == (0, BAD, GOOD)
    assert result.stdout.startswith(f"{source}:3: ")


def test_errors_that_are_left_give_status_one(tmp_path):
    source = write_files(tmp_path, {"a.xml": BAD.replace("Final", "done")}) / "a.xml"
    assert run_cli("repair", source, "--output", tmp_path / "b.xml").exit_code == 1


@pytest.mark.parametrize(
    "output", ["in/a.xml", "in/../in/a.xml", "soft.xml", "hard.xml", "in", "absent/a.xml"]
)
def test_the_input_is_never_written_over(tmp_path, output):
    source = write_files(tmp_path, {"in/a.xml": BAD}) / "in/a.xml"
    (tmp_path / "soft.xml").symlink_to(source)
    (tmp_path / "hard.xml").hardlink_to(source)
    assert run_cli("repair", source, "--output", tmp_path / output).exit_code == 2
    assert source.read_text() == BAD


@pytest.mark.parametrize("content", ["<lom>", "<other/>", manifest(located("lom.xml"))], ids=range(3))
def test_a_file_without_a_record_leaves_no_output(tmp_path, content):
    write_files(tmp_path, {"a.xml": content, "lom.xml": BAD})
    assert run_cli("repair", tmp_path / "a.xml", "--output", tmp_path / "b.xml").exit_code == 2
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a.xml", "lom.xml"]


def test_a_folder_is_copied_whole(tmp_path):
    files = {"a.xml": BAD, "broken.xml": "<lom>", "sub/p.zip": zipped({"b.xml": BAD}), "notes.txt": "x"}
    source, target = write_files(tmp_path / "in", files), tmp_path / "out"
    (source / "link.xml").symlink_to(source / "a.xml")
    assert run_cli("repair", source, "--output", source / "out").exit_code == 2
    result = run_cli("repair", source, "--output", target)
    assert (result.exit_code, "broken.xml" in result.stderr) == (1, True)
    assert [(target / name).read_text() for name in ("a.xml", "link.xml", "broken.xml", "notes.txt")] == [
        GOOD,
        GOOD,
        "<lom>",
        "x",
    ]
    assert ((source / "a.xml").read_text(), result.stdout.count("Wrote")) == (BAD, 3)
    with zipfile.ZipFile(target / "sub/p.zip") as archive:
        assert archive.read("b.xml").decode() == GOOD
    assert run_cli("repair", source, "--output", target).exit_code == 2


def test_a_file_that_cannot_be_copied_or_mended_does_not_stop_a_folder(tmp_path):
    # Both members are said to start at the same place, so the zip can be read but not copied.
    twins = zipped({"a.xml": BAD, "b.txt": ""})
    offset = twins.rindex(b"PK\x01\x02") + 42
    twins = twins[:offset] + bytes(4) + twins[offset + 4 :]
    source = write_files(tmp_path / "in", {"good.xml": GOOD, "twins.zip": twins, "z.xml": BAD})
    os.mkfifo(source / "pipe")
    os.utime(source / "good.xml", (1, 1))
    result = run_cli("repair", source, "--output", tmp_path / "out")
    assert (result.exit_code, result.stderr.count("[not-repaired]")) == (1, 2)
    assert (tmp_path / "out/z.xml").read_text() == GOOD
    assert (tmp_path / "out/twins.zip").read_bytes() == twins
    assert (tmp_path / "out/good.xml").stat().st_mtime == 1


@pytest.mark.parametrize(
    ("content", "remedy"),
    [
        (manifest(f"<metadata>{BAD}</metadata>", located("lom.xml")), "Repair the folder"),
        (f"<reply><recordData>{escape(BAD)}</recordData></reply>", "recordPacking=xml"),
    ],
    ids=["located", "escaped"],
)
def test_a_record_out_of_reach_is_named(tmp_path, content, remedy):
    write_files(tmp_path, {"a.xml": content, "lom.xml": BAD})
    assert remedy in run_cli("repair", tmp_path / "a.xml", "--output", tmp_path / "b.xml").stderr


@pytest.mark.parametrize(
    ("name", "content", "status"),
    [
        ("a.xml", harvest(("oai:x:1", None)), 0),
        ("a.json", '{"lifeCycle": {"status": {"source": "LOMv1.0", "value": "Final"}}}', 1),
    ],
    ids=["deleted", "json"],
)
def test_what_holds_no_xml_record_is_copied_and_named(tmp_path, name, content, status):
    result = run_cli(
        "repair", write_files(tmp_path, {name: content}) / name, "--output", tmp_path / f"new-{name}"
    )
    assert (result.exit_code, (tmp_path / f"new-{name}").read_text()) == (status, content)
    assert ": info: " in result.stderr


def test_terms_migrate_only_on_request_and_those_that_stay_are_named(tmp_path):
    write_files(tmp_path, {"data/table.csv": TABLE, "in/a.xml": OUTDATED})
    call = ("repair", tmp_path / "in", "--data", tmp_path / "data", "--output")
    plain = run_cli(*call, tmp_path / "plain")
    assert (plain.stdout, (tmp_path / "plain/a.xml").read_text()) == ("", OUTDATED)
    assert "`repair --migrate` replaces: 1." in plain.stderr
    result = run_cli(*call, tmp_path / "out", "--migrate")
    assert (result.exit_code, "Wrote 'new-1'" in result.stdout) == (0, True)
    assert "<id>new-1</id>" in (tmp_path / "out/a.xml").read_text()
    assert "'new-2' ('Two')" in result.stderr
