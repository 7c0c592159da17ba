import pytest

from tests.support import codes, ids, relationship, term, vdex, vocabulary_of
from vdexserver.model.term import Link


def pair(kind, *more, **description):
    vocabulary = vocabulary_of(
        vdex(term("a", "A"), term("b", "B"), *more, relationship("a", kind, "b")), **description
    )
    return vocabulary, vocabulary.term("a"), vocabulary.term("b")


@pytest.mark.parametrize("kind", ["BT", "TG", "bt", " BT "])
def test_broader(kind):
    _, a, b = pair(kind)
    assert (a.broader, b.narrower) == ((b,), (a,))


@pytest.mark.parametrize("kind", ["NT", "TE", "TE0", "TE13", "TS"])
def test_narrower(kind):
    _, a, b = pair(kind)
    assert (a.narrower, b.broader) == ((b,), (a,))


@pytest.mark.parametrize("kind", ["RT", "TR", "TA"])
def test_related_holds_both_ways_and_is_no_parent_link(kind):
    _, a, b = pair(kind)
    assert (a.related, b.related, a.broader, b.broader) == ((b,), (a,), (), ())


@pytest.mark.parametrize(
    ("kind", "preferred", "synonym"), [("USE", "b", "a"), ("UF", "a", "b"), ("UP", "a", "b")]
)
def test_a_non_preferred_term_points_on_and_stays_out_of_the_tree(kind, preferred, synonym):
    vocabulary, _, _ = pair(kind)
    assert ids(vocabulary.term(synonym).use) == ids(vocabulary.children(None, "en")) == [preferred]
    assert not vocabulary.term(synonym).selectable
    assert vocabulary.term(preferred).alt_labels() == [(synonym.upper(), "en")]


@pytest.mark.parametrize("kind", ["TT", "exact", "isBkTypeVan"])
def test_other_types_are_kept_by_name(kind):
    _, a, b = pair(kind)
    assert a.links == (Link(kind, "b", True),)
    assert a.broader == b.broader == ()


@pytest.mark.parametrize(
    ("kind", "field"), [("BT", "broader"), ("NT", "narrower"), ("USE", "use"), ("UF", "used_for")]
)
def test_reverse_relationships(kind, field):
    _, a, b = pair(kind, reverse_relationships=True)
    assert getattr(b, field) == (a,)


def test_a_chain_of_use_ends_at_the_preferred_term_which_takes_the_children():
    vocabulary, a, _ = pair(
        "USE", term("c", "C"), term("d", "D"), relationship("b", "USE", "c"), relationship("a", "NT", "d")
    )
    assert ids(a.use) == ids(vocabulary.term("d").broader) == ["c"]


def test_a_cycle_of_use_leaves_one_term_preferred():
    vocabulary, _, _ = pair("USE", relationship("b", "USE", "a"))
    assert ids(vocabulary.children(None, "en")) == ["b"]
    assert codes(vocabulary.findings) == ["cycle"]


def test_repeated_and_mirrored_relationships_count_once():
    vocabulary, a, b = pair("BT", relationship("a", "BT", "b"), relationship("b", "NT", "a"))
    assert a.broader == (b,)
    assert codes(vocabulary.findings) == ["duplicate-relationship"]


def test_a_relationship_to_an_absent_term_is_reported_and_invents_nothing():
    vocabulary = vocabulary_of(vdex(term("a", "A"), relationship("a", "BT", "ghost")))
    (finding,) = vocabulary.findings
    assert (finding.code, finding.line, list(vocabulary.terms)) == ("dangling-relationship", 4, ["a"])
    assert "'ghost'" in finding.message


def test_a_vocabulary_identifier_may_still_name_a_term_of_the_file():
    vocabulary = vocabulary_of(
        vdex(term("a", "A"), term("b", "B"), relationship("a", "BT", "b", "urn:whole"))
    )
    assert ids(vocabulary.term("a").broader) == ["b"]


def test_an_equivalent_in_another_vocabulary_is_not_our_term_of_that_identifier():
    vocabulary = vocabulary_of(
        vdex(term("1", "A"), term("2", "B"), relationship("1", "exact", "2", "urn:other"))
    )
    assert vocabulary.term("1").links == (Link("exact", "2", False, "urn:other"),)
    assert not vocabulary.findings


def test_an_upside_down_tree_gets_the_setting_suggested():
    leaves = "bcdefgh"
    content = vdex(
        *(term(each, each) for each in "a" + leaves), *(relationship("a", "BT", each) for each in leaves)
    )
    (finding,) = vocabulary_of(content).findings
    assert "reverse_relationships = true" in finding.message
    assert not vocabulary_of(content, reverse_relationships=True).findings
