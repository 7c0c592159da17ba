"""Several values in one cell."""

import re
from collections.abc import Iterable


def join_cell(values: Iterable[str], separator: str = "|") -> str:
    escaped = (value.replace("\\", "\\\\").replace(separator, "\\" + separator) for value in values)
    return f" {separator} ".join(escaped)


def split_cell(cell: str, separators: str = "|") -> list[str]:
    """Undo `join_cell`. A backslash that escapes nothing is kept."""
    marks = re.escape(separators)
    parts = re.findall(rf"(?:\\[\\{marks}]|[^{marks}])+", cell)
    values = (re.sub(rf"\\([\\{marks}])", r"\1", part).strip() for part in parts)
    return [value for value in values if value]
