import json

import pytest
from rdflib import RDFS

from tests.support import codes, ids, write_files
from vdexserver.config.settings import load_settings
from vdexserver.convert.inputs import Choices, open_vocabulary
from vdexserver.model.errors import Unreadable

SKOS = "http://www.w3.org/2004/02/skos/core#"
HTML = "http://www.w3.org/1999/02/22-rdf-syntax-ns#HTML"
EX = "http://example.org/v/"
PREFIXES = f"@prefix : <{SKOS}> . @prefix xl: <http://www.w3.org/2008/05/skos-xl#> . @prefix ex: <{EX}> .\n"
RDF = f'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="{SKOS}">{{}}</rdf:RDF>'


@pytest.fixture
def read(tmp_path):
    def opened(content, name="test.ttl", **choices):
        write_files(tmp_path, {name: PREFIXES + content if name == "test.ttl" else content})
        return open_vocabulary([tmp_path / name], load_settings(), Choices(**choices)).vocabulary

    return opened


def test_notations_are_the_identifiers_just_as_they_are_written(read):
    content = """ex:a a :Concept; :notation "007"^^<http://www.w3.org/2001/XMLSchema#integer> .
        ex:a :narrower ex:b . ex:b a :Concept; :notation "1.10" ."""
    assert ids(read(content).terms["007"].narrower) == ["1.10"]
    assert read(content, keep_uris=True).terms[EX + "b"].notations == ("1.10",)


@pytest.mark.parametrize("number", ["007", "01.10", ".5", "+3", "-0", "1E3", "0.0000001"])
def test_a_notation_without_quotes_stays_as_it_is_written(read, number):
    assert list(read(f"ex:a a :Concept; :notation # a remark\n {number} .").terms) == [number]


@pytest.mark.parametrize("second", ["", '; :notation "1"'])
def test_uris_are_the_identifiers_where_notations_fall_short(read, second):
    assert list(read(f'ex:a a :Concept; :notation "1" . ex:b a :Concept {second} .').terms) == [
        EX + "a",
        EX + "b",
    ]


def test_relative_iris_and_blank_nodes_get_the_same_identifiers_everywhere(read):
    vocabulary = read('<#a> a :Concept; :prefLabel "A"@en; :narrower [ :prefLabel "Set theory"@en ] .')
    assert ids(vocabulary.terms["a"].narrower) == ["set-theory"]
    assert codes(vocabulary.findings) == ["made-identifier"]


def test_labels_come_from_skos_xl_too(read):
    vocabulary = read("""ex:a a :Concept; xl:prefLabel [ xl:literalForm "Cotxe"@ca-valencia ];
        :prefLabel "Car"@EN; :altLabel "Auto"@en; xl:altLabel ex:l . ex:l xl:literalForm "Motor"@en .""")
    (car,) = vocabulary.terms.values()
    assert car.captions == {"en": "Car", "va": "Cotxe"}
    assert [label.text for label in car.alt_labels()] == ["Auto", "Motor"]


def test_of_several_schemes_one_must_be_chosen(read):
    content = """ex:s :hasTopConcept ex:a . ex:a a :Concept . ex:b a :Concept; :broader ex:a; :related ex:c .
        ex:c a :Concept; :inScheme ex:t ."""
    with pytest.raises(Unreadable, match="several concept schemes"):
        read(content)
    vocabulary = read(content, select="s")
    assert (vocabulary.identifier, list(vocabulary.terms)) == (EX + "s", [EX + "a", EX + "b"])
    assert [link.target for link in vocabulary.terms[EX + "b"].links] == [EX + "c"]


def test_an_ordered_collection_gives_the_order_and_is_no_term(read):
    vocabulary = read(
        "ex:a a :Concept . ex:b a :Concept . ex:o a :OrderedCollection; :memberList (ex:b ex:a) ."
    )
    assert ids(vocabulary.children(None, "en")) == [EX + "b", EX + "a"]


def test_a_collection_in_the_hierarchy_is_a_heading(read):
    vocabulary = read("""<a> a :Concept; :narrower <by> . <b> a :Concept .
        <by> a :Collection; :prefLabel "by size"@en; :member <b> .""")
    assert [(each.id, each.selectable) for each in vocabulary.first_path(vocabulary.terms["b"])] == [
        ("a", True),
        ("by", False),
        ("b", True),
    ]


@pytest.mark.parametrize(
    "links",
    [
        "ex:b :broaderTransitive ex:a . ex:c :broaderTransitive ex:a, ex:b .",
        "ex:a :narrowerTransitive ex:a, ex:b, ex:c . ex:b :narrowerTransitive ex:c .",
        "ex:b <http://purl.org/iso25964/skos-thes#broaderGeneric> ex:a; :narrower ex:c .",
        f"ex:in <{RDFS.subPropertyOf}> :broader . ex:b ex:in ex:a . ex:c ex:in ex:b .",
        f'ex:b :broader "{EX}a"; :narrower "{EX}c" .',
        f"ex: a :ConceptScheme; :hasTopConcept ex:a . ex:b :inScheme <{EX[:-1]}>; :broader ex:a . "
        "ex:c :broader ex:b .",
        "ex:s a :Concept; :hasTopConcept ex:a . ex:b :broader ex:a; :narrower ex:c .",
        "ex:a :inScheme ex:s; :exactMatch ex:x; :narrower ex:b . ex:x a :Concept . ex:c :broader ex:b .",
    ],
)
def test_a_hierarchy_reads_the_same_however_it_is_stated(read, links):
    vocabulary = read("".join(f'ex:{each} a :Concept; :prefLabel "{each}"@en . ' for each in "abc") + links)
    (path,) = vocabulary.paths(vocabulary.terms[EX + "c"])
    assert ids(path) == list(vocabulary.terms) == [EX + each for each in "abc"]
    assert codes(vocabulary.findings) == ["class-clash"] * links.startswith("ex:s a :Concept")


