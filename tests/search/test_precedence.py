"""The order of hits over several vocabularies: successors, repeats and languages."""

import json

import pytest

from tests.catalogue.samples import mapping_table
from tests.support import app_for, catalogue_of, ids, relationship, run_cli, term, vdex, write_files
from tests.web.pages.reading import follow, heading, read, text, texts

OLD, NEW, PARTS = (f"https://example.org/{name}.xml" for name in ("old", "new", "parts"))


def replaced(old, new):
    return relationship(old, "isReplacedBy", new, NEW)


FILES = {
    "a-old.xml": vdex(
        term("geschiedenis", "Geschiedenis"),
        term("rekenen", "Rekenen"),
        term("oud-6", "Rekenen groep 6"),
        term("taal", "Taal"),
        term("oud-7", "Vroege geschiedenis"),
        term("blijft", "Geschiedenis van de kunst"),
        term("oud-8", "Dans havo"),
        relationship("oud-8", "isReplacedBy", "vo-d", PARTS),
        replaced("geschiedenis", "n1"),
        replaced("rekenen", "n2"),
        replaced("oud-6", "n2"),
        replaced("taal", "n3"),
        replaced("oud-7", "n1"),
        identifier=OLD,
        language="nl",
    ),
    "b-spanish.xml": vdex(
        term("s1", "Internet"),
        term("s2", "Informática"),
        term("s3", "Historia"),
        term("s4", {"es": "Astronomía", "fr": "Astronomie"}),
        term("4.2", "Drama y teatro"),
        *(term(f"s-r{number}", f"Red {number}") for number in range(30)),
        language="es",
    ),
    "new.xml": vdex(
        term("n1", "Geschiedenis"),
        term("n2", "Rekenen, meten en wiskunde"),
        term("n3", "Nederlands"),
        term("n4", "Veilig op internet"),
        term("n5", "Informatica"),
        term("drama", "Drama"),
        term("n6", "Doel 4.2"),
        *(term(f"n-r{number}", f"Rekenen {number}") for number in range(30)),
        identifier=NEW,
        name="Nieuw",
        language="nl",
    ),
    "goals.xml": vdex(
        term("po", "Basisschool", term("po-m", "Muziek"), term("po-r", "Reflectie")),
        term("vo", "Havo", term("vo-m", "Muziek"), term("vo-r", "Reflectie"), term("vo-d", "Dans")),
        language="nl",
    ),
    "subjects.xml": vdex(term("m", "muziek"), language="nl"),
    "elsewhere.xml": vdex(term("e", "Muziek"), language="nl"),
}
FILES["c-2006.xml"] = vdex(
    term(
        "06-p", "Primaria", term("06-f", "Fracciones simples"), term("06-m", "Música"), term("06-r", "Ríos")
    ),
    *(term(f"06-r{number}", f"Roca {number}") for number in range(30)),
    language="es",
)
FILES["d-2022.xml"] = vdex(
    term("22-p", "Primaria", term("22-f", "Fracciones en repartos y recetas"), term("22-m", "Música")),
    term("22-f2", "Fracciones y decimales en la vida de cada día"),
    term("22-r", "Los ríos de España"),
    language="es",
)
TABLES = {
    "goals": {"source": PARTS, "excerpt": True},
    "subjects": {"source": PARTS, "excerpt": True},
    "d-2022": {"succeeds": ["c-2006"]},
}


@pytest.fixture(params=["one shard", "a shard each"])
def served(request, tmp_path):
    if request.param == "a shard each":
        request.getfixturevalue("a_shard_each")
    return catalogue_of(tmp_path, FILES, vocabularies=TABLES)


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    folder = write_files(tmp_path_factory.mktemp("precedence"), FILES)
    return app_for(folder, vocabularies=TABLES, bundled=False).test_client()


def found(catalogue, query, *vocabularies, **options):
    hits, total = catalogue.search(query, vocabularies, limit=100, **options)
    assert total == len(hits)
    return ids(hit.term for hit in hits)


def test_an_exact_superseded_term_follows_the_current_exact_ones_and_any_other_comes_last(served):
    assert found(served, "geschiedenis") == ["n1", "geschiedenis", "blijft", "oud-7"]


def test_a_superseded_term_follows_a_successor_that_matches_less_well(served):
    assert found(served, "rekenen")[-3:] == ["n2", "rekenen", "oud-6"]


def test_it_follows_a_successor_that_only_the_second_stage_finds(served):
    assert found(served, "dans havo")[:2] == ["vo-d", "oud-8"]


def test_a_superseded_term_is_still_found_by_its_name(served):
    (hit,), _ = served.search("taal")
    assert (hit.term.id, hit.score) == ("taal", 100)


def test_one_vocabulary_keeps_its_own_order(served):
    assert found(served, "geschiedenis", "a-old") == ["geschiedenis", "oud-7", "blijft"]
    assert found(served, "muziek", "goals") == ["po-m", "vo-m"]


def test_an_exact_retired_term_follows_its_successor_on_any_page(tmp_path):
    rows = [("uuid-old", "uuid-new", "Tellen en veel meer")]
    files = {
        "a.csv": mapping_table("oud.xml", ("x", "uuid-old", "Tellen")),
        "b.csv": mapping_table("begrippenkader", *rows),
        "more.xml": vdex(*(term(str(n), f"Tellen {n}") for n in range(3)), language="nl"),
    }
    catalogue = catalogue_of(tmp_path, files)
    assert found(catalogue, "tellen") == ["0", "1", "2", "uuid-new", "uuid-old"]
    assert catalogue.search("tellen", limit=1).hits[0].term.id == "0"


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("música", ["22-m", "06-m"]),
        ("fracciones", ["22-f", "06-f", "22-f2"]),
        ("fracciones primaria", ["22-f", "06-f"]),
        ("ríos", ["06-r", "22-r"]),
    ],
)
def test_a_newer_vocabulary_leads_where_it_matches_as_well(served, query, first):
    assert found(served, query)[: len(first)] == first


