"""Mapping tables and SLO's lists in a data folder."""

from tests.catalogue.samples import FRAMEWORK, HOME, mapping_table, slo_goals
from tests.support import catalogue_of, codes, ids, term, vdex, write_files
from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.config.settings import load_settings

SUBJECTS = "vdex_classification_discipline_czp_20060628.xml"


def targets(term):
    return [mapping.id for mapping in term.mappings]


def test_a_table_makes_both_its_ends_known_as_excerpts(tmp_path):
    catalogue = catalogue_of(tmp_path, {"m.csv": mapping_table("tuin_2009.xml", ("klei", "u1", "Klei"))})
    (old,) = catalogue.sources.resolve(HOME + "tuin_2009.xml", "klei")
    (new,) = catalogue.sources.resolve(FRAMEWORK, "u1")
    assert (old.vocabulary.id, targets(old.term), new.term.captions) == ("tuin_2009", ["u1"], {"nl": "Klei"})
    assert (old.vocabulary.excerpt, new.vocabulary.excerpt) == (True, True)
    assert (old.vocabulary.settings.purpose, old.vocabulary.files[0].name) == ("discipline", "m.csv")


def test_the_operators_settings_go_over_what_a_table_implies(tmp_path):
    files = {"m.csv": mapping_table("tuin", ("klei", "u1", "Klei"))}
    old = catalogue_of(tmp_path, files, vocabularies={"tuin": {"status": "withdrawn"}}).vocabulary("tuin")
    assert (old.settings.status, old.source) == ("withdrawn", HOME + "tuin")


def test_tables_add_to_each_other(tmp_path):
    files = {
        "a.csv": mapping_table("tuin", ("zware%20klei", "u1", "Klei")),
        "b.csv": mapping_table("tuin", ("zware klei", "u2", "Leem"), ("zand", "u1", "Klei")),
    }
    catalogue = catalogue_of(tmp_path, files)
    old = catalogue.vocabulary("tuin").terms.values()
    assert [(term.id, targets(term)) for term in old] == [("zware%20klei", ["u1", "u2"]), ("zand", ["u1"])]
    (new,) = catalogue.sources.find(FRAMEWORK).vocabularies
    assert ids(term for term, _ in new.nesting) == ["u1", "u2"]


def test_a_table_adds_to_a_bundled_excerpt(tmp_path, bundled):
    before = bundled.vocabulary("nl-discipline")
    known = next(iter(before.terms.values()))
    table = mapping_table(SUBJECTS, (known.id, "u1", "Eerste"), ("tuinieren", "u2", "Tuinieren"))
    after = catalogue_of(tmp_path, {"m.csv": table}, bundled=True).vocabulary("nl-discipline")
    assert (list(after.terms), after.excerpt) == ([*before.terms, "tuinieren"], True)
    assert (after.term(known.id).captions, targets(after.term(known.id))) == (known.captions, ["u1"])


def test_a_whole_file_gains_mappings_and_no_terms(tmp_path):
    files = {
        SUBJECTS: vdex(term("taal", "Taal", term("lezen", "Lezen")), language="nl"),
        "m.csv": mapping_table(
            SUBJECTS, ("lezen", "u1", "Leesvaardigheid"), ("tuinieren", "u2", "Tuinieren")
        ),
    }
    (whole,) = catalogue_of(tmp_path, files, bundled=True).sources.find(HOME + SUBJECTS).vocabularies
    assert (list(whole.terms), whole.excerpt, len(whole.files)) == (["taal", "lezen"], False, 1)
    assert (ids(whole.first_path(whole.term("lezen"))), targets(whole.term("lezen"))) == (
        ["taal", "lezen"],
        ["u1"],
    )
    assert codes(whole.findings) == ["dangling-mapping"]


def test_a_term_of_an_official_part_is_neither_made_again_nor_renamed(tmp_path):
    files = {
        "opleidingsdomeinen.xml": vdex(term("u1", "Bouw"), language="nl"),
        "m.csv": mapping_table("tuin", ("1", "u1", "Iets anders"), ("2", "u2", "Groen")),
    }
    sources = catalogue_of(tmp_path, files).sources
    ((part, official),) = sources.resolve(FRAMEWORK, "u1")
    assert (part.id, list(part.terms)) == ("nl-opleidingsdomeinen", ["u1"])
    assert (official.captions, official.alt_labels()) == ({"nl": "Bouw"}, [])
    assert [match.term.captions for match in sources.resolve(FRAMEWORK, "u2")] == [{"nl": "Groen"}]


def test_what_a_removed_table_added_goes_with_it(tmp_path):
    write_files(tmp_path, {"m.csv": mapping_table(SUBJECTS, ("tuinieren", "u2", "Tuinieren"))})
    live = LiveCatalogue(load_settings(data_dirs=[tmp_path]))
    assert live.current.vocabulary("nl-discipline").find("tuinieren")
    (tmp_path / "m.csv").unlink()
    live.refresh()
    assert live.current.vocabulary("nl-discipline").find("tuinieren") is None


def test_slos_lists_make_one_vocabulary_and_a_copy_counts_once(tmp_path):
    catalogue = catalogue_of(tmp_path, slo_goals() | slo_goals("backup/kerndoelen"))
    ((goals, goal),) = catalogue.sources.resolve("https://opendata.slo.nl/curriculum/uuid", "k")
    assert (list(catalogue.vocabularies), len(goals.files)) == (["slo-kerndoelen"], 4)
    assert ids(goals.first_path(goal)) == ["v", "d", "k"]


def test_one_broken_list_leaves_its_last_good_version_and_the_others_follow(tmp_path):
    live = LiveCatalogue(load_settings(data_dirs=[write_files(tmp_path, slo_goals())], bundled=False))
    write_files(tmp_path, slo_goals(goal="Meten") | {"slo/kerndoelen/domeinen.json": "[{"})
    live.refresh()
    goals = live.current.vocabulary("slo-kerndoelen")
    assert [term.captions["nl"] for term in goals.first_path(goals.term("k"))] == [
        "Rekenen",
        "Getallen",
        "Meten",
    ]
    assert [(finding.code, finding.file) for finding in live.current.problems] == [
        ("unreadable", "domeinen.json")
    ]
