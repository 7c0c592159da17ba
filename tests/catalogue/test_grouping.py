import os

import pytest

from tests.support import catalogue_of, codes, relationship, term, vdex, write_files
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings


def colours(caption, language, **more):
    return vdex(term("red", caption), term("blue", caption + "!"), language=language, **more)


def summary(catalogue):
    return {each.id: each.languages for each in catalogue.vocabularies.values() if not each.bundled}


@pytest.mark.parametrize(
    "names",
    [
        ("colours_en.xml", "colours_es.xml"),
        ("colours-en.vdex", "colours-ES.XML"),
        ("colours.en.vdex.xml", "colours.es.vdex.xml"),
        ("english/colours_en.xml", "spanish/colours_es.xml"),
        ("en/colours.xml", "es/colours.xml"),
        ("colours.xml", "colours_es.xml"),
        ("en/lists/colours.xml", "es/lists/colours.xml"),
    ],
)
def test_language_files_merge(tmp_path, names):
    catalogue = catalogue_of(
        tmp_path, dict(zip(names, [colours("red", "en"), colours("rojo", "es")], strict=True))
    )
    vocabulary = catalogue.vocabulary("colours")
    assert summary(catalogue) == {"colours": ("en", "es")}
    assert vocabulary.term("red").captions == {"en": "red", "es": "rojo"}
    assert len({file.name for file in vocabulary.files}) == 2
    assert not vocabulary.findings


def test_the_suffix_wins_over_the_attribute_and_the_original_gives_the_structure(tmp_path):
    files = {
        "c_gl.xml": colours("vermello", "es"),
        "c_es.xml": colours("rojo", "es"),
        "c_en.xml": colours("red", "en"),
    }
    vocabulary = catalogue_of(tmp_path, files).vocabulary("c")
    assert (vocabulary.default_language, vocabulary.term("red").captions["gl"]) == ("es", "vermello")
    assert [(each.code, each.file) for each in vocabulary.findings] == [("language-mismatch", "c_gl.xml")]


def test_a_suffix_is_no_language_unless_something_bears_it_out(tmp_path):
    files = {
        "yes_no.vdex": colours("yes", "en"),
        "alone_nl.xml": colours("rood", "nl"),
        "set_fr.xml": colours("rouge", None),
    }
    catalogue = catalogue_of(tmp_path, files, vocabularies={"mine": {"files": ["set*"]}})
    assert summary(catalogue) == {"yes_no": ("en",), "alone": ("nl",), "mine": ("fr",)}


@pytest.mark.parametrize(
    "files",
    [
        {"list_en.xml": colours("red", "en"), "list_es.xml": vdex(term("perro", "Perro"), language="es")},
        {
            "vak_vo.xml": colours("a", "nl", identifier="vo"),
            "vak_so.xml": colours("b", "nl", identifier="so"),
        },
        {"vak_vo.xml": vdex(term("1", {"nl": "a"})), "vak_so.xml": vdex(term("1", {"nl": "b"}))},
        {"vak_vo.xml": colours("a", "nl"), "vak_so.xml": colours("b", "nl")},
        {"vak.xml": colours("a", None), "vak_wo.xml": colours("b", None)},
        {"vo/vak.xml": colours("a", "nl"), "po/vak.xml": colours("b", "nl")},
        {"a.xml": colours("a", "en", identifier="same"), "b.xml": colours("b", "es", identifier="same")},
        {"v1/list.xml": colours("old", "en"), "v2/list.xml": colours("new", "en")},
    ],
    ids=[
        "other terms",
        "other identifiers",
        "school types",
        "school types with one attribute",
        "a school type and no language",
        "school types as folders",
        "one vocabIdentifier",
        "one name in two folders",
    ],
)
def test_strangers_stay_apart(tmp_path, files):
    found = catalogue_of(tmp_path, files).vocabularies.values()
    assert [len(each.files) for each in found] == [1, 1]
    assert not {"vo", "so"} & {language for each in found for language in each.languages}


