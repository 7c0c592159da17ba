"""What a column's name means."""

import re
from functools import lru_cache
from typing import NamedTuple

from vdexserver.formats.tables import column_words as known
from vdexserver.formats.tables.language_names import language_named
from vdexserver.formats.tables.roles import Column, Rank, Role
from vdexserver.model.languages import UNDETERMINED, normalise_language
from vdexserver.model.text import clean, fold


class _Word(NamedTuple):
    kind: str
    rank: int


_WORDS = {
    word: _Word(kind, rank)
    for kind, words in known.WORDS.items()
    for rank, word in enumerate(words.split(), Rank.FIRST_WORD)
}
_PHRASES = {phrase: role for role, phrases in known.PHRASES.items() for phrase in phrases.split()}
# These roles' names are left to their words, which also say how they rank and what else they may be.
_READ_BY_WORD = {Role.ID, Role.PARENT, Role.URI, Role.RELATED, Role.DEPTH, Role.IGNORE}
_ROLES_AS_WRITTEN = {role.value: role for role in Role if role not in _READ_BY_WORD}
_TAG = r"(?:[a-z]{2,3}|x)(?:-[A-Za-z0-9]{1,8})*"
_TEXT_AS_WRITTEN = re.compile(rf"(caption|description|alt_labels|hidden_labels|vocabulary_name)_({_TAG})")
_TAGGED = re.compile(rf"(.+)@({_TAG})")
_PREFIX = re.compile(
    r"^<?(https?://\S*[#/]|(skos(xl|-xl)?|xl|dc|dct|dcterms|rdfs?|owl|schema|sdo|iso-?thes|ceasn|asn):\s*)(?=\w)",
    re.IGNORECASE,
)
_DECORATION = re.compile(
    r"[*>]|\^\^\S+|\(separator=.*\)|\[\d*\]"
    r"|[(\[](optional|required|mandatory|opcional|obligatorio|optioneel|verplicht)[)\]]",
    re.IGNORECASE,
)
_COMPOUND = re.compile("(hoofd|sub|deel)?(.{3,}?)(?:e?s|en)?(code|id|naam|nummer|nr|omschrijving)?")
_SECOND_ROLES = {
    **dict.fromkeys(("child", "hijo"), Role.CHILDREN),
    **dict.fromkeys(("uri", "iri"), Role.URI),
    **dict.fromkeys(("notation", "notacion", "notatie", "code", "codigo", "cod", "codi"), Role.NOTATIONS),
}
_INVERSES = {
    Role.PARENT: Role.CHILDREN,
    Role.CHILDREN: Role.PARENT,
    Role.REPLACES: Role.REPLACED_BY,
    Role.REPLACED_BY: Role.REPLACES,
}
_LONGEST_NAME = 100
_MOST_WORDS = 8


@lru_cache(maxsize=1024)
def column_named(name: str) -> Column | None:
    """Say what a column of this name holds, or None if the name is not understood."""
    if len(name) > _LONGEST_NAME:
        return None
    if name.startswith("^"):  # SPARQL's and SKOS Play's mark for a property's inverse
        column = column_named(name[1:])
        return Column(_INVERSES[column.role]) if column and column.role in _INVERSES else None
    if name == "rdfs:comment":
        return Column(Role.DESCRIPTION, rank=Rank.VAGUE)
    bare = clean(_DECORATION.sub(" ", _PREFIX.sub("", clean(name))))
    if tagged := _TAGGED.fullmatch(bare):
        column = column_named(name.replace(f"@{tagged[2]}", ""))
        if column and column.role in (Role.CAPTION, Role.DESCRIPTION, Role.ALT_LABELS, Role.HIDDEN_LABELS):
            return column._replace(language=normalise_language(tagged[2]) or UNDETERMINED)
    if column := _as_we_write(bare.lower()):
        return column
    words = words_of(bare)
    if not words or len(words) > _MOST_WORDS:
        return None
    # "en" is English, and Spanish for "in".
    may_name_language = words[0] in ("en", "de") or words[-1] in ("en", "de", "el", "la")
    if may_name_language and "".join(words) not in _PHRASES:
        return _with_language(words)
    return _column_of(words, UNDETERMINED) or _with_language(words)


def may_be_guessed(name: str) -> bool:
    """Say whether a name that is not understood could still stand above captions or parents."""
    return not _PREFIX.match(name.lstrip("^")) and not known.OTHER_MATTERS.search(" ".join(words_of(name)))


