"""Reading Edurep's mapping tables. mapping_tables.toml names their columns and what they lead to."""

import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.model.document import Document, Label, StatedMapping, TermEntry
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.text import words
from vdexserver.model.vocabulary_settings import VocabularySettings


class Excerpt(NamedTuple):
    """What a table shows of one vocabulary. It proves that terms exist, never that one does not."""

    name: str  # finds the known vocabulary as a file's name would, and else becomes the id
    settings: VocabularySettings  # for a vocabulary that is not known
    document: Document


class _MappingRow(NamedTuple):
    old_purpose: str
    old_vocabulary: str
    old_id: str
    new_id: str
    new_caption: str
    new_purpose: str


class _MappingLayout(NamedTuple):
    home: str
    profile: str
    language: str
    target: str
    target_prefix: str
    excerpt_id: str
    excerpt_name: str
    columns: dict[str, str]  # the header of each field of a _MappingRow
    names: dict[str, str]  # of the old lists


@cache
def _layout() -> _MappingLayout:
    return _MappingLayout(**tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8")))


def is_mapping_table(start: bytes) -> bool:
    """Tell by a file's first bytes whether it has the header of a mapping table."""
    # Without its zeros, a header in UTF-16 reads like any other.
    text = start.replace(b"\0", b"").decode("latin-1").lower()
    columns = _layout().columns
    return columns["old_id"] in text and columns["new_id"] in text


def read_mapping_table(content: bytes, file: str) -> list[Excerpt]:
    """Read a table as excerpts of the vocabularies at both its ends. The first carries the findings."""
    findings: list[Finding] = []
    table = _MappingTable(file)
    for line, row in _rows(content, Reporter(Document(file, findings=findings))):
        table.add(row, line)
    excerpts = list(table.excerpts.values())
    if not excerpts:
        raise Unreadable("The mapping table has no complete row. Add its rows, or remove the file.")
    excerpts[0].document.findings += findings
    return excerpts


def _rows(content: bytes, report: Reporter) -> Iterator[tuple[int, _MappingRow]]:
    """Give the complete rows below the header, each with its line."""
    from vdexserver.formats.tables.delimited import read_delimited

    columns = _layout().columns
    positions: dict[str, int] = {}
    for line in read_delimited(content, report).rows:
        lowered = [cell.lower() for cell in line.cells]
        if columns["new_id"] in lowered:
            positions = _positions(lowered, line.number)
        elif positions:
            row = _MappingRow(
                **{field: report.text(line.cell(at), line.number) for field, at in positions.items()}
            )
            if row.old_vocabulary and row.old_id and row.new_id:
                yield line.number, row
            else:
                message = "The row lacks a vocabulary or an identifier, and is left out. Fill in its cells."
                report.add("warning", "missing-identifier", message, line.number)


def _positions(header: list[str], line: int) -> dict[str, int]:
    columns = _layout().columns
    if absent := [name for name in columns.values() if name not in header]:
        raise Unreadable(f"The mapping table's header lacks {some_of(absent)}. Add each column.", line=line)
    return {field: header.index(name) for field, name in columns.items()}


class _MappingTable:
    """The excerpts that the rows of one table add up to."""

    def __init__(self, file: str) -> None:
        self.excerpts: dict[str, Excerpt] = {}
        self._file = file
        self._layout = _layout()
        self._entries: dict[tuple[str, str], TermEntry] = {}

    def add(self, row: _MappingRow, line: int) -> None:
        """Make both terms known, and lead from the old one to the new one.

        Only a term of the target vocabulary is retired by that. The old lists are still valid in records.
        """
        layout = self._layout
        if row.old_vocabulary == layout.target:
            old = self._target_entry(row.old_id, row.old_purpose, line)
            old.retired = True
        else:
            old = self._entry(self._old_list(row.old_vocabulary, row.old_purpose), row.old_id, line)
        new = self._target_entry(row.new_id, row.new_purpose, line)
        if row.new_caption:
            _add_caption(new, Label(row.new_caption, layout.language))
        mapping = StatedMapping("replaced-by", layout.home + layout.target, new.id, row.new_purpose or None)
        if mapping not in old.mappings:
            old.mappings += (mapping,)

    def _old_list(self, name: str, purpose: str) -> Excerpt:
        stem = name.removesuffix(".xml")
        return self._excerpt(
            name, self._layout.names.get(stem, stem), self._settings(name, purpose, "fragment")
        )

    def _target_entry(self, term_id: str, purpose: str, line: int) -> TermEntry:
        layout = self._layout
        part = purpose or "other"
        excerpt = self._excerpt(
            layout.excerpt_id.format(purpose="-".join(words(part))),
            layout.excerpt_name.format(purpose=part),
            self._settings(layout.target, purpose, "path"),
        )
        return self._entry(excerpt, term_id.removeprefix(layout.target_prefix), line)

    def _settings(self, vocabulary: str, purpose: str, term_uri: str) -> VocabularySettings:
        layout = self._layout
        return VocabularySettings(
            source=layout.home + vocabulary,
            purpose=purpose or None,
            profile=layout.profile,
            default_language=layout.language,
            elements=("9.2",),
            # The target's excerpts are parts of one source, so each needs an identity of its own.
            excerpt=vocabulary == layout.target,
            term_uri=term_uri,
        )

    def _excerpt(self, name: str, title: str, settings: VocabularySettings) -> Excerpt:
        if name not in self.excerpts:
            language = self._layout.language
            document = Document(self._file, names={language: title}, language=language, excerpt=True)
            self.excerpts[name] = Excerpt(name, settings, document)
        return self.excerpts[name]

    def _entry(self, excerpt: Excerpt, term_id: str, line: int) -> TermEntry:
        key = excerpt.name, unquote(term_id)
        if key not in self._entries:
            self._entries[key] = TermEntry(term_id, {}, line=line)
            excerpt.document.entries.append(self._entries[key])
        return self._entries[key]


def _add_caption(entry: TermEntry, label: Label) -> None:
    """Give the entry its first caption, and any other as a synonym."""
    first = entry.captions.setdefault(label.language, label.text)
    if label.text != first and label not in entry.other_captions:
        entry.other_captions += (label,)
