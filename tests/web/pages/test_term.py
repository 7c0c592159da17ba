"""A term's page."""

import lxml.etree
import pytest

from tests.support import app_for, relationship, term, vdex, write_files
from tests.web.pages.reading import HTML, follow, heading, link, read, text, texts
from tests.web.pages.samples import DEEP, MARKUP

CAPTIONS = {"es": "ácido", "va": "àcid", "eu": "azido", "en": "acid"}


@pytest.fixture(scope="module")
def science(tmp_path_factory):
    """A client for a thesaurus with three paths to `acid`, and a tree in which `verbs` is nested twice."""
    links = ["science chemistry", "science ecology", "chemistry compound", "ecology compound"]
    links += ["compound acid", "science rock", "rock acid"]
    thesaurus = vdex(
        *(term(name, name) for name in ("science", "chemistry", "ecology", "compound", "rock")),
        term("acid", CAPTIONS),
        *(relationship(above, "NT", below) for above, below in map(str.split, links)),
    )
    tree = vdex(
        term("french", "French", term("verbs", "Verbs", term("avoir", "avoir"))),
        term("german", "German", term("verbs", "Verbs", term("haben", "haben"))),
    )
    files = {"science.xml": thesaurus, "languages.xml": tree}
    folder = write_files(tmp_path_factory.mktemp("science"), files)
    return app_for(folder, vocabularies={"science": {"purpose": "discipline"}}).test_client()


def xml(page, kind):
    return page.get_element_by_id(f"xml-{kind}").text_content()


def taxon_ids(page):
    return [each.text for each in lxml.etree.fromstring(xml(page, "taxonPath")).iter("{*}id")]


@pytest.mark.parametrize(("url", "count"), [("science/terms/acid", 3), ("languages/terms/verbs", 2)])
def test_each_path_can_be_chosen_for_the_xml_and_the_tree(science, url, count):
    paths = science.get(f"/api/v1/vocabularies/{url}").json["paths"]
    links = read(science, f"/vocabularies/{url}").find_class("choose")
    assert len(links) == count
    for path, choice in zip(paths, links, strict=True):
        page = follow(science, choice)
        assert taxon_ids(page) == [ref["id"] for ref in path]
        assert page.xpath("//*[@data-open='true' or @aria-current]/@data-id") == taxon_ids(page)


@pytest.mark.parametrize("choices", [{}, {"profile": "lom-es", "binding": "imsmd-1.2.1", "lang": "eu"}])
def test_the_classification_is_that_of_the_list(science, choices):
    query = "&".join(f"{name}={value}" for name, value in choices.items())
    page = read(science, f"/vocabularies/science/terms/acid?via=rock&{query}")
    body = {"terms": [{"vocabulary": "science", "id": "acid", "via": "rock"}]} | choices
    assert xml(page, "classification") == science.post("/classification", json=body).json["xml"]


def test_stale_choices_fall_back(science):
    page = read(science, "/vocabularies/science/terms/rock?via=gone&profile=x&binding=y&ui=z&scope=q")
    assert taxon_ids(page) == ["science", "rock"]


def test_a_pick_lists_term_gives_the_source_of_the_chosen_profile(bundled_client):
    page = read(bundled_client, "/vocabularies/lom-status/terms/draft")
    assert "<source>LOMv1.0</source>" in xml(page, "value")
    dutch = xml(follow(bundled_client, page.get_element_by_id("profile-nl-lom")), "value")
    assert "vdex_status_lomv1p0_20060628.xml</source>" in dutch
    assert (
        dutch
        == bundled_client.get("/api/v1/vocabularies/lom-status/value?id=draft&profile=nl-lom").json["xml"]
    )


@pytest.mark.parametrize(
    "asked", ["etb-lre/value?id=M70", "lom-status/value", "lom-es-context/value?id={heading}"]
)
def test_no_value_is_written_for_a_taxonomy_or_a_heading(bundled_client, bundled, asked):
    group = next(term for term in bundled.vocabulary("lom-es-context").terms.values() if not term.selectable)
    assert bundled_client.get("/api/v1/vocabularies/" + asked.format(heading=group.id)).status_code == 400


def test_captions_in_every_language_carry_standard_tags(science):
    page = read(science, "/vocabularies/science/terms/acid")
    assert page.xpath("//dd/@lang") == ["eu", "en", "es", "ca-valencia"]


def test_a_fallback_caption_is_marked(samples):
    assert heading(read(samples, "/vocabularies/awkward/terms/english?lang=es")) == "Only English en"
    assert heading(read(samples, "/vocabularies/awkward/terms/english?lang=en")) == "Only English"
    assert heading(read(samples, "/vocabularies/awkward/terms/bare")) == "bare"


def test_headings_and_non_preferred_terms_offer_a_way_on_and_no_xml(samples):
    for term_id, onward in (("ids", "Term a/b"), ("old", "Only English")):
        page = read(samples, f"/vocabularies/awkward/terms/{term_id}")
        assert not page.find_class("xml")
        assert taxon_ids(follow(samples, link(page.find(".//main"), onward)))


def test_markup_stays_text(samples):
    page = read(samples, "/vocabularies/awkward/terms/markup")
    assert heading(page) == MARKUP
    assert not page.xpath("//*[@onerror]")
    assert lxml.etree.fromstring(xml(page, "taxonPath")).find(".//{*}entry/{*}string").text == MARKUP


def test_the_picture_links_to_neighbours_and_counts_those_left_out(science, samples):
    picture = read(science, "/vocabularies/science/terms/acid").find_class("picture")[0]
    broader = {a.get("href").partition("?")[0] for a in picture.iter("a") if a.get("class") == "broader"}
    assert broader == {"/vocabularies/science/terms/compound", "/vocabularies/science/terms/rock"}
    assert "and 4,986 more" in texts(read(samples, "/vocabularies/wide/terms/all"), "legend")[0]


@pytest.mark.parametrize("url", ["lattice/terms/bottom", "wide/terms/w4321", f"deep/terms/d{DEEP - 1}"])
def test_extreme_shapes_give_pages_of_bounded_size(samples, url):
    response = samples.get(f"/vocabularies/{url}", headers=HTML)
    assert response.status_code == 200
    assert len(response.data) < 500_000


def test_more_paths_than_are_listed_are_admitted(samples):
    assert "There are more paths" in text(read(samples, "/vocabularies/lattice/terms/bottom"))


def test_links_up_and_down_stay_on_the_chosen_path(science):
    path = ["science", "ecology", "compound", "acid"]
    page = read(science, "/vocabularies/science/terms/compound?via=ecology")
    parts = [*page.find_class("chips"), *page.find_class("picture"), page.get_element_by_id("tree")]
    for term_id, reached in (("ecology", path[:-2]), ("acid", path)):
        links = [a for part in parts for a in part.iter("a") if f"/terms/{term_id}?" in a.get("href") + "?"]
        assert [taxon_ids(follow(science, each)) for each in links] == [reached] * 3
    assert taxon_ids(follow(science, link(page.find_class("chosen")[0], "ecology"))) == path[:2]


def test_a_term_of_two_places_leads_back_to_the_place_it_was_reached_from(science):
    page = read(science, "/vocabularies/languages/terms/haben")
    parent = page.find_class("chips")[0].find(".//a")
    assert taxon_ids(follow(science, parent)) == taxon_ids(page)[:-1]