def test_a_caption_of_several_parts_comes_once_for_each_source(served):
    assert sorted(found(served, "muziek")) == ["e", "m"]


def test_the_part_that_fits_the_other_words_is_the_one_that_stays(served):
    hits = found(served, "muziek havo")
    assert hits[0] == "vo-m"
    assert "m" not in hits


def test_equal_captions_within_one_part_all_stay(served):
    assert found(served, "reflectie") == ["po-r", "vo-r"]


def test_pick_lists_of_one_source_are_no_parts(bundled_client):
    hits = bundled_client.get("/api/v1/search?q=very+high").json["items"]
    assert {"lom-interactivity-level", "lom-semantic-density"} <= {hit["vocabulary"] for hit in hits}


@pytest.mark.parametrize(
    ("query", "languages", "hits"),
    [
        ("internet", ["nl"], ["n4", "s1"]),
        ("internet", ["es"], ["s1", "n4"]),
        ("drama", ["es"], ["4.2", "drama"]),
        ("informática", [], ["s2", "n5"]),
        ("informatica", [], ["n5", "s2"]),
        ("historia", ["nl"], ["s3"]),
        ("4.2", ["nl"], ["4.2", "n6"]),
    ],
)
def test_vocabularies_in_the_language_of_the_query_lead(served, query, languages, hits):
    assert found(served, query, languages=languages) == hits


def test_the_words_outweigh_the_wanted_language(served):
    assert found(served, "veilig internet", languages=["es"])[0] == "n4"


def test_the_language_of_the_bundled_pick_lists_decides_no_tie(tmp_path):
    files = {
        "es.xml": vdex(term("es", {"es": "deporte", "en": "sport"}), language="es"),
        "nl.xml": vdex(term("nl", "Bewegen en sport"), language="nl"),
    }
    client = app_for(write_files(tmp_path, files)).test_client()
    assert ids(client.get("/api/v1/search?q=sport").json["items"])[0] == "nl"
    assert ids(client.get("/api/v1/search?q=sport&lang=en").json["items"])[0] == "es"


def test_hits_keep_their_scores_where_all_are_in_another_language(served):
    (hit,), _ = served.search("astronomie", languages=["nl"])
    assert (hit.term.id, hit.score) == ("s4", 100)


@pytest.mark.parametrize("typing", [False, True])
@pytest.mark.parametrize("languages", [[], ["nl"], ["es"]])
def test_pages_totals_scores_and_facets_agree(served, languages, typing):
    begun = ("r", "re", "rek", "m", "ges", "in", "fra", "ro")
    for query in (*begun, "rekenen", "muziek", "rekenen groep", "muziek havo", "fracciones primaria"):
        whole, total = served.search(query, languages=languages, typing=typing, limit=1000)
        assert total == len(whole) > 0
        scores = [hit.score for hit in whole]
        assert scores == sorted(scores, reverse=True), query
        for offset, limit in ((0, 1), (0, 20), (3, 5), (20, 20)):
            page = served.search(query, languages=languages, typing=typing, offset=offset, limit=limit)
            assert page == (whole[offset : offset + limit], total), query
        if not typing:
            results, facets = served.narrow(query, languages=languages, limit=1000)
            assert results == (whole, sum(facet.total for facet in facets)), query


def test_reconciliation_accepts_no_term_unseen_whose_rival_search_leaves_out(tmp_path):
    files = {name: FILES[name] for name in ("goals.xml", "subjects.xml")}
    client = app_for(write_files(tmp_path, files), vocabularies=TABLES, bundled=False).test_client()
    answer = client.post("/reconcile?lang=nl", data={"queries": json.dumps({"q": {"query": "muziek"}})})
    assert [candidate["match"] for candidate in answer.json["q"]["result"]] == [False] * 3


@pytest.mark.parametrize("route", ["search", "suggest"])
def test_only_a_superseded_hit_says_so_and_names_its_successors(client, route):
    current, old, *_ = client.get(f"/api/v1/{route}?q=geschiedenis").json["items"]
    assert not {"superseded", "successors"} & current.keys()
    assert old["superseded"] is True
    assert [(one["vocabulary"], one["id"], one["url"]) for one in old["successors"]] == [
        ("new", "n1", current["url"])
    ]


@pytest.mark.parametrize("url", ["/search?q=taal", "/vocabularies/a-old/index?letter=T"])
def test_a_page_marks_a_superseded_term_and_links_to_its_successor(client, url):
    page = read(client, url)
    (line,) = page.find_class("successors")
    assert "superseded" in texts(line.getparent(), "badge")
    assert text(line) == "Use instead: Nederlands (Nieuw)"
    assert line.getparent().find_class("warning")[0].get("title") == "Use instead: Nederlands"
    assert heading(follow(client, line.find("a"))) == "Nederlands"


def test_the_command_names_the_successor(tmp_path):
    result = run_cli("search", "taal", "--no-bundled", "--data", write_files(tmp_path, FILES))
    assert "Taal  (superseded by: new n3)" in result.output
