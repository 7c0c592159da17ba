"""A table is never read against its own header."""

import pytest

from tests.formats.tables.reading import paths, read
from tests.support import codes, ids, run_cli, write_files
from vdexserver.model.document import Label, StatedMapping
from vdexserver.model.errors import Unreadable, VdexserverError

TREE = ["Birds", "Birds > Owls", "Fish"]
FLAT = ["Birds", "Owls", "Fish"]


def with_column(name, *columns):
    """Birds cites Owls in a column of this name."""
    return read(f"id,label@en,{name}\nb,Birds,o\no,Owls,\nf,Fish,\n", *columns)


@pytest.mark.parametrize(
    "name",
    [
        *("narrower", "skos:narrower", "Narrower concept IDs*", "NT", "TE", "Children", "child", "Child ID"),
        *("http://www.w3.org/2004/02/skos/core#narrower", "dct:hasPart", "Parent of", "Broader than"),
        *("Hijos", "Padre de", "Términos específicos", "Kinderen", "Onderliggende begrippen (optioneel)"),
    ],
)
def test_children_stand_below(name):
    vocabulary = with_column(name)
    assert paths(vocabulary) == TREE
    assert not vocabulary.findings


@pytest.mark.parametrize("name", ["skos:broader*", "Is Child Of", "dct:isPartOf", "Hijo de", "Narrower than"])
def test_parents_stand_above(name):
    assert "Owls > Birds" in paths(with_column(name))


@pytest.mark.parametrize(
    "name",
    ["Prerequisites", "See also", "Next", "rdf:type", "kind", "Maps to", "skos:inScheme", "All child nodes"],
)
def test_a_column_about_something_else_is_left_out(name):
    vocabulary = with_column(name)
    assert paths(vocabulary) == FLAT
    (finding,) = vocabulary.findings
    assert (finding.code, "--column" in finding.message) == ("unread-column", True)


@pytest.mark.parametrize("name", ["dct:isReplacedBy", "replaced_by", "Sustituido por", "Vervangen door ID"])
def test_a_replaced_term_is_retired_and_names_its_successor(name):
    vocabulary = with_column(name)
    assert not any(term.broader for term in vocabulary.terms.values())
    assert vocabulary.terms["b"].mappings == (StatedMapping("replaced-by", None, "o"),)
    assert [term.id for term in vocabulary.terms.values() if not term.selectable] == ["b"]


def test_a_term_may_name_what_it_replaces():
    terms = with_column("dct:replaces").terms
    assert terms["b"].mappings == (StatedMapping("replaces", None, "o"),)
    assert (terms["b"].retired, terms["o"].retired) == (False, True)


def test_a_count_of_children_is_no_reference():
    assert paths(read("id,parent,name,children\n1,,Birds,1\n2,1,Owls,0\n3,,Fish,0\n")) == TREE


def test_a_child_without_a_row_is_an_error_only_where_the_tree_depends_on_it():
    (alone,) = read("id,en,narrower\nb,Birds,q\n").findings
    (beside_parents,) = read("id,en,narrower,broader\nb,Birds,q,\n").findings
    assert (alone.severity, beside_parents.severity) == ("error", "warning")


def test_a_table_of_skos_properties():
    vocabulary = read(
        "URI*,rdf:type,skos:notation,skos:prefLabel@en*,skos:prefLabel@pt-BR,skos:hiddenLabel@en,"
        "skos:broader,skos:closeMatch,owl:deprecated,rdfs:comment@en\n"
        "https://e.org/s,skos:ConceptScheme,,Animals,,,,,,\n"
        "https://e.org/b,skos:Concept,01,Birds,Aves,brids,https://e.org/s,"
        '"https://x.org/1, https://x.org/2",,With wings\n'
        "https://e.org/o,skos:Concept,02,Owls,,,https://e.org/b,,true,\n"
        "https://e.org/f,skos:Collection,03,Fish,,,,,,\n"
    )
    birds, owls, fish = vocabulary.terms.values()
    assert (paths(vocabulary), vocabulary.names) == (TREE, {"en": "Animals"})
    assert (birds.uri, birds.notations) == ("https://e.org/b", ("01",))
    assert (birds.captions, birds.descriptions) == ({"en": "Birds", "pt-BR": "Aves"}, {"en": "With wings"})
    assert birds.hidden_labels == (Label("brids", "en"),)
    assert birds.mappings == tuple(StatedMapping("close", None, f"https://x.org/{n}") for n in "12")
    assert (owls.retired, fish.valid_index) == (True, False)
    assert not vocabulary.findings


