"""Vocabularies, concepts and their neighbours, and errors."""

from itertools import product
from urllib.parse import unquote

import pytest

from tests.support import relationship, term, vdex, write_files

SCHEME = "http://localhost/voc/vocabularies/animals"
TERMS = SCHEME + "/terms/"


def body(answer):
    assert answer.json["@context"]["uri"] == "@id"
    return {key: value for key, value in answer.json.items() if key != "@context"}


def first_parents(answer):
    """Follow the links as cocoda-sdk does."""
    chain, concepts = [answer.json["uri"]], answer.json["broaderTransitive"]
    while parents := concepts[chain[-1]].get("broader"):
        assert parents[0] not in chain
        chain.append(parents[0])
    return [uri.rpartition("/")[2] for uri in chain]


def test_vocabularies(rest):
    assert body(rest("vocabularies", lang="en"))["vocabularies"] == [
        {"uri": "animals", "id": "animals", "title": "Animals"},
        {"uri": "tools", "id": "tools", "title": "tools"},
    ]
    described = body(rest("animals/"))
    assert described == body(rest("animals"))
    assert sorted(described["languages"]) == ["ca-valencia", "en", "es"]
    assert described["conceptschemes"] == [
        {"uri": SCHEME, "type": "skos:ConceptScheme", "prefLabel": "Animals"}
    ]


def test_top_concepts_leave_out_non_preferred_terms(rest):
    tops = {
        each.get("notation"): each for each in rest("animals/topConcepts", scheme=SCHEME).json["topconcepts"]
    }
    assert "puss" not in tops
    assert tops["animal"] == {
        "uri": TERMS + "animal",
        "topConceptOf": SCHEME,
        "label": "animal",
        "hasChildren": True,
        "notation": "animal",
    }


def test_labels_and_neighbours(rest):
    cat = {"uri": TERMS + "cat"}
    assert body(rest("animals/label", "cat")) == cat | {"prefLabel": "cat", "altLabel": ["pussy cat"]}
    assert body(rest("animals/label", "cat", lang="es")) == cat | {"prefLabel": "gato"}
    for route, other, label in (("broader", "animal", "animal"), ("related", "cattle", "ganado")):
        assert rest(f"animals/{route}", "cat", lang="es").json[route] == [
            {"uri": TERMS + other, "prefLabel": label}
        ]
    children = rest("animals/children", "animal", lang="es").json["narrower"]
    assert [(each["prefLabel"], each["hasChildren"]) for each in children] == [
        ("ganado", False),
        ("gato", True),
    ]
    assert rest("animals/narrower", "cat").json["narrower"] == [
        {"uri": TERMS + "wild", "prefLabel": "wildcat"}
    ]


def test_every_uri_that_search_gives_leads_back(rest):
    hits = rest("search", query="*", unique="true").json["results"]
    assert len(hits) == 12
    for hit in hits:
        assert rest(f"{hit['vocab']}/label", uri=hit["uri"]).json["prefLabel"] == hit["prefLabel"]
        graph = rest("data", uri=hit["uri"], format="application/json").json["graph"]
        (concept,) = (each for each in graph if each["uri"] == hit["uri"])
        assert concept.get("skos:notation") == hit.get("notation")


def test_a_uri_is_no_notation(tmp_path, rest_with):
    content = vdex(term("urn:x:a", {"en": "A", "x-none": "1.10"}), term("urn:x:b", {"en": "B"}))
    rest = rest_with(write_files(tmp_path, {"uris.xml": content}))
    assert [each.get("notation") for each in rest("uris/topConcepts").json["topconcepts"]] == ["1.10", None]


def test_a_term_nested_under_itself_makes_no_cycle(tmp_path, rest_with):
    looped = vdex(term("a", "a", term("b", "b", term("a", "a", term("c", "c")))))
    rest = rest_with(write_files(tmp_path, {"loop.xml": looped}))
    for start in "abc":
        assert first_parents(rest("loop/broaderTransitive", start))[0] == start


def test_first_parents_follow_the_nesting_of_a_repeated_identifier(tmp_path, rest_with):
    twice = vdex(term("p", "p", term("x", "x")), term("q", "q", term("x", "x", term("leaf", "leaf"))))
    rest = rest_with(write_files(tmp_path, {"twice.xml": twice}))
    assert first_parents(rest("twice/broaderTransitive", "leaf")) == ["leaf", "x", "q"]


