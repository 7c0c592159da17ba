"""Small vocabularies for the tests of search."""

from tests.support import term, vdex

SKOS = (
    "@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
)


def described(text):
    return f"<description><langstring>{text}</langstring></description>"


def flat(*captions, language="es"):
    """A list whose identifiers are t0, t1 and so on."""
    return vdex(*(term(f"t{number}", text) for number, text in enumerate(captions)), language=language)


def captions(hits):
    return [next(iter(hit.term.captions.values())) for hit in hits]


def word_hits(catalogue, text, limit=10):
    return catalogue.prepare_search().propose(text, catalogue.taxonomies, (), limit)


def _year(key, caption, *topics):
    maths = term(f"{key}.m", "Matemáticas", *(term(f"{key}.m{n}", text) for n, text in enumerate(topics)))
    return term(key, caption, maths, term(f"{key}.ef", "Educación Física"))


SCHOOL = vdex(
    term(
        "p",
        "Educación Primaria",
        _year("p1", "Primer ciclo", "Operaciones"),
        _year("p2", "Segundo ciclo", "Fracciones sencillas"),
        _year("p3", "Tercer ciclo", "Fracciones y decimales", "Geometría"),
    ),
    term(
        "s",
        "Educación Secundaria Obligatoria",
        _year("s1", "Primer curso", "Geometría"),
        _year("s2", "Segundo curso", "Álgebra", "Geometría"),
    ),
    term(
        "b",
        "Bachillerato",
        term("b.l1", "Latín I"),
        term("b.l2", "Latín II"),
        term("b.h", "Historia", described("Desde la toma de la Bastilla hasta hoy")),
    ),
    term(
        "f",
        "Formación Profesional",
        term("f.fol", "Formación y orientación laboral"),
        term("f.k", "Folklore"),
    ),
    language="es",
)
