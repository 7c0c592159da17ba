import pytest

from tests.support import relationship, term, vdex, vocabulary_of
from vdexserver.model.diff import compare

A, B, C = (term(each, each.upper()) for each in "abc")


def changes(old, new, **attributes):
    versions = (vocabulary_of(vdex(*parts, **attributes)) for parts in (old, new))
    return [(each.kind, each.id, each.field, bool(each.breaks)) for each in compare(*versions)]


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        ([A, B, C, relationship("a", "NT", "c")], []),
        ([B, term("a", "A", C, term("d", "D"))], [("added", "d", "parents", False)]),
        ([A, B], [("removed", "c", "parents", True)]),
        ([term("a", "Alpha", C), B], [("renamed", "a", "caption", False)]),
        ([A, term("b", "B", C)], [("moved", "c", "parents", True)]),
        ([term("a", "A", C), B, relationship("c", "BT", "b")], [("moved", "c", "parents", False)]),
        ([term("a", "A", C, B)], [("moved", "b", "parents", True)]),
        ([term("a", "A", C, validIndex="false"), B], [("changed", "a", "selectable", True)]),
        (
            [term("a", "A", C), B, relationship("b", "USE", "a")],
            [("changed", "b", "selectable", True), ("changed", "b", "use", False)],
        ),
        (
            [term("a", "A", C), B, relationship("b", "exact", "x", "urn:y")],
            [("changed", "b", "links", False)],
        ),
    ],
)
def test_each_kind_of_change_and_whether_it_breaks_records(new, expected):
    assert changes([term("a", "A", C), B], new) == expected


def test_order_counts_only_where_it_is_significant():
    assert changes([A, B], [B, A]) == []
    assert changes([A, B], [B, A], orderSignificant="true") == [("changed", None, "order", False)]


def test_a_whole_new_translation_is_one_change():
    translated = [term(each, {"en": each.upper(), "es": each}) for each in "ab"]
    assert changes([A, B], translated) == [("changed", None, "languages", False)]


def test_a_term_that_moves_between_the_places_of_a_repeated_parent_is_moved():
    def tree(first, second):
        return [term("a", "A", term("r", "R", first)), term("b", "B", term("r", "R", second))]

    assert changes(tree(C, ""), tree("", C)) == [("moved", "c", "parents", True)]


def test_percent_encoding_is_no_change_because_records_write_the_decoded_value():
    assert changes([term("a%20b", "A")], [term("a b", "A")]) == []


def test_a_removed_term_points_to_its_likely_successor():
    removed, _ = compare(vocabulary_of(vdex(A)), vocabulary_of(vdex(term("z", "A"))))
    assert "become 'z'" in removed.breaks


def test_another_source_breaks_records_unless_the_old_one_is_an_alias():
    old, new = (vdex(A, identifier=f"http://example.org/{each}") for each in "12")
    assert compare(vocabulary_of(old), vocabulary_of(new))[0].breaks
    assert not compare(vocabulary_of(old), vocabulary_of(new, aliases=("http://example.org/1",)))[0].breaks
