"""The two ways that a table states a hierarchy: a row a term, or a column a level."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from vdexserver.formats.outline import Spot
from vdexserver.formats.tables.depths import depths_of_kinds
from vdexserver.formats.tables.grid import Row
from vdexserver.formats.tables.header import Header
from vdexserver.formats.tables.terms import Terms
from vdexserver.model.document import TermEntry, Texts
from vdexserver.model.text import fold

# What people write in a level's cell for "none" or for "as above".
_FILLER = re.compile(r'[-–—_]+|["”″〃]+')


def read_term_rows(header: Header, rows: Sequence[Row], terms: Terms) -> None:
    """Parents come from a column that names them, or from one that gives each row's depth."""
    cells = terms.cells
    has_identifiers, has_depths = bool(header.having("id")), bool(header.having("depth"))
    kinds = depths_of_kinds(row.cell(index) for index in header.having("depth") for row in rows)
    made: dict[object, str] = {}
    above: list[tuple[int, str]] = []
    for row in rows:
        identifier, captions = cells.identifier(row), cells.texts(row, "caption")
        if not identifier and (has_identifiers or not captions):
            lacking = "identifier" if has_identifiers else "caption"
            message = f"Row {row.number} has no {lacking}. Add one, or remove the row."
            cells.report.add("error", "missing-identifier", message, row.number)
            continue
        if has_depths and not cells.first(row, "depth"):
            cells.report.add("error", "missing-level", f"Row {row.number} has no level. Add it.", row.number)
        depth = kinds.get(cells.first(row, "depth")) or cells.count(row, "depth")
        while above and above[-1][0] >= depth:
            above.pop()
        parent = above[-1][1] if above else None
        if not identifier:
            language, caption = next(iter(captions.items()))
            key = (parent, language, caption)
            identifier = made[key] = made.get(key) or terms.make_identifier(caption, parent)
        node = terms.add(cells.details(row, identifier, captions), row, cells.count(row, "place"))
        node.parents += [Spot(parent)] if parent else []
        above.append((depth, identifier))


@dataclass(eq=False)
class _Branch:
    entry: TermEntry  # its identifier is empty until a row gives one
    level: int
    parent: "_Branch | None"
    rows: list[Row] = field(default_factory=list)  # those that end here


def read_level_rows(header: Header, rows: Iterable[Row], terms: Terms) -> None:
    """A row gives a whole path, or leaves empty the levels that are as in the row above."""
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
        """The columns that belong to no level are about the row's last term."""
        cells, steps = self.cells, []
        for level in range(1, self.levels + 1):
            identifier, captions = cells.identifier(row, level), cells.texts(row, "caption", level)
            if identifier or not all(map(_FILLER.fullmatch, captions.values())):
                descriptions = cells.texts(row, "description", level)
                entry = TermEntry(identifier, captions, line=row.number, descriptions=descriptions)
                steps.append(_Branch(entry, level, None))
        own_captions: Texts = cells.texts(row, "caption")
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
        """The branch that this step names again, by identifier or else by caption, or a new one."""
        entry = step.entry
        keys = [(step.parent, *each) for each in entry.captions.items()]
        found = self.known.get((step.parent, entry.id)) or next(
            filter(None, map(self.known.get, keys[:1])), None
        )
        if found and entry.id and found.entry.id not in ("", entry.id):
            found = None
        known = found.entry.captions if found else {}
        if clash := [tag for tag, text in entry.captions.items() if known.get(tag, text) != text]:
            if entry.id:
                found = None  # it stays apart, to be reported with both its rows
            else:
                message = (
                    f"Row {entry.line} has {entry.captions[clash[0]]!r} where an earlier row has "
                    f"{known[clash[0]]!r}, so it is read as a synonym. Write the same in both."
                )
                self.cells.report.add("warning", "repeated-language", message, entry.line)
        if found:
            found.entry.id = found.entry.id or entry.id
            self.terms.absorb(found.entry, entry)
        else:
            found = step
            self.branches.append(step)
        self.known.update(dict.fromkeys([*keys, (step.parent, entry.id)] if entry.id else keys, found))
        return found

    def doubt_gap(self, row: Row, step: _Branch) -> None:
        name = next(iter(step.entry.captions.values()), step.entry.id)
        where = "under the last level that is filled" if step.parent else "at the top"
        message = f"Row {row.number}: the level above {name!r} is empty, so it is put {where}. Fill the cell."
        self.cells.report.add("warning", "missing-level", message, row.number)

    def doubt_spellings(self) -> None:
        """Not merged, since "papa" and "papá" are two words."""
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
