"""`vdexserver check`."""

from pathlib import Path

import click

from vdexserver.catalogue.loader import load_catalogue
from vdexserver.cli import reports
from vdexserver.cli.options import format_option, with_settings
from vdexserver.config.settings import Settings
from vdexserver.lom.check import check_each
from vdexserver.lom.report import Summary


@click.command("check")
@click.argument(
    "paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path)
)
@reports.profile_option
@format_option("text", "json", "csv")
@with_settings
def command(settings: Settings, paths: tuple[Path, ...], profile: str | None, output_format: str) -> None:
    """Check the LOM records in XML files, zips and folders. Exits with 1 if any has an error."""
    catalogue = load_catalogue(settings)
    reports.warn_of_unread_vocabularies(catalogue)
    summary = Summary()
    with reports.file_progress("Checked", beside_results=True) as progress:
        found = summary.tally(
            report for path in paths for report in check_each(catalogue, path, profile, progress=progress)
        )
        if output_format == "json":
            reports.print_report_json(found, summary)
        elif output_format == "csv":
            reports.print_csv(found)
        else:
            reports.print_text(found)
    if output_format == "text":
        reports.print_summary(summary)
    else:
        click.echo(reports.totals(summary), err=True)
    raise SystemExit(reports.exit_status(summary))
