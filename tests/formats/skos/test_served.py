"""SKOS as it is read for serving."""

import gc
import json
import subprocess
import sys

import pytest
from rdflib import RDF, SKOS, Graph, Namespace

from tests.formats.skos.samples import EX, OTHER, PREFIXES, TREES, documents, served
from tests.support import codes, ids
from vdexserver.formats.skos.reader import read_skos
from vdexserver.formats.skos.statements import Statements
from vdexserver.formats.sniffing import is_skos
from vdexserver.model.addresses import Addresses
from vdexserver.model.building import build_vocabulary
from vdexserver.model.errors import Unreadable
from vdexserver.model.text import clean

ADDRESSES = Addresses("http://server.example/")
XL = Namespace("http://www.w3.org/2008/05/skos-xl#")


def concepts(*names):
    return "".join(f'{name} a :Concept; :prefLabel "{name}"@en . ' for name in names)


def test_a_concept_keeps_its_uri_notation_and_labels():
    vocabulary = served(TREES)
    oak = vocabulary.terms[EX + "oak"]
    assert (ADDRESSES.term_uri(vocabulary, oak), oak.notations) == (EX + "oak", ("007",))
    assert oak.captions == {"en": "Oak", "nl": "Eik"}
    assert oak.alt_labels() == [("Quercus", "la"), ("Oak tree", "en")]
    assert ("oke", "en") in oak.hidden_labels
    assert vocabulary.source == ADDRESSES.scheme_uri(vocabulary) == EX + "scheme"
    assert not vocabulary.findings


@pytest.mark.parametrize(
    ("term_id", "expected"), [("uri", EX + "oak"), ("notation", "007"), ("segment", "oak")]
)
def test_a_term_is_found_by_all_its_names_whichever_is_its_identifier(term_id, expected):
    vocabulary = served(TREES, term_id=term_id)
    oak = vocabulary.terms[expected]
    assert [vocabulary.find(name) for name in (EX + "oak", "007", "oak")] == [oak] * 3
    assert [term.captions["en"] for term in vocabulary.first_path(oak)] == ["Broadleaf", "Oak"]
    assert vocabulary.find(OTHER + "oak") is vocabulary.find("7") is None


def test_a_name_that_two_terms_share_finds_neither_and_is_no_identifier():
    turtle = concepts("ex:a", "other:a", "ex:b") + 'ex:a :notation "1" . other:a :notation "1" .'
    vocabulary = served(turtle, term_id="segment")
    assert list(vocabulary.terms) == [EX + "a", OTHER + "a", "b"]
    assert vocabulary.find("a") is vocabulary.find("1") is None
    assert codes(vocabulary.findings) == ["identifiers"]


def test_a_notation_goes_before_another_terms_segment():
    vocabulary = served(concepts("ex:1", "ex:2") + 'ex:2 :notation "1" .')
    assert vocabulary.find("1").uri == EX + "2"


@pytest.mark.parametrize(
    ("stated", "source", "identifier"),
    [(f'"{EX[:-1]}"', EX[:-1], "a"), ("ex:", EX, "a"), ('"A flora of 1923"', "urn:x:s", EX + "a")],
)
def test_a_source_that_the_uris_begin_with_is_what_records_cite(stated, source, identifier):
    vocabulary = served(concepts("ex:a") + f"ex:a :inScheme <urn:x:s>; dct:source {stated} .")
    assert (vocabulary.source, list(vocabulary.terms)) == (source, [identifier])
    assert ADDRESSES.scheme_uri(vocabulary) == "urn:x:s"


@pytest.mark.parametrize(("scheme", "is_part"), [("<urn:x:s>", True), ("ex:scheme", False)])
def test_a_scheme_under_a_source_that_is_not_its_own_proves_no_value_wrong(scheme, is_part):
    vocabulary = served(concepts("ex:a") + f"ex:a :inScheme {scheme}; dct:source ex: .")
    assert (vocabulary.may_lack_terms, vocabulary.excerpt) == (is_part, False)


def test_a_successor_may_take_over_a_retired_terms_notation():
    assert served(TREES).find("9").retired
    assert served(TREES + 'ex:oak :notation "9" .').find("9").uri == EX + "oak"


def test_each_scheme_is_a_document_and_links_between_them_are_mappings():
    turtle = concepts("ex:a", "ex:b", "ex:both", "ex:lost") + (
        "ex:a :inScheme ex:s . ex:b :inScheme ex:t; :broader ex:a . ex:both :inScheme ex:s, ex:t ."
    )
    first, second = (build_vocabulary("test", [document]) for document in documents(turtle))
    assert (first.source, list(first.terms)) == (EX + "s", [EX + "a", EX + "both"])
    assert (second.source, list(second.terms)) == (EX + "t", [EX + "b", EX + "both"])
    assert second.terms[EX + "b"].mappings == (("broad", None, EX + "a", None),)
    assert codes(first.findings + second.findings) == ["unread-concept"]


