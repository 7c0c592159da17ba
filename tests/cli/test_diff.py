import json

import pytest

from tests.support import run_cli, term, vdex, write_files

OLD = "id,parent,en,es\n1,,Maths,Mates\n2,1,Sets,Conjuntos\n"


@pytest.fixture
def diff(tmp_path):
    def run(new, *options, name="new.csv"):
        write_files(tmp_path, {"old.csv": OLD} | (new if isinstance(new, dict) else {name: new}))
        return run_cli("diff", tmp_path / "old.csv", tmp_path / name, *options)

    return run


def test_a_table_equals_the_folder_of_language_files_that_says_the_same(diff):
    files = {
        "new/maths_en.xml": vdex(term("1", "Maths", term("2", "Sets"))),
        "new/maths_es.xml": vdex(term("1", "Mates", term("2", "Conjuntos")), language="es"),
    }
    result = diff(files, name="new")
    assert (result.exit_code, result.stdout) == (0, "")


def test_text_has_one_line_a_change_and_marks_what_breaks_records(diff):
    result = diff("id,parent,en,es\n1,,Mathe\u202ematics,Mates\n")
    removed, renamed = result.stdout.splitlines()
    assert result.exit_code == 1
    assert removed.startswith("removed  2 (Sets): under 1. BREAKING")
    assert "BREAKING" not in renamed
    assert "\u202e" not in renamed


def test_json_has_changes_and_a_summary(diff):
    answer = json.loads(diff(OLD.replace("2,1,", "2,,"), "--format", "json").stdout)
    (change,) = answer["changes"]
    assert [change[key] for key in ("kind", "id", "old", "new", "breaking")] == [
        "moved",
        "2",
        ["1"],
        [],
        True,
    ]
    assert answer["summary"] == {
        "removed": 0,
        "moved": 1,
        "renamed": 0,
        "added": 0,
        "changed": 0,
        "breaking": 1,
    }


@pytest.mark.parametrize("new", ["", OLD + "3,9,Orphan,\n"])
def test_a_version_that_cannot_be_read_is_not_a_difference(diff, new):
    result = diff(new)
    assert (result.exit_code, result.stdout) == (2, "")


def test_two_editions_of_a_lomloe_file_are_compared(tmp_path):
    for folder, saber in (("old", "Fracciones."), ("new", "Decimales.")):
        blocks = {"A. Números": [{"nombre": "S1", "subtitulo_nivel_1": saber}]}
        subject = {"denominacion": "Matemáticas", "saberes_basicos": {"bloques": blocks}}
        write_files(tmp_path / folder, {"lomloe-ES.json": json.dumps({"ESO": {"1º ESO": {"MAT": subject}}})})
    result = run_cli("diff", tmp_path / "old/lomloe-ES.json", tmp_path / "new/lomloe-ES.json")
    assert "'Fracciones.' -> 'Decimales.'" in result.stdout
