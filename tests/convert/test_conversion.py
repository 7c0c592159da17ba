import errno
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.support import ids, relationship, term, vdex, vocabulary_of, write_files
from vdexserver.config.settings import Settings
from vdexserver.convert.inputs import Choices, open_vocabulary
from vdexserver.convert.outputs import render, render_folder, save_files
from vdexserver.formats.writing import EXTENSIONS
from vdexserver.model.diff import compare
from vdexserver.model.errors import BadRequest
from vdexserver.model.text import clean

SETTINGS = Settings()
SCHEMAS = {"flatTokenTerms": "flat", "hierarchicalTokenTerms": "hierarchical"}


def reopened(folder, files):
    write_files(folder, files)
    return open_vocabulary([folder / name for name in files], SETTINGS, Choices()).vocabulary


def through(vocabulary, format_name, folder):
    """To the format, and from there to VDEX."""
    for each in (format_name, "vdex"):
        content = render(vocabulary, each, None, SETTINGS.addresses())
        vocabulary = reopened(folder, {"copy" + EXTENSIONS[each]: content})
    return vocabulary


def facts(vocabulary):
    return {
        vocabulary.value(each): (
            *(each.captions, each.descriptions, set(each.alt_labels()), each.scopes, each.selectable),
            [[vocabulary.value(step) for step in path] for path in vocabulary.paths(each)],
            [vocabulary.value(child) for child in vocabulary.children(each, "es")],
            {vocabulary.value(other) for other in each.related},
            {link[:3] for link in each.links},
        )
        for each in vocabulary.terms.values()
    }


def schema_errors(content, shared):
    root = etree.fromstring(content)
    name = SCHEMAS.get(root.get("profileType"), root.get("profileType"))
    schema = etree.XMLSchema(etree.parse(shared / f"data/xsd/vdex/imsvdex_v1p0_{name}.xsd"))
    schema.validate(root)
    return list(schema.error_log)


@pytest.mark.parametrize("format_name", ["csv", "turtle"])
@pytest.mark.parametrize(
    ("name", "profile"), [("etb-lre", "thesaurus"), ("arbol-curricular", "hierarchicalTokenTerms")]
)
def test_the_agrega_vocabularies_come_back_whole(agrega, shared, tmp_path, name, profile, format_name):
    original = agrega.vocabulary(name)
    copy = through(original, format_name, tmp_path)
    assert facts(copy) == facts(original)
    assert (copy.id, copy.names, copy.profile_type) == (name, original.names, profile)
    assert ids(copy.children(None, "es")) == ids(original.children(None, "es"))
    assert not schema_errors((tmp_path / "copy.xml").read_bytes(), shared)


def test_language_files_have_agregas_names_and_read_back_as_one(agrega, shared, tmp_path):
    opened = open_vocabulary([shared / "data/agrega/taxonomias"], SETTINGS, Choices(select="competencia"))
    files = render_folder(opened.vocabulary, opened.name, "vdex", SETTINGS.addresses())
    assert sorted(files) == [each.name for each in agrega.vocabulary("competencia").files]
    assert facts(reopened(tmp_path, files)) == facts(opened.vocabulary)
    assert not [error for content in files.values() for error in schema_errors(content, shared)]


@pytest.mark.parametrize("format_name", [each for each in EXTENSIONS if each != "vdex"])
def test_all_that_a_term_can_have_comes_back(tmp_path, format_name):
    original = vocabulary_of(
        vdex(
            term(
                "a",
                {"es": "Z", "va": "V", "x-none": "A1"},
                term("r", "R", term("ra", "RA")),
                validIndex="false",
            ),
            term("b", "B", term("z", "Z"), term("r", "R", term("rb", "RB")), orderSignificant="true"),
            term("c|d", "C", "<caption><langstring>Second | third; fourth</langstring></caption>"),
            term("old", "Old"),
            relationship("old", "USE", "b"),
            relationship("old", "RT", "z"),
            relationship("c|d", "BT", "r"),
            relationship("a", "RT", "c|d"),
            relationship("a", "1 > más", "old"),
            relationship("a", "exact", "x y", "http://example.org/other"),
            relationship("a", "partial", "7", "another list"),
            language="es",
            name="Mixed",
            identifier="MIX",
        )
    )
    copy = through(original, format_name, tmp_path)
    assert facts(copy) == facts(original)
    assert set(copy.terms["a"].links) == set(original.terms["a"].links)
    assert (copy.identifier, copy.names, copy.default_language) == ("MIX", {"es": "Mixed"}, "es")


TEXTS = st.text("ab1.0 é'\"=-@|\\>,;%#:/[&<", min_size=1, max_size=5).map(clean).filter(bool)


@pytest.mark.parametrize("format_name", ["csv", "turtle", "rdfxml", "jsonld"])
@given(
    st.dictionaries(TEXTS, TEXTS, min_size=1, max_size=5),
    st.sets(st.tuples(st.integers(0, 4), st.integers(0, 4))),
)
def test_any_identifiers_captions_and_parents_come_back(tmp_path, format_name, captions, pairs):
    names = list(captions)
    links = [
        relationship(names[low], "BT", names[high]) for high, low in sorted(pairs) if high < low < len(names)
    ]
    original = vocabulary_of(
        vdex(*(term(*each) for each in captions.items()), *links, orderSignificant="true")
    )
    content = render(original, format_name, None, SETTINGS.addresses())
    copy = reopened(tmp_path, {"copy" + EXTENSIONS[format_name]: content})
    assert facts(copy) == facts(original)
    assert not compare(original, copy)


@pytest.mark.parametrize(
    ("rows", "profile"),
    [
        ("100%,,A\n1:2,,B\na#b#c,,C\n[x],,D", "flatTokenTerms"),
        ("a,,A\nb,a,", "hierarchicalTokenTerms"),
        ("a,,A\n5%,,B\nc,a|5%,C", "thesaurus"),
        ("a,,A\nb,,B\nc,a|b,", "lax"),
    ],
)
def test_vdex_from_a_table_is_valid_under_the_tightest_profile(shared, tmp_path, rows, profile):
    table = reopened(tmp_path, {"table.csv": f"id,parent,en\n{rows}\n"})
    content = render(table, "vdex", None, SETTINGS.addresses())
    assert not schema_errors(content, shared)
    assert vocabulary_of(content).profile_type == profile
    assert facts(vocabulary_of(content)) == facts(table)


def test_synonyms_stay_synonyms_in_vdex(shared, tmp_path):
    table = reopened(tmp_path, {"table.csv": "id,en,Synonyms (en),Synonyms (nl)\na,Car,Auto; Motor,Wagen\n"})
    copy = through(table, "turtle", tmp_path)
    assert copy.terms["a"].captions == {"en": "Car"}
    assert {label.text for label in copy.terms["a"].alt_labels()} == {"Auto", "Motor", "Wagen"}
    assert not copy.findings
    assert not schema_errors((tmp_path / "copy.xml").read_bytes(), shared)


def test_a_full_disk_leaves_the_old_files_and_no_new_one(tmp_path, monkeypatch):
    write_files(tmp_path, {"a.xml": "old"})
    write_bytes = Path.write_bytes

    def fill_up(path, content):
        write_bytes(path, content[:1])
        if content == b"second":
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_up)
    with pytest.raises(BadRequest, match=r"b\.xml cannot be written: No space"):
        save_files({tmp_path / "a.xml": b"first", tmp_path / "b.xml": b"second"}, [])
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.xml": "old"}
