"""The classify page, as a browser without JavaScript sees it."""

import io
import re
import zipfile

import pytest
from lxml import etree

from tests.lom.samples import (
    changed,
    classification,
    ieee,
    located,
    lom_es,
    manifest,
    path,
    text,
    without,
    zipped,
)
from tests.support import app_for, relationship, term, vdex, write_files
from tests.web.pages.reading import HTML, parse, read, texts
from tests.web.pages.reading import text as text_of
from vdexserver.lom.check import check


@pytest.fixture(scope="module")
def garden(garden_folder):
    """The garden as a current vocabulary, since a withdrawn one is not proposed from."""
    table = {"purpose": "discipline", "aliases": ["Garden v1"]}
    return app_for(garden_folder, vocabularies={"garden": table}).test_client()


def post(client, record, query="", name="trees.xml", **fields):
    data = {"file": (io.BytesIO(record if isinstance(record, bytes) else record.encode()), name), **fields}
    return client.post(f"/classify{query}", data=data, headers=HTML)


def about(title, *parts):
    return ieee(f"<general>{text('title', title)}</general>", *parts)


def test_proposals_have_their_path_and_evidence_in_the_language_of_the_record(garden):
    page = parse(post(garden, about("El roble"), "?lang=en"))
    (row,) = page.xpath("//label[input/@value = 'garden:oak']")
    (preselected,) = page.xpath("//label[input[@name = 'via:garden:oak'][@checked]]")
    assert (texts(row, "hit-caption"), texts(row, "parent")) == (["Roble"], texts(preselected, "parent"))
    assert texts(row, "evidence") == ["From the words roble"]
    assert not page.xpath("//input[@name = 'term'][@checked]")


def test_each_path_of_a_term_can_be_chosen(garden):
    field = "via:garden:oak"
    ways = parse(post(garden, about("El roble"))).xpath(f"//input[@name = '{field}']/@value")
    copies = [post(garden, ieee(), download="1", term="garden:oak", **{field: way}).text for way in ways]
    assert [re.findall("<id>(.*?)</id>", copy) for copy in copies] == [
        ["timber", "oak"],
        ["plants", "tree", "oak"],
    ]


def test_what_the_record_has_is_listed_and_not_proposed(garden):
    page = parse(post(garden, about("El roble", classification("discipline", path("Garden v1", "oak=Oak")))))
    assert texts(page.get_element_by_id("existing"), "hit-caption") == ["Oak"]
    assert "garden:oak" not in page.xpath("//input/@value")


def test_a_path_without_a_source_or_without_taxons_does_no_harm(garden):
    page = parse(post(garden, ieee(classification("", path("Dewey"), path("", "500")))))
    assert texts(page.get_element_by_id("existing"), "hit-caption") == ["500"]


def test_text_from_the_file_stays_text(garden):
    markup = "&lt;b id='x'&gt;"
    record = about(markup, classification(markup, path(markup, f"1={markup}", f"2={markup}")))
    page = parse(post(garden, record, name="<b id='x'>.xml"))
    assert not page.xpath("//*[@id = 'x']")
    assert text_of(page.get_element_by_id("existing")).count("<b id='x'>") == 4
    assert texts(page, "lesson")[0].count("<b id='x'>") == 2


def test_a_record_without_words_says_so(garden):
    page = parse(post(garden, ieee()))
    assert texts(page, "nothing")[0] == "The text points to no subject."
    assert page.get_element_by_id("words").get("open") is not None


def test_the_download_keeps_the_name_and_the_suffix(garden):
    response = post(garden, about("Roble"), name="año 1%.lom", download="1", term=["garden:oak"])
    assert response.headers["Content-Disposition"].endswith("''a%C3%B1o%201%25-classified.lom")
    assert "<id>oak</id>" in response.text


@pytest.mark.parametrize(
    ("record", "fields", "said"),
    [
        (f"<all>{ieee()}{ieee()}</all>", {}, "No está claro de qué registro se trata"),
        ("<lom>\n<general></lom>", {}, "Línea 2:"),
        (ieee(), {"download": "1", "term": "garden:plants"}, "'plants' es un encabezamiento"),
    ],
)
def test_a_refusal_is_in_the_language_of_the_interface(garden, record, fields, said):
    page = parse(post(garden, record, "?ui=es", **fields), 400)
    assert said in text_of(page.get_element_by_id("outcome"))


def test_a_refused_file_leaves_a_way_on(bundled_client):
    page = parse(post(bundled_client, zipped({"imsmanifest.xml": "<manifest>R&D"}), name="a.zip"), 400)
    assert "Paste the lesson’s text below" in text_of(page.get_element_by_id("way-on"))
    assert asked(parse(submit(bundled_client, page, pasted=LESSON)))["1.2"] == "El bien y el mal"


