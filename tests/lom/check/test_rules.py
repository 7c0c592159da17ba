"""The conditions of LOM-ES, and the business and vocabulary rules of NL-LOM."""

import pytest

from tests.lom.samples import (
    ES,
    NL_CONTEXT,
    PURL,
    STAGES,
    SUBJECTS,
    VCARD,
    changed,
    classification,
    faults,
    findings,
    ieee,
    lom_es,
    nl_lom,
    path,
    text,
    value,
    without,
)


def both_classifications(source):
    return (
        classification("discipline", path(SUBJECTS, "1=Science"), source=source),
        classification("educational level", path(STAGES, "P=Primary"), source=source),
    )


def test_a_requirement_name_must_fit_its_own_type(school):
    linux = f"<orComposite>{value('type', 'operating system', ES)}{value('name', 'linux', ES)}</orComposite>"
    record = changed(lom_es(), "</requirement>", linux + "</requirement>")
    assert faults(school, record) == []
    assert faults(school, changed(record, ">any<", ">linux<")) == ["error wrong-value 4.4.1.2"]


@pytest.mark.parametrize(
    ("kind", "licence", "fits"),
    [
        ("office tool", "free software license GPL", True),
        ("office tool", "creative commons: attribution", False),
        ("office service", "not appropriate", True),
        ("office service", "public domain", False),
        ("video", "propietary license", True),
        ("video", "free software license GPL", False),
    ],
)
def test_the_licence_must_fit_the_resource_type(school, kind, licence, fits):
    record = changed(changed(lom_es(), "photograph", kind), "license GFDL", licence)
    assert faults(school, record) == ([] if fits else ["error wrong-value 6.2"])


def test_a_licence_is_not_blamed_for_an_unknown_resource_type(school):
    record = changed(changed(lom_es(), "photograph", "gadget"), "license GFDL", "free software license GPL")
    assert faults(school, record) == ["error unknown-value 5.2"]


def test_lom_es_asks_more_from_level_two(school):
    assert faults(school, lom_es(*both_classifications(ES), level="2")) == []
    assert faults(school, lom_es(level="2")) == ["error missing-element 9.1"]
    assert faults(school, without(lom_es(), "context")) == ["warning missing-element 5.6"]
    record = without(without(lom_es(*both_classifications(ES), level="3"), "context"), "intendedEndUserRole")
    assert faults(school, record) == ["error missing-element 5.5", "error missing-element 5.6"]


def test_lom_es_takes_only_its_own_lists(school):
    record = changed(lom_es(), value("status", "final", ES), value("status", "final"))
    assert faults(school, record) == ["error wrong-vocabulary 2.2"]


