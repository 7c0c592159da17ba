"""A small catalogue with the awkward cases, served under a sub-path."""

import pytest

from tests.support import app_for, relationship, term, vdex, write_files

ANIMALS = vdex(
    term(
        "animal",
        {"en": "animal", "es": "animal"},
        term("cat", {"en": "cat", "es": "gato", "va": "gat"}, term("wild", {"en": "wildcat"})),
        term("cattle", {"en": "Cattle", "es": "ganado"}),
    ),
    term("scatter", {"en": "scatter", "es": "dispersión"}),
    term("puss", {"en": "pussy cat"}),
    term("a/b#c %20?&", {"en": "odd (a+b)"}),
    term("mens%20en%20natuur", {"en": "encoded"}),
    term("http://example.org/t/1#x", {"en": "address"}),
    term("..", {"en": "dots"}),
    term("bare"),
    relationship("puss", "USE", "cat"),
    relationship("cat", "RT", "cattle"),
    name="Animals",
)


@pytest.fixture(scope="session")
def animals_folder(tmp_path_factory):
    tools = vdex(
        term("1", "catrol"), term("a b/c#", "hamer"), identifier="http://example.org/tools", language="nl"
    )
    return write_files(tmp_path_factory.mktemp("animals"), {"animals.xml": ANIMALS, "tools.xml": tools})


@pytest.fixture
def rest_with(animals_folder):
    """`rest(route, **parameters)`. `term=ID` stands for the `uri` of that term in the route's vocabulary."""

    def serve(folder=animals_folder, **settings):
        base = "http://localhost/voc/"
        client = app_for(folder, bundled=False, base_url=base, **settings).test_client()

        def get(route, term=None, headers=None, **parameters):
            if term:
                parameters["uri"] = f"{base}vocabularies/{route.partition('/')[0]}/terms/{term}"
            return client.get(f"/voc/rest/v1/{route}", query_string=parameters, headers=headers)

        return get

    return serve


@pytest.fixture
def rest(rest_with):
    return rest_with()
