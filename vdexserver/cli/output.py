"""Results for standard output, and progress for standard error."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import click
import orjson

from vdexserver.model.text import printable


def print_json(payload: object) -> None:
    click.echo(orjson.dumps(payload, option=orjson.OPT_INDENT_2))


def print_table(rows: Iterable[Sequence[object]]) -> None:
    """Aligned columns, one row a line, never cut to the terminal's width."""
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        click.echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


@contextmanager
def indexing_progress(name: str) -> Iterator[Callable[[float], None]]:
    """A bar on a terminal, and one line in a log."""
    if not sys.stderr.isatty():
        click.echo(f"Indexing {name} ...", err=True)
        yield lambda fraction: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task(f"Indexing {name}", total=1)
        yield lambda fraction: progress.update(task, completed=fraction)
