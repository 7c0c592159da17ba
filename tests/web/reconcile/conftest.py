"""A small catalogue with the awkward cases, served under a sub-path."""

import json

import pytest

from tests.support import app_for, relationship, term, vdex, write_files

SUBJECTS = vdex(
    term(
        "sci",
        {"es": "ciencias", "en": "science"},
        term("math", {"es": "matemáticas", "en": "mathematics"}, term("h1", {"es": "historia"})),
        term("light", {"es": "luz", "en": "light"}),
        term("net", {"es": "red", "en": "network"}),
    ),
    term(
        "art",
        {"es": "arte", "en": "art"},
        term(
            "paint",
            {"es": "pintura"},
            term("h2", {"es": "historia"}),
            term("red", {"es": "rojo", "en": "red"}),
        ),
    ),
    term("head", {"es": "varios"}, validIndex="false"),
    term("old", {"es": "cálculo"}),
    term("a/b#c %20?&", {"es": '<script>alert("x")</script> & más'}),
    term("http://example.org/t/1#x", {"es": "dirección"}),
    relationship("old", "USE", "math"),
    relationship("light", "BT", "art"),
    name="Materias",
    language="es",
)


@pytest.fixture(scope="session")
def subjects_folder(tmp_path_factory):
    files = {
        "subjects.xml": SUBJECTS,
        "crafts.xml": vdex(term("1", "pintura"), name="Oficios", language="es"),
    }
    return write_files(tmp_path_factory.mktemp("subjects"), files)


@pytest.fixture
def client_with(subjects_folder):
    return lambda **settings: app_for(
        subjects_folder, bundled=False, base_url="http://localhost/voc/", **settings
    ).test_client()


@pytest.fixture
def client(client_with):
    return client_with()


@pytest.fixture
def post(client):
    """Post one form field of JSON."""

    def send(url="/voc/reconcile/subjects", to=client, **field):
        return to.post(url, data={name: json.dumps(value) for name, value in field.items()})

    return send