def words_of(name: str) -> list[str]:
    """Split a name into folded words and numbers, also where it is written in camelCase."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", clean(name))
    return re.findall(r"[^\W\d_]+|\d{1,4}", fold(spaced))


def _as_we_write(name: str) -> Column | None:
    if text := _TEXT_AS_WRITTEN.fullmatch(name):
        return Column(Role(text[1]), normalise_language(text[2]) or UNDETERMINED)
    role = _ROLES_AS_WRITTEN.get(name.replace(" ", "_"))
    return Column(role) if role else None


def _with_language(words: list[str]) -> Column | None:
    """Read a name that begins or ends with a language, or is one."""
    for size in (3, 2, 1):
        for named, rest in ((words[-size:], words[:-size]), (words[:size], words[size:])):
            language = language_named(named)
            if language and not rest:
                return Column(Role.CAPTION, language, rank=Rank.BARE_LANGUAGE)
            if language and (column := _column_of(rest, language)):
                return column
    return None


def _column_of(words: list[str], language: str) -> Column | None:
    words = [known.ORDINALS.get(word, word) for word in words]
    numbers = [int(word) for word in words if word.isdecimal()]
    words = [word for word in words if not word.isdecimal()]
    if role := _role_of_phrase(words):
        return Column(role, language, rank=Rank.FIRST_WORD)
    words = [word for word in words if not known.FILLERS.fullmatch(word)]
    if words == ["short", "name"]:
        words = ["shortname"]
    kinds = _kinds_of(words)
    if not kinds or len(numbers) > 1:
        return None
    number = numbers[0] if numbers else None
    if "parent" in kinds:
        return Column(Role.PARENT, level=number, rank=_rank_of_parent(kinds, language))
    kind = next(kind for kind in ("related", "alt_labels", "description", *known.WORDS) if kind in kinds)
    if kind == "id" and language != UNDETERMINED:
        return None
    if numbers or "named_level" in kinds:
        # Named levels are numbered by their place in the table; until then the name tells them apart.
        level = -kinds["named_level"] if number is None else number
        return _column_of_level(kind, kinds[kind], language, level)
    if "level" in kinds:
        is_depth = len(kinds) == 1 and language == UNDETERMINED and len(words[0]) > 1
        return Column(Role.DEPTH, rank=Rank.FIRST_WORD) if is_depth else None
    return _column_of_term(words, kind, kinds[kind], language)


def _role_of_phrase(words: list[str]) -> Role | None:
    telling = "".join(word for word in words if not known.PHRASE_NOISE.fullmatch(word))
    return _PHRASES.get("".join(words)) or _PHRASES.get(telling)


def _rank_of_parent(kinds: dict[str, int], language: str) -> int:
    """Prefer a parent's identifier to just "parent", and that to its caption."""
    if "caption" in kinds or language != UNDETERMINED:
        return Rank.FIRST_WORD + 2
    return Rank.FIRST_WORD if "id" in kinds else Rank.FIRST_WORD + 1


def _column_of_level(kind: str, rank: int, language: str, level: int) -> Column | None:
    if kind in ("related", "alt_labels"):
        return None
    if kind == "id":
        return Column(Role.ID, language, level, rank, is_plain=rank < _WORDS["ref"].rank)
    return Column(Role.DESCRIPTION if kind == "description" else Role.CAPTION, language, level, rank)


def _column_of_term(words: list[str], kind: str, rank: int, language: str) -> Column:
    second_role = next((role for word, role in _SECOND_ROLES.items() if word in words), None)
    if kind == "id":
        is_plain = rank < _WORDS["ref"].rank
        rank += Rank.VAGUE if second_role == Role.CHILDREN else 0
        return Column(Role.ID, rank=rank, second_role=second_role, is_plain=is_plain)
    if kind == "term":
        # "Kind" is Dutch for a child, and English for a type.
        second_role = Role.TYPE if words == ["kind"] else second_role
        return Column(Role.CAPTION, language, rank=Rank.VAGUE, second_role=second_role)
    return Column(Role(kind), language, rank=rank, second_role=second_role if kind == "caption" else None)


def _kinds_of(words: list[str]) -> dict[str, int]:
    """Map the kinds of the words to their ranks. The result is empty if a word is unknown."""
    bare = [word for word in words if not known.QUALIFIERS.fullmatch(word)]
    kinds: dict[str, int] = {}
    for word in bare:
        parts = [_WORDS[word]] if word in _WORDS else _parts_of_compound(word)
        if not parts:
            return {}
        for kind, rank in parts:
            # The first name of a level stands for it, so that "Bloque de contenidos" is not "Contenidos".
            kinds[kind] = kinds.get(kind, rank) if kind == "named_level" else rank
    if bare != words and "level" in kinds:
        kinds.setdefault(*_WORDS["onderwijsniveau"])  # "Educational level" is never a depth
    if "named_level" not in kinds:
        return kinds if bare == words else {}
    if words[0] == "key" or words[-1] == "clave":
        # "Key stage" and "Competencia clave" hold no keys.
        kinds.pop("id", None)
    return kinds


def _parts_of_compound(word: str) -> list[_Word]:
    """Find a level's name in its plural, or in a word like "subdomeincode"."""
    parts = _COMPOUND.fullmatch(word)
    if not parts:
        return []
    prefix, stem, ending = parts.groups(default="")
    level = _WORDS.get(prefix + stem) or _WORDS.get(stem) or _WORDS.get(stem + "e")
    if not level or level.kind != "named_level":
        return []
    if prefix + stem not in _WORDS:
        # With a prefix, it is another level than the bare word's.
        level = level._replace(rank=level.rank + len(_WORDS) * len(prefix))
    return [level, _WORDS[ending]] if ending else [level]
