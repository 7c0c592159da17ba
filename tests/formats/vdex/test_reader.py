import codecs
import unicodedata

import pytest

from tests.support import VDEX, codes, ids, relationship, term, vdex, vocabulary_of
from vdexserver.formats.vdex.reader import read_vdex
from vdexserver.model.errors import Unreadable

CLEAN = vdex(term("año 1", "Educación “física” €", term("2", "Niño")), name="Árbol", language="es")
DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'

SAVED = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "UTF-16": CLEAN.replace("UTF-8", "UTF-16").encode("utf-16"),
    "UTF-16 under a UTF-8 declaration": CLEAN.encode("utf-16"),
    "UTF-16 big-endian without a mark": CLEAN.encode("utf-16-be"),
    "UTF-8 under a UTF-16 declaration": CLEAN.replace("UTF-8", "UTF-16").encode(),
    "UTF-32": CLEAN.encode("utf-32"),
    "Windows-1252 under a UTF-8 declaration": CLEAN.encode("cp1252"),
    "Windows-1252 declared as Latin-1": CLEAN.replace("UTF-8", "ISO-8859-1").encode("cp1252"),
    "UTF-8 declared as Latin-1": CLEAN.replace("UTF-8", "ISO-8859-1").encode(),
    "one Windows byte in UTF-8": CLEAN.encode().replace("Niño".encode(), "Niño".encode("cp1252")),
    "decomposed accents": unicodedata.normalize("NFD", CLEAN).encode(),
    "no-break spaces": CLEAN.replace("año 1", "año\xa01\xa0").replace("n “", "n\xa0“").encode(),
    "blank line before the declaration": f"\r\n  {CLEAN}".encode(),
    "no declaration": CLEAN.replace(DECLARATION, "").encode(),
    "Windows line ends": CLEAN.replace("\n", "\r\n").encode(),
    "no namespace": CLEAN.replace(f' xmlns="{VDEX}"', "").encode(),
    "prefixed namespace": (
        CLEAN.replace("<", "<v:")
        .replace("<v:/", "</v:")
        .replace("<v:?", "<?")
        .replace("xmlns", "xmlns:v")
        .encode()
    ),
    "absent DTD": CLEAN.replace("<vdex", '<!DOCTYPE vdex SYSTEM "absent.dtd"><vdex').encode(),
    "internal entity": CLEAN.replace("Niño", "&n;")
    .replace("<vdex", '<!DOCTYPE vdex [<!ENTITY n "Niño">]><vdex')
    .encode(),
    "padded strings": CLEAN.replace("<langstring>", "<langstring>\n\t ")
    .replace("</termId", " \n</termId")
    .encode(),
    "text without a langstring": CLEAN.replace("<langstring>", "").replace("</langstring>", "").encode(),
    "xml:lang": CLEAN.replace(' language="es"', "")
    .replace("<langstring>", '<langstring xml:lang="es">')
    .encode(),
    "the language on the caption": CLEAN.replace(' language="es"', "")
    .replace("<caption>", '<caption xml:lang="es">')
    .replace("<vocabName>", '<vocabName xml:lang="es">')
    .encode(),
    "comments and CDATA": CLEAN.replace("Niño", "Ni<!-- x --><![CDATA[ño]]>").encode(),
}


@pytest.mark.parametrize("saved", SAVED.values(), ids=SAVED)
def test_however_it_was_saved_a_file_reads_as_the_clean_one(saved):
    vocabulary = vocabulary_of(saved)
    assert vocabulary.names == {"es": "Árbol"}
    assert {each.id: each.captions for each in vocabulary.terms.values()} == {
        "año 1": {"es": "Educación “física” €"},
        "2": {"es": "Niño"},
    }
    assert ids(vocabulary.term("2").broader) == ["año 1"]


def test_a_guessed_encoding_is_reported_with_its_line():
    (finding,) = vocabulary_of(CLEAN.encode("cp1252")).findings
    assert (finding.code, finding.line) == ("encoding", 2)


def test_a_blank_line_before_the_declaration_keeps_line_numbers_right():
    assert read_vdex(f"\n\n{CLEAN}".encode(), "f").entries[0].line == 5


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (b"", 1, "empty"),
        (CLEAN.replace("Niño", "R&D").encode(), 3, "Not well-formed"),
        (CLEAN[:-20].encode(), 3, "Not well-formed"),
        (b"<html><body/></html>", 1, "<html>"),
        (CLEAN.replace("UTF-8", "klingon").encode(), 1, "'klingon'"),
        (CLEAN.encode("utf-16")[:-1], 5, "cut short"),
    ],
)
def test_a_broken_file_gives_line_and_cause(content, line, cause):
    with pytest.raises(Unreadable, match=cause) as raised:
        read_vdex(content, "f")
    assert raised.value.line == line


@pytest.mark.parametrize(
    "doctype",
    [
        '[<!ENTITY x SYSTEM "{folder}/text">]',
        'SYSTEM "{folder}/entities.dtd"',
        '[<!ENTITY % outside SYSTEM "{folder}/entities.dtd"> %outside;]',
    ],
)
def test_no_external_entity_or_dtd_is_loaded(tmp_path, doctype):
    (tmp_path / "text").write_text("outside")
    (tmp_path / "entities.dtd").write_text('<!ENTITY x "outside">')
    content = CLEAN.replace("Niño", "&x;").replace(
        "<vdex", f"<!DOCTYPE vdex {doctype.format(folder=tmp_path.as_uri())}><vdex"
    )
    with pytest.raises(Unreadable, match="never loaded"):
        read_vdex(content.encode(), "f")


