"""The page of search results."""

import pytest

from tests.web.pages.reading import follow, link, read, text, texts
from vdexserver.model.text import words
from vdexserver.web.pages.marking import mark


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
def test_marking(caption, query, marked):
    assert mark(caption, words(query)) == marked


def test_a_hit_in_an_excerpt_says_so(bundled_client):
    assert texts(read(bundled_client, "/search?q=matematicas&vocabulary=etb-lre"), "badge")[0] == "excerpt"


@pytest.mark.parametrize(("scope", "hits"), [("cm", 1), ("CT", 0)])
def test_a_region_narrows_a_search_in_its_vocabulary(school_client, scope, hits):
    query = f"q=seguidillas&vocabulary=curriculum&scope={scope}"
    assert len(read(school_client, f"/search?{query}").find_class("hit")) == hits
    assert school_client.get(f"/api/v1/search?{query}").json["total"] == hits
