import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.tables.reading import paths, read
from tests.support import codes
from vdexserver.model.errors import Unreadable, VdexserverError

CLEAN = "id,parent,caption_es\n1,,Matemáticas\n1.1,1,Álgebra\n1.10,1,Geometría básica\n"
PATHS = ["Matemáticas", "Matemáticas > Álgebra", "Matemáticas > Geometría básica"]


def errors(content):
    return [(finding.code, finding.line) for finding in read(content).findings if finding.severity == "error"]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", ";").encode("cp1252"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n") + "\x1a",
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n,,,\n"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Currículo, nivel 1, 2025\nNombre;Borrador\n\n" + CLEAN.replace(",", ";"),
        "Materia,Matemáticas,Curso,2\n" + CLEAN,
        "ID 2025\nCódigo,MAT\n" + CLEAN,
        CLEAN + "\nTotal: 3\n",
        CLEAN + "Exported on Monday\n",
        CLEAN.replace("1.10", "id,parent,caption_es\n1.10"),
        CLEAN.replace("1,,", "1,NULL,"),
        CLEAN.replace("1,,", "1,0,").replace(",1,", ",1.0,"),
        CLEAN.replace(",1,", ",matematicas,"),
        "```csv\n" + CLEAN + "```\n",
        "id,parent,caption_es\n1.1,1,Álgebra\n1.10,1,Geometría básica\n1,,Matemáticas\n",
        "Código,Padre,Nombre,\n,,es,en\n" + CLEAN.partition("\n")[2],
        "nivel,id,nombre_es\nMateria,1,Matemáticas\nBloque,1.1,Álgebra\nbloque,1.10,Geometría básica\n",
        "tipo,id,nombre_es\nMateria,1,Matemáticas\nTema,1.1,Álgebra\nTema,1.10,Geometría básica\n",
        "id,materia_es,curso,padre\n1,Matemáticas,2,\n1.1,Álgebra,2,1\n1.10,Geometría básica,2,1\n",
        "id,nombre_es\n1,Matemáticas\n1.1,,Álgebra\n1.10,,Geometría básica\n",
        "Código,Nivel 1 es,Código,Nivel 2 es\n1,Matemáticas,1.1,Álgebra\n,,1.10,Geometría básica\n",
        "Tema es,Cód.,Tema es,Cód.\nMatemáticas,1,Álgebra,1.1\n,,Geometría básica,1.10\n",
        "Domeincode,Domein es,Subdomeincode,Subdomein es\n"
        "1,Matemáticas,1.1,Álgebra\n,,1.10,Geometría básica\n",
        "Nivel 1,,Nivel 2,\nCódigo,es,Código,es\n1,Matemáticas,1.1,Álgebra\n,,1.10,Geometría básica\n",
        "id,nivel,nombre_es\n1,1,Matemáticas\n1.1,2,Álgebra\n1.10,2,Geometría básica\n",
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(content):
    vocabulary = read(content)
    assert (list(vocabulary.terms), paths(vocabulary)) == (["1", "1.1", "1.10"], PATHS)
    assert vocabulary.languages == ("es",)
    assert not errors(content)


@pytest.mark.parametrize(
    ("header", "language"),
    [
        ("ID,PARENT,CAPTION_ES", "es"),
        ("Identificador,Padre,Etiqueta (es)", "es"),
        ("Código,Código del padre,Nombre en inglés", "en"),
        ("Cód.,Término genérico,Castellano", "es"),
        ("Code,Bovenliggende code,Naam NL", "nl"),
        ("Identificatie,Ouder,Nederlands", "nl"),
        ("termIdentifier,parentId,labelEn", "en"),
        ("Term ID,Broader term,en", "en"),
        ("notation,skos:broader,skos:prefLabel@en-GB", "en-GB"),
        ("id,parent_id,de_name", "de"),
        ("id,parent,Valencià", "va"),
        ("id,parent,caption_ca-valencia", "va"),
        ("id,parent,caption_id", "id"),
        ("Código,Padre,Descripción", "und"),
        ("Nr,Valt onder,Omschrijving", "und"),
        ("Code,Parent,Subject", "und"),
        ("Código,Padre,Competencia", "und"),
        ("Subject code,Parent code,Subject name", "und"),
    ],
)
def test_headers_are_understood_in_three_languages(header, language):
    vocabulary = read(f"{header}\nA,,Top\nB,A,Below\n")
    assert vocabulary.terms["B"].captions == {language: "Below"}
    assert paths(vocabulary) == ["Top", "Top > Below"]