def test_entities_that_multiply_are_refused():
    entities = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    with pytest.raises(Unreadable):
        read_vdex(
            CLEAN.replace("Niño", "&e10;").replace("<vdex", f"<!DOCTYPE vdex [{entities}]><vdex").encode(),
            "f",
        )


def nested(depth):
    return vdex(
        "".join(f"<term><termIdentifier>{n}</termIdentifier>" for n in range(depth)), "</term>" * depth
    ).encode()


@pytest.mark.parametrize("depth", [201, 5000])
def test_nesting_past_the_limit_is_refused_by_name(depth):
    with pytest.raises(Unreadable, match="max_nesting"):
        read_vdex(nested(depth), "f")


def test_nesting_up_to_the_limit_is_read():
    assert len(read_vdex(nested(200), "f").entries) == 200
    assert len(read_vdex(nested(1500), "f", max_nesting=1500).entries) == 1500


@pytest.mark.parametrize(
    ("content", "code", "terms"),
    [
        (vdex(), "no-terms", []),
        (vdex(term("a", "A"), profileType="booleanTerms"), "profile-breach", ["a"]),
        (vdex(term("a", "A", term("b", "B")), profileType="flatTokenTerms"), "profile-breach", ["a", "b"]),
        (
            vdex(term("a", {"en": "A", "de": "A"}), profileType="glossaryOrDictionary"),
            "profile-breach",
            ["a"],
        ),
        (vdex(term("a", " ")), "missing-caption", ["a"]),
        (vdex(term("", "Lost", term("b", "B"))), "missing-identifier", ["b"]),
        (vdex(term("a", "A"), f"<terms>{term('b', 'B')}</terms>"), "unknown-element", ["a"]),
        (vdex(term("a", "A"), term("b", "B", xmlns="urn:other")), "unknown-element", ["a"]),
        (vdex(term("a", "A", validIndex="maybe")), "invalid-attribute", ["a"]),
        (vdex(term("a", {"no such": "A"})), "invalid-language", ["a"]),
        (vdex(term("a", "bl\ufffdulich")), "damaged-text", ["a"]),
    ],
)
def test_what_is_there_is_read_and_the_fault_is_reported(content, code, terms):
    vocabulary = vocabulary_of(content)
    assert (codes(vocabulary.findings), list(vocabulary.terms)) == ([code], terms)


def test_one_language_twice_keeps_both_captions():
    vocabulary = vocabulary_of(vdex(term("a", {"en": "car", "EN": "automobile"})))
    assert (vocabulary.term("a").captions, vocabulary.term("a").alt_labels()) == (
        {"en": "car"},
        [("automobile", "en")],
    )
    assert codes(vocabulary.findings) == ["repeated-language"]


@pytest.mark.parametrize(
    ("caption", "captions", "severity"),
    [
        ('<string language="es">agua</string> <string>water</string>', {"es": "agua", "en": "water"}, "info"),
        ("H<sub>2</sub>O", {"en": "H2O"}, "info"),
        ("<langstring/>water", {"en": "water"}, "info"),
        ("<langstring>water</langstring> (fresh)", {"en": "water"}, "warning"),
    ],
)
def test_a_caption_that_is_not_only_langstrings_is_never_misread_in_silence(caption, captions, severity):
    vocabulary = vocabulary_of(vdex(term("a", None, f"<caption>{caption}</caption>")))
    assert vocabulary.term("a").captions == captions
    assert [(each.code, each.severity) for each in vocabulary.findings] == [("bare-text", severity)]


def test_vocab_identifier_on_an_end_names_its_vocabulary_or_as_in_tematres_its_term():
    ends = relationship("t=1", "NT", "Rain", "t=2") + relationship("t=1", "NT", "t=3", "elsewhere")
    terms = (term("t=1", "Weather"), term("t=2", "Rain"))
    vocabulary = vocabulary_of(vdex(*terms, ends.replace("vocabularyIdentifier", "vocabIdentifier")))
    weather = vocabulary.term("t=1")
    assert ids(weather.narrower) == ["t=2"]
    assert [(each.target, each.vocabulary) for each in weather.links] == [("t=3", "elsewhere")]
    assert codes(vocabulary.findings) == ["invalid-attribute"]


def test_languages_with_an_underscore_or_none_at_all():
    assert vocabulary_of(vdex(term("a", "color"), language="en_US")).languages == ("en-US",)
    unlabelled = vocabulary_of(vdex(term("a", "A"), language=None))
    assert (unlabelled.languages, unlabelled.caption(unlabelled.term("a"), "en")) == ((), ("A", "und"))
    assert vocabulary_of(vdex(term("a", "A"), language=None), default_language="nl").languages == ("nl",)


def test_a_heading_cannot_be_selected():
    vocabulary = vocabulary_of(vdex(term("h", "H", term("a", "A"), validIndex="false")))
    assert [each.selectable for each in vocabulary.terms.values()] == [False, True]
