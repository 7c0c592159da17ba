"""Finding the header of a table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from vdexserver.formats.tables.column_names import Column, column_named
from vdexserver.formats.tables.columns import read_columns
from vdexserver.formats.tables.grid import Grid, Row

_MOST_ROWS_ABOVE = 100
_MOST_TITLE_ROWS = 10


@dataclass
class Header:
    row: Row
    body: Sequence[Row]
    columns: dict[int, Column]  # those that are read, from the left; levels are numbered from 1
    guessed: dict[int, str]  # what each doubtful column is read as

    def having(self, role: str, level: int | None = None) -> dict[int, str]:
        """Each such column, with its language."""
        return {
            index: each.language
            for index, each in self.columns.items()
            if each.role == role and each.level == level
        }

    def name(self, index: int) -> str:
        return self.row.cell(index) or f"column {index + 1}"

    @property
    def levels(self) -> int:
        return max((each.level or 0 for each in self.columns.values()), default=0)


def find_header(grid: Grid) -> Header | None:
    """The first row that names two columns, unless it is a title like "Subject, Maths, Year, 2"."""
    candidates = list(_candidates(grid))
    full = [each for each in candidates if len(each.columns) - len(each.guessed) > 1]
    if full := full or [each for each in candidates if len(each.columns) > 1]:
        nearby = [each for each in full if each.row.number < full[0].row.number + _MOST_TITLE_ROWS]
        return min(nearby, key=lambda each: (not _is_certain(each), _is_form(each.row)))
    # One name makes a header only in a list of one column.
    lists = (
        each
        for each in candidates
        if all(sum(map(bool, row.cells)) == 1 for row in (each.row, *each.body[:20]))
    )
    return next(lists, None)


def _candidates(grid: Grid) -> Iterator[Header]:
    for position, row in enumerate(grid.rows[:_MOST_ROWS_ABOVE]):
        if not any(map(column_named, row.cells)):
            continue
        body = grid.rows[position + 1 :]
        if body and (joined := _joined(row, body[0])):
            row, body = joined, body[1:]
        header = Header(row, body, *read_columns(row, body))
        if any(each.role == "caption" for each in header.columns.values()):
            yield header
            if _is_certain(header):
                return


def _is_certain(header: Header) -> bool:
    return any(each.role == "parent" or each.is_plain_identifier for each in header.columns.values())


def _is_form(row: Row) -> bool:
    """Whether names and their values take turns."""
    cells = list(filter(None, row.cells))
    takes_turns = all(bool(column_named(cell)) == (at % 2 == 0) for at, cell in enumerate(cells))
    return takes_turns and len(cells) % 2 == 0


def _joined(row: Row, below: Row) -> Row | None:
    """A header of two rows, where "Name" spans "es" and "en", or "Level 1" spans "Code" and "Name"."""
    fresh = {index: cell for index, cell in enumerate(below.cells) if cell and cell != row.cell(index)}
    parts = [found for cell in fresh.values() if (found := column_named(cell)) and found.level is None]
    if len(parts) < len(fresh) or all(map(row.cell, fresh)):
        return None
    names, spanning = [], ""
    for index in range(max(len(row.cells), len(below.cells))):
        spanning = row.cell(index) or spanning
        names.append(f"{spanning} {fresh[index]}" if index in fresh else row.cell(index))
    spans_levels = sum(map(bool, row.cells)) > 1 and all(
        (found := column_named(names[index])) and found.level is not None and found.role != "parent"
        for index in fresh
    )
    return Row(row.number, names) if spans_levels or all(each.is_bare_language for each in parts) else None
