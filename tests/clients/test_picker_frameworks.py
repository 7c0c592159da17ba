"""The picker's manual, with React, Vue and TypeScript from npm, on the example vocabularies."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import browser, open_page  # noqa: F401
from tests.browser.steps import choose_first_hit, taxon_paths
from tests.support import ROOT, http, program, running_server

HERE = Path(__file__).parent
MANUAL = (ROOT / "docs/picker.md").read_text()
THROUGH_WASTE = ["environment", "pollution", "waste", "recycling"]
THROUGH_WATER = ["environment", "natural-resources", "water", "wetlands"]


def examples(language):
    return re.findall(rf"```{language}\n(.*?)```", MANUAL, re.DOTALL)


@pytest.fixture(scope="module")
def site():
    with running_server("--data", ROOT / "examples/school", "--no-watch") as server:
        yield server.url + "/"


@pytest.fixture
def node():
    if not (HERE / "node_modules/vue").is_dir():
        pytest.skip("React, Vue and TypeScript are not installed. Run `make clients`.")

    def run(*arguments, cwd=HERE):
        done = subprocess.run(
            [program("node"), *arguments], cwd=cwd, capture_output=True, text=True, timeout=120, check=False
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


@pytest.fixture
def host(open_page, site):  # noqa: F811
    """Opens a page of the server's origin whose body and script are the test's."""

    def host(body, script=""):
        page = open_page("static/icon.svg")
        html = f"<!doctype html><html lang=en><title>Host</title>{body}<script src=app.js></script>"
        page.route("**/app.js", lambda route: route.fulfill(body=script, content_type="text/javascript"))
        page.route("**/host", lambda route: route.fulfill(body=html, content_type="text/html"))
        page.goto(site + "host")
        return page

    return host


@pytest.fixture
def application(host, node, site, tmp_path):
    """Bundles an example and opens it. It starts at once, before the picker has loaded its parts."""

    def application(name, source):
        (tmp_path / name).write_text(source)
        body = f'<script src="{site}static/vdex-picker.js"></script><div id="app"></div>'
        return host(body, node("bundle.js", tmp_path / name))

    return application


def choose_wetlands_under_water(page):
    page.get_by_role("button", name="Browse").click()
    for branch in THROUGH_WATER[:-1]:
        page.locator(f"[data-id={branch}] > i").click()
    page.locator("[data-id=wetlands]").click()


def expect_paths(page, *paths):
    expect(page.locator("#app > p")).to_have_text("Chosen: " + ", ".join(path[-1] for path in paths))
    expect(page.locator("pre")).to_contain_text(paths[-1][-1])
    assert taxon_paths(page.locator("pre").inner_text()) == list(paths)


def test_react_brings_a_saved_path_back_and_follows_the_choices(application):
    page = application("app.tsx", examples("tsx")[0])
    expect(page.get_by_role("listitem")).to_have_text("waste › recycling×")
    choose_wetlands_under_water(page)
    expect_paths(page, THROUGH_WASTE, THROUGH_WATER)
    page.get_by_role("button", name="Remove recycling").click()
    expect(page.locator("pre")).not_to_contain_text("recycling")
    expect_paths(page, THROUGH_WATER)


def test_v_model_follows_the_choices_and_loses_no_path(application):
    page = application("app.vue", examples("vue")[0])
    page.get_by_role("button", name="Remove recycling").click()
    expect(page.locator("#app > p")).to_have_text("Chosen:")
    choose_wetlands_under_water(page)
    expect_paths(page, THROUGH_WATER)


def test_typing_in_the_search_field_is_no_choice_for_v_model(application):
    source = examples("vue")[0].replace("multiple", ':disabled="false"').replace('["recycling"]', '""')
    page = application("app.vue", source.replace('.join(", ")', ""))
    choose_first_hit(page.get_by_role("combobox"), "woodland")
    expect(page.locator("pre")).to_contain_text("woodland")
    page.get_by_role("combobox").fill("wet")
    expect(page.get_by_role("option").first).to_be_visible()
    expect(page.locator("#app > p")).to_have_text("Chosen: woodland")


def test_vue_can_keep_the_paths_too(application):
    (binding,) = re.findall(r"write `(:choices.*?)`", MANUAL)
    source = examples("vue")[0].replace('v-model="topics"', binding)
    source = source.replace('["recycling"]', f'[{{id: "recycling", via: {THROUGH_WASTE[:-1]}}}]')
    page = application("app.vue", source.replace("topics.join", "topics.map(({ id }) => id).join"))
    choose_wetlands_under_water(page)
    expect_paths(page, THROUGH_WASTE, THROUGH_WATER)


def test_the_served_types_fit_the_manual_and_refuse_mistakes(node, site, tmp_path):
    (tmp_path / "vdex-picker.d.ts").write_bytes(http(site + "static/vdex-picker.d.ts").body)
    (tmp_path / "app.tsx").write_text(examples("tsx")[0])
    shutil.copy(HERE / "picker_types.ts", tmp_path)
    (tmp_path / "node_modules").symlink_to(HERE / "node_modules")
    options = ("--noEmit", "--strict", "--jsx", "react-jsx", "--module", "preserve", "--target", "es2022")
    node(HERE / "node_modules/typescript/bin/tsc", *options, "app.tsx", "picker_types.ts", cwd=tmp_path)


def test_the_plain_examples_work(host, site):
    form, saved = (example.replace("http://127.0.0.1:8000/", site) for example in examples("html"))
    page = host(form.replace("<p>", saved + "<p>"))
    choose_first_hit(page.get_by_role("combobox", name="Subject"), "fractions")
    expect(page.get_by_role("listitem").locator("bdi")).to_have_text(["Fractions", "recycling"])
    sent = page.evaluate("Object.fromEntries(new FormData(document.forms[0]))")
    assert taxon_paths(sent["lom"])[0][-1] == sent["subject"]
    assert page.evaluate("JSON.parse", sent["topic"]) == [{"id": "recycling", "via": THROUGH_WASTE[:-1]}]
