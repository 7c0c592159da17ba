"""`vdexserver check`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from vdexserver.catalogue.loader import load_catalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.cli import reports
from vdexserver.cli.check_formats import CsvPrinter, FaultPrinter, JsonPrinter, Printer, TextPrinter
from vdexserver.cli.options import format_option, with_settings
from vdexserver.config.locales import interface_languages
from vdexserver.config.settings import Settings
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.records.inputs import existing_path
from vdexserver.lom.report import RecordReport, Summary, refusals_in, report_language
from vdexserver.model.findings import SEVERITIES, Severity
from vdexserver.model.messages import Message


@click.command("check")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
@reports.profile_option
@format_option("text", "summary", "json", "csv")
@click.option(
    "--severity",
    type=click.Choice(SEVERITIES),
    default="info",
    show_default=True,
    help="List only the findings that are at least so grave. The totals count all.",
)
@click.option(
    "--lang", type=click.Choice(interface_languages()), help="The language of the messages.  [default: en]"
)
@reports.jobs_option
@with_settings
def command(
    settings: Settings,
    paths: tuple[Path, ...],
    profile: str | None,
    output_format: str,
    severity: Severity,
    lang: str | None,
    jobs: int,
) -> None:
    """Check the LOM records in XML files, zips and folders. Exits with 1 if any has an error."""
    language = report_language(lang)
    printers: dict[str, Printer[Any]] = {
        "text": TextPrinter(language, severity),
        "summary": FaultPrinter(language),
        "json": JsonPrinter(language),
        "csv": CsvPrinter(language),
    }
    printer, summary = printers[output_format], Summary()

    def render(report: RecordReport) -> Any:
        return printer.render(report.down_to(severity))

    def pieces(catalogue: Catalogue) -> Iterator[Any]:
        prints_early = output_format != "summary"
        with reports.file_progress(Message("Checked"), language, beside_results=prints_early) as progress:
            yield from reports.checked(
                catalogue, paths, render, summary, profile=profile, jobs=jobs, progress=progress
            )

    with refusals_in(language):
        # A slip in the last path must not show only after a long run, nor any after half a report.
        for path in paths:
            existing_path(path)
        if profile:
            get_profile(profile, settings)
        catalogue = load_catalogue(settings)
        reports.warn_of_unread_vocabularies(catalogue, language)
        printer.print(pieces(catalogue), summary)
    click.echo(reports.totals(summary, language), err=output_format in ("json", "csv"))
    raise SystemExit(reports.exit_status(summary))
