"""Reading the word lists of search: those that come with the program, and the operator's."""

from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import Any

from vdexserver.config.resources import resource_path
from vdexserver.config.setting_values import check_keys
from vdexserver.config.settings import read_toml
from vdexserver.model.errors import SettingsError
from vdexserver.model.languages import normalise_language, primary_language
from vdexserver.model.text import clean
from vdexserver.search.words.wording import Saying, Wordings, WordList, WordRole, usual_small_words

_KEYS = ("small", "everyday", "fillers", "numbers", "stages", "years", "short", "topics")
_KEYS_OF_PROPOSALS = ("lessons", "wider", "subjects")
_LESSON_KEYS = (
    *("level_cues", "year_words", "units", "cycles", "doubtful_levels", "no_levels"),
    *("subject_cues", "routine"),
)


def load_wordings(own_folder: Path | None) -> Wordings:
    """Read the word lists. The files in the operator's own folder add to those of the program."""
    lists: dict[str, WordList] = defaultdict(WordList)
    for path in _files_in(resource_path("data") / "search-words"):
        _add_file(lists[_language_of(path)], path)
    if own_folder:
        if not own_folder.is_dir():
            raise SettingsError(f"search_words must be a folder, and {own_folder} is not. Check the path.")
        for path in _files_in(own_folder):
            language = _language_of(path)
            _add_file(lists.setdefault(language, WordList(usual_small_words(language))), path)
    return Wordings(lists)


@cache
def kept_wordings(own_folder: Path | None) -> Wordings:
    """Give the word lists, read once, to those who need them without the index."""
    return load_wordings(own_folder)


def _files_in(folder: Path) -> list[Path]:
    return sorted(folder.glob("[!.]*.toml"))


def _language_of(path: Path) -> str:
    language = primary_language(normalise_language(path.name.partition(".")[0]) or "")
    if len(language) not in (2, 3):
        raise SettingsError(f"{path} does not say its language. Name it like es.toml or es.ours.toml.")
    return language


def _add_file(listed: WordList, path: Path) -> None:
    content = read_toml(path)
    check_keys(content, _KEYS + _KEYS_OF_PROPOSALS, str(path))
    listed.small += _phrases(content.get("small", ""), f"{path}: small")
    listed.everyday += _phrases(content.get("everyday", ""), f"{path}: everyday")
    fillers = _phrases(content.get("fillers", ""), f"{path}: fillers")
    listed.sayings += [Saying(WordRole.FILLER, filler) for filler in fillers]
    for number, spellings in _table(content, "numbers", path).items():
        if not number.isdecimal():
            raise SettingsError(f'{path}: numbers.{number} must be a number, as in 2 = "segundo, segunda".')
        listed.numbers |= dict.fromkeys(_phrases(spellings, f"{path}: numbers.{number}"), number)
    for key, role in (("stages", WordRole.STAGE), ("short", WordRole.WORD)):
        for typed, meant in _table(content, key, path).items():
            meanings = _phrases(meant, f"{path}: {key}.{typed!r}")
            listed.sayings += [Saying(role, phrase, meanings) for phrase in _phrases(typed, key)]
    for stage, years in _table(content, "years", path).items():
        if not isinstance(years, list):
            raise SettingsError(f"{path}: years.{stage!r} must be a list with a text for each year.")
        names = [_phrases(year, f"{path}: years.{stage!r}") for year in years]
        listed.years |= dict.fromkeys(_phrases(stage, "years"), names)
    _add_topics(listed, _table(content, "topics", path), path)
    _add_lesson_words(listed, content, path)


def _add_lesson_words(listed: WordList, content: dict[str, Any], path: Path) -> None:
    lessons = _table(content, "lessons", path)
    check_keys(lessons, _LESSON_KEYS, f"{path}: lessons")
    for key, phrases in lessons.items():
        listed.lessons.setdefault(key, []).extend(_phrases(phrases, f"{path}: lessons.{key}"))
    for names, wider in _table(content, "wider", path).items():
        for name in _phrases(names, "wider"):
            listed.wider.setdefault(name, []).extend(_phrases(wider, f"{path}: wider.{names!r}"))
    for names, typical in _table(content, "subjects", path).items():
        phrases = _phrases(typical, f"{path}: subjects.{names!r}")
        listed.subjects.setdefault(_phrases(names, "subjects"), []).extend(phrases)


def _add_topics(listed: WordList, by_subject: dict[str, Any], path: Path) -> None:
    for subject in by_subject:
        subjects = _phrases(subject, "topics")
        for area, topics in _table(by_subject, subject, path).items():
            areas = _phrases(area, "topics")
            for topic in _phrases(topics, f"{path}: {area!r}"):
                listed.sayings += [
                    Saying(WordRole.AREA, topic, areas),
                    Saying(WordRole.SUBJECT, topic, subjects),
                ]


def _table(content: dict[str, Any], key: str, path: Path) -> dict[str, Any]:
    table = content.get(key, {})
    if not isinstance(table, dict):
        raise SettingsError(f'{path}: {key} must be a table of lines such as "mates" = "matemáticas".')
    return table


def _phrases(value: object, place: str) -> tuple[str, ...]:
    """Split a text at its commas."""
    if not isinstance(value, str):
        raise SettingsError(f"{place} must be one text in quotes, with commas between its phrases.")
    return tuple(filter(None, map(clean, value.split(","))))
