"""Reading a vocabulary from a table."""

from collections.abc import Sequence
from math import inf

from vdexserver.formats.outline import assemble
from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.tables.cells import Cells
from vdexserver.formats.tables.delimited import read_delimited
from vdexserver.formats.tables.grid import Grid, Row
from vdexserver.formats.tables.header import Header, find_header
from vdexserver.formats.tables.layouts import read_level_rows, read_term_rows
from vdexserver.formats.tables.rows import term_rows
from vdexserver.formats.tables.terms import Terms
from vdexserver.formats.vdex.checks import check_document
from vdexserver.model.document import Document
from vdexserver.model.errors import Unreadable
from vdexserver.model.languages import NO_LANGUAGE, UNDETERMINED
from vdexserver.model.text import fold

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_EXPECTED = "Name the columns like 'id, parent, caption_en', or like 'level 1, level 2'."


def read_table(
    content: bytes,
    file: str,
    sheet: str | None = None,
    max_unzipped_mb: int = 200,
    *,
    columns: Sequence[str] = (),
) -> Document:
    """CSV, TSV or xlsx, told by content. Raises a VdexserverError for what is no table of terms."""
    document = Document(file, order_significant=True)
    report = Reporter(document)
    grid, header = _choose(_grids(content, report, max_unzipped_mb), sheet, report)
    _report_unread(grid, header, report)
    cells = Cells(grid, header, report)
    rows = list(term_rows(grid, header, report))
    if not rows:
        raise Unreadable("The table has a header but no terms. Add rows below it.", line=header.row.number)
    terms = Terms(cells)
    (read_level_rows if header.levels else read_term_rows)(header, rows, terms)
    document.relationships = terms.link()
    if made := terms.made:
        message = (
            f"{len(made)} of the terms have no identifier, so each gets one from its captions, such as "
            f"{made[0].id!r}. It changes when they do: add a column 'id' before records cite it."
        )
        report.add("warning", "made-identifier", message, made[0].line)
    _describe(document, header, rows, cells)
    assemble(document, list(terms.nodes.values()))
    _check_captions(document, report)
    _doubt_flatness(document, report)
    _doubt_looks(grid, rows, document, report)
    return document


def _grids(content: bytes, report: Reporter, max_unzipped_mb: int) -> list[Grid]:
    if content.startswith(_OLD_OFFICE):
        raise Unreadable(
            "This is an old .xls workbook, or one with a password. Save it as plain xlsx or CSV."
        )
    if content.startswith(b"PK\x03\x04"):
        from vdexserver.formats.tables.workbook import read_workbook

        return read_workbook(content, max_unzipped_mb)
    return [read_delimited(content, report)]


def _choose(grids: list[Grid], sheet: str | None, report: Reporter) -> tuple[Grid, Header]:
    names = [grid.name for grid in grids]
    if sheet is not None and any(names):
        grids = [grid for grid in grids if fold(grid.name.strip()) == fold(sheet.strip())]
        if not grids:
            raise Unreadable(f"There is no sheet {sheet!r}. Choose one of {some_of(names, 20)}.")
    filled = [grid for grid in grids if grid.rows]
    if not filled:
        raise Unreadable("The table is empty. Copy or save it again.")
    tables = [(grid, header) for grid in filled if (header := find_header(grid))]
    if not tables:
        row = max(filled[0].rows[:10], key=lambda each: sum(map(bool, each.cells)))
        detail = f"No header was found: this row has {some_of([cell for cell in row.cells if cell])}."
        raise Unreadable(f"{detail} {_EXPECTED}", line=row.number)
    tables = [each for each in tables if not each[0].hidden] or tables
    tables = [each for each in tables if each[1].body] or tables[:1]
    if len(tables) > 1:
        choices = some_of([grid.name for grid, _ in tables], 20)
        raise Unreadable(f"Several sheets hold terms: {choices}. Choose one with --select.")
    if others := [grid.name for grid in filled if grid is not tables[0][0]]:
        message = (
            f"The sheet {tables[0][0].name!r} is read, and not {some_of(others)}. --select chooses another."
        )
        report.add("warning", "unread-sheet", message)
    return tables[0]


def _report_unread(grid: Grid, header: Header, report: Reporter) -> None:
    line = header.row.number
    if above := [row.cells[0] or row.cells[-1] for row in grid.rows if row.number < line]:
        message = f"Row {line} is the header, so the rows above it are left out: {some_of(above, 3)}."
        report.add("info" if len(above) <= 3 else "warning", "unread-row", message, line)
    filled = {index for row in header.body for index, cell in enumerate(row.cells) if cell}
    if unread := sorted(filled - header.columns.keys()):
        names = [header.name(index) for index in unread]
        message = (
            f"These columns are left out: {some_of(names, 20)}. If they matter, rename them. {_EXPECTED}"
        )
        report.add("warning", "unread-column", message, line)
    by_level = {
        each.level or inf: header.name(index)
        for index, each in reversed(header.columns.items())
        if each.role == "caption"
    }
    levels = [by_level[level] for level in sorted(by_level)]
    if len(levels) > 1 and not all(any(map(str.isdigit, name)) for name in levels):
        message = f"These columns are read as levels, from the top down: {some_of(levels, 20)}."
        report.add("info", "guessed-column", message, line)
    for index, role in header.guessed.items():
        message = f"The column {header.name(index)!r} is read as {role}. If that is wrong, remove it."
        report.add("warning", "guessed-column", message, line)


def _describe(document: Document, header: Header, rows: list[Row], cells: Cells) -> None:
    for row in rows:
        document.names = document.names or cells.texts(row, "vocabulary_name")
        document.identifier = document.identifier or cells.first(row, "vocabulary_id") or None
        document.order_significant &= cells.flag(row, "vocabulary_ordered") is not False
    languages = [each.language for each in header.columns.values() if each.role == "caption"]
    if UNDETERMINED not in languages:
        document.language = next((each for each in languages if each != NO_LANGUAGE), UNDETERMINED)


def _doubt_flatness(document: Document, report: Reporter) -> None:
    if document.profile_type == "flatTokenTerms":
        identifiers = {entry.id for entry in document.entries}
        if below := next(
            (each for each in document.entries if each.id.rpartition(".")[0] in identifiers), None
        ):
            message = (
                f"Row {below.line}: {below.id!r} is read as a top term, since parents are never derived from "
                "identifiers. For a hierarchy, fill a column 'parent'."
            )
            report.add("warning", "flat-table", message, below.line)


def _doubt_looks(grid: Grid, rows: list[Row], document: Document, report: Reporter) -> None:
    for look, numbers in grid.looks.items():
        found = [row.number for row in rows if row.number in numbers]
        remedy = "Delete those that are no terms."
        if look == "indented":
            remedy = "For a hierarchy, fill a column 'parent' or 'level'."
            if document.profile_type != "flatTokenTerms" or len(found) == len(rows):
                continue
        if found:
            count = (
                f"Row {found[0]} is" if len(found) == 1 else f"{len(found)} rows from row {found[0]} on are"
            )
            report.add(
                "warning", "unread-look", f"{count} {look}, and read like any other. {remedy}", found[0]
            )


def _check_captions(document: Document, report: Reporter) -> None:
    checked = Document(document.file, document.entries)
    check_document(checked)
    document.findings += (each for each in checked.findings if each.code == "damaged-text")
    for entry in document.entries:
        if not entry.captions:
            message = (
                f"Row {entry.line}: {entry.id!r} has no caption. Add one, or remove a row that is no term."
            )
            report.add("warning", "missing-caption", message, entry.line)
