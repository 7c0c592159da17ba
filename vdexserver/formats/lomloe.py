"""Reading Spain's LOMLOE curriculum from eXeLearning's JSON. lomloe.toml has its regions and stages.

The tree is stage > year > subject, and under a subject stand its blocks of saberes and its competences
with their criteria. Stages, years, subjects, blocks and headings have no code. Their identifiers come from
what they are called and never from where they stand, so that a new edition can add and reorder them.
"""

import hashlib
import re
import tomllib
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from vdexserver.formats.decoding import decode_json
from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.model.document import TOP_LEVEL, Document, Label, TermEntry
from vdexserver.model.errors import Unreadable
from vdexserver.model.text import words
from vdexserver.model.vocabulary_settings import VocabularySettings

_SPANISH = "es"
_FILE_NAME = re.compile(r"lomloe[-_ ](ES(?:[-_][A-Z]{2,3})?)(?![A-Z])", re.IGNORECASE)
_SUBJECT_KEYS = re.compile(rb'"(?:competencias_especificas|saberes_basicos)"\s*:')
# The "A.", "IV." or "1.2." before the title of a block or a heading.
_NUMBERING = re.compile(r"^(?:[A-Z]|[IVX]+|\d+)(?:\.\d+)*[.)]\s")
_DESCRIPTORS = "descriptors"  # the one key at the top that is no stage


class _JsonObject(NamedTuple):
    """An object's members in order. A dict would drop one whose key comes again."""

    members: list[tuple[str, object]]


@cache
def _facts() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


def is_lomloe(start: bytes, name: str) -> bool:
    """Tell by a JSON file's first bytes, or else by its name, whether it is a LOMLOE curriculum."""
    # Without its zeros, UTF-16 reads like any other text.
    return bool(_SUBJECT_KEYS.search(start.replace(b"\0", b"")) or _FILE_NAME.match(name))


def read_lomloe(content: bytes, file: str) -> tuple[Document, VocabularySettings]:
    """Read a curriculum, and give the settings that its file's name implies."""
    stem = Path(file).stem
    named = _FILE_NAME.match(stem)
    code = named[1].upper().replace("_", "-") if named else stem
    region = _facts()["regions"].get(code, {"name": code, "language": _SPANISH})
    language = region["language"]

    curriculum, findings = decode_json(content, file, object_pairs_hook=_JsonObject)
    document = Document(
        file,
        names={language: f"Currículo LOMLOE: {region['name']}"},
        language=language,
        profile_type="hierarchicalTokenTerms",
        order_significant=True,
        findings=findings,
    )
    if isinstance(curriculum, _JsonObject):
        _CurriculumReader(document).read(curriculum)
    if not document.entries:
        raise Unreadable("The file has no stage of the LOMLOE curriculum. Get it again from eXeLearning.")
    settings = VocabularySettings(
        source=f"LOMLOE {code}",
        purpose="discipline",
        profile="lom-es",
        default_language=language,
        succeeds=("arbol-curricular",),
        elements=("9.2",),
    )
    return document, settings


def _fingerprint(text: str) -> str:
    """Shorten a text to six characters that its numbering, case, accents and punctuation do not change."""
    return hashlib.sha256(" ".join(words(_NUMBERING.sub("", text))).encode()).hexdigest()[:6]


def _items(value: object) -> list[object]:
    """Give the items of a list. One alone may stand without its list."""
    if isinstance(value, list):
        return value
    return [] if value in (None, "") else [value]


