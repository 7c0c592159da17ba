"""The words of a package: its manifest's titles and its pages."""

import pytest

from tests.lom.samples import ieee, text, zipped
from tests.support import run_cli
from vdexserver.config.settings import Settings
from vdexserver.lom.classify.lesson import lesson_at, pasted_lesson


def manifest(title, items, record="", resources=""):
    """`items` is {title: page}. The resources stand in the reverse order."""
    listed = "".join(
        f'<item identifierref="{page}"><title>{name}</title></item>' for name, page in items.items()
    )
    resources += "".join(
        f'<resource identifier="{page}" href="{page}"/>' for page in reversed(items.values())
    )
    return (
        f'<manifest xmlns="http://www.imsglobal.org/xsd/imscp_v1p1"><metadata>{record}</metadata>'
        f"<organizations><organization><title>{title}</title>{listed}</organization></organizations>"
        f"<resources>{resources}</resources></manifest>"
    )


def read(files, **settings):
    return lesson_at(zipped(files), Settings(**settings))


def lines(files):
    return read(files).text.splitlines()


def test_the_titles_come_first_and_then_the_pages_in_the_order_of_the_items():
    files = {
        "imsmanifest.xml": manifest("Volcanes", {"Lava": "z%20z.html?x=1", "Ceniza": "A.HTML"}),
        "a.html": "<p>Segunda</p>",
        "z z.html": "<p>Primera</p>",
        "extra.htm": "<p>Suelta</p>",
    }
    assert lines(files) == ["Volcanes", "Lava", "Ceniza", "Primera", "Segunda", "Suelta"]


def test_a_site_begins_with_its_front_page_and_takes_its_title_from_there():
    files = {f"site/{name}.html": f"<p>Hoja {name}</p>" for name in ("a10", "a2")}
    files["site/index.html"] = "<title>Inicio | Los volcanes</title><p>Magma</p>"
    files["__MACOSX/site/._index.html"] = "<p>Basura</p>"
    assert lines(files) == ["Los volcanes", "Magma", "Hoja a2", "Hoja a10"]


def test_the_description_in_the_head_of_every_page_counts_once():
    page = '<title>Volcanes</title><meta name="Description" content="Para 2º de la ESO"><p>{}</p>'
    files = {"index.html": page.format("Lava"), "z.html": page.format("Ana Sol (CC BY-SA)")}
    assert lines(files) == ["Volcanes", "Para 2º de la ESO", "Lava"]


def test_only_what_a_page_shows_is_read():
    page = """<head><style>p {}</style></head><body class="exe-web-site nav"><nav>Menú uno</nav>
        <div id="siteNav">Menú dos</div>La <b>la</b>va
        quema<script>document.write("Guion")</script><!-- Nota --><div class="quext-DataGame">Datos</div>
        <p>{"typeGame": "Rosco"}</p><table><tr><td>Área</td><td>Música</td></tr></table>
        <p>Con licencia Creative Commons</p><footer>Pie</footer>"""
    assert lines({"index.html": page}) == ["La lava quema", "Área Música"]


def test_what_most_pages_repeat_is_left_out_but_not_a_page_that_is_there_twice():
    files = {f"{word}.html": f"<div>Colegio Sol</div><p>{word}</p>" for word in ("ceniza", "lava")}
    files["copy.html"] = files["lava.html"]
    assert lines(files) == ["ceniza", "lava"]


@pytest.mark.parametrize(
    "placeholder", ["Sin título", "Untitled Course 2", "Captivate E-Learning Course", "Course_ID1"]
)
def test_a_placeholder_counts_for_nothing(placeholder):
    record = ieee(
        f"<general>{text('title', placeholder)}{text('description', 'Course Description.')}</general>"
    )
    files = {
        "imsmanifest.xml": manifest(placeholder, {"New page": "a.html"}, record),
        "a.html": "<h1>Lava</h1>",
    }
    lesson = read(files)
    assert (lesson.title, lesson.text) == ("Lava", "Lava")


