"""The source, identifiers, chain, entries and purpose of a taxonPath."""

import pytest
from lxml import etree

from tests.lom.samples import (
    ES,
    ETB,
    PURL,
    SCHOOL_FILES,
    STAGES,
    SUBJECTS,
    changed,
    classification,
    faults,
    findings,
    ieee,
    lom_es,
    mended,
    nl_lom,
    path,
    text,
)
from tests.support import catalogue_of, relationship, term, vdex


def classified(*taxons, source=SUBJECTS, purpose="discipline"):
    return ieee(classification(purpose, path(source, *taxons)))


def own_subjects(folder, *parts, **more):
    subjects = {"files": ["subjects"], "source": SUBJECTS, **more}
    return catalogue_of(
        folder, {"subjects.xml": vdex(*parts)}, bundled=True, vocabularies={"subjects": subjects}
    )


def graded(catalogue, record):
    return [(each.severity, each.code) for each in findings(catalogue, record, "ieee")]


@pytest.mark.parametrize(
    "taxon", ["1=Science", "1=Ciencias", "1=Science (MEC)", "1=Science ( MEC )", "2=ARTS", "2=20 ARTS"]
)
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


def test_a_repeated_identifier_keeps_to_its_own_branch(tmp_path):
    branches = [term(top, None, term("twice", None, term(f"{top}.1"))) for top in "ab"]
    catalogue = own_subjects(tmp_path, *branches)
    assert faults(catalogue, classified("b", "twice", "b.1")) == []
    assert faults(catalogue, classified("a", "twice", "b.1")) == ["error broken-path 9.2.2"]


def test_a_related_term_is_no_parent_and_any_path_will_do(tmp_path):
    links = [relationship("c", "BT", "a"), relationship("c", "BT", "b"), relationship("c", "RT", "d")]
    catalogue = own_subjects(tmp_path, *map(term, "abcd"), *links)
    assert faults(catalogue, classified("a", "c")) == faults(catalogue, classified("b", "c")) == []
    assert faults(catalogue, classified("d", "c")) == ["error broken-path 9.2.2"]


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


def test_a_term_in_two_files_of_one_source_may_have_either_caption(tmp_path):
    captions = {"then": "Sums", "now": "Mathematics"}
    files = {f"{name}.xml": vdex(term("m", caption)) for name, caption in captions.items()}
    parts = {name: {"files": [name], "source": SUBJECTS, "excerpt": True} for name in captions}
    catalogue = catalogue_of(tmp_path, files, bundled=True, vocabularies=parts)
    assert [graded(catalogue, classified(f"m={caption}")) for caption in captions.values()] == [[], []]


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


def test_an_entry_without_the_captions_closing_parenthesis_is_only_noted(tmp_path):
    catalogue = own_subjects(tmp_path, term("1", "Access mode (see the modes)"))
    assert graded(catalogue, classified("1=ACCESS MODE")) == [("info", "caption-spelling")]
    assert graded(catalogue, classified("1=Access")) == [("warning", "caption-mismatch")]


def test_nl_lom_cites_a_taxonomy_by_its_url(school):
    def record(source):
        return nl_lom(classification("discipline", path(source, "1=Science")))

    assert faults(school, record("School subjects")) == ["error source-not-url 9.2.1"]
    assert mended(school, record("School subjects")) == record(SUBJECTS)
    assert faults(school, record("Dewey")) == ["error source-not-url 9.2.1", "warning unknown-source 9.2.1"]
    assert faults(school, record(SUBJECTS.replace("https", "http"))) == []


def test_nl_lom_is_never_repaired_to_cite_a_name(school):
    for source in ("ETB MEC-CCAA v.1.0", "http://localhost/vocabularies/etb-lre/terms/790"):
        record = nl_lom(classification("discipline", path(source, "790=matemáticas")))
        assert mended(school, record) == record


GARDEN = """@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix : <https://garden.example/> .
:all a skos:ConceptScheme .
:soil a skos:Concept; skos:topConceptOf :all; skos:notation "1"; skos:prefLabel "Soil"@en .
"""


@pytest.mark.parametrize("term_id", ["uri", "notation", "segment"])
def test_a_taxon_may_cite_a_skos_term_by_its_owners_uri(tmp_path, term_id):
    garden = {"garden": {"files": ["garden"], "term_id": term_id}}
    catalogue = catalogue_of(tmp_path, {"garden.ttl": GARDEN}, bundled=True, vocabularies=garden)
    right = classified("https://garden.example/soil=Soil", source="https://garden.example/all")
    wrong = changed(right, "<id>https:", "<id>http:")
    assert graded(catalogue, right) == []
    assert graded(catalogue, wrong) == [("error", "unknown-taxon")]
    assert mended(catalogue, wrong) == right
    short = changed(right, "https://garden.example/soil", "1.")
    assert ("<id>https:" in mended(catalogue, short)) == (term_id == "uri")


