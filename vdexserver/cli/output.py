"""Results for standard output, and progress for standard error."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import click
import orjson

from vdexserver.model.text import printable

_SECONDS_BETWEEN_LINES = 2

_Show = Callable[[float, str], None]  # takes how much is done, as a number and in words


def print_json(payload: object) -> None:
    click.echo(orjson.dumps(payload, option=orjson.OPT_INDENT_2))


def print_table(rows: Iterable[Sequence[object]]) -> None:
    """Print aligned columns, one row a line, never cut to the terminal's width."""
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        click.echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


@contextmanager
def indexing_progress(name: str) -> Iterator[Callable[[float], None]]:
    """Show which fraction of a search index is built."""
    with _progress(f"Indexing {name}", total=1) as show:
        yield lambda fraction: show(fraction, f"{fraction:.0%}")


@contextmanager
def reading_progress(name: str) -> Iterator[Callable[[int], None]]:
    """Show how many resources of a SKOS file have been read. Their total is not known beforehand."""
    with _progress(f"Reading {name}", total=None) as show:
        yield lambda resources: show(resources, f"{resources:,} resources")


@contextmanager
def harvesting_progress(url: str) -> Iterator[Callable[[int, int], None]]:
    """Show how many records have come, and of how many if the repository says so."""
    with _progress(f"Harvesting {url}", total=None) as show:
        yield lambda done, size: show(done, f"{done:,} of {size:,} records" if size else f"{done:,} records")


@contextmanager
def _progress(title: str, total: float | None) -> Iterator[_Show]:
    """Show a bar on a terminal, and a line now and then in a log."""
    title = printable(title)
    if not sys.stderr.isatty():
        yield _progress_lines(title)
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TextColumn("{task.fields[done]}")
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task(title, total=total, done="")
        yield lambda amount, in_words: progress.update(task, completed=amount, done=in_words)


def _progress_lines(title: str) -> _Show:
    click.echo(f"{title} ...", err=True)
    last_shown = time.monotonic()

    def show(amount: float, in_words: str) -> None:
        nonlocal last_shown
        if time.monotonic() - last_shown >= _SECONDS_BETWEEN_LINES:
            click.echo(f"{title}: {in_words}", err=True)
            last_shown = time.monotonic()

    return show
