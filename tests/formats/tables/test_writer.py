import csv

from tests.formats.tables.reading import read
from tests.support import app_for, run_cli, term, vdex, vocabulary_of, write_files
from vdexserver.formats.tables.writer import write_csv
from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import Document, Label, StatedMapping, TermEntry

CONTENT = vdex(
    term("1", {"es": "Uno", "va": "U"}, term("-1", {"es": "=SUM(A1)"})),
    language="es",
    orderSignificant="true",
)


def rows(content):
    return list(csv.reader(content.decode("utf-8-sig").splitlines()))


def test_cells_that_a_spreadsheet_would_run_are_guarded():
    assert rows(write_csv(vocabulary_of(CONTENT))) == [
        ["id", "parent", "caption_es", "caption_va"],
        ["1", "", "Uno", "U"],
        ["'-1", "1", "'=SUM(A1)", ""],
    ]


def test_in_one_language_a_missing_caption_falls_back_in_its_own_column():
    header, first, second = rows(write_csv(vocabulary_of(CONTENT), "va"))
    assert (header[2:], first[2:], second[2:]) == (["caption_va", "caption_es"], ["U", ""], ["", "'=SUM(A1)"])


def test_what_an_owner_says_of_a_term_comes_back():
    facts = {
        "uri": "https://example.org/soil",
        "notations": ("079", "a|b; c"),
        "hidden_labels": (Label("dirt", "en"), Label("tiera", "es")),
        "mappings": (
            StatedMapping("exact", None, "https://example.com/a>b|c"),
            StatedMapping("broad", "https://example.com/list", "7", "discipline"),
            StatedMapping("replaced-by", None, "2", "idea"),
        ),
        "retired": True,
    }
    entries = [TermEntry("1", {"en": "Soil"}, **facts), TermEntry("2", {"en": "Earth"})]
    again = read(write_csv(build_vocabulary("test", [Document("test", entries)])))
    assert {name: getattr(again.terms["1"], name) for name in facts} == facts
    assert not again.findings


def test_a_vocabulary_without_captions_opens_again():
    assert list(read(write_csv(vocabulary_of(vdex(term("1"), term("2"))))).terms) == ["1", "2"]


def test_the_server_gives_what_convert_writes(tmp_path):
    write_files(tmp_path, {"numbers.xml": CONTENT})
    run_cli("convert", tmp_path / "numbers.xml", "--to", "csv", "--output", tmp_path / "numbers.csv")
    client = app_for(tmp_path, bundled=False).test_client()
    asked = client.get("/vocabularies/numbers?format=csv")
    negotiated = client.get("/vocabularies/numbers", headers={"Accept": "text/csv"})
    assert asked.data == negotiated.data == (tmp_path / "numbers.csv").read_bytes()
    assert asked.mimetype == "text/csv"
