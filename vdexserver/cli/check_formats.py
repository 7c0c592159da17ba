"""The formats of `check`. Each takes the reports as they come, so a long run needs no more memory."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple, Protocol, TypeVar

import click
import orjson

from vdexserver.cli.output import print_table
from vdexserver.cli.reports import REPAIRABLE, finding_line, severity_word
from vdexserver.config.locales import translate
from vdexserver.lom.report import RecordReport, Summary, is_at_least
from vdexserver.lom.report_csv import csv_header, csv_rows
from vdexserver.lom.report_faults import FaultKind, Sighting, kinds_of_fault, sightings
from vdexserver.model.findings import Severity
from vdexserver.model.messages import Message
from vdexserver.model.text import printable

Piece = TypeVar("Piece")

_FAULTS_OF_A_KIND = 10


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
            print_table((row.findings, severity_word(row.severity, self.language), row.code) for row in rows)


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
            severity = severity_word(kind.severity, self.language)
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
            repairable = f" ({translate(REPAIRABLE, self.language)})" if fault.is_repairable else ""
            yield f"{count}{fault.message}{repairable}"
            example = Message("For example: {place}", place=fault.place)
            yield " " * len(count) + translate(example, self.language)
        if others := faults[_FAULTS_OF_A_KIND:]:
            line = Message(
                "Rarer values: {count}. `--format csv` lists them all.",
                count=str(len(others)) + ("+" if kind.has_forgotten else ""),
            )
            yield translate(line, self.language)
