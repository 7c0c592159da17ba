"""What the names of files and folders suggest about a document's language."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from vdexserver.catalogue.files.contents import Part
from vdexserver.config.known import file_stem
from vdexserver.model.languages import UNDETERMINED, is_known_language, normalise_language

_SUFFIXES = (
    re.compile(r"(?P<head>.+?)[_. -]+(?P<tag>[a-z]{2}[_-](?:[A-Z]{2}|valencia))"),
    re.compile(r"(?P<head>.+?)[_. -]+(?P<tag>[A-Za-z]{2})"),
    re.compile(r"(?P<head>.+?)[_. -]+(?P<tag>[a-z]{2}[_-][a-z]{2})"),
)
_LIKE_A_TAG = re.compile(r"..([_-](..|valencia))?")
_ACRONYM = re.compile(r".*[A-Z]-[A-Z]{2}")
# Kinds of Dutch school, far more often than Tibetan, Hiri Motu, Lao, Somali, Volapük or Wolof.
_SELDOM_LANGUAGES = ("bo", "ho", "lo", "so", "vo", "wo")


class FileName(NamedTuple):
    stem: str  # without extension
    bare_stem: str  # and without what may be a language suffix
    hinted: str | None  # the language that the suffix or a folder suggests


class _LanguageFolder(NamedTuple):
    language: str
    rest: tuple[str, ...]  # the path with this folder's name left blank


def read_names(parts: Sequence[Part]) -> list[FileName]:
    """Read the names of all files together, since a name is often explained by its neighbours."""
    names = [_by_suffix(part) for part in parts]
    folder_languages = _folder_languages(parts)
    # "-ES" is no suffix in "gl/LOM-ES.xml", nor beside "LOM-ES_gl.xml".
    whole_stems = {name.bare_stem for name in names if name.hinted}
    for name, language in zip(names, folder_languages, strict=True):
        if language not in (None, name.hinted):
            whole_stems.add(name.stem)

    settled = []
    for name, language in zip(names, folder_languages, strict=True):
        has_suffix = name.hinted and not (name.stem in whole_stems and _ACRONYM.fullmatch(name.stem))
        settled.append(name if has_suffix else FileName(name.stem, name.stem, language))
    return settled


def _by_suffix(part: Part) -> FileName:
    stem = file_stem(part.file.source.name)
    for pattern in _SUFFIXES:
        match = pattern.fullmatch(stem)
        if match and (language := _as_language(match["tag"], part)):
            return FileName(stem, match["head"], language)
    # A longer tag, such as "ast" or "zh-Hans", could be any word unless the file declares it.
    head, _, tail = stem.rpartition("_")
    declared = part.outline.declared_language
    if head and normalise_language(tail) == declared != UNDETERMINED:
        return FileName(stem, head, declared)
    return FileName(stem, stem, None)


def _folder_languages(parts: Sequence[Part]) -> list[str | None]:
    """Give each file's language by its own folder, else by a higher one that has a twin."""
    twins = Counter(folder.rest for part in parts if not part.number for folder in _language_folders(part))
    languages = []
    for part in parts:
        higher = (folder.language for folder in _language_folders(part) if twins[folder.rest] > 1)
        languages.append(_as_language(part.file.path.parent.name, part) or next(higher, None))
    return languages


def _language_folders(part: Part) -> Iterator[_LanguageFolder]:
    """Give the folders above a file that are named like a language, the nearest first."""
    steps = part.file.path.parts
    for at in reversed(range(len(steps) - 1)):
        if language := _as_language(steps[at], part):
            yield _LanguageFolder(language, (*steps[:at], "", *steps[at + 1 :]))


def _as_language(text: str, part: Part) -> str | None:
    language = normalise_language(text) if _LIKE_A_TAG.fullmatch(text) else None
    if not language or not is_known_language(language):
        return None
    stated = (part.outline.declared_language, *part.outline.caption_languages)
    return None if language in _SELDOM_LANGUAGES and language not in stated else language