@pytest.mark.parametrize(
    "statement",
    [
        f""":definition "<p xml:lang='nl'>Eb &amp; <b>v</b>loed</p>"^^<{HTML}>""",
        '<http://purl.org/dc/terms/description> "Eb & vloed"@nl',
    ],
)
def test_descriptions_are_plain_text(read, statement):
    vocabulary = read(f'<a> a :Concept; :prefLabel "Tij"@nl; {statement} .')
    assert vocabulary.terms["a"].descriptions == {"nl": "Eb & vloed"}


def test_a_missing_type_or_label_is_reported(read):
    vocabulary = read('ex:a a :Concept . ex:b a :concept; :prefLabel "B"@en .')
    assert sorted(codes(vocabulary.findings)) == ["missing-caption", "unread-concept"]


def test_what_is_left_out_is_named(read):
    vocabulary = read('ex:a a :Concept; :prefLabel "A"@en; :historyNote "Old"; :broader ex:gone .')
    dangling, unread = (each.message for each in vocabulary.findings)
    assert EX + "gone" in dangling
    assert "historyNote" in unread


def test_rdf_xml_may_use_internal_entities_and_any_encoding(read):
    concept = '<Concept rdf:about="&v;a"><prefLabel xml:lang="es_ES">Año</prefLabel></Concept>'
    content = (
        f'<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE r [<!ENTITY v "{EX}">]>{RDF.format(concept)}'
    )
    assert read(content.encode("latin-1"), "test.xml").terms[EX + "a"].captions == {"es-ES": "Año"}


def test_an_external_entity_is_never_loaded(read, tmp_path):
    write_files(tmp_path, {"other.txt": "elsewhere"})
    concept = '<Concept rdf:about="a"><prefLabel>&x;</prefLabel></Concept>'
    doctype = f'<!DOCTYPE r [<!ENTITY x SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    with pytest.raises(Unreadable, match="never loaded"):
        read(doctype + RDF.format(concept), "test.rdf")


@pytest.mark.parametrize(
    "context", ["URL", [{}, "URL"], {"@import": "URL"}, {"narrower": {"@id": SKOS, "@context": "URL"}}]
)
def test_a_context_elsewhere_is_never_fetched(read, tmp_path, context):
    write_files(tmp_path, {"context.json": json.dumps({"@context": {"@vocab": SKOS}})})
    content = json.dumps({"@graph": [{"@context": context, "@id": "a", "@type": "Concept"}]})
    with pytest.raises(Unreadable, match="never fetched"):
        read(content.replace("URL", (tmp_path / "context.json").as_uri()), "test.jsonld")


def test_json_ld_with_a_named_graph_and_language_maps(read):
    context = json.dumps({"@vocab": SKOS, "prefLabel": {"@container": "@language"}})
    concept = '{"@id": "a", "@type": "Concept", "notation": 1.10, "prefLabel": {"nl": "Een"}}'
    vocabulary = read(f'{{"@context": {context}, "@id": "g", "@graph": [{concept}]}}', "test.json")
    assert vocabulary.terms["1.10"].captions == {"nl": "Een"}


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("test.ttl", "ex:a a :Concept .\nex:b a unbound:Concept .", r'test.ttl:3: .*"unbound:" not bound'),
        ("test.ttl", 'ex:a\n :prefLabel "two\nlines" .', "test.ttl:3: Not valid Turtle: newline found"),
        ("test.ttl", 'ex:a a :Concept; :prefLabel "cut', "Not valid"),
        ("test.ttl", "ex:a\n a\n :Concept;\n :broader\n\n", "test.ttl:5: Not valid Turtle"),
        ("test.ttl", 'ex:a\n a\n :Concept;\n :notation\n "1" "2" .\n ex:b a :Concept .', "test.ttl:6: Not"),
        ("test.ttl", "ex:a a ex:Thing .", "no skos:Concept"),
        ("test.jsonld", '{"@id":\n}', "test.jsonld:2: Not valid JSON"),
        ("test.jsonld", '{"@context": {"id": "@id"}, "id": "urn:a b"}', "holds a space"),
        ("test.jsonld", '{"urn:p": {"@value": "A", "@language": "en "}}', "holds a space"),
        ("test.jsonld", '{"@context": 5}', "Not valid"),
        ("test.rdf", RDF.format('\n<Concept rdf:about="a" rdf:ID="b"/>'), "test.rdf:2: Not valid"),
    ],
)
def test_a_faulty_file_is_refused_with_its_line(read, name, content, message):
    with pytest.raises(Unreadable, match=message):
        read(content, name)
