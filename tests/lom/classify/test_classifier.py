"""What is written into a record, where, and what must stay as it was."""

import re
from collections import Counter

import pytest
import xmlschema
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.lom.samples import (
    ES,
    IEEE,
    STAGES,
    SUBJECTS,
    as_ims,
    as_scorm,
    classification,
    findings,
    ieee,
    lom_es,
    nl_lom,
    path,
    text,
    value,
    without,
)
from tests.support import catalogue_of, term, vdex
from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.choices import Choice
from vdexserver.lom.classify import classify
from vdexserver.model.errors import BadRequest

BIOLOGY, PHYSICS, PRIMARY = Choice("subjects", "1.1"), Choice("subjects", "1.2"), Choice("stages", "P")
SERVER = "https://example.org/server/"
FROG = Choice("subjects", "frog")
GENERAL = '  <general>\n    <title><string language="en">Frogs</string></title>\n  </general>'
PURPOSE = """\
    <purpose>
      <source>LOMv1.0</source>
      <value>discipline</value>
    </purpose>"""
BIOLOGY_PATH = f"""\
    <taxonPath>
      <source><string language="x-none">{SUBJECTS}</string></source>
      <taxon>
        <id>1</id>
        <entry><string language="en">Science</string></entry>
      </taxon>
      <taxon>
        <id>1.1</id>
        <entry><string language="en">Biology</string></entry>
      </taxon>
    </taxonPath>"""
ARTS_PATH = path(SUBJECTS, "2=20 ARTS")
NOTE = "    " + text("description", "A note", "en")
EXTENSION = '  <x:more xmlns:x="urn:x"/>'


def discipline(*parts):
    return "\n".join(["  <classification>", PURPOSE, *parts, "  </classification>"])


def classified(catalogue, record, *choices, profile=None):
    return classify(catalogue, record.encode(), choices, profile, base_url=SERVER)[0].decode()


def outline(record):
    """Each classification as its purpose and the last id of each path."""
    return [
        (
            "".join(element.xpath("*[local-name() = 'purpose']/*[local-name() = 'value']//text()")),
            [path.findall(".//{*}id")[-1].text for path in element.iter("{*}taxonPath", "{*}taxonpath")],
        )
        for element in etree.fromstring(record.encode()).iter("{*}classification")
    ]


def errors(catalogue, record):
    return Counter(
        (finding.code, finding.element)
        for finding in findings(catalogue, record)
        if finding.severity == "error"
    )


def is_insertion(before, after):
    """Whether every byte of `before` is still there, in its order."""
    remaining = iter(after)
    return all(byte in remaining for byte in before)


def one_line(record):
    return re.sub(r"\n *", "", record)


def with_prefix(record):
    return re.sub(r"<(/?)(?![/?]|x:)", r"<\1lomes:", record).replace("xmlns=", "xmlns:lomes=")


def ieee_names_in_ims(record):
    return record.replace(IEEE, BINDINGS["imsmd"].namespace)


def ims_names_in_ieee(record):
    return as_ims(record).replace(BINDINGS["imsmd"].namespace, IEEE)


STYLES = {
    "ieee": lambda record: record,
    "imsmd": as_ims,
    "nested": lambda record: one_line(as_scorm(record)),
    "prefixed": with_prefix,
    "undeclared prefix": lambda record: with_prefix(record).replace(f' xmlns:lomes="{IEEE}"', ""),
    "only lom prefixed": lambda record: record.replace("lom xmlns", "l:lom xmlns='urn:cp' xmlns:l").replace(
        "</lom>", "</l:lom>"
    ),
    "crlf and tabs": lambda record: record.replace("\n", "\r\n").replace("  ", "\t"),
    "four spaces": lambda record: record.replace("  ", "    "),
    "no indentation": lambda record: record.replace("  ", ""),
    "deep in an envelope": lambda record: "<a>\n" + re.sub(r"(?m)^(?=.)", " " * 7, record) + "</a>",
    "one line": one_line,
}
PLACES = {
    "at the end": ([GENERAL], [GENERAL, discipline(BIOLOGY_PATH)]),
    "before an extension": ([GENERAL, EXTENSION], [GENERAL, discipline(BIOLOGY_PATH), EXTENSION]),
    "joined, before the description": (
        [GENERAL, discipline(ARTS_PATH, NOTE)],
        [GENERAL, discipline(ARTS_PATH, BIOLOGY_PATH, NOTE)],
    ),
    "as the first path": ([GENERAL, discipline(NOTE)], [GENERAL, discipline(BIOLOGY_PATH, NOTE)]),
}


@pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)
@pytest.mark.parametrize(("before", "after"), PLACES.values(), ids=PLACES)
def test_a_path_is_written_in_the_style_of_the_record(school, before, after, style):
    assert classified(school, style(ieee(*before)), BIOLOGY) == style(ieee(*after))


@pytest.mark.parametrize("style", [ieee_names_in_ims, ims_names_in_ieee])
def test_a_record_that_is_wholly_in_another_bindings_names_gets_those(school, style):
    assert classified(school, style(nl_lom()), BIOLOGY) == style(classified(school, nl_lom(), BIOLOGY))


def test_one_wrong_name_is_not_imitated(school):
    slip = GENERAL.replace("string", "langstring")
    assert classified(school, ieee(slip), BIOLOGY) == ieee(slip, discipline(BIOLOGY_PATH))


@pytest.mark.parametrize("empty", [f'<lom xmlns="{IEEE}"/>', f'<lom xmlns="{IEEE}"></lom>'])
def test_an_empty_record_is_filled(school, empty):
    expected = one_line(ieee(discipline(BIOLOGY_PATH)))
    assert classified(school, empty, BIOLOGY) == expected
    assert outline(classified(school, empty, BIOLOGY, PRIMARY)) == [
        ("discipline", ["1.1"]),
        ("educational level", ["P"]),
    ]


def test_where_each_category_declares_the_namespace_the_new_one_does_too(school):
    record = f'<l:lom xmlns:l="{IEEE}"><general xmlns="{IEEE}"/></l:lom>'
    root = etree.fromstring(classified(school, record, BIOLOGY))
    assert {etree.QName(element).namespace for element in root.iter()} == {IEEE}


@pytest.mark.parametrize(
    ("encoding", "written"),
    [
        ("ISO-8859-1", "Células y tejidos &#8721;"),
        ("UTF-16", "Células y tejidos ∑"),
        ("US-ASCII", "C&#233;lulas"),
    ],
)
def test_entries_are_in_the_language_of_the_record_and_the_encoding_of_the_file(school, encoding, written):
    record = f'<?xml version="1.0" encoding="{encoding}"?>\n' + ieee(GENERAL.replace('"en"', '"es-ES"'))
    copy, _ = classify(school, record.encode(encoding), [Choice("subjects", "1.1.1")])
    assert f'<string language="es">{written}' in copy.decode(encoding)
    assert is_insertion(record.encode(encoding), copy)


def test_the_profile_decides_how_the_purpose_and_the_source_are_cited(school):
    record = without(lom_es(), "classification")
    assert f"<source>{ES}</source>" in classified(school, record, BIOLOGY).partition("<classification>")[2]
    assert ">ETB-LRE MEC-CCAA V.1.0<" in classified(school, record, Choice("etb-lre", "441"))
    by_url = classified(school, record, Choice("etb-lre", "441"), profile="ieee")
    assert f">{SERVER}vocabularies/etb-lre<" in by_url


@pytest.mark.parametrize(
    ("make", "expected"),
    [
        (lom_es, [("discipline", ["2", "441", "1.1"]), ("educational level", ["P"])]),
        (nl_lom, [("discipline", ["2", "1.1"]), ("discipline", ["441"]), ("educational level", ["P"])]),
    ],
)
def test_paths_join_by_purpose_and_in_nl_lom_by_source_too(school, make, expected):
    record = make(classification("discipline", ARTS_PATH))
    assert outline(classified(school, record, Choice("etb-lre", "441"), PRIMARY, BIOLOGY)) == expected


