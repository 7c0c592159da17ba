import json

import pytest

from tests.search.samples import SCHOOL, SKOS
from tests.support import run_cli, write_files

RECORD = '<lom xmlns="http://ltsc.ieee.org/xsd/LOM"><general>{}</general></lom>'


@pytest.fixture
def run(tmp_path):
    retired = (
        SKOS + '<http://x.example/a> a skos:Concept ; skos:prefLabel "Retórica"@es ; owl:deprecated true .'
    )
    data = write_files(tmp_path / "data", {"school.xml": SCHOOL, "old.ttl": retired})
    return lambda *arguments: run_cli(*arguments, "--data", data, "--no-bundled")


def test_search_says_which_words_a_hit_lacks(run):
    assert run("search", "latin 2 bach").stdout.splitlines()[0].endswith("Bachillerato > Latín II")
    assert run("search", "algebra", "1789").stdout.splitlines()[0].endswith("> Álgebra  (without: 1789)")
    assert "Retórica" in run("search", "retorica").stdout
    assert json.loads(run("search", "retorica", "--format", "json").stdout)["items"][0]["retired"] is True


def test_propose_for_a_text(run):
    assert (
        run("propose", "El", "folklore").stdout
        == "school  f.k  Formación Profesional > Folklore  (from: folklore)\n"
    )
    assert json.loads(run("propose", "El folklore", "--format", "json").stdout)["items"][0]["id"] == "f.k"
    nothing = run("propose", "qwxz")
    assert (nothing.exit_code, nothing.stdout) == (0, "")
    assert "No term fits" in nothing.stderr


def test_propose_for_a_record(run, tmp_path):
    texts = "<title><string>Folklore</string></title><keyword><string>álgebra</string></keyword>"
    write_files(tmp_path, {"full.xml": RECORD.format(texts), "empty.xml": RECORD.format("")})
    proposed = run("propose", "--record", tmp_path / "full.xml").stdout
    assert {line.split()[1] for line in proposed.splitlines()} == {"f.k", "s2.m0"}
    assert "has no title" in run("propose", "--record", tmp_path / "empty.xml").stderr
    assert [run("propose", *more).exit_code for more in ((), ("x", "--record", tmp_path))] == [2, 2]
