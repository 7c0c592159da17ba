"""The cells of a sheet, as text."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

DELIMITERS = ",;\t|"

# How a workbook stored a cell that is not text.
Stored = Literal["whole number", "number", "date", "error", "formula"]
# How a row looks, where that may mean something to its author.
Look = Literal["hidden", "struck through", "indented"]

# The lines that frame a table which was pasted from Markdown.
_RULE = re.compile(r"```\w*|[-=_:+]{3,}")


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


def filled_cells(rows: Iterable[Row], column: int) -> list[str]:
    """List a column's cells that are not empty."""
    return [row.cell(column) for row in rows if row.cell(column)]


@dataclass
class Grid:
    name: str = ""
    rows: list[Row] = field(default_factory=list)  # none is empty
    delimiter: str | None = None  # None in a workbook
    hidden: bool = False
    stored: dict[tuple[int, int], Stored] = field(default_factory=dict)  # by row number and column
    looks: dict[Look, set[int]] = field(default_factory=lambda: defaultdict(set))  # row numbers

    def append(self, number: int, cells: list[str]) -> None:
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if not all(_RULE.fullmatch(cell) for cell in cells if cell):
            self.rows.append(Row(number, cells))
