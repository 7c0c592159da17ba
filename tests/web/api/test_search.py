import pytest

from tests.search.samples import SCHOOL
from tests.support import app_for, ids, write_files


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    folder = write_files(tmp_path_factory.mktemp("school"), {"school.xml": SCHOOL})
    return app_for(folder, bundled=False, max_text_length=50).test_client()


@pytest.mark.parametrize("route", ["search", "suggest"])
def test_each_hit_says_how_it_matches(client, route):
    def first(query):
        return client.get(f"/api/v1/{route}?{query}").json["items"][0]

    assert first("q=latin").keys().isdisjoint({"marks", "missing", "evidence"})
    assert first("q=latin")["match"] == "caption"
    hit = first("q=latin+2+bach")
    assert (hit["match"], hit["marks"], hit["missing"]) == ("context", ["Bachillerato", "Latín", "II"], [])
    assert ids(hit["path"]) == ["b", "b.l2"]
    assert first("q=qwxz+latin")["missing"] == ["qwxz"]
    assert client.get(f"/api/v1/{route}?q=latin+2+bach&match=caption").json["total"] == 0
    assert client.get(f"/api/v1/{route}?q=latin&match=partial").status_code == 400


def test_proposals(client):
    answer = client.post("/api/v1/propose", json={"text": "Álgebra en la ESO", "limit": 1}).json
    assert (answer["total"], answer["limit"], answer["next"]) == (1, 1, None)
    assert (answer["items"][0]["id"], answer["items"][0]["evidence"]) == ("s2.m0", ["Álgebra", "ESO"])
    nulls = {"text": "qwxz", "vocabularies": None, "lang": None, "limit": None}
    assert client.post("/api/v1/propose", json=nulls).json["limit"] == 10


@pytest.mark.parametrize(
    ("body", "status", "detail"),
    [
        ({}, 400, 'needs "text"'),
        ({"text": 1}, 400, "text must be text"),
        ({"text": "x" * 51}, 400, "max_text_length"),
        ({"text": "x", "limit": 0}, 400, "limit must be"),
        ({"text": "x", "limit": True}, 400, "limit must be"),
        ({"text": "x", "vocabularies": "school"}, 400, "must be a list"),
        ({"text": "x", "vocabularies": [1]}, 400, "vocabularies[0]"),
        ({"text": "x", "vocabularies": ["none"]}, 404, "no vocabulary"),
        ({"text": "x", "vocabulary": "school"}, 400, "unknown key"),
    ],
)
def test_a_wrong_body_is_refused(client, body, status, detail):
    response = client.post("/api/v1/propose", json=body)
    assert response.status_code == status
    assert detail in response.json["detail"]