def test_a_second_holder_of_an_id_is_named_after_its_folder_and_can_be_pinned(tmp_path):
    catalogue = catalogue_of(
        tmp_path, {"v1/list.xml": colours("old", "en"), "v2/list.xml": colours("new", "en")}
    )
    assert codes(catalogue.vocabulary("list-v2").findings) == ["duplicate-vocabulary"]
    pinned = catalogue_of(tmp_path, {}, vocabularies={"old": {"files": ["v1/list.xml"]}})
    assert {each.id: each.term("red").captions["en"] for each in pinned.vocabularies.values()} == {
        "old": "old",
        "list": "new",
    }


def test_a_copy_of_a_file_counts_once(tmp_path):
    assert summary(
        catalogue_of(tmp_path, {"c.xml": colours("red", "en"), "backup/c.xml": colours("red", "en")})
    ) == {"c": ("en",)}


@pytest.mark.parametrize(
    ("name", "known"),
    [("PODPL_01_competencia_LOM-ES_{}.xml", "competencia"), ("ETB-LRE MEC-CCAA V.1.0_{}.xml", "etb-lre")],
)
def test_other_distributions_of_agrega_take_the_excerpts_place(tmp_path, name, known):
    files = {f"{tag}/{name.format(tag)}": colours(tag, "es", name=f"Name in {tag}") for tag in ("es", "va")}
    catalogue = catalogue_of(tmp_path, files, bundled=True)
    assert summary(catalogue) == {known: ("es", "va")}
    assert not catalogue.vocabulary(known).excerpt


@pytest.mark.parametrize(
    ("spanish", "galician", "served"),
    [
        ("es/Competencia_LOM-ES.xml", "gl/Competencia_LOM-ES.xml", "competencia"),
        ("es/taxonomias/Competencia_LOM-ES.xml", "gl/taxonomias/Competencia_LOM-ES.xml", "competencia"),
        ("es/Otra_LOM-ES.xml", "gl/Otra_LOM-ES.xml", "Otra_LOM-ES"),
        ("Otra_LOM-ES.xml", "Otra_LOM-ES_gl.xml", "Otra_LOM-ES"),
        ("es/OTRA-ES.xml", "gl/OTRA-GL.xml", "OTRA"),
    ],
)
def test_a_mislabelled_translation_is_known_by_its_place(tmp_path, spanish, galician, served):
    catalogue = catalogue_of(tmp_path, {spanish: colours("rojo", "es"), galician: colours("vermello", "es")})
    assert summary(catalogue) == {served: ("es", "gl")}
    assert catalogue.vocabulary(served).term("red").captions == {"es": "rojo", "gl": "vermello"}
    assert codes(catalogue.vocabulary(served).findings) == ["language-mismatch"]


def test_a_distant_folder_is_no_language_without_a_twin(tmp_path):
    files = {"es/lists/c.xml": colours("red", "en"), "es/lists/c_fr.xml": colours("rouge", "fr")}
    assert summary(catalogue_of(tmp_path, files)) == {"c": ("en", "fr")}


def test_a_renamed_copy_is_known_by_its_vocab_name(tmp_path):
    files = {
        "competencias_es.xml": colours("rojo", "es", name="Competencia LOM-ES v1.0"),
        "competencias_en.xml": colours("red", "en", name="Competency"),
        "ours.xml": colours("a", "es", name="Accesibilidad LOM-ESv1.0", identifier="ours"),
        "list.xml": colours("a", "en", name="LOMv1.0"),
        "Nivel_educativo_LOM-ES_es.xml": colours("a", "es"),
        "draft.xml": colours("b", "es", name="Nivel educativo LOM-ESv1.0"),
        "stray.xml": colours("a", "fr", name="Accesibilidad LOM-ESv1.0"),
    }
    catalogue = catalogue_of(tmp_path, files, bundled=True)
    assert set(summary(catalogue)) == {"competencia", "ours", "list", "nivel-educativo", "draft", "stray"}
    assert catalogue.vocabulary("competencia").source == "Competencia LOM-ESv1.0"


def test_a_stranger_with_a_bundled_id_does_not_take_its_place(tmp_path):
    catalogue = catalogue_of(tmp_path, {"competencia.xml": colours("red", "en")}, bundled=True)
    assert catalogue.vocabulary("competencia").bundled
    assert len(summary(catalogue)) == 1


