"""Which column holds what, by its name and, where that leaves doubt, by its cells."""

from collections import defaultdict
from collections.abc import Sequence

from vdexserver.formats.tables import levels
from vdexserver.formats.tables.column_names import Column, column_named
from vdexserver.formats.tables.depths import are_kinds, are_numbers, is_outline
from vdexserver.formats.tables.grid import Row

_SAMPLE_ROWS = 1000


def read_columns(names: Row, body: Sequence[Row]) -> tuple[dict[int, Column], dict[int, str]]:
    """The columns from the left, with levels numbered from 1, and what each doubtful one is read as."""
    sample = body[:_SAMPLE_ROWS]
    named = {index: found for index, name in enumerate(names.cells) if (found := column_named(name))}
    if not named:
        return {}, {}
    unknown = [index for index, name in enumerate(names.cells) if name and index not in named]
    columns = _without_false_depths(_without_false_languages(names, named, sample), sample)
    guesses = levels.spread_steps(names, columns, sample)
    levels.tell_repeats_apart(names, columns)
    guesses |= levels.guess_inner_levels(columns, unknown)
    columns = levels.numbered(_one_a_role(levels.without_remarks(columns, sample), sample), sample)
    if any(each.level for each in columns.values()):
        guesses |= levels.guess_last_levels(names, columns, unknown, sample)
        guesses |= levels.guess_level_of_codes(columns, sample)
    else:
        guesses = _guess_term_columns(columns, unknown, body)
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


def _without_false_depths(named: dict[int, Column], sample: Sequence[Row]) -> dict[int, Column]:
    """A column "Level" may as well hold a grade, or be a level itself and hold "Primary"."""
    columns = dict(named)
    for index in (index for index, each in named.items() if each.role == "depth"):
        values = [row.cell(index) for row in sample if row.cell(index)]
        if is_outline(values):
            continue
        if are_numbers(values):
            del columns[index]
        else:
            columns[index] = Column("caption", level=levels.new_level(columns))
    return columns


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


def _guess_term_columns(
    columns: dict[int, Column], unknown: list[int], body: Sequence[Row]
) -> dict[int, str]:
    def having(role: str) -> list[int]:
        return [index for index, each in columns.items() if each.role == role]

    if not having("parent") and not having("depth"):
        kinds = [index for index in unknown if are_kinds([row.cell(index) for row in body])]
        columns.update(dict.fromkeys(kinds[:1], Column("depth", rank=1)))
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