NO_COPYRIGHT = value("copyrightAndOtherRestrictions", "no")
NL_CASES = {
    "level in schools": (nl_lom(level=None, context="PO"), ["error missing-element 1.8"]),
    "level in higher education": (nl_lom(level=None, context="WO"), ["warning missing-element 1.8"]),
    "level in other contexts": (changed(nl_lom(level=None, context="school"), NL_CONTEXT, "LOMv1.0"), []),
    "context at a low level": (nl_lom(context=None), ["warning missing-element 5.6"]),
    "context at a high level": (
        nl_lom(*both_classifications("LOMv1.0"), level="4", context=None),
        ["error missing-element 5.6"],
    ),
    "both classifications": (nl_lom(level="3"), ["error missing-element 9.1"] * 2),
    "location": (without(nl_lom(), "location"), ["warning missing-element 4.3"]),
    "no location on paper": (changed(without(nl_lom(), "location"), "text/html", "non-digital"), []),
    "location on paper": (changed(nl_lom(), "text/html", "non-digital"), ["error forbidden-element 4.3"]),
    "copyright": (
        changed(nl_lom(), NO_COPYRIGHT, NO_COPYRIGHT.replace("no", "yes")),
        ["error missing-element 6.3"],
    ),
    "copyright by URL": (
        changed(
            nl_lom(),
            NO_COPYRIGHT,
            value(
                "copyrightAndOtherRestrictions",
                "yes",
                PURL + "vdex_copyrightsandotherrestrictions_lomv1p0_20060628.xml",
            ),
        ),
        ["error missing-element 6.3"],
    ),
    "copyright from the Dutch list": (
        changed(
            nl_lom(),
            NO_COPYRIGHT,
            value(
                "copyrightAndOtherRestrictions", "yes", PURL + "copyrightsandotherrestrictions_nllom_20131202"
            ),
        ),
        [],
    ),
    "both schemas": (without(nl_lom(), "metadataSchema"), ["error missing-element 3.3"]),
    "one creator": (
        changed(
            nl_lom(), "<metaMetadata>", f"<metaMetadata><contribute>{value('role', 'creator')}</contribute>"
        ),
        ["error repeated-element 3.2.1", "warning missing-element 3.2.2", "warning missing-element 3.2.3"],
    ),
    "no author": (changed(nl_lom(), ">author<", ">publisher<"), ["warning missing-element 2.3.1"]),
    "CZP": (changed(nl_lom(), "nl_lom_v1p0", "czp_povobve_v1p3"), []),
    "LORElom": (changed(without(nl_lom(), "metadataSchema"), "nl_lom_v1p0", "LORELOMv2.0"), []),
    "another schema": (changed(nl_lom(), "nl_lom_v1p0", "SCORMv1.2"), ["error missing-element 3.3"]),
    "a second educational": (
        changed(nl_lom(), "<rights>", f"<educational>{value('difficulty', 'easy')}</educational><rights>"),
        [f"warning missing-element {number}" for number in ("5.2", "5.5", "5.7", "5.9")],
    ),
    "no ages at all": (without(nl_lom(), "typicalAgeRange"), ["error missing-element 5.7"]),
    "a required list": (
        changed(nl_lom(), value("cost", "no"), value("cost", "no", ES)),
        ["error wrong-vocabulary 6.1"],
    ),
    "a recommended list": (changed(nl_lom(context="home"), NL_CONTEXT, ES), ["warning wrong-vocabulary 5.6"]),
}


@pytest.mark.parametrize(("record", "expected"), NL_CASES.values(), ids=NL_CASES)
def test_nl_lom(school, record, expected):
    assert faults(school, record, "nl-lom") == expected


def test_a_finding_names_the_rule_and_its_cause(school):
    [finding] = [
        each for each in findings(school, nl_lom(level=None, context="PO")) if each.severity == "error"
    ]
    assert "5.6 context is 'PO'" in finding.message
    assert "Aggregatieniveau PO VO MBO" in finding.message


def test_ho_is_a_warning_that_names_the_values_of_the_list(school):
    [finding] = [finding for finding in findings(school, nl_lom(context="HO")) if finding.severity != "info"]
    assert (finding.severity, finding.code, finding.fix) == ("warning", "unknown-value", None)
    assert "'HBO' or 'WO'" in finding.message
    assert faults(school, changed(nl_lom(context="HO"), NL_CONTEXT, "LOMv1.0")) == ["error unknown-value 5.6"]


def contribution(role, source="LOMv1.0"):
    date = f"<date><dateTime>2024</dateTime>{text('description', 'Nota')}</date>"
    return f"<contribute>{value('role', role, source)}<entity>{VCARD}</entity>{date}</contribute>"


def test_ieee_allows_one_creator(bundled):
    def record(*roles):
        return ieee("<metaMetadata>", *map(contribution, roles), "</metaMetadata>")

    assert faults(bundled, record("creator", "validator", "validator")) == []
    assert faults(bundled, record("creator", "creator")) == ["error repeated-element 3.2.1"]


@pytest.mark.parametrize(
    ("category", "roles", "expected"),
    [
        ("lifeCycle", ["author", "editor", "graphical designer"], []),
        ("lifeCycle", ["graphical designer", "editor"], ["error wrong-order 2.3.1"]),
        ("metaMetadata", ["creator", "validator"], []),
        ("metaMetadata", ["validator", "creator"], ["error wrong-order 3.2.1"]),
    ],
)
def test_lom_es_fixes_the_order_of_roles(school, category, roles, expected):
    end = "</lifeCycle>" if category == "lifeCycle" else "<metadataSchema>"
    added = "".join(contribution(role, ES) for role in roles)
    assert faults(school, changed(lom_es(), end, added + end)) == expected
