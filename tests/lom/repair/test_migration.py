"""Naming the successors of outdated terms, and writing them on request."""

import csv
import io
from collections import Counter, defaultdict
from urllib.parse import unquote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from tests.lom.samples import (
    ES,
    PURL,
    as_ims,
    changed,
    classification,
    ieee,
    lom_es,
    nl_lom,
    path,
    text,
    value,
)
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.settings import load_settings
from vdexserver.lom.check import check
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.profiles import build_profile
from vdexserver.lom.records.scanner import Scanner
from vdexserver.lom.repair import repair
from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import Document, StatedMapping, TermEntry
from vdexserver.model.vocabulary_settings import VocabularySettings

OLD, STAGES, NEW, GOALS, KINDS, FORMS = (
    f"https://example.org/{name}" for name in ("old", "stages", "new", "goals", "kinds", "forms")
)


# A term is "id" or "id<parent", then perhaps "->" and its successors. "!" before it retires it.
TERMS = {
    "old": [
        "nature->new/science",
        "animals<nature->new/zoology",
        "beasts->new/zoology",
        "stones<nature",
        "arts->new/music new/drawing",
        "singing<arts->new/music",
        "sums->goals/count",
        "sky->new/stars",
        "abroad->elsewhere/x",
        "life->new/biology",
        "films->kinds/video",
    ],
    "stages": ["first", "special->goals/count"],
    "new": [
        *("science", "biology<science", "zoology<biology", "astronomy<science", "music", "drawing"),
        *("acoustics<science", "acoustics<music", "!noise->new/acoustics"),
        *("!stars->new/space", "!space->new/astronomy", "!ether"),
    ],
    "goals": ["count"],
    "kinds": [
        "video",
        "!film->kinds/video",
        "!slide->forms/photo",
        "!tape->new/music",
        "!disc->elsewhere/x",
        "!wax",
        "!reel->forms/photo kinds/video",
    ],
    "forms": ["photo"],
}
PURPOSES = {
    "old": "discipline",
    "new": "discipline",
    "stages": "educational level",
    "goals": "educational objective",
}
ZOOLOGY = ("discipline", NEW, "science", "biology", "zoology")
COUNT = ("educational objective", GOALS, "count")


def entries_of(terms):
    entries = []
    for term in terms:
        head, _, successors = term.partition("->")
        name, _, parent = head.removeprefix("!").partition("<")
        targets = [f"https://example.org/{target}".rpartition("/") for target in successors.split()]
        mappings = tuple(StatedMapping("replaced-by", source, target) for source, _, target in targets)
        position = [entry.id for entry in entries].index(parent) if parent else -1
        entries.append(
            TermEntry(name, {"en": name.title()}, parent=position, mappings=mappings, retired=head[0] == "!")
        )
    return entries


def beside(bundled, **more):
    vocabularies = list(bundled.vocabularies.values())
    for name, terms in TERMS.items():
        elements = ("9.2",) if name in PURPOSES else ("5.2",)
        own = VocabularySettings(
            source=f"https://example.org/{name}", purpose=PURPOSES.get(name), elements=elements, **more
        )
        vocabularies.append(build_vocabulary(name, [Document(name, entries_of(terms))], own))
    return Catalogue(bundled.settings, vocabularies)


@pytest.fixture(scope="module")
def catalogue(bundled):
    return beside(bundled)


@pytest.fixture(scope="module")
def excerpts(bundled):
    return beside(bundled, excerpt=True)


def test_a_new_path_is_in_the_language_of_the_old_one(bundled):
    def vocabulary(name, entry):
        own = VocabularySettings(source=f"https://example.org/{name}", purpose="discipline")
        return build_vocabulary(name, [Document(name, [entry])], own)

    old = vocabulary("old", entries_of(["beasts->new/zoology"])[0])
    new = vocabulary("new", TermEntry("zoology", {"en": "Zoology", "nl": "Dierkunde"}))
    bilingual = Catalogue(bundled.settings, [*bundled.vocabularies.values(), old, new])
    for language, caption in (("en", "Zoology"), ("nl", "Dierkunde")):
        record = ieee(subjects(cite(OLD, "beasts"))).replace('"en"', f'"{language}"')
        assert f'"{language}">{caption}<' in repair(bilingual, record.encode(), migrate=True).xml


