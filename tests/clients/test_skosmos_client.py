"""The Skosmos REST API, through skosmos-client from PyPI and the requests that Dataverse makes."""

import json
from urllib.parse import quote

import pytest

from tests.support import http


@pytest.fixture
def skosmos(base_url):
    return pytest.importorskip("skosmos_client").SkosmosClient(base_url + "rest/v1/")


def test_vocabularies(skosmos):
    assert "etb-lre" in [each["id"] for each in skosmos.vocabularies("es")]
    described = skosmos.get_vocabulary("etb-lre", "es")
    assert (described["defaultLanguage"], len(described["languages"])) == ("es", 7)
    assert len(skosmos.top_concepts("etb-lre", "es", described["conceptschemes"][0]["uri"])) == 331
    assert skosmos.types("en") == skosmos.types("en", "etb-lre") != []
    assert skosmos.groups("etb-lre", "es") == []
    with pytest.raises(ValueError, match="404 Not Found : There is no vocabulary 'etb'"):
        skosmos.get_vocabulary("etb")


def test_search_and_lookup(skosmos):
    hits = skosmos.search("matemáticas", lang="es", vocabs=["etb-lre", "arbol-curricular"], unique=True)
    assert {each["vocab"] for each in hits} == {"etb-lre", "arbol-curricular"}
    assert skosmos.search("*a*", maxhits=3, offset=2) == skosmos.search("*a*", maxhits=5)[2:] != []
    assert [each["notation"] for each in skosmos.lookup("etb-lre", "mathematics", "en")] == ["790"]
    with pytest.raises(ValueError, match="404 Not Found"):
        skosmos.lookup("etb-lre", "no such label")


def test_a_concept_and_its_neighbours(skosmos, agrega, base_url):
    terms = base_url + "vocabularies/etb-lre/terms/"
    term, concept = agrega.vocabulary("etb-lre").term("790"), skosmos.get_concept("etb-lre", terms + "790")
    assert (concept.label(), concept.label("en")) == ("matemáticas", "mathematics")
    for relation in ("broader", "narrower", "related"):
        found = {each["uri"]: each["prefLabel"] for each in getattr(concept, relation)("en")}
        assert found == {terms + each.id: each.captions["en"] for each in getattr(term, relation)}
    assert list(concept.broaderTransitive()) == [terms + each for each in ("790", "1143", "M70.40", "M70")]
    assert len(concept.narrowerTransitive("es", limit=5)) == 5


def test_dataverse_finds_a_term_and_later_shows_it(base_url):
    query = "unique=true&vocab=etb-lre&parent=&lang=es&query=fotos%C3%ADnt*"
    [hit] = json.loads(http(f"{base_url}rest/v1/search?{query}").body)["results"]
    assert hit["prefLabel"] == "fotosíntesis"

    answer = http(f"{base_url}rest/v1/data?uri={quote(hit['uri'], safe='')}", {"Accept": "application/json"})
    assert answer.headers["Access-Control-Allow-Origin"] == "*"
    nodes = {each["uri"]: each for each in json.loads(answer.body)["graph"]}
    concept = nodes[hit["uri"]]
    assert {"lang": "en", "value": "photosynthesis"} in concept["prefLabel"]
    assert nodes[concept["inScheme"]["uri"]]["type"] == "skos:ConceptScheme"
    assert nodes[concept["inScheme"]["uri"]]["prefLabel"]
