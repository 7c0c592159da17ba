"""The page of search results."""

import pytest

from tests.school import HIDDEN_LABEL, TRADES
from tests.search.samples import SCHOOL
from tests.support import app_for, term, vdex, write_files
from tests.web.pages.reading import follow, link, read, text, texts
from vdexserver.model.text import words
from vdexserver.web.pages.marking import mark_starts, mark_words


def marked(node):
    return [text(mark) for mark in node.iter("mark")]


def narrowing(page):
    """The links that narrow the hits, by their words."""
    return {text(anchor): anchor for anchor in page.xpath("//nav[@class='facets']//a")}


def test_terms_with_one_caption_differ_by_their_paths(school_client):
    page = read(school_client, "/search?q=formacion+en+centros+de+trabajo&lang=es&vocabulary=curriculum")
    paths = texts(page, "hit-path") + texts(follow(school_client, link(page, "Next")), "hit-path")
    assert len(set(paths)) == 50
    assert text(page.find(".//mark")) == "Formación"


def test_a_match_in_another_language_is_shown_beside_the_caption(school_client):
    page = read(school_client, "/search?q=acid+rain&lang=es")
    assert texts(page, "hit-caption")[0] == "lluvia ácida acid rain en"


def test_no_hit_in_one_vocabulary_offers_all(bundled_client):
    page = read(bundled_client, "/search?q=author&vocabulary=lom-cost")
    assert not page.find_class("hit")
    assert follow(bundled_client, link(page, "Search all vocabularies")).find_class("hit")


@pytest.mark.parametrize(
    ("caption", "query", "marked"),
    [
        ("Lluvia ácida", "acid", "Lluvia <mark>ácid</mark>a"),
        ("Straße", "strass", "<mark>Straß</mark>e"),
        ("col·legi", "colle", "<mark>col·le</mark>gi"),
        ("matemáticas", "matematico", "<mark>matemátic</mark>as"),
        ("parte", "arte", "parte"),
        ("<b> amp &", "b amp", "&lt;<mark>b</mark>&gt; <mark>amp</mark> &amp;"),
    ],
)
def test_marking_the_starts_of_words(caption, query, marked):
    assert mark_starts(caption, words(query)) == marked


def test_a_hit_in_an_excerpt_says_so(bundled_client):
    assert texts(read(bundled_client, "/search?q=matematicas&vocabulary=etb-lre"), "badge")[0] == "excerpt"


def test_a_hit_in_the_operators_part_of_a_source_has_only_its_status(tmp_path):
    folder = write_files(tmp_path, {"part.xml": vdex(term("1", "Breuken"))})
    app = app_for(folder, vocabularies={"part": {"excerpt": True, "status": "draft"}}, bundled=False)
    assert texts(read(app.test_client(), "/search?q=breuken"), "badge") == ["draft"]


@pytest.mark.parametrize(("scope", "hits"), [("cm", 1), ("CT", 0)])
def test_a_region_narrows_a_search_in_its_vocabulary(school_client, scope, hits):
    query = f"q=seguidillas&vocabulary=curriculum&scope={scope}"
    assert len(read(school_client, f"/search?{query}").find_class("hit")) == hits
    assert school_client.get(f"/api/v1/search?{query}").json["total"] == hits


@pytest.mark.parametrize(
    ("caption", "marks", "expected"),
    [
        (
            "Arte y artesanía, parte 2º",
            ["Arte", "2º"],
            "<mark>Arte</mark> y artesanía, parte <mark>2º</mark>",
        ),
        ("arte, parte, artes", ["arte"], "<mark>arte</mark>, parte, artes"),
        ("C++ <b>", ["C", "C++", "b"], "<mark>C++</mark> &lt;<mark>b</mark>&gt;"),
        ("<b>", [], "&lt;b&gt;"),
    ],
)
def test_marking_whole_words(caption, marks, expected):
    assert mark_words(caption, marks) == expected


def test_words_found_in_the_path_are_marked_there(school_client):
    hit = read(school_client, "/search?q=coro+primaria&lang=es").find_class("hit")[0]
    assert marked(hit.find_class("hit-caption")[0]) == ["Coro"]
    assert "Primaria" in marked(hit.find_class("hit-path")[0])
    assert texts(hit, "badge") == ["found by path or description"]
    assert not hit.find_class("hit-missing")


def test_a_hit_by_its_caption_has_no_remark_and_no_marks_in_its_path(school_client):
    hit = read(school_client, "/search?q=applied+mathematics&lang=en").find_class("hit")[0]
    assert "› mathematics" in texts(hit, "hit-path")[0]
    assert marked(hit) == ["applied", "mathematics"]
    assert not hit.find_class("badge") + hit.find_class("hit-missing")


