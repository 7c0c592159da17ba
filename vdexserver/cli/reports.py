"""What the commands on records share: options, checking many, a finding's line, totals and progress."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.locales import SOURCE_LANGUAGE, translate
from vdexserver.lom.check import checker
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import Progress, map_records
from vdexserver.lom.report import RecordReport, Summary
from vdexserver.model.findings import Finding, Severity
from vdexserver.model.messages import Message, sentences
from vdexserver.model.text import printable

profile_option = click.option(
    "--profile",
    metavar="ID",
    help="The LOM profile: ieee, lom-es, nl-lom or one of yours.  [default: each record's own]",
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

_FILES_BETWEEN_LOG_LINES = 1000
_SEVERITY_WORDS = {"error": Message("error"), "warning": Message("warning"), "info": Message("info")}
REPAIRABLE = Message("repairable")


def warn_of_unread_vocabularies(catalogue: Catalogue, language: str = SOURCE_LANGUAGE) -> None:
    """Name the vocabulary files that failed, since records that cite them will seem to be at fault."""
    for problem in catalogue.problems:
        warning = Message("Checking without this vocabulary file: {problem}", problem=str(problem))
        click.echo(translate(warning, language), err=True)


def severity_word(severity: Severity, language: str) -> str:
    return translate(_SEVERITY_WORDS[severity], language)


def finding_line(finding: Finding, identifier: str | None, language: str = SOURCE_LANGUAGE) -> str:
    """Write a finding as `file:line: severity: identifier: message [code] (element)`."""
    place = ":".join(str(part) for part in (finding.file, finding.line) if part)
    severity = severity_word(finding.severity, language)
    line = ": ".join(filter(None, (place, severity, identifier, finding.message))) + f" [{finding.code}]"
    if finding.element:
        line += f" ({finding.element})"
    if finding.fix:
        line += f" ({translate(REPAIRABLE, language)})"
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
