"""Reading collections, counting their records, and following their files."""

import json

import pytest

from tests.catalogue.samples import FRAMEWORK, HOME, mapping_table
from tests.holdings.samples import FILES, NATURE, RECORDS, SOURCE, counts, line
from tests.support import catalogue_of, codes, run_cli, term, vdex, write_files
from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.config.settings import load_settings

NAME = "ours.records.jsonl"


@pytest.fixture
def load(tmp_path):
    return lambda records, **others: catalogue_of(tmp_path, {"nature.xml": NATURE, NAME: records} | others)


def test_a_record_counts_once_under_a_term_however_many_paths_lead_there(load):
    assert counts(load(RECORDS)) == {
        "nature": (1, 4),
        "weather": (0, 3),
        "water": (0, 2),
        "rain": (2, 2),
        "wind": (1, 1),
        "rivers": (1, 1),
    }


def test_terms_are_found_by_every_spelling_that_resolve_takes(load):
    records = line("a", " wind ", source="nature.xml") + line("b", "", source=f"{SOURCE}#wind")
    records += line("c", "wind", "wind", source="http://example.org/nature/")
    catalogue = load(records)
    assert (counts(catalogue)["wind"], catalogue.holdings.findings()) == ((3, 3), [])


def test_a_database_may_write_numbers_and_nulls(load):
    numbered = vdex(term("15", "Rain"), identifier="https://example.org/numbered")
    records = line(12, 15, source="numbered", title=None, location=None, shelf=[1])
    catalogue = load(records, **{"numbered.xml": numbered})
    assert counts(catalogue, "numbered") == {"15": (1, 1)}
    assert (catalogue.holdings.resource(0), catalogue.holdings.findings()) == (("12", None, None), [])


def test_bad_lines_and_unknown_terms_are_findings_and_the_rest_is_served(load):
    lines = [
        "not json\n",
        "[1]\n",
        '{"terms": []}\n',
        '{"identifier": "a", "terms": "rain"}\n',
        json.dumps({"identifier": "b", "title": {"en": "x"}, "terms": [7, {"source": SOURCE, "id": "rain"}]})
        + "\n",
        line("c", "rainn", "wind"),
        line("d", "rainn"),
        line("e", "1", "2", source="Dewey"),
        '{"identifier": "cut',
    ]
    catalogue = load("".join(lines))
    findings = catalogue.findings(catalogue.vocabulary("nature"))
    assert sorted((finding.line, finding.code) for finding in findings) == [
        *((number, "bad-line") for number in range(1, 6)),
        (5, "bad-value"),
        (6, "unknown-term"),
        (8, "unknown-source"),
        (9, "bad-line"),
    ]
    messages = {finding.code: finding.message for finding in findings}
    assert messages["unknown-term"].endswith("Did you mean 'rain'? Records that cite it: 2.")
    assert messages["unknown-source"].endswith("Records that cite it: 1.")
    assert (counts(catalogue)["nature"], catalogue.problems) == ((0, 2), [])


def test_a_fault_on_every_line_is_cut_short(load):
    findings = load(RECORDS + "?\n" * 250).holdings.findings()
    assert (len(findings), findings[-1].message) == (101, "Further findings of this kind: 150.")


@pytest.mark.parametrize(
    ("encoding", "line_end", "doubts"),
    [
        ("utf-8-sig", "\r\n", []),
        ("utf-16", "\r\n\r\n", []),
        ("utf-8", "\r", []),
        ("cp1252", "\n", ["encoding"]),
    ],
)
def test_the_way_of_saving_makes_no_difference(load, encoding, line_end, doubts):
    records = line("1", "rain", title="Lluvia ácida") + line("2", "wind", title="Ciclón")
    holdings = load(records.replace("\n", line_end).encode(encoding)).holdings
    assert [holdings.resource(number).title for number in (0, 1)] == ["Lluvia ácida", "Ciclón"]
    assert codes(holdings.findings()) == doubts


