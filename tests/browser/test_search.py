"""Hits that need their path or lack a word, and narrowing them."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import row, tab_to
from tests.school import HIDDEN_LABEL

_DESCRIBE = """hit => [
    hit.textContent.replace(/\\s+/g, ""),
    [...hit.querySelectorAll("mark")].map(mark => mark.textContent),
]"""


@pytest.mark.parametrize("locale", ["es", "nl"])
def test_a_hit_reads_the_same_while_typing_and_on_the_page_of_results(open_page, locale):
    page = open_page("search?lang=es", locale=locale)
    for query in ("coro primaria", "lluvia acida zzyzx", "acid rain", "fotosintessis", "H 01", "darning"):
        page.get_by_role("combobox").fill(query)
        suggested = page.get_by_role("option").first.evaluate(_DESCRIBE)
        with page.expect_navigation():
            page.keyboard.press("Enter")
        assert page.locator(".results .hit").first.evaluate(_DESCRIBE) == suggested
        assert suggested[1], query


def test_a_hidden_label_finds_its_term_and_is_not_shown(open_page):
    page = open_page()
    page.get_by_role("combobox").fill(HIDDEN_LABEL)
    expect(page.get_by_role("option").first).to_contain_text("Knitting")
    expect(page.get_by_role("listbox")).not_to_contain_text(HIDDEN_LABEL)


def test_enter_does_not_choose_a_hit_that_lacks_a_word_unseen(open_page):
    page = open_page("classification?lang=es")
    page.get_by_label("Add a term").fill("lluvia acida zzyzx")
    expect(page.locator("#adder .suggestions p")).to_contain_text("No term has all your words.")
    page.keyboard.press("Enter")
    expect(page.locator(".hit[aria-selected=true]")).to_contain_text("Not found: zzyzx")
    expect(page.get_by_text("Nothing here yet")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator("#collected h3")).to_have_text("lluvia ácida")


def test_partial_hits_here_give_way_only_to_whole_ones_elsewhere(open_page):
    page = open_page("vocabularies/curriculum?lang=es")
    page.get_by_role("combobox").fill("ajedrez zzyzx")
    expect(page.locator(".suggestions p")).to_contain_text("No term has all your words.")
    page.get_by_role("combobox").fill("contenido de la educacion")
    expect(page.locator(".suggestions p")).to_contain_text("None here. Elsewhere")


@pytest.mark.parametrize("phone", [False, True], ids=["desk", "phone"])
def test_narrowing_by_keyboard_without_javascript(open_page, phone):
    page = open_page("search?q=art", java_script_enabled=False, phone=phone)
    for name in ("Topics", "3 Culture"):
        link = page.get_by_role("navigation", name="Narrow the hits").get_by_role("link", name=name)
        tab_to(page, link)
        page.keyboard.press("Enter")
        expect(link).to_have_attribute("aria-current", "true")
    expect(page.locator(".hit-path").first).to_have_text("Topics › 3 Culture")
    expect(page.locator(".hit").first).to_be_in_viewport()


def test_loaded_rows_show_notations_as_the_server_does(open_page):
    page = open_page("vocabularies/goals")
    row(page, "H Handiwork").locator("i").click()
    loaded = row(page, "H 01 Knitting").inner_html()
    page.keyboard.press("k")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("Knitting")
    page.reload()
    assert row(page, "H 01 Knitting").inner_html() == loaded
