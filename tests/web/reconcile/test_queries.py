"""Queries: which candidates come, and when one is a match."""

import json

import pytest

from tests.support import app_for, ids, relationship, term, vdex, write_files


@pytest.fixture
def ask(post):
    def candidates(text, url="/voc/reconcile/subjects", **query):
        return post(url, queries={"q": {"query": text, **query}}).json["q"]["result"]

    return candidates


def matched(candidates):
    return ids(each for each in candidates if each["match"])


def test_a_candidate_has_its_path_and_type(ask):
    assert ask("MATEMATICAS") == [
        {
            "id": "math",
            "name": "matemáticas",
            "description": "ciencias > matemáticas",
            "score": 100,
            "match": True,
            "type": [{"id": "subjects", "name": "Materias"}],
        }
    ]


@pytest.mark.parametrize(
    ("text", "lang", "first", "is_match"),
    [
        ("cálculo", "", "math", True),  # a non-preferred term
        ("paint", "", "paint", True),  # an identifier
        ("mathematics", "en", "math", True),
        ("pintura", "en", "paint", True),  # it has no English caption
        ("mathematics", "", "math", False),
        ("matematicsa", "", "math", False),
        ("luces", "", "light", False),
        ("matem", "", "math", False),
        ("varios", "", "head", False),  # a heading
        ("red", "es", "red", False),  # one term's identifier, another's caption
    ],
)
def test_only_a_sole_exact_match_in_the_language_is_a_match(ask, text, lang, first, is_match):
    found = ask(text, f"/voc/reconcile/subjects?lang={lang}")
    assert (found[0]["id"], matched(found)) == (first, [first] * is_match)


def test_a_false_friend_is_a_rival_until_the_language_is_given(tmp_path, post):
    words = vdex(term("1", {"en": "pain", "fr": "douleur"}), term("2", {"en": "bread", "fr": "pain"}))
    client = app_for(write_files(tmp_path, {"words.xml": words}), bundled=False).test_client()
    for lang, expected in (("", []), ("en", ["1"]), ("fr", ["2"])):
        answer = post(f"/reconcile/words?lang={lang}", client, queries={"q": {"query": "pain"}})
        assert matched(answer.json["q"]["result"]) == expected


def test_a_shared_caption_is_no_match_even_with_a_limit_of_one(ask):
    [only] = ask("historia", limit=1)
    assert (only["score"], only["match"]) == (100, False)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ("ARTE", ["h2"]),
        ("science", ["h1"]),
        ({"id": "paint"}, ["h2"]),
        (["nada", "math"], ["h1"]),
        ("luz", []),
    ],
)
def test_a_term_above_tells_shared_captions_apart(ask, value, expected):
    found = ask("historia", properties=[{"pid": "broader", "v": value}])
    assert ids(found) == matched(found) == expected


def test_empty_cells_and_unknown_keys_are_ignored(ask):
    properties = [{"pid": "broader", "v": " "}, {"pid": "colour", "v": 3}]
    assert ids(ask("historia", properties=properties, type="", type_strict="should", extra=1)) == ["h1", "h2"]
    assert ask("") == []


def test_all_vocabularies_are_types_of_the_general_service(ask):
    both = ask("pintura", "/voc/reconcile")
    assert (sorted(ids(both)), matched(both)) == (["crafts/1", "subjects/paint"], [])
    [one] = ask("pintura", "/voc/reconcile", type=["crafts"])
    assert (one["id"], one["match"], one["description"]) == ("crafts/1", True, "Oficios: pintura")
    assert ask("pintura", type="crafts") == []


def test_get_multipart_and_a_final_slash_give_the_same_answer(client):
    form = {"queries": json.dumps({"q": {"query": "matemáticas"}})}
    answers = [
        client.post("/voc/reconcile/subjects", data=form),
        client.post("/voc/reconcile/subjects/", data=form, content_type="multipart/form-data"),
        client.get("/voc/reconcile/subjects/", query_string=form),
    ]
    assert [ids(each.json["q"]["result"]) for each in answers] == [["math"]] * 3
    assert {each.headers["Access-Control-Allow-Origin"] for each in answers} == {"*"}


@pytest.mark.parametrize(
    ("queries", "words"),
    [
        ("{", "queries is not JSON"),
        ("[]", "queries must be a JSON object"),
        ('{"q": "luz"}', "queries['q'] must be a JSON object"),
        ('{"q": {}}', 'needs "query"'),
        ('{"q": {"query": ["luz"]}}', "queries['q'].query must be text"),
        ('{"q": {"query": "luz", "limit": -1}}', "limit must be a number"),
        ('{"q": {"query": "luz", "type": [1]}}', "type must be text"),
        ('{"q": {"query": "luz", "properties": [1]}}', "properties must be a JSON object"),
        ('{"q": {"query": "\\ud800"}}', "queries is not JSON"),
        ("", "no form field queries or extend"),
    ],
)
def test_a_malformed_batch_is_explained(client, queries, words):
    answer = client.post("/voc/reconcile", data={"queries": queries})
    assert answer.status_code == 400
    assert words in answer.json["detail"]


def test_an_unknown_vocabulary_or_type_gets_a_suggestion(client, post):
    typed = post("/voc/reconcile", queries={"q": {"query": "luz", "type": "subject"}})
    for answer in (client.get("/voc/reconcile/subject"), typed):
        assert (answer.status_code, answer.json["suggestions"]) == (404, ["subjects"])


@pytest.mark.parametrize(
    ("setting", "queries"),
    [
        ("max_reconcile_batch", ["luz"] * 4),
        ("max_answer_terms", ["historia"] * 2),
    ],
)
def test_each_limit_is_named(client_with, post, setting, queries):
    batch = {f"q{n}": {"query": text} for n, text in enumerate(queries)}
    problem = post(to=client_with(**{setting: 3}), queries=batch).json
    assert problem["code"] == "too-large"
    assert setting in problem["detail"]


@pytest.mark.parametrize("body", ["queries=" + "a" * 3_000_000, "a=1&" * 1000], ids=["bytes", "fields"])
def test_a_huge_form_is_refused(client, body):
    answer = client.post("/voc/reconcile", data=body, content_type="application/x-www-form-urlencoded")
    assert (answer.status_code, answer.json["code"]) == (413, "too-large")


def test_a_long_chain_gives_short_descriptions(tmp_path, post):
    chain = [term(f"t{n}", f"link {n}") for n in range(1500)]
    chain += [relationship(f"t{n + 1}", "BT", f"t{n}") for n in range(1499)]
    client = app_for(write_files(tmp_path, {"chain.xml": vdex(*chain)}), bundled=False).test_client()
    query = {"query": "link 14", "limit": 1e9, "properties": [{"pid": "broader", "v": "link 1300"}]}
    found = post("/reconcile/chain", client, queries={"q": query}).json["q"]["result"]
    assert len(found) == 100
    assert found[0]["description"].startswith("… > link 1380 > ")
    assert found[-1]["description"] == "… > link 1498 > link 1499"


def test_a_cell_that_is_too_long_costs_only_its_own_result(post):
    answer = post(queries={"long": {"query": "luz " * 300}, "short": {"query": "luz"}}).json
    assert (answer["long"]["result"], answer["short"]["result"][0]["match"]) == ([], True)


@pytest.mark.parametrize("text", ["pintura arte", "matemáticas xilófono"])
def test_a_hit_by_context_or_by_some_words_is_never_a_match(post, text):
    candidates = post(queries={"q": {"query": text}}).json["q"]["result"]
    assert candidates and not any(candidate["match"] for candidate in candidates)
