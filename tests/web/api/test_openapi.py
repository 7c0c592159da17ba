import re

import pytest
import schemathesis
from hypothesis import given, settings
from hypothesis import strategies as st
from schemathesis.specs.openapi import checks

from tests.support import app_for, running_server
from vdexserver.web.api.openapi import openapi_description

CHECKS = [
    schemathesis.checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]


@pytest.fixture(scope="module")
def description(garden_folder):
    with running_server("--data", garden_folder) as server:
        yield schemathesis.openapi.from_url(f"{server.url}/api/v1/openapi.json")


@pytest.mark.parametrize("mode", list(schemathesis.GenerationMode))
@pytest.mark.parametrize(
    ("path", "method"),
    [(path, method) for path, item in openapi_description()["paths"].items() for method in item],
)
@settings(max_examples=20)
@given(data=st.data())
def test_generated_requests_get_the_described_answers(description, path, method, mode, data):
    operation = description[path][method]
    # An operation without parameters has no wrong request.
    case = data.draw(operation.as_strategy(generation_mode=mode) | operation.as_strategy())
    # Made-up vocabulary ids would give nothing but 404s.
    if "vocabulary" in (case.path_parameters or {}):
        case.path_parameters["vocabulary"] = data.draw(
            st.sampled_from(["garden", "odd", "etb-lre", "absent"])
        )
    case.call_and_validate(checks=CHECKS)


@pytest.mark.parametrize(
    ("path", "identifier", "query"),
    [
        ("/vocabularies/{vocabulary}/terms/{id}", "oak", {}),
        ("/vocabularies/{vocabulary}/terms/{id}", "quercus", {}),
        ("/vocabularies/{vocabulary}/tree", None, {}),
        ("/vocabularies/{vocabulary}/graph", None, {"id": "oak"}),
        ("/vocabularies/{vocabulary}/taxonpath", None, {"id": "oak"}),
        ("/search", None, {"q": "oak"}),
        ("/resolve", None, {"source": "garden"}),
    ],
)
def test_rich_answers_fit_their_schemas(description, path, identifier, query):
    parameters = {
        name: value
        for name, value in {"vocabulary": "garden", "id": identifier}.items()
        if f"{{{name}}}" in path
    }
    case = description[path]["GET"].Case(path_parameters=parameters, query=query)
    assert case.call_and_validate(checks=CHECKS).status_code == 200


def test_every_route_is_described_and_nothing_else():
    app = app_for(bundled=False)
    routes = {
        (re.sub(r"<.*?>", "*", rule.rule.removeprefix("/api/v1")), method.lower())
        for rule in app.url_map.iter_rules()
        for method in rule.methods - {"HEAD", "OPTIONS"}
        if rule.rule.startswith("/api/v1/")
    }
    paths = app.test_client().get("/api/v1/openapi.json").json["paths"]
    assert {
        (re.sub(r"\{.*?\}", "*", path), method) for path, item in paths.items() for method in item
    } == routes
