"""From a lesson to a classified download: by mouse, by keyboard on a phone, and without scripts."""

import re
import zipfile

import pytest
from lxml import etree
from playwright.sync_api import expect

from tests.browser.steps import choose_first_hit, tab_to, taxon_paths
from tests.lom.samples import changed, located, lom_es, manifest, without, zipped
from tests.support import free_port, run_cli, running_server, term, vdex, write_files

RECORD = changed(without(lom_es(), "classification"), "Ranas", "Las ranas de las charcas")
FILES = {"imsmanifest.xml": manifest(located("imslrm.xml")), "imslrm.xml": RECORD, "index.html": "<p>Croac"}
SCORM = """<manifest identifier="les-1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2"><organizations/><resources/></manifest>"""
SPANISH = """<html lang="es"><title>Las ranas de las charcas</title><p>Para 1º de ESO.
<p>Las ranas ponen sus huevos en las charcas, y de los huevos salen renacuajos que viven en el agua."""
DUTCH = """<html lang="nl"><title>De kikkers in de sloot</title><p>Biologie voor havo 3.
<p>Kikkers leggen hun eitjes in de sloot, en uit die eitjes komen dikkopjes die in het water leven."""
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
    with running_server(*sources, "--examples", "--no-watch", "--base-url", base, port=port):
        yield base


@pytest.fixture
def package(tmp_path):
    return write_files(tmp_path, {"lección.zip": zipped(FILES)}) / "lección.zip"


def box(page, caption):
    return page.get_by_role("checkbox", name=re.compile(f"^{caption} ", re.IGNORECASE)).first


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


def search(page, question, caption):
    choose_first_hit(page.locator(f"#{question} [type=search]"), caption)
    expect(box(page, caption)).to_be_checked()


def saved_by(page, action):
    with page.expect_download() as saved:
        action()
    return saved.value


class Keyboard:
    """Someone who has no mouse."""

    def __init__(self, page):
        self.page = page

    def press(self, target, key):
        tab_to(self.page, target)
        self.page.keyboard.press(key)

    def choose_file(self, file):
        with self.page.expect_file_chooser() as chooser:
            self.press(self.page.locator("[type=file]"), "Space")
        chooser.value.set_files(file)
        expect(self.page.locator("#outcome")).to_be_focused()

    def answer(self, label, typed):
        """Type a text, or the start of an option."""
        tab_to(self.page, self.page.get_by_label(label))
        self.page.keyboard.type(typed)


def assert_accessible(page, violations):
    assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def assert_valid(download, profile, schema, request):
    """Give the download's record, which `check` and the profile's schema must accept."""
    result = run_cli("check", download.path(), "--format", "json")
    assert (result.exit_code, f'"profile":"{profile}"' in result.stdout) == (0, True), result.stdout
    record = zipfile.ZipFile(download.path()).read("imslrm.xml")
    oracle = etree.XMLSchema(file=request.getfixturevalue("shared") / "data/xsd" / schema)
    oracle.assertValid(etree.fromstring(record))
    return record.decode()


def test_a_bare_site_in_spanish_by_keyboard_on_a_phone(open_page, violations, tmp_path, request):
    page = open_page("classify", phone=True, locale="es-ES")
    keyboard = Keyboard(page)
    assert_accessible(page, violations)
    keyboard.choose_file(write_files(tmp_path, {"a.zip": zipped({"index.html": SPANISH})}) / "a.zip")
    expect(page.locator(".verdict")).to_have_text("El registro aún no es válido.")
    assert_accessible(page, violations)
    keyboard.press(box(page, "Ranas"), "Space")
    keyboard.answer("Buscar otra materia", "ética")
    expect(page.get_by_role("option", name=re.compile("^ética")).first).to_be_visible()
    page.keyboard.press("Enter")
    expect(box(page, "ética")).to_be_checked()
    keyboard.press(page.locator("#level [name=term]").first, "Space")
    expect(page.get_by_label("Título")).to_have_value("Las ranas de las charcas")
    keyboard.answer("¿Qué extensión tiene?", "Una l")
    expect(page.get_by_label("¿Quién lo va a usar?")).to_be_visible()
    keyboard.answer("Tipo de recurso", "Hipert")
    keyboard.answer("¿Quién lo va a usar?", "Alum")
    keyboard.answer("¿Dónde se usa?", "Aula")
    keyboard.answer("Licencia", "Creat")
    keyboard.answer("¿Quién tiene acceso?", "Todo")
    keyboard.answer("Autoría", "Ana Pérez")
    expect(page.locator(".verdict")).to_have_text("El registro es válido en LOM-ES v1.0.")
    assert_accessible(page, violations)
    button = page.get_by_role("button", name="Descargar la copia clasificada")
    download = saved_by(page, lambda: keyboard.press(button, "Enter"))
    record = assert_valid(download, "lom-es", "lom-es/lomCustom.xsd", request)
    assert all(part in record for part in ("FN:Ana Pérez", "<id>441</id>", "creative commons: attribution<"))