def test_a_deep_lattice_is_walked_once_and_within_limits(tmp_path, rest_with):
    parts = [term(f"{side}{level}", side) for level in range(1200) for side in "ab"]
    for level, lower, upper in product(range(1199), "ab", "ab"):
        parts.append(relationship(f"{lower}{level + 1}", "BT", f"{upper}{level}"))
    folder = write_files(tmp_path, {"lattice.xml": vdex(*parts)})
    rest = rest_with(folder)
    assert len(first_parents(rest("lattice/broaderTransitive", "a1199"))) == 1200
    assert len(rest("lattice/narrowerTransitive", "a0").json["narrowerTransitive"]) == 2399
    assert first_parents(rest("lattice/broaderTransitive", "a1199", limit=5)) == ["a1199", "a1198", "a1197"]
    assert (
        "max_answer_terms"
        in rest_with(folder, max_answer_terms=3000)("lattice/narrowerTransitive", "a0").text
    )


@pytest.mark.parametrize("route", ["children", "narrower", "topConcepts", "data"])
def test_too_many_neighbours_are_refused(rest_with, route):
    assert "max_answer_terms" in rest_with(max_answer_terms=1)(f"animals/{route}", "animal").text


@pytest.mark.parametrize(
    ("route", "parameters", "start", "words"),
    [
        ("vocabularies", {}, "400 Bad Request : ", "lang is missing"),
        ("search", {"query": ""}, "400 Bad Request : ", "query is missing"),
        ("search", {"query": "a", "maxhits": "-1"}, "400 Bad Request : ", "whole number"),
        ("animal/types", {}, "404 Not Found : ", "Did you mean 'animals'?"),
        ("animals/label", {"uri": "cat"}, "404 Not Found : ", f"Did you mean '{TERMS}cat'?"),
        ("tools/label", {"uri": TERMS + "cat"}, "404 Not Found : ", "There is no concept"),
        ("data", {"uri": "<script>"}, "404 Not Found : ", "There is no concept"),
        ("data", {}, "400 Bad Request : ", "uri is missing"),
        ("animals/data", {"format": "text/csv"}, "400 Bad Request : ", "text/turtle"),
        ("animals/topConcepts", {"scheme": "x"}, "404 Not Found : ", SCHEME),
        ("animals/mappings", {}, "404 Not Found : ", "nothing at this address"),
    ],
)
def test_errors_are_plain_text(rest, route, parameters, start, words):
    answer = rest(route, **parameters)
    assert (answer.mimetype, answer.status_code) == ("text/plain", int(start[:3]))
    assert answer.text.startswith(start)
    assert words in answer.text


def test_a_label_is_found_from_the_uri_alone(rest):
    assert rest("label", uri="http://example.org/tools#1").json["prefLabel"] == "catrol"
    assert rest("label", uri="http://example.org/tools#2").status_code == 404


def test_a_uri_that_lost_its_percent_encoding_is_found(rest):
    [hit] = rest("animals/lookup", label="encoded").json["result"]
    assert "%" in hit["uri"]
    assert rest("label", uri=unquote(hit["uri"])).json["uri"] == hit["uri"]


def test_the_hierarchy_opens_a_tree_at_a_concept(rest):
    concepts = rest("animals/hierarchy", term="wild", lang="en").json["broaderTransitive"]
    by_label = {concept["prefLabel"]: concept for concept in concepts.values()}
    assert by_label["wildcat"]["broader"] == [by_label["cat"]["uri"]]
    children = [(child["label"], child["hasChildren"]) for child in by_label["animal"]["narrower"]]
    assert children == [("cat", True), ("Cattle", False)]
    assert "top" in by_label["animal"] and "top" in by_label["scatter"] and "top" not in by_label["cat"]
    assert "Cattle" not in by_label


def test_a_parent_alone_lists_what_lies_below_it(rest):
    hits = rest("search", parent="http://localhost/voc/vocabularies/animals/terms/cat", lang="en").json
    assert [hit["prefLabel"] for hit in hits["results"]] == ["wildcat"]
    assert rest("search", parent="").status_code == 400
