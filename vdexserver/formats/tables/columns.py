"""Which column holds what, by its name and, where that leaves doubt, by its cells."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from vdexserver.formats.tables.column_names import Column, column_named
from vdexserver.formats.tables.grid import Row

_SAMPLE_ROWS = 1000
# The level of a column "Nivel" that holds "Primaria". No other name gives it.
_UNNUMBERED = -999


def read_columns(names: Row, body: Sequence[Row]) -> tuple[dict[int, Column], dict[int, str]]:
    """The columns from the left, with levels numbered from 1, and what each doubtful one is read as."""
    sample = body[:_SAMPLE_ROWS]
    named = {index: found for index, name in enumerate(names.cells) if (found := column_named(name))}
    if not named:
        return {}, {}
    named = _without_false_languages(names, named, sample)
    unknown = [index for index, name in enumerate(names.cells) if name and not column_named(name)]
    guesses = _guess_levels(named, unknown)
    columns = _with_levels(_one_a_role(_borne_out(named, sample), sample))
    if not any(each.level for each in columns.values()):
        guesses = _guess_term_columns(columns, unknown, body)
    else:
        guesses |= _guess_last_level(columns, sample)
    return dict(sorted(columns.items())), {index: text for index, text in guesses.items() if index in columns}


def _without_false_languages(
    names: Row, named: dict[int, Column], sample: Sequence[Row]
) -> dict[int, Column]:
    """Many a two-letter name is a language by chance: "VO" above ticks, or "TR" in a thesaurus."""
    is_thesaurus = any(name.upper() in ("BT", "TG") for name in names.cells)
    values = {
        index: [row.cell(index) for row in sample if row.cell(index)]
        for index, column in named.items()
        if column.role == "caption"
    }
    most_distinct = max((len(set(each)) for each in values.values()), default=0)
    columns = dict(named)
    for index, texts in values.items():
        if not named[index].is_bare_language:
            continue
        code = names.cell(index).upper() if is_thesaurus else ""
        are_ticks = len(set(texts)) <= 2 < min(len(texts), most_distinct / 2)
        if code in ("TR", "TA"):
            columns[index] = Column("related", rank=1)
        elif (
            code in ("TE", "TS", "NA", "SN")
            or are_ticks
            or (texts and "".join(texts).isdecimal() and len(values) > 1)
        ):
            del columns[index]
    return columns


def _borne_out(named: dict[int, Column], sample: Sequence[Row]) -> dict[int, Column]:
    own_caption = min(
        (i for i, each in named.items() if each.role == "caption" and each.level is None), default=None
    )
    columns = {}
    for index, column in sorted(named.items()):
        values = [row.cell(index) for row in sample if row.cell(index)]
        are_numbers = bool(values) and all(value.isdecimal() and len(value) < 9 for value in values)
        if column.role == "depth" and not are_numbers:
            column = Column("caption", level=_UNNUMBERED)
        elif column.role == "depth" and not _is_outline(list(map(int, values))):
            continue  # a grade or a difficulty
        # In "Name, Subject", the subject is a remark on the term, and not a level above it.
        is_remark = own_caption is not None and index > own_caption and (column.level or 0) < 0
        if not is_remark:
            columns[index] = column
    return columns


def _is_outline(depths: list[int]) -> bool:
    return depths[0] == min(depths) <= 1 and all(after <= before + 1 for before, after in pairwise(depths))


def _one_a_role(named: dict[int, Column], sample: Sequence[Row]) -> dict[int, Column]:
    rivals: dict[object, list[int]] = defaultdict(list)
    for index, column in named.items():
        rivals[column[:3]].append(index)
    parents = {row.cell(i) for row in sample for i, each in named.items() if each.role == "parent"} - {""}

    def merit(index: int) -> tuple[bool, int, int]:
        values = {row.cell(index) for row in sample} - {""}
        cited = len(parents & values) if named[index].role == "id" else 0
        return bool(values), cited, -named[index].rank

    kept = {index for key, each in rivals.items() for index in _kept(each, named, max(each, key=merit))}
    return {index: column for index, column in named.items() if index in kept}


def _kept(rivals: list[int], named: dict[int, Column], best: int) -> list[int]:
    """Synonyms and parents may fill several columns."""
    if named[best].role in ("alt_labels", "related", "parent"):
        return [index for index in rivals if named[index].rank == named[best].rank]
    return [best]


def _with_levels(columns: dict[int, Column]) -> dict[int, Column]:
    """Number the levels. Where parents or depths give the hierarchy, levels only repeat it."""
    roles = {each.role for each in columns.values()}
    levels = list(
        dict.fromkeys(
            each.level for each in columns.values() if each.level is not None and each.role == "caption"
        )
    )
    has_own_caption = any(each.role == "caption" and each.level is None for each in columns.values())
    if all(level >= 0 for level in levels):
        levels.sort()
    if roles & {"parent", "depth"} and (has_own_caption or len(levels) < 2):
        # In "Subject, Parent", the one level is the term itself.
        own = None if has_own_caption else next(iter(levels), None)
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


def _guess_levels(named: dict[int, Column], unknown: list[int]) -> dict[int, str]:
    """In "Stage, Track, Subject", leaving out the unknown name would merge what it keeps apart."""
    levels = [index for index, each in named.items() if (each.level or 0) < 0 and each.role == "caption"]
    between = [index for index in unknown if levels and levels[0] < index < levels[-1]]
    named.update({index: Column("caption", level=_UNNUMBERED - 1 - index) for index in between})
    return dict.fromkeys(between, "a level")


def _guess_last_level(columns: dict[int, Column], sample: Sequence[Row]) -> dict[int, str]:
    """In "Subject, Code, Description", several codes for one subject show that they are terms below it."""
    own = {index: each.role for index, each in columns.items() if each.level is None}
    levels = [index for index in columns if index not in own]
    codes = [index for index, role in own.items() if role == "id"]
    if not codes or "caption" in own.values():
        return {}
    paths = [tuple(map(row.cell, levels)) for row in sample if row.cell(codes[0])]
    if all(map(any, paths)) and len(set(paths)) * 4 > len(paths) * 3:
        return {}
    described = [index for index, role in own.items() if role == "description"]
    columns.update({index: columns[index]._replace(role="caption") for index in described})
    return dict.fromkeys(described, "the caption")


def _guess_term_columns(
    columns: dict[int, Column], unknown: list[int], body: Sequence[Row]
) -> dict[int, str]:
    def having(role: str) -> list[int]:
        return [index for index, each in columns.items() if each.role == role]

    guesses = dict.fromkeys(having("depth"), "each term's depth in the hierarchy")
    if not having("id"):
        return guesses
    if not having("parent") and not guesses:
        key = having("id")[0]
        identifiers = {row.cell(key) for row in body} | {""}
        for index in unknown:
            cites = all(row.cell(index) in identifiers and row.cell(index) != row.cell(key) for row in body)
            if cites and len({bool(row.cell(index)) for row in body}) == 2:
                columns[index], guesses[index] = Column("parent", rank=1), "the parent"
                break
    if not having("caption"):
        # "Code, Description" is the commonest table of all.
        columns.update({index: columns[index]._replace(role="caption") for index in having("description")})
    if (
        having("parent")
        and not having("caption")
        and (spare := [each for each in unknown if each not in columns])
    ):
        columns[spare[0]], guesses[spare[0]] = Column("caption", rank=1), "the caption"
    return guesses
