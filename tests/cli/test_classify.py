import re

import pytest

from tests.lom.samples import ieee, located, lom_es, manifest, text, without
from tests.support import run_cli, term, vdex, write_files

RECORD = without(lom_es(), "classification")


@pytest.fixture
def record(tmp_path):
    return write_files(tmp_path, {"record.xml": RECORD}) / "record.xml"


def test_it_writes_a_copy_and_says_what_it_added(record, tmp_path):
    once, twice = tmp_path / "once.xml", tmp_path / "twice.xml"
    first = run_cli("classify", record, "--term", "etb-lre:441", "competencia:1", "--output", once)
    assert (first.exit_code, first.stdout.count("Added"), record.read_text()) == (0, 2, RECORD)
    assert "<id>441</id>" in once.read_text()
    second = run_cli("classify", once, "--term", "competencia:1", "--term", "etb-lre:441", "--output", twice)
    assert (second.exit_code, second.stdout.count("already has")) == (0, 2)
    assert twice.read_bytes() == once.read_bytes()


def test_an_id_may_hold_colons(tmp_path):
    write_files(tmp_path, {"data/uris.xml": vdex(term("https://example.org/a:b", "A")), "r.xml": "<lom/>"})
    choice = ("--term", "uris:https://example.org/a:b")
    run_cli(
        "classify", tmp_path / "r.xml", *choice, "--data", tmp_path / "data", "--output", tmp_path / "o.xml"
    )
    assert "<id>https://example.org/a:b</id>" in (tmp_path / "o.xml").read_text()


def test_an_unpacked_package_is_copied_whole(tmp_path):
    files = {"imsmanifest.xml": manifest(located("m/r.xml")), "m/r.xml": RECORD, "index.html": "<p>"}
    course, copy = write_files(tmp_path / "course", files), tmp_path / "copy"
    assert run_cli("classify", course, "--term", "etb-lre:441", "--output", copy).exit_code == 0
    assert [name for name in files if (copy / name).read_text() != files[name]] == ["m/r.xml"]
    assert (course / "m/r.xml").read_text() == RECORD


def test_the_input_is_never_written_over(record):
    result = run_cli("classify", record, "--term", "etb-lre:441", "--output", record)
    assert (result.exit_code, record.read_text()) == (2, RECORD)


@pytest.mark.parametrize(
    ("choice", "said"),
    [("441", "VOCABULARY:ID"), ("etb:441", "Did you mean 'etb-lre'"), ("lom-status:draft", "no taxonomy")],
)
def test_after_a_refusal_there_is_no_output(record, tmp_path, choice, said):
    result = run_cli("classify", record, "--term", choice, "--output", tmp_path / "copy.xml")
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [record])
    assert said in result.stderr


def test_a_package_without_a_record_gets_one_and_is_told_what_it_lacks(tmp_path):
    course = write_files(tmp_path / "course", {"imsmanifest.xml": manifest(), "a.html": "<title>La ética"})
    result = run_cli("classify", course, "--term", "etb-lre:441", "--output", tmp_path / "copy")
    assert result.exit_code == 0
    assert "<id>441</id>" in (tmp_path / "copy/imslrm.xml").read_text()
    assert "not yet valid in LOM-ES" in result.stderr
    assert re.findall(r"--set ([\d.]+)=", result.stderr) == ["1.4", "1.8", "5.2", "6.2", "6.4.1"]


def test_it_says_for_which_purposes_terms_are_lacking(tmp_path):
    result = run_cli(
        "classify", "--new", "--profile", "lom-es", "--set", "1.8=2", "--output", tmp_path / "a.xml"
    )
    assert re.findall(r"--term .*'(.*)'", result.stderr) == ["discipline", "educational level"]


def test_a_record_by_itself_needs_no_term(tmp_path):
    values = ["1.2=a=b", "1.3=nl", "5.5=learner", "5.5=teacher", "5.7=8-12", "6.1=no", "6.2=cc-by-40"]
    options = ["--new", "--profile", "nl-lom", "--output", tmp_path / "new.xml"]
    result = run_cli("classify", *options, *(f"--set={value}" for value in values))
    assert "is valid in NL-LOM" in result.stderr
    assert run_cli("check", tmp_path / "new.xml").exit_code == 0
    assert ">a=b<" in (tmp_path / "new.xml").read_text()


@pytest.mark.parametrize(
    ("options", "printed"),
    [
        ([], "Química [c] > Disoluciones [s]"),
        (["--via", "m"], "Música [m] > Disoluciones [s]"),
        (["--via", "w:m", "--term", "w:c"], "Música [m] > Disoluciones [s]"),
    ],
)
def test_the_path_fits_the_text_unless_another_is_asked_for(tmp_path, options, printed):
    solutions = term("s", "Disoluciones")
    tree = vdex(term("m", "Música", solutions), term("c", "Química", solutions), language="es")
    record = ieee(f"<general>{text('title', 'Disoluciones en el laboratorio de química')}</general>")
    write_files(tmp_path, {"data/w.xml": tree, "r.xml": record})
    places = ("--data", tmp_path / "data", "--output", tmp_path / "o.xml")
    assert printed in run_cli("classify", tmp_path / "r.xml", "--term", "w:s", *options, *places).stdout


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--new", "--term", "etb-lre:441"], "either PATH, or --new"),
        ([], "'--term' or '--set'"),
        (["--set", "1.2"], "ELEMENT=VALUE"),
        (["--set", "6.1=gratis"], "'yes' or 'no'"),
        (["--term", "etb-lre:441", "--via", "790"], "a path through '790'"),
    ],
)
def test_a_wrong_option_leaves_no_output(record, tmp_path, options, said):
    result = run_cli("classify", record, *options, "--output", tmp_path / "copy.xml")
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [record])
    assert said in result.stderr
