"""What a lesson says in words: in its record, in its manifest's titles and on its pages."""

import re
import tomllib
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from vdexserver.config.resources import resource_path
from vdexserver.config.settings import Settings
from vdexserver.lom.classify.lesson_pages import PageText, read_outline, read_page
from vdexserver.lom.classify.own_record import open_material
from vdexserver.lom.classify.texts import RecordText, as_language, text_of
from vdexserver.lom.profiles import BASE_PROFILE, get_profile
from vdexserver.lom.records.inputs import Input
from vdexserver.lom.records.packages import Package
from vdexserver.lom.records.reader import Record, read_record
from vdexserver.model.languages import primary_language
from vdexserver.model.text import clean, words

_LONGEST_TITLE = 150
# A line that stands on more than this share of the pages is their menu, header or footer.
_REPEATED = 0.5
# The words overrule a stated language, which is often the tool's own, only if they are this clear.
_FEWEST_TELLING_WORDS = 8
_CLEAR_LEAD = 1.5
_IDENTIFIER = re.compile(r"\S*(?:_|\.(?:html?|zip|elpx?)$)\S*")


class Lesson(NamedTuple):
    title: str  # empty where there are only placeholders
    language: str | None
    text: str  # the title first, and no longer than `max_text_length`


def read_lesson(
    settings: Settings,
    *,
    record: Record | None = None,
    package: Package | None = None,
    manifest: str | None = None,
) -> Lesson:
    """Gather the words of a record, of a package, or of both. `manifest` is its name in the package."""
    about = text_of(record) if record else RecordText("", [], [], None)
    titles: list[str] = []
    pages: list[PageText] = []
    if package:
        titles, names = read_outline(package, manifest)
        pages = [read_page(package, name) for name in names]
    title = next(filter(_is_title, [about.title, *titles[:1], *_own_titles(pages)]), "")
    heading = filter(_says_something, [title, *about.descriptions, *about.keywords, *titles])
    parts = ["\n".join(dict.fromkeys(heading)), *_without_repeats(pages)]
    text = _within(settings.max_text_length, parts)
    stated = [about.language, *(as_language(page.language) for page in pages[:1])]
    return Lesson(title, _language_of(text, next(filter(None, stated), None), settings), text)


def lesson_at(given: Input, settings: Settings) -> Lesson:
    """Read the lesson of a record, a zip or a folder."""
    with open_material(given, settings) as material:
        own, manifest = material.own, material.manifest
        return read_lesson(
            settings,
            record=read_record(own.lom.root, get_profile(BASE_PROFILE)) if own else None,
            package=material.package,
            manifest=manifest.name if manifest else None,
        )


def pasted_lesson(text: str, settings: Settings) -> Lesson:
    """Take a pasted text for a lesson. Its first line is its title, unless that is a whole paragraph."""
    lines = list(filter(None, map(clean, text.splitlines())))
    title = lines[0] if lines and len(lines[0]) <= _LONGEST_TITLE and _is_title(lines[0]) else ""
    text = "\n".join(lines)[: settings.max_text_length]
    return Lesson(title, _language_of(text, None, settings), text)


def _own_titles(pages: Sequence[PageText]) -> list[str]:
    """List what the first page may be called. eXeLearning writes "Inicio | Los volcanes"."""
    if not pages:
        return []
    first_line = [line for line in pages[0].lines[:1] if len(line) <= _LONGEST_TITLE]
    return [*reversed(pages[0].title.split(" | ")), *first_line]


def _is_title(text: str) -> bool:
    return _says_something(text) and not _IDENTIFIER.fullmatch(text)


def _says_something(text: str) -> bool:
    return _bare(text) not in _placeholders("texts") and bool(_bare(text))


def _bare(text: str) -> str:
    return " ".join(words(re.sub(r"\d+", " ", text)))


@cache
def _placeholders(key: str) -> frozenset[str]:
    listed = tomllib.loads((resource_path("data") / "placeholders.toml").read_text(encoding="utf-8"))
    return frozenset(map(_bare, listed[key].split(",")))


def _without_repeats(pages: Sequence[PageText]) -> list[str]:
    """Give each page's own text: without what most pages have, and without the small print."""
    # A file that is there twice, as index.html and under its own name, does not make its lines a menu.
    distinct = list(dict.fromkeys(tuple(dict.fromkeys(page.lines)) for page in pages if page.lines))
    counts = Counter(line for lines in distinct for line in lines)
    most = max(1, len(distinct) * _REPEATED)
    return ["\n".join(_telling(line for line in lines if counts[line] <= most)) for lines in distinct]


def _telling(lines: Iterable[str]) -> Iterable[str]:
    for line in lines:
        lowered = line.lower()
        is_small_print = any(phrase in lowered for phrase in _placeholders("small_print"))
        if not is_small_print and (len(line) > _LONGEST_TITLE or _says_something(line)):
            yield line


def _within(most: int, parts: Sequence[str]) -> str:
    """Join the parts, and cut the longest ones so that all fit and each has its beginning."""
    room = most - len(parts)
    share = room
    for done, length in enumerate(sorted(map(len, parts))):
        share = max(room // (len(parts) - done), 0)
        if length > share:
            break
        room -= length
    return "\n".join(filter(None, (part[:share] for part in parts)))[:most]


def _language_of(text: str, stated: str | None, settings: Settings) -> str | None:
    from vdexserver.config.search_words import kept_wordings

    counts = kept_wordings(settings.search_words).small_words_in(text)
    language, count = counts.most_common(1)[0]
    if not stated:
        return language if count else None
    is_clear = count >= max(_FEWEST_TELLING_WORDS, _CLEAR_LEAD * counts[primary_language(stated)])
    return language if is_clear else stated
