import subprocess
import sys

import pytest

from tests.support import app_for, relationship, run_cli, term, vdex, write_files

TABLE = "Código;Padre;Nombre (es);Nombre (en)\n1;;Matemáticas;Maths\n1.10;1;Álgebra;Algebra\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write_files(tmp_path, {"plan.csv": TABLE})


def convert(*paths, to="vdex", output="out.xml"):
    return run_cli("convert", *paths, "--to", to, "--output", output)


def test_a_spreadsheet_is_served_from_one_file_a_language(folder):
    assert convert("plan.csv", output="vocabularies/").exit_code == 0
    assert sorted(path.name for path in (folder / "vocabularies").iterdir()) == ["plan_en.xml", "plan_es.xml"]
    client = app_for(folder / "vocabularies", bundled=False).test_client()
    assert client.get("/api/v1/vocabularies/plan/terms/1.10").json["captions"] == {
        "es": "Álgebra",
        "en": "Algebra",
    }


def test_language_files_keep_the_default_language(folder):
    convert("plan.csv", output="vocabularies/")
    client = app_for(folder / "vocabularies", bundled=False).test_client()
    assert client.get("/api/v1/vocabularies/plan").json["default_language"] == "es"
    assert '"parent","caption_es"' in convert("vocabularies", to="csv", output="-").stdout


def test_the_faults_of_a_vdex_input_are_left_to_lint_past_the_first_few(folder):
    dangling = (relationship("1", "RT", f"absent{number}") for number in range(30))
    write_files(folder, {"in.xml": vdex(term("1", "One"), *dangling)})
    said = convert("in.xml").stderr
    assert said.count("[dangling-relationship]") == 5
    assert "25 more" in said


@pytest.mark.parametrize(("output", "start"), [("a.ttl", "@prefix"), ("a.rdf", "<?xml"), ("a.jsonld", "{")])
def test_skos_takes_its_syntax_from_the_extension(folder, output, start):
    result = convert("plan.csv", to="skos", output=output)
    assert (folder / output).read_text().startswith(start)
    assert "Set base_url" in result.stderr


def test_lang_gives_untagged_captions_their_language(folder):
    write_files(folder, {"bare.csv": "id,name\n1,Een\n", "bare.xml": vdex(term("1", "Een"), language=None)})
    assert "--lang" in convert("bare.csv").stderr
    for name in ("bare.csv", "bare.xml"):
        assert "caption_nl" in convert(name, "--lang", "NL", to="csv", output="-").stdout


def test_tables_of_one_language_each_are_merged(folder):
    write_files(folder, {"list_es.csv": "id,name\n1,Uno\n", "list_nl.csv": "id,name\n1,Een\n"})
    assert '"1","","Uno","Een"' in convert("list_es.csv", "list_nl.csv", to="csv", output="-").stdout


def test_errors_give_status_1_and_leave_the_output_as_it_was(folder):
    write_files(folder, {"plan.csv": TABLE + "2;9;Huérfano;Orphan\n", "out.xml": "earlier"})
    result = convert("plan.csv")
    assert result.exit_code == 1
    assert "plan.csv:4: error: Row 4: '9'" in result.stderr
    assert (folder / "out.xml").read_text() == "earlier"


def test_what_the_format_cannot_carry_is_said(folder):
    media = "<mediaDescriptor><mediaLocator>a.png</mediaLocator></mediaDescriptor>"
    write_files(
        folder, {"rich.xml": vdex(term("a", "A", media), term("b", "B"), relationship("a", "TE2", "b"))}
    )
    result = convert("rich.xml", to="csv", output="rich.csv")
    assert "CSV cannot carry the media descriptors of the terms 'a'" in result.stderr
    assert "'TE2'" in result.stderr


def test_an_input_is_never_overwritten(folder):
    (folder / "link.csv").symlink_to("plan.csv")
    for output in ("plan.csv", "link.csv", "."):
        result = convert("plan.csv", to="csv", output=output)
        assert (result.exit_code, "never overwritten" in result.stderr) == (2, True)
    assert (folder / "plan.csv").read_text() == TABLE


@pytest.mark.parametrize(
    ("paths", "output", "message"),
    [
        (["two"], "out.xml", "several vocabularies: 'a', 'b'"),
        (["two/a.xml", "plan.csv"], "out.xml", "several kinds"),
        (["plan.csv", "other.csv"], "out.xml", "one table at a time"),
        (["broken"], "out.xml", "a_es.xml:1: Not well-formed"),
        (["plan.csv"], "plan.csv/out.xml", "cannot be written"),
        (["plan.csv"], "out.xlsx", "no .xlsx file"),
    ],
)
def test_a_wrong_call_gives_status_2(folder, paths, output, message):
    one = vdex(term("1", "One"))
    files = {"two/a.xml": one, "two/b.xml": one, "broken/a_en.xml": one, "broken/a_es.xml": "<vdex>"}
    write_files(folder, files | {"other.csv": TABLE})
    result = convert(*paths, output=output)
    assert result.exit_code == 2
    assert message in result.stderr
    assert not (folder / output).exists()


def test_heavy_libraries_load_only_for_their_formats():
    code = "import sys, vdexserver.cli.convert, vdexserver.web.linked_data.exports; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"rdflib", "openpyxl"} & set(loaded)


UNTAGGED = "id,caption\n1,Uno\n"


@pytest.mark.parametrize(
    ("earlier", "first_call", "left"),
    [
        (UNTAGGED + "2,Dos\n", ["--to", "vdex", "-o", "out/"], "plan.xml"),
        (UNTAGGED + "2,Dos\n", ["--to", "vdex", "-o", "out/", "--lang", "en-GB"], "plan_en-GB.xml"),
        (UNTAGGED + "2,Dos\n", ["--to", "turtle", "-o", "out/"], "plan.ttl"),
        ("id,caption_es,caption_ca\n1,Uno,U\n2,Dos,Dos\n", ["--to", "vdex", "-o", "out/"], "plan_ca.xml"),
    ],
)
def test_an_update_names_the_earlier_file_that_keeps_a_deleted_term(folder, earlier, first_call, left):
    write_files(folder, {"plan.csv": earlier})
    run_cli("convert", "plan.csv", *first_call)
    write_files(folder, {"plan.csv": UNTAGGED})
    result = convert("plan.csv", "--lang", "es", output="out/")
    (warning,) = [line for line in result.stderr.splitlines() if "[left-over]" in line]
    assert warning.startswith(f"out/{left}: warning") and "lacks: '2'." in warning
    assert (result.exit_code, (folder / "out" / left).exists()) == (0, True)


def test_an_update_to_one_file_names_the_language_files_beside_it():
    convert("plan.csv", output="out/")
    assert convert("plan.csv", output="out/plan.xml").stderr.count("served from both files") == 2


def test_translations_exports_and_other_vocabularies_are_not_left_over(folder):
    others = {"plan_fr.xml": vdex(term("1", "Maths")), "plan_old.xml": vdex(term("9", "Nine"))}
    write_files(folder / "out", others)
    convert("plan.csv", to="turtle", output="out/")
    convert("plan.csv", output="out/")
    assert convert("plan.csv", output="out/").stderr.startswith("Wrote 2 terms")
