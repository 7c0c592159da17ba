"""Writing elements in place of what is there."""

from contextlib import suppress

import pytest
import xmlschema
from lxml import etree

from tests.lom.samples import as_ims, changed, faults, ieee, lom_es, nl_lom, text, value, without
from vdexserver.lom.choices import Choice
from vdexserver.lom.classify import classify
from vdexserver.lom.profiles import get_profile
from vdexserver.model.errors import BadRequest

ETHICS = [Choice("etb-lre", "441")]
SHARE_ALIKE = "creative commons: attribution - share alike"
LOM_ES = {"1.4": "Lava", "1.8": "1", "5.2": "video", "6.2": SHARE_ALIKE, "6.4.1": "universal"}


def with_values(catalogue, record, values, choices=(), profile=None):
    listed = {number: [texts] if isinstance(texts, str) else texts for number, texts in values.items()}
    return classify(catalogue, record and record.encode(), choices, profile, values=listed)[0].decode()


def errors(catalogue, record):
    return [fault for fault in faults(catalogue, record) if fault.startswith("error")]


def texts_of(record, tag):
    return [
        "".join(node.itertext()).strip() for node in etree.fromstring(record.encode()).iter(f"{{*}}{tag}")
    ]


def test_only_that_element_changes(bundled):
    record = lom_es()
    assert with_values(bundled, record, {"1.2": " Sapos <&> "}) == changed(
        record, "Ranas", "Sapos &lt;&amp;&gt;"
    )


def test_several_values_replace_all_the_old_ones(bundled):
    record = ieee(f"<general>{text('keyword', 'a')}{text('keyword', 'b')}{text('coverage', 'c')}</general>")
    copy = with_values(bundled, record, {"1.5": ["x", "y", "x"]})
    assert copy == changed(changed(record, ">a<", ">x<"), ">b<", ">y<")


def test_an_identifier_gets_a_catalog(bundled):
    copy = with_values(bundled, as_ims(ieee()), {"1.1.2": "https://example.org/1"})
    assert texts_of(copy, "catalog") + texts_of(copy, "entry") == ["URI", "https://example.org/1"]


def test_every_educational_gets_the_value(bundled):
    record = ieee("<educational/>", f"<educational>{value('context', 'other')}</educational>")
    assert texts_of(with_values(bundled, record, {"5.6": "school"}), "value") == ["school", "school"]


@pytest.mark.parametrize(
    ("record", "number", "token", "written"),
    [
        (ieee(), "2.2", "final", "<source>LOMv1.0</source><value>final</value>"),
        (lom_es(), "2.2", "final", "<source>LOM-ESv1.0</source><value>final</value>"),
        (nl_lom(), "6.2", "cc-by-40", "nllom_20131202</source><value>cc-by-40</value>"),
        (as_ims(ieee(), "imsmd-1.2.1"), "2.2", "final", ">Final</langstring>"),
        (as_ims(ieee(), "imsmd-1.2.1"), "2.2", "Final", ">Final</langstring>"),
        ('<lom xmlns="http://ltsc.ieee.org/xsd/imsccv1p1/LOM/manifest"/>', "6.1", "no", "<cost><value>no<"),
    ],
)
def test_a_value_gets_the_profiles_source_and_the_dialects_spelling(bundled, record, number, token, written):
    assert written in "".join(with_values(bundled, record, {number: token}).split())


def test_an_author_comes_before_the_others_and_replaces_only_an_author(bundled):
    published = lom_es().replace("<value>author<", "<value>publisher<")
    once = with_values(bundled, published, {"2.3.2": ["Pérez, Ana", "Luis"]})
    assert "FN:Pérez\\, Ana\n" in once
    assert errors(bundled, once) == []
    twice = with_values(bundled, once, {"2.3.2": "Eva", "2.3.3": "2020-05"})
    assert [name in twice for name in ("Eva", "Luis", "2020-05", "publisher")] == [True, False, True, True]


def test_a_few_values_make_a_valid_record_in_lom_es(bundled, shared):
    values = LOM_ES | {"1.2": "Volcanes", "1.3": "es", "2.3.2": "Ana", "5.9": "PT1H"}
    record = with_values(bundled, None, values, ETHICS)
    assert errors(bundled, record) == []
    etree.XMLSchema(file=shared / "data/xsd/lom-es/lomCustom.xsd").assertValid(
        etree.fromstring(record.encode())
    )


def test_values_bring_along_what_a_record_lacks_and_tells_but_terms_alone_do_not(bundled):
    record = without(lom_es(), "language")
    assert errors(bundled, with_values(bundled, record, {"1.5": "a"})) == []
    assert errors(bundled, with_values(bundled, record, {}, ETHICS)) == ["error missing-element 1.3"]


