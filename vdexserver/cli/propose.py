"""`vdexserver propose`."""

from pathlib import Path

import click

from vdexserver.cli.options import format_option, lang_option, with_settings
from vdexserver.cli.output import print_json, print_table
from vdexserver.cli.search import indexed_library, path_of
from vdexserver.config.settings import Settings
from vdexserver.lom.classify.texts import record_text
from vdexserver.model.errors import BadRequest


@click.command("propose")
@click.argument("text", nargs=-1)
@click.option(
    "--record",
    type=click.Path(exists=True, path_type=Path),
    help="Take the text from the title, description and keywords of this record or package.",
)
@click.option(
    "--vocabulary",
    multiple=True,
    help="Propose from this vocabulary. Repeatable.  [default: the taxonomies in the text's language]",
)
@click.option("--limit", type=click.IntRange(1), default=10, show_default=True)
@lang_option
@format_option("text", "json")
@with_settings
def command(
    settings: Settings,
    text: tuple[str, ...],
    record: Path | None,
    vocabulary: tuple[str, ...],
    limit: int,
    lang: str | None,
    output_format: str,
) -> None:
    """Propose the terms that a title, a description or a lesson is about."""
    if bool(text) == bool(record):
        raise click.UsageError("Give either a TEXT or --record PATH.")
    about = " ".join(text)
    if record:
        described = record_text(record, settings)
        if not described.text:
            raise BadRequest(f"{record} has no title, description or keywords. Give a TEXT instead.")
        about, lang = described.text, lang or described.language
    page = indexed_library(settings).propose(about, vocabularies=vocabulary, lang=lang, limit=limit)
    if output_format == "json":
        print_json(page)
        return
    print_table(
        (hit["vocabulary"], hit["id"], f"{path_of(hit)}  (from: {', '.join(hit['evidence'])})")
        for hit in page["items"]
    )
    if not page["items"]:
        click.echo("No term fits this text.", err=True)
