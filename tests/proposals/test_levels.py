"""The level that a text states, and what only looks like one."""

import pytest

from tests.proposals.samples import PADDING, proposed
from tests.support import catalogue_of, term, vdex


def levels(catalogue, text, language):
    return proposed(catalogue, text, purpose="educational level", languages=[language])


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("5º de Primaria", ["p.Quinto"]),
        ("Para quinto de primaria", ["p.Quinto"]),
        ("3º Primaria", ["p.Tercer"]),
        ("4.º EP", ["p.Cuarto"]),
        ("Etapa: Educación Primaria\nCurso: 6º", ["p.Sexto"]),
        ("Curso: 3º\nEtapa: ESO", ["s.Tercer"]),
        ("Se ha probado en 1º E.S.O. durante el curso 2023/2024", ["s.Primer"]),
        ("3ºEPO", ["p.Tercer"]),
        ("Infantil, 4 años", ["i.4"]),
        ("En 1o de ciclos formativos de grado medio", ["fp.m"]),
        ("2ºESO", ["s.Segundo"]),
        ("segundo curso de Educación Secundaria Obligatoria", ["s.Segundo"]),
        ("3º y 4º de ESO", ["s.Tercer", "s.Cuarto"]),
        ("Tercer ciclo de Primaria", ["p3"]),
        ("Educación Infantil, aula de 4 años", ["i.4"]),
        ("6º de Primaria (11-12 años)", ["p.Sexto"]),
        ("2º Bach", ["b"]),
        ("Alumnado de primaria", ["p"]),
        ("Tema 3 ESO", ["s"]),
        ("Primaria, 4 sesiones", ["p"]),
        ("ESO, segundo trimestre", ["s"]),
        ("Repasa lo visto en Primaria.\nzz\nyy\nxx\nPara 2º de ESO.\nSirve en Bachillerato.", ["s.Segundo"]),
        ("Pensado para las aulas hospitalarias", ["hospital"]),
    ],
)
@pytest.mark.parametrize("before", ["", PADDING])
def test_a_stated_level_is_proposed_and_no_other(schools, before, statement, expected):
    assert levels(schools, before + statement, "es") == expected


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("Deze les is voor groep 6 van de basisschool", ["g6"]),
        ("Groep: 5", ["g5"]),
        ("Bedoeld voor groep 7 en 8", ["g7", "g8"]),
        ("4 havo", ["h4"]),
        ("Niveau: havo, leerjaar 3", ["h3"]),
        ("Voor de vierde klas van het vwo", ["v4"]),
        ("leerjaar 1 havo/vwo", ["h1", "v1"]),
        ("klas 3 vmbo-t", ["t3"]),
        ("VMBO gemengde leerweg, 3", ["k3"]),
        ("Geschikt voor het vmbo", ["vmbo"]),
    ],
)
@pytest.mark.parametrize("before", ["", PADDING])
def test_a_dutch_level_comes_once_from_the_first_list_that_has_it(schools, before, statement, expected):
    assert levels(schools, before + statement, "nl") == expected


@pytest.mark.parametrize(
    ("sentence", "language"),
    [
        ("Tema 5. Los 5 sentidos", "es"),
        ("Quedó en 5º lugar", "es"),
        ("https://example.org/primaria/5", "es"),
        ("Por eso lo dice", "es"),
        ("La literatura infantil", "es"),
        ("Una fuente primaria", "es"),
        ("Hace 4 años escuché a Bach", "es"),
        ("La población infantil crece en los barrios nuevos y viejos del sur", "es"),
        ("Je werkt in een groep van 4", "nl"),
        ("Koper en zilver staan samen in groep 8 van het periodiek systeem", "nl"),
        ("Fase 1", "nl"),
    ],
)
def test_a_number_or_a_word_that_only_looks_like_a_level_is_none(schools, sentence, language):
    assert levels(schools, PADDING + sentence, language) == []


@pytest.mark.parametrize(("language", "word"), [("en", "Grade"), ("de", "Klasse")])
def test_an_operators_own_level_is_found_word_for_word(tmp_path, language, word):
    content = vdex(*(term(f"y{year}", f"{word} {year}") for year in (5, 9)), language=language)
    settings = {"own": {"files": ["own"], "purpose": "educational level"}}
    catalogue = catalogue_of(tmp_path, {"own.xml": content}, vocabularies=settings)
    assert proposed(catalogue, f"{PADDING}5 xx.\n{word} 9") == ["y9"]
