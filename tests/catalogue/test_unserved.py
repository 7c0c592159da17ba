"""Files in a data folder that give no vocabulary."""

import gzip
import json

import pytest

from tests.catalogue.samples import PREFIXES, mapping_table, scheme
from tests.support import app_for, catalogue_of, run_cli, term, vdex, write_files
from vdexserver.config.locales import translate

TREES = vdex(term("1", "Oak"))
SKOS = "http://www.w3.org/2004/02/skos/core#"
RDF = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'

UNSERVED = {
    "plan.xlsx": (b"PK\x03\x04", "vdexserver convert"),
    "plan.csv": ("id,caption\n1,Oak\n", "vdexserver convert"),
    "plan.ods": (b"PK\x03\x04", "Save it as .xlsx"),
    "trees.xml.gz": (gzip.compress(TREES.encode()), "Unpack"),
    "packed.ttl": (gzip.compress(b""), "Unpack"),
    "trees.zip": (b"PK\x03\x04", "Unpack"),
    "trees.rdf": (TREES, "extension .xml"),
    "ours.jsonl": ('{"identifier": "1", "terms": []}', ".records.jsonl"),
    "photo.jpg": (b"\xff\xd8\xff", "neither VDEX"),
    "package.json": ('{"name": "skos-tools"}', "neither VDEX"),
    "cut.json": ('{"name": ', "neither VDEX"),
    "record.json": (json.dumps({"@context": ["urn:x:context", {"skos": SKOS}], "prefLabel": "A"}), "context"),
    "lesson.jsonld": ('{"@context": "urn:x:context", "about": {"prefLabel": "Clay"}}', "context"),
    "basis/niveaus.json": ('{"levels": 3}', "SLO"),
    "feed.rdf": (RDF + "<cut", "no SKOS concept"),
    "prefixes.ttl": (PREFIXES, "no SKOS concept"),
}


@pytest.mark.parametrize("name", UNSERVED)
def test_a_file_is_named_with_its_remedy_and_is_no_problem(tmp_path, name):
    content, remedy = UNSERVED[name]
    catalogue = catalogue_of(tmp_path, {name: content})
    (finding,) = catalogue.unserved
    assert (finding.file, remedy in finding.message) == (name, True)
    assert (catalogue.problems, catalogue.vocabularies) == ([], {})


def test_the_server_stays_healthy_whatever_their_size(tmp_path):
    files = {name: content for name, (content, _) in UNSERVED.items()} | {"dump.json": "1" * 2**21}
    client = app_for(write_files(tmp_path, files), bundled=False, max_file_mb=1).test_client()
    assert client.get("/health").json["status"] == "ok"
    assert "trees.xml.gz" in client.get("/", headers={"Accept": "text/html"}).text


def test_notes_and_scraps_are_not_named(tmp_path):
    names = ("README", "LICENSE.txt", "notes.md", "SOURCES.tsv", "config.toml", "a.xml.1.bak", "a.xml~")
    assert catalogue_of(tmp_path, dict.fromkeys(names, "text"), cache_dir=tmp_path / "cache").unserved == []
    assert catalogue_of(tmp_path, {"a.xml": TREES}, cache_dir=tmp_path / "cache").unserved == []
    assert catalogue_of(tmp_path, {}).unserved == []


def test_a_link_with_another_extension_does_not_hide_its_file(tmp_path):
    (tmp_path / "latest").symlink_to(write_files(tmp_path, {"trees.xml": TREES}) / "trees.xml")
    assert list(catalogue_of(tmp_path, {}).vocabularies) == ["trees"]


def test_a_compressed_file_that_is_called_xml_is_a_problem_with_that_cause(tmp_path):
    (problem,) = catalogue_of(tmp_path, {"trees.xml": gzip.compress(TREES.encode())}).problems
    assert "Unpack" in problem.message
    assert "Descomprím" in translate(problem.message, "es")


def test_list_names_them_beside_its_json(tmp_path):
    write_files(tmp_path, {"trees.xml": TREES, "drafts/plan.xlsx": ""})
    result = run_cli("list", "--data", tmp_path, "--no-bundled", "--format", "json")
    assert (result.exit_code, json.loads(result.stdout)["total"]) == (0, 1)
    assert result.stderr.startswith("drafts/plan.xlsx: info: Tables are not served. Run `vdexserver convert`")


def test_lint_reads_every_served_format_and_names_the_rest(tmp_path):
    files = {
        "garden.ttl": scheme("soils", "Clay")
        + "<https://ex.org/soils/c1> skos:broader <https://ex.org/soils/c1> .",
        "m.csv": mapping_table("tuin", ("1", "u1", "Klei"), ("2", "", "")),
        "plan.xlsx": "",
    }
    result = run_cli("lint", write_files(tmp_path, files), "--format", "json")
    found = {(item["file"].rpartition("/")[2], item["code"]) for item in json.loads(result.stdout)["items"]}
    assert found == {("garden.ttl", "cycle"), ("m.csv", "missing-identifier"), ("plan.xlsx", "not-served")}


def test_a_file_that_is_named_itself_must_be_a_vocabulary(tmp_path):
    result = run_cli("lint", write_files(tmp_path, {"plan.csv": "id,caption\n1,Oak\n"}) / "plan.csv")
    assert (result.exit_code, "vdexserver convert" in result.stdout) == (1, True)