class _CurriculumReader:
    """Fills a document from the top down. A `parent` is the index of an entry."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._entries = document.entries
        self._language = document.language
        self._report = Reporter(document)
        self._texts: dict[str, str] = {}  # the years of a cycle repeat their texts, which are kept once
        self._by_id: dict[str, TermEntry] = {}
        self._places: dict[tuple[int, str], int] = {}
        self._codes_by_caption: dict[tuple[int, str], str] = {}
        self._unread_keys: Counter[str] = Counter()

    def read(self, curriculum: _JsonObject) -> None:
        key_competences = _facts()["key_competences"]
        for key, value in self._members(curriculum, TOP_LEVEL):
            if key == _DESCRIPTORS:
                key_competences = self._descriptors(value) or key_competences
            elif isinstance(value, _JsonObject):
                self._stage(key, value)
            else:
                self._unread_keys[key] += 1
        legend = "; ".join(f"{code}, {name}" for code, name in key_competences.items())
        self._document.notes[self._language] = self._as_key_competences(legend)
        if self._unread_keys:
            message = (
                f"The keys {some_of(self._unread_keys)} are not known. "
                f"Their {self._unread_keys.total()} values are left out."
            )
            self._report.add("warning", "unknown-element", message)

    def _descriptors(self, descriptors: object) -> dict[str, str]:
        """Give the names of the key competences, but not the long texts of their numbered descriptors."""
        texts = {code: self._text(text, TOP_LEVEL) for code, text in self._members(descriptors, TOP_LEVEL)}
        if numbered := [code for code in texts if not code.isalpha()]:
            message = f"The texts of the descriptors {some_of(numbered)} are left out. Their codes are shown."
            self._report.add("info", "unknown-element", message)
        return {code: text for code, text in texts.items() if code.isalpha()}

    def _stage(self, name: str, years: object) -> None:
        entry = self._entry(_fingerprint(name), name)
        for stage_id, stage in _facts()["stages"].items():
            if any(re.fullmatch(stage["words"], word) for word in words(name)):
                entry.id = stage_id
                if name != stage["name"]:
                    entry.hidden_labels = (Label(stage["name"], _SPANISH),)
                break
        parent = self._add(entry, TOP_LEVEL)
        for year_name, subjects in self._members(years, parent):
            numbers = "-".join(re.findall("[0-9]+", year_name)) or f"-{_fingerprint(year_name)}"
            year = self._add(self._entry(entry.id + numbers, year_name), parent)
            for code, subject in self._members(subjects, year):
                self._subject(code, subject, year)

    def _subject(self, code: str, subject: object, year: int) -> None:
        name, competences, saberes = self._fields(
            subject, year, "denominacion", "competencias_especificas", "saberes_basicos"
        )
        entry = self._entry(f"{self._entries[year].id}-{code}", self._text(name, year) or code)
        parent = self._add(entry, year)
        (blocks,) = self._fields(saberes, parent, "bloques")
        for title, its_saberes in self._members(blocks, parent):
            block = self._titled(title, parent)
            for saber in _items(its_saberes):
                self._saber(saber, block)
        for competence_code, competence in self._members(competences, parent):
            self._competence(competence_code, competence, parent)

    def _titled(self, title: str, parent: int) -> int:
        """Find or add a block or a heading. One that says nothing new gives way to its parent."""
        if not title or words(title) == words(self._caption(parent)):
            return parent
        term_id = f"{self._entries[parent].id}-{_fingerprint(title)}"
        earlier = self._places.get((parent, term_id))
        if earlier is not None and words(title) == words(self._caption(earlier)):
            return earlier
        return self._add(self._entry(term_id, title), parent)

    def _caption(self, index: int) -> str:
        return self._entries[index].captions.get(self._language, "")

    def _saber(self, saber: object, block: int) -> None:
        values = self._fields(saber, block, "nombre", "codigo", "subtitulo_nivel_1", "subtitulo_nivel_2")
        code, notation, first, second = (self._text(value, block) for value in values)
        entry = self._entry(code, second or first)
        entry.notations = (notation,) if notation else ()
        self._add_coded(entry, self._titled(first, block) if second else block)

    def _competence(self, code: str, competence: object, subject: int) -> None:
        caption, explanation, criteria = self._fields(
            competence, subject, "descripcion", "explicacion_bloque_competencial", "criterios_evaluacion"
        )
        entry = self._entry(code, self._text(caption, subject), self._text(explanation, subject))
        parent = self._add_coded(entry, subject)
        for criterion in _items(criteria):
            self._criterion(criterion, parent)

    def _criterion(self, criterion: object, parent: int) -> None:
        code, caption, keys = self._fields(criterion, parent, "codigo", "descripcion", "competencias_clave")
        codes = ", ".join(filter(None, (self._text(key, parent) for key in _items(keys))))
        description = self._text(codes and self._as_key_competences(codes), parent)
        self._add_coded(
            self._entry(self._text(code, parent), self._text(caption, parent), description), parent
        )

    def _as_key_competences(self, text: str) -> str:
        return f"{_facts()['key_competences_heading'][self._language]}: {text}."

    def _entry(self, term_id: str, caption: str, description: str = "") -> TermEntry:
        entry = TermEntry(term_id, {self._language: caption} if caption else {})
        if description:
            entry.descriptions[self._language] = description
        return entry

    def _add_coded(self, entry: TermEntry, parent: int) -> int:
        """Add a competence, a criterion or a saber. Give the parent if it has neither code nor text."""
        caption, place = entry.captions.get(self._language), self._place(parent)
        if not caption and not entry.id:
            message = f"An entry {place} has neither a code nor a text, and is left out. Give it both."
            self._report.add("warning", "missing-identifier", message)
            return parent
        if not caption:
            self._report.add("info", "missing-caption", f"{entry.id!r} has no text, and shows as its code.")
            return self._add(entry, parent)
        if not entry.id:
            entry.id = f"{self._entries[parent].id}-{_fingerprint(caption)}"
            message = f"{caption[:60]!r} {place} has no code, and is served as {entry.id!r}. Give it one."
            self._report.add("warning", "missing-identifier", message)
        if twin := self._codes_by_caption.get((parent, caption)):
            message = f"{entry.id!r} repeats the text of {twin!r} beside it. Each code is served once."
            self._report.add("info", "repeated-text", message)
        self._codes_by_caption.setdefault((parent, caption), entry.id)
        return self._add(entry, parent)

    def _add(self, entry: TermEntry, parent: int) -> int:
        """Put an entry under its parent, unless it is there already, and give its index."""
        stated_id, above = entry.id, self._entries[parent].id if parent != TOP_LEVEL else ""
        # Some files give a competence one code in all years, and another explanation in each.
        if not self._claim(entry, stated_id) and not self._claim(entry, f"{stated_id}~{above}"):
            self._claim(
                entry, f"{stated_id}~{_fingerprint(f'{above} {entry.captions} {entry.descriptions}')}"
            )
        if (parent, entry.id) in self._places:
            return self._places[parent, entry.id]
        if entry.id != stated_id:
            message = f"{stated_id!r} comes again with another text, which is served as {entry.id!r}."
            self._report.add("warning", "duplicate-identifier", message)
        elif self._by_id.get(entry.id) is not entry:
            message = f"{stated_id!r} comes again {self._place(parent)}. It is one term in several places."
            self._report.add("info", "duplicate-identifier", message)
        entry.parent = parent
        self._places[parent, entry.id] = len(self._entries)
        self._entries.append(entry)
        return len(self._entries) - 1

    def _claim(self, entry: TermEntry, term_id: str) -> bool:
        """Give an entry an identifier, and tell whether no entry with other texts has that."""
        entry.id = term_id
        holder = self._by_id.setdefault(term_id, entry)
        return (holder.captions, holder.descriptions) == (entry.captions, entry.descriptions)

    def _members(self, value: object, parent: int) -> Iterator[tuple[str, object]]:
        """Give the members of an object whose keys are names or codes."""
        if isinstance(value, _JsonObject):
            for key, member in value.members:
                yield self._text(key, parent), member
        else:
            self._leave_out(value, "an object", parent)

    def _fields(self, value: object, parent: int, *keys: str) -> list[object]:
        """Give an object's values for these keys, with None for an absent one. Note any other key."""
        found: dict[str, object] = {}
        for key, member in self._members(value, parent):
            if key not in keys:
                self._unread_keys[key] += 1
            elif found.setdefault(key, member) != member:
                message = f"An entry {self._place(parent)} has {key!r} twice. The second is left out."
                self._report.add("warning", "unknown-element", message)
        return [found.get(key) for key in keys]

    def _text(self, value: object, parent: int) -> str:
        if not isinstance(value, str | int | float):
            self._leave_out(value, "a text", parent)
            return ""
        raw = str(value)
        if raw not in self._texts:
            self._texts[raw] = self._report.text(raw)
        return self._texts[raw]

    def _leave_out(self, value: object, expected: str, parent: int) -> None:
        if value not in (None, "", []):
            message = f"A value {self._place(parent)} is not {expected}, and is left out. Write it as one."
            self._report.add("warning", "unknown-element", message)

    def _place(self, parent: int) -> str:
        return "at the top" if parent == TOP_LEVEL else f"under {self._entries[parent].id!r}"
