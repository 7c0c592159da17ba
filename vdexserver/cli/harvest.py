"""`vdexserver harvest`."""

from pathlib import Path

import click

from vdexserver.cli.fetch import log
from vdexserver.cli.options import config_option
from vdexserver.cli.output import harvesting_progress
from vdexserver.config.settings import load_settings
from vdexserver.harvest import harvest
from vdexserver.harvest.folder import FileChange
from vdexserver.model.text import printable


@click.command("harvest")
@click.argument("url")
@click.option(
    "--output",
    "-o",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Each record gets a file here.",
)
@click.option("--prefix", help="The metadataPrefix to ask for.  [default: the repository's for LOM]")
@click.option("--set", "set_spec", metavar="SPEC", help="Get only the records of this set.")
@config_option
def command(url: str, output: Path, prefix: str | None, set_spec: str | None, config: Path | None) -> None:
    """Get the LOM records of an OAI-PMH repository.

    Run it again to go on where it broke off, or to get what has changed.
    """
    settings = load_settings(config)
    with harvesting_progress(url) as progress:
        done = harvest(url, output, settings, prefix=prefix, set_spec=set_spec, progress=progress, warn=log)
    counts = ", ".join(f"{change}: {done.changes[change]:,}" for change in FileChange)
    click.echo(printable(f"Records in {output}: {done.files:,} (prefix {done.prefix}); {counts}."))
