"""Small vocabularies in the shapes of the official ones."""

from tests.support import relationship, term, vdex
from vdexserver.lom.questions import propose


def _cycle(key, caption):
    language = term(f"{key}.l", "Lengua Castellana y Literatura", term(f"{key}.l1", "Leer y escribir"))
    english = term(f"{key}.e", "Lengua Inglesa", term(f"{key}.e1", "Conocimiento de la lengua"))
    return term(
        key, caption, language, english, term(f"{key}.m", "Matemáticas", term(f"{key}.m1", "Geometría"))
    )


def _year(key, caption):
    knowledge = term(
        f"{key}.1", "Uso de fracciones para repartir cantidades en situaciones de la vida diaria."
    )
    measure = term(f"{key}.2", "Elección del instrumento para medir longitudes en el entorno del colegio.")
    return term(key, caption, term(f"{key}.m", "Matemáticas", knowledge, measure))


def _courses(key, *ordinals):
    return [term(f"{key}.{ordinal}", f"{ordinal} curso") for ordinal in ordinals]


TREE = vdex(
    term("p", "Educación Primaria", _cycle("p1", "Primer ciclo"), _cycle("p3", "Tercer ciclo")),
    term("s", "Educación Secundaria Obligatoria", _cycle("s2", "Segundo curso")),
    language="es",
)
YEARS = vdex(
    term("p", "Educación Primaria", _year("y5", "5º Primaria"), _year("y6", "6º Primaria")), language="es"
)
THESAURUS = vdex(
    term("music", "música"),
    term("forms", "formas musicales"),
    term("science", "ciencias de la naturaleza"),
    term("chemistry", "química"),
    term("matter", "cambios de la materia"),
    term("solutions", "disoluciones"),
    term("crystals", "cristales"),
    term("marks", "evaluación"),
    *(
        relationship(child, "BT", parent)
        for child, parent in (
            ("forms", "music"),
            ("solutions", "forms"),
            ("chemistry", "science"),
            ("matter", "chemistry"),
            ("solutions", "matter"),
            ("crystals", "matter"),
        )
    ),
    language="es",
    profileType="thesaurus",
)
LEVELS = vdex(
    term("special", "Educación Especial", term("special.p", "Educación Primaria")),
    term("i", "Educación Infantil", term("i2", "Segundo ciclo", term("i.4", "4 años"))),
    term(
        "p",
        "Educación Primaria",
        term("p2", "Segundo ciclo", *_courses("p", "Tercer", "Cuarto")),
        term("p3", "Tercer ciclo", *_courses("p", "Quinto", "Sexto")),
    ),
    term("s", "Educación Secundaria Obligatoria", *_courses("s", "Primer", "Segundo", "Tercer", "Cuarto")),
    term("b", "Bachillerato"),
    term("music", "Enseñanzas de música", term("music.m", "Grado medio", term("music.1", "Primer curso"))),
    term("fp", "Formación Profesional", term("fp.m", "Ciclo formativo grado medio")),
    term("hospital", "Aulas hospitalarias"),
    language="es",
)
NIVEAUS = vdex(
    term("po", "Primair onderwijs", *(term(f"g{year}", f"PO groep {year}") for year in range(1, 9))),
    term(
        "vo",
        "VO",
        term("havo", "HAVO", *(term(f"h{year}", f"HAVO {year}") for year in range(1, 6))),
        term("vwo", "VWO", term("v1", "VWO 1"), term("v4", "VWO 4")),
        term(
            "vmbo", "VMBO", term("t3", "VMBO theoretische leerweg, 3"), term("k3", "VMBO gemengde leerweg, 3")
        ),
    ),
    language="nl",
)
OTHER_NIVEAUS = vdex(term("x.po", "po"), term("x.g6", "groep 6"), term("x.f1", "fase 1"), language="nl")
GOALS = vdex(
    term(
        "maths",
        "Kerndoelen rekenen en wiskunde",
        term(
            "d.vo",
            "Doelzin 3 (onderbouw vo): De leerling rekent met breuken en machten in allerlei situaties.",
        ),
        term(
            "d.po",
            "Doelzin 10 (po, so): De leerling rekent met breuken en kommagetallen in allerlei situaties.",
        ),
    ),
    language="nl",
)
VAKKEN = vdex(
    term("maths", "Rekenen/wiskunde"), term("music", "Muziek"), term("bio", "Biologie"), language="nl"
)

_PURPOSES = {
    "tree": (TREE, "discipline", "lom-es"),
    "years": (YEARS, "discipline", "lom-es"),
    "thesaurus": (THESAURUS, "discipline", "lom-es"),
    "levels": (LEVELS, "educational level", "lom-es"),
    "niveaus": (NIVEAUS, "educational level", "nl-lom"),
    "other-niveaus": (OTHER_NIVEAUS, "educational level", "nl-lom"),
    "goals": (GOALS, "educational objective", "nl-lom"),
    "vakken": (VAKKEN, "discipline", "nl-lom"),
}
FILES = {f"{key}.xml": content for key, (content, _, _) in _PURPOSES.items()}
SETTINGS = {
    key: {"files": [key], "purpose": purpose, "profile": profile}
    for key, (_, purpose, profile) in _PURPOSES.items()
}

# Enough words to make any text a long one, of no subject and no level.
PADDING = "\n" + "\n".join(f"zz{letter}q yy{letter}q" for letter in "abcdefghijklmnop") + "\n"


def proposed(catalogue, text, *vocabularies, **options):
    return [proposal.term.id for proposal in propose(catalogue, text, vocabularies, **options)]
