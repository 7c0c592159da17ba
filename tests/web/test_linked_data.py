import pytest
from rdflib import SKOS, Graph, Literal, URIRef
from rdflib.compare import isomorphic

from tests.support import app_for, vocabulary_of, write_files

JAVA = "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2"
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
SYNTAXES = {"turtle": "turtle", "rdfxml": "xml", "jsonld": "json-ld", "ntriples": "nt"}
SOURCE = "http://old.example/lists/garden.xml"

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")


@pytest.mark.parametrize(
    ("accept", "vocabulary", "term"),
    [
        ("", "application/xml", "application/json"),
        ("*/*", "application/xml", "application/json"),
        (JAVA, "application/xml", "application/json"),
        (BROWSER, "text/html", "text/html"),
        ("text/turtle;q=0.5, application/ld+json", "application/ld+json", "application/ld+json"),
        ("*/*, text/turtle", "text/turtle", "text/turtle"),
        ("application/xml;q=0, application/*", "application/json", "application/json"),
        ("text/xml", "application/xml", "application/problem+json"),
        ("image/png", "application/problem+json", "application/problem+json"),
    ],
)
def test_negotiation(garden, accept, vocabulary, term):
    for path, expected in (("/vocabularies/garden", vocabulary), ("/vocabularies/garden/terms/oak", term)):
        response = garden.get(path, headers={"Accept": accept})
        assert (response.mimetype, response.status_code) == (expected, 406 if "problem" in expected else 200)
        assert "Accept" in response.vary


def test_format_goes_over_accept(garden):
    assert garden.get("/vocabularies/garden?format=json", headers={"Accept": BROWSER}).json["id"] == "garden"
    assert garden.get("/vocabularies/garden?format=turtel").json["suggestions"] == ["turtle"]


def test_vdex_has_all_languages_unless_the_url_names_one(garden):
    assert vocabulary_of(
        garden.get("/vocabularies/garden", headers={"Accept-Language": "es"}).data
    ).languages == ("en", "es", "va")
    assert vocabulary_of(garden.get("/vocabularies/garden?lang=es").data).term("oak").captions == {
        "es": "Roble"
    }


@pytest.mark.parametrize("path", ["garden", "garden/terms/oak", "odd"])
def test_the_four_syntaxes_say_the_same(garden, path):
    first, *others = (
        Graph().parse(data=garden.get(f"/vocabularies/{path}?format={name}").data, format=syntax)
        for name, syntax in SYNTAXES.items()
    )
    assert len(first) > 10
    assert all(isomorphic(first, other) for other in others)


def test_what_skos_says(garden):
    graph = Graph().parse(data=garden.get("/vocabularies/garden?format=turtle").data)
    plants, tree, oak, timber = (URIRef(f"{SOURCE}#{each}") for each in ("plants", "tree", "oak", "timber"))
    assert {
        (oak, SKOS.broader, tree),
        (timber, SKOS.narrower, oak),
        (timber, SKOS.related, tree),
        (oak, SKOS.altLabel, Literal("Quercus", "en")),
        (oak, SKOS.exactMatch, URIRef("http://other.example/trees.xml#42")),
        (plants, SKOS.prefLabel, Literal("Plantes", "ca-valencia")),
        (URIRef(SOURCE), SKOS.hasTopConcept, plants),
    } <= set(graph)


def test_a_kept_export_takes_each_requests_host(garden):
    for host in ("one.example", "two.example"):
        assert (
            f"<http://{host}/vocabularies/odd>"
            in garden.get(f"http://{host}/vocabularies/odd?format=turtle").text
        )


def test_a_files_own_bytes(garden, garden_folder):
    assert (
        garden.get("/vocabularies/garden/files/garden.xml").data
        == (garden_folder / "garden.xml").read_bytes()
    )
    assert garden.get("/vocabularies/garden/files/odd.xml").status_code == 404


@pytest.mark.parametrize(
    ("path", "vocabulary", "a_term"),
    [
        ("/vdex_context_czp_20060628.xml", "nl-context", "VO"),
        ("/vdex/vdex_context_czp_20060628.xml", "nl-context", "VO"),
        ("/vdex_cost_lomv1p0_20060628", "lom-cost", "yes"),
        ("/lists/garden.xml", "garden", "oak"),
        ("/vocabularies/plants.xml", "garden", "oak"),
    ],
)
def test_a_source_urls_path_gives_vdex_and_sends_a_browser_to_the_page(garden, path, vocabulary, a_term):
    for accept in ("*/*", JAVA, "text/html", "text/plain"):
        response = garden.get(path, headers={"Accept": accept})
        assert (response.status_code, response.mimetype, "Accept" in response.vary) == (
            200,
            "application/xml",
            True,
        )
        assert a_term in vocabulary_of(response.data).terms
    response = garden.get(path, headers={"Accept": BROWSER})
    assert (response.status_code, response.location) == (303, f"http://localhost/vocabularies/{vocabulary}")


def test_an_excerpts_vdex_says_so(garden):
    assert vocabulary_of(garden.get("/vocabularies/etb-lre").data).excerpt


def test_the_list_of_vocabularies_as_vdex(garden):
    listing = vocabulary_of(garden.get("/linkeddata/vocab.vdex").data)
    assert list(listing.terms) == [each["url"] for each in garden.get("/api/v1/vocabularies").json["items"]]
    assert "withdrawn" in listing.term("http://localhost/vocabularies/garden").descriptions["en"]


def test_the_begrippenkader_is_one_vdex_of_all_its_parts(official_folder, everything):
    client = app_for(*official_folder("edustandaard").glob("*.xml")).test_client()
    whole = vocabulary_of(client.get("/begrippenkader/").data)
    parts = everything.sources.find("http://purl.edustandaard.nl/begrippenkader").vocabularies
    assert set(whole.terms) == {each for part in parts for each in part.terms}
    assert whole.excerpt and "duplicate-identifier" not in {each.code for each in whole.findings}
    hbo = "be140797-803f-4b9e-81cc-5572c711e09c"
    assert (
        client.get(f"/begrippenkader/{hbo}", follow_redirects=True).json["uri"]
        == f"http://purl.edustandaard.nl/begrippenkader/{hbo}"
    )


@pytest.mark.parametrize(("path", "host"), [("/v/soil", "localhost"), ("/elsewhere/peat", "owner.example")])
def test_the_owners_uri_of_a_concept_leads_to_its_term(tmp_path, path, host):
    turtle = """@prefix s: <http://www.w3.org/2004/02/skos/core#> . @base <https://owner.example/> .
        <v/> a s:ConceptScheme; s:hasTopConcept <v/soil>, <elsewhere/peat> .
        <v/soil> a s:Concept; s:prefLabel "soil"@en . <elsewhere/peat> a s:Concept; s:prefLabel "peat"@en ."""
    client = app_for(write_files(tmp_path, {"earth.ttl": turtle}), bundled=False).test_client()
    term = client.get(path, headers={"Host": host}, follow_redirects=True).json
    assert term["uri"] == "https://owner.example" + path
    assert client.get(path + "s", headers={"Host": host}).status_code == 404
