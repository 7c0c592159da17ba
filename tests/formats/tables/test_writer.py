import csv

from tests.support import app_for, run_cli, term, vdex, vocabulary_of, write_files
from vdexserver.formats.tables.writer import write_csv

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


def test_the_server_gives_what_convert_writes(tmp_path):
    write_files(tmp_path, {"numbers.xml": CONTENT})
    run_cli("convert", tmp_path / "numbers.xml", "--to", "csv", "--output", tmp_path / "numbers.csv")
    client = app_for(tmp_path, bundled=False).test_client()
    asked = client.get("/vocabularies/numbers?format=csv")
    negotiated = client.get("/vocabularies/numbers", headers={"Accept": "text/csv"})
    assert asked.data == negotiated.data == (tmp_path / "numbers.csv").read_bytes()
    assert asked.mimetype == "text/csv"
