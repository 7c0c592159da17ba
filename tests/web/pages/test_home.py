"""The home page, and the look-up that starts there."""

from urllib.parse import urlencode

import pytest

from tests.catalogue.samples import mapping_table
from tests.support import ROOT, app_for, term, vdex, write_files
from tests.web.pages.reading import HTML, follow, heading, link, read, text, texts
from vdexserver.fetch import load_downloads


def test_own_taxonomies_come_first_and_pick_lists_follow_in_element_order(tmp_path):
    write_files(tmp_path, {"garden.xml": vdex(term("1", "Soil", term("2", "Compost")), name="Garden")})
    page = read(app_for(tmp_path).test_client(), "/")
    assert text(page.find_class("cards")[0].find(".//h3")) == "Garden"
    groups = {text(each.find("h3")): each for each in page.find_class("pick-lists")}
    elements = [text(each) for each in groups["LOM-ES v1.0"].iter("code")]
    assert len(elements) == 20
    assert elements.index("5.8") + 1 == elements.index("5.12")


def test_every_vocabulary_is_listed_once_with_any_unusual_status(samples):
    page = read(samples, "/")
    listed = samples.get("/api/v1/vocabularies").json["items"]
    assert len(listed) > 50
    for each in listed:
        (item,) = page.xpath("//li[.//a[@href=$url]]", url=f"/vocabularies/{each['id']}")
        assert (each["status"] in texts(item, "badge")) == (each["status"] != "final")


@pytest.fixture(scope="module")
def two_countries(tmp_path_factory):
    files = {
        "vakken.xml": vdex(*(term(str(n), f"Vak {n}") for n in range(9)), name="Vakken", language="nl"),
        "materias.xml": vdex(term("1", "Historia"), name="Materias", language="es"),
        "gone.xml": vdex(term("1", "Latijn"), name="Gone", language="nl"),
        "table.csv": mapping_table("oud.xml", ("auditieve%20beperkingen", "uuid-1", "Doof")),
    }
    folder = write_files(tmp_path_factory.mktemp("countries"), files)
    return app_for(folder, vocabularies={"gone": {"status": "withdrawn"}}).test_client()


def card_names(page):
    return [text(name) for cards in page.find_class("cards") for name in cards.iter("h3")]


@pytest.mark.parametrize(
    ("url", "accepted", "cards"),
    [
        ("/", "es-ES,es;q=0.9", ["Materias"]),
        ("/", "de,nl;q=0.8", ["Vakken"]),
        ("/?ui=es", "nl", ["Materias"]),
        ("/?ui=es&lang=nl", "es", ["Vakken"]),
        ("/", "en", ["Vakken", "Materias"]),
    ],
)
def test_the_cards_are_in_the_visitors_language_if_any_is(two_countries, url, accepted, cards):
    assert card_names(read(two_countries, url, **{"Accept-Language": accepted})) == cards


def test_what_a_newcomer_should_not_choose_is_folded_away(two_countries):
    page = read(two_countries, "/?lang=nl")
    shelves = {
        each.find("summary").text.strip(): ("open" in each.attrib, [text(name) for name in each.iter("a")])
        for each in page.find_class("shelf")
    }
    assert shelves["In other languages"] == (True, ["Materias"])
    assert shelves["Outdated lists"] == (False, ["oud", "Gone"])
    assert shelves["Known only from mapping tables"] == (False, ["Begrippenkader: discipline"])
    assert not shelves["Excerpts that come with the server"][0]
    assert "auditieve" not in text(page)


def test_a_card_shows_no_identifier_in_place_of_a_caption(tmp_path):
    write_files(tmp_path, {"list.xml": vdex(term("a%20b"), term("c", "Clay"))})
    assert texts(read(app_for(tmp_path, bundled=False).test_client(), "/"), "sample") == ["Clay"]


