from itertools import pairwise
from urllib.parse import urljoin

import pytest

from tests.support import ODD_IDENTIFIERS, app_for, ids, relationship, term, vdex, write_files

GARDEN = "/api/v1/vocabularies/garden"


def test_a_vocabulary(garden):
    assert garden.get(GARDEN).json == {
        "id": "garden",
        "name": "Garden",
        "source": "http://old.example/lists/garden.xml",
        "aliases": ["https://older.example/vocabularies/plants.xml", "Garden v1"],
        "url": "http://localhost/vocabularies/garden",
        "languages": ["en", "es", "va"],
        "default_language": "en",
        "profile_type": "lax",
        "profile": "ieee",
        "elements": [],
        "purpose": "discipline",
        "status": "withdrawn",
        "term_count": 6,
        "files": ["garden.xml"],
        "bundled": False,
        "excerpt": False,
    }


def test_a_term(garden):
    oak = garden.get(f"{GARDEN}/terms/oak?lang=es").json
    assert (oak["caption"], oak["lang"], oak["captions"]) == ("Roble", "es", {"en": "Oak", "es": "Roble"})
    assert (oak["url"], oak["uri"]) == (
        "http://localhost/vocabularies/garden/terms/oak",
        "http://old.example/lists/garden.xml#oak",
    )
    assert [ids(path) for path in oak["paths"]] == [["timber", "oak"], ["plants", "tree", "oak"]]
    assert [each["selectable"] for each in oak["paths"][1]] == [False, True, True]
    assert {kind: ids(refs) for kind, refs in oak["relations"].items()} == {"exact": ["42"], "TT": ["plants"]}
    assert garden.get(f"{GARDEN}/terms/oak").json["alt_labels"] == ["Quercus"]
    assert ids(garden.get(f"{GARDEN}/terms/quercus").json["use"]) == ["oak"]
    assert ids(garden.get(f"{GARDEN}/terms/timber").json["related"]) == ["tree"]


@pytest.mark.parametrize(
    ("query", "header", "expected"),
    [
        ("", "", "en"),
        ("", "de, es-MX;q=0.8, en;q=0.5", "es"),
        ("?lang=va", "es", "va"),
        ("?lang=ca-valencia", "", "va"),
        ("", "es;q=0", "en"),
    ],
)
def test_the_language(garden, query, header, expected):
    response = garden.get(f"{GARDEN}/terms/plants{query}", headers={"Accept-Language": header})
    assert response.json["lang"] == expected
    assert ("Accept-Language" in response.vary) == (not query)


def test_every_link_resolves_whatever_the_identifier_holds(garden):
    listed = garden.get("/api/v1/vocabularies/odd/terms").json["items"]
    assert ids(listed) == ODD_IDENTIFIERS
    for ref in listed:
        assert garden.get(ref["url"]).json["id"] == ref["id"]
        assert (
            garden.get(ref["url"].replace("/vocabularies/", "/api/v1/vocabularies/", 1)).json["id"]
            == ref["id"]
        )


def test_lists_are_paged_by_their_next_link(garden):
    seen, url = [], f"{GARDEN}/terms?limit=4&lang=es"
    while url:
        page = garden.get(url).json
        seen, url = seen + page["items"], page["next"]
    assert (page["total"], page["offset"], page["limit"]) == (6, 4, 4)
    assert seen == garden.get(f"{GARDEN}/terms?lang=es").json["items"]
    assert ids(garden.get(f"{GARDEN}/terms?id=oak&id=herb").json["items"]) == ["oak", "herb"]


def test_children_and_tree(garden):
    assert ids(garden.get(f"{GARDEN}/children").json["items"]) == ["plants", "timber"]
    assert ids(garden.get(f"{GARDEN}/children?id=plants&lang=es").json["items"]) == ["tree", "herb"]

    def shape(nodes):
        return {node["id"]: shape(node["children"]) for node in nodes}

    assert shape(garden.get(f"{GARDEN}/tree").json["items"]) == {
        "plants": {"herb": {}, "tree": {"oak": {}}},
        "timber": {"oak": {}},
    }
    assert shape(garden.get(f"{GARDEN}/tree?id=plants&depth=1").json["items"]) == {"herb": {}, "tree": {}}


def test_graph(garden):
    graph = garden.get(f"{GARDEN}/graph?id=tree").json
    assert sorted(ids(graph["nodes"])) == ["oak", "plants", "timber", "tree"]
    assert sorted(tuple(edge.values()) for edge in graph["edges"]) == [
        ("oak", "broader", "tree"),
        ("tree", "broader", "plants"),
        ("tree", "related", "timber"),
    ]
    assert len(garden.get(f"{GARDEN}/graph?id=tree&depth=2").json["nodes"]) == 6


