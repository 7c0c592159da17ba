"""Which column holds what, by its name and, where that leaves doubt, by its cells."""

from collections import defaultdict
from collections.abc import Sequence

from vdexserver.formats.statuses import means_retired
from vdexserver.formats.tables import levels
from vdexserver.formats.tables.column_names import column_named, may_be_guessed
from vdexserver.formats.tables.column_words import COLLECTION_TYPE, FLAGS, SCHEME_TYPE
from vdexserver.formats.tables.depths import are_kinds, are_numbers, is_outline
from vdexserver.formats.tables.grid import Row, filled_cells
from vdexserver.formats.tables.roles import (
    HIERARCHY_ROLES,
    LIST_ROLES,
    Column,
    Columns,
    Guesses,
    Rank,
    Role,
    having,
)
from vdexserver.model.text import fold, is_web_url

_SAMPLE_ROWS = 1000
# The Spanish and French codes of a thesaurus, which are also tags of languages.
_THESAURUS_CODES = {
    **dict.fromkeys(("TR", "TA"), Role.RELATED),
    **dict.fromkeys(("TE", "TS"), Role.CHILDREN),
    **dict.fromkeys(("NA", "SN"), Role.IGNORE),
}


def read_columns(names: Row, body: Sequence[Row], given: Columns, *, guess: bool) -> tuple[Columns, Guesses]:
    """Give the columns that are read, from the left and with levels numbered from 1, and the guesses.

    `guess` allows a role for a column whose name is not understood.
    """
    sample = body[:_SAMPLE_ROWS]
    columns = {index: column for index, name in enumerate(names.cells) if (column := column_named(name))}
    columns = dict(sorted((columns | given).items()))
    if not columns:
        return {}, {}
    _drop_idle_types_and_statuses(columns, body)
    unknown = [index for index, name in enumerate(names.cells) if guess and name and index not in columns]
    _correct_by_cells(names, columns, sample)
    guesses = levels.spread_steps(names, columns, sample)
    columns = {index: column for index, column in columns.items() if column.role != Role.IGNORE}
    levels.tell_repeats_apart(names, columns)
    guesses |= levels.guess_inner_levels(columns, unknown)
    columns = _one_a_role(levels.without_remarks(names, columns, sample), sample)
    columns = levels.numbered(columns, sample)
    guessable = [index for index in unknown if may_be_guessed(names.cell(index))]
    if any(column.level for column in columns.values()):
        guesses |= levels.guess_last_levels(names, columns, guessable, sample)
        guesses |= levels.guess_level_of_codes(columns, sample)
    else:
        guesses = _guess_depth(columns, unknown, body)
        if having(columns, Role.ID):
            guesses |= _guess_parent(columns, guessable, body)
            guesses |= _guess_caption(columns, guessable, sample)
    return dict(sorted(columns.items())), {index: guesses[index] for index in guesses if index in columns}


def _drop_idle_types_and_statuses(columns: Columns, body: Sequence[Row]) -> None:
    """Leave out such a column unless it marks a scheme, a collection or a retired term."""
    for role, is_telling in ((Role.TYPE, _is_scheme_or_collection), (Role.STATUS, means_retired)):
        for index in having(columns, role):
            if columns[index].rank != Rank.GIVEN and not any(map(is_telling, set(filled_cells(body, index)))):
                del columns[index]


def _is_scheme_or_collection(type_name: str) -> bool:
    return bool(SCHEME_TYPE.fullmatch(type_name) or COLLECTION_TYPE.fullmatch(type_name))


def _correct_by_cells(names: Row, columns: Columns, sample: Sequence[Row]) -> None:
    """Settle the names that have two meanings."""
    _settle_languages(names, columns, sample)
    _settle_depths(columns, sample)
    _settle_vague_captions(columns, sample)
    _settle_children(columns, sample)


def _settle_languages(names: Row, columns: Columns, sample: Sequence[Row]) -> None:
    """Drop the names that are a language by chance: "VO" above ticks, or "TR" in a thesaurus."""
    is_thesaurus = "TE" in names.cells or any(name.upper() in ("BT", "TG") for name in names.cells)
    captions = [index for index, column in columns.items() if column.role == Role.CAPTION]
    most_distinct = max((len(set(filled_cells(sample, index))) for index in captions), default=0)
    for index in captions:
        if not columns[index].is_bare_language:
            continue
        texts = filled_cells(sample, index)
        code = names.cell(index).upper()
        are_ticks = len(set(texts)) <= 2 < min(len(texts), most_distinct / 2)
        if is_thesaurus and code in _THESAURUS_CODES:
            columns[index] = Column(_THESAURUS_CODES[code], rank=Rank.FIRST_WORD)
        elif are_ticks or ("".join(texts).isdecimal() and len(captions) > 1):
            del columns[index]


def _settle_depths(columns: Columns, sample: Sequence[Row]) -> None:
    """Check a column "Level", which may as well hold a grade, or be a level itself and hold "Primary"."""
    for index in having(columns, Role.DEPTH):
        values = filled_cells(sample, index)
        if is_outline(values) or columns[index].rank == Rank.GIVEN:
            continue
        if are_numbers(values):
            del columns[index]
        else:
            columns[index] = Column(Role.CAPTION, level=levels.new_level(columns))


