"""The classify page, as a browser without JavaScript sees it."""

import io
import re

import pytest

from tests.lom.samples import classification, ieee, path, text
from tests.web.pages.reading import HTML, parse, read, texts
from tests.web.pages.reading import text as text_of


def post(client, record, query="", name="trees.xml", **fields):
    data = {"file": (io.BytesIO(record.encode()), name), **fields}
    return client.post(f"/classify{query}", data=data, headers=HTML)


def about(title, *parts):
    return ieee(f"<general>{text('title', title)}</general>", *parts)


def test_proposals_have_their_path_and_evidence_in_the_language_of_the_record(garden):
    page = parse(post(garden, about("El roble"), "?lang=en"))
    (row,) = page.xpath("//label[input/@value = 'garden:oak']")
    assert (texts(row, "hit-caption"), texts(row, "parent")) == (["Roble"], ["Madera"])
    assert texts(row, "evidence") == ["From the words roble"]
    assert not page.xpath("//input[@name = 'term'][@checked]")


def test_each_path_of_a_term_can_be_chosen(garden):
    field = "via:garden:oak"
    ways = parse(post(garden, about("El roble"))).xpath(f"//input[@name = '{field}']/@value")
    copies = [post(garden, ieee(), download="1", term="garden:oak", **{field: way}).text for way in ways]
    assert [re.findall("<id>(.*?)</id>", copy) for copy in copies] == [
        ["timber", "oak"],
        ["plants", "tree", "oak"],
    ]


def test_what_the_record_has_is_listed_and_not_proposed(garden):
    page = parse(post(garden, about("El roble", classification("discipline", path("Garden v1", "oak=Oak")))))
    assert texts(page.get_element_by_id("existing"), "hit-caption") == ["Oak"]
    assert "garden:oak" not in page.xpath("//input/@value")


def test_a_path_without_a_source_or_without_taxons_does_no_harm(garden):
    page = parse(post(garden, ieee(classification("", path("Dewey"), path("", "500")))))
    assert texts(page.get_element_by_id("existing"), "hit-caption") == ["500"]


def test_text_from_the_file_stays_text(garden):
    markup = "&lt;b id='x'&gt;"
    record = about(markup, classification(markup, path(markup, f"1={markup}", f"2={markup}")))
    page = parse(post(garden, record, name="<b id='x'>.xml"))
    assert not page.xpath("//*[@id = 'x']")
    assert texts(page, "record")[0].count("<b id='x'>") == 6


def test_a_record_without_words_says_so(garden):
    assert "no title, description or keywords" in texts(parse(post(garden, ieee())), "notice")[0]


def test_the_download_keeps_the_name_and_the_suffix(garden):
    response = post(garden, about("Roble"), name="año 1%.lom", download="1", term=["garden:oak"])
    assert response.headers["Content-Disposition"].endswith("''a%C3%B1o%201%25-classified.lom")
    assert "<id>oak</id>" in response.text


@pytest.mark.parametrize(
    ("record", "fields", "said"),
    [
        (f"<all>{ieee()}{ieee()}</all>", {}, "No está claro de qué registro se trata"),
        ("<lom>\n<general></lom>", {}, "Línea 2:"),
        (ieee(), {"download": "1", "term": "garden:plants"}, "'plants' es un encabezamiento"),
    ],
)
def test_a_refusal_is_in_the_language_of_the_interface(garden, record, fields, said):
    page = parse(post(garden, record, "?ui=es", **fields), 400)
    assert said in text_of(page.get_element_by_id("refusal"))


def test_a_searched_term_comes_ticked_as_its_preferred_term(garden):
    row = read(garden, "/classify/term?vocabulary=garden&id=quercus")
    assert row.xpath("//input[@name = 'term'][@checked]/@value") == ["garden:oak"]