@pytest.mark.parametrize(
    "content",
    [
        "Nivel 1;Nivel 2\nMatemáticas;Álgebra\nMatemáticas;Geometría básica\n",
        "Level1,Level2\nMatemáticas,\n,Álgebra\n,Geometría básica\n",
        "niveau_1,niveau_2\nMatemáticas,Álgebra\n,Geometría básica\n\nBron: het ministerie\n",
        "L2,L1\nÁlgebra,Matemáticas\nGeometría básica,Matemáticas\n",
        "Materia,Bloque\nMatemáticas,Álgebra\nMatemáticas,Geometría básica\n",
        "Nivel,Subnivel\nMatemáticas,Álgebra\nMatemáticas,Geometría básica\n",
        "Primer nivel,Segundo nivel\nMatemáticas,Álgebra\nMatemáticas,Geometría básica\n",
        "Área,Código,Descripción\nMatemáticas,a,Álgebra\nMatemáticas,g,Geometría básica\n",
        "Familia profesional,Criterios de evaluación\nMatemáticas,Álgebra\n,Geometría básica\n",
        "Key stage,Learning objectives\nMatemáticas,Álgebra\n,Geometría básica\n",
        "Hoofdonderwerp,Onderwerp\nMatemáticas,Álgebra\n,Geometría básica\n",
        "Vak,Uren,Wat leer je\nMatemáticas,2,Álgebra\nMatemáticas,3,Geometría básica\n",
        "Vak,Omschrijving\nMatemáticas,Álgebra\nMatemáticas,Geometría básica\n",
        "Vak,Kerndoel,Omschrijving\nMatemáticas,1,Álgebra\nMatemáticas,2,Geometría básica\n",
        "Level 1,Level 2,Year\nMatemáticas,,1\nMatemáticas,Álgebra,1\nMatemáticas,Geometría básica,1\n",
        "Level 1,Level 2,Level 3\nMatemáticas,Álgebra,-\n”,Geometría básica,-\n",
        "Etapa:,ESO,Curso:,2\nBloque,Contenidos\nMatemáticas,Álgebra\n,Geometría básica\n",
        "Etapa,ESO\nBloque,Contenidos\nMatemáticas,Álgebra\n,Geometría básica\n",
        "Vak,Code,Naam\nMatemáticas,a,Álgebra\nMatemáticas,g,Geometría básica\n",
    ],
)
def test_one_column_a_level(content):
    assert paths(read(content)) == PATHS


def test_levels_have_identifiers_and_languages():
    vocabulary = read(
        "Level 1 id,Level 1 (en),Level 1 (nl),Level 2 id,Level 2 (en),Level 2 (nl)\n"
        "1,Maths,Wiskunde,1.10,Sets,Verzamelingen\n1,Maths,Wiskunde,1.1,Logic,Logica\n"
    )
    assert list(vocabulary.terms) == ["1", "1.10", "1.1"]
    assert vocabulary.terms["1.1"].captions == {"en": "Logic", "nl": "Logica"}
    assert not vocabulary.findings


def test_one_identifier_column_names_each_rows_last_level():
    vocabulary = read("id,level 1,level 2\n1.1,Maths,Sets\n1,Maths,\n1.2,Maths,Sets\n")
    assert [each.id for each in vocabulary.terms["1"].narrower] == ["1.1", "1.2"]


def test_a_code_that_changes_with_an_upper_level_is_that_levels():
    vocabulary = read("Code,Domein,Leerdoel\nA,Getallen,Tellen\n,,Splitsen\nB,Meten,Wegen\n")
    assert [vocabulary.terms[each].captions["und"] for each in "AB"] == ["Getallen", "Meten"]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Nivel 1,Nivel 2,Descripción\nA,B1,uno\nA,B2,dos\n", ["A", "A > B1", "A > B2"]),
        ("Etapa,Curso,Descripción\nESO,1º,uno\nESO,2º,dos\n", ["ESO", "ESO > 1º", "ESO > 2º"]),
        ("Level 1,Level 2,Teacher\nA,B,Ann\nA,B,Bob\n", ["A", "A > B"]),
        ("id,nombre,tipo\n1,A,Materia\n2,B,Materia\n3,C,Ámbito\n", ["A", "B", "C"]),
    ],
)
def test_nothing_is_guessed_where_the_plain_reading_fits(content, expected):
    assert paths(read(content)) == expected