def cite(source, *ids):
    return path(source, *(f"{term_id}={term_id.title()}" for term_id in ids))


def subjects(*paths):
    return classification("discipline", *paths)


def classifications_of(content):
    """Each classification as a list of its paths, each of those as its purpose, source and ids."""

    def words(node):
        return "".join(node.itertext()).strip() if node is not None else None

    result = []
    for node in etree.fromstring(content).iterfind("{*}classification"):
        purpose = words(node.find("{*}purpose/{*}value"))
        paths = [*node.iterfind("{*}taxonPath"), *node.iterfind("{*}taxonpath")]
        result.append(
            [(purpose, words(one.find("{*}source")), *map(words, one.iter("{*}id"))) for one in paths]
        )
    return result


def errors(report):
    return Counter(
        (finding.code, finding.element) for finding in report.findings if finding.severity == "error"
    )


def migrated(catalogue, record, profile=None):
    """Migrate a record, and see that this is final and adds no error."""
    content = record.encode()
    once = repair(catalogue, content, profile, migrate=True)
    twice = repair(catalogue, once.content, profile, migrate=True)
    assert (twice.content, twice.fixes) == (once.content, [])
    assert not errors(once.report) - errors(check(catalogue, content, profile))
    assert (once.content != content) == bool(once.fixes)
    return once


def outdated(catalogue, record):
    findings = check(catalogue, record.encode()).findings
    return [finding for finding in findings if finding.code in ("retired", "superseded")]


def test_check_names_the_successor_and_plain_repair_leaves_it(catalogue):
    record = ieee(subjects(cite(OLD, "beasts"), cite(NEW, "stars")))
    mapped, retired = outdated(catalogue, record)
    assert (mapped.severity, mapped.code, mapped.element, mapped.fix) == (
        "info",
        "superseded",
        "9.2.2.1",
        None,
    )
    assert f"Its successor is 'zoology' ('Zoology') in {NEW}. `repair --migrate`" in mapped.message
    assert (retired.severity, retired.code) == ("warning", "retired")
    assert "'astronomy'" in retired.message
    assert check(catalogue, record.encode()).summary.migratable == 2
    assert repair(catalogue, record.encode()).content == record.encode()


def test_plain_repair_mends_an_outdated_term_but_keeps_it(catalogue):
    record = ieee(subjects(path(OLD, "Beasts=Beasts")))
    assert repair(catalogue, record.encode()).xml == record.replace("<id>Beasts", "<id>beasts")


@pytest.mark.parametrize("binding", ["ieee", "imsmd", "imsmd-1.2.1"])
def test_the_successor_comes_with_its_source_path_and_entries(catalogue, binding):
    record = nl_lom(subjects(cite(OLD, "nature", "animals")))
    result = migrated(catalogue, record if binding == "ieee" else as_ims(record, binding))
    assert classifications_of(result.content) == [[ZOOLOGY]]
    assert ">Zoology<" in result.xml
    assert [(fix.code, fix.fix) for fix in result.fixes] == [("superseded", "zoology")]
    assert {finding.severity for finding in result.report.findings} <= {"info"}


def test_all_else_stays_and_changes_are_listed_at_their_original_lines(catalogue):
    before = classification("Discipline", "<!-- kept -->", cite(NEW, "zoology"))
    result = migrated(catalogue, ieee(before, classification("competency", cite(OLD, "sums"))))
    assert [(fix.line, fix.code) for fix in result.fixes] == [
        (3, "unknown-value"),
        (7, "broken-path"),
        (12, "wrong-purpose"),
        (14, "superseded"),
    ]
    assert "<!-- kept -->" in result.xml
    assert classifications_of(result.content) == [[ZOOLOGY], [COUNT]]


