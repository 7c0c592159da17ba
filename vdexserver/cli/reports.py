"""Printing reports on records as they come, so that a long run needs no more memory than a short one."""

import csv
import io
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from operator import attrgetter

import click
import orjson

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.cli.output import print_table
from vdexserver.formats.spreadsheet import safe_cell
from vdexserver.lom.profiles import profile_ids
from vdexserver.lom.records.inputs import Progress
from vdexserver.lom.report import RecordReport, Summary
from vdexserver.model.findings import Finding
from vdexserver.model.text import printable

profile_option = click.option(
    "--profile", type=click.Choice(profile_ids()), help="The LOM profile.  [default: each record's own]"
)

_RECORD_COLUMNS = ("file", "record", "profile", "valid")
_FINDING_COLUMNS = ("line", "severity", "code", "element", "message", "fix")
_FILES_BETWEEN_LOG_LINES = 1000


def warn_of_unread_vocabularies(catalogue: Catalogue) -> None:
    """Records that cite them would otherwise seem to be at fault."""
    for problem in catalogue.problems:
        click.echo(f"Checking without this vocabulary file: {problem}", err=True)


def print_text(reports: Iterable[RecordReport]) -> None:
    for report in reports:
        if report.findings:
            click.echo("\n".join(map(_line, report.findings)))


def _line(finding: Finding) -> str:
    return f"{finding} (repairable)" if finding.fix else str(finding)


def print_report_json(reports: Iterable[RecordReport], summary: Summary) -> None:
    """One record a line."""
    click.echo(b'{"records": [', nl=False)
    for index, report in enumerate(reports):
        click.echo((b",\n" if index else b"\n") + orjson.dumps(report.as_json()), nl=False)
    click.echo(b'\n], "summary": ' + orjson.dumps(summary.as_json()) + b"}")


def print_csv(reports: Iterable[RecordReport]) -> None:
    """One row a finding, and one for a record that has none. Excel needs the byte-order mark."""
    click.echo(b"\xef\xbb\xbf" + _csv([_RECORD_COLUMNS + _FINDING_COLUMNS]), nl=False)
    for report in reports:
        record = (report.file, report.line, report.profile, str(report.valid).lower())
        rows = [(*record, *attrgetter(*_FINDING_COLUMNS)(each)) for each in report.findings]
        click.echo(_csv(rows or [(*record, *("" for _ in _FINDING_COLUMNS))]), nl=False)


def _csv(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(
        [safe_cell(printable(str(cell or ""))) for cell in row] for row in rows
    )
    return text.getvalue().encode()


def print_summary(summary: Summary) -> None:
    if rows := summary.by_gravity():
        click.echo()
        print_table((count, severity, code) for severity, code, count in rows)
    click.echo(totals(summary))


def totals(summary: Summary) -> str:
    return (
        f"Records: {summary.records}, valid: {summary.valid}; errors: {summary.total('error')}, "
        f"warnings: {summary.total('warning')}; repairable: {summary.fixable}."
    )


def exit_status(summary: Summary) -> int:
    """A bad file among others is an error in the input. Only where nothing could be read is it more."""
    if not summary.records and any(code in ("unreadable", "too-large") for _, code in summary.counts):
        return 2
    return 1 if summary.total("error") else 0


@contextmanager
def file_progress(verb: str, *, beside_results: bool = False) -> Iterator[Progress]:
    """A bar on a terminal, and a line now and then in a log or among results on the same screen."""
    if not sys.stderr.isatty() or (beside_results and sys.stdout.isatty()):

        def log(done: int, total: int) -> None:
            if done % _FILES_BETWEEN_LOG_LINES == 0 or done == total:
                click.echo(f"{verb} {done} of {total} files.", err=True)

        yield log
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(verb, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