def test_a_match_that_is_no_uri_is_not_taken_for_a_term_of_the_table():
    vocabulary = with_column("exactMatch")
    assert (vocabulary.terms["b"].mappings, codes(vocabulary.findings)) == ((), ["invalid-cell"])


@pytest.mark.parametrize(
    "content",
    [
        "id,parent,type\n1,,Concept\n2,1,Concept\n",
        "URI,skos:broader,rdf:type\na,,Concept\nb,a,Concept\n",
        "id,parent,hours\n1,,40\n2,1,20\n",
        "id,narrower\n1,2\n2,\n",
        "id,parent,caption_en\n1,,\n2,1,\n",
        "id,class,group type\nName,Topic,Subject\n1,a,b\n",
    ],
)
def test_a_table_without_captions_is_refused(content):
    with pytest.raises(Unreadable, match="--column HEADER=caption"):
        read(content)


@pytest.mark.parametrize(
    "header",
    [
        "Parent ID number,ID number,Short name,Description,Description format,Scale values,"
        "Scale configuration,Rule type (optional),Rule outcome (optional),Rule config (optional),"
        "Cross-referenced competency ID numbers,Exported ID (optional),Is framework,Taxonomy",
        "Número ID padre,Número ID,Nombre corto,Descripción,Formato,Valores,Escala,Regla,Resultado,"
        "Configuración,Referencias,ID exportado,Es marco,Taxonomía",
    ],
)
def test_moodle_competencies(header):
    vocabulary = read(
        f'{header}\n,Z,Animals,<p>All</p>,1,"No,Yes","[{{""scaleid"":""2""}}]",,,,,,1.0,"domain,skill"\n'
        ",b,Birds,<p>Lay <b>eggs</b></p><p>Fly &amp; sing</p>,1,,,,0,null,,7,,\n"
        'b,o,Owls,,1,,,,0,null,,8,,\nZ,f,Fish,,1,,,,0,null,"b,o",9,,\n'
    )
    assert (paths(vocabulary), vocabulary.names) == (TREE, {"und": "Animals"})
    assert vocabulary.terms["b"].descriptions == {"und": "Lay eggs Fly & sing"}
    assert ids(vocabulary.terms["f"].related) == ["b", "o"]


def test_moodle_outcomes():
    vocabulary = read("outcome_name;outcome_shortname;outcome_description;scale_name\nBirds;b;Fly;Marks\n")
    assert vocabulary.terms["b"].captions == {"und": "Birds"}


def test_canvas_outcomes():
    vocabulary = read(
        "vendor_guid,object_type,title,description,workflow_state,parent_guids,ratings,,,\n"
        "b,group,Birds,,active,,,,,\nh,group,Hunters,,deleted,,,,,\n"
        "o,outcome,Owls,,active,b h,2,Good,1,Poor\n"
    )
    assert paths(vocabulary) == ["Birds", "Hunters", "Birds > Owls", "Hunters > Owls"]
    assert vocabulary.terms["h"].retired
    assert codes(vocabulary.findings) == ["unread-column"]


@pytest.mark.parametrize(
    "content",
    [
        "identifier,fullStatement,humanCodingScheme,smartLevel,educationLevel,CFItemType\n"
        "u1,Birds,B,1,01,Domain\nu2,Owls,B.1,1.1,01,Standard\nu3,Fish,F,2,02,Domain\n",
        "Identifier,Full Statement,Human Coding Scheme,Is Child Of,Is Part Of\n"
        "u1,Birds,B,,doc\nu2,Owls,B.1,u1,doc\nu3,Fish,F,,doc\n",
    ],
)
def test_case_items(content):
    vocabulary = read(content)
    assert paths(vocabulary) == TREE
    assert vocabulary.terms["u2"].notations == ("B.1",)


@pytest.mark.parametrize(
    "content",
    [
        "Área;Competencia específica;Criterio;Competencias clave\nA;B;C1;CD\nA;B;C2;STEM\n",
        "Área;Competencia específica;Criterio;Competencias clave\nA;B;C1;Digital\nA;B;C2;Ciudadana\n",
        "Área;Competencia específica;Descriptores;Criterio\nA;B;CD1, STEM2;C1\nA;B;CD1, STEM2;C2\n",
        "Competencias clave;Área;Bloque;Criterio\nCD, CC;A;B;C1\nSTEM;A;B;C2\n",
        "Área;Bloque;Criterio;Competencias\nA;B;C1;CD, CC\nA;B;C2;STEM\n",
    ],
)
def test_the_competences_that_a_criterion_serves_are_no_level(content):
    assert paths(read(content)) == ["A", "A > B", "A > B > C1", "A > B > C2"]


