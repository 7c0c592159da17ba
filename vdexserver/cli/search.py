"""`vdexserver search`."""

from collections.abc import Callable
from functools import partial

import click

from vdexserver.answers.lists import MAX_LIMIT, Json
from vdexserver.cli.options import format_option, lang_option, with_settings
from vdexserver.cli.output import indexing_progress, print_json, print_table
from vdexserver.config.settings import Settings
from vdexserver.library import Library


@click.command("search")
@click.argument("text", nargs=-1, required=True)
@click.option("--vocabulary", multiple=True, help="Search only this vocabulary. Repeatable.")
@click.option("--under", metavar="ID", help="Search only below this term of the one vocabulary.")
@click.option("--limit", type=click.IntRange(1), default=20, show_default=True)
@lang_option
@format_option("text", "json")
@with_settings
def command(
    settings: Settings,
    text: tuple[str, ...],
    vocabulary: tuple[str, ...],
    under: str | None,
    limit: int,
    lang: str | None,
    output_format: str,
) -> None:
    """Search for terms by their words, their place in the tree or their identifier."""
    library = indexed_library(settings)
    search = partial(library.search, " ".join(text), vocabularies=vocabulary, under=under, lang=lang)
    page = _first_hits(search, limit)
    if output_format == "json":
        print_json(page)
        return
    print_table((hit["vocabulary"], hit["id"], path_of(hit) + _remarks(hit)) for hit in page["items"])
    if page["total"] > limit or not page["total"]:
        click.echo(f"{len(page['items'])} of {page['total']} hits.", err=True)


def _first_hits(search: Callable[..., Json], limit: int) -> Json:
    """Gather the first hits as one page. The command takes a higher limit than a single call does."""
    page = search(limit=min(limit, MAX_LIMIT))
    for offset in range(MAX_LIMIT, min(limit, page["total"]), MAX_LIMIT):
        page["items"] += search(offset=offset, limit=min(limit - offset, MAX_LIMIT))["items"]
    return page | {"limit": limit}


def indexed_library(settings: Settings) -> Library:
    """Open the vocabularies, and show progress if their index has to be built."""
    library = Library(settings)
    library._catalogue.prepare_search(indexing_progress)
    return library


def path_of(hit: Json) -> str:
    """Write the captions from a hit's top term down to it. A retired term may have no path."""
    return " > ".join(step["caption"] for step in hit["path"] or [hit])


def _remarks(hit: Json) -> str:
    """Say which words a hit lacks, and what has taken its place."""
    remarks = ""
    if hit.get("missing"):
        remarks += f"  (without: {' '.join(hit['missing'])})"
    if hit.get("successors"):
        names = ", ".join(f"{newer['vocabulary']} {newer['id']}" for newer in hit["successors"])
        remarks += f"  (superseded by: {names})"
    return remarks
