"""The sheets of an xlsx workbook, as its user sees them."""

import datetime
import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.escape import unescape

from vdexserver.formats.tables.grid import Grid, Look, Stored
from vdexserver.model.errors import TooLarge, Unreadable, VdexserverError

# Empty ones too: a cell in the last column makes a row of 16,384 from a few bytes.
_MOST_CELLS = 20_000_000
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})["']""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ />]")
_HIDDEN_ROW = re.compile(rb"""<(?:\w+:)?row\s(?=[^<>]*\bhidden=["'](?:1|true))[^<>]*?\br=["'](\d{1,7})""")
_DECIMALS = re.compile(r"0{1,30}\.(0{1,30})")
_PERCENTAGE = re.compile(r"0(?:\.0+)?\\? ?%")
# Of a format for whole numbers, such as 000, 00\-00 or 0"º": a digit, or text.
_FORMAT_PART = re.compile(r"""(0)|"([^"]*)"|\\(.)|([- ])""")


def read_workbook(content: bytes, max_unzipped_mb: int) -> list[Grid]:
    try:
        _check_archive(content, max_unzipped_mb)
        with warnings.catch_warnings():
            # They are about styles and extensions, which do not matter here.
            warnings.simplefilter("ignore")
            return _Workbook(content).grids()
    except VdexserverError:
        raise
    except Exception as error:  # openpyxl has no family of errors for a damaged file
        raise Unreadable(
            "This is no xlsx workbook, or it is damaged. Save it again as xlsx or CSV."
        ) from error


def _check_archive(content: bytes, max_unzipped_mb: int) -> None:
    # zipfile gives no more than the size that an entry declares, so the sum is a true bound.
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > max_unzipped_mb * 1024 * 1024:
            raise TooLarge(
                f"The workbook is over {max_unzipped_mb} MB once unzipped. "
                "Save the sheet as CSV, or raise max_unzipped_mb."
            )
        if "content.xml" in archive.namelist():
            raise Unreadable("OpenDocument files are not read. Save it as xlsx or CSV.")


class _Workbook:
    def __init__(self, content: bytes) -> None:
        self.values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        self.content = content
        self.cells_left = _MOST_CELLS

    def grids(self) -> list[Grid]:
        return [self.grid(sheet) for sheet in self.values.worksheets]

    def grid(self, sheet: Any) -> Grid:
        grid = Grid(sheet.title, hidden=sheet.sheet_state != "visible")
        # The streaming reader skips merged ranges, and the other one makes an object of each cell in them.
        with sheet._get_source() as source:
            xml = source.read()
        formulas = self.formula_cells(sheet.title) if _FORMULA.search(xml) else set()
        sheet.reset_dimensions()  # many programs declare them wrongly
        for number, row in enumerate(sheet.iter_rows(), 1):
            self.spend(len(row) + 1)
            texts = []
            for column, cell in enumerate(row):
                text, stored = _shown(cell)
                if cell.value is None and cell.data_type == "n" and (number, column) in formulas:
                    text, stored = "=", "formula"
                if stored:
                    grid.stored[number, column] = stored
                if text and cell.value is not None and cell.has_style:
                    for look in _looks(cell):
                        grid.looks[look].add(number)
                texts.append(text)
            grid.append(number, texts)
        grid.looks["hidden"].update(map(int, _HIDDEN_ROW.findall(xml)))
        self.fill_merged(grid, [reference.decode() for reference in _MERGED.findall(xml)])
        return grid

    def formula_cells(self, title: str) -> set[tuple[int, int]]:
        sheet: Any = openpyxl.load_workbook(io.BytesIO(self.content), read_only=True)[title]
        sheet.reset_dimensions()
        formulas = set()
        for number, row in enumerate(sheet.iter_rows(), 1):
            self.spend(len(row) + 1)
            formulas |= {(number, column) for column, cell in enumerate(row) if cell.data_type == "f"}
        return formulas

    def fill_merged(self, grid: Grid, ranges: list[str]) -> None:
        """Copy a cell that is merged downward into each of its rows."""
        numbers = [row.number for row in grid.rows]
        for reference in ranges:
            left, top, _, bottom = (bound or 1 for bound in range_boundaries(reference))
            rows = grid.rows[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
            self.spend(len(rows) * left)
            if rows and rows[0].number == top and (text := rows[0].cell(left - 1)):
                for row in rows[1:]:
                    row.cells.extend([""] * (left - len(row.cells)))
                    row.cells[left - 1] = text

    def spend(self, cells: int) -> None:
        self.cells_left -= cells
        if self.cells_left < 0:
            raise TooLarge(f"The workbook has over {_MOST_CELLS:,} cells. Save the sheet as CSV.")


def _shown(cell: Any) -> tuple[str, Stored | None]:
    """Give a cell's text, and how it is stored if not as text."""
    value = cell.value
    if value is None:
        return "", None
    if isinstance(value, str):
        return unescape(value), "error" if cell.data_type == "e" else None
    if isinstance(value, bool):
        return str(value).lower(), None
    if isinstance(value, int | float):
        is_whole = abs(value) < 1e15 and value == int(value)
        text = _formatted(value, cell.number_format or "", is_whole=is_whole) or f"{value:.15g}"
        return text, "whole number" if is_whole and "." not in text else "number"
    is_day = isinstance(value, datetime.datetime) and value.time() == datetime.time()
    return str(value.date() if is_day else value), "date"


def _formatted(value: float, pattern: str, *, is_whole: bool) -> str | None:
    """Write a number as its cell shows it, unless that hides some of its digits."""
    if fixed := _DECIMALS.fullmatch(pattern):
        text = f"{value:0{len(pattern)}.{len(fixed[1])}f}"
        return text if float(text) == value else None
    if _PERCENTAGE.fullmatch(pattern):
        return f"{value * 100:.13g}%"
    if not is_whole or value < 0 or _FORMAT_PART.sub("", pattern):
        return None
    parts = _FORMAT_PART.findall(pattern)
    if not (places := sum(bool(zero) for zero, *_ in parts)):
        return None
    padded = str(int(value)).zfill(places)
    surplus = len(padded) - places + 1  # the first place takes the digits that have none
    digits = iter((padded[:surplus], *padded[surplus:]))
    return "".join(next(digits) if zero else "".join(texts) for zero, *texts in parts)


def _looks(cell: Any) -> Iterator[Look]:
    if cell.font.strike:
        yield "struck through"
    if cell.alignment.indent:
        yield "indented"
