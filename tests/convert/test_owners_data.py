"""URIs, notations, hidden labels, mappings and retirement, on every way in and out."""

import pytest
from rdflib import DCTERMS, OWL, SKOS, Graph, Literal, URIRef

from tests.convert.test_conversion import SETTINGS, reopened, schema_errors, through
from tests.formats.skos.samples import EX, OTHER, PREFIXES, TREES, served
from tests.support import relationship, term, vdex, vocabulary_of
from vdexserver.convert.outputs import render, render_folder
from vdexserver.formats.losses import losses
from vdexserver.formats.skos.writer import term_graph
from vdexserver.formats.vdex.reader import read_vdex
from vdexserver.formats.writing import EXTENSIONS
from vdexserver.model.building import build_vocabulary
from vdexserver.model.combining import combine
from vdexserver.model.diff import compare
from vdexserver.model.document import StatedMapping
from vdexserver.model.relationships import ISO_2788

ADDRESSES = SETTINGS.addresses()
TERM_IDS = ["uri", "notation", "segment"]


def owners_data(vocabulary):
    return {
        term.id: (
            *(term.uri, term.notations, term.captions, term.retired, term.selectable),
            *map(set, (term.other_captions, term.hidden_labels, term.mappings)),
        )
        for term in vocabulary.terms.values()
    }


def as_graph(vocabulary):
    return Graph().parse(data=render(vocabulary, "turtle", None, ADDRESSES), format="turtle")


@pytest.mark.parametrize("term_id", TERM_IDS)
@pytest.mark.parametrize("format_name", EXTENSIONS)
def test_they_come_back_from_every_format(tmp_path, format_name, term_id):
    original = served(TREES, term_id=term_id)
    copy = through(original, format_name, tmp_path)
    assert owners_data(copy) == owners_data(original)
    assert copy.source == EX + "scheme"
    assert not compare(original, copy)


@pytest.mark.parametrize("term_id", TERM_IDS)
def test_they_come_back_from_language_files(tmp_path, term_id):
    original = served(TREES, term_id=term_id)
    files = render_folder(original, "trees", "vdex", ADDRESSES)
    assert list(files) == ["trees_en.xml", "trees_nl.xml"]
    assert owners_data(reopened(tmp_path, files)) == owners_data(original)


def test_they_stay_when_parts_are_combined():
    original = served(TREES)
    assert owners_data(combine([original, served(TREES)], "source")) == owners_data(original)


def test_vdex_that_carries_them_is_valid(shared):
    assert not schema_errors(render(served(TREES), "vdex", None, ADDRESSES), shared)


@pytest.mark.parametrize("format_name", ["vdex", "turtle"])
def test_the_source_that_concepts_name_comes_back(tmp_path, format_name):
    original = served(f'ex:a a :Concept; :prefLabel "A"@en; :inScheme <urn:x:s>; dct:source "{EX}" .')
    copy = through(original, format_name, tmp_path)
    assert (copy.source, copy.uri, list(copy.terms)) == (EX, "urn:x:s", ["a"])


@pytest.mark.parametrize("term_id", TERM_IDS)
def test_skos_says_them_as_the_owner_did(term_id):
    graph = as_graph(served(TREES + 'ex:elm a :Concept; :prefLabel "Elm"@en .', term_id=term_id))
    oak, old = URIRef(EX + "oak"), URIRef(EX + "old")
    assert sorted(map(str, graph.objects(None, SKOS.notation))) == ["007", "1", "9"]
    assert set(map(str, graph.objects(oak, SKOS.prefLabel))) == {"Oak", "Eik"}
    assert (oak, SKOS.hiddenLabel, Literal("oke", lang="en")) in graph
    assert (oak, SKOS.closeMatch, URIRef(OTHER + "r")) in graph
    assert set(graph.objects(old, DCTERMS.isReplacedBy)) == {oak, URIRef(OTHER + "u")}
    assert (old, OWL.deprecated, Literal(True)) in graph
    assert (old, SKOS.topConceptOf, None) not in graph


def test_what_csv_loses_of_a_scheme_is_named():
    assert not list(losses(served(TREES), "csv"))
    source, uri = losses(served(f'ex:a a :Concept; :inScheme <urn:x:s>; dct:source "{EX}" .'), "csv")
    assert ("source" in source, "URI" in uri) == (True, True)