@pytest.mark.parametrize(
    ("ui", "label"), [("en", "Not found:"), ("es", "No aparece:"), ("nl", "Niet gevonden:")]
)
def test_words_that_are_not_found_are_named_as_typed(school_client, ui, label):
    page = read(school_client, f"/search?q=lluvia+acida+Zzyzx&lang=es&ui={ui}")
    assert texts(page, "hit-missing")[0] == f"{label} Zzyzx"


def test_the_page_says_when_no_term_has_all_the_words(school_client):
    notice = "No term has all your words. These come closest."
    assert notice in texts(read(school_client, "/search?q=lluvia+acida+zzyzx"), "notice")
    assert notice not in texts(read(school_client, "/search?q=coro+primaria"), "notice")


@pytest.mark.parametrize(
    ("query", "marks"), [("knitting", ["Knitting"]), ("H+01", ["H", "01"]), (HIDDEN_LABEL, [])]
)
def test_a_hit_shows_its_notation_and_never_a_hidden_label(school_client, query, marks):
    hit = read(school_client, f"/search?q={query}&vocabulary=goals").find_class("hit")[0]
    assert texts(hit, "hit-caption") + texts(hit, "hit-id") == ["Knitting", "H 01"]
    assert marked(hit) == marks


def test_a_retired_hit_says_so(school_client):
    assert texts(read(school_client, "/search?q=darning").find_class("hit")[0], "badge") == ["retired"]


def test_many_hits_are_narrowed_by_vocabulary_and_widened_again(school_client):
    everywhere = read(school_client, "/search?q=form&lang=es&offset=25")
    narrowed = follow(school_client, narrowing(everywhere)[f"Currículo {TRADES + 2}"])
    assert {path.split(" › ")[0] for path in texts(narrowed, "hit-path")} == {"Currículo"}
    assert texts(narrowed, "pager") == [f"1–25 of {TRADES + 2} Next"]
    widened = follow(school_client, link(narrowed, "Search all vocabularies"))
    assert narrowing(widened).keys() == narrowing(everywhere).keys()


def test_every_count_is_that_of_the_page_it_leads_to(tmp_path):
    weak = [term(f"w{number}", f"Matemáticas y otras cosas {number}") for number in range(3)]
    files = {"school.xml": SCHOOL, "other.xml": vdex(term("m", "Matemáticas"), *weak, language="es")}
    client = app_for(write_files(tmp_path, files), bundled=False).test_client()
    links = narrowing(read(client, "/search?q=geometria+matematicas+eso+zzyzx&ui=en"))
    links |= narrowing(read(client, "/search?q=matematicas+primaria&ui=en"))
    assert len(links) > 3
    for words_of_link, anchor in links.items():
        assert len(follow(client, anchor).find_class("hit")) == int(words_of_link.split()[-1])


def test_under_a_top_term_the_hits_show_and_lead_to_their_path_through_it(school_client):
    page = read(school_client, "/search?q=art+form&lang=en&vocabulary=topics&under=T2")
    assert set(texts(page, "hit-path")) == {"Topics › 2 Environment"}
    page = follow(school_client, narrowing(page)["3 Culture 5"])
    assert narrowing(page)["3 Culture 5"].get("aria-current")
    assert set(texts(page, "hit-path")) == {"Topics › 3 Culture"}
    term_page = follow(school_client, page.find_class("hit")[0])
    assert "<id>T3</id>" in text(term_page.get_element_by_id("xml-classification"))


def test_a_top_term_leaves_out_the_hits_under_others(school_client):
    page = read(school_client, "/search?q=acid&lang=en&vocabulary=topics&under=T2")
    assert texts(page, "hit-caption") == ["acid rain"]
    assert texts(follow(school_client, narrowing(page)["All top terms 2"]), "hit-caption") == [
        "acids",
        "acid rain",
    ]


@pytest.mark.parametrize("query", ["q=acid+rain", "q=abacus&vocabulary=topics"], ids=["few", "flat"])
def test_no_narrowing_is_offered_where_it_would_not_help(school_client, query):
    page = read(school_client, f"/search?{query}")
    assert page.find_class("hit")
    assert not narrowing(page)


@pytest.mark.parametrize(("query", "status"), [("vocabulary=topics&under=none", 404), ("under=T1", 400)])
def test_a_wrong_top_term_is_refused(school_client, query, status):
    assert school_client.get(f"/search?q=acid&{query}").status_code == status


def test_a_hit_shows_a_long_identifier_only_where_that_was_typed(tmp_path):
    uuid = "45f36773-4e1c-4575-8bea-5161c8a3707a"
    folder = write_files(tmp_path, {"a.xml": vdex(term(uuid, "Breuken"), term("1.2", "Breuken delen"))})
    client = app_for(folder, bundled=False).test_client()
    assert texts(read(client, "/search?q=breuken"), "hit-id") == ["", "1.2"]
    assert texts(read(client, "/search?q=45f36773"), "hit-id") == [uuid]
