"""`vdexserver search`."""

import click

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
    """Search captions and identifiers."""
    library = Library(settings)
    library._catalogue.prepare_search(indexing_progress)
    found = library.search(" ".join(text), vocabularies=vocabulary, under=under, lang=lang, limit=limit)
    if output_format == "json":
        print_json(found)
        return
    print_table(
        (hit["vocabulary"], hit["id"], " > ".join(each["caption"] for each in hit["path"]))
        for hit in found["items"]
    )
    if found["total"] > limit or not found["total"]:
        click.echo(f"{len(found['items'])} of {found['total']} hits.", err=True)
