"""Checking as a whole: the real records, the schemas as an oracle, and what the builder builds."""

import copy
import re
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.lom.samples import ES, IEEE, as_ims, changed, faults, findings, ieee, lom_es, nl_lom, value
from tests.support import catalogue_of, codes
from vdexserver.config.locales import translations
from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.check import check
from vdexserver.lom.choices import Choice
from vdexserver.lom.classification import build_classifications
from vdexserver.lom.profiles import all_profiles, get_profile
from vdexserver.model.errors import BadRequest, TooLarge
from vdexserver.model.messages import Message


@pytest.fixture(scope="module")
def real(everything, shared):
    return check(everything, shared / "data/lom-records")


@pytest.fixture(scope="module")
def lom_es_schema(shared):
    return etree.XMLSchema(file=shared / "data/xsd/lom-es/lomCustom.xsd")


@pytest.mark.parametrize("binding", BINDINGS)
@pytest.mark.parametrize(
    ("record", "profile"), [(lom_es(), "lom-es"), (nl_lom(), "nl-lom")], ids=["es", "nl"]
)
def test_a_good_record_passes_in_every_binding(school, record, profile, binding):
    content = record if binding == "ieee" else as_ims(record, binding)
    [report] = check(school, content.encode()).records
    assert (report.profile, report.binding, report.valid) == (profile, binding, True)
    assert faults(school, content) == []


@pytest.mark.parametrize(
    ("source", "profile"),
    [
        ("LOMv1.0", "ieee"),
        ("lom-es v1.0", "lom-es"),
        ("vdex_status_lomv1p0_20060628", "nl-lom"),
        ("mine", "ieee"),
    ],
)
def test_without_a_metadata_schema_the_sources_show_the_profile(bundled, source, profile):
    record = ieee(f"<lifeCycle>{value('status', 'final', source)}</lifeCycle>").encode()
    assert check(bundled, record).records[0].profile == profile
    assert check(bundled, record, "lom-es").records[0].profile == "lom-es"


def test_all_real_records_are_found_with_their_profiles(real):
    assert Counter(each.profile for each in real.records) == {"lom-es": 28, "nl-lom": 36, "ieee": 4}
    assert all(each.line and each.message for each in real.findings)


def test_a_real_entry_never_draws_an_error_for_its_wording(real):
    graded = {(each.code, each.severity) for each in real.findings if each.code.startswith("caption")}
    assert graded == {("caption-spelling", "info"), ("caption-mismatch", "warning")}
    assert any(
        "Por teclado" in each.message and "belongs to '1.2.2'" in each.message for each in real.findings
    )


def test_each_real_record_that_the_schema_rejects_has_an_error(real, shared, lom_es_schema):
    rejected = 0
    for file in sorted((shared / "data/lom-records/lom-es").iterdir()):
        elements = etree.parse(file, etree.XMLParser(recover=True)).iter(etree.Element)
        loms = [each for each in elements if each.tag.replace("}", ":").rpartition(":")[2] == "lom"]
        for lom, report in zip(loms, [each for each in real.records if each.file == str(file)], strict=True):
            if not lom_es_schema.validate(lom):
                rejected += 1
                assert not report.valid, file.name
    assert rejected >= 14


def _swap(element):
    if element.getnext() is not None:
        element.addprevious(element.getnext())


SPOILERS = {
    "remove": lambda element: element.getparent().remove(element),
    "repeat": lambda element: element.addnext(copy.deepcopy(element)),
    "add an empty twin": lambda element: element.addnext(etree.Element(element.tag)),
    "swap": _swap,
    "empty": lambda element: element.clear(),
    "write in": lambda element: setattr(element, "text", "x y"),
    "pad": lambda element: setattr(element, "text", f" {element.text or ''} "),
    "capitalise": lambda element: setattr(
        element, "tag", f"{{{IEEE}}}{etree.QName(element).localname.upper()}"
    ),
    "extend": lambda element: etree.SubElement(element, "{urn:other}note"),
    "nest": lambda element: etree.SubElement(element, f"{{{IEEE}}}title"),
    "attribute": lambda element: element.set("note", "x"),
    "mark wrongly": lambda element: element.set("uniqueElementName", etree.QName(element).localname.upper()),
    "language": lambda element: element.set("language", "es_ES"),
}


@pytest.mark.parametrize("spoiler", SPOILERS)
def test_whatever_spoils_a_record_for_the_schema_is_an_error(school, lom_es_schema, spoiler):
    good = etree.fromstring(lom_es())
    assert lom_es_schema.validate(good)
    missed, rejected = [], 0
    for index in range(1, len(list(good.iter()))):
        spoilt = copy.deepcopy(good)
        SPOILERS[spoiler](list(spoilt.iter())[index])
        if not lom_es_schema.validate(spoilt):
            rejected += 1
            if check(school, etree.tostring(spoilt), "lom-es").valid:
                missed.append(lom_es_schema.error_log[0].message)
    assert rejected
    assert missed == []


