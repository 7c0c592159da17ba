"""`vdexserver transform`."""

import os
from collections import Counter
from pathlib import Path

import click

from vdexserver.catalogue.loader import load_catalogue
from vdexserver.cli.options import with_settings
from vdexserver.cli.reports import jobs_option
from vdexserver.config.settings import Settings
from vdexserver.lom.records.inputs import map_records
from vdexserver.lom.transform import FORMS, transformer
from vdexserver.lom.transform.output import write_records
from vdexserver.model.text import printable

_RECORDS_BETWEEN_PROGRESS_LINES = 1000


@click.command("transform")
@click.argument("path", type=click.Path(exists=True, path_type=Path))
@click.option("--to", "form", required=True, type=click.Choice(list(FORMS)), help="The form to write.")
@click.option(
    "--output", required=True, type=click.Path(), help="A file for one record, a folder for several."
)
@jobs_option
@with_settings
def command(settings: Settings, path: Path, form: str, output: str, jobs: int) -> None:
    """Write the LOM records of a file, a zip or a folder in another form, and list what that cannot hold.

    Exits with 1 if a part of the input could not be read, and with 2 if none could.
    """
    catalogue = load_catalogue(settings)
    for problem in catalogue.problems:
        click.echo(f"Transforming without this vocabulary file: {problem}", err=True)
    records = map_records(transformer(catalogue, form), [path], settings, jobs=jobs)
    as_folder = output.endswith(("/", os.sep))
    written, severities = 0, Counter[str]()
    for record in write_records(records, path, Path(output), FORMS[form], as_folder=as_folder):
        if record.findings:
            click.echo("\n".join(map(str, record.findings)))
            severities.update(finding.severity for finding in record.findings)
        if record.content is not None:
            written += 1
            if written % _RECORDS_BETWEEN_PROGRESS_LINES == 0:
                click.echo(f"Transformed {written} records ...", err=True)
    place = f"written to {output}" if written else "so nothing was written"
    totals = f"errors: {severities['error']}, warnings: {severities['warning']}"
    click.echo(printable(f"Records: {written}, {place}; {totals}."), err=True)
    if severities["error"]:
        raise SystemExit(1 if written else 2)
