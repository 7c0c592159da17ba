"""eXeLearning's LOMLOE files, from their JSON to a valid record. The texts here are made up."""

import json
import re

import pytest

from tests.formats.lomloe_samples import full_size_curriculum
from tests.support import app_for, catalogue_of, codes, ids, run_cli, write_files
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings

FRACTIONS = "Fracciones al repartir una tarta."


def saber(code, first, second=None, **more):
    return {"nombre": code, "subtitulo_nivel_1": first, "subtitulo_nivel_2": second, **more}


def subject(tag, explanation="Explicación."):
    criterion = {
        "codigo": f"{tag}-CR1",
        "descripcion": "Contar el plan.",
        "competencias_clave": ["STEM2", "CCL1"],
    }
    competence = {
        "descripcion": "Razonar con números.",
        "explicacion_bloque_competencial": explanation,
        "criterios_evaluacion": [criterion],
    }
    blocks = {
        "A. Números": [
            saber(f"{tag}-S1", "1. Cantidad.", FRACTIONS),
            saber(f"{tag}-S2", "5. Cálculo.", "Restas con llevadas."),
            saber(f"{tag}-S3", "1. Cantidad", "Millones en las noticias."),
        ],
        "B. Medida": [
            saber(f"{tag}-S4", "Pesar fruta.", "", codigo="B.1"),
            saber(f"{tag}-S5", "B. Medida", "Relojes."),
        ],
    }
    return {
        "denominacion": "Matemáticas",
        "competencias_especificas": {f"{tag}-CE1": competence},
        "saberes_basicos": {"bloques": blocks},
    }


def curriculum():
    return {
        "Educación Primaria": {f"{year}º Primaria": {"MAT": subject(f"P{year}")} for year in (4, 5, 6)},
        "ESO": {"1º ESO": {"MAT": subject("E1")}},
    }


def maths(**fields):
    return {"ESO": {"1º ESO": {"MAT": {"denominacion": "Matemáticas", **fields}}}}


def of_saberes(*saberes):
    return maths(saberes_basicos={"bloques": {"A. Números": list(saberes)}})


@pytest.fixture
def read(tmp_path):
    def vocabulary_of(content, name="lomloe-ES.json"):
        text = content if isinstance(content, str | bytes) else json.dumps(content)
        (vocabulary,) = catalogue_of(tmp_path, {name: text}).vocabularies.values()
        return vocabulary

    return vocabulary_of


def path_of(vocabulary, term_id):
    return [
        term.captions[vocabulary.default_language] for term in vocabulary.first_path(vocabulary.term(term_id))
    ]


def test_the_tree_is_stage_year_and_subject(read):
    vocabulary = read(curriculum())
    above = ["Educación Primaria", "5º Primaria", "Matemáticas"]
    assert path_of(vocabulary, "P5-S1") == [*above, "A. Números", "1. Cantidad.", FRACTIONS]
    assert path_of(vocabulary, "P5-S4") == [*above, "B. Medida", "Pesar fruta."]
    assert path_of(vocabulary, "P5-S5") == [*above, "B. Medida", "Relojes."]
    assert path_of(vocabulary, "P5-CR1") == [*above, "Razonar con números.", "Contar el plan."]
    assert ids(vocabulary.term("P5-S1").broader[0].narrower) == ["P5-S1", "P5-S3"]
    assert vocabulary.term("P5-S4").notations == ("B.1",)
    assert vocabulary.term("P5-CR1").descriptions == {"es": "Competencias clave: STEM2, CCL1."}
    assert "CCL, Competencia en comunicación lingüística" in vocabulary.notes["es"]
    assert not vocabulary.findings


def test_identifiers_survive_a_new_edition(read):
    before = ids(read(curriculum()).term("P5-S1").broader)
    edition = json.dumps(curriculum(), ensure_ascii=False)
    for old, new in [
        ("5º P", "5.º de Educación P"),
        ("A. Números", "IV. NUMEROS"),
        ("1. Cantidad", "2. Cantidad"),
    ]:
        edition = edition.replace(old, new)
    reordered = json.loads(edition, object_pairs_hook=lambda members: dict(reversed(members)))
    vocabulary = read({"Bachillerato": {"1º Bachillerato": {"MAT": subject("B1")}}} | reordered)
    path = ids(vocabulary.first_path(vocabulary.term("P5-S1")))
    assert path == ["PRI", "PRI5", "PRI5-MAT", "PRI5-MAT-4fdd5e", *before, "P5-S1"]


