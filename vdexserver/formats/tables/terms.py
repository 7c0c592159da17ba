"""The terms of a table, gathered row by row, and the references between them."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from vdexserver.formats.outline import OutlineTerm, Spot
from vdexserver.formats.tables.cells import Cells
from vdexserver.formats.tables.grid import Row
from vdexserver.formats.tables.lists import split_cell
from vdexserver.model.document import Relationship, TermEntry
from vdexserver.model.text import fold, words
from vdexserver.model.translations import absorb

# What people and databases write for "none".
_NOTHING = re.compile(r"0(\.0)?|-1|[-–—]+|\\n|null|none|nan|n/?a|root|top|ra[ií]z|ninguno|geen|n\.?v\.?t\.?")
# LOM guarantees no more for a taxon's id.
_LONGEST_IDENTIFIER = 100


class Terms:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self.nodes: dict[Spot, OutlineTerm] = {}
        self._rows: list[tuple[Row, OutlineTerm]] = []
        self._made: set[str] = set()

    def add(self, entry: TermEntry, row: Row | None = None, place: int = 0) -> OutlineTerm:
        """A further row of one term adds to it, but may not contradict it. `row` has its references."""
        node = self.nodes.setdefault(Spot(entry.id, place), OutlineTerm(entry, place))
        kept = node.entry
        if clash := [each for each, text in entry.captions.items() if kept.captions.get(each, text) != text]:
            message = (
                f"Row {entry.line} has the identifier {entry.id!r} for {entry.captions[clash[0]]!r}, but row "
                f"{kept.line} has it for {kept.captions[clash[0]]!r}. Give each term its own."
            )
            if re.fullmatch(r"\d+([.,]\d+)?", entry.id):
                message += " A spreadsheet may have turned it into a number: format the column as Text."
            self.cells.report.add("error", "duplicate-identifier", message, entry.line)
        elif kept is not entry:
            self.absorb(kept, entry)
        if row:
            self._rows.append((row, node))
        return node

    def absorb(self, kept: TermEntry, entry: TermEntry) -> None:
        if any(kept.descriptions.get(each, text) != text for each, text in entry.descriptions.items()):
            message = (
                f"Row {entry.line} describes the term of row {kept.line} otherwise, which is left out. "
                "If it is another term, give it a caption of its own."
            )
            self.cells.report.add("warning", "repeated-description", message, entry.line)
        absorb(kept, entry)
        kept.valid_index &= entry.valid_index

    def make_identifier(self, caption: str, parent: str | None = None) -> str:
        """From the captions and not the row, so that inserting a row gives no identifier another meaning."""
        plain = ".".join(filter(None, (parent, "-".join(words(caption)) or "term")))
        made, attempt = plain, 0
        while len(made) > _LONGEST_IDENTIFIER or made in self._made or Spot(made) in self.nodes:
            attempt += 1
            digest = hashlib.sha256(f"{parent}/{caption}/{attempt}".encode()).hexdigest()
            made = f"{plain[: _LONGEST_IDENTIFIER - 9]}-{digest[:8]}"
        self._made.add(made)
        return made

    @property
    def made(self) -> list[TermEntry]:
        return [node.entry for node in self.nodes.values() if node.entry.id in self._made]

    def link(self) -> list[Relationship]:
        """Give the nodes their parents, once all are known, and return the other relationships."""
        stated: dict[tuple[object, ...], Relationship] = {}
        for row, node in self._rows:
            self._add_parents(row, node)
            for each in self._relationships(row, node.entry.id):
                stated.setdefault(each.identity, each)
        return list(stated.values())

    def _add_parents(self, row: Row, node: OutlineTerm) -> None:
        place = self.cells.count(row, "parent_place")
        for parent in self._references(row, "parent"):
            spot, place = Spot(parent, place), 0
            if spot.place and spot not in self.nodes:
                message = f"Row {row.number}: no row has {parent!r} in place {spot.place}. Mend parent_place."
                self.cells.report.add("error", "unknown-reference", message, row.number)
            elif parent == node.entry.id:
                message = f"Row {row.number}: {parent!r} is its own parent, which is read as having none."
                self.cells.report.add("warning", "cycle", message + " Empty the cell.", row.number)
            else:
                node.parents.append(spot)
        node.parents = list(dict.fromkeys(node.parents))

    def _relationships(self, row: Row, source: str) -> Iterator[Relationship]:
        for role, kind in (("related", "RT"), ("use", "USE")):
            for target in self._references(row, role):
                yield Relationship(source, target, kind, line=row.number)
        for link in split_cell(self.cells.first(row, "links")):
            match split_cell(link, ">"):
                case [kind, target]:
                    yield Relationship(source, target, kind, line=row.number)
                case [kind, target, elsewhere]:
                    yield Relationship(source, target, kind, target_vocabulary=elsewhere, line=row.number)
                case _:
                    message = (
                        f"Row {row.number}: the link {link!r} is left out. "
                        "Write it as 'type > identifier' or 'type > identifier > vocabulary'."
                    )
                    self.cells.report.add("warning", "invalid-cell", message, row.number)

    def _references(self, row: Row, role: str) -> Iterator[str]:
        for cell in self.cells.identifiers(row, role):
            readings = (split_cell(cell), [cell], split_cell(cell, "|;"), split_cell(cell, "|;,"))
            # "1,2" may be two terms, or 1.2 with a decimal comma.
            sure = readings[:2] if re.fullmatch(r"\d+,\d+", cell) else readings
            for name in next((each for each in sure if all(map(self._named, each))), readings[0]):
                found = self._named(name)
                if len(found) == 1:
                    yield found[0]
                elif found or not _NOTHING.fullmatch(name.lower()):
                    cause = "is the caption of several terms" if found else "is no term of this table"
                    message = f"Row {row.number}: {name!r} under {role!r} {cause}. Write a row's identifier."
                    self.cells.report.add("error", "unknown-reference", message, row.number)

    def _named(self, name: str) -> list[str]:
        if name in self._identifiers:
            return [name]
        # A data frame writes 7 as 7.0 in a column that has gaps.
        if re.fullmatch(r"\d+\.0", name) and name[:-2] in self._identifiers:
            return [name[:-2]]
        return list(self._by_caption.get(fold(name), ())) if not _NOTHING.fullmatch(name.lower()) else []

    @cached_property
    def _identifiers(self) -> set[str]:
        return {spot.id for spot in self.nodes}

    @cached_property
    def _by_caption(self) -> dict[str, dict[str, None]]:
        found: dict[str, dict[str, None]] = defaultdict(dict)
        for spot, node in self.nodes.items():
            for caption in node.entry.captions.values():
                # A number is a lost identifier sooner than a caption.
                if spot.id in self._made or not caption.isdecimal():
                    found[fold(caption)][spot.id] = None
        return found