def test_an_operators_vocabulary_with_a_bundled_source_takes_its_place(tmp_path):
    source = "http://purl.edustandaard.nl/vdex_context_czp_20060628.xml"
    table = {"ours": {"files": ["c.xml"], "source": source}}
    catalogue = catalogue_of(tmp_path, {"c.xml": colours("rood", "nl")}, bundled=True, vocabularies=table)
    assert [each.id for each in catalogue.sources.find(source).vocabularies] == ["ours"]


def test_a_broken_file_is_reported_and_the_others_are_served(tmp_path):
    files = {
        "c_en.xml": colours("red", "en"),
        "c_es.xml": "<vdex>\n<term>",
        "notes.txt": "x",
        ".hidden.xml": "x",
    }
    catalogue = catalogue_of(tmp_path, files)
    (problem,) = catalogue.findings(catalogue.vocabulary("c"))
    assert (problem.code, problem.file, problem.line) == ("unreadable", "c_es.xml", 2)
    assert catalogue.problems == [problem]


def test_a_file_past_the_size_limit_is_refused_by_name(tmp_path):
    (problem,) = catalogue_of(tmp_path, {"big.xml": vdex(" " * 1024 * 1024)}, max_file_mb=1).problems
    assert "max_file_mb" in problem.message


def test_odd_things_in_a_folder_neither_hang_nor_stop_the_load(tmp_path):
    write_files(tmp_path, {os.fsdecode(b"\xc1rbol mayor.xml"): colours("red", "en")})
    (tmp_path / "loop").symlink_to(tmp_path)
    (tmp_path / "gone.xml").symlink_to(tmp_path / "nowhere")
    os.mkfifo(tmp_path / "pipe.xml")
    catalogue = load_catalogue(
        load_settings(data_dirs=[tmp_path, tmp_path, tmp_path / "absent"], bundled=False)
    )
    assert list(catalogue.vocabularies) == ["Árbol-mayor"]
    assert [each.file for each in catalogue.problems] == ["gone.xml"]


def test_a_longer_suffix_is_a_language_where_the_file_declares_it(tmp_path):
    files = {f"c_{tag}.xml": colours(tag, tag) for tag in ("es", "ast", "zh-Hans")} | {
        "c_old.xml": colours("x", "es")
    }
    assert summary(catalogue_of(tmp_path, files)) == {"c": ("ast", "es", "zh-Hans"), "c_old": ("es",)}


@pytest.mark.parametrize(
    ("table", "top"),
    [
        ({"purpose": "discipline"}, "a"),
        ({"files": ["levels*"], "purpose": "discipline"}, "a"),
        ({"reverse_relationships": False}, "b"),
        ({"files": ["levels*"], "reverse_relationships": False}, "b"),
    ],
)
def test_a_table_goes_over_the_familys_only_in_what_it_says(tmp_path, table, top):
    identifier = "http://data.education.fr/voc/scolomfr/scolomfr-voc-099"
    levels = vdex(
        term("a", "A"), term("b", "B"), relationship("a", "BT", "b"), identifier=identifier, language=None
    )
    vocabulary = catalogue_of(tmp_path, {"levels.xml": levels}, vocabularies={"levels": table}).vocabulary(
        "levels"
    )
    assert [each.id for each in vocabulary.children(None, "fr")] == [top]
    assert vocabulary.default_language == "fr"


def test_the_official_name_goes_before_a_backup_with_the_same_identifier(tmp_path):
    files = {
        "Competencia_LOM-ES_es - copia.xml": colours("viejo", "es", identifier="COMLOMES001"),
        "Competencia_LOM-ES_es.xml": colours("rojo", "es", identifier="COMLOMES001"),
    }
    catalogue = catalogue_of(tmp_path, files)
    assert catalogue.sources.resolve("Competencia LOM-ESv1.0", "red")[0].term.captions == {"es": "rojo"}
    assert catalogue.vocabulary("competencia").term("red").captions == {"es": "rojo"}


def test_another_version_with_the_old_identifier_does_not_take_its_place(tmp_path):
    newer = colours("rood", "nl", identifier="vdex_context_czp_20060628.xml")
    catalogue = catalogue_of(tmp_path, {"vdex_context_czp_20071115.xml": newer}, bundled=True)
    assert list(summary(catalogue)) == ["vdex_context_czp_20071115"]
    assert catalogue.sources.resolve("vdex_context_czp_20060628.xml", "VO")[0].vocabulary.bundled