def test_lines_with_one_identifier_are_one_record(load):
    catalogue = load(line("1", "rain") + line("1", "wind") + line("2", "wind"))
    assert (counts(catalogue)["weather"], counts(catalogue)["wind"]) == ((0, 2), (2, 2))
    assert codes(catalogue.holdings.findings()) == ["duplicate-record"]


def test_a_record_in_two_collections_counts_once_but_a_namesake_elsewhere_counts(load):
    others = RECORDS + line("5", "wind"), line("1", "rain", location="https://other.example/1")
    catalogue = load(RECORDS, **{"copy.records.jsonl": others[0], "theirs.records.jsonl": others[1]})
    assert counts(catalogue)["nature"] == (1, 6)
    assert catalogue.holdings.resource(9).location == "https://other.example/1"


def test_a_superseded_term_counts_for_its_one_successor_too(tmp_path):
    rows = [("sums", "maths", "Maths"), ("world", "history", "History"), ("world", "earth", "Earth")]
    files = {
        "old.xml": vdex(term("sums", "Sums"), term("world", "World"), identifier=HOME + "old"),
        "table.csv": mapping_table("old", *rows),
        NAME: line("1", "sums", "world", source=HOME + "old"),
    }
    catalogue = catalogue_of(tmp_path, files)
    (new,) = catalogue.sources.find(FRAMEWORK).vocabularies
    assert counts(catalogue, "old") == {"sums": (1, 1), "world": (1, 1)}
    assert counts(catalogue, new.id) == {"maths": (1, 1)}


def test_a_collection_is_reloaded_and_its_last_good_version_outlives_a_bad_one(tmp_path):
    folder = write_files(tmp_path / "data", {"nature.xml": NATURE})
    settings = load_settings(data_dirs=[folder], bundled=False)
    live, late = LiveCatalogue(settings, shared=tmp_path), LiveCatalogue(settings, shared=tmp_path)

    def change(files):
        write_files(folder, files)
        live.refresh()
        return counts(live.current)

    assert change({NAME: line("1", "hail", "rain")})["weather"] == (0, 1)
    assert change({"nature.xml": NATURE.replace("wind", "hail")})["hail"] == (1, 1)
    assert change({NAME: "<html>"})["hail"] == (1, 1)
    late.refresh()
    assert counts(late.current) == counts(live.current)
    assert live.current.problems[0].message.endswith("The last good version is still served.")
    (folder / NAME).unlink()
    live.refresh()
    assert (live.current.holdings.usage(live.current.vocabulary("nature")), live.current.problems) == (
        None,
        [],
    )


def test_lint_holds_a_collection_against_the_served_vocabularies(tmp_path):
    data = write_files(tmp_path / "data", FILES)
    write_files(tmp_path, {NAME: RECORDS + line("9", "snow")})
    result = run_cli("lint", tmp_path / NAME, "--data", data, "--format", "json")
    assert [(item["code"], item["line"]) for item in json.loads(result.stdout)["items"]] == [
        ("unknown-term", 5)
    ]
    assert result.exit_code == 0
    write_files(tmp_path, {NAME: RECORDS + "{"})
    assert run_cli("lint", tmp_path / NAME, "--data", data).exit_code == 1


def test_a_server_on_another_port_reuses_the_counts_and_knows_loopback_sources(tmp_path):
    records = line("1", "rain", source="http://127.0.0.1:8000/vocabularies/nature")
    folder, cache = write_files(tmp_path / "data", {"nature.xml": NATURE, NAME: records}), tmp_path / "cache"
    kept = []
    for port in (8001, 8002):
        live = LiveCatalogue(load_settings(data_dirs=[folder], bundled=False, cache_dir=cache, port=port))
        assert counts(live.current)["rain"] == (1, 1)
        kept.append(set(cache.glob("*.cached")))
    assert kept[0] == kept[1]
