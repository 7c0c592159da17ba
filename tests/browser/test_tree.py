"""Wandering the tree."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import copied, expect_term, row, tab_to, taxon_paths
from tests.school import ACID_RAIN_UNPLACED, UNPLACED
from tests.web.pages.samples import DEEP, WIDE


@pytest.mark.parametrize("phone", [False, True], ids=["desk", "phone"])
def test_the_path_walked_is_the_path_copied(open_page, phone):
    page = open_page("vocabularies/topics", phone=phone)
    for caption in (f"Unplaced terms {UNPLACED}", "natural phenomenon", "atmospheric phenomenon"):
        row(page, caption).locator("i").click()
    row(page, "acid rain").click()
    expect_term(page, "acid rain")
    assert page.url.endswith("/terms/rain?via=weather")
    page.get_by_role("button", name="Copy classification").click()
    assert taxon_paths(copied(page)) == [ACID_RAIN_UNPLACED]
    if phone:
        page.get_by_role("button", name="Tree").click()
    expect(row(page, "acid rain")).to_be_in_viewport()


def test_the_whole_keyboard(open_page):
    page = open_page("vocabularies/curriculum?lang=es")
    first, second, last = (page.locator(f"[data-id='{each}']") for each in ("1", "2", "4"))
    child = page.locator("[aria-level='2']").first

    def press(key, focused):
        page.keyboard.press(key)
        expect(focused).to_be_focused()

    tab_to(page, first)
    press("End", last)
    press("Home", first)
    press("ArrowDown", second)
    press("ArrowRight", second)
    expect(second).to_have_attribute("aria-expanded", "true")
    press("ArrowRight", child)
    expect(child).to_have_attribute("aria-posinset", "1")
    press("ArrowLeft", second)
    press("ArrowLeft", second)
    expect(child).to_have_count(0)
    press("ArrowUp", first)
    press("b", row(page, "Bachillerato"))
    press("Enter", row(page, "Bachillerato"))
    expect_term(page, "Bachillerato")
    page.keyboard.press("*")
    expect(page.locator("[aria-level='1'][aria-expanded='true']")).to_have_count(4)
    expect(page.locator(".row[tabindex='0']")).to_have_count(1)
    press("Tab", page.get_by_role("button", name="Copy classification"))


def test_back_and_forward_follow_the_picture_and_the_tree(open_page):
    page = open_page("vocabularies/topics/terms/maths")
    expect(row(page, "mathematics")).to_be_in_viewport()
    page.evaluate("window.sameDocument = true")
    page.locator(".picture").get_by_role("link", name="algebra").click()
    expect_term(page, "algebra")
    row(page, "3 Culture").click()
    expect_term(page, "3 Culture")
    for move, caption in (
        (page.go_back, "algebra"),
        (page.go_back, "mathematics"),
        (page.go_forward, "algebra"),
    ):
        move()
        expect_term(page, caption)
    expect(page).to_have_title("algebra · Topics · vdexserver")
    assert page.evaluate("window.sameDocument")


def test_five_thousand_children(open_page):
    page = open_page("vocabularies/wide")
    row(page, "All").press("ArrowRight")
    for left in range(WIDE - 1000, 0, -1000):
        page.locator(f".more[data-size='{left}']").press("Enter")
        expect(page.locator(f"[data-id='w{WIDE - left}']")).to_be_focused()
    page.keyboard.press("End")
    expect(page.locator(":focus")).to_have_attribute("aria-posinset", str(WIDE))


def test_siblings_before_a_linked_term_load_in_their_place(open_page):
    page = open_page("vocabularies/wide/terms/w250")
    page.locator(".more").first.click()
    expect(page.locator("[data-id='w0']")).to_be_focused()
    assert page.locator("[data-level='2'][data-id]").all_text_contents() == [
        f"Child {at}" for at in range(300)
    ]


def test_the_end_of_a_long_chain_opens_further(open_page):
    page = open_page(f"vocabularies/deep/terms/d{DEEP - 3}")
    row(page, f"Level {DEEP - 2}").press("ArrowRight")
    row(page, f"Level {DEEP - 1}").press("Enter")
    expect_term(page, f"Level {DEEP - 1}")


def test_a_branch_that_fails_to_load_says_so_and_can_be_tried_again(open_page):
    page = open_page("vocabularies/awkward", tolerated="ERR_FAILED")
    page.route("**/children?*", lambda route: route.abort(), times=1)
    row(page, "Identifiers").press("ArrowRight")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    page.keyboard.press("ArrowRight")
    for caption in ("Term ..", "Term a/../b", "Term a#b", "Term 100%"):
        row(page, caption).click()
        expect_term(page, caption)
    page.get_by_role("link", name="IMS 1.2.4").click()
    expect(page.get_by_role("region", name="XML")).to_contain_text("langstring")


def test_a_row_keeps_its_path_in_another_tab(open_page):
    page = open_page("vocabularies/topics/terms/nature")
    row(page, "atmospheric phenomenon").click()
    expect_term(page, "atmospheric phenomenon")
    page.goto(row(page, "acid rain").get_attribute("href"))
    assert taxon_paths(page.locator("#xml-taxonPath").text_content()) == [ACID_RAIN_UNPLACED]


@pytest.mark.parametrize("phone", [False, True], ids=["desk", "phone"])
def test_back_returns_to_the_place_in_the_index(open_page, phone):
    page = open_page("vocabularies/topics/index?letter=A", phone=phone)
    entry = page.locator(".index a").nth(80)
    caption = entry.text_content()
    entry.click()
    expect_term(page, caption)
    page.go_back()
    expect(entry).to_be_in_viewport()
