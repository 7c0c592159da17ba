"""Which columns are the levels of a path. Names like "Subject" or "Year" leave that to the cells."""

import re
from collections import Counter
from collections.abc import Sequence

from vdexserver.formats.tables.column_names import Column
from vdexserver.formats.tables.grid import Row

Columns = dict[int, Column]

_CODE = re.compile(r"\S*\d\S*")


def new_level(columns: Columns) -> int:
    """Until the levels are numbered, any unused negative number tells one apart."""
    return min((0, *(each.level or 0 for each in columns.values()))) - 1


def tell_repeats_apart(names: Row, columns: Columns) -> None:
    """In "Code, Topic, Code, Subtopic, Code, Subtopic", only its place says which level a column is of."""
    seen: Counter[Column] = Counter()
    further: dict[tuple[int | None, int], int] = {}
    for index, column in list(columns.items()):
        if (column.level or 0) < 0 and seen[column]:
            level = further.setdefault((column.level, seen[column]), new_level(columns))
            columns[index] = column._replace(level=level)
        seen[column] += 1
    levels = _level_columns(columns)
    own = [i for i, each in columns.items() if each.level is None and each.role in ("id", "description")]
    for name in {names.cell(index) for index in own} if levels else ():
        repeats = [index for index in own if names.cell(index) == name]
        precede = repeats[0] < levels[0]
        for index in repeats if len(repeats) > 1 else ():
            if beside := [each for each in levels if (each > index) == precede]:
                columns[index] = columns[index]._replace(level=columns[beside[0 if precede else -1]].level)


def spread_steps(names: Row, columns: Columns, sample: Sequence[Row]) -> dict[int, str]:
    """One name may span an outline, in which each term stands a column to the right of its parent."""
    captions = [index for index, each in columns.items() if each.role == "caption"]
    if len(captions) != 1 or any(each.role in ("parent", "depth") for each in columns.values()):
        return {}
    steps = captions[:]
    while not names.cell(steps[-1] + 1) and any(row.cell(steps[-1] + 1) for row in sample):
        steps.append(steps[-1] + 1)
    if len(steps) == 1 or any(sum(bool(row.cell(index)) for index in steps) > 1 for row in sample):
        return {}
    language = columns[steps[0]].language
    columns.update({index: Column("caption", language, level) for level, index in enumerate(steps, 1)})
    return dict.fromkeys(steps[1:], "a level")


def guess_inner_levels(columns: Columns, unknown: list[int]) -> dict[int, str]:
    """In "Stage, Track, Subject", leaving out the unknown name would merge what it keeps apart."""
    levels = [index for index in _level_columns(columns) if (columns[index].level or 0) < 0]
    between = [index for index in unknown if levels and levels[0] < index < levels[-1]]
    for index in between:
        columns[index] = Column("caption", level=new_level(columns))
    return dict.fromkeys(between, "a level")


def without_remarks(columns: Columns, sample: Sequence[Row]) -> Columns:
    """In "Name, Subject" or "Goal, Year", the second is a remark on the term, and no level."""
    own = min(_own(columns, "caption"), default=None)
    kept = {i: each for i, each in columns.items() if own is None or i < own or (each.level or 0) >= 0}
    while own is None and (level := _trailing_remark(kept, sample)):
        kept = {index: each for index, each in kept.items() if each.level != level}
    return kept


def _trailing_remark(columns: Columns, sample: Sequence[Row]) -> int | None:
    """A last level that tells no rows apart, and whose values keep coming back."""
    levels = _level_columns(columns)
    level = columns[levels[-1]].level if levels else None
    above = [index for index in levels if columns[index].level != level]
    if not above or (level or 0) >= 0:
        return None
    rows = [row for row in sample if row.cell(levels[-1])]
    values = {row.cell(levels[-1]) for row in rows}
    paths = [path for path, row in zip(_paths(above, sample), sample, strict=True) if row.cell(levels[-1])]
    is_alone = len(set(paths)) == len(paths) and all(any(map(row.cell, above)) for row in rows)
    return level if is_alone and len(rows) >= max(3, len(values) * 1.5) else None


def numbered(columns: Columns, sample: Sequence[Row]) -> Columns:
    """Levels from 1. Where parents or depths give the hierarchy, levels only repeat it."""
    roles = {each.role for each in columns.values()}
    captions = _level_columns(columns)
    levels = list(dict.fromkeys(columns[index].level or 0 for index in captions))
    has_own_caption = bool(_own(columns, "caption"))
    if all(level >= 0 for level in levels):
        levels.sort()
    if roles & {"parent", "depth"} and (has_own_caption or not _are_paths(columns, sample)):
        # In "Subject, Year, Parent", one of the levels is the term itself.
        varied = max(captions, key=lambda index: len({row.cell(index) for row in sample}), default=None)
        own = None if has_own_caption or varied is None else columns[varied].level
        return {
            index: each._replace(level=None)
            for index, each in columns.items()
            if (each.level in (None, own) or each.role == "parent")
            and not (each.role == "depth" and "parent" in roles)
        }
    return {
        index: each if each.level is None else each._replace(level=levels.index(each.level) + 1)
        for index, each in columns.items()
        if each.level in (None, *levels) and not (levels and each.role in ("parent", "depth"))
    }


