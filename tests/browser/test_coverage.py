"""The counts in the tree, and the picture of coverage."""

import pytest
from playwright.sync_api import expect

from tests.holdings.samples import FILES
from tests.support import running_server, write_files


@pytest.fixture(scope="module")
def nature(tmp_path_factory):
    with running_server(
        "--data", write_files(tmp_path_factory.mktemp("held"), FILES), "--no-bundled"
    ) as server:
        yield f"{server.url}/vocabularies/nature"


def test_a_branch_that_loads_later_has_its_counts(open_page, nature):
    page = open_page(nature)
    page.locator('.row[data-id="nature"] > i').click()
    expect(page.locator(".row .records")).to_have_text(["4", "3", "2", "0"])


def test_a_block_of_the_picture_leads_into_its_branch(open_page, nature):
    page = open_page(f"{nature}/coverage")
    page.locator('.coverage svg a[href$="id=music"] .edge').click()
    expect(page.locator(".coverage p a")).to_have_text(["Choirs"])
    expect(page.locator(".row[aria-current]")).to_contain_text("Music")


@pytest.mark.parametrize("view", ["coverage", "terms/nature", "records?id=nature"])
@pytest.mark.parametrize(("phone", "scheme"), [(False, "light"), (True, "dark")])
def test_the_pages_are_accessible(open_page, violations, nature, view, phone, scheme):
    page = open_page(f"{nature}/{view}", phone=phone, color_scheme=scheme)
    assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0