GERMAN = "Lehrplan\nKennung;Stunden;Gehört zu;Bezeichnung\nb;4;;Birds\no;2;b;Owls\nf;3;;Fish\n"
ROLES = ("kennung=id", "Gehört zu=parent", "Bezeichnung=caption_de", "column 2=ignore")


def test_given_roles_make_any_header_readable():
    vocabulary = read(GERMAN, *ROLES)
    assert (paths(vocabulary), vocabulary.languages) == (TREE, ("de",))
    assert codes(vocabulary.findings) == ["unread-row"]


def test_a_given_role_overrules_a_name_and_a_guess():
    assert paths(with_column("parent", "parent=children")) == TREE
    assert "--column" in with_column("Xyz").findings[0].message
    assert paths(with_column("Xyz", "Xyz=ignore")) == FLAT
    assert paths(read("id,name,description\n1,B,Birds\n", "description=caption")) == ["Birds"]
    assert paths(read("Foo,Bar\nBirds,Owls\nFish,\n", "Foo=level 1", "Bar=level 2")) == TREE
    assert paths(read("name,level\nBirds,3\nOwls,5\nFish,3\n", "level=level")) == TREE


def test_a_given_uri_leaves_the_identifier_alone():
    assert read("id,en,Link\n1,Birds,https://e.org/b\n", "Link=uri").terms["1"].uri == "https://e.org/b"


@pytest.mark.parametrize(
    ("option", "remedy"),
    [
        ("label@en", "HEADER=ROLE"),
        ("id=colour", "Choose one of id, parent"),
        ("Nope=id", "this row has 'id'"),
    ],
)
def test_a_wrong_option_is_refused_with_its_remedy(option, remedy):
    with pytest.raises(VdexserverError, match=remedy):
        with_column("parent", option)


def test_a_header_that_only_another_table_has_is_a_warning():
    assert codes(with_column("parent", "id=id", "Nope=parent").findings) == ["unknown-column"]


def test_convert_and_diff_take_the_option(tmp_path):
    write_files(tmp_path, {"plan.csv": GERMAN})
    options = [part for role in ROLES for part in ("--column", role)]
    run_cli("convert", tmp_path / "plan.csv", "--to", "vdex", "--output", tmp_path / "plan.xml", *options)
    assert run_cli("diff", tmp_path / "plan.csv", tmp_path / "plan.xml", *options).exit_code == 0
    assert run_cli("diff", tmp_path / "plan.csv", tmp_path / "plan.xml").exit_code == 2


@pytest.mark.parametrize("name", ["^skos:broader", "skos_narrower", "Children IRIs", "child_ids"])
def test_inverses_and_other_spellings_hold_children(name):
    assert paths(with_column(name)) == TREE


@pytest.mark.parametrize("name", ["contains", "Unterbegriffe", "Ersetzt durch", "Zzz", "^dct:creator"])
def test_a_column_that_points_down_is_never_guessed_to_hold_parents(name):
    vocabulary = with_column(name)
    assert paths(vocabulary) == FLAT
    assert "unread-column" in codes(vocabulary.findings)


def test_ticks_under_is_parent_are_no_parents():
    assert paths(read("id,label@en,Is parent\n1,Birds,1\n2,Owls,0\n3,Fish,1\n")) == FLAT


def test_a_guessed_caption_is_not_a_column_of_types():
    assert (
        paths(read("id,parent,Art,Bezeichnung\nb,,Klasse,Birds\no,b,Ordnung,Owls\nf,,Klasse,Fish\n")) == TREE
    )


def test_a_header_may_state_what_parts_its_synonyms():
    vocabulary = read('id,label@en,"skos:altLabel@en(separator="","")"\nb,Birds,"Aves, Fowl; wild"\n')
    assert [label.text for label in vocabulary.terms["b"].other_captions] == ["Aves", "Fowl; wild"]


def test_a_table_knows_the_same_statuses_as_skos():
    vocabulary = read("id,label@fr,status\na,Ancien,Obsolète\nb,Nouveau,Actuel\n")
    assert [term.retired for term in vocabulary.terms.values()] == [True, False]
