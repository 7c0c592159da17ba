"""<vdex-picker> on another origin, whose own policy allows nothing inline."""

import json
import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.steps import choose_first_hit, row, tab_to, taxon_paths
from tests.school import UNPLACED
from tests.support import ids, relationship, running_server, term, vdex, write_files
from tests.web.pages.samples import MARKUP


@pytest.fixture
def host(open_page, site):
    """Serves a page with the given body, and opens it. `window.seen` has the details of its change events."""
    served = {}

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Security-Policy", served["policy"])
            self.end_headers()
            self.wfile.write(served["html"].encode())

        def log_message(self, *arguments):
            pass

    def host(attributes="", *, script="", lang="en", body=None, server=site, **options):
        allowed = f"script-src {server}; connect-src {server}"
        served["policy"] = f"default-src 'none'; {allowed}; require-trusted-types-for 'script'"
        body = body or (
            f'<script {script} src="{server}static/vdex-picker.js"></script>'
            '<form><label for="p">Subject</label>'
            f'<vdex-picker id="p" name="term" {attributes}></vdex-picker><p><button>Save</button></form>'
        )
        head = '<meta name="color-scheme" content="light dark"><title>Host</title>'
        served["html"] = f'<!doctype html><html lang="{lang}">{head}{body}'
        page = open_page(f"http://127.0.0.1:{hosting.server_port}/", **options)
        page.evaluate("window.seen = []; addEventListener('change', event => seen.push(event.detail))")
        return page

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as hosting:
        threading.Thread(target=hosting.serve_forever, args=[0.02]).start()
        yield host
        hosting.shutdown()


def expect_chosen(page, *captions):
    expect(page.get_by_role("listitem").locator("bdi")).to_have_text(list(captions))


def submitted(page):
    with page.expect_request(lambda request: request.is_navigation_request()) as sent:
        page.get_by_role("button", name="Save").click()
    return parse_qs(urlsplit(sent.value.url).query)


@pytest.mark.parametrize("script", ["", "defer", 'type="module"'])
def test_a_term_is_searched_announced_and_submitted(host, script):
    page = host('vocabulary="topics" xml-name="lom"', script=script)
    choose_first_hit(page.get_by_role("combobox", name="Subject"), "ethics")
    expect_chosen(page, "ethics")
    choose_first_hit(page.get_by_role("combobox"), "mathematics")
    expect_chosen(page, "mathematics")
    expect(page.get_by_role("listitem")).to_have_text("sciences › mathematics×")
    _, detail = page.evaluate("seen")
    assert [(term["id"], term["caption"]) for term in detail["terms"]] == [("maths", "mathematics")]
    assert taxon_paths(detail["xml"]) == [["T1", "sciences", "maths"]]
    form = submitted(page)
    assert (form["term"], taxon_paths(form["lom"][0])) == (["maths"], taxon_paths(detail["xml"]))


def test_several_terms_from_the_tree_by_keyboard(host, violations):
    page = host('vocabulary="curriculum" multiple', lang="es", phone=True, color_scheme="dark")
    tab_to(page, page.get_by_role("button", name="Explorar"))
    page.keyboard.press("Enter")
    expect(row(page, "Educación Infantil")).to_be_focused()
    for key in ("Space", "ArrowDown", "Space", "End", "Space", "Space"):
        page.keyboard.press(key)
    expect_chosen(page, "Educación Infantil", "Educación Primaria")
    expect(row(page, "Educación Primaria")).to_be_checked()
    assert violations(page) == []
    assert submitted(page) == {"term": ["1", "2"]}


def test_a_pick_list_gives_source_and_value(host):
    page = host('vocabulary="lom-context" binding="imsmd"')
    page.get_by_role("button", name="Browse").click()
    row(page, "school").click()
    expect_chosen(page, "school")
    assert re.fullmatch(r"<context .*>LOMv1\.0<.*>school<.*", page.evaluate("seen[0].xml"), re.DOTALL)


def test_it_behaves_as_a_form_control(host):
    page = host("""vocabulary="awkward" multiple required value='["markup", "a/b"]'""")
    picker = page.locator("vdex-picker")
    expect_chosen(page, MARKUP, "Term a/b")
    page.get_by_role("button", name="Remove Term a/b").click()
    expect_chosen(page, MARKUP)
    picker.evaluate("picker => { picker.value = [] }")
    assert not picker.evaluate("picker => picker.form.checkValidity()")
    picker.evaluate("picker => picker.form.reset()")
    expect_chosen(page, MARKUP, "Term a/b")
    assert picker.evaluate("picker => picker.form.checkValidity()")
    picker.evaluate("picker => picker.toggleAttribute('disabled')")
    expect(page.get_by_role("combobox")).to_be_disabled()
    assert submitted(page) == {}


def test_a_heading_opens_and_is_never_chosen(host):
    page = host('vocabulary="awkward"')
    page.get_by_role("button", name="Browse").click()
    row(page, "Identifiers").click()
    row(page, "Term ..").click()
    expect_chosen(page, "Term ..")
    assert len(page.evaluate("seen")) == 1


def test_a_wrong_vocabulary_is_reported_in_place(host):
    expect(host('vocabulary="etb"', tolerated="404").get_by_role("alert")).to_contain_text(
        "no vocabulary 'etb'"
    )