def test_each_region_is_a_vocabulary_with_its_own_source_and_language(tmp_path):
    names = [
        "lomloe-ES",
        "lomloe-ES-GA",
        "lomloe-ES-EFP",
        "lomloe-ES-VC",
        "lomloe-ES-AN",
        "lomloe-ES-PV (1)",
        "mio",
    ]
    files = {f"{name}.json": json.dumps(curriculum()) for name in (*names, "copy/lomloe-ES")}
    served = catalogue_of(tmp_path, files).vocabularies
    assert {key: (each.source, *each.languages) for key, each in served.items()} == {
        "lomloe-ES": ("LOMLOE ES", "es"),
        "lomloe-ES-GA": ("LOMLOE ES-GA", "gl"),
        "lomloe-ES-EFP": ("LOMLOE ES-EFP", "es"),
        "lomloe-ES-VC": ("LOMLOE ES-VC", "va"),
        "lomloe-ES-AN": ("LOMLOE ES-AN", "es"),
        "lomloe-ES-PV-1": ("LOMLOE ES-PV", "eu"),
        "mio": ("LOMLOE mio", "es"),
    }


def test_the_operators_table_goes_over_what_the_file_implies(tmp_path):
    config = 'data_dirs = ["data"]\n[vocabularies.lomloe-ES]\nsource = "Nuestro currículo"'
    write_files(tmp_path, {"config.toml": config, "data/lomloe-ES.json": json.dumps(curriculum())})
    vocabulary = load_catalogue(load_settings(tmp_path / "config.toml")).vocabulary("lomloe-ES")
    assert (vocabulary.source, vocabulary.settings.purpose) == ("Nuestro currículo", "discipline")


def test_a_files_own_descriptors_are_no_stage(read):
    descriptors = {"KD": "Konpetentzia digitala", "KD1": "Testu luzea."}
    vocabulary = read({"descriptors": descriptors, "Lehen Hezkuntza": {"5. maila": {}}}, "lomloe-ES-PV.json")
    assert list(vocabulary.terms) == ["PRI", "PRI5"]
    assert vocabulary.notes == {"eu": "Funtsezko konpetentziak: KD, Konpetentzia digitala."}
    assert "'KD1' are left out" in vocabulary.findings[0].message


def test_a_code_that_comes_again_loses_no_text(read):
    years = {"1º ESO": subject("X"), "2º ESO": subject("X"), "3º ESO": subject("X", "Otra explicación.")}
    vocabulary = read({"ESO": {year: {"MAT": its_subject} for year, its_subject in years.items()}})
    assert [path[1].id for path in vocabulary.paths(vocabulary.term("X-CE1"))] == ["ESO1", "ESO2"]
    assert vocabulary.term("X-CE1~ESO3-MAT").descriptions == {"es": "Otra explicación."}
    assert set(codes(vocabulary.findings)) == {"duplicate-identifier"}


def test_a_key_that_comes_again_loses_no_saber(read):
    content = json.dumps(
        maths(saberes_basicos={"bloques": {"A": [saber("1", "Uno")], "B": [saber("2", "Dos")]}})
    )
    assert ids(read(content.replace('"B"', '"A"')).term("1").broader[0].narrower) == ["1", "2"]


