"""The Reconciliation API, through py-reconciliation-service-api from PyPI."""

import json
from pathlib import Path

import pytest

HERE = Path(__file__).parent


@pytest.fixture
def reconcile(run_client, base_url):
    python = HERE / ".venv/bin/python"
    if not python.exists():
        pytest.skip("py-reconciliation-service-api is not installed. Run `make clients`.")
    script = HERE / "drive_reconciliation.py"
    return lambda path, *queries: run_client(python, script, base_url + path, json.dumps(queries))


def test_a_batch_against_one_vocabulary(reconcile):
    exact, typo, nothing = reconcile(
        "reconcile/topics",
        {"query": "matematicas", "limit": 2},
        {"query": "fotosintesys"},
        {"query": "zzqq"},
    )
    assert [(each["id"] == "maths", each["match"]) for each in exact] == [(True, True), (False, False)]
    assert (typo[0]["id"], typo[0]["match"]) == ("plants", False)
    assert nothing == []


def test_a_type_a_property_and_a_language_against_all_vocabularies(reconcile):
    query = {"query": "acid rain", "type": "topics", "properties": [{"pid": "broader", "v": "T2"}]}
    [[first, *_]] = reconcile("reconcile?lang=en", query)
    assert (first["id"], first["name"], first["match"]) == ("topics/rain", "acid rain", True)