def test_a_searched_term_comes_ticked_as_its_preferred_term(garden):
    row = read(garden, "/classify/term?vocabulary=garden&id=quercus")
    assert row.xpath("//input[@name = 'term'][@checked]/@value") == ["garden:oak"]


def test_a_superseded_term_is_marked_and_leads_to_its_successor(tmp_path):
    replaced = relationship("sums", "isReplacedBy", "n", "https://a.example/new")
    files = {
        "old.xml": vdex(term("sums", "Sums"), replaced),
        "new.xml": vdex(term("n", "Arithmetic"), identifier="https://a.example/new"),
    }
    client = app_for(write_files(tmp_path, files)).test_client()
    old, new = (read(client, f"/classify/term?vocabulary={row}") for row in ("old&id=sums", "new&id=n"))
    assert ["superseded" in texts(row, "badge") for row in (old, new)] == [True, False]
    assert old.xpath("//*[@class = 'successors']/a/@href")[0].endswith("/vocabularies/new/terms/n")


LESSON = """El bien y el mal
Una lección de ética sobre lo que está bien y lo que está mal, con dilemas para debatir en el aula."""
SITE = zipped({"index.html": "<title>" + LESSON.replace("\n", "</title><p>")})
ANSWERS = {"1.8": "1", "5.2": "hypertext", "6.2": "public domain", "6.4.1": "universal"}


def paste(client, pasted, **fields):
    return parse(client.post("/classify", data={"pasted": pasted, **fields}, headers=HTML))


def submit(client, page, button="check", answers=None, **more):
    """Send the page's form back, as a browser does."""
    fields = dict(page.get_element_by_id("classify").form_values()) | {button: "1"} | more
    fields |= {f"set:{number}": answer for number, answer in (answers or {}).items()}
    return client.post("/classify", data=fields, headers=HTML)


def asked(page):
    names = page.xpath("//*[starts-with(@name, 'set:')]")
    return {field.name.removeprefix("set:"): (field.value or "").strip() for field in names}


def is_valid(page):
    return texts(page, "verdict")[0].startswith("The record is valid")


def test_the_form_has_what_the_profile_needs_with_what_the_lesson_tells(bundled_client):
    title, paragraph = LESSON.splitlines()
    told = {"1.2": title, "1.3": "es", "1.4": paragraph}
    assert asked(paste(bundled_client, LESSON)) == told | dict.fromkeys([*ANSWERS, "2.3.2"], "")


def test_a_valid_record_is_asked_nothing(bundled_client):
    page = parse(post(bundled_client, lom_es()))
    assert (asked(page), is_valid(page)) == ({}, True)


def test_no_field_offers_to_overwrite_what_is_sound(bundled_client):
    record = lom_es().replace("<value>author<", "<value>publisher<")
    record = changed(record, "<language>es</language>", "<language>es</language><language>Galego</language>")
    page = parse(post(bundled_client, record))
    assert asked(page) == {"2.3.2": ""}
    assert "'Galego' is not valid" in text_of(page.get_element_by_id("verdict"))


def test_faults_in_the_records_of_its_parts_are_mentioned(bundled_client):
    part = f"<resources><resource><metadata>{without(lom_es(), 'rights')}</metadata></resource></resources>"
    pages = (parse(post(bundled_client, manifest(parts))) for parts in (part, ""))
    assert ["records of their own" in submit(bundled_client, page).text for page in pages] == [True, False]


def test_a_lost_record_of_a_part_is_mentioned(bundled_client):
    part = f"<resources><resource>{located('gone.xml')}</resource></resources>"
    package = zipped({"imsmanifest.xml": manifest(located("r.xml"), part), "r.xml": lom_es()})
    assert "records of their own" in post(bundled_client, package, name="a.zip").text


def test_faults_in_a_package_that_is_attached_to_a_site_are_mentioned(bundled_client):
    quiz = manifest(f"<metadata>{without(lom_es(), 'rights')}</metadata>")
    site = zipped({"index.html": "<p>Ranas", "media/quiz/imsmanifest.xml": quiz})
    assert "records of their own" in post(bundled_client, site, name="a.zip").text


def test_an_answer_brings_the_fields_and_the_terms_that_depend_on_it(bundled_client):
    page = parse(submit(bundled_client, paste(bundled_client, LESSON), answers=ANSWERS))
    assert is_valid(page)
    page = parse(submit(bundled_client, page, answers={"1.8": "2", "5.2": "office tool", "6.2": ""}))
    links = page.get_element_by_id("verdict").xpath(".//a/@href")
    assert links == ["#subject", "#level", "#set-5-5", "#set-5-6", "#set-6-2"]
    assert "free software license GPL" in page.get_element_by_id("set-6-2").value_options


