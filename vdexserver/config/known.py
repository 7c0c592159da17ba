"""The list of known vocabularies, and which files it applies to."""

import re
from collections.abc import Mapping
from dataclasses import asdict, fields, replace
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from pathlib import PurePath
from typing import Any

from vdexserver.config.resources import read_data
from vdexserver.config.setting_values import check_keys, typed_value
from vdexserver.model.errors import SettingsError
from vdexserver.model.languages import normalise_language
from vdexserver.model.text import fold, is_web_url, near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.model.vocabulary_settings import STATUSES, VocabularySettings

_TYPES = {setting.name: setting.type for setting in fields(VocabularySettings)}
_CHOICES = {"status": STATUSES, "term_uri": ("fragment", "path"), "term_id": ("uri", "notation", "segment")}
_EXTENSION = re.compile(r"(\.vdex)?\.(xml|vdex)$", re.IGNORECASE)
_WILDCARD = re.compile(r"[*?[]")
_SKOS_EXTENSION = re.compile(r"(\.skos)?\.(ttl|nt|n3|rdf|rdfs|owl|skos|jsonld|json)$", re.IGNORECASE)


def describe_vocabularies(
    tables: object = None, origin: str = "", known: Mapping[str, VocabularySettings] | None = None
) -> dict[str, VocabularySettings]:
    """Lay `[vocabularies.<id>]` tables key by key over what is known. They come first, and so match first."""
    known = _packaged() if known is None else known
    if not isinstance(tables, Mapping | None):
        raise SettingsError(f"{origin}: write each vocabulary as a table, [vocabularies.<id>].")
    described = {}
    for vocabulary_id, table in (tables or {}).items():
        values = _table_values(vocabulary_id, table, f"{origin}, [vocabularies.{vocabulary_id}]")
        described[vocabulary_id] = replace(known.get(vocabulary_id, VocabularySettings()), **values)
    return described | {key: settings for key, settings in known.items() if key not in described}


def laid_over(implied: VocabularySettings, table: VocabularySettings) -> VocabularySettings:
    """Lay a table over the settings that a file implies, in the keys where it differs from the defaults."""
    defaults = asdict(VocabularySettings())
    return replace(implied, **{key: value for key, value in asdict(table).items() if value != defaults[key]})


def is_operators(vocabulary_id: str, known: Mapping[str, VocabularySettings]) -> bool:
    """Tell whether the operator wrote or changed the table of a vocabulary."""
    return known.get(vocabulary_id) != _packaged().get(vocabulary_id)


def unused_tables(known: Mapping[str, VocabularySettings], served: Mapping[str, Vocabulary]) -> list[str]:
    """List the ids of the operator's own tables that no file has matched."""
    unused = []
    for table_id, settings in known.items():
        if table_id in served or table_id in _packaged() or settings.is_family:
            continue
        # The schemes of one SKOS file share its table, and add their own names to its id.
        schemes = [vocabulary for key, vocabulary in served.items() if key.startswith(f"{table_id}-")]
        if not any(vocabulary.settings == settings for vocabulary in schemes):
            unused.append(table_id)
    return unused


def _table_values(vocabulary_id: str, table: object, place: str) -> dict[str, Any]:
    if not isinstance(table, Mapping) or not re.fullmatch(r"\w[\w.-]*", vocabulary_id):
        raise SettingsError(f"{place} must be a table whose id has only letters, digits, '.', '_' and '-'.")
    check_keys(table, _TYPES, place)
    return {key: _checked(key, typed_value(key, table[key], _TYPES[key], place), place) for key in table}


@cache
def _packaged() -> dict[str, VocabularySettings]:
    return describe_vocabularies(read_data("vocabularies")["vocabularies"], "vocabularies.toml", {})


def _checked(key: str, value: Any, place: str) -> Any:
    if key == "default_language":
        language = normalise_language(value)
        if not language:
            raise SettingsError(f"{place}: {key} must be a language tag, such as 'nl', not {value!r}.")
        return language
    if key == "profile":  # checked once the settings have said where the profiles are
        return value.lower()
    choices = _CHOICES.get(key)
    if not choices:
        return value
    if value.lower() not in choices:
        detail = f"{place}: {key} must be one of {', '.join(choices)}, not {value!r}."
        raise SettingsError(detail, suggestions=near_matches(value, choices, limit=1))
    return value.lower()


def without_extension(name: str) -> str:
    """Drop VDEX's extensions from the end of a name."""
    return _EXTENSION.sub("", name)


@lru_cache(maxsize=4096)
def file_stem(name: str) -> str:
    """Drop the extensions of VDEX or of SKOS from a file's name."""
    return _SKOS_EXTENSION.sub("", name) if _SKOS_EXTENSION.search(name) else without_extension(name)


@lru_cache(maxsize=4096)
def _comparable(name: str) -> str:
    return fold(name).replace(" ", "_")


def matches_name(settings: VocabularySettings, path: PurePath) -> bool:
    """Tell whether a table is for a file: by a `files` pattern, else as the file that a source URL names."""
    if settings.files:
        return any(_matches_pattern(pattern, path) for pattern in settings.files)
    urls = filter(is_web_url, (settings.source or "", *settings.aliases))
    stem = _comparable(file_stem(path.name))
    return any(_comparable(file_stem(url.rpartition("/")[2])) == stem for url in urls)


def _matches_pattern(pattern: str, path: PurePath) -> bool:
    """Match a pattern, which may begin with folders and may leave out the extension."""
    depth = pattern.count("/") + 1
    tail = _comparable("/".join(path.parts[-depth:]))
    return _matches(tail, _comparable(pattern)) or _matches(file_stem(tail), _comparable(pattern))


def _matches(text: str, pattern: str) -> bool:
    # Most patterns are plain names, and compiling them all would slow every start.
    return fnmatchcase(text, pattern) if _WILDCARD.search(pattern) else text == pattern


def matches_identifier(settings: VocabularySettings, identifier: str | None) -> bool:
    """Tell whether a table is for the files with this vocabIdentifier or scheme URI."""
    if identifier is None:
        return False
    return any(_matches(identifier, pattern) for pattern in settings.identifiers)
