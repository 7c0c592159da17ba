"""Printing reports on records as they come, so that a long run needs no more memory than a short one."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import click
import orjson

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.cli.output import print_table
from vdexserver.config.locales import SOURCE_LANGUAGE, translate
from vdexserver.lom.profiles import profile_ids
from vdexserver.lom.records.inputs import Progress
from vdexserver.lom.report import RecordReport, Summary
from vdexserver.lom.report_csv import csv_pieces
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message, sentences
from vdexserver.model.text import printable

profile_option = click.option(
    "--profile", type=click.Choice(profile_ids()), help="The LOM profile.  [default: each record's own]"
)
jobs_option = click.option(
    "--jobs",
    type=click.IntRange(1, 256),
    default=1,
    show_default=True,
    metavar="N",
    help="Processes to use. The output is the same for any number.",
)

_FILES_BETWEEN_LOG_LINES = 1000
_SEVERITY_WORDS = {"error": Message("error"), "warning": Message("warning"), "info": Message("info")}
_REPAIRABLE = Message("repairable")


def warn_of_unread_vocabularies(catalogue: Catalogue, language: str = SOURCE_LANGUAGE) -> None:
    """Name the vocabulary files that failed, since records that cite them will seem to be at fault."""
    for problem in catalogue.problems:
        warning = Message("Checking without this vocabulary file: {problem}", problem=str(problem))
        click.echo(translate(warning, language), err=True)


def print_text(reports: Iterable[RecordReport], summary: Summary, language: str) -> None:
    """Print one line a finding, and then a count for each code."""
    for report in reports:
        lines = [finding_line(finding, report.identifier, language) for finding in report.findings]
        if lines:
            click.echo("\n".join(lines))
    if rows := summary.by_gravity():
        click.echo()
        print_table(
            (row.findings, translate(_SEVERITY_WORDS[row.severity], language), row.code) for row in rows
        )


def finding_line(finding: Finding, identifier: str | None, language: str = SOURCE_LANGUAGE) -> str:
    """Write a finding as `file:line: severity: identifier: message [code] (element)`."""
    place = ":".join(str(part) for part in (finding.file, finding.line) if part)
    severity = translate(_SEVERITY_WORDS[finding.severity], language)
    line = ": ".join(filter(None, (place, severity, identifier, finding.message))) + f" [{finding.code}]"
    if finding.element:
        line += f" ({finding.element})"
    if finding.fix:
        line += f" ({translate(_REPAIRABLE, language)})"
    return printable(line)


def print_json(reports: Iterable[RecordReport], summary: Summary) -> None:
    """Print the report as the API gives it, one record a line."""
    click.echo(b'{"records": [', nl=False)
    for index, report in enumerate(reports):
        click.echo((b",\n" if index else b"\n") + orjson.dumps(report.as_json()), nl=False)
    click.echo(b'\n], "summary": ' + orjson.dumps(summary.as_json()) + b"}")


def print_csv(reports: Iterable[RecordReport]) -> None:
    """Print the report as a table for a spreadsheet."""
    for piece in csv_pieces(reports):
        click.echo(piece, nl=False)


def totals(summary: Summary, language: str = SOURCE_LANGUAGE) -> str:
    """Sum a run up in one line."""
    line = Message(
        "Records: {records}, valid: {valid}; errors: {errors}, warnings: {warnings}; repairable: {fixable}.",
        records=summary.records,
        valid=summary.valid,
        errors=summary.total("error"),
        warnings=summary.total("warning"),
        fixable=summary.fixable,
    )
    if summary.migratable:
        hint = Message("Terms that `repair --migrate` replaces: {count}.", count=summary.migratable)
        line = sentences(line, hint)
    return translate(line, language)


def exit_status(summary: Summary) -> int:
    """Give 1 for errors in the input, a bad file among others too, and 2 where nothing could be read."""
    if not summary.records and any(code in ("unreadable", "too-large") for _, code in summary.counts):
        return 2
    return 1 if summary.total("error") else 0


@contextmanager
def file_progress(
    verb: str, language: str = SOURCE_LANGUAGE, *, beside_results: bool = False
) -> Iterator[Progress]:
    """Show a bar on a terminal, and a line now and then in a log or among results on the same screen."""
    if not sys.stderr.isatty() or (beside_results and sys.stdout.isatty()):

        def log(done: int, total: int) -> None:
            if done % _FILES_BETWEEN_LOG_LINES == 0 or done == total:
                line = Message("{verb} {done} of {total} files.", verb=verb, done=done, total=total)
                click.echo(translate(line, language), err=True)

        yield log
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(translate(verb, language), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
