import os
import subprocess
import sys

from hypothesis import example, given
from hypothesis import strategies as st
from lxml import etree
from rdflib import RDF, SKOS

from tests.support import ROOT, relationship, term, vdex, vocabulary_of
from vdexserver.formats.relationship_graph import RELATIONSHIP, predicate_for, type_of
from vdexserver.formats.skos_writer import vocabulary_graph
from vdexserver.model.addresses import Addresses

TYPES = ["1st", "énoncé", "see also", "a.b.", "-x", "_y", "TT", "a/b"]
PRINT_ALL_SYNTAXES = """
import sys
from vdexserver.formats.skos_writer import SYNTAXES, serialise, vocabulary_graph
from vdexserver.formats.vdex_reader import read_vdex
from vdexserver.model.addresses import Addresses
from vdexserver.model.building import build_vocabulary

vocabulary = build_vocabulary("test", [read_vdex(sys.stdin.buffer.read(), "test.xml")])
for syntax in SYNTAXES:
    sys.stdout.buffer.write(serialise(vocabulary_graph(vocabulary, Addresses("http://example.org/")), syntax))
"""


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
    predicate = predicate_for(name)
    assert type_of(predicate) == name
    assert etree.QName(predicate.removeprefix(RELATIONSHIP)).namespace is None


def test_a_non_preferred_term_is_an_alt_label_and_no_concept():
    vocabulary = vocabulary_of(vdex(term("a", "Car"), term("b", "Auto"), relationship("b", "USE", "a")))
    graph = vocabulary_graph(vocabulary, Addresses("http://example.org/"))
    (concept,) = graph.subjects(RDF.type, SKOS.Concept)
    assert str(graph.value(concept, SKOS.altLabel)) == "Auto"
