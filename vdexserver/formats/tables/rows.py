"""Telling the rows that hold terms from notes, totals and repeated headers."""

import re
from collections.abc import Iterator
from itertools import pairwise

from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.tables.grid import Grid, Row, filled_cells
from vdexserver.formats.tables.header import Header
from vdexserver.formats.tables.roles import Role
from vdexserver.model.text import fold

_REMARK = re.compile(r"\w+: |\*|totaa?l\W*\d*$", re.IGNORECASE)


def term_rows(grid: Grid, header: Header, report: Reporter) -> Iterator[Row]:
    """Give the rows that hold terms, and report the others."""
    notes = _notes(header)
    is_bounded = grid.delimiter and not (header.export and header.export.has_nameless_cells)
    width = max(len(header.row.cells), max(header.columns) + 1)
    for row in header.body:
        if row.number in notes:
            message = (
                f"Row {row.number} looks like a note, and is left out: {some_of(row.cells[-1:])}. "
                "If it is a term, complete it, and leave no empty row above it."
            )
            report.add("warning", "unread-row", message, row.number)
        elif is_bounded and len(row.cells) > width:
            message = (
                f"Row {row.number} has more cells than the header has names. "
                f"Put quotes around a text that holds {grid.delimiter!r}, or name the column."
            )
            report.add("error", "surplus-cell", message, row.number)
        elif any(row.cell(index) for index in header.columns) and not _repeats(row, header.row):
            yield row


def _repeats(row: Row, header: Row) -> bool:
    """Say whether a row is the header again, as where several exports were joined."""
    pairs = zip(row.cells, header.cells, strict=True)
    return len(row.cells) == len(header.cells) > 1 and all(fold(a) == fold(b) for a, b in pairs)


def _notes(header: Header) -> set[int]:
    """Find the rows of one cell that are comments, or that close the table, like "Source: the ministry"."""
    lone = {row.number: row.cells[-1] for row in header.body if len(row.filled) == 1}
    others = [row for row in header.body if row.number not in lone]
    identifiers = [cell for index in header.having(Role.ID) for cell in filled_cells(others, index)]
    are_codes = identifiers and not any(" " in identifier for identifier in identifiers)
    notes = {number for number, text in lone.items() if text.startswith("# ")}
    below = []
    for row, before in pairwise(reversed(header.body)):
        if row.number not in lone:
            break
        below.append(row.number)
        stands_apart = row.number > before.number + 1
        is_no_code = are_codes and " " in lone[row.number] and not header.levels
        if is_no_code or (stands_apart and (identifiers or _REMARK.match(lone[row.number]))):
            notes.update(below)
            below.clear()
    return notes