MOVES = {
    "a chain": ([subjects(cite(OLD, "sky"))], [[("discipline", NEW, "science", "astronomy")]]),
    "a retired term under live ones": (
        [subjects(cite(NEW, "music", "stars"))],
        [[("discipline", NEW, "science", "astronomy")]],
    ),
    "the path that keeps most": (
        [subjects(cite(NEW, "music", "noise")), classification("idea", cite(NEW, "science", "noise"))],
        [[("discipline", NEW, "music", "acoustics")], [("idea", NEW, "science", "acoustics")]],
    ),
    "an ancestor with several successors": (
        [subjects(cite(OLD, "arts", "singing"))],
        [[("discipline", NEW, "music")]],
    ),
    "a new purpose": ([subjects(cite(OLD, "sums"))], [[COUNT]]),
    "two new purposes": ([subjects(cite(OLD, "sums"), cite(OLD, "beasts"))], [[COUNT], [ZOOLOGY]]),
    "a home that comes later": (
        [
            subjects(cite(NEW, "music"), cite(OLD, "sums")),
            classification("educational level", cite(STAGES, "special")),
        ],
        [[("discipline", NEW, "music")], [COUNT]],
    ),
    "a purpose of the cataloguer's own": (
        [classification("prerequisite", cite(OLD, "beasts"))],
        [[("prerequisite", *ZOOLOGY[1:])]],
    ),
    "no purpose": ([f"<classification>{cite(OLD, 'beasts')}</classification>"], [[ZOOLOGY]]),
    "an empty purpose": ([f"<classification><purpose/>{cite(OLD, 'beasts')}</classification>"], [[ZOOLOGY]]),
    "two with one successor": ([subjects(cite(OLD, "beasts"), cite(OLD, "nature", "animals"))], [[ZOOLOGY]]),
    "a successor that is there": (
        [subjects(cite(OLD, "beasts")), subjects(cite(NEW, *ZOOLOGY[2:]))],
        [[ZOOLOGY]],
    ),
    "an ancestor of a path that is there": (
        [subjects(cite(OLD, "life"), cite(NEW, *ZOOLOGY[2:]))],
        [[ZOOLOGY, ZOOLOGY[:-1]]],
    ),
    "a home that is there": (
        [subjects(cite(OLD, "beasts")), subjects(cite(NEW, "music"))],
        [[("discipline", NEW, "music"), ZOOLOGY]],
    ),
    "one that stays": (
        [subjects(cite(OLD, "beasts"), cite(OLD, "arts"))],
        [[("discipline", OLD, "arts"), ZOOLOGY]],
    ),
}


@pytest.mark.parametrize(("before", "after"), MOVES.values(), ids=MOVES)
def test_where_a_successor_goes(catalogue, before, after):
    assert classifications_of(migrated(catalogue, ieee(*before)).content) == after


def test_nl_lom_gets_a_classification_for_each_source(catalogue):
    record = nl_lom(subjects(cite(OLD, "beasts"), cite(OLD, "arts"), cite(OLD, "arts", "singing")))
    assert classifications_of(migrated(catalogue, record).content) == [
        [("discipline", OLD, "arts")],
        [ZOOLOGY, ("discipline", NEW, "music")],
    ]


@pytest.mark.parametrize("name", ["description", "keyword"])
def test_a_classification_that_says_more_stays(catalogue, name):
    note = text(name, "Kept")
    result = migrated(catalogue, ieee(subjects(cite(OLD, "beasts"), note), subjects(cite(NEW, "music"))))
    assert classifications_of(result.content) == [[ZOOLOGY], [("discipline", NEW, "music")]]
    assert result.xml.index(">Zoology<") < result.xml.index(note)


def test_a_path_that_lists_unrelated_terms_loses_none(excerpts):
    def after(*ids, source=OLD):
        return classifications_of(migrated(excerpts, ieee(subjects(cite(source, *ids)))).content)

    astronomy = ("discipline", NEW, "science", "astronomy")
    assert after("sky", "beasts") == [[astronomy, ZOOLOGY]]
    assert after("life", "beasts") == after("beasts", "life") == [[ZOOLOGY]]
    assert after("sky", "arts", "x", "stones", "beasts") == [
        [("discipline", OLD, "arts", "x", "stones"), astronomy, ZOOLOGY]
    ]
    assert after("drawing", "stars", source=NEW) == [[("discipline", NEW, "drawing"), astronomy]]
    assert after("beasts", "x") == [[("discipline", OLD, "beasts", "x")]]
    nested = as_ims(ieee(subjects(cite(OLD, "x", "beasts"))), "imsmd-1.2.1")
    assert migrated(excerpts, nested).xml == nested


