"""Edurep's tables and SLO's lists in a data folder, from the files to the answers."""

import csv
from collections import Counter

import pytest
from lxml import etree
from rdflib import DCTERMS, OWL, Graph, URIRef

from tests.formats.dutch.samples import OBK, PURL, SLO, TABLE, slo_files, table
from tests.real_files import real_folder
from tests.support import app_for, ids, write_files
from tests.web.pages.reading import follow, heading, link, read, text
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings
from vdexserver.lom.check import check

DISCIPLINES = "vdex_classification_discipline_czp_20060628.xml"
FILES = slo_files() | {
    "doelen.csv": TABLE,
    "vakken.csv": table(
        f"discipline;{DISCIPLINES};Frans;vak-frans;Franse taal;discipline",
        f"discipline;{DISCIPLINES};sterrenkunde;vak-sterren;Astronomie;discipline",
    ),
    "formats.ttl": """
        @prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix : <https://example.org/formats/> .
        :scheme a skos:ConceptScheme .
        :tape a skos:Concept; skos:inScheme :scheme; skos:prefLabel "Tape"@en;
            <http://www.w3.org/2002/07/owl#deprecated> true; <http://purl.org/dc/terms/isReplacedBy> :stream .
        :stream a skos:Concept; skos:inScheme :scheme; skos:prefLabel "Stream"@en;
            skos:relatedMatch <https://opendata.slo.nl/curriculum/uuid/luisteren>, <https://other.example/1> .
    """,
}
SETTINGS = {"formats": {"elements": ["5.2"], "term_id": "segment"}}
KERNDOELEN = "/vocabularies/slo-kerndoelen"


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    return app_for(write_files(tmp_path_factory.mktemp("dutch"), FILES), vocabularies=SETTINGS).test_client()


def resolve(client, source, value=""):
    [match] = client.get("/api/v1/resolve", query_string={"source": source, "value": value}).json["matches"]
    return match["term"]


def mappings(term):
    return [(mapping["type"], mapping["vocabulary"], mapping["id"]) for mapping in term["mappings"]]


def test_a_table_adds_to_a_bundled_excerpt_whose_terms_can_still_be_chosen(client):
    frans = resolve(client, PURL + DISCIPLINES, "Frans")
    assert (frans["vocabulary"], frans["caption"], frans["selectable"]) == ("nl-discipline", "Frans", True)
    assert frans["mappings"] == [
        {
            "type": "replaced-by",
            "source": OBK,
            "id": "vak-frans",
            "vocabulary": "nl-begrippenkader-discipline",
            "caption": "Franse taal",
            "url": "http://localhost/vocabularies/nl-begrippenkader-discipline/terms/vak-frans",
        }
    ]
    assert resolve(client, PURL + DISCIPLINES, "sterrenkunde")["vocabulary"] == "nl-discipline"
    assert client.get("/api/v1/vocabularies/nl-discipline/taxonpath?id=Frans").status_code == 200


def test_a_new_term_leads_back_to_each_old_one(client):
    assert mappings(resolve(client, f"{OBK}/doel-a")) == [
        ("replaces", "oude_doelen", "1"),
        ("replaces", "oude_doelen", "twee%20delen"),
    ]


def test_an_slo_term_has_its_uri_its_notation_and_the_mappings_that_skos_states(client):
    term = resolve(client, SLO, "luisteren")
    assert (term["uri"], term["notations"]) == (f"{SLO}/luisteren", ["K 10"])
    assert mappings(term) == [("related", "formats", "stream"), ("replaces", "slo-kerndoelen", "gesprek")]
    assert ("related", None, "https://other.example/1") in mappings(
        resolve(client, "http://example.org/formats/scheme", "stream")
    )


def test_skos_has_the_mappings_that_other_files_state(client):
    answer = client.get("/vocabularies/nl-begrippenkader-discipline?format=turtle")
    graph = Graph().parse(data=answer.text, format="turtle")
    assert (URIRef(f"{OBK}/vak-frans"), DCTERMS.replaces, URIRef(f"{PURL}{DISCIPLINES}#Frans")) in graph
    assert graph.value(URIRef(f"{OBK}/vak-oud"), OWL.deprecated).toPython() is True


def test_a_retired_term_resolves_but_is_not_in_the_tree(client):
    assert resolve(client, SLO, "babbelen")["selectable"] is False
    assert ids(client.get(f"/api/v1{KERNDOELEN}/children").json["items"]) == ["taal"]


@pytest.mark.parametrize(
    ("term_id", "successors"),
    [("babbelen", ["spreken"]), ("gesprek", ["spreken", "luisteren"]), ("schoonschrift", [])],
)
def test_a_retired_term_is_refused_with_its_successors(client, term_id, successors):
    body = {"terms": [{"vocabulary": "slo-kerndoelen", "id": term_id}]}
    for answer in (
        client.get(f"/api/v1{KERNDOELEN}/taxonpath?id={term_id}"),
        client.post("/api/v1/classification", json=body),
    ):
        assert (answer.status_code, answer.json.get("suggestions", [])) == (400, successors)
        assert "retired" in answer.json["detail"]


