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
_LONGEST_PLACEHOLDER = 40
_LARGE_SHARE = 30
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
    title = next(filter(_says_something, [about.title, *titles[:1], *_own_titles(pages)]), "")
    heading = filter(_says_something, [title, *about.descriptions, *about.keywords, *titles])
    heading_lines = dict.fromkeys(heading)
    own_texts = ["\n".join(line for line in lines if line != title) for lines in _without_repeats(pages)]
    text = _within(settings.max_text_length, ["\n".join(heading_lines), *own_texts])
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
    title = lines[0] if lines and len(lines[0]) <= _LONGEST_TITLE and _says_something(lines[0]) else ""
    text = "\n".join(lines)[: settings.max_text_length]
    return Lesson(title, _language_of(text, None, settings), text)


def _own_titles(pages: Sequence[PageText]) -> list[str]:
    """List what the first page may be called. eXeLearning writes "Inicio | Los volcanes"."""
    if not pages:
        return []
    first_line = [line for line in pages[0].lines[:1] if len(line) <= _LONGEST_TITLE]
    return [*reversed(pages[0].title.split(" | ")), *first_line]


def _says_something(text: str) -> bool:
    bare = _bare(text)
    return bool(bare) and bare not in _listed("texts") and not _IDENTIFIER.fullmatch(text)


def _bare(text: str) -> str:
    return " ".join(words(re.sub(r"\d+", " ", text)))


@cache
def _listed(key: str) -> frozenset[str]:
    listed = tomllib.loads((resource_path("data") / "lesson-pages.toml").read_text(encoding="utf-8"))
    return frozenset(map(_bare, listed[key].split(",")))


def _without_repeats(pages: Sequence[PageText]) -> list[Iterable[str]]:
    """Give each page's own lines: without what most pages have, and without the small print."""
    # A file that is there twice, as index.html and under its own name, does not make its lines a menu.
    distinct = list(dict.fromkeys(tuple(dict.fromkeys(page.lines)) for page in pages if page.lines))
    counts = Counter(line for lines in distinct for line in lines)
    most = max(1, len(distinct) * _REPEATED)
    return [_telling(line for line in lines if counts[line] <= most) for lines in distinct]


def _telling(lines: Iterable[str]) -> Iterable[str]:
    for line in lines:
        lowered = line.lower()
        is_small_print = any(phrase in lowered for phrase in _listed("small_print"))
        # A row may hold only the "5º" that goes with the "Curso" above it.
        is_placeholder = len(line) <= _LONGEST_PLACEHOLDER and line[0].isalpha() and _bare(line) in _listed("texts")
        if not (is_small_print or is_placeholder):
            yield line


def _within(most: int, parts: Sequence[str]) -> str:
    """Join the parts, each cut to its share. The first page and a guide for teachers get larger shares."""
    shares = [_LARGE_SHARE if at < 2 or _is_guide(part) else 1 for at, part in enumerate(parts)]
    room, unserved = max(most - len(parts), 0), sum(shares)
    cut = list(parts)
    # What a short part leaves of its share goes to the longer ones.
    for at in sorted(range(len(parts)), key=lambda at: len(parts[at]) / shares[at]):
        cut[at] = parts[at][: room * shares[at] // unserved]
        room, unserved = room - len(cut[at]), unserved - shares[at]
    return "\n".join(filter(None, cut))


def _is_guide(text: str) -> bool:
    beginning = _bare(text[:_LONGEST_TITLE])
    return any(name in beginning for name in _listed("guides"))


def _language_of(text: str, stated: str | None, settings: Settings) -> str | None:
    from vdexserver.config.search_words import kept_wordings

    counts = kept_wordings(settings.search_words).small_words_in(text)
    language, count = counts.most_common(1)[0]
    if not stated:
        return language if count else None
    is_clear = count >= max(_FEWEST_TELLING_WORDS, _CLEAR_LEAD * counts[primary_language(stated)])
    return language if is_clear else stated
