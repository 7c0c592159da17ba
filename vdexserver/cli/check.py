"""`vdexserver check`."""

from collections.abc import Iterator
from pathlib import Path

import click

from vdexserver.catalogue.loader import load_catalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.cli import reports
from vdexserver.cli.options import format_option, with_settings
from vdexserver.config.locales import interface_languages
from vdexserver.config.settings import Settings
from vdexserver.lom.check import check_each
from vdexserver.lom.records.inputs import existing_path
from vdexserver.lom.report import RecordReport, Summary, refusals_in, report_language
from vdexserver.model.messages import Message


@click.command("check")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
@reports.profile_option
@format_option("text", "json", "csv")
@click.option(
    "--lang", type=click.Choice(interface_languages()), help="The language of the messages.  [default: en]"
)
@with_settings
def command(
    settings: Settings, paths: tuple[Path, ...], profile: str | None, output_format: str, lang: str | None
) -> None:
    """Check the LOM records in XML files, zips and folders. Exits with 1 if any has an error."""
    language = report_language(lang)
    with refusals_in(language):
        # A slip in the last path must not show only after a long run.
        for path in paths:
            existing_path(path)
        catalogue = load_catalogue(settings)
        reports.warn_of_unread_vocabularies(catalogue, language)
        summary = Summary()
        checked = summary.tally(_check_all(catalogue, paths, profile, language))
        if output_format == "json":
            reports.print_json(checked, summary)
        elif output_format == "csv":
            reports.print_csv(checked)
        else:
            reports.print_text(checked, summary, language)
    click.echo(reports.totals(summary, language), err=output_format != "text")
    raise SystemExit(reports.exit_status(summary))


def _check_all(
    catalogue: Catalogue, paths: tuple[Path, ...], profile: str | None, language: str
) -> Iterator[RecordReport]:
    with reports.file_progress(Message("Checked"), language, beside_results=True) as progress:
        for path in paths:
            for report in check_each(catalogue, path, profile, progress=progress):
                yield report.translated(language)
