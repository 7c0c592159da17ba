"""The home page, and the look-up that starts there."""

from urllib.parse import urlencode

import pytest

from tests.support import app_for
from tests.web.pages.reading import HTML, follow, heading, link, read, text, texts


def test_taxonomies_stand_out_and_pick_lists_follow_in_element_order(agrega_client):
    page = read(agrega_client, "/")
    cards = [text(each) for each in page.find_class("cards")[0].iter("h3")]
    assert cards[:2] == ["ETB-LRE MEC-CCAA V.1.0", "Árbol curricular LOE 2006"]
    groups = {text(each.find("h3")): each for each in page.find_class("pick-lists")}
    elements = [text(each) for each in groups["LOM-ES v1.0"].iter("code")]
    assert len(elements) == 20
    assert elements.index("5.8") + 1 == elements.index("5.12")


def test_every_vocabulary_is_listed_with_its_status(samples):
    page = read(samples, "/")
    listed = samples.get("/api/v1/vocabularies").json["items"]
    assert len(listed) > 50
    for each in listed:
        (item,) = page.xpath("//li[.//a[@href=$url]]", url=f"/vocabularies/{each['id']}")
        assert each["status"] in texts(item, "badge")


def test_unreadable_files_are_shown_without_their_folder(samples, sample_settings):
    (notice,) = texts(read(samples, "/"), "notice")
    assert "1 file could not be read" in notice
    assert "broken.xml" in notice
    assert str(sample_settings[0]) not in notice


def test_a_server_without_vocabularies_says_how_to_add_one(tmp_path):
    assert "Put a VDEX file" in text(read(app_for(tmp_path, bundled=False).test_client(), "/"))


def test_browse_leads_home(bundled_client):
    assert bundled_client.get("/browse", headers=HTML).location == "http://localhost/"


def test_a_pair_with_one_meaning_opens_its_term(bundled_client):
    assert heading(read(bundled_client, "/resolve?source=+LOM-ES+V1.0&value=atomic&lang=es")) == "atómica"


def test_a_pair_with_several_meanings_lists_them(bundled_client):
    assert len(read(bundled_client, "/resolve?source=LOMv1.0&value=medium").find_class("hit")) == 3


def test_a_near_miss_links_to_the_right_pair(bundled_client):
    page = read(bundled_client, "/resolve?source=LOMv1.0&value=Publisher")
    assert heading(follow(bundled_client, link(page, "publisher"))) == "publisher"


@pytest.mark.parametrize(
    ("pasted", "caption"),
    [
        ("<role> <source>LOMv1.0</source> <value>publisher</value>", "publisher"),
        (
            '<m:source><m:langstring xml:lang="x-none">LOMv1.0</m:langstring></m:source>'
            "<m:value> <m:langstring>publisher</m:langstring> </m:value>",
            "publisher",
        ),
        (
            "<source><string>&#193;rbol curricular LOE 2006</string></source>"
            "<taxon><id>1</id></taxon><taxon><id>2</id></taxon>",
            "Educación Primaria",
        ),
    ],
)
def test_a_scrap_of_xml_resolves(bundled_client, pasted, caption):
    assert heading(read(bundled_client, "/resolve?" + urlencode({"source": pasted}))) == caption


@pytest.mark.parametrize("url", ["/resolve?source=arbol+curricular&value=99", "/search?q=xylophonic"])
def test_a_miss_admits_that_there_are_excerpts(bundled_client, url):
    notice = texts(read(bundled_client, url), "notice")[-1]
    assert "may well exist" in notice
    assert "vdexserver fetch agrega" in notice


def test_taxonomies_with_one_name_show_their_ids(shared):
    page = read(app_for(shared / "data/edustandaard", bundled=False).test_client(), "/")
    cards = [text(each) for each in page.find_class("cards")[0].iter("h3")]
    assert len(set(cards)) == len(cards) == 4
