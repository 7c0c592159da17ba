"""A vocabulary's pages: the tree, the index, the findings and what it says of itself."""

import pytest

from tests.support import app_for, term, vdex, write_files
from tests.web.pages.reading import follow, heading, link, read, text, texts
from tests.web.pages.samples import DEEP, WIDE


def test_a_thesaurus_opens_on_its_top_terms_with_the_unplaced_apart(school_client):
    *tops, unplaced = read(school_client, "/vocabularies/topics").find_class("row")
    assert [row.get("data-id")[0] for row in tops] == ["T"] * 3
    assert text(unplaced) == "Unplaced terms 121"
    opened = follow(school_client, unplaced)
    assert opened.xpath("//*[@data-level=2]/@data-place")[0] == "1/121"


def test_the_region_filter_holds_in_the_tree_and_in_links(school_client, school):
    tree = school.vocabulary("curriculum")
    parent = next(
        term
        for term in tree.terms.values()
        if all(tree.in_scope(each, "CM") for each in tree.first_path(term))
        and 0 < len(tree.children(term, "es", "CM")) < len(term.narrower)
    )
    page = read(school_client, f"/vocabularies/{tree.id}/terms/{parent.id}")
    page = follow(school_client, link(page, "Castilla-La Mancha (CM)"))
    shown = page.xpath("//*[@data-id]/@data-id")
    assert {child for child in parent.narrower if child.id in shown} == set(tree.children(parent, "es", "CM"))
    assert all("scope=CM" in row.get("href") for row in page.find_class("row"))

    outside = next(child for child in parent.narrower if child.id not in shown)
    page = read(school_client, f"/vocabularies/{tree.id}/terms/{outside.id}?scope=CM")
    assert page.xpath("//*[@data-id][@aria-current]/@data-id") == [outside.id]
    assert "outside region Castilla-La Mancha (CM)" in text(page)


def test_every_child_of_a_wide_term_is_reached_a_page_at_a_time(samples):
    page, seen = read(samples, "/vocabularies/wide/terms/all"), []
    while True:
        rows = page.find_class("row")
        assert len(rows) <= 103
        seen += page.xpath("//*[@data-level=2]/@data-id")
        if rows[-1].get("data-id"):
            break
        page = follow(samples, rows[-1])
    assert seen == [f"w{at}" for at in range(WIDE)]


def test_a_long_chain_shows_its_end_and_a_way_up(samples):
    above, *rows = read(samples, f"/vocabularies/deep/terms/d{DEEP - 1}").find_class("row")
    assert (len(rows), rows[-1].get("aria-current")) == (60, "page")
    assert heading(follow(samples, above)) == f"Level {DEEP - 61}"


def test_the_index_follows_the_languages_alphabet(samples):
    page = read(samples, "/vocabularies/letters/index")
    assert texts(page, "letters") == ["A N Ñ O #"]
    assert texts(page, "index") == ["Ávila azul"]
    assert texts(follow(samples, link(page, "Ñ")), "index") == ["ñu"]


def test_the_index_is_paged(samples):
    page = read(samples, "/vocabularies/wide/index?letter=C")
    assert len(page.find_class("index")[0]) == 200
    assert texts(follow(samples, link(page, "Next")), "index")[0].startswith("Child 200 ")
    assert "Child 4999" in text(read(samples, "/vocabularies/wide/index?letter=C&offset=99999"))


def test_findings_give_their_code_and_file(tmp_path):
    files = {
        "skills_es.xml": vdex(term("1", "leer"), language="es"),
        "skills_gl.xml": vdex(term("1", "ler"), language="es"),
    }
    client = app_for(write_files(tmp_path, files), bundled=False).test_client()
    findings = texts(read(client, "/vocabularies/skills/findings"), "finding")
    assert any("language-mismatch" in each and ".xml" in each for each in findings)


@pytest.mark.parametrize("view", ["", "/index", "/terms/M70"])
def test_an_excerpt_says_so_and_gives_the_command(bundled_client, tmp_path, view):
    assert (
        "vdexserver fetch agrega" in texts(read(bundled_client, f"/vocabularies/etb-lre{view}"), "notice")[0]
    )
    whole = write_files(tmp_path, {"ETB-LRE_MEC-CCAA_V.1.0_es.xml": vdex(term("M70", "todo"), language="es")})
    assert not read(app_for(whole).test_client(), f"/vocabularies/etb-lre{view}").find_class("notice")


def test_a_bundled_vocabulary_gives_its_notes_and_origin(bundled_client, bundled):
    vocabulary, shown = (
        bundled.vocabulary("lom-role"),
        text(read(bundled_client, "/vocabularies/lom-role?ui=nl")),
    )
    assert vocabulary.notes["nl"] in shown
    assert vocabulary.origin in shown


@pytest.mark.parametrize("url", ["/vocabularies/gone", "/vocabularies/gone/terms/1", "/search?q=bygone"])
def test_withdrawn_shows_wherever_the_vocabulary_does(samples, url):
    assert "withdrawn" in texts(read(samples, url), "badge")


@pytest.mark.parametrize("view", ["", "/index"])
def test_a_vocabulary_without_terms_says_so(samples, view):
    assert "has no terms" in text(read(samples, f"/vocabularies/empty{view}"))


def test_all_real_vocabularies_have_their_pages(shared):
    client = app_for(shared / "data/other-vdex", shared / "data/edustandaard", bundled=False).test_client()
    listed = client.get("/api/v1/vocabularies").json["items"]
    assert len(listed) > 15
    for each in listed:
        terms = client.get(f"/api/v1/vocabularies/{each['id']}/terms?limit=3").json["items"]
        for url in (
            each["url"],
            each["url"] + "/index",
            each["url"] + "/findings",
            *(ref["url"] for ref in terms),
        ):
            assert heading(read(client, url))
