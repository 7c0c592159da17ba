"""From a need to LOM on the clipboard."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import choose_first_hit, copied, expect_term, row, tab_to, taxon_paths
from tests.school import ACID_RAIN, ACID_RAIN_UNPLACED
from tests.web.pages.samples import MARKUP, RECORD

ON_DESK_AND_PHONE = pytest.mark.parametrize("phone", [False, True], ids=["desk", "phone"])


@ON_DESK_AND_PHONE
def test_one_search_and_two_clicks(open_page, phone):
    page = open_page(phone=phone)
    choose_first_hit(page.get_by_role("combobox"), "acid rain")
    page.wait_for_url("**/terms/rain")
    button = page.get_by_role("button", name="Copy classification")
    expect(button).to_be_in_viewport()
    button.click()
    xml = copied(page)
    assert taxon_paths(xml) == [ACID_RAIN]
    assert "<value>discipline</value>" in xml


def test_the_same_by_keyboard_with_another_path_and_binding(open_page):
    page = open_page(locale="es")
    tab_to(page, page.get_by_role("combobox"))
    page.keyboard.type("lluvia acida")
    expect(page.get_by_role("option").first.locator("mark")).to_have_text(["lluvia", "ácida"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url("**/terms/rain")
    for name in ("Usar la ruta 3", "IMS 1.2.4"):
        tab_to(page, control := page.get_by_role("link", name=name))
        page.keyboard.press("Enter")
        expect(control).to_have_attribute("aria-current", "true")
        expect(control).to_be_focused()
    tab_to(page, page.get_by_role("button", name="Copiar solo el taxonPath"))
    page.keyboard.press("Enter")
    xml = copied(page, "Copiado")
    assert xml.startswith("<taxonpath ")
    assert taxon_paths(xml) == [ACID_RAIN_UNPLACED]


def test_copying_works_where_the_clipboard_api_is_hidden(open_page):
    page = open_page("vocabularies/lom-role/terms/author")
    page.evaluate("Object.defineProperty(navigator, 'clipboard', {configurable: true})")
    page.get_by_role("button", name="Copy source and value").click()
    page.evaluate("delete navigator.clipboard")
    assert "<value>author</value>" in copied(page)


def test_suggestions_go_on_while_scrolling_and_tell_twins_apart(open_page):
    page = open_page("?lang=es")
    page.get_by_role("combobox").fill("formacion en centros de trabajo")
    for shown in (20, 40, 60):
        page.get_by_role("option").nth(shown - 1).scroll_into_view_if_needed()
    expect(page.get_by_role("option").nth(64)).to_be_attached()
    assert len(set(page.get_by_role("option").all_text_contents()[:65])) == 65
    expect(page.locator(".hit-path").first).to_contain_text("Ciclos Formativos de Grado Medio › ")


@ON_DESK_AND_PHONE
def test_a_classification_is_collected_and_survives_a_reload(open_page, phone):
    page = open_page("vocabularies/topics/terms/ethics", phone=phone)
    page.get_by_role("button", name="Collect").click()
    page.get_by_role("link", name="My list 1").click()
    page.wait_for_url("**/classification")
    choose_first_hit(page.get_by_label("Add a term"), "Primary Education")
    expect(page.locator("#collected > li")).to_have_count(2)
    page.get_by_role("radio", name="Humanities").check()
    expect(page.locator("#xml")).to_contain_text("humanities")
    page.reload()
    page.get_by_role("button", name="Copy classification").click()
    xml = copied(page)
    assert taxon_paths(xml)[0] == ["T1", "humanities", "philosophy", "ethics"]
    assert len(taxon_paths(xml)) == 2
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    assert download.value.path().read_text() == xml + "\n"


def test_a_classification_by_keyboard_with_a_purpose_of_ones_own(open_page):
    page = open_page("classification?profile=lom-es", tolerated="400")
    tab_to(page, page.get_by_label("Add a term"))
    page.keyboard.type("Only English")
    hit = page.get_by_role("listbox").get_by_role("option").first
    expect(hit.locator("mark")).to_have_text(["Only", "English"])
    expect(hit).to_contain_text("draft")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("Choose a purpose for Only English.")
    tab_to(page, page.get_by_label("Purpose"))
    page.keyboard.press("i")
    expect(page.locator("#xml")).to_contain_text("<value>idea</value>")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Nothing here yet")).to_be_visible()
    expect(page.get_by_label("Add a term")).to_be_focused()


def test_a_collected_term_that_has_gone_is_reported_and_left_out(open_page):
    page = open_page("classification", tolerated="404")
    kept = [{"vocabulary": "topics", "id": each, "via": []} for each in ("gone", "rain")]
    page.evaluate(
        "kept => localStorage.setItem('vdexserver:/voc/:classification', JSON.stringify(kept))", kept
    )
    page.reload()
    expect(page.locator("#collected")).to_contain_text("has no term 'gone'")
    assert taxon_paths(page.locator("#xml").text_content()) == [ACID_RAIN]


@pytest.mark.parametrize(
    ("url", "caption"),
    [
        ("vdex_learningresourcetype_czp_20060628.xml#open%20opdracht", "open opdracht"),
        ("awkward.xml#a%2Fb", "Term a/b"),
        ("awkward.xml#100%", "Term 100%"),
        ("vocabularies/lom-cost#author", "author"),
    ],
)
def test_a_fragment_opens_its_term(open_page, url, caption):
    expect(open_page(url, locale="nl" if "czp" in url else "en").locator(".row[aria-current]")).to_have_text(
        caption
    )


def test_markup_shows_as_text_wherever_scripts_write_it(open_page):
    page = open_page("vocabularies/awkward")
    page.get_by_role("combobox").fill("onerror")
    expect(page.locator(".hit-caption")).to_have_text(MARKUP)
    page.get_by_role("option").click()
    expect_term(page, MARKUP)
    page.get_by_role("button", name="Collect").click()
    page.goto("classification")
    expect(page.locator("#collected h3")).to_have_text(MARKUP)
    expect(page.locator("main img")).to_have_count(0)


def test_without_javascript(open_page):
    page = open_page(java_script_enabled=False, phone=True)
    page.get_by_role("searchbox").fill("acid rain")
    page.keyboard.press("Enter")
    page.locator(".hit").first.click()
    expect(page.get_by_role("region", name="XML")).to_contain_text("<id>pollution</id>")
    expect(page.get_by_role("heading", level=1)).to_be_in_viewport(ratio=1)
    expect(page.locator("[data-copy]:visible")).to_have_count(0)
    page.locator(".row[data-id='pollution']").click()
    expect_term(page, "pollution")


def test_a_dropped_record_is_checked_and_repaired(open_page):
    page = open_page("check")
    original = RECORD.encode("latin-1")
    dropped = page.evaluate_handle(
        """bytes => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([Uint8Array.from(bytes)], "lesson.xml"));
            return transfer;
        }""",
        list(original),
    )
    page.dispatch_event("main", "drop", {"dataTransfer": dropped})
    expect(page.locator(".line:has(.remarks)")).to_contain_text("<value>Atomic</value>")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download a repaired copy").click()
    assert download.value.suggested_filename == "lesson-repaired.xml"
    assert download.value.path().read_bytes() == original.replace(b"Atomic", b"atomic")


def test_a_term_page_with_fifteen_paths_stays_under_150_kb_even_uncompressed(open_page):
    page = open_page("vocabularies/topics/terms/fifteen")
    expect(row(page, "1 Content of education")).to_be_attached()
    sizes = page.evaluate("performance.getEntries().map(each => each.decodedBodySize ?? 0)")
    assert 50_000 < sum(sizes) < 150_000


def test_a_long_report_opens_at_its_verdict(open_page):
    page = open_page("check")
    page.get_by_label("Paste XML").fill(f"<all>{RECORD.partition('?>')[2] * 30}</all>")
    page.get_by_role("button", name="Check the record").click()
    expect(page.locator(".verdict")).to_be_in_viewport(ratio=1)
    expect(page.locator("#outcome")).to_be_focused()


def test_a_search_that_misses_in_one_vocabulary_shows_the_others(open_page):
    page = open_page("vocabularies/lom-cost")
    page.get_by_role("combobox").fill("acid rain")
    expect(page.locator(".suggestions p")).to_have_text("None here. Elsewhere: 1")
    page.get_by_role("option").click()
    expect_term(page, "acid rain")


def test_the_next_hit_is_one_click_away(open_page):
    page = open_page("vocabularies/topics")
    choose_first_hit(field := page.get_by_role("combobox"), "acid")
    expect_term(page, "acids")
    field.click()
    page.get_by_role("option", name="acid rain").click()
    expect_term(page, "acid rain")
    field.click()
    page.keyboard.type("ethics")
    expect(field).to_have_value("ethics")
