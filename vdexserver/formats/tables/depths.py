"""A column that gives each row's depth: as a number, or as a kind such as "Subject" or "Topic"."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from vdexserver.formats.tables.column_names import column_named
from vdexserver.formats.tables.roles import Column


def are_numbers(values: Sequence[str]) -> bool:
    return bool(values) and all(value.isdecimal() and len(value) < 9 for value in values)


def depths_of_kinds(values: Iterable[str]) -> dict[str, int]:
    """Number the kinds in the order that they first come in. Give none unless each names a level."""
    depths: dict[str, int] = {}
    by_meaning: dict[Column, int] = {}  # "Topic" and "topics" are one kind
    for value in filter(None, values):
        column = column_named(value)
        if not column or not column.is_named_level:
            return {}
        depths[value] = by_meaning.setdefault(column, len(by_meaning) + 1)
    return depths if len(by_meaning) > 1 else {}


def is_outline(values: Sequence[str]) -> bool:
    """Say whether the values start at the top and go down a step at a time, unlike grades."""
    if not are_numbers(values):
        return bool(depths_of_kinds(values))
    depths = list(map(int, values))
    return depths[0] == min(depths) <= 1 and all(after <= before + 1 for before, after in pairwise(depths))


def are_kinds(values: Sequence[str]) -> bool:
    """Say whether every value is a kind, and most are below the top."""
    depths = depths_of_kinds(values)
    return all(values) and sum(depths.get(value, 1) > 1 for value in values) * 2 > len(values)
