"""From a pasted text to LOM on the clipboard."""

import lxml.etree
import pytest
from playwright.sync_api import expect

from tests.browser.steps import choose_first_hit, copied, paste_lesson, tab_to, taxon_paths
from tests.school import ACID_RAIN, ACID_RAIN_UNPLACED, LESSON


def rain(page):
    return page.locator("[name=term][value='topics:rain']")


@pytest.mark.parametrize("phone", [False, True], ids=["desk", "phone"])
def test_a_paste_and_three_clicks(open_page, phone):
    page = open_page(phone=phone)
    paste_lesson(page)
    rain(page).check()
    button = page.get_by_role("button", name="Copy classification")
    expect(button).to_be_in_viewport()
    button.click()
    assert taxon_paths(copied(page)) == [ACID_RAIN]
    rain(page).uncheck()
    expect(page.get_by_text("Tick a term to get its XML.")).to_be_visible()


def test_by_keyboard_with_another_path_and_on_to_the_list(open_page):
    page = open_page(locale="es")
    tab_to(page, page.get_by_label("Texto para el que proponer términos"))
    page.keyboard.insert_text(LESSON)
    page.keyboard.press("Tab")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    tab_to(page, rain(page))
    for key in ("Space", "Tab", "ArrowUp"):
        page.keyboard.press(key)
    expect(page.locator("#xml")).to_contain_text("<id>weather</id>")
    tab_to(page, page.get_by_role("button", name="Añadir a mi lista"))
    page.keyboard.press("Enter")
    expect(page.locator("#collected h3")).to_have_text("lluvia ácida")
    assert taxon_paths(page.locator("#xml").text_content()) == [ACID_RAIN_UNPLACED]
    page.go_back()
    expect(rain(page)).to_be_checked()
    expect(page.locator("#xml")).to_contain_text("<id>weather</id>")


def test_another_interface_language_keeps_the_text_and_the_ticks(open_page):
    page = open_page()

    def change_language(name):
        page.locator(".masthead .menu summary").click()
        with page.expect_navigation():
            page.get_by_role("link", name=name).click()

    paste_lesson(page)
    rain(page).check()
    change_language("Nederlands")
    expect(page.locator("html")).to_have_attribute("lang", "nl")
    expect(page.locator("textarea")).to_have_value(LESSON)
    expect(rain(page)).to_be_checked()
    page.locator("textarea").fill("Not sent yet")
    change_language("English")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    expect(page.locator("textarea")).to_have_value("Not sent yet")


def test_without_javascript(open_page):
    page = open_page(java_script_enabled=False, phone=True)
    paste_lesson(page)
    rain(page).check()
    page.get_by_role("button", name="Show the XML").click()
    expect(page.get_by_role("region", name="XML")).to_be_in_viewport()
    assert taxon_paths(page.locator("#xml").text_content()) == [ACID_RAIN]


def test_a_lost_connection_leaves_no_outdated_xml_to_copy(open_page):
    page = open_page(tolerated="ERR_FAILED")
    paste_lesson(page)
    rain(page).check()
    expect(page.locator("#xml")).to_be_visible()
    page.route("**/propose", lambda route: route.abort())
    rain(page).uncheck()
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    expect(page.locator("#xml")).to_have_count(0)


def test_on_the_classification_page_a_ticked_term_is_in_the_list(open_page):
    page = open_page("classification")
    choose_first_hit(page.get_by_label("Add a term"), "photosynthesis")
    page.locator("summary", has_text="Propose terms for a text").click()
    paste_lesson(page)
    expect(page.get_by_role("checkbox", name="photosynthesis")).to_be_checked()
    rain(page).check()
    expect(page.locator("#collected h3")).to_have_text(["photosynthesis", "acid rain"])
    page.get_by_role("button", name="Remove photosynthesis").click()
    expect(page.get_by_role("checkbox", name="photosynthesis")).not_to_be_checked()
    page.get_by_role("button", name="Copy classification").click()
    assert taxon_paths(copied(page)) == [ACID_RAIN]
    rain(page).uncheck()
    expect(page.get_by_text("Nothing here yet")).to_be_visible()


def test_more_languages_a_description_and_keywords(open_page):
    page = open_page("classification")
    choose_first_hit(page.get_by_label("Add a term"), "mathematics")
    page.get_by_text("More languages, a description, keywords").click()
    page.get_by_role("checkbox", name="French").check()
    page.get_by_label("Description of the classification").fill("Sums & <more>")
    page.get_by_label("Keywords").fill("adding, fast\n\ncounting")
    expect(page.locator("#xml")).to_contain_text("counting")
    xml = lxml.etree.fromstring(page.locator("#xml").text_content())

    def strings(path):
        return [(string.get("language"), string.text) for string in xml.iterfind(f"{path}/{{*}}string")]

    assert strings(".//{*}taxon[last()]/{*}entry") == [("en", "mathematics"), ("fr", "mathématiques")]
    assert strings("{*}description") == [("en", "Sums & <more>")]
    assert strings("{*}keyword") == [("en", "adding, fast"), ("en", "counting")]