def test_a_bare_scorm_package_in_dutch_by_keyboard_on_a_phone(open_page, violations, tmp_path, request):
    page = open_page("classify", phone=True, locale="nl-NL", color_scheme="dark", tolerated="400")
    keyboard = Keyboard(page)
    files = {"imsmanifest.xml": SCORM, "index.html": DUTCH}
    keyboard.choose_file(write_files(tmp_path, {"a.zip": zipped(files)}) / "a.zip")
    keyboard.press(box(page, "Biologie"), "Space")
    keyboard.press(box(page, "HAVO,? 3"), "Space")
    keyboard.answer("Wie werkt ermee?", "Ler")
    keyboard.answer("Leeftijd", "veertien")
    keyboard.answer("Kost het geld?", "Nee")
    keyboard.answer("Licentie", "Er g")
    keyboard.answer("Gebruiksvoorwaarden", "Vraag het de school")
    button = page.get_by_role("button", name="Geclassificeerde kopie downloaden")
    keyboard.press(button, "Enter")
    expect(page.get_by_role("alert")).to_contain_text("niets gedownload")
    age = page.get_by_label("Leeftijd")
    expect(age).to_be_focused()
    expect(age).to_have_value("veertien")
    expect(age).to_have_accessible_description(re.compile("'8-13'"))
    assert_accessible(page, violations)
    page.keyboard.press("Control+a")
    page.keyboard.type("14-15\n")
    expect(page.locator(".verdict")).to_have_text("Het record is geldig in NL-LOM v1.0.")
    download = saved_by(page, lambda: keyboard.press(button, "Enter"))
    record = assert_valid(download, "nl-lom", "ieee-lom/lomLoose.xsd", request)
    assert all(part in record for part in (">14-15<", "Vraag het de school", ">Biologie<"))


def test_drop_tick_search_and_download_and_then_drop_the_copy(open_page, package):
    page = open_page("classify")
    drop(page, package)
    expect(page.get_by_role("heading", name="Las ranas de las charcas")).to_be_visible()
    expect(page.locator("[name=term]:checked")).to_have_count(0)
    box(page, "Ranas").check()
    page.get_by_text("Other places of this term").click()
    page.get_by_role("radio", name="Animales").check()
    search(page, "subject", "Garzas")
    search(page, "subject", "Ranas")
    download = saved_by(page, page.get_by_role("button", name="Download the classified copy").click)
    assert download.suggested_filename == "lección-classified.zip"
    assert taxon_paths(record_in(download)) == [["1", "1.1"], ["1", "1.2"]]

    drop(page, download.path())
    expect(page.locator("#existing .hit-caption")).to_have_text(["Ranas", "Garzas"])
    expect(page.locator("[name=term]:checked, [value='nature:1.1']")).to_have_count(0)


def test_a_term_of_any_vocabulary_is_asked_for_its_purpose(open_page, package):
    page = open_page("classify?ui=nl", tolerated="400")
    page.locator("[type=file]").set_input_files(package)
    button = page.get_by_role("button", name="Geclassificeerde kopie downloaden")
    button.click()
    expect(page.get_by_role("alert")).to_contain_text("geen term aangevinkt")
    page.get_by_text("Termen uit alle vocabulaires").click()
    search(page, "other", "Dibujar")
    expect(page.locator("#verdict")).to_contain_text("vereist een doel")
    page.locator("#other select").select_option("competency")
    record = record_in(saved_by(page, button.click))
    assert ("<value>competency</value>" in record, taxon_paths(record)) == (True, [["urn:skill:1"]])


def test_a_pdf_leads_to_a_pasted_text_and_a_record_in_another_profile(open_page, tmp_path):
    page = open_page("classify")
    drop(page, write_files(tmp_path, {"ranas.pdf": b"%PDF-1.7"}) / "ranas.pdf")
    expect(page.locator("#unread")).to_contain_text("ranas.pdf")
    page.get_by_label("Or paste its text").fill("Las ranas de las charcas")
    page.get_by_role("button", name="Continue").click()
    box(page, "Ranas").check()
    page.get_by_label("Kind of resource").select_option("hypertext")
    page.get_by_label("Author").fill("Ana")
    page.get_by_label("Standard of the record").select_option("ieee")
    expect(page.locator(".verdict")).to_have_text("The record is valid in IEEE LOM v1.0.")
    download = saved_by(page, page.get_by_role("button", name="Download the record").click)
    assert download.suggested_filename == "ranas-lom.xml"
    assert all(part in download.path().read_text() for part in ("application/pdf", "FN:Ana", ">Ranas<"))


def test_the_licences_follow_the_kind_of_resource(open_page):
    page = open_page("classify")
    page.get_by_label("Or paste its text").fill("Las ranas de las charcas")
    page.get_by_role("button", name="Continue").click()
    licence = page.get_by_label("Licence or copyright")
    licence.select_option("creative commons: attribution")
    page.get_by_label("Kind of resource").select_option("office tool")
    expect(licence).to_have_value("")
    licence.select_option("free software license GPL")
    expect(page.locator("#verdict")).not_to_contain_text("Licence")


def test_the_example_lesson_takes_one_click(open_page):
    page = open_page("classify?ui=nl")
    page.get_by_role("link", name="Probeer de voorbeeldles").click()
    expect(page.get_by_label("Titel")).to_have_value(re.compile("zure regen"))


def test_without_scripts_a_package_is_chosen_again_for_the_download(open_page, package):
    page = open_page("classify", java_script_enabled=False)
    page.locator("[type=file]").set_input_files(package)
    page.get_by_role("button", name="Continue").click()
    box(page, "Ranas").check()
    page.get_by_role("button", name="Check my answers").click()
    expect(box(page, "Ranas")).to_be_checked()
    page.get_by_label("Choose lección.zip again").set_input_files(package)
    download = saved_by(page, page.get_by_role("button", name="Download the classified copy").click)
    assert [path[-1] for path in taxon_paths(record_in(download))] == ["1.1"]


def test_the_browser_asks_before_answers_are_lost(open_page, package):
    page = open_page("classify")
    drop(page, package)
    box(page, "Ranas").check()
    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    with page.expect_event("dialog"):
        page.get_by_role("link", name="Check", exact=True).click(no_wait_after=True)
    expect(box(page, "Ranas")).to_be_checked()
    page.get_by_role("link", name="Start again").click()
    expect(page.locator("#worksheet")).to_have_count(0)
    assert asked == ["beforeunload"]
