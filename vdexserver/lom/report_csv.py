"""A check's report as a table for a spreadsheet."""

import codecs
import csv
import io
from collections.abc import Iterable, Iterator
from operator import attrgetter

from vdexserver.formats.spreadsheet import safe_cell
from vdexserver.lom.report import RecordReport
from vdexserver.model.text import printable

_RECORD_COLUMNS = ("file", "record", "profile", "valid")
_FINDING_COLUMNS = ("line", "severity", "code", "element", "message", "fix")
_NO_FINDING = ("",) * len(_FINDING_COLUMNS)
_cells_of = attrgetter(*_FINDING_COLUMNS)


def csv_pieces(reports: Iterable[RecordReport]) -> Iterator[bytes]:
    """Write the whole table, as the reports come."""
    yield csv_header()
    yield from map(csv_rows, reports)


def csv_header() -> bytes:
    # Excel needs the byte-order mark to read UTF-8.
    return codecs.BOM_UTF8 + _encode([(*_RECORD_COLUMNS, *_FINDING_COLUMNS, "identifier")])


def csv_rows(report: RecordReport) -> bytes:
    """Write one row a finding, or one for a record that has none."""
    record = (report.file, report.line, report.profile, str(report.valid).lower())
    findings = [_cells_of(finding) for finding in report.findings] or [_NO_FINDING]
    return _encode((*record, *cells, report.identifier) for cells in findings)


def _encode(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    for row in rows:
        writer.writerow([safe_cell(printable(str(cell or ""))) for cell in row])
    return text.getvalue().encode()
