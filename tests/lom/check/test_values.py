"""Sources and values."""

import pytest

from tests.lom.samples import (
    ES,
    NL_CONTEXT,
    PURL,
    as_ims,
    changed,
    faults,
    findings,
    ieee,
    lom_es,
    mended,
    nl_lom,
    value,
)
from tests.support import catalogue_of, relationship, term, vdex


def educational(*pairs):
    return ieee("<educational>", *(value(*pair) for pair in pairs), "</educational>")


@pytest.mark.parametrize(
    ("name", "written", "source", "token"),
    [
        ("difficulty", "Very Easy", "LOMv1.0", "very easy"),
        ("difficulty", "fácil", ES, "easy"),
        ("difficulty", "easy.", ES, "easy"),
        ("difficulty", "media", ES, "medium"),
        ("interactivityType", "mixto", ES, "mixed"),
        ("learningResourceType", "lectura guiada", ES, "guided reading"),
        ("learningResourceType", "FOTOGRAFIA", ES, "photograph"),
        (
            "learningResourceType",
            "open%20opdracht",
            PURL + "vdex_learningresourcetype_czp_20060628.xml",
            "open opdracht",
        ),
        ("context", "sbao", NL_CONTEXT, "SBaO"),
    ],
)
def test_a_value_with_one_meaning_has_a_fix(bundled, name, written, source, token):
    [finding] = findings(bundled, educational((name, written, source)), "ieee")
    assert (finding.severity, finding.code, finding.line, finding.fix) == ("error", "unknown-value", 3, token)


def test_a_word_processors_dash_is_a_hyphen(bundled):
    licences = bundled.vocabulary("lom-es-copyright")
    assert licences.spelled_as("creative commons: reconocimiento \u2013 compartir igual") == [
        "creative commons: attribution - share alike"
    ]


def test_a_slip_gets_a_suggestion_but_no_fix(bundled):
    [finding] = findings(bundled, educational(("learningResourceType", "exercize")))
    assert (finding.code, finding.element, finding.fix) == ("unknown-value", "5.2", None)
    assert "'exercise'" in finding.message


def test_a_value_of_another_element_is_unknown(bundled):
    assert faults(bundled, educational(("difficulty", "final"))) == ["error unknown-value 5.8"]


def test_a_vocabulary_of_another_element_is_an_error(bundled):
    assert faults(bundled, educational(("difficulty", "VO", NL_CONTEXT)), "ieee") == [
        "error wrong-vocabulary 5.8"
    ]


def test_a_heading_is_no_value(bundled):
    vocabulary = bundled.vocabulary("lom-es-context")
    heading = next(term for term in vocabulary.terms.values() if not term.selectable)
    [finding] = findings(bundled, educational(("context", vocabulary.value(heading), ES)), "ieee")
    assert (finding.severity, "heading" in finding.message) == ("error", True)


def test_every_pair_in_one_element_is_checked(bundled):
    record = changed(
        educational(("context", "school")), "</value>", "</value><source>LOMv1.0</source><value>x</value>"
    )
    assert "error unknown-value 5.6" in faults(bundled, record)


def test_an_unknown_source_is_an_error_only_where_the_profile_fixes_the_source(school):
    own = value("status", "final", "https://example.org/mine")
    assert faults(school, changed(lom_es(), value("status", "final", ES), own)) == [
        "error unknown-source 2.2"
    ]
    assert faults(school, changed(nl_lom(), value("status", "final"), own)) == ["warning unknown-source 2.2"]


def test_a_miss_in_an_excerpt_is_not_checked(bundled):
    record = ieee(f"<relation>{value('kind', 'preview', PURL + 'relation_kind_nllom_20131211')}</relation>")
    [finding] = findings(bundled, record, "ieee")
    assert (finding.severity, finding.code) == ("info", "not-checked")


def test_the_capitals_of_scorm_1_2_are_only_a_warning(bundled):
    record = educational(("difficulty", "Easy"))
    assert faults(bundled, as_ims(record, "imsmd-1.2.1")) == ["warning unknown-value 5.8"]
    assert faults(bundled, as_ims(record, "imsmd")) == ["error unknown-value 5.8"]


def test_a_value_without_a_source_is_still_checked_in_lom_es(school):
    record = changed(lom_es(), value("status", "final", ES), "<status><value>borrador</value></status>")
    assert sorted(faults(school, record)) == ["error missing-element 2.2", "error unknown-value 2.2"]


def test_a_value_under_the_wrong_source_names_the_right_one(school):
    record = changed(nl_lom(), NL_CONTEXT, "LOMv1.0")
    [finding] = [each for each in findings(school, record) if each.severity == "error"]
    assert (finding.code, NL_CONTEXT in finding.message, finding.fix) == ("unknown-value", True, None)


def test_a_text_that_fits_two_values_is_not_repaired(tmp_path):
    source = "https://example.org/levels.xml"
    content = vdex(term("easy", "Light"), term("light", "Bright"), term("hard", "Heavy"))
    levels = {"levels": {"files": ["levels"], "source": source}}
    catalogue = catalogue_of(tmp_path, {"levels.xml": content}, vocabularies=levels)
    record = educational(("difficulty", "LIGHT", source))
    [finding] = findings(catalogue, record)
    assert (finding.severity, finding.fix) == ("error", None)
    assert "'light' or 'easy'" in finding.message
    assert mended(catalogue, record) == record
    assert mended(catalogue, changed(record, "LIGHT", "HEAVY")) == changed(record, "LIGHT", "hard")


def test_a_non_preferred_value_names_the_preferred_one(tmp_path):
    source = "https://example.org/levels.xml"
    content = vdex(term("easy"), term("light"), relationship("light", "USE", "easy"))
    levels = {"levels": {"files": ["levels"], "source": source}}
    catalogue = catalogue_of(tmp_path, {"levels.xml": content}, vocabularies=levels)
    [finding] = findings(catalogue, educational(("difficulty", "light", source)))
    assert finding.message == "'light' is not a preferred term. Choose a value such as 'easy'."


def test_a_value_without_a_source_may_be_from_any_list_of_the_profile(school):
    record = changed(nl_lom(), f"<source>{NL_CONTEXT}</source>", "")
    assert "not-checked" not in [finding.code for finding in findings(school, record)]


def test_a_text_that_fits_a_value_in_each_of_two_files_is_not_repaired(tmp_path):
    source = "https://example.org/levels.xml"
    files = {"one.xml": vdex(term("a", "Light"), term("c", "Grade 1.2")), "two.xml": vdex(term("b", "Light"))}
    parts = {name: {"files": [name], "source": source} for name in ("one", "two")}
    catalogue = catalogue_of(tmp_path, files, vocabularies=parts)
    record = educational(*(("context", text, source) for text in ("Light", "grade 1.2", "Grade 12")))
    assert [finding.fix for finding in findings(catalogue, record)] == [None, "c", None]


def test_a_terms_uri_as_the_source_is_mended_only_where_the_value_repeats_it(bundled):
    def fixes(token):
        record = educational(("context", token, f"{NL_CONTEXT}#VO"))
        return [
            finding.fix for finding in findings(bundled, record, "ieee") if finding.code == "source-spelling"
        ]

    assert (fixes("VO"), fixes("PO"), fixes("")) == ([NL_CONTEXT], [None], [None])