def test_an_excerpt_mends_a_stray_dot_but_not_another_case(tmp_path):
    catalogue = own_subjects(tmp_path, term("Mit", "Mitosis"), excerpt=True)
    assert mended(catalogue, classified("Mit.=Mitosis")) == classified("Mit=Mitosis")
    [finding] = findings(catalogue, classified("mit=Mitosis"))
    assert finding.fix is None
    assert finding.message.startswith(
        "'mit' is not in the excerpt of subjects, but may be right. Did you mean 'Mit'?"
    )


def test_an_id_that_fits_a_term_in_each_of_two_files_is_not_mended(tmp_path):
    files = {"one.xml": vdex(term("Ab")), "two.xml": vdex(term("aB"))}
    parts = {name: {"files": [name], "source": SUBJECTS} for name in ("one", "two")}
    catalogue = catalogue_of(tmp_path, files, bundled=True, vocabularies=parts)
    assert faults(catalogue, classified("ab=x")) == ["error unknown-taxon 9.2.2.1"]
    assert mended(catalogue, classified("ab=x")) == classified("ab=x")


def test_repair_makes_no_detour_between_taxons_that_can_follow_each_other(tmp_path):
    links = [("b", "a"), ("c", "b"), ("detour", "b"), ("c", "detour")]
    terms = [term(name, name) for name in ("a", "b", "c", "detour")]
    catalogue = own_subjects(tmp_path, *terms, *(relationship(low, "BT", high) for low, high in links))
    assert [finding.fix for finding in findings(catalogue, classified("b=b", "c=c"))] == ["a"]


def test_lom_es_may_cite_a_vocabulary_by_the_name_in_its_file(tmp_path):
    content = vdex(term("1", "Science"), name="Materias", identifier=SUBJECTS)
    catalogue = catalogue_of(tmp_path, {"subjects.xml": content}, bundled=True)

    def fixes(source, profile):
        record = classified("1=Science", source=source)
        return [finding.fix for finding in findings(catalogue, record, profile) if finding.element == "9.2.1"]

    assert fixes("Materias", "lom-es") == []
    assert fixes("materias", "lom-es") == fixes("Materias", "ieee") == [SUBJECTS]


def test_an_entry_is_asked_for_only_where_the_profile_wants_it_or_repair_can_add_it(school):
    assert graded(school, classified("9")) == [("error", "unknown-taxon")]
    assert graded(school, classified("1")) == [("info", "missing-element")]


def test_a_new_purpose_keeps_the_present_source_if_that_will_do(school):
    source = PURL + "vdex_classification_purpose_czp_20060628.xml"
    record = nl_lom(classification("discipline", path(STAGES, "P=Primary"), source=source))
    assert mended(school, record) == changed(record, ">discipline<", ">educational level<")


def test_a_non_preferred_term_names_the_preferred_one_and_breaks_no_path(tmp_path):
    catalogue = own_subjects(
        tmp_path, term("a", "A", term("b", "B")), term("c", "C"), relationship("c", "USE", "b")
    )
    [finding] = findings(catalogue, classified("a=A", "c=C"))
    assert (finding.code, finding.message) == ("non-preferred", "'c' is not a preferred term. Use 'b'.")


def test_a_path_without_a_source_is_not_looked_up(school):
    record = changed(classified("9=x"), text("source", SUBJECTS, "x-none"), "")
    assert faults(school, record) == ["warning missing-element 9.2.1"]


def test_a_path_moves_only_to_where_its_prefixes_are_declared(school):
    stray = path(STAGES, "S=Secondary").replace("<taxon>", '<taxon x:note="1">')
    declaring = classification("discipline", path(SUBJECTS, "1=Science"), stray)
    declaring = changed(declaring, "<classification>", '<classification xmlns:x="urn:x">')
    result = mended(school, ieee(declaring, classification("educational level", path(STAGES, "P=Primary"))))
    assert len(etree.fromstring(result)) == 3


def test_a_path_whose_terms_serve_two_purposes_is_not_moved(tmp_path):
    part = {"source": "https://example.org/all", "excerpt": True}
    parts = {
        "stages": part | {"files": ["stages"], "purpose": "educational level"},
        "subjects": part | {"files": ["subjects"], "purpose": "discipline"},
    }
    catalogue = catalogue_of(tmp_path, SCHOOL_FILES, bundled=True, vocabularies=parts)
    record = classified("P=Primary", "1=Science", source=part["source"], purpose="competency")
    assert faults(catalogue, record) == ["warning wrong-purpose 9.1"]
    assert mended(catalogue, record) == record


@pytest.mark.parametrize(("frame", "count"), [(ieee, 2), (nl_lom, 3)])
def test_a_stray_path_joins_another_source_except_in_nl_lom(school, frame, count):
    mixed = classification("discipline", path(SUBJECTS, "1=Science"), path(STAGES, "P=Primary"))
    levels = classification("educational level", path("https://example.org/other", "1=x"))
    assert mended(school, frame(mixed, levels)).count("<classification>") == count