def tried(client, url):
    """Follows each query that the home page offers, and gives it with the caption of its first hit."""
    (offered,) = read(client, url).find_class("queries")
    return {text(query): texts(follow(client, query), "hit-caption")[0] for query in offered.iter("a")}


@pytest.mark.parametrize("folders", [[], [ROOT / "examples/school"]], ids=["bundled", "examples"])
def test_the_offered_queries_find_their_terms_in_each_language(folders):
    client = app_for(*folders).test_client()
    by_language = [tried(client, f"/?ui={language}") for language in ("en", "es", "nl")]
    for found in by_language:
        assert len(found) == 4
        assert [query.lower() for query in found] == [caption.lower() for caption in found.values()]
    assert len({frozenset(found) for found in by_language}) > 1


def test_what_several_taxonomies_have_is_offered_first(tmp_path):
    files = {
        "a.xml": vdex(term("1", "General", term("2", "Other"), term("3", "Rest")), term("4", "Music")),
        "b.xml": vdex(term("1", "music")),
    }
    client = app_for(write_files(tmp_path, files), bundled=False).test_client()
    assert list(tried(client, "/"))[:2] == ["Music", "General"]


def test_a_taxonomy_that_succeeds_another_leads(tmp_path):
    files = {
        "old.xml": vdex(term("1", "A"), term("2", "B"), name="Old"),
        "new.xml": vdex(term("1"), name="New"),
    }
    app = app_for(write_files(tmp_path, files), vocabularies={"new": {"succeeds": ["old"]}}, bundled=False)
    assert card_names(read(app.test_client(), "/")) == ["New", "Old"]


def test_a_query_is_offered_where_every_caption_is_a_sentence(tmp_path):
    goal = "Goal 1: the pupil counts to twenty & back"
    write_files(tmp_path, {"goals.xml": vdex(term("1", goal))})
    assert tried(app_for(tmp_path, bundled=False).test_client(), "/") == {"Goal 1: the": goal}


def test_unreadable_files_are_shown_without_their_folder(samples, sample_settings):
    (notice,) = map(text, read(samples, "/").xpath("//details[contains(@class, 'error')]"))
    assert "1 file could not be read" in notice
    assert "broken.xml" in notice
    assert str(sample_settings[0]) not in notice


def test_a_server_without_vocabularies_says_how_to_add_one(tmp_path):
    assert "Put a VDEX file" in text(read(app_for(tmp_path, bundled=False).test_client(), "/"))


def test_excerpts_are_named_with_the_command_that_completes_them(bundled_client):
    (line,) = texts(read(bundled_client, "/"), "fetchable")
    assert "5 vocabularies, such as Árbol curricular LOE 2006, are excerpts" in line
    assert "Run make run FETCH=all or vdexserver fetch all." in line


def test_nothing_is_missing_once_the_excerpts_are_replaced(tmp_path):
    names = {pin.name for pin in load_downloads()["agrega"].pins if pin.name.endswith("_es.xml")}
    write_files(tmp_path, {name: vdex(term("1", name), language="es") for name in names})
    assert texts(read(app_for(tmp_path).test_client(), "/"), "fetchable") == []


def test_a_file_that_is_not_served_is_named_with_its_remedy(tmp_path):
    write_files(tmp_path, {"<b>plan.xlsx": b"PK\x03\x04"})
    (notice,) = texts(read(app_for(tmp_path, bundled=False).test_client(), "/"), "unserved")
    assert "<b>plan.xlsx" in notice
    assert "vdexserver convert" in notice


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


def test_taxonomies_with_one_name_and_size_show_their_ids(tmp_path):
    files = {f"{name}.xml": vdex(term(name, "Top", term(f"{name}1", "Below")), name="Plan") for name in "ab"}
    files["c.xml"] = vdex(term("c", "Top"), name="Plan")
    page = read(app_for(write_files(tmp_path, files), bundled=False).test_client(), "/")
    assert [text(card) for card in page.find_class("cards")[0].iter("h3")] == ["Plan a", "Plan b", "Plan"]
