"""Cells that name their own language."""

import pytest

from tests.formats.tables.reading import paths, read
from tests.support import codes, term, vdex, vocabulary_of
from vdexserver.formats.tables.writer import write_csv


@pytest.mark.parametrize(
    "cell",
    [
        "Soil@en | Suelo@es",
        "Soil@en;Suelo@ES",
        '"Soil@en, Suelo@es"',
        '"Soil@en\nSuelo@es"',
        '"""Soil""@en ""Suelo""@es"',
    ],
)
def test_a_tag_gives_its_text_a_language(cell):
    vocabulary = read(f"id,skos:prefLabel\n1,{cell}\n2,Clay@en\n")
    assert vocabulary.terms["1"].captions == {"en": "Soil", "es": "Suelo"}
    assert (vocabulary.default_language, vocabulary.findings) == ("en", ())


def test_synonyms_descriptions_and_parents_may_have_tags():
    vocabulary = read(
        "id,parent,prefLabel,altLabel,definition\n"
        '1,,Suelo@es,Tierra@es | Earth@en-GB,"Arena, limo y arcilla@es"\n'
        "2,Suelo@es,Arcilla@es,,\n"
    )
    soil = vocabulary.terms["1"]
    assert paths(vocabulary) == ["Suelo", "Suelo > Arcilla"]
    assert soil.alt_labels() == [("Tierra", "es"), ("Earth", "en-GB")]
    assert soil.descriptions == {"es": "Arena, limo y arcilla"}


def test_a_term_may_have_a_row_for_each_language():
    assert read("id,label\n1,Soil@en\n1,Suelo@es\n").terms["1"].captions == {"en": "Soil", "es": "Suelo"}


def test_levels_may_have_tags():
    assert paths(read("level 1,level 2\nSoil@en,Clay@en\n,Sand@en\n")) == [
        "Soil",
        "Soil > Clay",
        "Soil > Sand",
    ]


def test_a_cell_without_a_tag_is_in_the_language_of_its_column():
    vocabulary = read("id,caption_en\n1,Soil@en\n2,Arcilla@es\n3,Sand\n")
    assert [vocabulary.terms[code].captions for code in "23"] == [{"es": "Arcilla"}, {"en": "Sand"}]


def test_a_second_caption_in_one_language_is_named():
    vocabulary = read("id,label\n1,Soil@en | Earth@en\n")
    assert (codes(vocabulary.findings), paths(vocabulary)) == (["invalid-cell"], ["Soil"])
    assert "'Earth'" in vocabulary.findings[0].message


def test_a_word_with_an_at_sign_is_no_tag():
    assert paths(read("id,es\n1,Para chic@as\n2,Para tod@s\n3,Adultos\n"))[0] == "Para chic@as"


def test_our_own_table_opens_as_it_was_written():
    written = write_csv(vocabulary_of(vdex(term("1", "Soil@es"))))
    assert read(written).terms["1"].captions == {"en": "Soil@es"}