def test_a_retired_value_is_refused_with_its_successor(client):
    answer = client.get("/api/v1/vocabularies/formats/value?id=tape")
    assert (answer.status_code, answer.json["suggestions"]) == (400, ["stream"])


def test_the_page_of_a_retired_term_offers_its_successor_and_no_xml(client):
    page = read(client, f"{KERNDOELEN}/terms/babbelen")
    assert "cannot be chosen" in text(page)
    assert not page.find_class("xml")
    successor = follow(client, page.get_element_by_id("successors").find(".//a"))
    assert "Notation K 9" in text(successor.find(".//main"))
    assert text(successor.xpath("//*[@id='tree']/*[@aria-current]")[0]).startswith("K 9 De leerling")
    assert heading(follow(client, link(successor.get_element_by_id("mappings"), "Praten"))) == "Praten"


def test_pages_lead_from_one_vocabulary_to_another_and_back(client):
    old = read(client, "/vocabularies/nl-discipline/terms/Frans")
    new = follow(client, link(old.get_element_by_id("successors"), "Franse taal"))
    assert heading(follow(client, link(new.get_element_by_id("mappings"), "Frans"))) == "Frans"


@pytest.fixture(scope="module")
def dutch(official_folder):
    """The catalogue of all real files that a Dutch record may cite."""
    folders = map(official_folder, ("edurep/mapping", "edustandaard", "slo"))
    return load_catalogue(load_settings(data_dirs=[*folders, *real_folder("skos").glob("*.skos.json")]))


def test_every_row_of_the_real_tables_links_its_ends_both_ways(official_folder, dutch):
    rows = []
    for path in official_folder("edurep/mapping").iterdir():
        rows += list(csv.reader(path.read_text("latin-1").splitlines(), delimiter=";"))[1:]
    assert len(rows) == 608
    for _, name, old_id, new_id, _, _ in rows:
        old = dutch.sources.resolve(PURL + name, old_id)[0]
        new = dutch.sources.resolve(OBK, new_id.removeprefix("bk:"))[0]
        assert ("replaced-by", new.term.id) in [(end.type, end.id) for end in dutch.mappings.of(*old)]
        assert ("replaces", old.term) in [(end.type, end.term) for end in dutch.mappings.of(*new)]
        assert old.term.selectable == (name != "begrippenkader")


def test_the_real_slo_files_give_four_vocabularies(dutch):
    live = {
        vocabulary.id: sum(not term.retired for term in vocabulary.terms.values())
        for vocabulary in dutch.sources.find(SLO).vocabularies
    }
    assert live == {
        "slo-examenprogramma": 54 + 107 + 763 + 1000 + 2784,
        "slo-kerndoelen": 26 + 29 + 405,
        "slo-niveaus": 105,
        "slo-vakleergebieden": 95,
    }


def test_every_real_dutch_taxon_whose_identifier_is_in_a_file_is_judged(shared, dutch):
    taxons = Counter()
    for path in (shared / "data/lom-records").rglob("*.xml"):
        taxons.update(dutch_taxons(path))
    unjudged = Counter({pair: count for pair, count in taxons.items() if not is_judged(dutch, *pair)})
    assert (taxons.total(), unjudged.total()) == (106, 15)
    assert {identifier for _, identifier in unjudged} == {
        # In no file.
        "5c98610c-3f7d-4521-b231-d0932b4ca799",
        f"{PURL}concept/8f984395-e090-41be-96df-503f53ddaa09",
        "28:108",
        # Cited as levels, of which the known ones have neither.
        "Duits",
        "VWO",
    }


def dutch_taxons(path):
    """List the source and identifier of each taxon whose source is a Dutch URL."""
    for taxon_path in etree.parse(path, etree.XMLParser(recover=True)).iter("{*}taxonPath", "{*}taxonpath"):
        source = taxon_path.xpath("normalize-space(*[local-name() = 'source'])")
        if ".nl/" in source:
            yield from ((source, node.text.strip()) for node in taxon_path.iter("{*}id"))


def is_judged(catalogue, source, identifier):
    record = f"""<lom xmlns="http://ltsc.ieee.org/xsd/LOM"><classification><taxonPath>
        <source><string>{source}</string></source><taxon><id>{identifier}</id></taxon>
        </taxonPath></classification></lom>"""
    [report] = check(catalogue, record.encode(), "nl-lom").as_json()["records"]
    codes = {finding["code"] for finding in report["findings"]}
    return codes.isdisjoint({"unknown-source", "unknown-taxon", "not-checked"})
