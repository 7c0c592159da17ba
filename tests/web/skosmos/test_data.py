"""`data`: RDF, and the shape of JSON-LD that clients read as plain JSON."""

import pytest
from rdflib import Graph
from rdflib.plugins.parsers.jsonld import to_rdf

SCHEME = "http://localhost/voc/vocabularies/animals"
TERMS = SCHEME + "/terms/"
JSON = {"Accept": "application/json"}


def nodes(answer):
    return {each["uri"]: each for each in answer.json["graph"]}


def test_one_value_is_bare_and_several_are_an_array(rest):
    graph = nodes(rest("animals/data", "cat", JSON, lang="en"))
    cat = graph[TERMS + "cat"]
    assert {"lang": "es", "value": "gato"} in cat["prefLabel"]
    assert cat["altLabel"] == {"lang": "en", "value": "pussy cat"}
    assert [cat[key]["uri"] for key in ("broader", "narrower", "related", "inScheme")] == [
        *(TERMS + each for each in ("animal", "wild", "cattle")),
        SCHEME,
    ]
    assert graph[TERMS + "wild"]["prefLabel"] == {"lang": "en", "value": "wildcat"}
    assert graph[SCHEME]["prefLabel"] == {"lang": "en", "value": "Animals"}


def test_a_term_without_a_caption_still_has_a_label(rest):
    assert nodes(rest("animals/data", "bare", JSON))[TERMS + "bare"]["prefLabel"]["value"] == "bare"


@pytest.mark.parametrize(
    ("media_type", "syntax"),
    [("text/turtle", "turtle"), ("application/rdf+xml", "xml"), ("application/rdf xml", "xml"), ("", "xml")],
)
def test_every_syntax_holds_the_same_triples(rest, media_type, syntax):
    from_json = Graph()
    to_rdf(rest("animals/data", "cat", format="application/ld+json").json, from_json)
    other = Graph().parse(data=rest("animals/data", "cat", format=media_type).data, format=syntax)
    assert set(from_json) == set(other) != set()


def test_no_uri_leads_to_the_whole_vocabulary(rest):
    answer = rest("animals/data", headers={"Accept": "text/turtle"})
    assert (answer.status_code, answer.location) == (302, SCHEME + "?format=turtle")
    assert "Accept," in answer.headers["Vary"] + ","
