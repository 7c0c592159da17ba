"""What a lesson says in words: in its record, in its manifest's titles and on its pages."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from vdexserver.config.resources import read_data
from vdexserver.config.search_words import kept_wordings
from vdexserver.config.settings import Settings
from vdexserver.lom.classify.lesson_pages import PageText, read_contents
from vdexserver.lom.classify.material import Material, open_material
from vdexserver.lom.classify.texts import RecordText, as_language, text_of
from vdexserver.lom.profiles import BASE_PROFILE, get_profile
from vdexserver.lom.records.inputs import Input
from vdexserver.lom.records.reader import read_record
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


def lesson_at(given: Input, settings: Settings) -> Lesson:
    """Read the lesson of a record, a zip or a folder."""
    with open_material(given, settings) as material:
        return lesson_of(material, settings)


def lesson_of(material: Material, settings: Settings, preferred: Sequence[str] = ()) -> Lesson:
    """Gather the words of a record, of a package's manifest and of its pages, as far as there are any.

    The `preferred` languages decide where none is stated and the words do not.
    """
    about = RecordText("", [], [], None)
    if material.own:
        about = text_of(read_record(material.own.lom.root, get_profile(BASE_PROFILE)))
    titles, pages = read_contents(material.package, material.manifest)
    own_lines = _without_repeats(pages)
    possible_titles = [about.title, *titles[:1], *_page_titles(pages, own_lines), *titles[1:2]]
    title = next(filter(_says_something, possible_titles), "")
    # A tool puts the description of the whole in the head of every page.
    summaries = [page.description for page in pages[:1]]
    heading = dict.fromkeys(
        filter(_says_something, [title, *about.descriptions, *about.keywords, *summaries, *titles])
    )
    bodies = ([line for line in lines if line != title] for lines in own_lines)
    text = _within(settings.max_text_length, ["\n".join(lines) for lines in (heading, *bodies)])
    stated = about.language or next((as_language(page.language) for page in pages), None)
    return Lesson(title, _language_of(text, settings, stated=stated, preferred=preferred), text)


def pasted_lesson(text: str, settings: Settings, preferred: Sequence[str] = ()) -> Lesson:
    """Take a pasted text for a lesson. Its first line is its title, unless that is a whole paragraph.

    The `preferred` languages decide where the words do not.
    """
    lines = list(filter(None, map(clean, text.splitlines())))
    title = lines[0] if lines and len(lines[0]) <= _LONGEST_TITLE and _says_something(lines[0]) else ""
    text = "\n".join(lines)[: settings.max_text_length]
    return Lesson(title, _language_of(text, settings, preferred=preferred), text)


def _page_titles(pages: Sequence[PageText], own_lines: Sequence[list[str]]) -> list[str]:
    """List what the first page may be called. eXeLearning writes "Inicio | Los volcanes"."""
    in_head = [part for page in pages[:1] for part in reversed(page.title.split(" | "))]
    first_line = [line for lines in own_lines[:1] for line in lines[:1]]
    return in_head + [line for line in first_line if len(line) <= _LONGEST_TITLE and not line.endswith(".")]


def _says_something(text: str) -> bool:
    bare = _bare(text)
    return bool(bare) and bare not in _listed("texts") and not _IDENTIFIER.fullmatch(text)


def _bare(text: str) -> str:
    return " ".join(words(re.sub(r"\d+", " ", text)))


@cache
def _listed(key: str, spelling: Callable[[str], str] = _bare) -> frozenset[str]:
    """Give a list of data/lesson-pages.toml, with each phrase spelled as it will be compared."""
    return frozenset(map(spelling, read_data("lesson-pages")[key].split(",")))


def _without_repeats(pages: Sequence[PageText]) -> list[list[str]]:
    """Give each page's own lines: without what most pages have, and without the small print."""
    # A file that is there twice, as index.html and under its own name, does not make its lines a menu.
    distinct = list(dict.fromkeys(tuple(dict.fromkeys(page.lines)) for page in pages if page.lines))
    counts = Counter(line for lines in distinct for line in lines)
    most = max(1, len(distinct) * _REPEATED)
    return [[line for line in lines if counts[line] <= most and _is_own(line)] for lines in distinct]


def _is_own(line: str) -> bool:
    """Tell whether a line is the author's, and not the tool's or the licence's."""
    lowered = line.lower()
    is_placeholder = (
        len(line) <= _LONGEST_PLACEHOLDER and line[0].isalpha() and _bare(line) in _listed("texts")
    )
    return not is_placeholder and not any(phrase in lowered for phrase in _listed("small_print", str.strip))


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


def _language_of(
    text: str, settings: Settings, *, stated: str | None = None, preferred: Sequence[str] = ()
) -> str | None:
    """Tell a text's language by its articles and the like. None if they leave it open, and none is stated."""
    counts = kept_wordings(settings.search_words).small_words_in(text)
    wanted = list(map(primary_language, preferred))
    language = max([*wanted, *counts], key=counts.__getitem__)
    if not stated:
        # "On" is a word of English, Catalan and French. A guess among them would be written into a record.
        is_tied = list(counts.values()).count(counts[language]) > 1
        return language if counts[language] and (language in wanted or not is_tied) else None
    needed = max(_FEWEST_TELLING_WORDS, _CLEAR_LEAD * counts[primary_language(stated)])
    return language if counts[language] >= needed else stated
