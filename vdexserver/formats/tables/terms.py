"""The terms of a table, gathered row by row."""

import hashlib
import re

from vdexserver.formats.outline import OutlineTerm, Spot
from vdexserver.formats.tables.cells import Cells
from vdexserver.formats.tables.grid import Row
from vdexserver.model.document import TermEntry, Texts
from vdexserver.model.text import words
from vdexserver.model.translations import absorb

# LOM guarantees no more for a taxon's id.
_LONGEST_IDENTIFIER = 100


def clashing_languages(some: Texts, others: Texts) -> list[str]:
    """List the languages in which both have a text, but not the same."""
    return [language for language, text in others.items() if some.get(language, text) != text]


class Terms:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self.nodes: dict[Spot, OutlineTerm] = {}
        self.rows: list[tuple[Row, OutlineTerm]] = []  # kept for their references
        self._made: set[str] = set()

    def add(self, entry: TermEntry, row: Row | None = None, place: int = 0) -> OutlineTerm:
        """Add a term. A further row of one term adds to it, but may not contradict it."""
        node = self.nodes.setdefault(Spot(entry.id, place), OutlineTerm(entry, place))
        kept = node.entry
        if clash := clashing_languages(kept.captions, entry.captions):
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
            self.rows.append((row, node))
        return node

    def absorb(self, kept: TermEntry, entry: TermEntry) -> None:
        if clashing_languages(kept.descriptions, entry.descriptions):
            message = (
                f"Row {entry.line} describes the term of row {kept.line} otherwise, which is left out. "
                "If it is another term, give it a caption of its own."
            )
            self.cells.report.add("warning", "repeated-description", message, entry.line)
        absorb(kept, entry)
        kept.valid_index &= entry.valid_index

    def make_identifier(self, caption: str, parent: str | None = None) -> str:
        """Make an identifier from the captions, so that inserting a row gives none another meaning."""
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
