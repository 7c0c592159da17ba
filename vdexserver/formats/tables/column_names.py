"""What a column's name means, in English, Spanish or Dutch."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from vdexserver.model.languages import UNDETERMINED, is_known_language, normalise_language
from vdexserver.model.text import clean, fold

# Words without case or accents. Of two columns with one role, that with the earlier word is read.
_WORDS = {
    "id": """id identifier identificador identificatie identificatiecode identificatienummer identificacion
        termid termidentifier conceptid code codigo cod codi notation notacion notatie key clave sleutel uri
        iri uuid guid ref reference referencia kenmerk number numero nummer num nr no""",
    "parent": """parent parents parentid broader bt tg padre padres madre superior generico pertenece depende
        ouder ouders ouderid oudercode ouderterm bovenliggend bovenliggende breder bredere hoger hogere
        onder""",
    "caption": """caption preflabel label etiqueta name nombre naam title titulo titel denominacion benaming
        bijschrift rotulo leyenda literal entry entrada text texto tekst descriptor""",
    "term": """term termino begrip concept concepto taxon keyword trefwoord voorkeursterm item node nodo child
        hijo kind value valor waarde""",
    "description": """description descripcion beschrijving omschrijving definition definicion definitie
        toelichting scopenote scope alcance note notes nota notas""",
    "alt_labels": """altlabel altlabels alt alternative alternativo alternativa alternatief alternatieve
        synonym synonyms sinonimo sinonimos synoniem synoniemen labels uf""",
    "related": "related rt relacionado relacionados gerelateerd gerelateerde verwant verwante",
    "level": "level lvl nivel nivell niveau depth profundidad diepte laag l n",
    "named_level": """stage cycle grade year course area subject discipline domain subdomain strand substrand
        topic subtopic theme subtheme unit category subcategory section subsection group subgroup
        etapa ciclo curso modalidad ambito materia asignatura disciplina dominio subdominio bloque tema
        subtema unidad contenido contenidos categoria subcategoria apartado subapartado grupo subgrupo familia
        modulo sector leerjaar leergebied vak vakgebied domein subdomein thema subthema onderwerp
        subonderwerp deelonderwerp categorie hoofdcategorie subcategorie groep subgroep
        sublevel subnivel subniveau onderwijsniveau onderwijstype schooltype leerweg leerlijn hoofdstuk
        paragraaf onderdeel chapter capitulo lesson leccion les eje
        competence competency skill standard objective outcome goal criterion criteria indicator
        competencia criterio saber objetivo estandar resultado indicador
        competentie vaardigheid doel kerndoel leerdoel tussendoel eindterm""",
}
_KINDS = {word: (kind, rank) for kind, words in _WORDS.items() for rank, word in enumerate(words.split(), 1)}
_FILLERS = re.compile("of|the|in|del?|la|el|en|a|o|van|het|skos|dc|dct|dcterms|pref|preferred")
# They only say more of a level, as in "Criterios de evaluación".
_QUALIFIERS = re.compile(
    "(basic|curricular|didactic|educativ|especific|formativ|profesional|tematic|evaluable)[oae]?s?"
    "|aprendizaje|conocimiento|evaluacion|assessment|educational|learning|main|school|specific"
)
_COMPOUND = re.compile("(hoofd|sub|deel)?(.{3,}?)(?:e?s|en)?(code|id|naam|nummer|nr|omschrijving)?")
_ORDINALS = {
    word: str(number)
    for words in (
        "first second third fourth fifth",
        "primer segundo tercer cuarto quinto",
        "eerste tweede derde vierde vijfde",
    )
    for number, word in enumerate(words.split(), 1)
}
_EXACT = re.compile("use|links|heading|ordered|(parent_)?place|vocabulary_(id|ordered)")
_BARE_LANGUAGE = 99  # the rank of a caption column that is called just "es"
_AS_WRITTEN = re.compile(
    r"(caption|description|alt_labels|vocabulary_name)(?:_((?:[a-z]{2,3}|x)(?:-[A-Za-z0-9]{1,8})*))?"
)
# Names of languages that CLDR lacks.
_EVERYDAY_NAMES = {
    "es": "castellano castilian",
    "va": "valenciano valencia valencian valenciaans",
    "eu": "vasco euskera",
    "nl": "holandes",
    "fy": "fries",
}


class Column(NamedTuple):
    role: str
    language: str = UNDETERMINED
    level: int | None = None  # which level's caption or identifier it holds
    rank: int = 0  # 0: named as we write it

    @property
    def is_bare_language(self) -> bool:
        return self.rank == _BARE_LANGUAGE

    @property
    def is_plain_identifier(self) -> bool:
        """Whether its name is one that a term would hardly have, unlike "Number" or "No"."""
        return self.role == "id" and self.rank < _KINDS["ref"][1]


@lru_cache(maxsize=1024)
def column_named(name: str) -> Column | None:
    if len(name) > 100:
        return None
    plain = clean(name).lower()
    if _EXACT.fullmatch(key := plain.replace(" ", "_")):
        return Column(key)
    if ours := _AS_WRITTEN.fullmatch(plain):
        return Column(ours[1], normalise_language(ours[2] or "") or UNDETERMINED)
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", clean(name))
    words = re.findall(r"[^\W\d_]+|\d{1,4}", fold(spaced))
    if not words or len(words) > 8:
        return None
    # "en" is English, and Spanish for "in".
    may_name_language = words[0] in ("en", "de") or words[-1] in ("en", "de", "el", "la")
    if not may_name_language and (column := _column_of(words, UNDETERMINED)):
        return column
    for size in (3, 2, 1):
        for tag, rest in ((words[-size:], words[:-size]), (words[:size], words[size:])):
            if (language := _language_of(tag)) and (
                column := _column_of(rest, language)
                if rest
                else Column("caption", language, rank=_BARE_LANGUAGE)
            ):
                return column
    return None


def _column_of(words: list[str], language: str) -> Column | None:
    words = [_ORDINALS.get(word, word) for word in words]
    numbers = [int(word) for word in words if word.isdecimal()]
    words = [word for word in words if not word.isdecimal() and not _FILLERS.fullmatch(word)]
    kinds = _kinds_of(words)
    if not kinds or len(numbers) > 1:
        return None
    if "parent" in kinds:
        by_caption = "caption" in kinds or language != UNDETERMINED
        return Column(
            "parent", level=next(iter(numbers), None), rank=3 if by_caption else 2 - ("id" in kinds)
        )
    role = next(kind for kind in ("related", "alt_labels", "description", "id", *_WORDS) if kind in kinds)
    if role == "id" and language != UNDETERMINED:
        return None
    if numbers or "named_level" in kinds:
        if role in ("related", "alt_labels"):
            return None
        # Named levels are numbered by their place in the table; until then the name tells them apart.
        level = numbers[0] if numbers else -kinds["named_level"]
        return Column(role if role in ("id", "description") else "caption", language, level, kinds[role])
    if "level" in kinds:
        is_depth = len(kinds) == 1 and language == UNDETERMINED and len(words[0]) > 1
        return Column("depth", rank=1) if is_depth else None
    return (
        Column("caption", language, rank=_BARE_LANGUAGE - 1)
        if role == "term"
        else Column(role, language, rank=kinds[role])
    )


def _kinds_of(words: list[str]) -> dict[str, int]:
    """The kinds of the words, each with a rank. Empty if a word is unknown."""
    bare = [word for word in words if not _QUALIFIERS.fullmatch(word)]
    found = [[_KINDS[word]] if word in _KINDS else _compound(word) for word in bare]
    if not all(found):
        return {}
    # The first name of a level stands for it, so that "Bloque de contenidos" is not "Contenidos".
    pairs = [pair for each in found for pair in each]
    kinds = dict(pairs) | dict([pair for pair in pairs if pair[0] == "named_level"][:1])
    if bare != words and "level" in kinds:
        kinds.setdefault(*_KINDS["onderwijsniveau"])  # "Educational level" is never a depth
    if "named_level" not in kinds:
        return kinds if bare == words else {}
    if words[0] == "key" or words[-1] == "clave":
        # "Key stage" and "Competencia clave" hold no keys.
        kinds.pop("id", None)
    return kinds


def _compound(word: str) -> list[tuple[str, int]]:
    """A level's name in the plural, or in a word like "subdomeincode"."""
    parts = _COMPOUND.fullmatch(word)
    if not parts:
        return []
    prefix, stem, ending = parts.groups()
    kind, rank = _KINDS.get((prefix or "") + stem) or _KINDS.get(stem) or _KINDS.get(stem + "e") or ("", 0)
    if kind != "named_level":
        return []
    if prefix and prefix + stem not in _KINDS:
        rank += len(_KINDS) * len(prefix)  # another level than the bare word's
    return [(kind, rank), *([_KINDS[ending]] if ending else [])]


def _language_of(words: list[str]) -> str | None:
    if named := _language_names().get(" ".join(words)):
        return named
    is_tag = len(words[0]) == 2 and all(len(word) == 2 or word == "valencia" for word in words[1:2])
    tag = normalise_language("-".join(words)) if is_tag and len(words) < 3 else None
    # In "nombre en es", "en" is no language.
    return tag if tag and is_known_language(tag) and (len(words) == 1 or _is_locale(tag)) else None


def _is_locale(tag: str) -> bool:
    import icu

    return tag == "va" or tag.replace("-", "_") in icu.Locale.getAvailableLocales()


@cache
def _language_names() -> dict[str, str]:
    import icu

    names = {}
    for code in icu.Locale.getISOLanguages():
        if len(code) == 2:
            locale = icu.Locale(code)
            for reader in (code, "nl", "es", "en"):
                names[fold(locale.getDisplayLanguage(icu.Locale(reader)))] = code
            names.setdefault(locale.getISO3Language(), code)
    return names | {name: code for code, each in _EVERYDAY_NAMES.items() for name in each.split()}