def test_levels_that_are_known_only_by_name_are_listed():
    findings = read("Vak,Code,Naam\nWiskunde,a,Algebra\n").findings
    assert "from the top down: 'Vak', 'Naam'" in findings[0].message


def test_made_identifiers_are_distinct_and_outlast_an_inserted_row():
    before = read("level 1,level 2\nCode,C\nCode,C++\nMusic,C\n")
    after = read("level 1,level 2\nArt,\nCode,Ada\nCode,C\nCode,C++\nMusic,C\n")
    assert len(before.terms) == 5
    assert all(after.terms[key].captions == term.captions for key, term in before.terms.items())
    assert "made-identifier" in codes(before.findings)


def test_an_unknown_column_between_levels_is_a_level():
    vocabulary = read("Etapa,Itinerario,Materia\nESO,A,Latín\nESO,B,Latín\n")
    assert paths(vocabulary)[-1] == "ESO > B > Latín"
    assert "guessed-column" in codes(vocabulary.findings)


def test_a_level_that_is_no_outline_gives_no_hierarchy():
    vocabulary = read("id,name,level\na,Sets,2\nb,Sums,1\nc,Limits,3\n")
    assert paths(vocabulary) == ["Sets", "Sums", "Limits"]
    assert codes(vocabulary.findings) == ["unread-column"]


def test_two_letters_are_not_always_a_language():
    ticks = read("id,nl,VO\n" + "".join(f"{name},{name},x\n" for name in "abcde"))
    thesaurus = read("id,es,TG,TR\na,A,,b\nb,B,,\n")
    assert (ticks.languages, thesaurus.languages) == (("nl",), ("es",))
    assert thesaurus.terms["b"].related == (thesaurus.terms["a"],)


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("id,en\n1,Maths\n1.1,Sets\n", "flat-table"),
        ("id,en\n1,Maths\n2,\n", "missing-caption"),
        ("level 1 es,level 1 en\nMates,Maths\nMates,Math\n", "repeated-language"),
        ("level 1,level 2\nÁlgebra,A\nAlgebra,B\n", "similar-caption"),
        ("id,en,description\n1,Maths,Sums\n1,Maths,Shapes\n", "repeated-description"),
        ("level 1,level 2,level 3\nMaths,,\n,,Sets\n", "missing-level"),
    ],
)
def test_a_doubt_names_its_row(content, code):
    assert (code, 3) in [(each.code, each.line) for each in read(content).findings]


def test_terms_without_identifiers_name_their_parents_by_caption():
    assert paths(read("Term,Broader term\nMaths,\nSets,Maths\n")) == ["Maths", "Maths > Sets"]


@pytest.mark.parametrize("rows", ["c,a | b,C", 'c,"a, b",C', "c,a;b,C", 'c,"a\nb",C', "c,a,C\nc,b,C"])
def test_several_parents_make_a_thesaurus(rows):
    vocabulary = read(f"id,parent,en\na,,A\nb,,B\n{rows}\nd,c,D\n")
    assert paths(vocabulary)[-2:] == ["A > C > D", "B > C > D"]
    assert vocabulary.profile_type == "thesaurus"


def test_of_two_identifier_columns_the_one_that_parents_cite_is_read():
    vocabulary = read("id,code,parent,en\n1,A,,Top\n2,B,A,Below\n")
    assert list(vocabulary.terms) == ["A", "B"]
    assert "'id'" in vocabulary.findings[0].message


def test_a_chain_too_deep_to_nest_becomes_relationships():
    vocabulary = read("id,parent,en\nt0,,T\n" + "".join(f"t{n + 1},t{n},T\n" for n in range(1500)))
    assert len(vocabulary.first_path(vocabulary.terms["t1500"])) == 1501
    assert vocabulary.profile_type == "thesaurus"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("1.1,1,Another", ("duplicate-identifier", 5)),
        ("2,7,Orphan", ("unknown-reference", 5)),
        (",1,Nameless", ("missing-identifier", 5)),
        ("2,1,Lines, planes", ("surplus-cell", 5)),
        ("2,1,#REF!", ("formula", 5)),
        ("a,b,A\nb,a,B", ("cycle", 5)),
    ],
)
def test_errors_name_their_row(rows, expected):
    assert errors(CLEAN + rows) == [expected]


