"""Collections in the API and on the pages."""

import pytest

from tests.holdings.samples import FILES, NATURE, line
from tests.support import app_for, run_cli, term, vdex, write_files
from tests.web.pages.reading import follow, link, read, text, texts

API, PAGES = "/api/v1/vocabularies/nature", "/vocabularies/nature"


def client_for(folder, files):
    return app_for(write_files(folder, files), bundled=False).test_client()


@pytest.fixture
def client(tmp_path):
    return client_for(tmp_path, FILES | {"uncited.xml": vdex(term("1", "Rain"))})


def test_terms_refs_and_hits_have_counts_only_where_a_collection_cites_the_vocabulary(client):
    weather = client.get(f"{API}/terms/weather").json
    assert (weather["records"], weather["broader"][0]["records"]) == (
        {"own": 0, "total": 3},
        {"own": 1, "total": 4},
    )
    assert client.get(f"{API}/terms/dance").json["records"] == {"own": 0, "total": 0}
    hits = client.get("/api/v1/search?q=rain").json["items"]
    assert {hit["vocabulary"]: hit.get("records") for hit in hits} == {
        "nature": {"own": 2, "total": 2},
        "uncited": None,
    }


def test_the_records_of_a_term_come_first_and_then_those_below_it(client):
    first = client.get(f"{API}/records?id=nature&limit=2").json
    assert first["items"] == [
        {"identifier": "4", "title": None, "location": None},
        {"identifier": "1", "title": "Acid rain", "location": "https://example.org/1"},
    ]
    assert [item["identifier"] for item in client.get(first["next"]).json["items"]] == ["2", "3"]
    assert client.get(f"{API}/records").json["total"] == 4
    assert client.get(f"{API}/records?id=snow").json["code"] == "unknown-term"
    assert client.get("/api/v1/vocabularies/uncited/records?id=1").json["items"] == []


def test_health_tells_collections_apart_and_names_an_unreadable_one(tmp_path, client):
    before = client.get("/health").json
    after = client_for(tmp_path, {"ours.records.jsonl": ""}).get("/health").json
    assert (before["status"], after["status"]) == ("ok", "degraded")
    assert (after["snapshot"] != before["snapshot"], after["problems"][0]["file"]) == (
        True,
        "ours.records.jsonl",
    )


def test_a_terms_page_counts_in_the_tree_and_links_only_to_the_web(client):
    page = read(client, f"{PAGES}/terms/water")
    assert texts(page, "row") == ["Nature 4", "Weather 3", "Water 2", "Rain 2", "Rivers 1", "=Arts 0"]
    (listed,) = page.find_class("resources")
    assert list(map(text, listed)) == ["Under narrower terms:", "Acid rain", "<b>Floods</b>"]
    assert [anchor.get("href") for anchor in listed.iter("a")] == ["https://example.org/1"]


def test_a_long_list_goes_on_a_page_at_a_time(tmp_path):
    records = "".join(line(f"r{number}", "rain") for number in range(101))
    client = client_for(tmp_path, {"nature.xml": NATURE, "a.records.jsonl": records})
    everything = follow(client, link(read(client, f"{PAGES}/terms/rain"), "All resources"))
    assert texts(follow(client, link(everything, "Next")), "resources") == ["r100"]


def test_the_coverage_page_leads_to_the_branches_with_little_or_nothing(client):
    page = follow(client, link(read(client, PAGES), "Coverage"))
    assert "4 resources · terms without any: 4 of 10" in text(page.find(".//main"))
    nothing, little = page.find_class("gaps")
    assert list(map(text, nothing)) == ["=Arts 4 terms"]
    assert [text(item) for item in little][:2] == [
        "Water 3 terms · 2 resources · Nature",
        "Rain 1 term · 2 resources · Nature › Weather",
    ]
    arts = page.find_class("coverage")[0][1]
    assert [block[1].get("width") for block in arts.find("svg")] == ["66.67%", "33.33%"]
    assert {rect.get("class") for rect in arts.iter("rect")} == {"empty", "edge"}
    music = follow(client, arts.find("svg")[0])
    assert list(map(text, music.find_class("gaps")[0])) == ["Choirs 1 term"]


def test_the_coverage_pages_csv_is_that_of_usage(client, tmp_path):
    address = link(read(client, f"{PAGES}/coverage"), "All terms as CSV").get("href")
    assert (
        client.get(address).data
        == run_cli("usage", "nature", "--data", tmp_path, "--format", "csv").stdout_bytes
    )


def test_an_uncited_vocabulary_shows_no_counts_and_says_how_to_get_them(client):
    page = read(client, "/vocabularies/uncited/coverage")
    assert (texts(page, "row"), "Coverage" in texts(page, "tabs")[0]) == (["Rain"], False)
    assert "vdexserver collect" in texts(page, "notice")[0]
