"""What the names of files and folders suggest about a file's language."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from vdexserver.catalogue.files.contents import VdexFile
from vdexserver.config.known import without_extension
from vdexserver.model.languages import UNDETERMINED, is_known_language, normalise_language

_SUFFIXES = (
    re.compile(r"(.+?)[_. -]+([a-z]{2}[_-](?:[A-Z]{2}|valencia))"),
    re.compile(r"(.+?)[_. -]+([A-Za-z]{2})"),
    re.compile(r"(.+?)[_. -]+([a-z]{2}[_-][a-z]{2})"),
)
_ACRONYM = re.compile(r".*[A-Z]-[A-Z]{2}")
# Kinds of Dutch school, far more often than Tibetan, Hiri Motu, Lao, Somali, Volapük or Wolof.
_SELDOM_LANGUAGES = ("bo", "ho", "lo", "so", "vo", "wo")


class Name(NamedTuple):
    stem: str  # without extension
    bare_stem: str  # and without what may be a language suffix
    hinted: str | None  # the language that the suffix or a folder suggests


def read_names(files: Sequence[VdexFile]) -> list[Name]:
    """All together, since a name is often explained by its neighbours."""
    names = [_by_suffix(file) for file in files]
    twins = Counter(rest for file in files for _, rest in _language_folders(file))
    folders = [
        _as_language(file.path.parent.name, file)
        or next((language for language, rest in _language_folders(file) if twins[rest] > 1), None)
        for file in files
    ]
    # "-ES" is no suffix in "gl/LOM-ES.xml", nor beside "LOM-ES_gl.xml".
    whole = {name.bare_stem for name in names if name.hinted} | {
        name.stem for name, folder in zip(names, folders, strict=True) if folder not in (None, name.hinted)
    }
    return [
        name
        if name.hinted and not (name.stem in whole and _ACRONYM.fullmatch(name.stem))
        else Name(name.stem, name.stem, folder)
        for name, folder in zip(names, folders, strict=True)
    ]


def _by_suffix(file: VdexFile) -> Name:
    stem = without_extension(file.source.name)
    for pattern in _SUFFIXES:
        if (match := pattern.fullmatch(stem)) and (language := _as_language(match[2], file)):
            return Name(stem, match[1], language)
    # A longer tag, such as "ast" or "zh-Hans", could be any word unless the file declares it.
    head, _, tail = stem.rpartition("_")
    if head and normalise_language(tail) == file.declared_language != UNDETERMINED:
        return Name(stem, head, file.declared_language)
    return Name(stem, stem, None)


def _language_folders(file: VdexFile) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each folder above the file that is named like a language, with the rest of the path."""
    parts = file.path.parts
    for at in reversed(range(len(parts) - 1)):
        if language := _as_language(parts[at], file):
            yield language, (*parts[:at], "", *parts[at + 1 :])


def _as_language(text: str, file: VdexFile) -> str | None:
    language = normalise_language(text) if re.fullmatch(r"..([_-](..|valencia))?", text) else None
    if language in _SELDOM_LANGUAGES and language not in (file.declared_language, *file.caption_languages):
        return None
    return language if language and is_known_language(language) else None
