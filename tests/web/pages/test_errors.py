"""Error pages."""

import pytest

from tests.web.pages.reading import HTML, follow, heading, parse, read, texts


@pytest.mark.parametrize(
    ("url", "meant"),
    [
        ("/vocabularies/competensia", "Competencia LOM-ESv1.0"),
        ("/vocabularies/lom-role/terms/autor", "author"),
        ("/clasification", "My list"),
        ("/competencia", "Competencia LOM-ESv1.0"),
    ],
)
def test_a_near_miss_links_to_its_match(bundled_client, url, meant):
    assert heading(follow(bundled_client, read(bundled_client, url, 404).find_class("hit")[0])) == meant


def test_a_miss_in_an_excerpt_is_not_called_wrong(bundled_client):
    page = read(bundled_client, "/vocabularies/etb-lre/terms/99999", 404)
    assert heading(page) == "This term is not in the excerpt"
    assert "vdexserver fetch agrega" in page.xpath("//code/text()")


@pytest.mark.parametrize(
    ("url", "status"),
    [
        ("/search?q=a&offset=x", 400),
        ("/search?q=" + "a" * 2000, 400),
        ("/resolve?source=" + "a" * 3000, 400),
        ("/nowhere?" + "a=1&" * 2000, 404),
        ("/?" + "a=1&" * 2000, 200),
        ("/search?" + "a=1&" * 2000, 400),
        ("/vocabularies/lom-role/files/lom-rol.xml", 404),
        ("/vocabularies/lom-role?format=turtl", 400),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_wrong_request_gets_a_page(bundled_client, url, status):
    assert heading(read(bundled_client, url, status))


def test_an_odd_path_does_not_get_into_links(bundled_client):
    response = bundled_client.get("/", headers=HTML, environ_overrides={"PATH_INFO": "//example.org/x"})
    assert not [url for _, _, url, _ in parse(response, 404).iterlinks() if url.startswith("//")]


def test_a_word_in_place_of_an_identifier_is_searched_for(school_client):
    page = read(school_client, "/vocabularies/TOPICS/terms/lluvia?lang=es", 404)
    assert "lluvia ácida" in texts(page, "hit-caption")


@pytest.mark.parametrize(
    ("url", "status"),
    [
        ("/vocabularies/nothing?", 404),
        ("/vocabularies/lom-role/terms/nothing?", 404),
        ("/vocabularies/etb-lre/terms/99999?", 404),
        ("/vocabularies/lom-role/files/nothing?", 404),
        ("/nothing?", 404),
        ("/resolve?source=nothing&", 200),
        ("/resolve?source=LOMv1.0&value=nothing&", 200),
        ("/resolve?source=ETB-LRE+MEC-CCAA+V.1.0&value=99999&", 200),
    ],
)
def test_a_miss_is_told_in_the_interfaces_language(bundled_client, url, status):
    assert not read(bundled_client, url + "ui=es", status).xpath("//main//p[@lang='en']")
