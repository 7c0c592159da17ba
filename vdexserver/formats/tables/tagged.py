"""Cells that name their own language, as `Soil@en`, which is how RDF tools export them."""

import re
from collections.abc import Sequence

from vdexserver.model.document import Label
from vdexserver.model.languages import UNDETERMINED, normalise_language

_TAG = r"@([A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{1,8}){0,3})"
_ENDS_IN_TAG = re.compile(rf".{_TAG}\Z")
_TAG_AND_SEPARATOR = re.compile(rf"(?<=.){_TAG}(?: ?[|;,] ?| |\Z)")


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