def test_of_a_scheme_and_its_family_with_the_same_concepts_the_scheme_is_served():
    vocabulary = served(concepts("ex:a") + "ex:a :inScheme ex:, ex:s .")
    assert (vocabulary.source, codes(vocabulary.findings)) == (EX + "s", ["same-scheme"])


@pytest.mark.parametrize(
    "statements",
    [
        "ex:a :inScheme ex:s; :exactMatch other:x .",
        "ex:a :inScheme ex:s; :partialMatch other:x .",
        "ex:s a :ConceptScheme . ex:a :inScheme ex:s; :closeMatch other:x . other:x :inScheme other: .",
        "ex:s a :ConceptScheme . ex:a :broadMatch other:x .",
        "ex:a :exactMatch other:x .",
    ],
)
def test_a_concept_that_is_only_the_target_of_a_mapping_is_no_term(statements):
    (term,) = served(concepts("ex:a", "other:x") + statements).terms.values()
    assert (term.id, [mapping.id for mapping in term.mappings]) == (EX + "a", [OTHER + "x"])


def test_concepts_of_one_list_may_be_mapped_to_each_other():
    assert len(served(concepts("ex:a", "ex:b") + "ex:a :closeMatch ex:b .").terms) == 2


def test_a_retired_concept_resolves_and_names_its_successors_but_stays_off_the_top_level():
    vocabulary = served(TREES, term_id="segment")
    old = vocabulary.term("old")
    assert (old.retired, old.selectable, old.use) == (True, False, ())
    assert [(mapping.type, mapping.id) for mapping in old.mappings] == [
        ("replaced-by", "oak"),
        ("replaced-by", OTHER + "u"),
    ]
    assert ids(vocabulary.children(None, "en")) == ["broadleaf"]


@pytest.mark.parametrize(
    ("statement", "retired"),
    [
        ('iso:status "Obsolète"@fr', True),
        ("<http://www.w3.org/ns/adms#status> <http://example.org/status/DEPRECATED>", True),
        ("dct:isReplacedBy ex:b", True),
        ('owl:deprecated "1"', True),
        ("owl:deprecated false", False),
        ('iso:status "Actuel"@fr', False),
    ],
)
def test_retirement_is_read_however_it_is_stated(statement, retired):
    vocabulary = served(concepts("ex:a", "ex:b") + f"ex:a :broader ex:b; {statement} .")
    term = vocabulary.term("a")
    assert (term.retired, term.selectable) == (retired, not retired)
    assert ids(term.broader) == [EX + "b"]


@pytest.mark.parametrize(
    ("statements", "code", "condition"),
    [
        ('ex:a :prefLabel "Second"@en .', "repeated-language", "S14"),
        ('ex:a :altLabel "ex:a"@en .', "label-clash", "S13"),
        ('ex:a :altLabel "B"@en; :hiddenLabel "B"@en .', "label-clash", "S13"),
        ("ex:a :inScheme ex:s . ex:s a :Concept, :ConceptScheme .", "class-clash", "S9"),
        ("ex:a a :Collection .", "class-clash", "S37"),
    ],
)
def test_a_breach_of_an_integrity_condition_is_a_finding(statements, code, condition):
    (finding,) = served(concepts("ex:a") + statements).findings
    assert finding.code == code
    assert condition in finding.message


def test_a_label_that_skos_xl_states_again_is_no_breach():
    assert not served(concepts("ex:a") + 'ex:a xl:prefLabel [ xl:literalForm "ex:a"@en ] .').findings


def test_rdf_without_concepts_gives_no_document():
    assert documents('ex:a a owl:Class; :definition "A class" .') == []


def test_the_triples_are_freed_without_the_garbage_collector_which_loading_turns_off():
    gc.collect()
    gc.disable()
    try:
        documents(TREES)
        assert not [kept for kept in gc.get_objects() if type(kept) is Statements]
    finally:
        gc.enable()


