"""`vdexserver fetch`."""

import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from vdexserver.cli.options import config_option
from vdexserver.config.settings import load_settings
from vdexserver.fetch import Download, Pin, Progress, fetch, load_downloads
from vdexserver.model.errors import SettingsError
from vdexserver.model.text import printable

_DOWNLOADS = load_downloads()


@click.command("fetch")
@click.argument("name", type=click.Choice(list(_DOWNLOADS), case_sensitive=False))
@click.option(
    "--into",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The set gets a subfolder here.  [default: the first of data_dirs]",
)
@click.option("--mirror", metavar="URL", help="Takes the place of https://raw.githubusercontent.com.")
@config_option
def command(name: str, into: Path | None, mirror: str | None, config: Path | None) -> None:
    """Download official vocabularies, which take the place of the bundled excerpts."""
    download = _DOWNLOADS[name]
    data_dirs = load_settings(config).data_dirs
    into = into or next((each for each in data_dirs if not each.is_file()), None)
    if into is None:
        raise SettingsError("data_dirs names no folder to fetch into. Add one, or give --into DIR.")
    with _progress(download) as progress:
        fetched = fetch(download, into, mirror=mirror, progress=progress, retrying=_log)
    for backup in fetched.backups:
        _log(f"A file differed from the official one and was replaced. Your copy is {backup}")
    click.echo(
        f"Downloaded {len(fetched.downloaded)} of {len(download.pins)} files to {fetched.folder}"
        if fetched.downloaded
        else f"All {len(download.pins)} files are already in {fetched.folder}"
    )
    click.echo(f"Owner:   {download.owner}")
    click.echo(f"Licence: {download.licence}")
    click.echo(f"From:    github.com/{download.repository} at {download.commit[:12]}")
    if not any(fetched.folder.resolve().is_relative_to(each.resolve()) for each in data_dirs):
        _log(
            f"That folder is not in data_dirs. To serve it: vdexserver serve --data {shlex.quote(str(into))}"
        )


def _log(message: str) -> None:
    # Through sys.stderr as it is now, which a progress bar redirects so as to stay below the text.
    print(printable(message), file=sys.stderr)


@contextmanager
def _progress(download: Download) -> Iterator[Progress]:
    """A bar on a terminal, and one line a file in a log."""
    if not sys.stderr.isatty():
        seen: set[Pin] = set()

        def log(pin: Pin, done: int, total: int) -> None:
            if pin not in seen:
                seen.add(pin)
                _log(f"{done / total:4.0%} {pin.name}")

        yield log
        return
    from rich import progress
    from rich.console import Console

    columns = (*progress.Progress.get_default_columns(), progress.DownloadColumn())
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(f"Fetching {download.name}", total=None)
        yield lambda pin, done, total: bar.update(task, completed=done, total=total)
