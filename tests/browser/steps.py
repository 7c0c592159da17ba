"""What a person does and sees, in several tests."""

import re

import lxml.etree
from playwright.sync_api import expect

from tests.school import LESSON


def tab_to(page, target):
    expect(target).to_be_visible()
    for _ in range(80):
        if target.evaluate("node => node.matches(':focus')"):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab does not reach {target}.")


def copied(page, said="Copied"):
    expect(page.locator("html")).to_have_attribute("data-said", said)
    return page.evaluate("navigator.clipboard.readText()")


def taxon_paths(xml):
    paths = lxml.etree.fromstring(f"<all>{xml}</all>").iter("{*}taxonPath", "{*}taxonpath")
    return [[each.text for each in path.iter("{*}id")] for path in paths]


def row(page, caption):
    return page.get_by_role("treeitem", name=caption, exact=True)


def expect_term(page, caption):
    expect(page.get_by_role("heading", level=1)).to_have_text(caption)
    expect(page.locator(".row[aria-current]")).to_have_text(caption)


def choose_first_hit(field, text):
    field.fill(text)
    field.page.get_by_role("option", name=re.compile(f"^{re.escape(text)}", re.IGNORECASE)).first.click()


def paste_lesson(page):
    page.get_by_label("Text to propose terms for").fill(LESSON)
    page.get_by_role("button", name="Propose terms").click()
    expect(page.get_by_role("heading", name="Proposed terms")).to_be_visible()
