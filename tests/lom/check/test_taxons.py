"""The source, identifiers, chain, entries and purpose of a taxonPath."""

import pytest

from tests.lom.samples import (
    ES,
    ETB,
    PURL,
    SCHOOL_FILES,
    STAGES,
    SUBJECTS,
    TREE,
    changed,
    classification,
    faults,
    findings,
    ieee,
    lom_es,
    nl_lom,
    path,
)
from tests.support import catalogue_of


def classified(*taxons, source=SUBJECTS, purpose="discipline"):
    return ieee(classification(purpose, path(source, *taxons)))


def graded(catalogue, record):
    return [(each.severity, each.code) for each in findings(catalogue, record, "ieee")]


@pytest.mark.parametrize("taxon", ["1=Science", "1=Ciencias", "1=Science (MEC)", "2=ARTS", "2=20 ARTS"])
def test_an_entry_that_is_right(school, taxon):
    assert graded(school, classified(taxon)) == []


def test_an_entry_that_differs(school):
    assert graded(school, classified("1=SCIENCE.", "1.1=biologia")) == [("info", "caption-spelling")] * 2
    assert graded(school, classified("1=Nature")) == [("warning", "caption-mismatch")]


def test_an_entry_of_another_term_names_that_term(school):
    [finding] = findings(school, classified("1=Science", "1.1=Physics"))
    assert (finding.code, finding.element, finding.fix) == ("caption-mismatch", "9.2.2.2", None)
    assert "belongs to '1.2'" in finding.message


def test_an_entry_in_a_language_that_the_vocabulary_lacks_is_not_checked(school):
    record = changed(classified("1=Wissenschaft"), '"en"', '"de"')
    assert graded(school, record) == [("info", "not-checked")]


def test_an_unknown_id_is_explained_by_its_entry(school):
    [finding] = findings(school, classified("1=Science", "9=Physics"))
    assert (finding.severity, finding.code, finding.element, finding.fix) == (
        "error",
        "unknown-taxon",
        "9.2.2.1",
        None,
    )
    assert "'1.2'" in finding.message


@pytest.mark.parametrize(
    "taxons",
    [("1=Science", "2.1=Drawing"), ("1.1=Biology", "1=Science"), ("1=Science", "1=Science")],
)
def test_a_broken_chain_is_an_error_in_every_profile(school, taxons):
    assert faults(school, classified(*taxons)) == ["error broken-path 9.2.2"]
    assert faults(school, nl_lom(classification("discipline", path(SUBJECTS, *taxons)))) == [
        "error broken-path 9.2.2"
    ]


@pytest.mark.parametrize(
    ("taxons", "severity"), [(["1.1=Biology"], "warning"), (["1=Science", "Mit=Mitosis"], "error")]
)
def test_missing_ancestors_are_a_fault_in_lom_es_and_none_in_nl_lom(school, taxons, severity):
    partial = path(SUBJECTS, *taxons)
    assert faults(school, lom_es(classification("discipline", partial, source=ES))) == [
        f"{severity} broken-path 9.2.2"
    ]
    assert faults(school, nl_lom(classification("discipline", partial))) == []


def test_a_repeated_identifier_keeps_to_its_own_branch(agrega):
    galician = ["7", "7.8", "7.8.2", "7.8.2.2", "7.6.2.2.3", "7.8.2.2.3.1"]
    mixed = ["7", "7.6", "7.6.2", "7.6.2.2", *galician[-2:]]
    assert faults(agrega, classified(*galician, source=TREE)) == []
    assert faults(agrega, classified(*mixed, source=TREE)) == ["error broken-path 9.2.2"]


def test_a_related_term_is_no_parent_and_any_path_will_do(agrega):
    etb = agrega.vocabulary("etb-lre")
    for route in etb.paths(etb.term("15")):
        assert faults(agrega, classified(*(term.id for term in route), source=ETB)) == []
    term = next(
        each
        for each in etb.terms.values()
        if each.related
        and not each.narrower
        and each.related[0] not in etb.first_path(each)
        and len(etb.paths(each)) == 1
    )
    assert faults(agrega, classified(term.related[0].id, term.id, source=ETB)) == ["error broken-path 9.2.2"]


def test_an_excerpt_proves_nothing_wrong(bundled):
    for taxons in (["99999=x"], ["790=otra cosa"], ["441=ética", "790=matemáticas"]):
        found = findings(bundled, classified(*taxons, source=ETB).replace('"en"', '"es"'))
        assert {(each.severity, each.code) for each in found} == {("info", "not-checked")}
        assert all("vdexserver fetch agrega" in each.message for each in found)


def test_a_source_that_is_not_here(bundled):
    assert graded(bundled, classified("1=x", source="Dewey")) == [("warning", "unknown-source")]
    [finding] = findings(bundled, classified("1=x", source=PURL + "begrippenkader"), "ieee")
    assert (finding.code, "fetch edustandaard" in finding.message) == ("not-checked", True)


def test_in_nl_lom_one_half_of_a_taxon_stands_for_both(school):
    assert (
        faults(school, nl_lom(classification("discipline", path(SUBJECTS, "=1.1"), path(SUBJECTS, "1.2"))))
        == []
    )
    assert faults(school, nl_lom(classification("discipline", path(SUBJECTS, "=9")))) == [
        "error unknown-taxon 9.2.2.1"
    ]


def test_a_term_in_two_files_of_one_source_may_have_either_caption(everything):
    for entry in ("Wiskunde", "Rekenen/wiskunde"):
        taxon = f"7afbb7a6-c29b-425c-9c59-6f79c845f5f0={entry}"
        record = classified(taxon, source=PURL + "begrippenkader").replace('"en"', '"nl"')
        assert faults(everything, record, "ieee") == []


def test_the_wrong_purpose(school):
    assert graded(school, classified("P=Primary", source=STAGES)) == [("warning", "wrong-purpose")]
    assert graded(school, classified("1=Science", purpose="prerequisite")) == [("info", "wrong-purpose")]


def test_nl_lom_wants_one_classification_for_a_purpose_and_source(school):
    one = classification("discipline", path(SUBJECTS, "1=Science"))
    assert faults(school, nl_lom(one, one)) == ["warning split-classification 9.2"]


def test_an_unknown_taxon_does_not_hide_a_break_between_the_others(school):
    unknown = "error unknown-taxon 9.2.2.1"
    assert faults(school, classified("1=Science", "9=x", "Mit=Mitosis")) == [unknown]
    assert faults(school, classified("2=ARTS", "9=x", "Mit=Mitosis")) == [unknown, "error broken-path 9.2.2"]


@pytest.mark.parametrize(
    ("taxons", "expected"),
    [(["P=Primary"], ["warning wrong-purpose 9.1"]), (["bio=Biology"], []), (["bio=x", "P=Primary"], [])],
)
def test_only_known_terms_show_the_purpose_of_a_source_that_has_several(tmp_path, taxons, expected):
    part = {"source": "https://example.org/all", "excerpt": True}
    described = {
        "stages": part | {"files": ["stages"], "purpose": "educational level"},
        "absent": part | {"files": ["absent"], "purpose": "discipline"},
    }
    files = {"stages.xml": SCHOOL_FILES["stages.xml"]}
    catalogue = catalogue_of(tmp_path, files, bundled=True, vocabularies=described)
    assert faults(catalogue, classified(*taxons, source=part["source"])) == expected