def test_progress_is_told_how_many_resources_were_read(monkeypatch):
    monkeypatch.setattr("vdexserver.formats.skos.statements._RESOURCES_A_REPORT", 2)
    told = []
    read_skos((PREFIXES + TREES).encode(), "test.ttl", told.append)
    assert told == [2, 4]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("deep.ttl", PREFIXES + "ex:a :narrower " + "[ :narrower " * 5000 + "ex:b" + " ]" * 5000 + " ."),
        ("deep.jsonld", '{"@graph":' * 50_000 + "[]" + "}" * 50_000),
        (
            "deep.rdf",
            '<RDF xmlns="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
            + "<a>" * 999
            + "</a>" * 999
            + "</RDF>",
        ),
    ],
    ids=["turtle", "jsonld", "rdfxml"],
)
def test_a_file_that_is_nested_too_deep_is_refused(name, content):
    with pytest.raises(Unreadable, match="nested too deep"):
        read_skos(content.encode(), name)


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.ttl", PREFIXES.encode("utf-16"), True),
        ("a.xml", f'<rdf:RDF xmlns:rdf="{RDF}" xmlns="{SKOS}"/>'.encode(), True),
        ("a.json", json.dumps({"@context": {"s": str(SKOS)}}).replace("/", "\\/").encode(), True),
        ("a.json", b'{"@context": "https://example.org/context", "prefLabel": {"en": "A"}}', True),
        ("package.json", json.dumps({"name": "a", "homepage": str(SKOS)}).encode(), False),
        ("feed.xml", f'<rdf:RDF xmlns:rdf="{RDF}"><channel/></rdf:RDF>'.encode(), False),
        ("a.xml", f"<vdex><term>{SKOS}</term></vdex>".encode(), False),
    ],
    ids=range(7),
)
def test_skos_is_told_from_other_files(name, content, expected):
    assert is_skos(content, name) is expected


def test_rdflib_is_imported_only_when_a_file_is_parsed():
    program = "import sys, vdexserver.formats.skos.reader; print('rdflib' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"


def labels_by_rdflib(graph, concept, name):
    literals = [*graph.objects(concept, SKOS[name]), *graph.objects(concept, XL[name] / XL.literalForm)]
    return {(clean(str(literal)), literal.language or "und") for literal in literals if clean(str(literal))}


@pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")
def test_every_real_file_reads_as_rdflib_reads_it(shared):
    paths = sorted((shared / "data/skos").iterdir())
    assert paths
    for path in paths:
        graph = Graph().parse(path, format={".ttl": "turtle", ".rdf": "xml", ".json": "json-ld"}[path.suffix])
        (document,) = read_skos(path.read_bytes(), path.name)
        terms = {term.uri: term for term in build_vocabulary("test", [document]).terms.values()}
        stated = set(graph.subjects(RDF.type, SKOS.Concept))
        headings = {uri for uri, term in terms.items() if not term.valid_index}
        assert terms.keys() - headings == set(map(str, stated)), path.name
        for concept in stated:
            term = terms[str(concept)]
            preferred = labels_by_rdflib(graph, concept, "prefLabel")
            parents = {*graph.objects(concept, SKOS.broader), *graph.subjects(SKOS.narrower, concept)}
            assert {(text, language) for language, text in term.captions.items()} == preferred
            assert set(term.other_captions) == labels_by_rdflib(graph, concept, "altLabel") - preferred
            assert set(term.notations) == set(map(str, graph.objects(concept, SKOS.notation)))
            assert {parent.uri for parent in term.broader} == set(map(str, parents)) & terms.keys()


def test_a_note_or_notation_that_is_a_resource_is_read_in_every_language():
    value = f"<{RDF.value}>"
    turtle = f'ex:a a :Concept; :definition [{value} "Tree"@en, "Boom"@nl]; :notation [{value} "T1"] .'
    term = served(turtle).term("a")
    assert (term.descriptions, term.notations) == ({"en": "Tree", "nl": "Boom"}, ("T1",))


def test_a_uri_that_an_older_file_of_ours_states_as_a_notation_is_none():
    own = "urn:vdexserver:metadata:"
    turtle = f"""ex:a a :Concept; :notation "{EX}a", "079"; <{own}identifier> "{EX}a"; <{own}position> 1 ."""
    term = served(turtle).term("079")
    assert (term.id, term.notations) == (EX + "a", ("079",))


def test_a_replaced_concept_is_retired_whichever_end_says_so():
    vocabulary = served("ex:new a :Concept; dct:replaces ex:old, ex:new . ex:old a :Concept .")
    assert [term.retired for term in vocabulary.terms.values()] == [False, True]


def test_in_a_file_without_types_a_label_makes_a_concept_unless_it_is_only_cited():
    turtle = 'ex:a :prefLabel "Oak" . ex:b :prefLabel "Elm"; :broader ex:a . ex:c :prefLabel "Fir" .'
    assert list(served(turtle).terms) == [EX + "a", EX + "b", EX + "c"]
    assert list(served('ex:a :prefLabel "Oak" .').terms) == [EX + "a"]
    assert documents('other:lesson dct:subject ex:a . ex:a :prefLabel "Oak" .') == []


def test_a_concept_below_its_scheme_is_a_top_term():
    vocabulary = served('ex:s a :ConceptScheme . ex:a a :Concept; :prefLabel "Oak"@en; :broader ex:s .')
    assert (ids(vocabulary.children(None, "en")), vocabulary.findings) == ([EX + "a"], ())
