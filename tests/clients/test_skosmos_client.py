"""The Skosmos REST API, through skosmos-client from PyPI and the requests that Dataverse makes."""

import json
from urllib.parse import quote

import pytest

from tests.school import UNPLACED
from tests.support import http


@pytest.fixture
def skosmos(base_url):
    return pytest.importorskip("skosmos_client").SkosmosClient(base_url + "rest/v1/")


def test_vocabularies(skosmos):
    assert "topics" in [each["id"] for each in skosmos.vocabularies("es")]
    described = skosmos.get_vocabulary("topics", "es")
    assert (described["defaultLanguage"], len(described["languages"])) == ("es", 5)
    assert len(skosmos.top_concepts("topics", "es", described["conceptschemes"][0]["uri"])) == 3 + UNPLACED
    assert skosmos.types("en") == skosmos.types("en", "topics") != []
    assert skosmos.groups("topics", "es") == []
    with pytest.raises(ValueError, match="404 Not Found : There is no vocabulary 'etb'"):
        skosmos.get_vocabulary("etb")


def test_search_and_lookup(skosmos):
    hits = skosmos.search("matemáticas", lang="es", vocabs=["topics", "etb-lre"], unique=True)
    assert {each["vocab"] for each in hits} == {"topics", "etb-lre"}
    assert skosmos.search("*a*", maxhits=3, offset=2) == skosmos.search("*a*", maxhits=5)[2:] != []
    assert [each["notation"] for each in skosmos.lookup("topics", "mathematics", "en")] == ["maths"]
    with pytest.raises(ValueError, match="404 Not Found"):
        skosmos.lookup("topics", "no such label")


def test_a_concept_and_its_neighbours(skosmos, school, base_url):
    terms = base_url + "vocabularies/topics/terms/"
    term, concept = school.vocabulary("topics").term("maths"), skosmos.get_concept("topics", terms + "maths")
    assert (concept.label(), concept.label("en")) == ("matemáticas", "mathematics")
    for relation in ("broader", "narrower", "related"):
        found = {each["uri"]: each["prefLabel"] for each in getattr(concept, relation)("en")}
        assert found == {terms + each.id: each.captions["en"] for each in getattr(term, relation)}
    assert list(concept.broaderTransitive()) == [terms + each for each in ("maths", "sciences", "T1")]
    assert len(concept.narrowerTransitive("es", limit=2)) == 2


def test_dataverse_finds_a_term_and_later_shows_it(base_url):
    query = "unique=true&vocab=topics&parent=&lang=es&query=fotos%C3%ADnt*"
    [hit] = json.loads(http(f"{base_url}rest/v1/search?{query}").body)["results"]
    assert hit["prefLabel"] == "fotosíntesis"

    answer = http(f"{base_url}rest/v1/data?uri={quote(hit['uri'], safe='')}", {"Accept": "application/json"})
    assert answer.headers["Access-Control-Allow-Origin"] == "*"
    nodes = {each["uri"]: each for each in json.loads(answer.body)["graph"]}
    concept = nodes[hit["uri"]]
    assert {"lang": "en", "value": "photosynthesis"} in concept["prefLabel"]
    assert nodes[concept["inScheme"]["uri"]]["type"] == "skos:ConceptScheme"
    assert nodes[concept["inScheme"]["uri"]]["prefLabel"]