def _settle_vague_captions(columns: Columns, sample: Sequence[Row]) -> None:
    """Read "Child" or "Concept" as the caption only where no other column is."""
    captions = having(columns, Role.CAPTION)
    # In "Parent, Child, English", the last is a translation of the child.
    is_edge_list = bool(having(columns, Role.PARENT))
    proper = {
        index
        for index in captions
        if not columns[index].second_role and not (is_edge_list and columns[index].is_bare_language)
    }
    for index in captions:
        column, values = columns[index], filled_cells(sample, index)
        if not proper - {index}:
            continue
        if column.second_role == Role.CHILDREN:
            columns[index] = Column(Role.CHILDREN, rank=Rank.VAGUE)
        elif column.second_role:
            del columns[index]
        elif column.rank == Rank.VAGUE and values and all(map(is_web_url, values)):
            columns[index] = Column(Role.ID, rank=Rank.VAGUE, second_role=Role.URI)


def _settle_children(columns: Columns, sample: Sequence[Row]) -> None:
    """Drop a column "Children" that counts or ticks them."""
    has_parents = any(filled_cells(sample, index) for index in having(columns, Role.PARENT))
    identifiers = {row.cell(index) for index in having(columns, Role.ID) for row in sample}
    for index in having(columns, Role.CHILDREN):
        values = set(filled_cells(sample, index))
        are_counts = all(value.isdecimal() or fold(value) in FLAGS for value in values)
        has_flags = any(fold(value) in FLAGS for value in values - identifiers)
        if are_counts and (has_parents or has_flags) and columns[index].rank != Rank.GIVEN:
            del columns[index]


def _one_a_role(columns: Columns, sample: Sequence[Row]) -> Columns:
    """Choose among columns of the same role, language and level. The others may have a second role."""
    rivals: dict[object, list[int]] = defaultdict(list)
    for index, column in columns.items():
        rivals[column.role, column.language, column.level].append(index)
    references = having(columns, Role.PARENT) or having(columns, Role.CHILDREN)
    cited = {cell for index in references for cell in filled_cells(sample, index)}

    def merit(index: int) -> tuple[bool, bool, int, int]:
        column, values = columns[index], set(filled_cells(sample, index))
        times_cited = len(cited & values) if column.role == Role.ID else 0
        return column.rank == Rank.GIVEN, bool(values), times_cited, -column.rank

    kept = {}
    for indexes in rivals.values():
        best = max(indexes, key=merit)
        for index in indexes:
            column = columns[index]
            if index == best or (column.role in LIST_ROLES and column.rank == columns[best].rank):
                kept[index] = column
            elif column.role == Role.ID and column.second_role:
                kept[index] = Column(column.second_role, rank=column.rank)
    return dict(sorted(kept.items()))


def _states_hierarchy(columns: Columns) -> bool:
    return any(column.role in HIERARCHY_ROLES for column in columns.values())


def _guess_depth(columns: Columns, unknown: list[int], body: Sequence[Row]) -> Guesses:
    """Take a column of kinds, such as "Subject" and "Topic", for the depth."""
    for index in unknown:
        if not _states_hierarchy(columns) and are_kinds([row.cell(index) for row in body]):
            columns[index] = Column(Role.DEPTH, rank=Rank.FIRST_WORD)
    doubtful = [index for index in having(columns, Role.DEPTH) if columns[index].rank != Rank.GIVEN]
    return dict.fromkeys(doubtful, "each term's depth in the hierarchy")


def _guess_parent(columns: Columns, guessable: list[int], body: Sequence[Row]) -> Guesses:
    """Take a column that holds other rows' identifiers, and is empty for some, for the parent."""
    if _states_hierarchy(columns):
        return {}
    key = having(columns, Role.ID)[0]
    identifiers = {row.cell(key) for row in body} | {""}
    for index in guessable:
        cites = all(row.cell(index) in identifiers and row.cell(index) != row.cell(key) for row in body)
        if cites and 0 < len(filled_cells(body, index)) < len(body) and _points_up(body, key, index):
            columns[index] = Column(Role.PARENT, rank=Rank.FIRST_WORD)
            return {index: "the parent"}
    return {}


def _points_up(body: Sequence[Row], key: int, index: int) -> bool:
    """Tell parents from children and successors: several rows share one, or all stand above their rows."""
    cited = filled_cells(body, index)
    lines = {row.cell(key): row.number for row in reversed(body)}
    stand_above = all(lines[row.cell(index)] < row.number for row in body if row.cell(index))
    return stand_above or len(set(cited)) < len(cited)


def _guess_caption(columns: Columns, guessable: list[int], sample: Sequence[Row]) -> Guesses:
    """For want of a caption, take the description, or else the most varied words beside a parent."""
    if having(columns, Role.CAPTION):
        return {}
    # "Code, Description" is the commonest table of all.
    described = [index for index in having(columns, Role.DESCRIPTION) if columns[index].rank != Rank.GIVEN]
    for index in described:
        columns[index] = columns[index]._replace(role=Role.CAPTION)
    if described or not having(columns, Role.PARENT):
        return {}
    texts = {index: set(filled_cells(sample, index)) for index in guessable if index not in columns}
    of_words = [index for index in texts if any(map(str.isalpha, "".join(texts[index])))]
    if not of_words:
        return {}
    # A column of types repeats a few words.
    best = max(of_words, key=lambda index: len(texts[index]))
    columns[best] = Column(Role.CAPTION, rank=Rank.FIRST_WORD)
    return {best: "the caption"}
