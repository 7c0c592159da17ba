"""Data extension."""

import pytest

from tests.support import ids


@pytest.fixture
def cells(post):
    def column(entity_id, property_id, url="/voc/reconcile/subjects", **settings):
        asked = {"ids": [entity_id], "properties": [{"id": property_id, "settings": settings}]}
        found = post(url, extend=asked).json["rows"][entity_id][property_id]
        return [each.get("str", each) for each in found]

    return column


def test_a_caption_never_falls_back_to_another_language(cells):
    assert cells("math", "caption:en") == ["mathematics"]
    assert cells("paint", "caption:en") == []


def test_broader_terms_are_entities_of_the_same_service(cells):
    assert cells("math", "broader", "/voc/reconcile/subjects?lang=en") == [{"id": "sci", "name": "science"}]
    assert ids(cells("subjects/light", "broader", "/voc/reconcile")) == ["subjects/sci", "subjects/art"]


def test_the_first_path_or_all(cells):
    assert cells("light", "path") == ["ciencias > luz"]
    assert cells("light", "path", paths="all") == ["ciencias > luz", "arte > luz"]
    assert cells("old", "path") == ["ciencias > matemáticas"]


@pytest.mark.parametrize("term_id", ["math", "a/b#c %20?&", "http://example.org/t/1#x"])
@pytest.mark.parametrize("settings", [{}, {"profile": "nl-lom", "binding": "imsmd"}])
def test_the_taxonpath_is_that_of_the_json_api(client, cells, term_id, settings):
    api = client.get("/voc/api/v1/vocabularies/subjects/taxonpath", query_string={"id": term_id, **settings})
    assert cells(f"subjects/{term_id}", "taxonpath", "/voc/reconcile", **settings) == [api.json["xml"]]


def test_an_unknown_id_has_empty_cells(cells):
    assert cells("gone", "path") == cells("gone/1", "path", "/voc/reconcile") == []


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        ({"ids": "math"}, "extend needs two lists"),
        ({"ids": [["math"]]}, "extend.ids must be text"),
        ({"properties": ["path"]}, "must be a JSON object"),
        ({"properties": [{"id": "caption:fr"}]}, "The properties are taxonpath, path, broader, caption:en"),
        ({"properties": [{"id": "path", "settings": {"paths": ["x"]}}]}, "first or all"),
        ({"properties": [{"id": "path", "settings": {"binding": "x"}}]}, "There is no binding"),
        ({"ids": ["math"] * 101}, "max_reconcile_batch"),
    ],
)
def test_a_wrong_request_is_explained(post, asked, words):
    assert words in post(extend={"ids": ["math"], "properties": [{"id": "path"}]} | asked).json["detail"]


def test_the_terms_in_all_paths_count_towards_the_limit(client_with, post):
    asked = {"ids": ["h1", "h2"], "properties": [{"id": "taxonpath"}]}
    assert post(to=client_with(max_answer_terms=6), extend=asked).status_code == 200
    assert "max_answer_terms" in post(to=client_with(max_answer_terms=5), extend=asked).json["detail"]
