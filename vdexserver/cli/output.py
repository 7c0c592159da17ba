"""Results for standard output, and progress for standard error."""

import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager

import click
import orjson

from vdexserver.catalogue.progress import Advance
from vdexserver.model.text import printable

_SECONDS_BETWEEN_LINES = 5


def print_json(payload: object) -> None:
    click.echo(orjson.dumps(payload, option=orjson.OPT_INDENT_2))


def print_table(rows: Iterable[Sequence[object]]) -> None:
    """Print aligned columns, one row a line, never cut to the terminal's width."""
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        click.echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def indexing_progress(name: str) -> AbstractContextManager[Advance]:
    return progress_bar(f"Indexing {name}")


def reading_progress(name: str) -> AbstractContextManager[Advance]:
    return progress_bar(f"Reading {name}")


@contextmanager
def progress_bar(title: str) -> Iterator[Advance]:
    """Show a bar on a terminal, and a line now and then in a log. Gives a function for the fraction done."""
    if not sys.stderr.isatty():
        yield _progress_lines(printable(title))
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task(escape(printable(title)), total=1)
        yield lambda fraction: progress.update(task, completed=fraction)


def _progress_lines(title: str) -> Advance:
    click.echo(f"{title} ...", err=True)
    last_shown = time.monotonic()

    def advance(fraction: float) -> None:
        nonlocal last_shown
        if time.monotonic() - last_shown >= _SECONDS_BETWEEN_LINES:
            click.echo(f"{title}: {fraction:.0%}", err=True)
            last_shown = time.monotonic()

    return advance
