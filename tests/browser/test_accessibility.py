"""WCAG 2.2 AA by axe, on a desk in the light and on a phone in the dark."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import choose_first_hit, paste_lesson
from tests.web.pages.samples import RECORD

PAGES = [
    "",
    "search?q=art",
    "search?q=coro+primaria&vocabulary=curriculum&under=2",
    "search?q=lluvia+acida+zzyzx",
    "propose",
    "resolve?source=LOMv1.0&value=Author",
    "vocabularies/nl-discipline",
    "vocabularies/curriculum/index?letter=O",
    "vocabularies/awkward/findings",
    "vocabularies/topics/terms/rain?lang=va",
    "vocabularies/awkward/terms/english?lang=es",
    "vocabularies/gone/terms/1",
    "vocabularies/lom-role/terms/autor",
    "api",
]


@pytest.fixture(params=[(False, "light"), (True, "dark")], ids=["desk-light", "phone-dark"])
def page(request, open_page):
    phone, scheme = request.param
    return open_page("check", phone=phone, color_scheme=scheme, tolerated="404")


@pytest.fixture
def faults(page, violations):
    def faults():
        overflow = page.evaluate("document.documentElement.scrollWidth - innerWidth")
        return violations(page) + [f"{overflow} px too wide"] * (overflow > 0)

    return faults


@pytest.mark.parametrize("url", PAGES)
def test_a_page(page, site, faults, url):
    page.goto(site + url)
    assert faults() == []


@pytest.mark.parametrize("ui", ["es", "nl"])
def test_longer_words_fit_a_phone(open_page, site, ui):
    page = open_page(phone=True, locale=ui, tolerated="404")
    for url in (*PAGES, "check", "classification"):
        page.goto(site + url)
        assert page.evaluate("document.documentElement.scrollWidth") == 375, url


@pytest.mark.parametrize("ui", ["en", "es", "nl"])
def test_the_sites_links_share_one_row_on_a_phone(open_page, ui):
    page = open_page("vocabularies/topics/terms/rain", phone=True, locale=ui)
    page.locator("[data-collect]").click()
    expect(page.locator("[data-collected]")).to_have_text("1")
    boxes = [link.bounding_box() for link in page.locator("#site-links > *, #brand").all()]
    assert max(box["y"] for box in boxes) < min(box["y"] + box["height"] for box in boxes)


def test_proposals(page, faults):
    page.goto("propose")
    paste_lesson(page)
    page.get_by_role("checkbox", name="acid rain").check()
    expect(page.locator("#xml")).to_be_visible()
    assert faults() == []

    page.get_by_role("button", name="Add to my list").click()
    page.locator("#extras summary").click()
    page.locator("#proposer summary").click()
    paste_lesson(page)
    assert faults() == []


def test_what_scripts_add(page, faults):
    page.get_by_label("Paste XML").fill(RECORD)
    page.get_by_label("Profile").select_option("lom-es")
    page.get_by_role("button", name="Check the record").click()
    expect(page.locator(".listing")).to_be_visible()
    assert faults() == []

    page.goto("classification")
    choose_first_hit(page.get_by_label("Add a term"), "ethics")
    expect(page.locator("#xml")).to_contain_text("ethics")
    assert faults() == []

    page.goto("vocabularies/topics")
    page.get_by_role("combobox").fill("etica zzyzx")
    expect(page.get_by_role("option").first).to_be_visible()
    page.keyboard.press("ArrowDown")
    assert faults() == []
