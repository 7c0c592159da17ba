"""Reading one row's cells into a term, and doubting what a spreadsheet has changed."""

import re
from collections.abc import Iterator
from functools import cache

from vdexserver.formats.reporting import Reporter
from vdexserver.formats.spreadsheet import original_cell
from vdexserver.formats.statuses import means_retired
from vdexserver.formats.tables.column_words import COLLECTION_TYPE, FLAGS, SCHEME_TYPE
from vdexserver.formats.tables.grid import Grid, Row, filled_cells
from vdexserver.formats.tables.header import Header
from vdexserver.formats.tables.lists import are_tagged, split_cell, tagged_labels
from vdexserver.formats.tables.roles import Rank, Role
from vdexserver.model.document import Label, TermEntry, Texts
from vdexserver.model.findings import Severity
from vdexserver.model.text import fold, html_as_text, is_absolute_uri, is_web_url

_MONTH = "(?:jan|ene|feb|mar|mrt|apr|abr|may|mei|jun|jul|aug|ago|sept?|oct|okt|nov|dec|dic)"
_LOOKS_CONVERTED = re.compile(
    rf"(?P<date>\d\d?[-/ ]{_MONTH}\.?(?:[-/ ]\d+)?|{_MONTH}\.?[-/]\d\d|\d{{4}}-\d\d-\d\d(?:[ T][\d:]+)?"
    r"|\d\d?/\d\d?/\d\d(?:\d\d)?(?: [\d:]+)?|\d\d?-\d\d?-\d{4}|\d\d\.\d\d\.\d{4}|\d\d?:\d\d:\d\d)"
    r"|(?P<number>\d[.,]\d+E\+\d+|\dE\+\d+|\d+,\d+|\d+\.\d*(?:0{8}|9{8})\d+)",
    re.IGNORECASE,
)
_ERROR_VALUE = re.compile(r"#[¡¿]?(REF|VERW|VALUE|VALOR|WAARDE|NAME|NOMBRE|NAAM|DIV/0)[!?]|#N/[ADB]|#{4,}")
_STATED_SEPARATOR = re.compile(r'\(separator="?(?P<mark>[^"\w\s])')  # in a header, as SKOS Play has it
_WORDED_ROLES = {Role.CAPTION, Role.DESCRIPTION, Role.ALT_LABELS, Role.HIDDEN_LABELS, Role.VOCABULARY_NAME}
_AS_TEXT = "Format the column as Text, and type or import it again."