@pytest.mark.parametrize(
    ("cited", "words"),
    [
        (cite(OLD, "arts"), "several successors. Choose '"),
        (cite(NEW, "ether"), "It has no successor."),
        (cite(OLD, "abroad"), "'x' in https://example.org/elsewhere. It is not migrated"),
        (cite(OLD, "nature", "stones"), "the last term of this path has no single successor"),
        (cite(OLD, "films"), "cannot stand in this place"),
        (cite(OLD, "stones", "beasts"), "'stones' would be lost"),
        (path(OLD, "beasts=Stones"), "names another term"),
    ],
    ids=range(7),
)
def test_without_one_sure_successor_nothing_changes(catalogue, cited, words):
    record = nl_lom(subjects(cited))
    assert migrated(catalogue, record).xml == record
    [finding] = outdated(catalogue, record)
    assert words in finding.message


def test_each_taxon_of_a_path_that_migrates_says_what_becomes_of_it(excerpts):
    ancestor, unserved, _ = outdated(excerpts, ieee(subjects(cite(OLD, "nature", "abroad", "animals"))))
    assert ancestor.message.startswith("'nature' is mapped to a newer vocabulary.")
    assert ancestor.message.endswith("replaces the whole path.")
    assert "not served here" in unserved.message


def test_a_successor_is_not_written_under_a_purpose_that_no_list_holds(catalogue):
    without_lists = Catalogue(catalogue.settings, map(catalogue.vocabulary, TERMS))
    assert not migrated(without_lists, ieee(subjects(cite(OLD, "sums")))).fixes


def test_every_record_of_a_file_migrates_and_is_listed(catalogue):
    records = [ieee(subjects(cite(OLD, name))) for name in ("beasts", "sums")]
    result = migrated(catalogue, f"<all>{''.join(records)}{ieee(classification('Idea'))}</all>")
    assert [fix.fix for fix in result.fixes] == ["zoology", "count", "idea"]


def test_all_successors_are_listed(catalogue):
    [finding] = outdated(catalogue, ieee(subjects(cite(OLD, "arts"))))
    assert "'music' ('Music')" in finding.message
    assert "'drawing' ('Drawing')" in finding.message


def test_a_purpose_that_the_profile_requires_is_not_taken_away(catalogue):
    def record(*stages, level):
        paths = [cite(STAGES, stage) for stage in stages]
        return nl_lom(subjects(cite(NEW, "music")), classification("educational level", *paths), level=level)

    assert not migrated(catalogue, record("special", level="3")).fixes
    assert (
        "requires a term under 'educational level'"
        in outdated(catalogue, record("special", level="3"))[0].message
    )
    assert migrated(catalogue, record("special", "first", level="3")).fixes
    assert migrated(catalogue, record("special", level="2")).fixes


@pytest.mark.parametrize(
    ("old", "source", "new"),
    [
        ("film", KINDS, "video"),
        ("slide", FORMS, "photo"),
        ("tape", KINDS, "tape"),
        ("disc", KINDS, "disc"),
        ("reel", KINDS, "reel"),
    ],
)
def test_a_value_migrates_if_its_successor_may_stand_there(catalogue, old, source, new):
    def record(token, source):
        return ieee(f"<educational>{value('learningResourceType', token, source)}</educational>")

    [finding] = check(catalogue, record(old, KINDS).encode()).findings
    assert (finding.severity, finding.code, finding.element) == ("warning", "retired", "5.2")
    assert migrated(catalogue, record(old, KINDS)).xml == record(new, source)


def test_several_values_of_one_record_migrate(catalogue):
    def record(*tokens):
        return ieee(
            "<educational>",
            *(value("learningResourceType", token, KINDS) for token in tokens),
            "</educational>",
        )

    assert migrated(catalogue, record("film", "wax", "film")).xml == record("video", "wax", "video")
    assert "no successor" in outdated(catalogue, record("wax"))[0].message


def test_a_value_does_not_migrate_to_a_list_that_the_profile_forbids(catalogue):
    record = changed(
        lom_es(),
        value("learningResourceType", "photograph", ES),
        value("learningResourceType", "slide", KINDS),
    )
    assert not migrated(catalogue, record).fixes


