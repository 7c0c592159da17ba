"""`vdexserver fetch`."""

import shlex
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from itertools import groupby
from operator import attrgetter
from pathlib import Path

import click

from vdexserver.cli.options import config_option
from vdexserver.config.settings import load_settings
from vdexserver.fetch import Download, Fetched, FetchError, Pin, Progress, Unreachable, fetch, load_downloads
from vdexserver.model.errors import SettingsError
from vdexserver.model.text import printable

_DOWNLOADS = load_downloads()
_ALL = "all"

SET_NAME = click.Choice([*_DOWNLOADS, _ALL], case_sensitive=False)
mirror_option = click.option(
    "--mirror", metavar="URL", help="Takes the place of https://raw.githubusercontent.com."
)


@click.command("fetch")
@click.argument("name", type=SET_NAME)
@click.option(
    "--into",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Each set gets a subfolder here.  [default: the first of data_dirs]",
)
@mirror_option
@config_option
def command(name: str, into: Path | None, mirror: str | None, config: Path | None) -> None:
    """Download official vocabularies, which take the place of the bundled excerpts."""
    data_dirs = load_settings(config).data_dirs
    into = into or first_folder(data_dirs)
    if into is None:
        raise SettingsError("data_dirs names no folder to fetch into. Add one, or give --into DIR.")
    folders = fetch_sets(name, into, mirror, _progress_bar if sys.stderr.isatty() else progress_lines)
    if not all(_is_served(folder, data_dirs) for folder in folders):
        log(f"That folder is not in data_dirs. To serve it: vdexserver serve --data {shlex.quote(str(into))}")


def first_folder(data_dirs: Sequence[Path]) -> Path | None:
    """Choose where downloads go by default. The folder need not exist yet."""
    return next((path for path in data_dirs if not path.is_file()), None)


def fetch_sets(
    name: str,
    into: Path,
    mirror: str | None,
    show_progress: Callable[[Download], AbstractContextManager[Progress]],
) -> list[Path]:
    """Fetch one set or all, say what came, and return their folders.

    A set that fails does not hold up the next, unless the host is out of reach. The last failure is raised.
    """
    folders = []
    failures: list[FetchError] = []
    for download in _DOWNLOADS.values() if name == _ALL else [_DOWNLOADS[name]]:
        try:
            with show_progress(download) as progress:
                fetched = fetch(download, into, mirror=mirror, progress=progress, retrying=log)
        except FetchError as error:
            failures.append(error)
            if isinstance(error, Unreachable):
                break
        else:
            _report(download, fetched)
            folders.append(fetched.folder)
    for failure in failures[:-1]:
        log(f"Error: {failure}")
    if failures:
        raise failures[-1]
    return folders


def _report(download: Download, fetched: Fetched) -> None:
    for backup in fetched.backups:
        log(f"A file differed from the official one and was replaced. Your copy is {backup}")
    if fetched.downloaded:
        click.echo(f"Downloaded {len(fetched.downloaded)} of {len(download.pins)} files to {fetched.folder}")
    else:
        click.echo(f"All {len(download.pins)} files are already in {fetched.folder}")
    for (owner, licence), origins in groupby(download.origins, attrgetter("owner", "licence")):
        click.echo(f"Owner:   {owner}")
        click.echo(f"Licence: {licence}")
        for origin in origins:
            click.echo(f"From:    github.com/{origin.repository} at {origin.commit[:12]}")


def _is_served(folder: Path, data_dirs: Sequence[Path]) -> bool:
    return any(folder.resolve().is_relative_to(path.resolve()) for path in data_dirs)


def log(message: str) -> None:
    # Through sys.stderr as it is now, which a progress bar redirects so as to stay below the text.
    print(printable(message), file=sys.stderr)


@contextmanager
def progress_lines(download: Download) -> Iterator[Progress]:
    """Show progress as one line a file, which suits a log."""
    seen: set[Pin] = set()

    def announce(pin: Pin, done: int, total: int) -> None:
        if pin not in seen:
            seen.add(pin)
            log(f"Fetching {download.name}: {done / total:4.0%} {pin.name}")

    yield announce


@contextmanager
def _progress_bar(download: Download) -> Iterator[Progress]:
    from rich import progress
    from rich.console import Console

    columns = (*progress.Progress.get_default_columns(), progress.DownloadColumn())
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(f"Fetching {download.name}", total=None)
        yield lambda pin, done, total: bar.update(task, completed=done, total=total)
