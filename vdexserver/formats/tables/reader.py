"""Reading a vocabulary from a table."""

from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.formats.outline import assemble
from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.tables import doubts
from vdexserver.formats.tables.cells import Cells
from vdexserver.formats.tables.delimited import read_delimited
from vdexserver.formats.tables.given import GivenRoles
from vdexserver.formats.tables.grid import Grid, Row
from vdexserver.formats.tables.header import Header, find_header
from vdexserver.formats.tables.layouts import read_level_rows, read_term_rows
from vdexserver.formats.tables.references import References
from vdexserver.formats.tables.roles import Role
from vdexserver.formats.tables.rows import term_rows
from vdexserver.formats.tables.terms import Terms
from vdexserver.model.document import Document
from vdexserver.model.errors import Unreadable
from vdexserver.model.languages import NO_LANGUAGE, UNDETERMINED
from vdexserver.model.text import fold

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_ZIP = b"PK\x03\x04"
_OUR_CSV = '"id","parent",'.encode("utf-8-sig")
_ROWS_NEAR_TOP = 10


class _Table(NamedTuple):
    grid: Grid
    header: Header


def read_table(
    content: bytes,
    file: str,
    sheet: str | None = None,
    max_unzipped_mb: int = 200,
    *,
    columns: Sequence[str] = (),
) -> Document:
    """Read CSV, TSV or xlsx, told by content. `columns` gives roles, each as "HEADER=ROLE".

    What is no table of terms raises a VdexserverError.
    """
    given = GivenRoles(columns)
    document = Document(file, order_significant=True)
    report = Reporter(document)
    grids = _sheets_named(sheet, _grids(content, given, report, max_unzipped_mb))
    grid, header = _choose(grids, given, report)
    doubts.report_unread_rows(grid, header, report)
    doubts.report_unread_columns(header, given, report)
    doubts.report_guesses(header, report)
    rows = list(term_rows(grid, header, report))
    is_ours = content.startswith(_OUR_CSV)
    _read_rows(document, header, rows, Cells(grid, header, report, is_ours=is_ours))
    # A VDEX file may have no captions, and our CSV of it must open again.
    if not is_ours:
        _require_captions(document, header)
    doubts.check_captions(document, report)
    doubts.doubt_flatness(document, report)
    doubts.doubt_looks(grid, rows, document, report)
    return document


def _grids(content: bytes, given: GivenRoles, report: Reporter, max_unzipped_mb: int) -> list[Grid]:
    if content.startswith(_OLD_OFFICE):
        raise Unreadable(
            "This is an old .xls workbook, or one with a password. Save it as plain xlsx or CSV."
        )
    if content.startswith(_ZIP):
        from vdexserver.formats.tables.workbook import read_workbook

        return read_workbook(content, max_unzipped_mb)
    return [read_delimited(content, report, given)]


def _sheets_named(sheet: str | None, grids: list[Grid]) -> list[Grid]:
    names = [grid.name for grid in grids]
    if sheet is None or not any(names):
        return grids
    if chosen := [grid for grid in grids if fold(grid.name.strip()) == fold(sheet.strip())]:
        return chosen
    raise Unreadable(f"There is no sheet {sheet!r}. Choose one of {some_of(names, 20)}.")


def _choose(grids: list[Grid], given: GivenRoles, report: Reporter) -> _Table:
    """Choose the one sheet that holds terms."""
    filled = [grid for grid in grids if grid.rows]
    if not filled:
        raise Unreadable("The table is empty. Copy or save it again.")
    tables = [_Table(grid, header) for grid in filled if (header := find_header(grid, given))]
    tables = [table for table in tables if not given or given.columns(table.header.row)]
    if not tables:
        raise _no_header(filled[0], given)
    tables = [table for table in tables if not table.grid.hidden] or tables
    tables = [table for table in tables if table.header.export] or tables
    tables = [table for table in tables if table.header.body] or tables[:1]
    if len(tables) > 1:
        choices = some_of([table.grid.name for table in tables], 20)
        raise Unreadable(f"Several sheets hold terms: {choices}. Choose one with --select.")
    chosen = tables[0]
    if others := [grid.name for grid in filled if grid is not chosen.grid]:
        message = (
            f"The sheet {chosen.grid.name!r} is read, and not {some_of(others)}. --select chooses another."
        )
        report.add("warning", "unread-sheet", message)
    return chosen


def _no_header(grid: Grid, given: GivenRoles) -> Unreadable:
    row = max(grid.rows[:_ROWS_NEAR_TOP], key=lambda row: len(row.filled))
    names = some_of(row.filled, 20)
    if absent := given.absent_from(row):
        detail = f"--column names {some_of(absent)}, but this row has {names}. Use one of those."
    else:
        detail = (
            f"No header with a column of captions was found: this row has {names}. "
            "Give --column HEADER=caption, or name the columns like 'id, parent, caption_en', "
            "or like 'level 1, level 2'."
        )
    return Unreadable(detail, line=row.number)


def _read_rows(document: Document, header: Header, rows: list[Row], cells: Cells) -> None:
    own_rows = {row.number: row for row in rows if cells.is_about_vocabulary(row)}
    rows_of_terms = [row for row in rows if row.number not in own_rows]
    if not rows_of_terms:
        raise Unreadable("The table has a header but no terms. Add rows below it.", line=header.row.number)
    if len(own_rows) > 1:
        detail = "This row begins a second vocabulary. Give each one a table of its own."
        raise Unreadable(detail, line=list(own_rows)[1])
    terms = Terms(cells)
    (read_level_rows if header.levels else read_term_rows)(header, rows_of_terms, terms)
    own_names = [cells.identifier(row) for row in own_rows.values()]
    document.relationships = References(terms, own_names).link()
    doubts.report_made_identifiers(terms.made, cells.report)
    for row in own_rows.values():
        document.identifier = cells.identifier(row) or None
        document.names = cells.texts(row, Role.CAPTION)
        document.notes = cells.texts(row, Role.DESCRIPTION)
    _describe(document, header, rows, terms)
    assemble(document, list(terms.nodes.values()))


def _describe(document: Document, header: Header, rows: list[Row], terms: Terms) -> None:
    """Read the columns that are about the whole vocabulary, and its default language."""
    cells = terms.cells
    for row in rows:
        document.names = document.names or cells.texts(row, Role.VOCABULARY_NAME)
        document.identifier = document.identifier or cells.first(row, Role.VOCABULARY_ID) or None
        document.order_significant &= cells.flag(row, Role.VOCABULARY_ORDERED) is not False
    captioned = {index: column for index, column in header.columns.items() if column.role == Role.CAPTION}
    languages = [column.language for column in captioned.values()]
    if cells.tagged_columns & captioned.keys():
        languages = [language for node in terms.nodes.values() for language in node.entry.captions]
    if UNDETERMINED not in languages:
        document.language = next((tag for tag in languages if tag != NO_LANGUAGE), UNDETERMINED)


def _require_captions(document: Document, header: Header) -> None:
    if document.entries and not any(entry.captions for entry in document.entries):
        empty = [
            header.name(index) for index, column in header.columns.items() if column.role == Role.CAPTION
        ]
        raise Unreadable(
            f"The table gives no captions: nothing stands under {some_of(empty)}. "
            "Fill that column, or name another with --column HEADER=caption.",
            line=header.row.number,
        )
