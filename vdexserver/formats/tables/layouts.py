"""The two ways that a table states a hierarchy: a row a term, or a column a level."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from vdexserver.formats.outline import Spot
from vdexserver.formats.tables.depths import depths_of_kinds
from vdexserver.formats.tables.grid import Row
from vdexserver.formats.tables.header import Header
from vdexserver.formats.tables.roles import Role
from vdexserver.formats.tables.terms import Terms, clashing_languages
from vdexserver.model.document import TermEntry, Texts
from vdexserver.model.text import fold

# What people write in a level's cell for "none" or for "as above".
_FILLER = re.compile(r'[-–—_]+|["”″〃]+')


class _Ancestor(NamedTuple):
    depth: int
    id: str


def read_term_rows(header: Header, rows: Sequence[Row], terms: Terms) -> None:
    """Read a term from each row, and put it under an earlier one if a column gives its depth."""
    cells = terms.cells
    has_identifiers, has_depths = bool(header.having(Role.ID)), bool(header.having(Role.DEPTH))
    kinds = depths_of_kinds(row.cell(index) for index in header.having(Role.DEPTH) for row in rows)
    made: dict[object, str] = {}
    above: list[_Ancestor] = []
    for row in rows:
        identifier, captions = cells.identifier(row), cells.texts(row, Role.CAPTION)
        if not identifier and (has_identifiers or not captions):
            lacking = "identifier" if has_identifiers else "caption"
            message = f"Row {row.number} has no {lacking}. Add one, or remove the row."
            cells.report.add("error", "missing-identifier", message, row.number)
            continue
        if has_depths and not cells.first(row, Role.DEPTH):
            cells.report.add("error", "missing-level", f"Row {row.number} has no level. Add it.", row.number)
        depth = kinds.get(cells.first(row, Role.DEPTH)) or cells.count(row, Role.DEPTH)
        while above and above[-1].depth >= depth:
            above.pop()
        parent = above[-1].id if above else None
        if not identifier:
            language, caption = next(iter(captions.items()))
            key = (parent, language, caption)
            identifier = made[key] = made.get(key) or terms.make_identifier(caption, parent)
        node = terms.add(cells.details(row, identifier, captions), row, cells.count(row, Role.PLACE))
        node.parents += [Spot(parent)] if parent else []
        above.append(_Ancestor(depth, identifier))


@dataclass(eq=False)
class _Branch:
    entry: TermEntry  # its identifier is empty until a row gives one
    level: int
    parent: "_Branch | None"
    rows: list[Row] = field(default_factory=list)  # those that end here


def read_level_rows(header: Header, rows: Iterable[Row], terms: Terms) -> None:
    """Read a path from each row. It may leave empty the levels that are as in the row above."""
    tree = _Tree(header, terms)
    for row in rows:
        tree.add_row(row)
    tree.doubt_spellings()
    for branch in tree.branches:
        entry, parent = branch.entry, branch.parent.entry.id if branch.parent else None
        entry.id = entry.id or terms.make_identifier(next(iter(entry.captions.values())), parent)
        node = terms.add(entry)
        node.parents += [Spot(parent)] if parent and Spot(parent) not in node.parents else []
        for row in branch.rows:
            terms.add(node.entry, row)


class _Tree:
    def __init__(self, header: Header, terms: Terms) -> None:
        self.terms = terms
        self.cells = terms.cells
        self.levels = header.levels
        self.branches: list[_Branch] = []
        self.known: dict[object, _Branch] = {}
        self.path: list[_Branch] = []

    def add_row(self, row: Row) -> None:
        steps = self.steps(row)
        if not steps:
            message = f"Row {row.number} has no caption at any level. Add one, or remove the row."
            self.cells.report.add("error", "missing-level", message, row.number)
            return
        self.path = [branch for branch in self.path if branch.level < steps[0].level]
        for step in steps:
            step.parent = self.path[-1] if self.path else None
            if (step.parent.level if step.parent else 0) < step.level - 1 < self.levels:
                self.doubt_gap(row, step)
            self.path.append(self.merged(step))
        self.path[-1].rows.append(row)

    def steps(self, row: Row) -> list[_Branch]:
        """Read the levels that a row fills. The columns of no level are about its last term."""
        cells, steps = self.cells, []
        for level in range(1, self.levels + 1):
            identifier, captions = cells.identifier(row, level), cells.texts(row, Role.CAPTION, level)
            if identifier or not all(map(_FILLER.fullmatch, captions.values())):
                descriptions = cells.texts(row, Role.DESCRIPTION, level)
                entry = TermEntry(identifier, captions, line=row.number, descriptions=descriptions)
                steps.append(_Branch(entry, level, None))
        own_captions: Texts = cells.texts(row, Role.CAPTION)
        last = cells.details(row, cells.identifier(row), own_captions)
        if own_captions and not (steps and self.restates(steps[-1].entry, own_captions)):
            steps.append(_Branch(last, self.levels + 1, None))
        elif steps:
            last.id = steps[-1].entry.id or last.id
            self.terms.absorb(last, steps[-1].entry)
            steps[-1].entry = last
        return steps

    @staticmethod
    def restates(entry: TermEntry, captions: Texts) -> bool:
        return not set(entry.captions.values()).isdisjoint(captions.values())

    def merged(self, step: _Branch) -> _Branch:
        """Give the branch that this step names again, now with what the step adds, or else a new one."""
        entry = step.entry
        keys: list[object] = [(step.parent, language, text) for language, text in entry.captions.items()]
        by_caption = self.known.get(keys[0]) if keys else None
        branch = self.known.get((step.parent, entry.id)) or by_caption
        if branch and self.is_same_term(branch.entry, entry):
            branch.entry.id = branch.entry.id or entry.id
            self.terms.absorb(branch.entry, entry)
        else:
            branch = step
            self.branches.append(step)
        if entry.id:
            keys.append((step.parent, entry.id))
        self.known.update(dict.fromkeys(keys, branch))
        return branch

    def is_same_term(self, earlier: TermEntry, entry: TermEntry) -> bool:
        """Say whether two steps of one identifier or caption agree well enough to be merged."""
        clash = clashing_languages(earlier.captions, entry.captions)
        if entry.id:
            # With a clash it stays apart, to be reported with both its rows.
            return earlier.id in ("", entry.id) and not clash
        if clash:
            message = (
                f"Row {entry.line} has {entry.captions[clash[0]]!r} where an earlier row has "
                f"{earlier.captions[clash[0]]!r}, so it is read as a synonym. Write the same in both."
            )
            self.cells.report.add("warning", "repeated-language", message, entry.line)
        return True

    def doubt_gap(self, row: Row, step: _Branch) -> None:
        name = next(iter(step.entry.captions.values()), step.entry.id)
        where = "under the last level that is filled" if step.parent else "at the top"
        message = f"Row {row.number}: the level above {name!r} is empty, so it is put {where}. Fill the cell."
        self.cells.report.add("warning", "missing-level", message, row.number)

    def doubt_spellings(self) -> None:
        """Warn of siblings that are spelled alike. They stay apart, since "papa" and "papá" are two words."""
        spellings: dict[object, TermEntry] = {}
        for branch in self.branches:
            entry = branch.entry
            caption = next(iter(entry.captions.values()), "")
            first = spellings.setdefault((branch.parent, fold(caption).rstrip(".")), entry)
            if first is not entry and not (first.id and entry.id):
                message = (
                    f"Row {entry.line}: {caption!r} is spelled otherwise in row {first.line}, so they are "
                    "two terms. If they are one, write the same in both."
                )
                self.cells.report.add("warning", "similar-caption", message, entry.line)
