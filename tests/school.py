"""A made-up thesaurus, curriculum and list of goals, with the shapes that make real ones hard to show."""

import tomllib

from tests.support import relationship, term, vdex, write_files

SETTINGS = """
[vocabularies.topics]
source = "School topics"
purpose = "discipline"
profile = "lom-es"
elements = ["9.2"]
top_terms = ["T*"]

[vocabularies.curriculum]
source = "School curriculum"
purpose = "discipline"
profile = "lom-es"
elements = ["9.2"]
national_scope = "MEC"
"""
UNPLACED = 121
TRADES = 65
HIDDEN_LABEL = "purlwork"
LESSON = "Una unidad sobre la lluvia ácida, y cómo daña la fotosíntesis."
# The first of acid rain's three paths, and the one from a term without a proper top.
ACID_RAIN = ["T2", "pollution", "rain"]
ACID_RAIN_UNPLACED = ["nature", "weather", "rain"]

# Each identifier has its English and Spanish captions, and its parents.
_TOPICS = {
    "T1": ("1 Content of education", "1 Contenido de la educación"),
    "T2": ("2 Environment", "2 Medio ambiente"),
    "T3": ("3 Culture", "3 Cultura"),
    "humanities": ("Humanities", "Humanidades", "T1"),
    "philosophy": ("philosophy", "filosofía", "humanities"),
    "ethics": ("ethics", "ética", "philosophy", "T3"),
    "sciences": ("sciences", "ciencias", "T1"),
    "maths": ("mathematics", "matemáticas", "sciences"),
    "algebra": ("algebra", "álgebra", "maths"),
    "applied": ("applied mathematics", "matemáticas aplicadas", "maths"),
    "plants": ("photosynthesis", "fotosíntesis", "sciences"),
    "chemistry": ("chemistry", "química", "sciences"),
    "acids": ("acids", "ácidos", "chemistry"),
    "pollution": ("pollution", "contaminación", "T2"),
    "nature": ("natural phenomenon", "fenómeno natural"),
    "weather": ("atmospheric phenomenon", "fenómeno atmosférico", "nature"),
    "rain": ("acid rain", "lluvia ácida", "pollution", "acids", "weather"),
    **{f"art{n}": (f"art form {n}", f"arte {n}", "T1", "T2", "T3") for n in range(5)},
    "fifteen": ("craft", "artesanía", *(f"art{n}" for n in range(5))),
    **{f"loose{n}": (f"abacus {n}", f"ábaco {n}") for n in range(UNPLACED - 1)},
}
_FURTHER_CAPTIONS = {
    "sciences": {"fr": "sciences"},
    "maths": {"fr": "mathématiques", "va": "matemàtiques", "eu": "matematika"},
}


def _topics():
    terms = [
        term(identifier, {"en": english, "es": spanish} | _FURTHER_CAPTIONS.get(identifier, {}))
        for identifier, (english, spanish, *_) in _TOPICS.items()
    ]
    links = [
        relationship(identifier, "BT", parent)
        for identifier, (_, _, *parents) in _TOPICS.items()
        for parent in parents
    ]
    return vdex(*terms, *links, relationship("maths", "RT", "philosophy"), name="Topics", language="es")


def _taught(identifier, caption, *nested, region="MEC"):
    return term(identifier, caption, f"<description><langstring>{region}</langstring></description>", *nested)


def _curriculum():
    trades = (
        _taught(f"4.1.{n}", f"Oficio {n}", _taught(f"4.1.{n}.1", "Formación en centros de trabajo"))
        for n in range(TRADES)
    )
    music = _taught(
        "2.1",
        "Música",
        _taught("2.1.1", "Coro"),
        _taught("2.1.2", "Seguidillas manchegas", region="CM"),
        _taught("2.1.3", "Sardana", region="CT"),
    )
    return vdex(
        _taught(
            "1",
            "Educación Infantil",
            _taught("1.1", "Hábitos", _taught("twice", "Juego", _taught("a", "Corro"))),
        ),
        _taught("2", {"es": "Educación Primaria", "en": "Primary Education"}, music),
        _taught("3", "Bachillerato", _taught("twice", "Juego", _taught("b", "Ajedrez"))),
        _taught("4", "Formación Profesional", _taught("4.1", "Ciclos Formativos de Grado Medio", *trades)),
        name="Currículo",
        language="es",
        orderSignificant="true",
    )


# SKOS, for its notations, its hidden label and its retired term.
_GOALS = f"""
@prefix : <https://example.org/goals/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
:scheme a skos:ConceptScheme ; skos:prefLabel "Goals"@en ; skos:hasTopConcept :g1 .
:g1 a skos:Concept ; skos:prefLabel "Handiwork"@en ; skos:notation "H" .
:g2 a skos:Concept ; skos:prefLabel "Knitting"@en ; skos:notation "H 01" ; skos:broader :g1 ;
    skos:hiddenLabel "{HIDDEN_LABEL}"@en .
:g3 a skos:Concept ; skos:prefLabel "Darning"@en ; skos:notation "H 02" ; owl:deprecated true .
"""


def write_school(folder):
    """Write the vocabularies into a data folder, and give the settings that describe them."""
    write_files(folder, {"topics.xml": _topics(), "curriculum.xml": _curriculum(), "goals.ttl": _GOALS})
    return tomllib.loads(SETTINGS)
