"""Printing reports on records as they come, so that a long run needs no more memory than a short one."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import NamedTuple, Protocol, TypeVar

import click
import orjson

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.cli.output import print_table
from vdexserver.config.locales import SOURCE_LANGUAGE, translate
from vdexserver.lom.check import checker
from vdexserver.lom.profiles import profile_ids
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import Progress, map_records
from vdexserver.lom.report import RecordReport, Summary, is_at_least
from vdexserver.lom.report_csv import csv_header, csv_rows
from vdexserver.lom.report_faults import FaultKind, Sighting, kinds_of_fault, sightings
from vdexserver.model.findings import Finding, Severity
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

Piece = TypeVar("Piece")

_FAULTS_OF_A_KIND = 10
_FILES_BETWEEN_LOG_LINES = 1000
_SEVERITY_WORDS = {"error": Message("error"), "warning": Message("warning"), "info": Message("info")}
_REPAIRABLE = Message("repairable")


def warn_of_unread_vocabularies(catalogue: Catalogue, language: str = SOURCE_LANGUAGE) -> None:
    """Name the vocabulary files that failed, since records that cite them will seem to be at fault."""
    for problem in catalogue.problems:
        warning = Message("Checking without this vocabulary file: {problem}", problem=str(problem))
        click.echo(translate(warning, language), err=True)


class Printer(Protocol[Piece]):
    """One format of a report. `render` may run in a worker process, which sends the piece on to `print`."""

    def render(self, report: RecordReport) -> Piece: ...

    def print(self, pieces: Iterable[Piece], summary: Summary) -> None:
        """Print the pieces as they come. The summary is whole once the last has come."""


class TextPrinter(NamedTuple):
    """One line a finding, and then a count for each code."""

    language: str
    severity: Severity

    def render(self, report: RecordReport) -> str:
        findings = report.translated(self.language).findings
        return "\n".join(finding_line(finding, report.identifier, self.language) for finding in findings)

    def print(self, pieces: Iterable[str], summary: Summary) -> None:
        for lines in filter(None, pieces):
            click.echo(lines)
        if rows := [row for row in summary.by_gravity() if is_at_least(row.severity, self.severity)]:
            click.echo()
            print_table((row.findings, _word_for(row.severity, self.language), row.code) for row in rows)


class JsonPrinter(NamedTuple):
    """The report as the API gives it, one record a line."""

    language: str

    def render(self, report: RecordReport) -> bytes:
        return orjson.dumps(report.translated(self.language).as_json())

    def print(self, pieces: Iterable[bytes], summary: Summary) -> None:
        click.echo(b'{"records": [', nl=False)
        for index, record in enumerate(pieces):
            click.echo((b",\n" if index else b"\n") + record, nl=False)
        click.echo(b'\n], "summary": ' + orjson.dumps(summary.as_json()) + b"}")


class CsvPrinter(NamedTuple):
    """A table for a spreadsheet."""

    language: str

    def render(self, report: RecordReport) -> bytes:
        return csv_rows(report.translated(self.language))

    def print(self, pieces: Iterable[bytes], summary: Summary) -> None:
        for rows in chain([csv_header()], pieces):
            click.echo(rows, nl=False)


class FaultPrinter(NamedTuple):
    """Each fault once, with how many records have it and an example."""

    language: str

    def render(self, report: RecordReport) -> list[Sighting]:
        return sightings(report, self.language)

    def print(self, pieces: Iterable[list[Sighting]], summary: Summary) -> None:
        kinds = kinds_of_fault(pieces)
        width = len(str(max((kind.records for kind in kinds), default=0)))
        for kind in kinds:
            element = f" ({kind.element})" if kind.element else ""
            severity = _word_for(kind.severity, self.language)
            click.echo(f"{kind.records:>{width}}  {severity} [{kind.code}]{element}")
            for line in self._faults_of(kind):
                click.echo(f"{'':{width}}  {printable(line)}")
            click.echo()
        line = Message(
            "Records that `repair` would make valid: {count} of {invalid}.",
            count=summary.made_valid,
            invalid=summary.records - summary.valid,
        )
        click.echo(translate(line, self.language))

    def _faults_of(self, kind: FaultKind) -> Iterator[str]:
        faults = kind.commonest_faults()
        for fault in faults[:_FAULTS_OF_A_KIND]:
            count = f"{fault.records}{'' if fault.is_exact else '+'}: " if len(faults) > 1 else ""
            repairable = f" ({translate(_REPAIRABLE, self.language)})" if fault.is_repairable else ""
            yield f"{count}{fault.message}{repairable}"
            example = Message("For example: {place}", place=fault.place)
            yield " " * len(count) + translate(example, self.language)
        if others := faults[_FAULTS_OF_A_KIND:]:
            line = Message(
                "Rarer values: {count}. `--format csv` lists them all.",
                count=str(len(others)) + ("+" if kind.has_forgotten else ""),
            )
            yield translate(line, self.language)


def _word_for(severity: Severity, language: str) -> str:
    return translate(_SEVERITY_WORDS[severity], language)


def finding_line(finding: Finding, identifier: str | None, language: str = SOURCE_LANGUAGE) -> str:
    """Write a finding as `file:line: severity: identifier: message [code] (element)`."""
    place = ":".join(str(part) for part in (finding.file, finding.line) if part)
    severity = _word_for(finding.severity, language)
    line = ": ".join(filter(None, (place, severity, identifier, finding.message))) + f" [{finding.code}]"
    if finding.element:
        line += f" ({finding.element})"
    if finding.fix:
        line += f" ({translate(_REPAIRABLE, language)})"
    return printable(line)


def checked(
    catalogue: Catalogue,
    paths: Sequence[Path],
    render: Callable[[RecordReport], Piece],
    summary: Summary,
    *,
    profile: str | None,
    jobs: int,
    progress: Progress | None = None,
) -> Iterator[Piece]:
    """Check the paths, give each record's report as `render` writes it, and count it in `summary`."""
    check = checker(catalogue, profile)

    def work(record: FoundRecord) -> tuple[Piece, Summary]:
        report = check(record)
        return render(report), Summary.of(report)

    for piece, counts in map_records(work, paths, catalogue.settings, jobs=jobs, progress=progress):
        summary.add(counts)
        yield piece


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
