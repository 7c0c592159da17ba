"""The tables that other programs export, where their headers alone would mislead."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from vdexserver.formats.tables.column_names import words_of
from vdexserver.formats.tables.grid import Row


@dataclass(frozen=True)
class Export:
    """Names are in lower case, without spaces or punctuation."""

    marks: set[str]  # names that together are only in its header
    aliases: Mapping[str, str] = field(default_factory=dict)  # a name that we understand; empty for none
    has_html: bool = False  # in its descriptions
    has_nameless_cells: bool = False  # after the last name of its header


_MOODLE_COMPETENCIES = Export({"idnumber", "shortname", "descriptionformat"}, has_html=True)
# Moodle translates its header, but keeps the order.
_MOODLE_NAMES = ["parent", "id", "name", "description", *[""] * 6, "related", "", "is framework", ""]
_MOODLE_SCALE_COLUMN = 6

_MOODLE_OUTCOMES = Export(
    {"outcomename", "outcomeshortname"},
    {"outcomename": "name", "outcomeshortname": "id", "outcomedescription": "description"},
    has_html=True,
)
_CANVAS_OUTCOMES = Export(
    {"vendorguid", "objecttype"},
    {"vendorguid": "id", "parentguids": "parent", "displayname": "alt_labels"},
    has_html=True,
    has_nameless_cells=True,
)
# IMS CASE, as OpenSALT writes and reads it. "Is part of" names the framework.
_CASE_ITEMS = Export(
    {"fullstatement"},
    {
        "humancodingscheme": "notation",
        "abbreviatedstatement": "alt_labels",
        "alternativelabel": "",  # another word for the item's type
        "educationlevel": "",
        "educationallevel": "",
        "ispartof": "",
    },
)


def recognise_export(names: Row, body: Sequence[Row]) -> tuple[Export | None, Row]:
    """Tell which program wrote this header, and give it back in names that we understand."""
    if len(names.cells) == len(_MOODLE_NAMES) and body and "scaleid" in body[0].cell(_MOODLE_SCALE_COLUMN):
        return _MOODLE_COMPETENCIES, Row(names.number, _MOODLE_NAMES)
    keys = ["".join(words_of(name)) for name in names.cells]
    for export in (_MOODLE_COMPETENCIES, _MOODLE_OUTCOMES, _CANVAS_OUTCOMES, _CASE_ITEMS):
        if export.marks.issubset(keys):
            return export, Row(names.number, list(map(export.aliases.get, keys, names.cells)))
    return None, names