def test_the_unique_name_may_stand_just_where_the_schema_has_it(school, lom_es_schema):
    def add(parent, element):
        for child in element.children.values():
            node = etree.SubElement(parent, f"{{{IEEE}}}{child.name}")
            add(node, child)

    record = etree.Element(f"{{{IEEE}}}lom")
    add(record, get_profile("lom-es").root)
    for node in record.iterdescendants():
        node.set("uniqueElementName", etree.QName(node).localname)
        lom_es_schema.validate(record)
        refused = any("uniqueElementName" in each.message for each in lom_es_schema.error_log)
        assert ("extension" in codes(findings(school, etree.tostring(record), "lom-es"))) == refused, node.tag
        node.attrib.clear()


@given(
    data=st.data(), profile=st.sampled_from(list(all_profiles())), binding=st.sampled_from(sorted(BINDINGS))
)
def test_what_the_builder_builds_draws_no_error_or_warning(everything, data, profile, binding):
    taxonomies = {
        key: each for key, each in everything.vocabularies.items() if each.terms and not each.is_pick_list
    }
    official = [key for key, each in taxonomies.items() if each.settings.purpose]
    choices = []
    for key in data.draw(
        st.lists(st.sampled_from(official) | st.sampled_from(list(taxonomies)), min_size=1, max_size=3)
    ):
        term = data.draw(st.sampled_from(list(taxonomies[key].terms)))
        choices.append(Choice(key, term, purpose=None if key in official else "idea"))
    language = data.draw(st.sampled_from(["es", "va", "eu", "en", "nl"]))
    try:
        built = build_classifications(
            everything, choices, profile, BINDINGS[binding], [language], everything.settings.addresses()
        )
    except BadRequest:  # a heading, or a purpose that the profile lacks
        return
    record = {"lom-es": lom_es, "nl-lom": nl_lom, "ieee": ieee}[profile]("HERE")
    record = record if binding == "ieee" else as_ims(record, binding)
    assert [
        str(each)
        for each in findings(everything, changed(record, "HERE", built), profile)
        if each.severity != "info"
    ] == []


def test_an_upload_with_too_many_findings_is_refused(tmp_path):
    catalogue = catalogue_of(tmp_path, {}, max_report_findings=5)
    with pytest.raises(TooLarge, match="max_report_findings"):
        check(catalogue, b"<all>" + b"<lom/>" * 10 + b"</all>")


def test_without_the_lists_nothing_is_called_wrong_or_passed_in_silence(tmp_path):
    [finding] = findings(
        catalogue_of(tmp_path, {}), ieee(f"<rights>{value('cost', 'x', ES)}</rights>"), "ieee"
    )
    assert finding.code == "not-checked"


def english_parts(message, language):
    """The parts of a message that would stay English."""
    if not isinstance(message, Message):
        return [message]
    if re.fullmatch(r"({part\d+} ?)*", message.template):
        return [text for part in message.values.values() for text in english_parts(part, language)]
    inner = [part for part in message.values.values() if isinstance(part, Message)]
    own = [] if message.template in translations(language, "messages") else [message.template]
    return own + [text for part in inner for text in english_parts(part, language)]


def test_no_finding_about_a_real_record_stays_english(real, bundled, shared):
    with_excerpts = check(bundled, shared / "data/lom-records")
    for language in ("es", "nl"):
        messages = [finding.message for finding in real.findings + with_excerpts.findings]
        assert {text for message in messages for text in english_parts(message, language)} == set()


def test_a_finding_is_translated_with_all_its_parts(school):
    record = changed(nl_lom(level=None, context="PO"), "text/html", "html")
    report = check(school, record.encode()).translated("es")
    messages = [finding.message for finding in report.findings if finding.severity == "error"]
    assert messages == [
        "NL-LOM v1.0 exige 1.8 aggregationLevel. El motivo es que 5.6 context es 'PO'. "
        "La regla se llama 'Aggregatieniveau PO VO MBO'. Añada ese elemento.",
        "'html' no es válido en 4.1 format. Escriba un tipo MIME, como 'text/html', o bien 'non-digital'.",
    ]


def test_a_record_given_as_text_is_told_to_come_as_bytes(bundled):
    with pytest.raises(BadRequest, match="as bytes"):
        check(bundled, '\n<lom xmlns="http://ltsc.ieee.org/xsd/LOM"/>')
