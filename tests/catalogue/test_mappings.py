"""Mappings in both directions, and chains of successors."""

import pytest

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.settings import load_settings
from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import Document, StatedMapping, TermEntry
from vdexserver.model.vocabulary_settings import VocabularySettings

OLD, NEW = "http://example.org/old.xml", "http://example.org/new.xml"


def entry(term_id, *mappings, **fields):
    return TermEntry(term_id, {}, mappings=tuple(StatedMapping(*stated) for stated in mappings), **fields)


def vocabulary(vocabulary_id, source, *entries, **settings):
    document = Document(vocabulary_id, list(entries))
    return build_vocabulary(vocabulary_id, [document], VocabularySettings(source=source, **settings))


def catalogue_with(*vocabularies):
    return Catalogue(load_settings(bundled=False), vocabularies)


def mappings_of(catalogue, vocabulary_id, term_id):
    holder = catalogue.vocabulary(vocabulary_id)
    return [
        (mapped.type, mapped.vocabulary.id if mapped.vocabulary else mapped.source, mapped.id)
        for mapped in catalogue.mappings.of(holder, holder.term(term_id))
    ]


@pytest.mark.parametrize(
    ("stated", "inverse"),
    [
        ("exact", "exact"),
        ("close", "close"),
        ("related", "related"),
        ("broad", "narrow"),
        ("narrow", "broad"),
        ("replaced-by", "replaces"),
        ("replaces", "replaced-by"),
    ],
)
def test_a_mapping_is_seen_from_both_ends(stated, inverse):
    catalogue = catalogue_with(
        vocabulary("old", OLD, entry("a", (stated, NEW, "b"))), vocabulary("new", NEW, entry("b"))
    )
    assert mappings_of(catalogue, "old", "a") == [(stated, "new", "b")]
    assert mappings_of(catalogue, "new", "b") == [(inverse, "old", "a")]


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("https://example.org/new", "b%20c"),
        (None, NEW + "#b%20c"),
        (None, "https://owner.example/1"),
        (None, "http://owner.example/1"),
        ("urn:unknown", "https://owner.example/1"),
    ],
)
def test_a_target_is_found_by_any_spelling_of_its_source_or_by_its_uri(source, target):
    catalogue = catalogue_with(
        vocabulary("old", OLD, entry("a", ("exact", source, target))),
        vocabulary("new", NEW, entry("b c", uri="https://owner.example/1")),
    )
    assert mappings_of(catalogue, "old", "a") == [("exact", "new", "b c")]


def test_a_uri_elsewhere_is_not_taken_for_a_term_that_ends_like_it():
    stated = entry("a", ("exact", None, "https://other.example/1"))
    catalogue = catalogue_with(vocabulary("old", OLD, stated, entry("1", uri="https://owner.example/1")))
    assert mappings_of(catalogue, "old", "a") == [("exact", None, "https://other.example/1")]


def test_what_both_ends_state_is_listed_once():
    catalogue = catalogue_with(
        vocabulary("old", OLD, entry("a", ("broad", NEW, "b"))),
        vocabulary("new", NEW, entry("b", ("narrow", None, OLD + "#a"))),
    )
    assert mappings_of(catalogue, "old", "a") == [("broad", "new", "b")]


def test_a_target_that_is_not_served_keeps_its_source():
    catalogue = catalogue_with(
        vocabulary("old", OLD, entry("a", ("replaces", None, "z"), ("close", NEW, "b")))
    )
    assert mappings_of(catalogue, "old", "a") == [("close", NEW, "b"), ("replaces", OLD, "z")]


def test_every_file_that_holds_the_target_leads_back():
    catalogue = catalogue_with(
        vocabulary("old", OLD, entry("a", ("exact", NEW, "b"))),
        vocabulary("part-1", NEW, entry("b")),
        vocabulary("part-2", NEW, entry("b")),
    )
    assert mappings_of(catalogue, "old", "a") == [("exact", "part-1", "b")]
    assert mappings_of(catalogue, "part-2", "b") == [("exact", "old", "a")]


def successors(replacements, retired=""):
    """`replacements` is {old: the letters that replace it}. The terms are a to e."""
    entries = [
        entry(old, *(("replaced-by", None, new) for new in replacements.get(old, "")), retired=old in retired)
        for old in "abcde"
    ]
    holder = vocabulary("old", OLD, *entries)
    return "".join(end.id for end in catalogue_with(holder).mappings.successors(holder, holder.term("a")))


@pytest.mark.parametrize(
    ("replacements", "retired", "ends"),
    [
        pytest.param({}, "a", "", id="none"),
        pytest.param({"a": "b", "b": "c"}, "", "c", id="chain"),
        pytest.param({"a": "bc", "b": "de"}, "ab", "dec", id="forks"),
        pytest.param({"a": "bc", "b": "d", "c": "d"}, "abc", "d", id="forks that meet"),
        pytest.param({"a": "b"}, "ab", "", id="dead end"),
        pytest.param({"a": "bc"}, "ab", "c", id="dead end beside a live one"),
        pytest.param({"a": "b", "b": "a"}, "", "", id="circle"),
        pytest.param({"a": "ab", "b": "ac"}, "ab", "c", id="circle with a way out"),
        pytest.param({"a": "bz"}, "a", "bz", id="not served"),
    ],
)
def test_successors_are_the_ends_of_the_chains(replacements, retired, ends):
    assert successors(replacements, retired) == ends


def test_a_successor_has_the_stated_purpose_or_else_its_vocabularys():
    old = vocabulary("old", OLD, entry("a", ("replaced-by", NEW, "b", "idea"), ("replaced-by", NEW, "c")))
    catalogue = catalogue_with(old, vocabulary("new", NEW, entry("b"), entry("c"), purpose="discipline"))
    assert [end.purpose for end in catalogue.mappings.successors(old, old.term("a"))] == [
        "idea",
        "discipline",
    ]
