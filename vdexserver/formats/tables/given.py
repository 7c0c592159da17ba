"""The roles that the user gives to columns with `--column HEADER=ROLE`."""

import re
from collections.abc import Iterable

from vdexserver.formats.tables.column_names import column_named
from vdexserver.formats.tables.grid import Row
from vdexserver.formats.tables.roles import Column, Columns, Rank, Role
from vdexserver.model.errors import BadRequest
from vdexserver.model.text import clean, fold

# How messages call a column without a name. It also tells apart two of one name.
_BY_POSITION = re.compile(r"column (\d{1,5})")


class GivenRoles:
    def __init__(self, options: Iterable[str]) -> None:
        self._by_header = dict(map(_parse, options))

    def __bool__(self) -> bool:
        return bool(self._by_header)

    def columns(self, names: Row) -> Columns:
        """Find the columns that have a given role, if this row is the header."""
        return {
            index: column for header, column in self._by_header.items() for index in _positions(header, names)
        }

    def absent_from(self, names: Row) -> list[str]:
        """List the given headers that this row lacks."""
        return [header for header in self._by_header if not _positions(header, names)]


def _parse(option: str) -> tuple[str, Column]:
    header, _, role = (part.strip() for part in option.rpartition("="))
    if not header:
        raise BadRequest(f"--column must be HEADER=ROLE, such as Naam=caption_nl, not {option!r}.")
    column = Column(Role.IGNORE) if role.lower() == Role.IGNORE else column_named(role)
    if not column:
        raise BadRequest(
            f"--column has no role {role!r}. Choose one of {', '.join(Role)}; "
            "a text in a language, like caption_en; or a level, like 'level 2' or 'level 2 id'."
        )
    # A URI or a notation is the identifier only for want of a better one.
    return header, column if column.second_role else column._replace(rank=Rank.GIVEN)


def _positions(header: str, names: Row) -> list[int]:
    key = _key(header)
    named = [index for index, name in enumerate(names.cells) if _key(name) == key]
    position = _BY_POSITION.fullmatch(key)
    if not named and position and 0 < int(position[1]) <= len(names.cells):
        return [int(position[1]) - 1]
    return named


def _key(name: str) -> str:
    return fold(clean(name)).strip("* ")


NO_ROLES = GivenRoles(())
