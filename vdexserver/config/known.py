"""The list of known vocabularies, and which files it applies to."""

import re
import tomllib
from collections.abc import Collection, Mapping
from dataclasses import fields, replace
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from pathlib import PurePath
from typing import Any

from vdexserver.config.resources import resource_path
from vdexserver.config.setting_values import check_keys, typed_value
from vdexserver.model.errors import SettingsError
from vdexserver.model.languages import normalise_language
from vdexserver.model.text import fold, is_web_url, near_matches
from vdexserver.model.vocabulary_settings import STATUSES, VocabularySettings

_TYPES = {each.name: each.type for each in fields(VocabularySettings)}
_EXTENSION = re.compile(r"(\.vdex)?\.(xml|vdex)$", re.IGNORECASE)


def describe_vocabularies(
    tables: object = None, origin: str = "", known: Mapping[str, VocabularySettings] | None = None
) -> dict[str, VocabularySettings]:
    """The tables, key by key over what is known. They come first, and so match first."""
    known = _packaged() if known is None else known
    if not isinstance(tables, Mapping | None):
        raise SettingsError(f"{origin}: write each vocabulary as a table, [vocabularies.<id>].")
    described = {}
    for vocabulary_id, table in (tables or {}).items():
        place = f"{origin}, [vocabularies.{vocabulary_id}]"
        if not isinstance(table, Mapping) or not re.fullmatch(r"\w[\w.-]*", vocabulary_id):
            raise SettingsError(
                f"{place} must be a table whose id has only letters, digits, '.', '_' and '-'."
            )
        check_keys(table, _TYPES, place)
        values = {
            key: _checked(key, typed_value(key, table[key], _TYPES[key], place), place) for key in table
        }
        described[vocabulary_id] = replace(known.get(vocabulary_id, VocabularySettings()), **values)
    return described | {key: value for key, value in known.items() if key not in described}


def unused_tables(known: Mapping[str, VocabularySettings], served: Collection[str]) -> list[str]:
    """The ids of the operator's own tables that no file has matched."""
    unused = (key for key, each in known.items() if key not in served and not each.is_family)
    return [key for key in unused if key not in _packaged()]


@cache
def _packaged() -> dict[str, VocabularySettings]:
    path = resource_path("data") / "vocabularies.toml"
    return describe_vocabularies(tomllib.loads(path.read_text("utf-8"))["vocabularies"], path.name, {})


@cache
def _choices() -> dict[str, Collection[str]]:
    profiles = sorted(path.stem for path in (resource_path("data") / "profiles").glob("*.toml"))
    return {
        "status": STATUSES,
        "term_uri": ("fragment", "path"),
        "term_id": ("uri", "notation", "segment"),
        "profile": profiles,
    }


def _checked(key: str, value: Any, place: str) -> Any:
    if key == "default_language":
        if language := normalise_language(value):
            return language
        raise SettingsError(f"{place}: default_language is {value!r}. Give a language tag, such as 'nl'.")
    if choices := _choices().get(key):
        if value.lower() in choices:
            return value.lower()
        detail = f"{place}: {key} is {value!r}, but must be one of {', '.join(choices)}."
        raise SettingsError(detail, suggestions=near_matches(value, choices, limit=1))
    return value


def without_extension(name: str) -> str:
    return _EXTENSION.sub("", name)


@lru_cache(maxsize=4096)
def _comparable(name: str) -> str:
    return fold(name).replace(" ", "_")


def matches_name(settings: VocabularySettings, path: PurePath) -> bool:
    """By a `files` pattern, which may begin with folders, or as the file that a source URL names."""
    stem = _comparable(without_extension(path.name))
    for pattern in settings.files:
        tail = _comparable("/".join(path.parts[-pattern.count("/") - 1 :]))
        if any(fnmatchcase(name, _comparable(pattern)) for name in (tail, without_extension(tail))):
            return True
    urls = () if settings.files else (settings.source or "", *settings.aliases)
    return any(
        is_web_url(url) and _comparable(without_extension(url.rpartition("/")[2])) == stem for url in urls
    )


def matches_identifier(settings: VocabularySettings, identifier: str | None) -> bool:
    return identifier is not None and any(fnmatchcase(identifier, each) for each in settings.identifiers)
