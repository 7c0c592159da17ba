"""The words of a record from which terms are proposed."""

import pytest

from tests.lom.samples import as_ims, ieee, located, manifest, text, zipped
from vdexserver.lom.classify.lesson import lesson_at


def general(*parts):
    return f"<general>{''.join(parts)}</general>"


def untagged(name, content):
    return f"<{name}><string>{content}</string></{name}>"


@pytest.mark.parametrize("form", [str, as_ims])
def test_title_descriptions_and_keywords_come_without_their_translations(bundled, form):
    title = '<title><string language="en">Frogs</string><string language="es">Las\n ranas</string></title>'
    record = ieee(
        general(
            title, text("description", "Cómo viven"), text("keyword", "charca"), text("keyword", "DNA", "en")
        ),
        f"<rights>{text('description', 'Libre')}</rights>",
    )
    about = lesson_at(form(record).encode(), bundled.settings)
    assert (about.text, about.language) == ("Las ranas\nCómo viven\ncharca\nDNA", "es")


@pytest.mark.parametrize(
    ("of_resource", "of_metadata", "language"),
    [("en", "ES_es", "es-ES"), ("nl", "", "nl"), ("none", "", None)],
)
def test_an_untagged_text_is_in_the_language_of_the_metadata(bundled, of_resource, of_metadata, language):
    record = ieee(
        general(untagged("title", "Ranas"), f"<language>{of_resource}</language>"),
        f"<metaMetadata><language>{of_metadata}</language></metaMetadata>",
    )
    assert lesson_at(record.encode(), bundled.settings) == ("Ranas", language, "Ranas")


def test_a_package_gives_the_text_of_its_own_record(bundled, tmp_path):
    files = {
        "a.xml": ieee(general(text("title", "Parte"))),
        "imsmanifest.xml": manifest(located("z.xml")),
        "z.xml": ieee(general(text("title", "Todo"))),
    }
    (tmp_path / "course.zip").write_bytes(zipped(files))
    assert lesson_at(tmp_path / "course.zip", bundled.settings).text == "Todo"
