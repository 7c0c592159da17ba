"""Finding the header of a table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from vdexserver.formats.tables.column_names import column_named
from vdexserver.formats.tables.columns import read_columns
from vdexserver.formats.tables.exports import Export, recognise_export
from vdexserver.formats.tables.given import GivenRoles
from vdexserver.formats.tables.grid import DELIMITERS, Grid, Row
from vdexserver.formats.tables.roles import Columns, Guesses, Role

_MOST_ROWS_ABOVE = 100
_MOST_TITLE_ROWS = 10
_SAMPLE_ROWS = 20


@dataclass
class Header:
    row: Row
    body: Sequence[Row]
    columns: Columns  # those that are read, from the left; levels are numbered from 1
    guessed: Guesses
    export: Export | None

    def having(self, role: Role, level: int | None = None) -> dict[int, str]:
        """Map each column of this role and level to its language."""
        return {
            index: column.language
            for index, column in self.columns.items()
            if column.role == role and column.level == level
        }

    def name(self, index: int) -> str:
        return self.row.cell(index) or f"column {index + 1}"

    @property
    def levels(self) -> int:
        return max((column.level or 0 for column in self.columns.values()), default=0)

    @property
    def has_captions(self) -> bool:
        return any(column.role == Role.CAPTION for column in self.columns.values())

    @property
    def is_certain(self) -> bool:
        """Whether it has a name that a title or a term would hardly have."""
        return any(column.role == Role.PARENT or column.is_plain for column in self.columns.values())


def find_header(grid: Grid, given: GivenRoles) -> Header | None:
    """Find the first row that names two columns, unless it is a title like "Subject, Maths, Year, 2"."""
    candidates = list(_candidates(grid, given))
    candidates = [header for header in candidates if given.columns(header.row)] or candidates
    full = [header for header in candidates if len(header.columns) - len(header.guessed) > 1]
    full = full or [header for header in candidates if len(header.columns) > 1]
    if full:
        nearby = [header for header in full if header.row.number < full[0].row.number + _MOST_TITLE_ROWS]
        return min(nearby, key=lambda header: (not header.is_certain, _is_form(header.row)))
    # One name makes a header only in a list of one column, or where the user says so.
    return next((header for header in candidates if _is_list(header) or given.columns(header.row)), None)


def _candidates(grid: Grid, given: GivenRoles) -> Iterator[Header]:
    """Read as a header each row that would give captions, down to one that certainly is the header."""
    for position, row in enumerate(grid.rows[:_MOST_ROWS_ABOVE]):
        body = grid.rows[position + 1 :]
        export, names = recognise_export(row, body)
        if not any(map(column_named, names.cells)) and not given.columns(row):
            continue
        if body and not export and (joined := _joined(row, body[0])):
            row, names, body = joined, joined, body[1:]
        columns, guessed = read_columns(names, body, given.columns(row), guess=not export)
        header = Header(row, body, columns, guessed, export)
        if header.has_captions:
            yield header
        # Below a header that lacks captions, a row of terms like "Topic, Subject" must not pass for one.
        if header.is_certain and (header.has_captions or not _may_be_title(header)):
            return


def _may_be_title(header: Header) -> bool:
    widest = max((len(row.filled) for row in header.body[:_SAMPLE_ROWS]), default=0)
    return _is_form(header.row) or len(header.row.filled) < max(widest, 2)


def _is_list(header: Header) -> bool:
    """Say whether the table has one column, and does not just seem to under the wrong delimiter."""
    if any(delimiter in header.row.cells[-1] for delimiter in DELIMITERS):
        return False
    return all(len(row.filled) == 1 for row in (header.row, *header.body[:_SAMPLE_ROWS]))


def _is_form(row: Row) -> bool:
    """Say whether names and their values take turns."""
    names, values = row.filled[::2], row.filled[1::2]
    return len(names) == len(values) and all(map(column_named, names)) and not any(map(column_named, values))


def _joined(row: Row, below: Row) -> Row | None:
    """Join a header of two rows, where "Name" spans "es" and "en", or "Level 1" spans "Code" and "Name"."""
    fresh = {index: cell for index, cell in enumerate(below.cells) if cell and cell != row.cell(index)}
    parts = [column for column in map(column_named, fresh.values()) if column and column.level is None]
    if len(parts) < len(fresh) or all(map(row.cell, fresh)):
        return None
    names, spanning = [], ""
    for index in range(max(len(row.cells), len(below.cells))):
        spanning = row.cell(index) or spanning
        names.append(f"{spanning} {fresh[index]}" if index in fresh else row.cell(index))
    spans_levels = len(row.filled) > 1 and all(_names_level(names[index]) for index in fresh)
    return Row(row.number, names) if spans_levels or all(part.is_bare_language for part in parts) else None


def _names_level(name: str) -> bool:
    column = column_named(name)
    return column is not None and column.level is not None and column.role != Role.PARENT