def _are_paths(columns: Columns, sample: Sequence[Row]) -> bool:
    """Not if a term without a parent fills two levels, while other terms have one."""
    levels = {columns[index].level: index for index in _level_columns(columns)}
    parents = [index for index, each in columns.items() if each.role == "parent"]
    tops = [row for row in sample if not any(map(row.cell, parents))]
    is_deep = any(sum(bool(row.cell(index)) for index in levels.values()) > 1 for row in tops)
    return len(levels) > 1 and not (is_deep and len(tops) < len(sample))


def guess_level_of_codes(columns: Columns, sample: Sequence[Row]) -> dict[int, str]:
    """In "Code, Domain, Goal", a code that changes only with the domain is the domain's."""
    levels = _level_columns(columns)
    for index in _own(columns, "id"):
        for count, column in enumerate(levels[:-1], 1):
            rows = zip(_paths(levels[:count], sample), sample, strict=True)
            coded = [(path, row) for path, row in rows if row.cell(index)]
            pairs = {(path, row.cell(index)) for path, row in coded}
            is_one_to_one = len(pairs) == len(dict(pairs)) == len({code for _, code in pairs}) > 1
            goes_deeper = columns[column].level != columns[levels[-1]].level and all(
                row.cell(column) and row.cell(levels[-1]) for _, row in coded
            )
            if is_one_to_one and goes_deeper and len(set(_paths(levels, sample))) > len(pairs):
                columns[index] = columns[index]._replace(level=columns[column].level)
                return {index: f"the identifier of level {columns[column].level}"}
    return {}


def guess_last_levels(
    names: Row, columns: Columns, unknown: list[int], sample: Sequence[Row]
) -> dict[int, str]:
    """Where rows share their whole path, the column that tells them apart holds the terms below it."""
    guesses: dict[int, str] = {}
    if _own(columns, "caption"):
        return guesses
    last = _level_columns(columns)[-1]
    described = _own(columns, "description")
    if any(map(str.isdigit, names.cell(last))):
        unknown = []  # who numbers the levels has named them all
    elif described and _holds_codes(columns, last, sample):
        # As in "Domain, Goal, Description", with the goals' numbers.
        columns[last], guesses[last] = Column("id", rank=1), "the identifier"
        return guesses | _as_captions(columns, described)
    for index in sorted((*described, *(each for each in unknown if each > last))):
        if _tells_apart(index, _level_columns(columns), sample):
            if index in described:
                return guesses | _as_captions(columns, described)
            deepest = max(each.level or 0 for each in columns.values())
            columns[index], guesses[index] = Column("caption", level=deepest + 1), "a level"
    return guesses


def _holds_codes(columns: Columns, index: int, sample: Sequence[Row]) -> bool:
    if any(each.role == "id" and each.level in (None, columns[index].level) for each in columns.values()):
        return False
    values = [row.cell(index) for row in sample]
    return len(set(values)) == len(values) > 1 and all(
        _CODE.fullmatch(each) and each.isascii() for each in values
    )


def _tells_apart(index: int, levels: list[int], sample: Sequence[Row]) -> bool:
    filled = [
        (path, row) for path, row in zip(_paths(levels, sample), sample, strict=True) if row.cell(index)
    ]
    if all(_CODE.fullmatch(row.cell(index)) for _, row in filled):
        return False  # hours, or a running number
    if sum(not any(map(row.cell, levels)) for _, row in filled) > 1:
        return True
    return len({path for path, _ in filled}) * 4 <= len({(path, row.cell(index)) for path, row in filled}) * 3


def _as_captions(columns: Columns, indexes: list[int]) -> dict[int, str]:
    columns.update({index: columns[index]._replace(role="caption") for index in indexes})
    return dict.fromkeys(indexes, "the caption")


def _paths(levels: list[int], rows: Sequence[Row]) -> list[tuple[str, ...]]:
    """Leading empty cells are as in the row above."""
    paths = [("",) * len(levels)]
    for row in rows:
        cells = tuple(map(row.cell, levels))
        start = next((at for at, cell in enumerate(cells) if cell), len(cells))
        paths.append(paths[-1][:start] + cells[start:])
    return paths[1:]


def _level_columns(columns: Columns) -> list[int]:
    return sorted(i for i, each in columns.items() if each.role == "caption" and each.level is not None)


def _own(columns: Columns, role: str) -> list[int]:
    """The columns that are about the row's own term."""
    return [index for index, each in columns.items() if each.role == role and each.level is None]
