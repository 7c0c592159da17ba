import os
import subprocess
import sys

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from lxml import etree
from rdflib import RDF, SKOS, Graph
from rdflib.compare import isomorphic

from tests.support import ROOT, relationship, term, vdex, vocabulary_of
from vdexserver.formats.skos.names import RELATIONSHIP, custom_predicate, custom_type
from vdexserver.formats.skos.syntaxes import SYNTAXES
from vdexserver.formats.skos.writer import write_skos
from vdexserver.model.addresses import Addresses

TYPES = ["1st", "énoncé", "see also", "a.b.", "-x", "_y", "TT", "a/b"]
PRINT_ALL_SYNTAXES = """
import sys
from vdexserver.formats.skos.syntaxes import SYNTAXES
from vdexserver.formats.skos.writer import write_skos
from vdexserver.formats.vdex.reader import read_vdex
from vdexserver.model.addresses import Addresses
from vdexserver.model.building import build_vocabulary

vocabulary = build_vocabulary("test", [read_vdex(sys.stdin.buffer.read(), "test.xml")])
for syntax in SYNTAXES:
    sys.stdout.buffer.writelines(write_skos(vocabulary, Addresses("http://example.org/"), syntax))
"""


def parsed(vocabulary, syntax):
    content = b"".join(write_skos(vocabulary, Addresses("http://example.org/"), syntax))
    return Graph().parse(data=content, format=SYNTAXES[syntax])


@pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")
def test_the_parts_of_a_large_vocabulary_make_one_graph_in_every_syntax():
    vocabulary = vocabulary_of(
        vdex(
            *(term(str(number), f"@prefix </rdf:RDF> {number}") for number in range(250)),
            *(relationship(str(31 * at), kind, "249") for at, kind in enumerate(TYPES)),
            *(relationship(source, "exact", "x", "another list") for source in ("1", "201")),
        )
    )
    first, *others = (parsed(vocabulary, syntax) for syntax in SYNTAXES)
    assert len(set(first.subjects(RDF.type, SKOS.Concept))) == 250
    assert {custom_predicate(kind) for kind in TYPES} <= set(map(str, first.predicates()))
    assert [isomorphic(first, other) for other in others] == [True] * 3


def test_every_process_writes_the_same_bytes():
    content = vdex(
        *(term(top, {"en": top, "es": top, "va": top}, term("r", "R", term(top * 2, "X"))) for top in "abc"),
        *(relationship("a", kind, target) for kind in TYPES for target in "bc"),
        *(relationship("b", "exact", target, "another list") for target in "xyz"),
    )
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", PRINT_ALL_SYNTAXES],
            input=content.encode(),
            env=os.environ | {"PYTHONHASHSEED": seed},
            cwd=ROOT,
        )
        for seed in "0123"
    }
    assert len(outputs) == 1


@given(st.text(min_size=1))
@example("1st")
@example("énoncé")
@example("_41")
def test_any_relationship_type_has_a_predicate_that_rdf_xml_can_write(name):
    predicate = custom_predicate(name)
    assert custom_type(predicate) == name
    assert etree.QName(predicate.removeprefix(RELATIONSHIP)).namespace is None


def test_a_non_preferred_term_is_an_alt_label_and_no_concept():
    vocabulary = vocabulary_of(vdex(term("a", "Car"), term("b", "Auto"), relationship("b", "USE", "a")))
    graph = parsed(vocabulary, "turtle")
    (concept,) = graph.subjects(RDF.type, SKOS.Concept)
    assert str(graph.value(concept, SKOS.altLabel)) == "Auto"