def test_a_code_beside_a_uri_in_vdex_is_its_notation():
    graph = as_graph(vocabulary_of(vdex(term(EX + "a", {"en": "A", "x-none": "07"}), term(EX + "b", "B"))))
    assert list(graph.subject_objects(SKOS.notation)) == [(URIRef(EX + "a"), Literal("07"))]
    assert list(graph.objects(URIRef(EX + "a"), SKOS.prefLabel)) == [Literal("A", lang="en")]


def test_convert_takes_notations_as_identifiers_and_keeps_the_uris(tmp_path):
    converted = reopened(tmp_path, {"trees.ttl": PREFIXES + TREES})
    assert converted.terms["007"].uri == EX + "oak"
    assert not compare(served(TREES), converted)


def test_addresses_that_we_made_up_are_not_taken_for_an_owners(tmp_path):
    copy = through(vocabulary_of(vdex(term("a", "A"))), "turtle", tmp_path)
    assert (copy.source, copy.terms["a"].uri, copy.terms["a"].notations) == (None, None, ())


def test_skos_states_the_mappings_that_it_is_given():
    vocabulary = served(TREES)
    incoming = [StatedMapping("narrow", None, OTHER + "z")]
    graph = term_graph(vocabulary, vocabulary.term("oak"), ADDRESSES, mappings=lambda _: incoming)
    assert list(graph.objects(URIRef(EX + "oak"), SKOS.narrowMatch)) == [URIRef(OTHER + "z")]


@pytest.mark.parametrize("format_name", ["vdex", "turtle", "csv"])
def test_mappings_that_came_from_no_relationship_are_written_too(tmp_path, format_name):
    document = read_vdex(vdex(term("a", "A"), term("b", "B")).encode(), "test.xml")
    mappings = (StatedMapping("replaced-by", None, "b"), StatedMapping("broad", "another list", "a"))
    document.entries[0].mappings = mappings
    copy = through(build_vocabulary("test", [document]), format_name, tmp_path)
    assert set(copy.terms["a"].mappings) == set(mappings)
    assert not copy.terms["a"].retired


@pytest.mark.parametrize(
    ("stated", "mapping"),
    [
        ("exact", "exact"),
        ("Inexact", "close"),
        ("partial", "related"),
        ("BT", "broad"),
        ("USE", "replaced-by"),
    ],
)
def test_a_relationship_to_another_vocabulary_is_a_mapping_and_stays_as_it_is(tmp_path, stated, mapping):
    original = vocabulary_of(vdex(term("a", "A"), relationship("a", stated, "x", "another list")))
    assert original.terms["a"].mappings == (StatedMapping(mapping, "another list", "x"),)
    assert through(original, "turtle", tmp_path).terms["a"].links == original.terms["a"].links


def test_vdex_cites_iso_2788_only_for_its_own_types():
    links = [relationship("a", kind, "x", "urn:other") for kind in ("BT", "broadMatch", "TE3", "see")]
    content = vdex(term("a", "A"), *links).replace("urn:test", ISO_2788)
    copy = vocabulary_of(render(vocabulary_of(content), "vdex", None, ADDRESSES))
    assert [stated.type for stated in copy.relationships if stated.type_source == ISO_2788] == ["BT"]


@pytest.mark.parametrize("written", ["1.2", '["a", 3]', "[" * 100_000], ids=["bare", "number", "deep"])
def test_notations_that_are_no_json_list_are_reported(written):
    attributes = {"xmlns:vs": "urn:vdexserver:metadata", "vs:notations": written}
    (finding,) = vocabulary_of(vdex(term("a", "A", **attributes))).findings
    assert finding.code == "invalid-attribute"


@pytest.mark.parametrize(
    ("old", "new", "fields"),
    [
        ('"007"', '"008"', ["notations"]),
        ('"oke"', '"oack"', ["hidden_labels"]),
        (":exactMatch", ":broadMatch", ["links"]),
        (':notation "1";', ':notation "1"; owl:deprecated true;', ["selectable", "retired"]),
    ],
)
def test_diff_sees_them_change(old, new, fields):
    assert [change.field for change in compare(served(TREES), served(TREES.replace(old, new)))] == fields


def test_diff_sees_a_uri_change_under_the_same_notation():
    versions = (served(text, term_id="notation") for text in (TREES, TREES.replace("ex:oak", "ex:eik")))
    assert [(change.field, change.new) for change in compare(*versions)] == [("uri", [EX + "eik"])]
