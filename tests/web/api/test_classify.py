import base64
import io
import json

import pytest

from tests.lom.samples import located, lom_es, manifest, without, zipped

RECORD = without(lom_es(), "classification").encode()
OAK = json.dumps([{"vocabulary": "garden", "id": "oak", "via": "tree"}])


def classify(client, content, terms, name="frogs.xml"):
    return client.post("/api/v1/classify", data={"file": (io.BytesIO(content), name), "terms": terms})


@pytest.mark.parametrize("as_part", [str, lambda terms: (io.BytesIO(terms.encode()), "terms.json")])
def test_it_answers_as_repair_does(garden, as_part):
    answer = classify(garden, RECORD, as_part(OAK)).json
    assert answer.keys() == garden.post("/api/v1/repair", data=RECORD).json.keys()
    assert [(fix["code"], fix["fix"]) for fix in answer["fixes"]] == [("classified", "plants > tree > oak")]
    assert base64.b64decode(answer["base64"]).decode() == answer["xml"]
    assert ">Roble<" in answer["xml"]
    assert answer["report"]["summary"]["errors"] == 0


def test_a_package_comes_back_as_a_package(garden):
    package = zipped({"imsmanifest.xml": manifest(located("imslrm.xml")), "imslrm.xml": RECORD})
    answer = classify(garden, package, OAK, "course.zip").json
    assert (answer["xml"], answer["fixes"][0]["file"]) == (None, "course.zip/imslrm.xml")
    assert classify(garden, base64.b64decode(answer["base64"]), OAK).json["fixes"] == []


@pytest.mark.parametrize(
    ("content", "terms", "status", "said"),
    [
        (RECORD, "", 400, 'needs "terms"'),
        (RECORD, "garden:oak", 400, "not JSON"),
        (RECORD, "[]", 400, "at least one"),
        (RECORD, '[{"vocabulary": "garden", "id": "ash"}]', 404, "no term"),
        (RECORD, '[{"vocabulary": "garden", "id": "plants"}]', 400, "heading"),
        (b"Frogs", OAK, 400, "neither XML nor a zip"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(garden, content, terms, status, said):
    response = classify(garden, content, terms)
    assert response.status_code == status
    assert said in response.json["detail"]


@pytest.mark.parametrize("content_type", ["multipart/form-data", "application/x-www-form-urlencoded"])
def test_without_a_file_it_makes_a_record_by_itself(garden, content_type):
    fields = {"set": json.dumps({"1.2": "Oaks", "1.5": ["wood", "acorns"], "1.8": 2}), "profile": "nl-lom"}
    answer = garden.post("/api/v1/classify", data=fields, content_type=content_type).json
    assert answer["xml"].count("<keyword>") == 2
    assert "<value>2</value>" in answer["xml"]
    assert ("set", "1.2", "Oaks") in [(fix["code"], fix["element"], fix["fix"]) for fix in answer["fixes"]]
    (report,) = answer["report"]["records"]
    assert (report["profile"], report["valid"]) == ("nl-lom", False)


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"set": "1.2=Oaks"}, "set is not JSON"),
        ({"set": '["1.2"]'}, "set must be an object"),
        ({"set": '{"6.1": false}'}, "text in quotes"),
        ({"set": "{}"}, 'needs "terms"'),
        ({"terms": OAK, "package": (io.BytesIO(RECORD), "a.xml")}, "Send it as `file`"),
        ({"terms": OAK, "file": (io.BytesIO(), "a.xml")}, "The file is empty"),
    ],
)
def test_a_form_that_is_unclear_makes_no_record(garden, fields, said):
    response = garden.post("/api/v1/classify", data=fields)
    assert (response.status_code, said in response.json["detail"]) == (400, True)