@pytest.mark.parametrize(("narrowed", "migrates"), [([], True), (["video"], True), (["film"], False)])
def test_a_value_migrates_only_to_what_its_profile_offers(catalogue, narrowed, migrates):
    rule = {"elements": ["5.2"], "source": KINDS, "use": "required", "values": narrowed}
    profile = build_profile("house", {"name": "House", "extends": "ieee", "vocabularies": [rule]})
    [lom] = Scanner().scan(
        [ieee(f"<educational>{value('learningResourceType', 'film', KINDS)}</educational>")]
    )
    assert bool(review_record(lom, "test", Lookup(catalogue, None), profile).migrations) == migrates


def test_a_path_that_is_there_does_not_stop_the_others(excerpts):
    record = ieee(subjects(cite(NEW, *ZOOLOGY[2:]), cite(OLD, "beasts", "sky")))
    assert classifications_of(migrated(excerpts, record).content) == [
        [ZOOLOGY, ("discipline", NEW, "science", "astronomy")]
    ]


CITED = {
    OLD: ["nature", "animals", "Beasts", "stones", "arts", "singing", "sums", "sky", "life", "x"],
    NEW: ["science", "zoology", "stars", "noise", "ether", "music"],
    STAGES: ["first", "special"],
}
any_path = st.sampled_from(list(CITED)).flatmap(
    lambda source: st.lists(st.sampled_from(CITED[source]), min_size=1, max_size=2).map(
        lambda ids: path(source, *ids)
    )
)
any_classification = st.builds(
    lambda purpose, source, paths, note: classification(purpose, *paths, note, source=source),
    st.sampled_from(["discipline", "Disciplina", "educational level", "idea", "x", ""]),
    st.sampled_from(["LOMv1.0", ES, ""]),
    st.lists(any_path, min_size=1, max_size=3),
    st.sampled_from(["", text("keyword", "note")]),
)


@settings(max_examples=120)
@given(
    frame=st.sampled_from(
        [ieee, lambda *inside: lom_es(*inside, level="2"), lambda *inside: nl_lom(*inside, level="3")]
    ),
    inside=st.lists(any_classification, min_size=1, max_size=3),
    binding=st.sampled_from([None, "imsmd", "imsmd-1.2.1"]),
    are_excerpts=st.booleans(),
)
def test_any_migration_is_final_and_adds_no_error(catalogue, excerpts, frame, inside, binding, are_excerpts):
    record = as_ims(frame(*inside), binding) if binding else frame(*inside)
    result = migrated(excerpts if are_excerpts else catalogue, record)
    assert result.xml.count(">note<") == record.count(">note<")
    for fix in result.fixes:
        assert fix.code not in ("retired", "superseded") or f"<id>{fix.fix}</id>" in result.xml


def edurep_rows(folder):
    for file in sorted(folder.glob("*.csv")):
        content = file.read_bytes()
        try:
            table = content.decode("utf-8-sig")
        except UnicodeDecodeError:
            table = content.decode("latin-1")
        for row in list(csv.reader(io.StringIO(table), delimiter=";"))[1:]:
            yield [cell.strip() for cell in row]


def test_every_row_of_edureps_tables(official_folder):
    tables = official_folder("edurep/mapping")
    dutch = load_catalogue(load_settings(data_dirs=[tables, official_folder("edustandaard")]))
    rows = list(edurep_rows(tables))
    assert len(rows) == 608
    targets = defaultdict(dict)
    for purpose, vocabulary, old_id, new_id, _, new_purpose in rows:
        targets[purpose, vocabulary, unquote(old_id)][new_id.removeprefix("bk:")] = new_purpose
    for (purpose, vocabulary, old_id), successors in targets.items():
        record = nl_lom(classification(purpose, path(PURL + vocabulary, old_id)))
        [finding] = outdated(dutch, record)
        assert all(new_id in finding.message for new_id in successors), old_id
        result = migrated(dutch, record)
        [[(final_purpose, source, *ids)]] = classifications_of(result.content)
        assert result.report.valid, old_id
        if len(successors) == 1:
            assert (source, {ids[-1]: final_purpose}) == (PURL + "begrippenkader", successors), old_id
        else:
            assert (final_purpose, ids) == (purpose, [old_id])