@pytest.mark.parametrize(
    ("content", "finding", "captions"),
    [
        (of_saberes(saber("1", "Uno"), saber("2", "Uno")), "repeated-text", ["Uno", "Uno"]),
        (of_saberes(saber("1", "Uno"), saber("1", "Uno")), "repeated-text", ["Uno"]),
        (of_saberes(*(saber("1", text) for text in "abc")), "duplicate-identifier", ["a", "b", "c"]),
        (of_saberes({"subtitulo_nivel_1": "Uno"}), "missing-identifier", ["Uno"]),
        (of_saberes({}, saber("1", "Uno")), "missing-identifier", ["Uno"]),
        (of_saberes({"nombre": "1"}), "missing-caption", [None]),
        (of_saberes(saber("1", "Uno", nivel_3="Tres")), "unknown-element", ["Uno"]),
        (of_saberes(saber("1", "Uno", ["Dos"])), "unknown-element", ["Uno"]),
        (of_saberes(saber("1", "U\x02no")), "damaged-text", ["Uno"]),
    ],
)
def test_what_is_mended_or_skipped_is_a_finding(content, finding, captions, read):
    vocabulary = read(content)
    assert set(codes(vocabulary.findings)) == {finding}
    (block,) = vocabulary.term("ESO1-MAT").narrower
    assert [term.captions.get("es") for term in block.narrower] == captions


@pytest.mark.parametrize("value", [7, "texto", ["a"], True])
@pytest.mark.parametrize("key", ["competencias_especificas", "saberes_basicos"])
def test_a_value_of_another_type_is_a_finding(key, value, read):
    assert codes(read(maths(**{key: value})).findings) == ["unknown-element"]


@pytest.mark.parametrize("content", ["", "[]", "{}", '{"ESO": {"1º', "[" * 100_000, "<html>"])
def test_a_file_that_is_no_curriculum_is_named(content, tmp_path):
    catalogue = catalogue_of(tmp_path, {"lomloe-ES.json": content})
    assert not catalogue.vocabularies
    assert [(each.severity, each.file) for each in catalogue.unserved] == [("warning", "lomloe-ES.json")]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_makes_no_difference(encoding, read):
    vocabulary = read(json.dumps(curriculum(), ensure_ascii=False).encode(encoding), "mio.json")
    assert path_of(vocabulary, "P5-S1")[1:3] == ["5º Primaria", "Matemáticas"]


@pytest.fixture
def folder(tmp_path):
    return write_files(tmp_path / "data", {"lomloe-ES.json": json.dumps(curriculum())})


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("fracciones 5º primaria", "P5-S1"),
        ("fracciones sexto de primaria", "P6-S1"),
        ("fracciones 1 eso", "E1-S1"),
    ],
)
def test_search_and_propose_find_the_saber_of_the_year(query, first, folder):
    client = app_for(folder).test_client()
    assert ids(client.get("/api/v1/search", query_string={"q": query}).json["items"])[0] == first
    assert first in ids(client.post("/api/v1/propose", json={"text": query}).json["items"])


def test_the_saber_comes_before_the_arbol_of_2006(folder, official_folder):
    client = app_for(folder, official_folder("agrega") / "arbolcurricular", bundled=False).test_client()
    hits = client.get("/api/v1/search", query_string={"q": "fracciones 5º primaria"}).json["items"]
    assert [hit["vocabulary"] for hit in hits[:2]] == ["lomloe-ES", "arbol-curricular"]
    proposed = client.post("/api/v1/propose", json={"text": "Fracciones y decimales en 5º de primaria"}).json
    assert [one["vocabulary"] for one in proposed["items"][:2]] == ["lomloe-ES", "arbol-curricular"]


def test_a_valid_record_stays_so_when_it_cites_a_saber(folder, shared, tmp_path):
    record = shared / "data/lom-records/lom-es/agrega2-497b8e-metadato1_N20.xml"
    classified = tmp_path / "classified.xml"
    terms = ("--term", "lomloe-ES:P5-S1", "--term", "lomloe-ES:P5-CR1")
    assert run_cli("classify", record, *terms, "--data", folder, "--output", classified).exit_code == 0
    assert b">LOMLOE ES<" in classified.read_bytes()
    checked = run_cli("check", classified, "--data", folder, "--profile", "lom-es")
    assert checked.exit_code == 0
    assert "lomloe" not in checked.stdout.lower()


def test_a_file_of_full_size_is_served_whole(read):
    content = full_size_curriculum()
    vocabulary = read(content)
    stated = set(re.findall(r'"(ES-[\w-]+)"', content.decode()))
    assert len(content) > 10_000_000
    assert len(stated) > 20_000 and stated <= vocabulary.terms.keys()
    assert not vocabulary.findings
