import pytest

from tests.lom.samples import located, lom_es, manifest, without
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