@pytest.mark.parametrize(
    ("record", "values", "said"),
    [
        (ieee(), {"1.99": "a"}, "has no element '1.99'"),
        (ieee(), {"title": "a"}, "Did you mean '1.2'?"),
        (ieee(), {"6.4.1": "universal"}, "IEEE LOM v1.0 has no element"),
        (ieee(), {"1.1": "a"}, "Did you mean '1.1.1' or '1.1.2'?"),
        (ieee(), {"9.1": "idea"}, "the terms that you choose"),
        (ieee(), {"7.1": "ispartof"}, "cannot be set here"),
        (ieee(), {"1.2": ["a", "b"]}, "takes one value"),
        (as_ims(ieee()), {"5.10": ["a", "b"]}, "takes one value"),
        (ieee(), {"1.2": " \u200b"}, "is empty"),
        (ieee(), {"1.4": "a" * 200_000}, "max_text_length"),
        (ieee(), {"1.3": "Spanish"}, "ISO 639"),
        (ieee(), {"1.3": "zz"}, "ISO 639 has no language"),
        (ieee(), {"5.9": "an hour"}, "'PT1H30M'"),
        (ieee(), {"2.3.3": "2020"}, "Set 2.3.2 too"),
        (ieee(), {"6.1": "free"}, "Write 'yes' or 'no'"),
        (lom_es(), {"5.2": "fotografía"}, "Did you mean 'photograph'?"),
        (lom_es(), {"5.2": "office tool", "6.2": SHARE_ALIKE}, "does not fit"),
        (nl_lom(), {"5.7": "twaalf"}, "'8-13'"),
        ('<lom xmlns="http://ltsc.ieee.org/xsd/imsccv1p1/LOM/manifest"/>', {"1.8": "1"}, "Common Cartridge"),
    ],
    ids=lambda each: each if isinstance(each, str) and "<" not in each else "",
)
def test_a_wrong_element_or_value_is_refused(bundled, record, values, said):
    with pytest.raises(BadRequest) as refusal:
        with_values(bundled, record, values)
    assert said in refusal.value.message


def hs_oer(*parts):
    name = "<langstring>A</langstring>"
    source, role = (f'<langstring xml:lang="x-none">{word}</langstring>' for word in ("LOMv1.0", "Author"))
    contribution = f"<role><source>{source}</source><value>{role}</value></role><centity><vcard/></centity>"
    return (
        f'<metadata xmlns="https://www.oerbw.de/hsoerlom"><lom><general><title>{name}</title></general>'
        f"<lifecycle><contribute>{contribution}</contribute></lifecycle>{''.join(parts)}"
        f"<rights><description>{name}</description></rights></lom></metadata>"
    )


def empty(namespace):
    return f'<lom xmlns="{namespace}"/>'


UNDER_SCHEMAS = [
    (hs_oer(), "hs-oer-lom/hs-oer-lom"),
    (hs_oer("<technical><format>text/html</format></technical>"), "hs-oer-lom/hs-oer-lom"),
    (empty("http://ltsc.ieee.org/xsd/LOM"), "ieee-lom/lomStrict"),
    (empty("http://www.imsglobal.org/xsd/imsmd_v1p2"), "imsmd/imsmd_v1p2p4"),
    (empty("http://www.imsglobal.org/xsd/imsmd_rootv1p2p1"), "imsmd/imsmd_rootv1p2p1"),
    (empty("http://ltsc.ieee.org/xsd/imsccv1p1/LOM/manifest"), "cartridge/ccv1p1_lommanifest_v1p0"),
    (empty("http://ltsc.ieee.org/xsd/apipv1p0/LOM/manifest"), "cartridge/apipv1p0_lommanifestv1p0_v1p0"),
]
TRIED = {
    "1.3": ["es", "es-ES", "none"],
    "1.8": ["1"],
    "2.2": ["final"],
    "3.4": ["es"],
    "4.1": ["text/html"],
    "4.2": ["12", "0", "99999999999"],
    "4.3": ["https://example.org/a", "on the shelf"],
    "4.7": ["PT1H30M", "PT30H", "P1D"],
    "5.2": ["exercise"],
    "5.9": ["PT1H"],
    "6.2": ["yes"],
}


@pytest.mark.parametrize(("record", "name"), UNDER_SCHEMAS, ids=[name for _, name in UNDER_SCHEMAS])
def test_a_value_is_refused_or_leaves_the_record_valid_under_its_schema(bundled, shared, record, name):
    schema = xmlschema.XMLSchema(shared / "data/xsd" / f"{name}.xsd", validation="lax", allow="local")
    copies = []
    for number in get_profile("ieee").elements:
        for tried in TRIED.get(number, ["abc"]):
            with suppress(BadRequest):
                copies.append(with_values(bundled, record, {number: tried}))
    assert len(copies) > 5
    assert [error.reason for copy in copies for error in schema.iter_errors(copy)] == []


def test_a_dialect_gets_its_own_form_of_a_duration_and_says_what_must_come_along(bundled):
    assert ">01:30:00<" in with_values(bundled, hs_oer(), {"4.7": "PT1H30M", "4.1": "video/mp4"})
    with pytest.raises(BadRequest, match=r"only together with 4\.1"):
        with_values(bundled, hs_oer(), {"4.7": "PT1H30M"})