@pytest.mark.parametrize("identifier", ["01-feb", "1/2/2024", "2024-01-02", "1,2", "1.23E+11"])
def test_an_identifier_that_a_spreadsheet_changed_is_doubted(identifier):
    (finding,) = read(f'{CLEAN}"{identifier}",1,Sets\n').findings
    assert (finding.code, finding.line) == ("converted-identifier", 5)


def test_a_quote_is_a_letter_in_a_tsv_file_without_quoting():
    assert paths(read('id\ten\n1\t"Emma" by Austen\n')) == ['"Emma" by Austen']


@pytest.mark.parametrize(
    ("content", "cause", "line"),
    [
        (b"", "empty", None),
        (b"id,en\n", "no terms", 1),
        (b"foo,bar\n1,2\n", "No header", 1),
        (b'id,en\n1,One\n2,"Two\n3,Three\n', "quote", 3),
        (b"\xd0\xcf\x11\xe0 old", "xls", None),
        (b"\x89PNG\0\0\0x", "no text", None),
        ("id,es\n1,Matemáticas y educación\n".encode("mac-roman"), "Windows-1252", 2),
        ("id,es\n1,Educación y geometría\n".encode("cp850"), "Windows-1252", 2),
        ("id,ru\n1,Математика\n".encode("cp1251"), "Windows-1252", 2),
        ("id,zh\n1,数学\n2,历史\n".encode("gbk"), "Windows-1252", 2),
        ("id,zh\n1,數學\n2,自然科學\n".encode("big5"), "Windows-1252", 2),
        ("id,ja\n1,さんすう\n2,スポーツ\n".encode("shift-jis"), "Windows-1252", 2),
        ("id,ko\n1,수학\n2,역사\n".encode("cp949"), "Windows-1252", 2),
    ],
)
def test_what_is_no_table_is_refused_with_its_cause(content, cause, line):
    with pytest.raises(Unreadable, match=cause) as refusal:
        read(content)
    assert refusal.value.line == line


NAMES = (
    "id,parent,en,es,level,level 1,level 2,level 2 id,subject,goal,x,,"
    "place,parent_place,use,links,description,"
    "narrower,uri,replaced by,replaces,mappings,exactMatch,smartLevel,is framework,type"
)
CELLS = ["topic", "unit", "", "", "1", "2", "a", "1|2", "²", "es", '"', "\x01", "a > 1", "\\", "-", "=1"]


@given(
    st.lists(st.sampled_from(NAMES.split(",")), min_size=1, max_size=6),
    st.lists(st.lists(st.sampled_from(CELLS), max_size=6), max_size=6),
)
def test_any_table_gives_terms_an_error_or_a_refusal(header, rows):
    try:
        vocabulary = read("\n".join(",".join(row) for row in (header, *rows)))
    except VdexserverError as refusal:
        assert refusal.detail.endswith(".")
    else:
        assert vocabulary.terms or any(each.severity == "error" for each in vocabulary.findings)


@pytest.mark.parametrize(
    "caption", ["Educação", "«¿Él?»", "“Él llegó…”", "«PERÚ»", "“CAFÉ”", "2º ———— 3ª", "Œuvre à l’été"]
)
def test_western_signs_side_by_side_are_no_other_script(caption):
    assert paths(read(f"id;caption\n1;{caption}\n".encode("cp1252"))) == [caption]


def test_parent_place_holds_for_the_first_parent_only():
    vocabulary = read(
        "id,parent,caption,place,parent_place\n"
        "a,,Art,,\nb,,Biology,,\nf,a,Forms,1,\nf,b,Forms,2,\ns,f|a,Shells,,2\n"
    )
    assert [finding.code for finding in vocabulary.findings if finding.severity == "error"] == []
    assert sorted(path for path in paths(vocabulary) if "Shells" in path) == [
        "Art > Shells",
        "Biology > Forms > Shells",
    ]