class Cells:
    def __init__(self, grid: Grid, header: Header, report: Reporter, *, is_ours: bool = False) -> None:
        """`is_ours` is for a table that `convert` wrote, where a text is just what it says."""
        self.report = report
        self._grid = grid
        self._header = header
        self._having = cache(header.having)
        self._whole_columns: set[int] = set()
        self.tagged_columns = {
            index
            for index, column in header.columns.items()
            if column.role in _WORDED_ROLES and not is_ours and are_tagged(filled_cells(header.body, index))
        }

    def has(self, role: Role) -> bool:
        return bool(self._having(role, None))

    def text(self, row: Row, column: int) -> str:
        """Read one cell, and report it if a spreadsheet has lost what was typed."""
        cell = row.cell(column)
        if not cell:
            return ""
        stored = self._grid.stored.get((row.number, column))
        if stored == "formula":
            cause = "is a formula with no saved result. Open the workbook in a spreadsheet and save it."
            self._doubt("error", "formula", row, column, cause)
        elif stored == "error" or (cell[0] == "#" and _ERROR_VALUE.fullmatch(cell)):
            self._doubt("error", "formula", row, column, f"shows the error {cell}. Mend its formula.")
        elif stored == "date" and self._header.columns[column].role not in (Role.ID, Role.PARENT):
            cause = f"is stored as a date, and read as {cell!r}. If it is none: {_AS_TEXT}"
            self._doubt("warning", "converted-text", row, column, cause)
        text = self.report.text(original_cell(cell), row.number)
        export = self._header.export
        if export and export.has_html and self._header.columns[column].role == Role.DESCRIPTION:
            return html_as_text(text)
        return text

    def first(self, row: Row, role: Role, level: int | None = None) -> str:
        return next((self.text(row, column) for column in self._having(role, level)), "")

    def texts(self, row: Row, role: Role, level: int | None = None) -> Texts:
        """Read the cells of a role that holds one text in each language."""
        texts: Texts = {}
        for column, column_language in self._having(role, level).items():
            for text, language in self._with_languages(self.text(row, column), column, column_language):
                if texts.setdefault(language, text) != text:
                    cause = f"has a second text in {language!r}, {text!r}, which is left out. Keep one."
                    self._doubt("warning", "invalid-cell", row, column, cause)
        return texts

    def _with_languages(self, text: str, column: int, language: str) -> list[Label]:
        if column in self.tagged_columns:
            return tagged_labels(text, language)
        return [Label(text, language)] if text else []

    def identifiers(self, row: Row, role: Role, level: int | None = None) -> Iterator[str]:
        """Read the filled cells of a role that holds identifiers. A line break in one parts its values."""
        for column in self._having(role, level):
            if text := self.text(row, column):
                self._doubt_identifier(row, column, text)
                yield text if role == Role.ID else self._lines(row, column)

    def identifier(self, row: Row, level: int | None = None) -> str:
        return next(self.identifiers(row, Role.ID, level), "")

    def flag(self, row: Row, role: Role) -> bool | None:
        text = self.first(row, role)
        if text and fold(text) not in FLAGS:
            message = f"Row {row.number}: {text!r} under {role.value!r} is ignored. Write true or false."
            self.report.add("warning", "invalid-cell", message, row.number)
        return FLAGS.get(fold(text))

    def count(self, row: Row, role: Role) -> int:
        text = self.first(row, role)
        if text.isdecimal() and len(text) < 9:
            return int(text)
        if text:
            message = f"Row {row.number}: {text!r} is no {role}. Write a whole number."
            self.report.add("error", "invalid-cell", message, row.number)
        return 0

    def outline_number(self, row: Row) -> str:
        return next(self.identifiers(row, Role.OUTLINE_NUMBER), "").rstrip(".")

    def is_about_vocabulary(self, row: Row) -> bool:
        """Say whether the row describes the framework or concept scheme, and so is no term."""
        return bool(self.flag(row, Role.IS_VOCABULARY) or SCHEME_TYPE.fullmatch(self.first(row, Role.TYPE)))

    def details(self, row: Row, identifier: str, captions: Texts) -> TermEntry:
        """Read all that a row says of its own term, but for references to others."""
        is_collection = COLLECTION_TYPE.fullmatch(self.first(row, Role.TYPE))
        has_retired_status = means_retired(self.first(row, Role.STATUS))
        return TermEntry(
            identifier,
            captions,
            line=row.number,
            descriptions=self.texts(row, Role.DESCRIPTION),
            other_captions=self._labels(row, Role.ALT_LABELS),
            hidden_labels=self._labels(row, Role.HIDDEN_LABELS),
            uri=self._uri(row, identifier),
            notations=tuple(label.text for label in self._labels(row, Role.NOTATIONS)),
            valid_index=not (self.flag(row, Role.HEADING) or is_collection),
            order_significant=self.flag(row, Role.ORDERED),
            retired=bool(self.flag(row, Role.RETIRED) or has_retired_status),
        )

    def _labels(self, row: Row, role: Role) -> tuple[Label, ...]:
        labels: list[Label] = []
        for column, language in self._having(role, None).items():
            separators = "|" if self._header.columns[column].rank == Rank.AS_WE_WRITE else "|;"
            if stated := _STATED_SEPARATOR.search(self._header.name(column)):
                separators = "|" + stated["mark"]
            if self.text(row, column):
                for text in split_cell(self._lines(row, column), separators):
                    labels += self._with_languages(text, column, language)
        return tuple(labels)

    def _uri(self, row: Row, identifier: str) -> str | None:
        """Read the term's URI, which is its identifier where that stands under "URI"."""
        uri = self.first(row, Role.URI)
        if is_absolute_uri(uri):
            return uri
        if uri:
            message = f"Row {row.number}: {uri!r} is no URI, and is left out. Write it in full."
            self.report.add("warning", "invalid-cell", message, row.number)
        second_roles = [self._header.columns[column].second_role for column in self._having(Role.ID, None)]
        is_uri = Role.URI in second_roles and is_web_url(identifier) and is_absolute_uri(identifier)
        return identifier if is_uri else None

    def _lines(self, row: Row, column: int) -> str:
        lines = (self.report.text(line, row.number) for line in original_cell(row.cell(column)).split("\n"))
        return " | ".join(filter(None, lines))

    def _doubt_identifier(self, row: Row, column: int, text: str) -> None:
        stored = self._grid.stored.get((row.number, column))
        if stored == "date" or (stored == "number" and "e+" in text):
            cause = f"was turned into the {stored} {text}, so the identifier is lost. {_AS_TEXT}"
            self._doubt("error", "converted-identifier", row, column, cause)
        elif stored == "number":
            cause = f"is stored as the number {text}, and a number cannot tell 1.10 from 1.1. {_AS_TEXT}"
            self._doubt("warning", "converted-identifier", row, column, cause)
        elif stored == "whole number" and column not in self._whole_columns:
            self._whole_columns.add(column)
            cause = f"is stored as the number {text}. If zeros were lost in this column: {_AS_TEXT}"
            self._doubt("info", "converted-identifier", row, column, cause)
        elif not stored and (converted := _LOOKS_CONVERTED.fullmatch(text)):
            cause = f"holds {text!r}, which a spreadsheet may have turned into a {converted.lastgroup}."
            self._doubt("warning", "converted-identifier", row, column, f"{cause} {_AS_TEXT}")

    def _doubt(self, severity: Severity, code: str, row: Row, column: int, cause: str) -> None:
        message = f"Row {row.number}: the cell under {self._header.row.cell(column)!r} {cause}"
        self.report.add(severity, code, message, row.number)