def test_a_wrong_answer_is_marked_and_all_that_was_typed_is_kept(garden):
    answers = {"1.2": "<b>Kikkers", "5.7": "twaalf", "6.1": "no"}
    page = paste(garden, "Kikkers", profile="nl-lom")
    page = parse(submit(garden, page, "download", answers, term="garden:oak"), 400)
    assert answers.items() <= asked(page).items()
    assert page.xpath("//*[@aria-invalid]/@name") == ["set:5.7"]
    assert "'8-13'" in text_of(page.get_element_by_id("set-5-7-note"))
    assert page.xpath("//input[@name = 'term'][@checked]/@value") == ["garden:oak"]


def test_a_record_that_is_not_valid_may_be_downloaded(bundled_client):
    page = paste(bundled_client, LESSON)
    response = submit(bundled_client, page, "download")
    assert not is_valid(page)
    assert response.headers["Content-Disposition"].endswith("lesson-lom.xml")
    assert "El bien y el mal" in response.text


@pytest.mark.parametrize("more", [{}, {"file": (io.BytesIO(b"<lom/>"), "another.xml")}])
def test_a_package_must_be_chosen_again_for_the_download(bundled_client, more):
    page = parse(post(bundled_client, SITE, name="site.zip"))
    page = parse(submit(bundled_client, page, "download", ANSWERS, **more), 400)
    assert "Choose site.zip again" in text_of(page.get_element_by_id("refusal"))
    copy = submit(bundled_client, page, "download", file=(io.BytesIO(SITE), "site.zip")).data
    assert zipfile.ZipFile(io.BytesIO(copy)).namelist() == ["index.html", "imslrm.xml"]


def test_a_pdf_gets_a_record_beside_it_from_a_pasted_text(bundled_client):
    response = post(bundled_client, b"%PDF-1.7" + b"x" * 21 * 2**20, name="ética.pdf")  # over max_xml_mb
    response.request.input_stream.close()
    page = parse(response)
    assert "can have one beside it" in text_of(page.get_element_by_id("unread"))
    page = parse(submit(bundled_client, page, pasted=LESSON))
    response = submit(bundled_client, page, "download", ANSWERS)
    assert response.headers["Content-Disposition"].endswith("%C3%A9tica-lom.xml")
    assert "<format>application/pdf</format>" in response.text


def test_an_editors_project_is_read_but_not_written_into(bundled_client):
    page = parse(post(bundled_client, SITE, name="ética.elpx"))
    response = submit(bundled_client, page, "download", file=(io.BytesIO(SITE), "ética.elpx"))
    assert (response.mimetype, "El bien y el mal" in response.text) == ("application/xml", True)


def test_a_placeholder_title_gives_way_to_the_lessons(bundled_client):
    files = {"imsmanifest.xml": manifest(located("r.xml")), "r.xml": changed(lom_es(), "Ranas", "Untitled")}
    page = parse(post(bundled_client, zipped(files | {"a.html": "<title>Las ranas</title>"}), name="a.zip"))
    assert asked(page) == {"1.2": "Las ranas"}


def test_the_faults_of_a_record_are_mended_only_while_that_is_ticked(bundled_client):
    page = parse(post(bundled_client, changed(lom_es(), "<value>universal<", "<value>Universal<")))
    assert is_valid(page)
    page.xpath("//input[@name = 'mend']")[0].checked = False
    assert not is_valid(parse(submit(bundled_client, page)))
    assert ">Universal<" in submit(bundled_client, page, "download", term="competencia:1").text


@pytest.mark.parametrize("document", ["%", "PGEvPg==", ""])
def test_a_damaged_form_is_refused(bundled_client, document):
    page = parse(submit(bundled_client, paste(bundled_client, LESSON), document=document), 400)
    assert page.get_element_by_id("refusal") is not None


def test_the_example_is_offered_only_with_the_examples(bundled_client):
    assert not read(bundled_client, "/classify").xpath("//*[@id = 'example']")
    assert bundled_client.get("/classify/example").status_code == 404


@pytest.mark.parametrize("folder", ["exe-2", "exe-3", "exe-3-ims-namespace"])
def test_exelearnings_records_become_valid_by_the_form_alone(agrega_client, agrega, shared, folder):
    package = zipped({path.name: path.read_bytes() for path in (shared / "data/packages" / folder).iterdir()})
    page = parse(post(agrega_client, package, name="a.zip"))
    known = ANSWERS | {"1.3": "es", "1.4": "Una lección", "5.5": "learner", "5.6": "classroom"}
    answers = {number: known.get(number, "") for number, answer in asked(page).items() if not answer}
    more = {"term": ["etb-lre:441", "nivel-educativo:1"], "file": (io.BytesIO(package), "a.zip")}
    copy = submit(agrega_client, page, "download", answers, **more).data
    assert check(agrega, copy).summary.total("error") == 0
    record = etree.fromstring(zipfile.ZipFile(io.BytesIO(copy)).read("imslrm.xml"))
    etree.XMLSchema(file=shared / "data/xsd/lom-es/lomCustom.xsd").assertValid(record)