def test_input_comes_at_once_and_change_after_it_but_neither_for_a_script(host):
    page = host('vocabulary="topics" multiple')
    picker = page.locator("vdex-picker")
    page.evaluate("addEventListener('input', ({ target }) => seen.push([target.value, target.terms.length]))")
    picker.evaluate("picker => { picker.value = 'maths' }")
    expect_chosen(page, "mathematics")
    choose_first_hit(page.get_by_role("combobox"), "ethics")
    expect_chosen(page, "mathematics", "ethics")
    at_input, at_change = page.evaluate("seen")
    assert at_input == [["maths", "ethics"], 1]
    assert len(at_change["terms"]) == 2


@pytest.mark.parametrize("saved", ["choices", "terms"])
def test_a_saved_choice_comes_back_with_its_path(host, school, saved):
    topics = school.vocabulary("topics")
    path = ids(topics.paths(topics.term("rain"))[-1])
    assert path != ids(topics.first_path(topics.term("rain")))
    page = host(f"vocabulary=topics value='{json.dumps([{'id': 'rain', 'via': path[:-1]}])}'")
    picker = page.locator("vdex-picker")
    expect_chosen(page, "acid rain")
    kept = picker.evaluate(f"picker => picker.{saved}")
    picker.evaluate("picker => { picker.value = '' }")
    expect_chosen(page)
    picker.evaluate("(picker, kept) => { picker.value = kept }", kept)
    expect_chosen(page, "acid rain")
    assert taxon_paths(picker.evaluate("picker => picker.xml")) == [path]


def test_a_saved_path_that_is_gone_is_reported(host):
    page = host("""vocabulary=topics value='[{"id": "rain", "via": ["maths"]}]'""", tolerated="status of 4")
    expect(page.get_by_role("alert")).to_contain_text("maths")
    assert page.locator("vdex-picker").evaluate("picker => picker.xml") is None


@pytest.fixture(scope="module")
def with_successor(tmp_path_factory):
    """A server whose one old term has a successor."""
    files = {
        "old.xml": vdex(
            term("sums", "Sums"), relationship("sums", "isReplacedBy", "n", "https://a.example/new")
        ),
        "new.xml": vdex(term("n", "Arithmetic"), identifier="https://a.example/new"),
    }
    folder = write_files(tmp_path_factory.mktemp("successor"), files)
    with running_server("--no-bundled", "--no-watch", "--data", folder) as server:
        yield server.url + "/"


def test_a_superseded_term_is_marked_and_leads_to_its_successor(host, violations, with_successor):
    page = host('vocabulary="old"', server=with_successor)
    page.get_by_role("button", name="Browse").click()
    expect(page.get_by_role("treeitem")).to_contain_text("superseded")
    page.get_by_role("combobox").fill("sums")
    expect(page.get_by_role("option")).to_contain_text(re.compile("superseded.*Use instead: Arithmetic"))
    assert violations(page) == []
    page.get_by_role("option").click()
    expect(page.get_by_role("listitem")).to_contain_text("superseded")
    successor = page.get_by_role("link", name="Arithmetic")
    expect(successor).to_have_attribute("href", f"{with_successor}vocabularies/new/terms/n")
    assert violations(page) == []


def test_my_list_marks_it_as_the_picker_does(open_page, with_successor):
    page = open_page(with_successor + "vocabularies/old/terms/sums")
    page.get_by_role("button", name="Collect").click()
    page.goto(with_successor + "classification")
    expect(page.get_by_text("superseded")).to_be_visible()
    page.get_by_role("link", name="Arithmetic").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Arithmetic")


def test_a_value_set_before_the_script_arrives_is_kept(host, site):
    page = host(body='<vdex-picker vocabulary="topics"></vdex-picker>')
    page.locator("vdex-picker").evaluate("picker => { picker.value = 'maths' }")
    page.evaluate("url => import(url)", f"{site}static/vdex-picker.js")
    expect_chosen(page, "mathematics")


def test_unplaced_terms_stand_apart(host):
    page = host('vocabulary="topics"')
    page.get_by_role("button", name="Browse").click()
    expect(page.get_by_role("treeitem")).to_have_count(4)
    row(page, f"Unplaced terms {UNPLACED}").click()
    row(page, "natural phenomenon").click()
    expect_chosen(page, "natural phenomenon")
    assert taxon_paths(page.evaluate("seen[0].xml")) == [["nature"]]


@pytest.mark.parametrize(("scope", "found"), [("CM", "Terms found: 1"), ("CT", "No term matches.")])
def test_a_region_narrows_the_search(host, scope, found):
    page = host(f'vocabulary="curriculum" scope="{scope}"')
    page.get_by_role("combobox").fill("seguidillas")
    expect(page.get_by_role("status")).to_have_text(found)


def test_a_hit_marks_its_path_and_names_the_words_that_it_lacks(host, violations):
    page = host('vocabulary="curriculum"', lang="es")
    page.get_by_role("combobox").fill("coro primaria zzyzx")
    hit = page.get_by_role("option").first
    expect(hit.locator(".hit-path mark", has_text="Primaria")).to_be_visible()
    expect(hit).to_contain_text("No aparece: zzyzx")
    assert violations(page) == []
    hit.click()
    expect_chosen(page, "Coro")
