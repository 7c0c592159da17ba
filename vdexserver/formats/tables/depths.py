"""A column that gives each row's depth: as a number, or as a kind such as "Subject" or "Topic"."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from vdexserver.formats.tables.column_names import column_named


def are_numbers(values: Sequence[str]) -> bool:
    return bool(values) and all(value.isdecimal() and len(value) < 9 for value in values)


def depths_of_kinds(values: Iterable[str]) -> dict[str, int]:
    """Kinds go down in the order that they first come in. Empty unless each is the name of a level."""
    depths: dict[str, int] = {}
    for value in values:
        if value and value not in depths:
            if not (column := column_named(value)) or (column.level or 0) >= 0:
                return {}
            depths[value] = next(
                (depth for kind, depth in depths.items() if column_named(kind) == column),
                max(depths.values(), default=0) + 1,
            )
    return depths if len(set(depths.values())) > 1 else {}


def is_outline(values: Sequence[str]) -> bool:
    """Whether it starts at the top and goes down a step at a time, unlike a grade or a difficulty."""
    if not are_numbers(values):
        return bool(depths_of_kinds(values))
    depths = list(map(int, values))
    return depths[0] == min(depths) <= 1 and all(after <= before + 1 for before, after in pairwise(depths))


def are_kinds(values: Sequence[str]) -> bool:
    """For a column whose name gives no hint: every row has a kind, and most are below the top."""
    depths = depths_of_kinds(values)
    return all(values) and sum(depths.get(value, 1) > 1 for value in values) * 2 > len(values)
