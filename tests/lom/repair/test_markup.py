"""Mending names, namespaces, order and forms: a spoilt record becomes the good one, byte for byte."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.lom.repair.test_repair import assert_sound
from tests.lom.samples import (
    ES,
    IEEE,
    NL_CONTEXT,
    VCARD,
    as_ims,
    changed,
    faults,
    ieee,
    lom_es,
    manifest,
    mended,
    nl_lom,
    text,
    value,
)
from vdexserver.lom.bindings import BINDINGS

IMS, SCORM = BINDINGS["imsmd"].namespace, BINDINGS["imsmd-1.2.1"].namespace
TITLE, STATUS = text("title", "Ranas"), value("status", "final", ES)
AUTHOR = re.search("(?s)<contribute>.*?</contribute>", lom_es())[0]
PUBLISHER = AUTHOR.replace("author", "publisher")
GOOD = changed(lom_es(), AUTHOR, AUTHOR + "<!-- next -->\n" + PUBLISHER)


def replacing(old, new):
    return lambda record: record.replace(old, new)


def swapping(first, between, second):
    return replacing(first + between + second, second + between + first)


SPOILERS = {
    "no namespace": replacing(f' xmlns="{IEEE}"', ""),
    "a mistyped namespace": replacing(IEEE, IEEE.replace("http", "https").lower() + "/"),
    "the namespace of SCORM 1.2": replacing(IEEE, SCORM),
    "lower case": replacing("lifeCycle>", "lifecycle>"),
    "capitals": lambda record: re.sub(r"<(/?)(lom|id|taxonPath)\b", lambda tag: tag[0].upper(), record),
    "IMS's string": replacing(
        '<string language="es">rana</string>', '<langstring xml:lang="es">rana</langstring>'
    ),
    "bare text": replacing(text("entry", "Science", "en"), '<entry language="en">Science</entry>'),
    "a wrapped code": replacing("<value>atomic<", "<value>\n <langstring>atomic</langstring>\n<"),
    "IMS's vcard": replacing(f"<entity>{VCARD}</entity>", f"<centity><vcard>{VCARD}</vcard></centity>"),
    "a bare value": replacing(value("structure", "atomic", ES), "<structure>atomic</structure>"),
    "an entry in an entry": replacing(
        "<entry>urn:example:1</entry>", "<entry><entry>urn:example:1</entry></entry>"
    ),
    "no orComposite": lambda record: re.sub("</?orComposite>", "", record),
    "elements out of order": swapping(TITLE, "", "<language>es</language>"),
    "a value before its source": swapping(f"<source>{ES}</source>", "", "<value>publisher</value>"),
    "roles out of order": swapping(AUTHOR, "<!-- next -->\n", PUBLISHER),
    "no source": replacing(STATUS, "<status><value>final</value></status>"),
    "an unended vCard": replacing("\nEND:VCARD", ""),
    "a padded date": replacing(">2024-02-29<", ">\n 2024-02-29 <"),
    "a no-break space": replacing("license GFDL", "license\N{NO-BREAK SPACE}GFDL"),
    "a caption": replacing(">classroom<", ">aula<"),
}


@pytest.mark.parametrize("spoil", SPOILERS.values(), ids=SPOILERS)
def test_a_fault_with_one_right_answer_is_undone(school, spoil):
    assert spoil(GOOD) != GOOD
    assert assert_sound(school, spoil(GOOD).encode()).xml == GOOD


@given(
    names=st.lists(st.sampled_from(list(SPOILERS)), unique=True),
    encoding=st.sampled_from(["utf-8", "utf-16"]),
)
def test_any_mix_of_them_is_undone(school, names, encoding):
    record = GOOD
    for name in names:
        record = SPOILERS[name](record)
    assert assert_sound(school, record.encode(encoding)).content == GOOD.encode(encoding)


def prefixed(record):
    return re.sub("<(/?)", r"<\1l:", record).replace("xmlns=", "xmlns:l=")


ROOT_PREFIXED = lom_es().replace("<lom xmlns", "<l:lom xmlns:l").replace("</lom>", "</l:lom>")


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        (prefixed(lom_es()).replace(f' xmlns:l="{IEEE}"', ""), prefixed(lom_es())),
        (manifest(lom_es().replace(f' xmlns="{IEEE}"', "")), manifest(lom_es())),
        (manifest(ROOT_PREFIXED), manifest(ROOT_PREFIXED.replace("<l:lom", f'<l:lom xmlns="{IEEE}"'))),
        (as_ims(nl_lom()).replace(IMS, IEEE), as_ims(nl_lom())),
        (as_ims(nl_lom()).replace("lifecycle>", "lifeCycle>"), as_ims(nl_lom())),
        (
            changed(as_ims(nl_lom()), '<langstring xml:lang="x-none">final</langstring>', "final"),
            as_ims(nl_lom()),
        ),
        (changed(nl_lom(), f"<source>{NL_CONTEXT}</source>", ""), nl_lom()),
    ],
    ids=["undeclared", "the manifest's", "only lom prefixed", "IMS in IEEE", "case", "bare", "NL-LOM"],
)
def test_the_names_decide_the_namespace_and_the_namespace_a_slip(school, wrong, right):
    assert assert_sound(school, wrong.encode()).xml == right


def test_a_record_in_a_manifest_of_scorm_1_2_gets_the_namespace_of_that(school):
    record = as_ims(ieee(f"<general>{TITLE}</general>"), "imsmd-1.2.1")
    package = f'<manifest xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2">{record}</manifest>'
    assert mended(school, changed(package, f' xmlns="{SCORM}"', "")) == package
    with_prefix = package.replace(record, prefixed(record))
    assert mended(school, changed(with_prefix, f' xmlns:l="{SCORM}"', "")) == with_prefix


def test_the_values_of_scorm_1_2_keep_its_namespace_and_mend_the_names(school):
    record = ieee(f"<general>{TITLE}</general><lifeCycle>{value('status', 'Final')}</lifeCycle>")
    assert mended(school, record.replace(IEEE, SCORM)) == as_ims(record, "imsmd-1.2.1")


def test_a_new_source_declares_the_prefix_that_its_value_declares(school):
    source, final = (
        f'<v:{tag} xmlns:v="{IEEE}">{code}</v:{tag}>' for tag, code in (("source", ES), ("value", "final"))
    )
    wrong, right = (
        changed(lom_es(), STATUS, f"<status>{parts}</status>") for parts in (final, source + final)
    )
    assert mended(school, wrong) == right


def test_lom_es_with_the_names_of_ims_keeps_the_only_binding_that_holds_it(school):
    repaired = assert_sound(school, as_ims(lom_es()).replace(IMS, IEEE).encode())
    assert repaired.xml == lom_es()


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("2019-02-28 11:43:05+02:00", "2019-02-28T11:43:05.0+02:00"),
        ("2019-02-28 11:43", "2019-02-28T11:43"),
        ("2019-02-28T11:43Z", "2019-02-28T11:43:00.0Z"),
        ("2019-02-28T11:43:05.25-03", "2019-02-28T11:43:05.25-03:00"),
        ("2019-02-28T11:43:05+0200", "2019-02-28T11:43:05.0+02:00"),
        ("2019/2/3", "2019-02-03"),
        ("20190228", "2019-02-28"),
        ("28022019", "28022019"),
        ("2019/02/30", "2019/02/30"),
        ("02/03/2019", "02/03/2019"),
    ],
)
def test_a_date_is_respelt_but_never_guessed(school, wrong, right):
    assert mended(school, lom_es().replace("2024-02-29", wrong)) == lom_es().replace("2024-02-29", right)


@pytest.mark.parametrize(
    ("wrong", "right"), [("01:30:00", "PT1H30M"), ("pt5m", "PT5M"), ("12:30", "12:30"), ("PT", "PT")]
)
def test_a_duration_is_respelt_but_never_guessed(school, wrong, right):
    assert mended(school, lom_es().replace("PT5M", wrong)) == lom_es().replace("PT5M", right)


def test_a_duration_of_scorm_1_2_never_becomes_one_of_ieee(school):
    record = as_ims(ieee("<technical><duration><duration>1:30:00</duration></duration></technical>"))
    assert mended(school, record.replace(IMS, SCORM)) == record.replace(IMS, SCORM)


@pytest.mark.parametrize("spell", [str, as_ims])
def test_a_bare_value_date_and_duration_are_read_and_get_their_tags(school, spell):
    bare = "<lifeCycle><status>final</status><contribute><date>2024/02/29</date></contribute></lifeCycle>"
    bare += "<educational><typicalLearningTime>PT5M</typicalLearningTime></educational>"
    right = bare.replace("final", "<value>final</value>").replace("PT5M", "<duration>PT5M</duration>")
    right = right.replace("2024/02/29", "<dateTime>2024-02-29</dateTime>")
    assert assert_sound(school, spell(ieee(bare)).encode()).xml == spell(ieee(right))


def test_a_fault_for_a_person_does_not_hold_back_the_other_names(school):
    good = changed(lom_es(), "<general>", "<general>loose text")
    wrong = re.sub(r"</?(?!string|lom)\w+>", lambda tag: tag[0].upper(), good)
    assert assert_sound(school, wrong.encode()).xml == good


@pytest.mark.parametrize("between", [f"<source>{ES}</source>", ""], ids=["pairs", "one source"])
def test_several_values_in_an_element_that_may_repeat_get_one_each(school, between):
    one = value("context", "classroom", ES)
    wrong = one.replace("</context>", f"{between}<value>Home</value>{between}<value>mixed</value></context>")
    right = one + value("context", "home", ES) + value("context", "mixed", ES)
    repaired = assert_sound(school, changed(lom_es(), one, wrong).encode())
    assert repaired.xml == changed(lom_es(), one, right)


def test_parted_identifiers_keep_the_layout(school):
    pair = "\n    <catalog>c</catalog>\n    <entry>{}</entry>".format
    general = "<general>\n  <identifier>{}\n  </identifier>\n</general>".format
    right = general(pair(1) + "\n  </identifier>\n  <identifier>" + pair(2))
    assert mended(school, ieee(general(pair(1) + pair(2)))) == ieee(right)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ('<title><string language="">A</string></title>', "<title><string>A</string></title>"),
        (text("title", "A", "en_GB"), text("title", "A", "en-GB")),
        ("<language>pt_BR</language>", "<language>pt-BR</language>"),
        (f"{TITLE}<language/>", TITLE),
    ],
)
def test_a_language_that_the_schema_refuses_is_respelt_or_removed(school, wrong, right):
    assert mended(school, ieee(f"<general>{wrong}</general>")) == ieee(f"<general>{right}</general>")


@pytest.mark.parametrize(
    "record",
    [
        changed(lom_es(), "<value>atomic<", "<value><string>atomic</string><string>atomic</string><"),
        changed(lom_es(), "</status>", f"<source>{ES}</source><value>draft</value></status>"),
        changed(lom_es(), "<general>", "<general>loose text"),
        changed(lom_es(), "<general>", '<general><mine xmlns="">x</mine>'),
        changed(lom_es(), "license GFDL", "creative commons: attribution 4.0, but for the images"),
    ],
)
def test_what_could_lose_or_mix_up_text_is_left(school, record):
    assert faults(school, record)
    assert mended(school, record) == record


SHARE_ALIKE = "creative commons: attribution - share alike"
NOTE = text("description", "Nota")


def with_rights(licence, description):
    old = f"license GFDL</value></copyrightAndOtherRestrictions>{NOTE}"
    return changed(lom_es(), old, f"{licence}</value></copyrightAndOtherRestrictions>{description}")


@pytest.mark.parametrize(
    ("written", "token", "address"),
    [
        (f"{SHARE_ALIKE} 4.0", SHARE_ALIKE, "licenses/by-sa/4.0/"),
        (SHARE_ALIKE.replace("-", "\N{EN DASH}") + " 4.0", SHARE_ALIKE, "licenses/by-sa/4.0/"),
        (f"{SHARE_ALIKE} 2.5 (BY-SA)", SHARE_ALIKE, "licenses/by-sa/2.5/"),
        (
            "Creative Commons: attribution - non derived work - non commercial 3.0",
            "creative commons: attribution - non derived work - non commercial",
            "licenses/by-nc-nd/3.0/",
        ),
        ("creative commons: cc0 1.0", "public domain", "publicdomain/zero/1.0/"),
    ],
)
def test_a_licence_keeps_its_version_in_the_description(school, written, token, address):
    alone = text("description", f"https://creativecommons.org/{address}", "x-none")
    beside = NOTE.removesuffix("</description>") + alone.removeprefix("<description>")
    for before, after in (("", alone), ("<description/>", alone), (NOTE, beside), (alone, alone)):
        assert assert_sound(school, with_rights(written, before).encode()).xml == with_rights(token, after)


def test_real_records_end_valid_or_with_what_only_a_person_knows(everything, shared):
    files = [*shared.glob("data/lom-records/*/*.xml"), *shared.glob("data/packages/*/*.xml")]
    reports = [assert_sound(everything, file.read_bytes()).report for file in files]
    left = {finding.code for report in reports for finding in report.findings}
    assert not left & {"wrong-namespace", "wrong-name", "wrong-order"}
    assert sum(report.summary.valid for report in reports) >= 28
