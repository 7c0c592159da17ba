import pytest

from tests.support import catalogue_of, codes, ids, relationship, term, vdex

ORIGINAL = vdex(
    term("1", "Uno", term("1.1", "Primero"), term("1.2", "Segundo")), term("2", "Dos"), language="es"
)


def merged(tmp_path, *parts):
    files = {"tree_es.xml": ORIGINAL, "tree_en.xml": vdex(*parts, language="en")}
    catalogue = catalogue_of(tmp_path, files, vocabularies={"tree": {"default_language": "es"}})
    return catalogue.vocabulary("tree")


def test_the_default_language_gives_the_structure(tmp_path):
    vocabulary = merged(
        tmp_path, term("1", "One", term("1.1", "First")), term("2", "Two", term("1.2", "Second"))
    )
    assert ids(vocabulary.term("1.2").broader) == ["1"]
    assert vocabulary.term("1.2").captions == {"es": "Segundo", "en": "Second"}
    assert [(each.code, each.file) for each in vocabulary.findings] == [
        ("translation-differs", "tree_en.xml")
    ]


@pytest.mark.parametrize("slip", [">1.2", "1.2.", "1..2", "1.1"])
def test_a_slip_in_the_place_of_a_lacking_term_is_its_caption(tmp_path, slip):
    vocabulary = merged(
        tmp_path, term("1", "One", term("1.1", "First"), term(slip, "Second")), term("2", "Two")
    )
    assert list(vocabulary.terms) == ["1", "1.1", "1.2", "2"]
    assert [vocabulary.term(each).captions["en"] for each in ("1.1", "1.2")] == ["First", "Second"]
    assert "translation-differs" in codes(vocabulary.findings)


def test_a_term_that_only_a_translation_has_is_kept_and_not_taken_for_a_lacking_one(tmp_path):
    vocabulary = merged(
        tmp_path,
        term("1", "One", term("1.1", "First"), term("1.3", "Third")),
        term("2", "Two"),
        relationship("1.3", "RT", "2"),
    )
    assert vocabulary.term("1.2").captions == {"es": "Segundo"}
    assert vocabulary.term("1.3").captions == {"en": "Third"}
    assert (ids(vocabulary.term("1.3").broader), ids(vocabulary.term("1.3").related)) == (["1"], ["2"])


def test_a_translation_cannot_add_links_between_the_originals_terms(tmp_path):
    vocabulary = merged(
        tmp_path,
        term("1", "One", term("1.1", "First"), term("1.2", "Second")),
        term("2", "Two"),
        relationship("2", "BT", "1"),
    )
    assert vocabulary.term("2").broader == ()
    assert codes(vocabulary.findings) == ["translation-differs"]