def test_a_purpose_written_as_its_caption_is_joined(school):
    record = lom_es(classification("disciplina", ARTS_PATH, source=ES))
    assert outline(classified(school, record, BIOLOGY)) == [("disciplina", ["2", "1.1"])]


@pytest.mark.parametrize(
    "there",
    [
        classification("discipline", path(SUBJECTS, "1=Science", "1.1=Biology")),
        classification("discipline", path("school subjects", "1", "1.1")),
        classification("discipline", path("http://example.org/subjects", "1.", " 1.1. =Anything")),
        classification("discipline", path(SUBJECTS, "1.1")),
        classification("discipline", path(SUBJECTS, "=1.1")),
        classification("discipline", path(SUBJECTS, "=biologia")),
        classification("Disciplina", path(SUBJECTS, "1", "1.1")),
        classification("educational level", path(SUBJECTS, "1", "1.1")),
        f"<classification>{path(SUBJECTS, '1', '1.1')}</classification>",
    ],
)
def test_a_path_that_is_there_is_not_added_however_it_is_spelt(school, there):
    record = ieee(there).encode()
    copy, changes = classify(school, record, [BIOLOGY])
    assert (copy, changes.added) == (record, [])
    assert "already has 'Biology'" in changes.already_there[0].message


@pytest.mark.parametrize(
    ("there", "choice"),
    [
        (classification("discipline", path(STAGES, "1", "1.1")), BIOLOGY),
        (classification("discipline", path(SUBJECTS, "1", "1.1", "1.1.1")), BIOLOGY),
        (classification("discipline", path(SUBJECTS)), BIOLOGY),
        (classification("prerequisite", path(SUBJECTS, "1", "1.1")), BIOLOGY),
        (classification("discipline", path(SUBJECTS, "1", "1.1")), BIOLOGY._replace(purpose="idea")),
    ],
)
def test_another_source_term_or_purpose_is_another_path(school, there, choice):
    assert len(classify(school, ieee(there).encode(), [choice])[1].added) == 1


def test_a_second_way_to_a_term_is_added_only_when_asked_for(school):
    record = ieee(classification("discipline", path(SUBJECTS, "2", "2.1", "frog")))
    assert classified(school, record, FROG, FROG._replace(via=["2"])) == record
    assert outline(classified(school, record, FROG._replace(via=["1"]))) == [("discipline", ["frog", "frog"])]


def test_a_term_without_a_purpose_joins_a_classification_without_one(tmp_path):
    catalogue = catalogue_of(tmp_path, {"plain.xml": vdex(term("a", "A"))})
    record = ieee(f"<classification>{text('keyword', 'k')}</classification>")
    (element,) = etree.fromstring(classified(catalogue, record, Choice("plain", "a")))
    assert [etree.QName(child).localname for child in element] == ["taxonPath", "keyword"]


def test_each_added_path_is_reported_at_its_place_in_the_original(school):
    record = ieee(GENERAL, discipline(ARTS_PATH)).encode()
    added = classify(school, record, [BIOLOGY, PRIMARY, BIOLOGY], name="frogs.xml")[1].added
    assert [(finding.file, finding.line, finding.fix) for finding in added] == [
        ("frogs.xml", 5, "1 > 1.1"),
        ("frogs.xml", 1, "P"),
    ]


def test_a_wrong_purpose_is_refused(school):
    with pytest.raises(BadRequest, match="no purpose 'disciplin'"):
        classified(school, lom_es(), BIOLOGY._replace(purpose="disciplin"))


