"""No text is lost and the schemas are satisfied, for made-up records and for the real ones."""

import json
from collections import Counter

import xmlschema
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.lom.samples import found_records
from tests.lom.transform.forms import outline, transformed
from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.element_names import widest_profile
from vdexserver.lom.transform import transform_each

LANGUAGES = st.sampled_from(["es", "en-GB", "x-none"])
TEXTS = st.text("ab <&>\"'\\]\n\ré😀", min_size=1, max_size=6).map(lambda text: f"[{text}]")
TYPED = {
    "language": LANGUAGES,
    "size": st.integers(0, 2**31 - 1).map(str),
    "dateTime": st.sampled_from(["2020", "2020-02-29T10:00:00.5Z"]),
    "duration": st.sampled_from(["PT5M", "P1DT2H"]),
}
FREE_TIMES = TEXTS | st.sampled_from(["2020-02-29T10:00:00Z", "2020-02-29 10:00", "01:30:00", "PT5M"])


def contents(element, typed):
    """The JSON form of an element, with any of its children."""
    if element.type == "langstring":
        string = st.fixed_dictionaries({"string": TEXTS}, optional={"language": LANGUAGES})
        return st.lists(string, min_size=1, max_size=2)
    if not element.children:
        return typed.get(element.name, TEXTS)
    members = {}
    for child in element.children.values():
        one = contents(child, typed)
        members[child.name] = st.lists(one, min_size=1, max_size=2) if child.repeats else one
    if element.type == "vocabulary":
        return st.fixed_dictionaries({"value": members["value"]}, optional={"source": members["source"]})
    return st.fixed_dictionaries({}, optional=members)


RECORDS = contents(widest_profile().root, TYPED)
IMS_RECORDS = contents(widest_profile().root, TYPED | {"dateTime": FREE_TIMES, "duration": FREE_TIMES})


def texts(xml):
    return Counter(text for _, _, text in outline(xml) if text)


@given(RECORDS)
def test_every_element_goes_from_json_to_ieee_and_back(bundled, record):
    xml = transformed(bundled, json.dumps(record), "ieee")
    back = transformed(bundled, xml.content, "json")
    assert (json.loads(back.content), xml.findings, back.findings) == (record, [], [])


@given(IMS_RECORDS, st.sampled_from(["imsmd", "imsmd-1.2.1"]))
def test_ims_to_ieee_to_json_and_back_loses_no_text(bundled, record, binding):
    ims = transformed(bundled, json.dumps(record), binding).content
    assert texts(transformed(bundled, ims, "ieee", "json", binding).content) == texts(ims)


def test_the_schemas_accept_what_is_written(bundled, shared):
    xsd = shared / "data/xsd"
    schemas = {
        "ieee": etree.XMLSchema(file=xsd / "ieee-lom/lomLoose.xsd").assertValid,
        "imsmd": etree.XMLSchema(file=xsd / "imsmd/imsmd_v1p2p4.xsd").assertValid,
        "imsmd-1.2.1": xmlschema.XMLSchema(xsd / "imsmd/imsmd_rootv1p2p1.xsd", validation="lax").validate,
        "oai_dc": etree.XMLSchema(file=xsd / "oai_dc/oai_dc.xsd").assertValid,
    }

    def validate(record):
        # By way of IMS, which leaves out the elements that only LOM-ES's schema has.
        ims = transformed(bundled, record, "imsmd").content
        for form, assert_valid in schemas.items():
            source = ims if form == "ieee" else record
            assert_valid(etree.fromstring(transformed(bundled, source, form).content.encode()))

    given(IMS_RECORDS.map(json.dumps))(validate)()
    for real in transform_each(bundled, shared / "data/lom-records", "json"):
        validate(real.content)


def test_a_valid_lom_es_record_stays_valid_through_json(bundled, shared):
    schema = etree.XMLSchema(file=shared / "data/xsd/lom-es/lomCustom.xsd")
    parser = etree.XMLParser(recover=True)
    trees = [etree.parse(file, parser) for file in (shared / "data/lom-records/lom-es").iterdir()]
    records = [lom for tree in trees for lom in tree.iter(f"{{{BINDINGS['ieee'].namespace}}}lom")]
    valid = [etree.tostring(lom, encoding="unicode", with_tail=False) for lom in records if schema(lom)]
    assert len(valid) > 10
    for record in valid:
        schema.assertValid(etree.fromstring(transformed(bundled, record, "json", "ieee").content.encode()))


def test_the_real_records_lose_no_text_unless_a_finding_says_so(bundled, shared):
    folder = shared / "data/lom-records"
    whole = 0
    for found, result in zip(found_records(folder), transform_each(bundled, folder, "ieee"), strict=True):
        namespace = found.lom.root.name.namespace
        binding = next((form.id for form in BINDINGS.values() if form.namespace == namespace), "ieee")
        before = {node.text.strip() for node in found.lom.root.walk() if node.name.namespace == namespace}
        lost = before - {"", *texts(transformed(bundled, result.content, "json", binding).content)}
        told = " ".join(finding.message for finding in result.findings) if binding == "ieee" else ""
        assert [text for text in lost if text not in told] == [], found.file
        whole += not lost
    assert whole >= 67