def test_a_hit_carries_its_match_and_path(garden):
    for route in ("search", "suggest"):
        (hit,) = garden.get(f"/api/v1/{route}?q=querc&lang=es").json["items"]
        assert (hit["vocabulary"], hit["caption"], hit["matched"]) == (
            "garden",
            "Roble",
            {"text": "Quercus", "lang": "en"},
        )
        assert ids(hit["path"]) == ["timber", "oak"]


@pytest.mark.parametrize(
    ("path", "status", "code", "suggestions"),
    [
        ("/vocabularies/gardn", 404, "unknown-vocabulary", ["garden"]),
        ("/vocabularies/garden/terms/Oak", 404, "unknown-term", ["oak"]),
        ("/vocabularies/etb-lre/terms/99999999", 404, "not-in-excerpt", None),
        ("/vocabularies/garden/children?limit=1001", 400, "bad-request", None),
        ("/vocabularies/garden/tree?depth=x", 400, "bad-request", None),
        ("/search", 400, "bad-request", None),
        ("/search?q=" + "a" * 1001, 400, "too-large", None),
        ("/search?q=a" + "&vocabulary=garden" * 2000, 400, "too-large", None),
        ("/nothing", 404, "not-found", None),
        ("/classification", 405, "method-not-allowed", None),
    ],
    ids=lambda value: str(value)[:40],
)
def test_errors_have_one_shape(garden, path, status, code, suggestions):
    response = garden.get("/api/v1" + path, headers={"Accept": "text/html"})
    assert (response.status_code, response.mimetype) == (status, "application/problem+json")
    assert (response.json["status"], response.json["code"], response.json.get("suggestions")) == (
        status,
        code,
        suggestions,
    )
    assert response.json["title"] and response.json["detail"]


@pytest.fixture(scope="module")
def hard_shapes(tmp_path_factory):
    layers = [[f"{level}a", f"{level}b"] for level in range(40)]
    files = {
        "wide.xml": vdex(term("top", "Top", *(term(f"w{n}", f"Item {n}") for n in range(5000)))),
        "chain.xml": vdex(
            *(term(str(n), "Link") for n in range(1500)),
            *(relationship(str(n), "NT", str(n + 1)) for n in range(1499)),
        ),
        "lattice.xml": vdex(
            *(term(name, name) for layer in layers for name in layer),
            *(relationship(a, "NT", b) for upper, lower in pairwise(layers) for a in upper for b in lower),
        ),
    }
    client = app_for(write_files(tmp_path_factory.mktemp("shapes"), files), bundled=False).test_client()
    return lambda path: client.get(urljoin("/api/v1/vocabularies/", path)).json


def test_five_thousand_children(hard_shapes):
    top = hard_shapes("wide/terms/top")
    assert (len(top["narrower"]), top["narrower_count"]) == (200, 5000)
    assert ids(hard_shapes("wide/children?id=top&offset=4998")["items"]) == ["w4998", "w4999"]


def test_a_long_chain(hard_shapes):
    assert len(hard_shapes("chain/terms/1499")["paths"][0]) == 1500
    assert hard_shapes("chain/taxonpath?id=1499&binding=imsmd-1.2.1")["xml"].count("<taxon>") == 1500
    assert len(hard_shapes("chain/graph?id=0&depth=9999")["nodes"]) == 1500
    assert len(hard_shapes("/api/v1/search?q=link&offset=1400")["items"]) == 20
    assert "max_answer_terms" in hard_shapes("/api/v1/search?q=link&limit=1000")["detail"]
    assert hard_shapes("chain/tree")["truncated"]
    assert hard_shapes("chain/tree?depth=1500")["code"] == "too-large"


def test_a_lattice(hard_shapes):
    found = hard_shapes("lattice/taxonpath?id=39a")
    assert (len(found["paths"]), found["truncated"], len(hard_shapes("lattice/terms/39a")["paths"])) == (
        100,
        True,
        100,
    )
    assert hard_shapes("lattice/tree")["truncated"]
    assert "max_answer_terms" in hard_shapes("lattice/tree?depth=40")["detail"]


def test_a_graph_past_the_limit_is_refused(garden_folder):
    response = (
        app_for(garden_folder, bundled=False, max_answer_terms=3).test_client().get(f"{GARDEN}/graph?id=tree")
    )
    assert response.json["code"] == "too-large"


def test_the_whole_tree_of_the_arbol_follows_its_nesting(agrega_client):
    def count(nodes):
        return sum(1 + count(node["children"]) for node in nodes)

    base = "/api/v1/vocabularies/arbol-curricular"
    whole = count(agrega_client.get(f"{base}/tree").json["items"])
    assert count(agrega_client.get(f"{base}/tree?scope=cm").json["items"]) < whole == 3707
    assert {each["file"] for each in agrega_client.get(f"{base}/findings").json["items"]} <= set(
        agrega_client.get(base).json["files"]
    )
