"""Telling the user what was left out of a table, and what was guessed."""

from math import inf

from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.tables.given import GivenRoles
from vdexserver.formats.tables.grid import Grid, Row
from vdexserver.formats.tables.header import Header
from vdexserver.formats.tables.roles import Rank, Role
from vdexserver.formats.vdex.checks import check_document
from vdexserver.model.document import Document, TermEntry

_USUAL_TITLE_ROWS = 3


def report_unread_rows(grid: Grid, header: Header, report: Reporter) -> None:
    line = header.row.number
    if above := [row.cells[0] or row.cells[-1] for row in grid.rows if row.number < line]:
        message = f"Row {line} is the header, so the rows above it are left out: {some_of(above, 3)}."
        report.add("info" if len(above) <= _USUAL_TITLE_ROWS else "warning", "unread-row", message, line)


def report_unread_columns(header: Header, given: GivenRoles, report: Reporter) -> None:
    line = header.row.number
    filled = {index for row in header.body for index, cell in enumerate(row.cells) if cell}
    ignored = {index for index, column in given.columns(header.row).items() if column.role == Role.IGNORE}
    if unread := sorted(filled - header.columns.keys() - ignored):
        names = [header.name(index) for index in unread]
        message = (
            f"These columns are left out: {some_of(names, 20)}. To read one, give --column HEADER=ROLE, "
            "with a role such as caption_en, parent, description or 'level 2'."
        )
        report.add("warning", "unread-column", message, line)
    # The option may be meant for another table of the same command.
    if absent := given.absent_from(header.row):
        message = f"--column names {some_of(absent)}, which this table lacks. Check the spelling."
        report.add("warning", "unknown-column", message, line)


def report_guesses(header: Header, report: Reporter) -> None:
    line = header.row.number
    first_of_level: dict[float, int] = {}
    for index, column in header.columns.items():
        if column.role == Role.CAPTION:
            first_of_level.setdefault(column.level or inf, index)
    levels = [first_of_level[level] for level in sorted(first_of_level)]
    if len(levels) > 1 and not all(_has_stated_level(header, index) for index in levels):
        names = [header.name(index) for index in levels]
        message = (
            f"These columns are read as levels, from the top down: {some_of(names, 20)}. "
            "If one is none, give --column HEADER=ROLE, or --column HEADER=ignore."
        )
        report.add("info", "guessed-column", message, line)
    for index, meaning in header.guessed.items():
        message = (
            f"The column {header.name(index)!r} is read as {meaning}. "
            "If that is wrong, give --column HEADER=ROLE, or --column HEADER=ignore."
        )
        report.add("warning", "guessed-column", message, line)


def _has_stated_level(header: Header, index: int) -> bool:
    return header.columns[index].rank == Rank.GIVEN or any(map(str.isdigit, header.name(index)))


def report_made_identifiers(made: list[TermEntry], report: Reporter) -> None:
    if made:
        message = (
            f"{len(made)} of the terms have no identifier, so each gets one from its captions, such as "
            f"{made[0].id!r}. It changes when they do: add a column 'id' before records cite it."
        )
        report.add("warning", "made-identifier", message, made[0].line)


def check_captions(document: Document, report: Reporter) -> None:
    checked = Document(document.file, document.entries)
    check_document(checked)
    document.findings += (finding for finding in checked.findings if finding.code == "damaged-text")
    for entry in document.entries:
        if not entry.captions:
            message = (
                f"Row {entry.line}: {entry.id!r} has no caption. Add one, or remove a row that is no term."
            )
            report.add("warning", "missing-caption", message, entry.line)


def doubt_flatness(document: Document, report: Reporter) -> None:
    """Warn of a flat list whose identifiers look like a tree's."""
    if document.profile_type != "flatTokenTerms":
        return
    identifiers = {entry.id for entry in document.entries}
    for entry in document.entries:
        if entry.id.rpartition(".")[0] in identifiers:
            message = (
                f"Row {entry.line}: {entry.id!r} is read as a top term, since parents are never derived from "
                "identifiers. For a hierarchy, fill a column 'parent'."
            )
            report.add("warning", "flat-table", message, entry.line)
            return


def doubt_looks(grid: Grid, rows: list[Row], document: Document, report: Reporter) -> None:
    """Warn of rows that are hidden, struck through or indented, which may mean something to their author."""
    for look, numbers in grid.looks.items():
        lines = [row.number for row in rows if row.number in numbers]
        remedy = "Delete those that are no terms."
        if look == "indented":
            remedy = "For a hierarchy, fill a column 'parent' or 'level'."
            if document.profile_type != "flatTokenTerms" or len(lines) == len(rows):
                continue
        if lines:
            which = (
                f"Row {lines[0]} is" if len(lines) == 1 else f"{len(lines)} rows from row {lines[0]} on are"
            )
            report.add(
                "warning", "unread-look", f"{which} {look}, and read like any other. {remedy}", lines[0]
            )
