"""Several values in one cell: parted by a mark, or each with its language as in `Soil@en`."""

import re
from collections.abc import Iterable, Sequence

from vdexserver.model.document import Label
from vdexserver.model.languages import UNDETERMINED, normalise_language

_TAG = r"@([A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{1,8}){0,3})"
_ENDS_IN_TAG = re.compile(rf".{_TAG}\Z")
_TAG_AND_SEPARATOR = re.compile(rf"(?<=.){_TAG}(?: ?[|;,] ?| |\Z)")


def join_cell(values: Iterable[str], separator: str = "|") -> str:
    escaped = (value.replace("\\", "\\\\").replace(separator, "\\" + separator) for value in values)
    return f" {separator} ".join(escaped)


def split_cell(cell: str, separators: str = "|") -> list[str]:
    """Undo `join_cell`. A backslash that escapes nothing is kept."""
    marks = re.escape(separators)
    parts = re.findall(rf"(?:\\[\\{marks}]|[^{marks}])+", cell)
    values = (re.sub(rf"\\([\\{marks}])", r"\1", part).strip() for part in parts)
    return [value for value in values if value]


def are_tagged(cells: Sequence[str]) -> bool:
    """Tell whether most of a column's cells end in a tag. One alone may be a word such as `chic@as`."""
    return 2 * sum(bool(_ENDS_IN_TAG.search(cell)) for cell in cells) > len(cells)


def tagged_labels(cell: str, language: str = UNDETERMINED) -> list[Label]:
    """Read `Soil@en | "Suelo"@es`. What has no tag is in `language`."""
    *pieces, rest = _TAG_AND_SEPARATOR.split(cell)
    labels = [
        Label(_unquoted(text.strip()), normalise_language(tag) or language)
        for text, tag in zip(pieces[::2], pieces[1::2], strict=True)
    ]
    return [label for label in (*labels, Label(rest, language)) if label.text]


def _unquoted(text: str) -> str:
    is_quoted = len(text) > 1 and text[0] == text[-1] == '"'
    return text[1:-1].replace('\\"', '"') if is_quoted else text
