"""A term's page."""

import lxml.etree
import pytest

from tests.web.pages.reading import HTML, follow, heading, link, read, text, texts
from tests.web.pages.samples import DEEP, MARKUP


def xml(page, kind):
    return page.get_element_by_id(f"xml-{kind}").text_content()


def taxon_ids(page):
    return [each.text for each in lxml.etree.fromstring(xml(page, "taxonPath")).iter("{*}id")]


@pytest.mark.parametrize(
    ("vocabulary", "term"), [("etb-lre", "2083"), ("etb-lre", "15"), ("arbol-curricular", "7.6.2.2.3")]
)
def test_each_path_can_be_chosen_for_the_xml_and_the_tree(agrega_client, agrega, vocabulary, term):
    holder = agrega.vocabulary(vocabulary)
    links = read(agrega_client, f"/vocabularies/{vocabulary}/terms/{term}").find_class("choose")
    for path, choice in zip(holder.paths(holder.term(term)), links, strict=True):
        page = follow(agrega_client, choice)
        assert taxon_ids(page) == [each.id for each in path]
        assert page.xpath("//*[@data-open='true' or @aria-current]/@data-id") == taxon_ids(page)


@pytest.mark.parametrize("choices", [{}, {"profile": "nl-lom", "binding": "imsmd-1.2.1", "lang": "eu"}])
def test_the_classification_is_the_apis(agrega_client, choices):
    query = "&".join(f"{name}={value}" for name, value in choices.items())
    page = read(agrega_client, f"/vocabularies/etb-lre/terms/15?via=109&{query}")
    body = {"terms": [{"vocabulary": "etb-lre", "id": "15", "via": "109"}]} | choices
    assert xml(page, "classification") == agrega_client.post("/api/v1/classification", json=body).json["xml"]


def test_stale_choices_fall_back(agrega_client):
    page = read(agrega_client, "/vocabularies/etb-lre/terms/790?via=gone&profile=x&binding=y&ui=z&scope=q")
    assert taxon_ids(page) == ["M70", "M70.40", "1143", "790"]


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


def test_captions_in_every_language_carry_standard_tags(agrega_client):
    page = read(agrega_client, "/vocabularies/etb-lre/terms/790")
    assert page.xpath("//dd/@lang") == ["eu", "ca", "en", "fr", "gl", "es", "ca-valencia"]


def test_a_fallback_caption_is_marked(samples):
    assert heading(read(samples, "/vocabularies/awkward/terms/english?lang=es")) == "Only English en"
    assert heading(read(samples, "/vocabularies/awkward/terms/english?lang=en")) == "Only English"
    assert heading(read(samples, "/vocabularies/awkward/terms/bare")) == "bare"


def test_headings_and_non_preferred_terms_offer_a_way_on_and_no_xml(samples):
    for term, onward in (("ids", "Term a/b"), ("old", "Only English")):
        page = read(samples, f"/vocabularies/awkward/terms/{term}")
        assert not page.find_class("xml")
        assert taxon_ids(follow(samples, link(page.find(".//main"), onward)))


def test_markup_stays_text(samples):
    page = read(samples, "/vocabularies/awkward/terms/markup")
    assert heading(page) == MARKUP
    assert not page.xpath("//*[@onerror]")
    assert lxml.etree.fromstring(xml(page, "taxonPath")).find(".//{*}entry/{*}string").text == MARKUP


def test_the_picture_links_to_neighbours_and_counts_those_left_out(agrega_client, samples):
    picture = read(agrega_client, "/vocabularies/etb-lre/terms/15").find_class("picture")[0]
    broader = {each.get("href") for each in picture.iter("a") if each.get("class") == "broader"}
    assert broader == {"/vocabularies/etb-lre/terms/109", "/vocabularies/etb-lre/terms/4270"}
    assert "and 4,986 more" in texts(read(samples, "/vocabularies/wide/terms/all"), "legend")[0]


@pytest.mark.parametrize("term", ["lattice/terms/bottom", "wide/terms/w4321", f"deep/terms/d{DEEP - 1}"])
def test_extreme_shapes_give_pages_of_bounded_size(samples, term):
    response = samples.get(f"/vocabularies/{term}", headers=HTML)
    assert response.status_code == 200
    assert len(response.data) < 500_000


def test_more_paths_than_are_listed_are_admitted(samples):
    assert "There are more paths" in text(read(samples, "/vocabularies/lattice/terms/bottom"))


def test_links_up_and_down_stay_on_the_chosen_path(agrega_client):
    path = ["M70", "M70.40", "1143", "875", "977", "195", "1937", "4270", "15"]
    page = read(agrega_client, "/vocabularies/etb-lre/terms/4270?via=977")
    parts = [*page.find_class("chips"), *page.find_class("picture"), page.get_element_by_id("tree")]
    for term, reached in (("1937", path[:-2]), ("15", path)):
        links = [a for part in parts for a in part.iter("a") if f"/terms/{term}?" in a.get("href") + "?"]
        assert [taxon_ids(follow(agrega_client, each)) for each in links] == [reached] * 3
    assert taxon_ids(follow(agrega_client, link(page.find_class("chosen")[0], "química"))) == path[:6]


def test_a_term_of_two_places_leads_back_to_the_place_it_was_reached_from(agrega_client):
    page = read(agrega_client, "/vocabularies/arbol-curricular/terms/7.8.2.2.3.1")
    parent = page.find_class("chips")[0].find(".//a")
    assert taxon_ids(follow(agrega_client, parent)) == taxon_ids(page)[:-1]
