"""Missing, repeated and misplaced elements, and the names and namespaces of the bindings."""

import re

import pytest

from tests.lom.samples import IEEE, as_ims, changed, faults, findings, ieee, lom_es, nl_lom, text, without
from vdexserver.lom.bindings import BINDINGS

TITLE = text("title", "Ranas")


def test_only_the_outermost_missing_element_is_reported(school):
    assert faults(school, without(lom_es(), "rights")) == ["error missing-element 6"]
    assert faults(school, without(lom_es(), "keyword")) == ["warning missing-element 1.5"]
    assert faults(school, without(lom_es(), "relation")) == []


def test_in_nl_lom_an_empty_element_is_absent(school):
    assert faults(school, changed(nl_lom(), "Kikkers", " ")) == ["error missing-element 1.2"]
    empty = "<annotation><date><dateTime/></date></annotation><classification><taxonPath/></classification>"
    assert faults(school, nl_lom(empty)) == []


def test_a_repeated_element_is_reported_at_its_line(bundled):
    [finding] = findings(bundled, ieee("<general>", TITLE, TITLE, "</general>"))
    assert (finding.code, finding.element, finding.line) == ("repeated-element", "1.2", 4)


def test_order_counts_only_where_the_binding_fixes_it(school):
    record = ieee(f"<general><language>es</language>{TITLE}</general>")
    assert faults(school, record) == []
    assert faults(school, as_ims(record)) == ["error wrong-order 1.2"]
    assert "error wrong-order 1.2" in faults(school, record, "lom-es")


@pytest.mark.parametrize(
    ("record", "expected"), [(lom_es(), ["error extension 1"]), (nl_lom(), [])], ids=["es", "nl"]
)
def test_an_extension_is_judged_by_the_profile(school, record, expected):
    assert (
        faults(school, changed(record, "</general>", '<x:title xmlns:x="urn:x">?</x:title></general>'))
        == expected
    )


def test_an_unknown_element_names_the_nearest(bundled):
    [finding] = findings(bundled, ieee(f"<general>{TITLE}<keywords/></general>"))
    assert (finding.code, "'keyword'" in finding.message) == ("unknown-element", True)


MISWRITTEN = {
    "no namespace": (lom_es().replace(f' xmlns="{IEEE}"', ""), "wrong-namespace"),
    "another namespace": (lom_es().replace(IEEE, IEEE + "v1p0"), "wrong-namespace"),
    "an undeclared prefix": (
        re.sub("<(/?)", r"<\1lomes:", lom_es().replace(f' xmlns="{IEEE}"', "")),
        "wrong-namespace",
    ),
    "a prefix on the root alone": (
        lom_es().replace("<lom xmlns", '<l:lom xmlns="urn:oai" xmlns:l').replace("</lom>", "</l:lom>"),
        "wrong-namespace",
    ),
    "IEEE names in IMS": (lom_es().replace(IEEE, BINDINGS["imsmd"].namespace), "wrong-name"),
    "IMS names in IEEE": (changed(as_ims(nl_lom()), BINDINGS["imsmd"].namespace, IEEE), "wrong-name"),
    "capitals": (lom_es().replace("taxonPath>", "TaxonPath>"), "wrong-name"),
    "bare text": (changed(lom_es(), text("entry", "Science", "en"), "<entry>Science</entry>"), "wrong-name"),
}


@pytest.mark.parametrize(("record", "code"), MISWRITTEN.values(), ids=MISWRITTEN)
def test_a_miswritten_record_has_one_error_and_is_still_read(school, record, code):
    assert [each.split()[:2] for each in faults(school, record)] == [["error", code]]
    assert "error unknown-value 2.2" in faults(school, changed(record, ">final<", ">done<"))


@pytest.mark.parametrize("name", ["imscc/LOM", "imsccv1p1/LOM/manifest", "imsccv1p3/LOM/resource"])
def test_a_common_cartridge_has_namespaces_of_its_own(school, name):
    assert faults(school, lom_es().replace(IEEE, f"http://ltsc.ieee.org/xsd/{name}")) == []


def test_the_reserved_identifier_of_ims_is_forbidden_in_nl_lom(school):
    def with_identifier(record, content):
        return changed(as_ims(record), "<general>", f"<general><identifier>{content}</identifier>")

    assert faults(school, with_identifier(nl_lom(), "x")) == ["error forbidden-element 1"]
    assert faults(school, with_identifier(nl_lom(), "")) == []
    assert faults(school, with_identifier(ieee(f"<general>{TITLE}</general>"), "x")) == []


def test_an_ims_requirement_may_have_only_a_maximum_version(bundled):
    record = ieee("<technical><requirement><maximumVersion>9</maximumVersion></requirement></technical>")
    assert findings(bundled, as_ims(record)) == []
