from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import codes, ids, relationship, term, vdex, vocabulary_of


def linked(names, links, **settings):
    parts = [term(name, name) for name in names] + [relationship(a, "NT", b) for a, b in links]
    return vocabulary_of(vdex(*parts, orderSignificant="true"), **settings)


def paths(vocabulary, identifier, via=()):
    return [
        ids(path) for path in vocabulary.paths(vocabulary.term(identifier), [vocabulary.term(v) for v in via])
    ]


def test_paths_start_at_proper_top_terms_then_are_shorter_then_in_file_order():
    links = [("loose", "t"), ("M2", "t"), ("M1", "mid"), ("mid", "t"), ("M1", "t")]
    vocabulary = linked(["loose", "M1", "M2", "mid", "t"], links, top_terms=("M*",))
    assert paths(vocabulary, "t") == [["M1", "t"], ["M2", "t"], ["M1", "mid", "t"], ["loose", "t"]]
    assert ids(vocabulary.children(None, "en")) == ["M1", "M2", "loose"]
    assert ids(vocabulary.unplaced) == ["loose"]


def test_a_repeated_identifier_has_two_places_with_their_own_children():
    vocabulary = vocabulary_of(
        vdex(
            term("a", "A", term("x", "X", term("a1", "A1"))), term("b", "B", term("x", "X", term("b1", "B1")))
        )
    )
    assert paths(vocabulary, "x") == [["a", "x"], ["b", "x"]]
    assert paths(vocabulary, "b1") == [["b", "x", "b1"]]
    assert ids(vocabulary.children(vocabulary.term("x"), "en")) == ["a1", "b1"]
    assert ids(vocabulary.children(vocabulary.term("x"), "en", via=vocabulary.term("b"))) == ["b1"]
    assert codes(vocabulary.findings) == ["duplicate-identifier"]


def test_nesting_and_relationships_add_up_without_doubling():
    vocabulary = vocabulary_of(
        vdex(
            term("a", "A", term("c", "C")),
            term("b", "B"),
            relationship("c", "BT", "a"),
            relationship("c", "BT", "b"),
        )
    )
    assert paths(vocabulary, "c") == [["a", "c"], ["b", "c"]]


@pytest.mark.parametrize(
    ("links", "expected"),
    [
        ([("a", "b"), ("b", "c"), ("c", "b")], [["a", "b", "c"]]),
        ([("a", "b"), ("b", "c"), ("c", "a")], [["a", "b", "c"]]),
        ([("a", "b"), ("b", "c"), ("c", "c")], [["a", "b", "c"]]),
    ],
    ids=["with a root", "without a root", "own parent"],
)
def test_a_cycle_is_cut_and_reported(links, expected):
    vocabulary = linked("abc", links)
    assert paths(vocabulary, "c") == expected
    assert [(each.code, each.line) for each in vocabulary.findings] == [("cycle", 8)]


def test_a_term_nested_in_itself_keeps_its_children():
    vocabulary = vocabulary_of(vdex(term("a", "A", term("b", "B", term("a", "A", term("c", "C"))))))
    assert paths(vocabulary, "c") == [["a", "c"]]
    assert "cycle" in codes(vocabulary.findings)


def test_a_long_chain_is_never_cut():
    names = [f"n{number}" for number in range(5000)]
    vocabulary = linked(reversed(names), pairwise(names))
    assert paths(vocabulary, names[-1]) == paths(vocabulary, names[-1], via=["n7"]) == [names]


def test_a_path_may_be_asked_for_through_hundreds_of_terms():
    names = [f"n{number}" for number in range(300)]
    vocabulary = linked([*names, "side"], [*pairwise(names), ("side", names[-1])])
    assert paths(vocabulary, names[-1], via=names) == [names]


def test_a_term_without_a_place_has_no_paths_and_nothing_above_or_below_it():
    vocabulary = vocabulary_of(vdex(term("a", "A"), term("b", "B"), relationship("b", "USE", "a")))
    synonym = vocabulary.term("b")
    assert paths(vocabulary, "b") == []
    assert vocabulary.hierarchy.ancestors(synonym) == vocabulary.hierarchy.descendants(synonym) == set()


def test_a_lattice_gives_its_first_paths_without_walking_them_all():
    layers = [[f"{level}a", f"{level}b"] for level in range(60)]
    links = [(a, b) for upper, lower in pairwise(layers) for a in upper for b in lower]
    vocabulary = linked([name for layer in layers for name in layer], links)
    found = paths(vocabulary, "59a")
    assert len({tuple(path) for path in found}) == 101
    assert found[0] == [layer[0] for layer in layers]
    assert paths(vocabulary, "59b", via=[layer[1] for layer in layers]) == [[layer[1] for layer in layers]]
    assert paths(vocabulary, "59b", via=["3a", "3b"]) == []


@given(
    st.sets(st.tuples(st.integers(0, 7), st.integers(0, 7)), max_size=24),
    st.sets(st.integers(0, 7), max_size=2),
)
def test_paths_equal_those_of_a_plain_search_in_any_graph(links, via):
    vocabulary = linked("01234567", [(str(a), str(b)) for a, b in sorted(links)])

    def all_paths(node):
        return [[*path, node.id] for parent in node.broader for path in all_paths(parent)] or [[node.id]]

    for node in vocabulary.terms.values():
        expected = [path for path in all_paths(node) if {str(each) for each in via} <= set(path)]
        assert paths(vocabulary, node.id, map(str, via)) == sorted(
            expected, key=lambda path: (len(path), path)
        )
    kept = sum(len(node.broader) for node in vocabulary.terms.values())
    assert kept + codes(vocabulary.findings).count("cycle") == len(links)
