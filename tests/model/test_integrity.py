from tests.formats.skos.samples import TREES, served
from tests.support import codes, relationship, term, vdex, vocabulary_of
from vdexserver.model.integrity import integrity_findings


def test_a_sound_vocabulary_has_no_findings():
    assert integrity_findings(served(TREES), "test.ttl") == []


def test_a_term_may_be_related_to_its_sibling_but_to_no_ancestor():
    tree = term("a", "A", term("b", "B", term("c", "C"), term("d", "D")))
    links = [relationship("b", "RT", "c"), relationship("d", "RT", "a"), relationship("c", "RT", "d")]
    parent, ancestor = integrity_findings(vocabulary_of(vdex(tree, *links)), "test.xml")
    assert "'c' is related to 'b', which is also its parent" in parent.message
    assert "'d' is related to 'a', which is also above it" in ancestor.message


def test_an_exact_mapping_excludes_all_but_a_close_one():
    vocabulary = served(TREES + "ex:oak :closeMatch other:q; :broadMatch other:q; :relatedMatch other:q .")
    assert codes(integrity_findings(vocabulary, "test.ttl")) == ["mapping-clash"] * 2


def test_a_notation_belongs_to_one_term():
    vocabulary = served(TREES + 'ex:oak :notation "1" .')
    assert codes(integrity_findings(vocabulary, "test.ttl")) == ["shared-notation"]


def test_etb_has_48_pairs_that_are_both_related_and_broader(agrega):
    assert codes(integrity_findings(agrega.vocabulary("etb-lre"), None)) == ["related-and-broader"] * 48
