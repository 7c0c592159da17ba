"""What a column can hold."""

from enum import IntEnum, StrEnum, auto
from typing import NamedTuple

from vdexserver.model.document import MappingType
from vdexserver.model.languages import UNDETERMINED


class Role(StrEnum):
    """Each value is also a column's name, and a role for `--column`. We write columns in this order."""

    ID = auto()
    PARENT = auto()
    CAPTION = auto()
    DESCRIPTION = auto()
    ALT_LABELS = auto()
    HIDDEN_LABELS = auto()
    URI = auto()
    NOTATIONS = auto()
    RELATED = auto()
    USE = auto()
    LINKS = auto()
    MAPPINGS = auto()
    HEADING = auto()
    RETIRED = auto()
    ORDERED = auto()
    PLACE = auto()
    PARENT_PLACE = auto()
    VOCABULARY_NAME = auto()
    VOCABULARY_ID = auto()
    VOCABULARY_ORDERED = auto()
    # These are only read.
    CHILDREN = auto()
    DEPTH = auto()
    OUTLINE_NUMBER = auto()
    EXACT_MATCH = auto()
    CLOSE_MATCH = auto()
    BROAD_MATCH = auto()
    NARROW_MATCH = auto()
    RELATED_MATCH = auto()
    REPLACED_BY = auto()
    REPLACES = auto()
    STATUS = auto()
    TYPE = auto()
    IS_VOCABULARY = auto()
    IGNORE = auto()


HIERARCHY_ROLES = {Role.PARENT, Role.CHILDREN, Role.DEPTH, Role.OUTLINE_NUMBER}
MATCH_ROLES: dict[Role, MappingType] = {
    Role.EXACT_MATCH: "exact",
    Role.CLOSE_MATCH: "close",
    Role.BROAD_MATCH: "broad",
    Role.NARROW_MATCH: "narrow",
    Role.RELATED_MATCH: "related",
}
# Their cells name terms of the table.
REFERENCE_ROLES = {Role.PARENT, Role.CHILDREN, Role.RELATED, Role.REPLACED_BY, Role.REPLACES}
# Their values may be spread over several columns.
LIST_ROLES = {Role.ALT_LABELS, Role.HIDDEN_LABELS, Role.NOTATIONS, *REFERENCE_ROLES, *MATCH_ROLES}


class Rank(IntEnum):
    """Of two columns with one role, that of the lower rank is read. A known word ranks by its place."""

    GIVEN = -1  # with --column
    AS_WE_WRITE = 0
    FIRST_WORD = 1
    VAGUE = 10_000  # "Term" or "Item" for a caption, "Child ID" for an identifier
    BARE_LANGUAGE = 10_001  # a caption column that is called just "es"


class Column(NamedTuple):
    role: Role
    language: str = UNDETERMINED
    # Which level's caption or identifier it holds. A named level is negative until it is numbered.
    level: int | None = None
    rank: int = Rank.AS_WE_WRITE
    second_role: Role | None = None  # what it holds if another column has its role: "URI" beside "ID"
    is_plain: bool = False  # an identifier whose name a term would hardly have, unlike "Number" or "No"

    @property
    def is_bare_language(self) -> bool:
        return self.rank == Rank.BARE_LANGUAGE

    @property
    def is_named_level(self) -> bool:
        return self.level is not None and self.level < 0


Columns = dict[int, Column]  # by position
Guesses = dict[int, str]  # what each doubtful column is read as


def having(columns: Columns, role: Role) -> list[int]:
    """Find the columns of a role that are about the row's own term, and not about a level above it."""
    return [index for index, column in columns.items() if column.role == role and column.level is None]
