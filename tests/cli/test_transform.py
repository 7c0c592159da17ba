"""`vdexserver transform`."""

import json

import pytest

from tests.lom.samples import harvest, ieee, located, lom_es, manifest
from tests.support import run_cli, write_files


def transform(source, target, form="json"):
    return run_cli("transform", source, "--to", form, "--output", target)


def tree(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_one_record_gives_one_document_and_its_findings(tmp_path):
    write_files(tmp_path, {"in.xml": lom_es(), "out.xml": "old"})
    result = transform(tmp_path / "in.xml", tmp_path / "out.xml", "imsmd")
    assert result.exit_code == 0
    assert "warning: imsmd has no place for this 5.12 cognitiveProcess" in result.stdout
    assert "<catalogentry>" in (tmp_path / "out.xml").read_text()


def test_one_record_goes_into_a_folder_if_the_output_is_one(tmp_path):
    write_files(tmp_path, {"in.xml": lom_es()})
    (tmp_path / "empty").mkdir()
    for target in (f"{tmp_path}/new/", f"{tmp_path}/empty"):
        assert transform(tmp_path / "in.xml", target).exit_code == 0
        record = json.loads((tmp_path / target / "urn_example_1.json").read_text())
        assert record["general"]["language"] == ["es"]


def test_several_records_give_a_folder_of_safe_and_unique_names(tmp_path):
    identifiers = ["oai:x:1", "OAI/X/1", "../../up", "NUL", "-Ñu", "日本", "a" * 300, "oai:x:1.2"]
    write_files(tmp_path, {"in.xml": harvest(*((identifier, ieee()) for identifier in identifiers))})
    assert transform(tmp_path / "in.xml", tmp_path / "out").exit_code == 0
    names = ["oai_x_1", "oai_x_1.2", "up", "nul_record", "nu", "in", "a" * 100, "oai_x_1_2"]
    assert {path.name for path in (tmp_path / "out").iterdir()} == {f"{name}.json" for name in names}


def test_a_long_run_shows_its_progress(tmp_path):
    write_files(tmp_path, {"in.xml": harvest(*((number, ieee()) for number in range(1001)))})
    assert "Transformed 1000 records" in transform(tmp_path / "in.xml", tmp_path / "out").stderr


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("p/a.xml", "p/a.xml"),
        ("p/a.xml", "link.xml"),
        ("p", "p/out"),
        ("p/imsmanifest.xml", "p/a.xml"),
        ("p/a.xml", "p"),
        ("two.xml", "p/a.xml"),
        ("two.xml", "absent/out"),
    ],
)
def test_nothing_is_written_over_the_input_or_over_other_files(tmp_path, source, target):
    files = {"p/a.xml": ieee(), "p/imsmanifest.xml": manifest(located("a.xml"))}
    write_files(tmp_path, files | {"two.xml": harvest(("1", ieee()), ("2", ieee()))})
    (tmp_path / "link.xml").symlink_to(tmp_path / "p/a.xml")
    before = tree(tmp_path)
    assert transform(tmp_path / source, tmp_path / target).exit_code == 2
    assert tree(tmp_path) == before


@pytest.mark.parametrize(("content", "status"), [("<lom>", 2), (harvest(("oai:x:1", None)), 0)])
def test_without_a_record_there_is_no_output(tmp_path, content, status):
    before = tree(write_files(tmp_path, {"in.xml": content}))
    assert transform(tmp_path / "in.xml", tmp_path / "out").exit_code == status
    assert tree(tmp_path) == before


def test_a_bad_file_does_not_stop_a_folder_nor_turn_it_into_a_file(tmp_path):
    write_files(tmp_path, {"in/a.xml": "<lom>", "in/b.xml": ieee()})
    result = transform(tmp_path / "in", tmp_path / "out")
    assert (result.exit_code, "a.xml:1: error" in result.stdout) == (1, True)
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["b.json"]


def test_a_failure_midway_leaves_nothing(tmp_path, monkeypatch):
    before = tree(write_files(tmp_path, {"in.xml": harvest(("1", ieee()), ("2", ieee()))}))

    def fill_the_disk(path, content):
        path.write_text("half")
        if path.stem == "2":
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(type(tmp_path), "write_bytes", fill_the_disk)
    result = transform(tmp_path / "in.xml", tmp_path / "out")
    assert (result.exit_code, "No space left" in result.stderr) == (2, True)
    assert tree(tmp_path) == before


@pytest.mark.parametrize("form", ["oai_dc", "schemaorg"])
def test_a_uri_on_this_server_is_written_only_once_base_url_is_set(tmp_path, monkeypatch, form):
    source = write_files(tmp_path, {"in.xml": lom_es()}) / "in.xml"
    assert "Set base_url" in transform(source, tmp_path / "a", form).stdout
    assert "/vocabularies/" not in (tmp_path / "a").read_text()
    monkeypatch.setenv("VDEXSERVER_BASE_URL", "https://terms.example.org/")
    assert "Set base_url" not in transform(source, tmp_path / "b", form).stdout
    assert "https://terms.example.org/vocabularies/" in (tmp_path / "b").read_text()
