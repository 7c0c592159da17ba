"""Classifying a LOM-ES package whose record has no classification, by mouse and by keyboard."""

import re
import zipfile

import pytest
from playwright.sync_api import expect

from tests.browser.steps import choose_first_hit, tab_to, taxon_paths
from tests.lom.samples import changed, located, lom_es, manifest, without, zipped
from tests.support import free_port, running_server, term, vdex, write_files

RECORD = changed(without(lom_es(), "classification"), "Ranas", "Las ranas de las charcas")
FILES = {"imsmanifest.xml": manifest(located("imslrm.xml")), "imslrm.xml": RECORD, "index.html": "<p>Croac"}
VOCABULARIES = {
    "data/nature.xml": vdex(
        term("1", "Animales", term("1.1", "Ranas"), term("1.2", "Garzas")),
        term("2", "Paisajes", term("2.1", "Charcas", term("1.1", "Ranas"))),
        name="Naturaleza",
        language="es",
    ),
    "data/skills.xml": vdex(term("urn:skill:1", "Dibujar"), name="Destrezas", language="es"),
    "config.toml": '[vocabularies.nature]\npurpose = "discipline"\n',
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder, port = write_files(tmp_path_factory.mktemp("classify"), VOCABULARIES), free_port()
    base = f"http://127.0.0.1:{port}/voc/"
    sources = ("--config", folder / "config.toml", "--data", folder / "data")
    with running_server(*sources, "--no-watch", "--base-url", base, port=port):
        yield base


@pytest.fixture
def package(tmp_path):
    return write_files(tmp_path, {"lección.zip": zipped(FILES)}) / "lección.zip"


def box(page, caption):
    return page.get_by_role("checkbox", name=re.compile(f"^{caption} [0-9u]"))


def record_in(download):
    """The downloaded package's record. Its other files must be as they were."""
    with zipfile.ZipFile(download.path()) as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}
    assert files | {"imslrm.xml": RECORD} == FILES
    return files["imslrm.xml"]


def drop(page, file):
    transfer = page.evaluate_handle(
        """([bytes, name]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        }""",
        [list(file.read_bytes()), file.name],
    )
    page.dispatch_event("h1", "drop", {"dataTransfer": transfer})


def test_drop_tick_search_and_download_and_then_drop_the_copy(open_page, package):
    page = open_page("classify")
    drop(page, package)
    expect(page.get_by_role("heading", name="Las ranas de las charcas")).to_be_visible()
    expect(page.locator("#proposed [name=term]:checked")).to_have_count(0)
    box(page, "Ranas").check()
    choose_first_hit(page.get_by_role("combobox", name="Add a term"), "Garzas")
    expect(box(page, "Garzas")).to_be_checked()
    choose_first_hit(page.get_by_role("combobox", name="Add a term"), "Ranas")
    expect(page.locator("#progress")).to_have_text("Terms ticked: 2")
    with page.expect_download() as saved:
        page.get_by_role("button", name="Download the classified copy").click()
    assert saved.value.suggested_filename == "lección-classified.zip"
    assert taxon_paths(record_in(saved.value)) == [["1", "1.2"], ["1", "1.1"]]

    drop(page, saved.value.path())
    expect(page.locator("#existing .hit-caption")).to_have_text(["Garzas", "Ranas"])
    expect(box(page, "Charcas")).not_to_be_checked()
    expect(box(page, "Ranas")).to_have_count(0)


def test_by_keyboard_alone_in_spanish(open_page, package):
    page = open_page("classify?ui=es")
    tab_to(page, page.locator("[type=file]"))
    with page.expect_file_chooser() as chooser:
        page.keyboard.press("Space")
    chooser.value.set_files(package)
    expect(page.locator("#outcome")).to_be_focused()
    tab_to(page, page.locator("#adder input"))
    page.keyboard.type("garzas")
    expect(page.get_by_role("option", name="Garzas")).to_be_visible()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(box(page, "Garzas")).to_be_checked()
    tab_to(page, box(page, "Charcas"))
    page.keyboard.press("Space")
    expect(page.locator("#progress")).to_have_text("Términos marcados: 2")
    tab_to(page, page.get_by_role("button", name="Descargar la copia clasificada"))
    with page.expect_download() as saved:
        page.keyboard.press("Enter")
    assert taxon_paths(record_in(saved.value)) == [["1", "1.2"], ["2", "2.1"]]


def test_a_refusal_keeps_the_ticks_and_a_purpose_can_be_given(open_page, package):
    page = open_page("classify?ui=nl", tolerated="400")
    page.locator("[type=file]").set_input_files(package)
    download = page.get_by_role("button", name="Geclassificeerde kopie downloaden")
    download.click()
    expect(page.get_by_role("alert")).to_contain_text("geen term aangevinkt")
    choose_first_hit(page.locator("#adder input"), "Dibujar")
    expect(box(page, "Dibujar")).to_be_checked()
    download.click()
    expect(page.get_by_role("alert")).to_contain_text("vereist een doel")
    page.locator("#added select").select_option("competency")
    with page.expect_download() as saved:
        download.click()
    assert "<value>competency</value>" in record_in(saved.value)
    assert taxon_paths(record_in(saved.value)) == [["urn:skill:1"]]


def test_without_scripts_the_file_is_chosen_twice(open_page, package):
    page = open_page("classify", java_script_enabled=False)
    page.locator("[type=file]").set_input_files(package)
    page.get_by_role("button", name="Propose terms").click()
    box(page, "Ranas").check()
    page.locator("[type=file]").set_input_files(package)
    with page.expect_download() as saved:
        page.get_by_role("button", name="Download the classified copy").click()
    assert taxon_paths(record_in(saved.value)) == [["1", "1.1"]]


@pytest.mark.parametrize(("scheme", "phone"), [("light", False), ("dark", True)])
def test_axe_finds_nothing_at_any_step(open_page, violations, package, scheme, phone):
    page = open_page("classify", color_scheme=scheme, phone=phone, tolerated="400")
    assert violations(page) == []
    page.locator("[type=file]").set_input_files(package)
    box(page, "Ranas").check()
    choose_first_hit(page.locator("#adder input"), "Dibujar")
    expect(box(page, "Dibujar")).to_be_checked()
    page.get_by_role("button", name="Download the classified copy").click()
    expect(page.get_by_role("alert")).to_be_visible()
    assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
