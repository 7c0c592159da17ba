"""The manifest, and the helpers as a client finds them in it."""

import json
from urllib.parse import quote

import pytest
from lxml import html

from tests.support import ids


def helper(client, endpoint, *keys, **parameters):
    entry = client.get(endpoint).json[keys[0]][keys[1]]
    return client.get(entry["service_url"] + entry["service_path"], query_string=parameters)


def filled(manifest, key, entity_id):
    return manifest[key]["url"].replace("{{id}}", quote(entity_id, safe=""))


def test_the_manifest_offers_vocabularies_as_types(client_with):
    client = client_with(max_reconcile_batch=7)
    general, single = client.get("/voc/reconcile/").json, client.get("/voc/reconcile/subjects?lang=en").json
    assert (ids(general["defaultTypes"]), ids(single["defaultTypes"])) == (
        ["crafts", "subjects"],
        ["subjects"],
    )
    assert (single["name"], single["batchSize"]) == ("Materias (en)", 7)


def test_suggestions_keep_the_language_of_the_endpoint(client):
    answer = helper(client, "/voc/reconcile?lang=en", "suggest", "entity", prefix="mathe", lang="es")
    [found] = answer.json["result"]
    assert (found["id"], found["name"]) == ("subjects/math", "mathematics")
    assert found["description"] == "Materias: science > mathematics"


@pytest.mark.parametrize(
    ("kind", "parameters", "expected"),
    [
        ("entity", {"prefix": "hist", "cursor": 1}, ["subjects/h2"]),
        ("entity", {"prefix": "pin", "type": "crafts"}, ["crafts/1"]),
        ("entity", {}, []),
        ("type", {"prefix": "OFI"}, ["crafts"]),
        ("type", {"cursor": 1}, ["subjects"]),
        ("property", {"prefix": "capt"}, ["caption:en", "caption:es"]),
    ],
)
def test_suggestions(client, kind, parameters, expected):
    assert ids(helper(client, "/voc/reconcile", "suggest", kind, **parameters).json["result"]) == expected


def test_proposed_properties_are_those_of_the_type(client):
    def proposed(**parameters):
        return ids(
            helper(client, "/voc/reconcile", "extend", "propose_properties", **parameters).json["properties"]
        )

    assert proposed(type="crafts") == ["taxonpath", "path", "broader", "caption:es"]
    assert proposed(limit=1) == ["taxonpath"]


@pytest.mark.parametrize("term_id", ["math", "a/b#c %20?&", "http://example.org/t/1#x"])
@pytest.mark.parametrize(
    ("endpoint", "prefix"), [("/voc/reconcile", "subjects/"), ("/voc/reconcile/subjects", "")]
)
def test_view_and_preview_lead_to_the_term(client, endpoint, prefix, term_id):
    manifest = client.get(endpoint + "?lang=en").json
    term = client.get(filled(manifest, "view", prefix + term_id), follow_redirects=True).json
    assert term["id"] == term_id
    page = html.fromstring(client.get(filled(manifest, "preview", prefix + term_id)).text)
    [link] = page.findall(".//a")
    assert (link.text, link.get("href")) == (term["caption"], term["url"] + "?lang=en")
    assert page.find(".//script") is None


def test_any_origin_may_frame_the_preview_and_it_runs_nothing(client):
    headers = client.get("/voc/reconcile/subjects/-/preview?id=math").headers
    assert "default-src 'none'" in headers["Content-Security-Policy"]
    assert "frame-ancestors" not in headers["Content-Security-Policy"]
    assert "X-Frame-Options" not in headers


@pytest.mark.parametrize(
    ("entity_id", "words"), [("math", "vocabulary/identifier"), ("crafts/2", "no term '2'")]
)
def test_a_preview_of_no_term_says_why(client, entity_id, words):
    answer = client.get("/voc/reconcile/-/-/preview", query_string={"id": entity_id})
    assert answer.status_code == 404
    assert words in answer.json["detail"]


def test_jsonp_wraps_the_same_answer(client):
    answer = client.get("/voc/reconcile/subjects?callback=jQuery1_2.done")
    assert answer.mimetype == "text/javascript"
    inner = answer.text.removeprefix("/**/jQuery1_2.done(").removesuffix(");")
    assert json.loads(inner) == client.get("/voc/reconcile/subjects").json


@pytest.mark.parametrize("callback", ["alert(1)//", "a\n", "<b>", "a b", "é", "a" * 200])
def test_a_callback_that_is_no_name_is_refused_and_not_echoed(client, callback):
    answer = client.get("/voc/reconcile", query_string={"callback": callback})
    assert answer.status_code == 400
    assert answer.json["detail"].startswith("callback must be the name of a JavaScript function")
    assert callback not in answer.text