def test_a_retired_term_is_refused_with_its_successor(tmp_path):
    scheme = """
        @prefix : <https://example.org/> .
        @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
        :old a skos:Concept ; skos:prefLabel "Beasts"@en ; <http://www.w3.org/2002/07/owl#deprecated> true ;
            <http://purl.org/dc/terms/isReplacedBy> :new .
        :new a skos:Concept ; skos:prefLabel "Animals"@en .
    """
    catalogue = catalogue_of(tmp_path, {"life.ttl": scheme})
    with pytest.raises(BadRequest, match="is retired") as refusal:
        classified(catalogue, ieee(), Choice("life", "https://example.org/old"))
    assert refusal.value.suggestions == ["https://example.org/new"]
    once = classified(catalogue, ieee(), Choice("life", "https://example.org/new"))
    assert outline(once) == [("", ["https://example.org/new"])]
    assert classified(catalogue, once, Choice("life", "https://example.org/new")) == once


CHOICES = [
    *(Choice("subjects", identifier) for identifier in ("1", "1.1", "1.1.1", "Mit", "2.1")),
    FROG,
    FROG._replace(via=["1"]),
    FROG._replace(via=["2"]),
    PHYSICS._replace(purpose="prerequisite"),
    PHYSICS._replace(purpose="educational level"),
    PRIMARY,
    Choice("etb-lre", "441"),
    Choice("competencia", "1"),
]
PRESENT = [
    classification("discipline", ARTS_PATH),
    classification("discipline", path("School subjects", "1.1.=Biology"), NOTE, source=ES),
    classification("discipline", path(STAGES, "P=Primary")),
    classification("educational level", path(STAGES, "P1"), path("Unknown", "1=One")),
    classification("idea", NOTE),
    f"<classification>{NOTE}{value('purpose', 'discipline')}</classification>",
    "<classification/>",
    EXTENSION,
]


@given(
    make=st.sampled_from([lom_es, nl_lom, lambda *parts: lom_es(*parts, level="3"), ieee]),
    present=st.lists(st.sampled_from(PRESENT), max_size=3),
    style=st.sampled_from([*STYLES.values(), ieee_names_in_ims, ims_names_in_ieee]),
    choices=st.lists(st.sampled_from(CHOICES), min_size=1, max_size=4),
)
def test_classifying_adds_no_error_and_twice_equals_once(school, make, present, style, choices):
    record = style(make(*present or [""]))
    once = classified(school, record, *choices)
    assert not errors(school, once) - errors(school, record)
    assert is_insertion(record, once)
    assert classified(school, once, *choices) == once


def test_a_valid_record_stays_valid_under_the_schema_of_its_binding(school, shared):
    folder = shared / "data/xsd"
    # lxml refuses the schema of 1.2.1 as not deterministic.
    schemas = {
        "imsmd-1.2.1": xmlschema.XMLSchema(folder / "imsmd/imsmd_rootv1p2p1.xsd", validation="lax").validate,
        "imsmd": etree.XMLSchema(file=folder / "imsmd/imsmd_v1p2p4.xsd").assertValid,
        "ieee": etree.XMLSchema(file=folder / "ieee-lom/lomLoose.xsd").assertValid,
        "lom-es": etree.XMLSchema(file=folder / "lom-es/lomCustom.xsd").assertValid,
    }
    for present in ([""], [classification("discipline", ARTS_PATH, NOTE)]):
        records = {
            "imsmd-1.2.1": as_ims(ieee(GENERAL, *present), "imsmd-1.2.1"),
            "imsmd": as_ims(nl_lom(*present)),
            "ieee": nl_lom(*present),
            "lom-es": lom_es(*(part.replace("LOMv1.0", ES) for part in present)),
        }
        for name, record in records.items():
            schemas[name](etree.fromstring(classified(school, record, *CHOICES)))


def test_every_real_record_takes_terms_without_a_new_error(school, shared):
    taken = 0
    for file in sorted(shared.glob("data/lom-records/*/*.xml")):
        original = file.read_bytes()
        try:
            once, changes = classify(school, original, CHOICES, base_url=SERVER)
        except BadRequest as refusal:
            assert "unclear which record" in refusal.detail, file
            continue
        taken += 1
        assert changes.added, file
        assert is_insertion(original, once), file
        assert not errors(school, once) - errors(school, original), file
        assert classify(school, once, CHOICES, base_url=SERVER)[0] == once, file
    assert taken > 25