def test_the_items_of_a_test_are_its_pages():
    resource = '<resource identifier="q" type="imsqti_item_xmlv2p1" href="q.xml"/>'
    item = """<?xml version="1.0"?><assessmentItem xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1">
        <responseDeclaration><value>choice_1</value></responseDeclaration><outcomeDeclaration identifier="S"/>
        <itemBody><prompt>¿Qué es la lava?</prompt><simpleChoice>Roca</simpleChoice>
        </itemBody></assessmentItem>"""
    assert lines({"imsmanifest.xml": manifest("Examen final", {}, resources=resource), "q.xml": item}) == [
        "Examen final",
        "¿Qué es la lava?",
        "Roca",
    ]


@pytest.mark.parametrize(
    ("head", "encoding"),
    [
        ("", "utf-8"),
        ("", "utf-8-sig"),
        ("", "utf-16"),
        ("", "cp1252"),
        ('<meta charset="iso-8859-1">', "cp1252"),
        ('<meta charset="iso-8859-1">', "utf-8"),
        ('<meta charset="no-such-thing">', "utf-8"),
        ('<?xml version="1.0" encoding="ISO-8859-15"?>', "iso-8859-15"),
    ],
)
def test_a_page_is_read_however_it_was_saved(head, encoding):
    assert lines({"index.html": f"{head}<p>Erupción\r\ndel volc&aacute;n</p>".encode(encoding)}) == [
        "Erupción del volcán"
    ]


def test_a_page_that_cannot_be_read_leaves_the_others():
    files = {"a.html": b"", "b.html": b"\xff\xfe\x00", "c.html": "<p>Lava</p>"}
    files["imsmanifest.xml"] = manifest(
        "Volcanes", {"Fuera": "../x.html", "Red": "https://example.org/x.html"}
    )
    assert lines(files) == ["Volcanes", "Fuera", "Red", "Lava"]


def test_a_long_lesson_keeps_the_beginning_of_each_page_and_its_guide_whole():
    files = {f"{number}.html": f"<p>Hoja {number} {'magma ' * 300}</p>" for number in range(300)}
    files["290.html"] = f"<h1>Guía didáctica</h1><p>{'rúbrica ' * 200}</p><p>Para 2º de ESO</p>"
    read_text = read(files, max_text_length=20_000).text
    assert len(read_text) <= 20_000
    assert all(part in read_text for part in ("Hoja 0 ", "Hoja 100 ", "Hoja 299 ", "Para 2º de ESO"))


@pytest.mark.parametrize(
    ("words", "language"),
    [("Lava", "en-US"), ("De lava en de as komen uit de vulkaan, en dat is niet voor het eerst zo.", "nl")],
)
def test_the_stated_language_holds_unless_the_words_are_clear(words, language):
    assert read({"index.html": f'<html lang="en-us"><p>{words}</p>'}).language == language


def test_a_pasted_text_has_a_title_only_if_its_first_line_is_short():
    assert pasted_lesson("\r\n Los volcanes \r\nLa lava", Settings()) == (
        "Los volcanes",
        "es",
        "Los volcanes\nLa lava",
    )
    assert pasted_lesson("The lava is hot. " * 20, Settings())[:2] == ("", "en")


def test_a_preferred_language_decides_a_tie():
    assert pasted_lesson("De kikkers van de sloot", Settings(), ["nl"]).language == "nl"


def test_the_command_proposes_for_a_package_without_a_record(tmp_path):
    page = "<h1>Sin título</h1><p>Resolvemos ecuaciones con polinomios.</p><p>Etapa: ESO</p><p>Curso: 1º</p>"
    (tmp_path / "site.zip").write_bytes(zipped({"index.html": page}))

    def first(purpose):
        arguments = ("--record", tmp_path / "site.zip", "--purpose", purpose, "--profile", "lom-es")
        return run_cli("propose", *arguments).stdout.splitlines()[0]

    assert "atemáticas" in first("discipline")
    assert "Educación Secundaria Obligatoria > Primer curso" in first("educational level")


@pytest.mark.parametrize(
    ("preferred", "language"), [((), None), (("nl",), None), (("en-GB",), "en"), (("fr", "en"), "fr")]
)
def test_a_word_of_several_languages_decides_nothing(preferred, language):
    assert pasted_lesson("Notes on Teamwork", Settings(), preferred).language == language
