"""Chromium, and a real server under a sub-path with the school's and the awkward vocabularies."""

import pytest

from tests import school
from tests.support import free_port, program, running_server
from tests.web.pages.samples import write_samples

_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
_PATIENCE_MS = 30_000
# "Copied" is said only for a moment, which a loaded machine may miss.
_KEEP_ANNOUNCEMENT = """new MutationObserver(() => {
    const said = document.getElementById("announcer")?.textContent;
    if (said) document.documentElement.dataset.said = said;
}).observe(document, { childList: true, subtree: true })"""


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The base URL."""
    data, settings = write_samples(tmp_path_factory.mktemp("site"))
    school.write_school(data)
    settings.write_text(settings.read_text() + school.SETTINGS)
    port = free_port()
    base = f"http://127.0.0.1:{port}/voc/"
    sources = ("--config", settings, "--data", data)
    with running_server(*sources, "--no-watch", "--base-url", base, port=port):
        yield base


# Not for the session: while Playwright runs, its event loop holds the thread.
@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api")
    chromium = program("chromium")
    api.expect.set_options(timeout=_PATIENCE_MS)
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=_FLAGS)


@pytest.fixture
def open_page(browser, site):
    """Opens an address in a new profile. Any console error fails the test, unless it is `tolerated`."""
    contexts, errors = [], []

    def open_page(url="", *, phone=False, tolerated=None, **options):
        size = {"width": 375, "height": 700} if phone else {"width": 1280, "height": 800}
        context = browser.new_context(
            base_url=site,
            viewport=size,
            has_touch=phone,
            permissions=["clipboard-read", "clipboard-write"],
            **{"locale": "en-GB"} | options,
        )
        contexts.append(context)
        context.set_default_timeout(_PATIENCE_MS)
        context.add_init_script(_KEEP_ANNOUNCEMENT)
        page = context.new_page()

        def note(message):
            if message.type == "error" and not (tolerated and tolerated in message.text):
                errors.append(message.text)

        page.on("console", note)
        page.on("pageerror", errors.append)
        page.goto(url or site)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not errors


@pytest.fixture(scope="session")
def violations():
    """Gives what axe finds against WCAG 2.2 AA on a page."""
    axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe()
    options = {
        "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
        "resultTypes": ["violations"],
    }

    def violations(page):
        found = axe.run(page, options=options).response["violations"]
        return [
            (each["id"], node["html"], node["failureSummary"]) for each in found for node in each["nodes"][:3]
        ]

    return violations
