"""Every kind of answer against the protocol's own schemas, and accuracy, on the official files."""

import json

import pytest
from jsonschema import Draft7Validator
from referencing import Registry
from referencing.jsonschema import DRAFT7

from bench.reconciliation import DAMAGES, in_plural, measure


@pytest.fixture(scope="module")
def validate(shared):
    schemas = {
        path.stem: json.loads(path.read_bytes()) for path in (shared / "data/reconciliation").glob("*.json")
    }
    registry = Registry().with_resources(
        (each["$id"].rstrip("#"), DRAFT7.create_resource(each)) for each in schemas.values()
    )

    def check(name, answer):
        assert answer.status_code == 200
        Draft7Validator(schemas[name], registry=registry).validate(answer.json)
        return answer.json

    return check


@pytest.mark.parametrize(
    "endpoint", ["/reconcile", "/reconcile/etb-lre?lang=eu", "/reconcile/arbol-curricular"]
)
def test_a_whole_session_conforms(agrega_client, post, validate, endpoint):
    def helper(entry, **parameters):
        return agrega_client.get(entry["service_url"] + entry["service_path"], query_string=parameters)

    manifest = validate("manifest", agrega_client.get(endpoint))
    for kind, plural in (("entity", "entities"), ("type", "types"), ("property", "properties")):
        assert validate(f"suggest-{plural}-response", helper(manifest["suggest"][kind], prefix="e"))["result"]

    queries = {text: {"query": text} for text in ("matemáticas", "ética", "quimca", "zzqq")}
    results = validate("reconciliation-result-batch", post(endpoint, agrega_client, queries=queries))
    found = [each["id"] for result in results.values() for each in result["result"]]
    proposal = validate("data-extension-property-proposal", helper(manifest["extend"]["propose_properties"]))
    asked = {"ids": [*found, "absent"], "properties": [{"id": each["id"]} for each in proposal["properties"]]}
    extended = validate("data-extension-response", post(endpoint, agrega_client, extend=asked))
    assert extended["rows"][found[0]]["taxonpath"][0]["str"].startswith("<taxonPath ")


@pytest.mark.parametrize("damage", DAMAGES)
def test_damaged_etb_captions_find_their_term(agrega_client, damage):
    tally = measure(agrega_client, DAMAGES[damage], sample=300)
    assert tally.first >= 0.95, tally.misses
    assert tally.wrong_matches == []


def test_the_measure_makes_spanish_plurals():
    captions = ["lluvia ácida", "luz", "educación no formal", "red de ordenadores", "crisis", "China"]
    plurals = ["lluvias ácidas", "luces", "educaciones no formal", "redes de ordenadores", "crisis", "China"]
    assert [in_plural(each) for each in captions] == plurals
