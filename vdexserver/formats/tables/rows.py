"""Telling the rows that hold terms from notes, totals and repeated headers."""

import re
from collections.abc import Iterator
from itertools import pairwise

from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.tables.grid import Grid, Row
from vdexserver.formats.tables.header import Header
from vdexserver.model.text import fold

_REMARK = re.compile(r"\w+: |\*|totaa?l\W*\d*$", re.IGNORECASE)


def term_rows(grid: Grid, header: Header, report: Reporter) -> Iterator[Row]:
    notes = _notes(header)
    width = max(len(header.row.cells), max(header.columns) + 1)
    for row in header.body:
        if row.number in notes:
            message = (
                f"Row {row.number} looks like a note, and is left out: {some_of(row.cells[-1:])}. "
                "If it is a term, complete it, and leave no empty row above it."
            )
            report.add("warning", "unread-row", message, row.number)
        elif grid.delimiter and len(row.cells) > width:
            message = (
                f"Row {row.number} has more cells than the header has names. "
                f"Put quotes around a text that holds {grid.delimiter!r}, or name the column."
            )
            report.add("error", "surplus-cell", message, row.number)
        elif any(row.cell(index) for index in header.columns) and not _repeats(row, header.row):
            yield row


def _repeats(row: Row, header: Row) -> bool:
    """As where several exports were joined."""
    pairs = zip(row.cells, header.cells, strict=True)
    return len(row.cells) == len(header.cells) > 1 and all(fold(a) == fold(b) for a, b in pairs)


def _notes(header: Header) -> set[int]:
    """Rows of one cell that are comments, or that close the table, like "Source: the ministry"."""
    lone = {row.number: row.cells[-1] for row in header.body if sum(map(bool, row.cells)) == 1}
    identifiers = [row.cell(i) for row in header.body if row.number not in lone for i in header.having("id")]
    are_codes = any(identifiers) and not any(" " in each for each in identifiers)
    notes = {number for number, text in lone.items() if text.startswith("# ")}
    below = []
    for row, before in pairwise(reversed(header.body)):
        if row.number not in lone:
            break
        below.append(row.number)
        stands_apart = row.number > before.number + 1
        is_no_code = are_codes and " " in lone[row.number] and not header.levels
        if is_no_code or (stands_apart and (any(identifiers) or _REMARK.match(lone[row.number]))):
            notes.update(below)
            below.clear()
    return notes
