"""Which columns are the levels of a path. Names like "Subject" or "Year" leave that to the cells."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from vdexserver.formats.tables.column_words import KEY_COMPETENCES
from vdexserver.formats.tables.grid import Row, filled_cells
from vdexserver.formats.tables.roles import HIERARCHY_ROLES, Column, Columns, Guesses, Rank, Role, having
from vdexserver.model.text import fold

_CODE = re.compile(r"\S*\d\S*")
# Such as "CCL" or "STEM 2". Longer words in capitals are a caption: "LENGUA, CULTURA".
_ABBREVIATION = re.compile(r"\s*[A-Z]{1,5}( ?\d[\d.]*)?\.?\s*")
# A caption mostly stands once in its column. A remark such as a year stands this often, or more.
_USES_OF_A_REMARK = 1.5
# A further level makes clearly more paths: those without it are at most this share of those with it.
_SHARE_OF_PATHS = 0.75


def new_level(columns: Columns) -> int:
    """Give a negative number that tells a further level apart until the levels are numbered."""
    return min((0, *(column.level or 0 for column in columns.values()))) - 1


def tell_repeats_apart(names: Row, columns: Columns) -> None:
    """Give levels to repeated names by their place, as in "Code, Topic, Code, Subtopic, Code, Subtopic"."""
    seen: Counter[Column] = Counter()
    further: dict[tuple[int | None, int], int] = {}
    for index, column in list(columns.items()):
        if column.is_named_level and seen[column]:
            level = further.setdefault((column.level, seen[column]), new_level(columns))
            columns[index] = column._replace(level=level)
        seen[column] += 1
    by_name = defaultdict(list)
    for index in sorted(having(columns, Role.ID) + having(columns, Role.DESCRIPTION)):
        by_name[names.cell(index)].append(index)
    for repeats in by_name.values():
        if len(repeats) > 1:
            _attach_to_nearest_levels(columns, repeats)


def _attach_to_nearest_levels(columns: Columns, repeats: list[int]) -> None:
    """Give each column the level that follows it if the first comes before any level, else the one before."""
    levels = _level_columns(columns)
    for index in repeats if levels else ():
        if repeats[0] < levels[0]:
            nearest = min((level for level in levels if level > index), default=None)
        else:
            nearest = max((level for level in levels if level < index), default=None)
        if nearest is not None:
            columns[index] = columns[index]._replace(level=columns[nearest].level, second_role=None)


def spread_steps(names: Row, columns: Columns, sample: Sequence[Row]) -> Guesses:
    """Find an outline under one name, in which each term stands a column to the right of its parent."""
    steps = [index for index, column in columns.items() if column.role == Role.CAPTION]
    if len(steps) != 1 or any(column.role in HIERARCHY_ROLES for column in columns.values()):
        return {}
    following = steps[0] + 1
    while not names.cell(following) and following not in columns and filled_cells(sample, following):
        steps.append(following)
        following += 1
    if len(steps) == 1 or any(_count_filled(row, steps) > 1 for row in sample):
        return {}
    language = columns[steps[0]].language
    columns.update({index: Column(Role.CAPTION, language, level) for level, index in enumerate(steps, 1)})
    return dict.fromkeys(steps[1:], "a level")


def guess_inner_levels(columns: Columns, unknown: list[int]) -> Guesses:
    """Take an unknown name between levels for one. Without "Track", "Stage, Track, Subject" merges terms."""
    levels = [index for index in _level_columns(columns) if columns[index].is_named_level]
    between = [index for index in unknown if levels and levels[0] < index < levels[-1]]
    for index in between:
        columns[index] = Column(Role.CAPTION, level=new_level(columns))
    return dict.fromkeys(between, "a level")


def without_remarks(names: Row, columns: Columns, sample: Sequence[Row]) -> Columns:
    """Leave out named levels that only remark on the term: "Year" in "Name, Year" or "Goal, Year"."""
    for index in _level_columns(columns):
        is_open = index in columns and columns[index].is_named_level and len(_level_columns(columns)) > 1
        if is_open and _lists_codes(filled_cells(sample, index)):
            columns = _without_level(columns, columns[index].level)
    if own := having(columns, Role.CAPTION):
        return {
            index: column
            for index, column in columns.items()
            if index < min(own) or not column.is_named_level
        }
    while level := _trailing_remark(names, columns, sample):
        columns = _without_level(columns, level)
    return columns


def _without_level(columns: Columns, level: int | None) -> Columns:
    return {index: column for index, column in columns.items() if column.level != level}


def _lists_codes(values: list[str]) -> bool:
    """Say whether the cells refer to other things, as "CCL, CPSAA" does, and so are no captions."""
    lists = [re.split("[,;|\n]", value) for value in values]
    if all(len(codes) == 1 for codes in lists):
        return False
    return all(_ABBREVIATION.fullmatch(code) for codes in lists for code in codes if code)


def _trailing_remark(names: Row, columns: Columns, sample: Sequence[Row]) -> int | None:
    """Find a last level that tells no rows apart, and whose values keep coming back."""
    levels = _level_columns(columns)
    if not levels or not columns[levels[-1]].is_named_level:
        return None
    last, level = levels[-1], columns[levels[-1]].level
    above = [index for index in levels if columns[index].level != level]
    rows = [row for row in sample if row.cell(last)]
    paths = [path for path, row in zip(_paths(above, sample), sample, strict=True) if row.cell(last)]
    if not above or len(set(paths)) < len(paths) or not all(_count_filled(row, above) for row in rows):
        return None
    are_served_by_goals = len(above) > 1 and KEY_COMPETENCES.match(fold(names.cell(last)))
    return level if _keep_coming_back(filled_cells(rows, last)) or are_served_by_goals else None


def _keep_coming_back(values: list[str]) -> bool:
    """Say whether values repeat as years do, and unlike captions. Two rows are too few to tell."""
    uses_of_each = len(values) / len(set(values)) if values else 0
    return len(values) > 2 and uses_of_each >= _USES_OF_A_REMARK


def numbered(columns: Columns, sample: Sequence[Row]) -> Columns:
    """Number the levels from 1. Where another column gives the hierarchy, levels only repeat it."""
    states_hierarchy = any(column.role in HIERARCHY_ROLES for column in columns.values())
    if states_hierarchy and (having(columns, Role.CAPTION) or not _are_paths(columns, sample)):
        return _without_levels(columns, sample)
    levels = list(dict.fromkeys(columns[index].level or 0 for index in _level_columns(columns)))
    if all(level >= 0 for level in levels):
        levels.sort()
    kept = {}
    for index, column in columns.items():
        if column.role in HIERARCHY_ROLES:
            continue
        if column.level is None:
            kept[index] = column
        elif column.level in levels:
            kept[index] = column._replace(level=levels.index(column.level) + 1)
    return kept


def _without_levels(columns: Columns, sample: Sequence[Row]) -> Columns:
    """Keep only the level that is the term itself, as the most varied one is in "Subject, Year, Parent"."""
    own_level = None
    if not having(columns, Role.CAPTION) and _level_columns(columns):
        most_varied = max(_level_columns(columns), key=lambda index: len({row.cell(index) for row in sample}))
        own_level = columns[most_varied].level
    has_parents = any(column.role == Role.PARENT for column in columns.values())
    return {
        index: column._replace(level=None)
        for index, column in columns.items()
        if (column.level in (None, own_level) or column.role == Role.PARENT)
        and not (column.role == Role.DEPTH and has_parents)
    }


def _are_paths(columns: Columns, sample: Sequence[Row]) -> bool:
    """Say whether the levels form paths. Not if a term without a parent fills two, while others have one."""
    levels = list({columns[index].level: index for index in _level_columns(columns)}.values())
    parents = [index for index, column in columns.items() if column.role == Role.PARENT]
    tops = [row for row in sample if not _count_filled(row, parents)]
    is_deep = any(_count_filled(row, levels) > 1 for row in tops)
    return len(levels) > 1 and not (is_deep and len(tops) < len(sample))


def guess_level_of_codes(columns: Columns, sample: Sequence[Row]) -> Guesses:
    """Give a code to the level that it changes with, such as the domain in "Code, Domain, Goal"."""
    levels = _level_columns(columns)
    for index in having(columns, Role.ID):
        for count, upper in enumerate(levels[:-1], 1):
            level = columns[upper].level
            is_open = columns[index].rank != Rank.GIVEN and level != columns[levels[-1]].level
            if is_open and _codes_paths(index, levels[:count], levels, sample):
                columns[index] = columns[index]._replace(level=level)
                return {index: f"the identifier of level {level}"}
    return {}


def _codes_paths(index: int, upper: list[int], levels: list[int], sample: Sequence[Row]) -> bool:
    """Say whether a column has one code for each path of the upper levels, in rows that go deeper."""
    coded = [(path, row) for path, row in zip(_paths(upper, sample), sample, strict=True) if row.cell(index)]
    pairs = {(path, row.cell(index)) for path, row in coded}
    is_one_to_one = len(pairs) == len(dict(pairs)) == len({code for _, code in pairs}) > 1
    go_deeper = all(row.cell(upper[-1]) and row.cell(levels[-1]) for _, row in coded)
    return is_one_to_one and go_deeper and len(set(_paths(levels, sample))) > len(pairs)


def guess_last_levels(names: Row, columns: Columns, unknown: list[int], sample: Sequence[Row]) -> Guesses:
    """Take the column that tells apart rows with the same path for the terms below it."""
    guesses: Guesses = {}
    if having(columns, Role.CAPTION):
        return guesses
    last = _level_columns(columns)[-1]
    described = [index for index in having(columns, Role.DESCRIPTION) if columns[index].rank != Rank.GIVEN]
    if any(map(str.isdigit, names.cell(last))) or columns[last].rank == Rank.GIVEN:
        unknown = []  # who numbers the levels has named them all
    elif described and _holds_codes(columns, last, sample):
        # As in "Domain, Goal, Description", with the goals' numbers.
        columns[last] = Column(Role.ID, rank=Rank.FIRST_WORD)
        return {last: "the identifier"} | _as_captions(columns, described)
    for index in sorted(described + [index for index in unknown if index > last]):
        if not _tells_apart(index, _level_columns(columns), sample):
            continue
        if index in described:
            return guesses | _as_captions(columns, described)
        deepest = max(column.level or 0 for column in columns.values())
        columns[index] = Column(Role.CAPTION, level=deepest + 1)
        guesses[index] = "a level"
    return guesses


def _holds_codes(columns: Columns, index: int, sample: Sequence[Row]) -> bool:
    level = columns[index].level
    if any(column.role == Role.ID and column.level in (None, level) for column in columns.values()):
        return False
    values = [row.cell(index) for row in sample]
    are_codes = all(_CODE.fullmatch(value) and value.isascii() for value in values)
    return are_codes and len(set(values)) == len(values) > 1


def _tells_apart(index: int, levels: list[int], sample: Sequence[Row]) -> bool:
    values = filled_cells(sample, index)
    if all(map(_CODE.fullmatch, values)) or _lists_codes(values):
        return False  # hours, a running number, or references
    if sum(not _count_filled(row, levels) for row in sample if row.cell(index)) > 1:
        return True
    paths = [path for path, row in zip(_paths(levels, sample), sample, strict=True) if row.cell(index)]
    return len(set(paths)) <= _SHARE_OF_PATHS * len(set(zip(paths, values, strict=True)))


def _as_captions(columns: Columns, indexes: list[int]) -> Guesses:
    columns.update({index: columns[index]._replace(role=Role.CAPTION) for index in indexes})
    return dict.fromkeys(indexes, "the caption")


def _paths(levels: list[int], rows: Sequence[Row]) -> list[tuple[str, ...]]:
    """Give each row's cells at these levels. Leading empty cells are as in the row above."""
    paths = [("",) * len(levels)]
    for row in rows:
        cells = tuple(map(row.cell, levels))
        start = next((position for position, cell in enumerate(cells) if cell), len(cells))
        paths.append(paths[-1][:start] + cells[start:])
    return paths[1:]


def _count_filled(row: Row, indexes: list[int]) -> int:
    return sum(bool(row.cell(index)) for index in indexes)


def _level_columns(columns: Columns) -> list[int]:
    return sorted(
        index for index, column in columns.items() if column.role == Role.CAPTION and column.level is not None
    )
