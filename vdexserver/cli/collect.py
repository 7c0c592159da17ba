"""`vdexserver collect`."""

from collections import Counter
from pathlib import Path

import click

from vdexserver.cli.options import with_settings
from vdexserver.cli.reports import file_progress, jobs_option
from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.holdings.collection import SUFFIX, is_collection
from vdexserver.lom.collect import collect_records
from vdexserver.lom.editing.copies import staged
from vdexserver.model.errors import BadRequest, Unreadable
from vdexserver.model.text import printable

# The same slip is often in every record of a repository.
_MOST_WARNINGS_OF_A_KIND = 10


@click.command("collect")
@click.argument(
    "paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path)
)
@click.option(
    "--output",
    required=True,
    metavar=f"NAME{SUFFIX}",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write. In a data folder it is served, and its titles are public.",
)
@jobs_option
@with_settings
def command(settings: Settings, paths: tuple[Path, ...], output: Path, jobs: int) -> None:
    """Write the titles, texts and terms of LOM records as a collection, for the server to publish.

    Exits with 1 if a part of the input could not be read, and with 2 if none could.
    """
    if output.exists() and not is_collection(output.name):
        raise BadRequest(f"{output} is no collection, and is not written over. Name the output NAME{SUFFIX}.")
    output.parent.mkdir(parents=True, exist_ok=True)
    records = classified = errors = 0
    warnings: Counter[str] = Counter()
    with staged(output) as draft, draft.open("wb") as file, file_progress("Read") as progress:
        for record, findings in collect_records(paths, settings, jobs=jobs, progress=progress):
            for finding in findings:
                if finding.severity == "error":
                    errors += 1
                else:
                    warnings[finding.code] += 1
                if warnings[finding.code] <= _MOST_WARNINGS_OF_A_KIND:
                    click.echo(str(finding), err=True)
            if record:
                file.write(record.as_line())
                records += 1
                classified += bool(record.citations)
        if not records:
            raise Unreadable("No record could be read, so nothing was written.")
    for code, count in warnings.items():
        if count > _MOST_WARNINGS_OF_A_KIND:
            click.echo(f"There are {count - _MOST_WARNINGS_OF_A_KIND} more findings [{code}].", err=True)
    totals = f"Records: {records}, with terms: {classified}; errors: {errors}. Written to {output}."
    click.echo(printable(f"{totals} {_how_to_publish(output, settings)}".strip()), err=True)
    raise SystemExit(1 if errors else 0)


def _how_to_publish(output: Path, settings: Settings) -> str:
    """Say what keeps the file from being served, if anything does."""
    if not is_collection(output.name):
        return f"To be served, its name must end in {SUFFIX}."
    if output.stat().st_size > settings.max_file_mb * MEGABYTE:
        return f"It is over {settings.max_file_mb} MB; raise max_file_mb to have it served."
    if not any(output.resolve().is_relative_to(folder.resolve()) for folder in settings.data_dirs):
        return "Put it in a data folder to publish it."
    return ""
