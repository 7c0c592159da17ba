"""`vdexserver propose`."""

from pathlib import Path

import click

from vdexserver.answers.lists import Json
from vdexserver.cli.options import format_option, lang_option, with_settings
from vdexserver.cli.output import print_json, print_table
from vdexserver.cli.search import indexed_library, path_of
from vdexserver.config.settings import Settings
from vdexserver.lom.classify.lesson import lesson_at
from vdexserver.model.errors import BadRequest


@click.command("propose")
@click.argument("text", nargs=-1)
@click.option(
    "--record",
    type=click.Path(exists=True, path_type=Path),
    help="Take the text from this record, or from the record, the titles and the pages of this package.",
)
@click.option(
    "--vocabulary",
    multiple=True,
    help="Propose from this vocabulary. Repeatable.  [default: the current ones in the text's language]",
)
@click.option("--purpose", help='Propose only terms for this purpose, such as "educational level".')
@click.option("--profile", help="Propose only from vocabularies that a record of this profile may cite.")
@click.option("--limit", type=click.IntRange(1), default=10, show_default=True)
@lang_option
@format_option("text", "json")
@with_settings
def command(
    settings: Settings,
    text: tuple[str, ...],
    record: Path | None,
    vocabulary: tuple[str, ...],
    purpose: str | None,
    profile: str | None,
    limit: int,
    lang: str | None,
    output_format: str,
) -> None:
    """Propose the terms that a title, a description or a lesson is about."""
    if bool(text) == bool(record):
        raise click.UsageError("Give either a TEXT or --record PATH.")
    about = " ".join(text)
    if record:
        lesson = lesson_at(record, settings)
        if not lesson.text:
            raise BadRequest(
                f"{record} has no title, description, keywords or pages that say what it is about. "
                "Give a TEXT instead."
            )
        about, lang = lesson.text, lang or lesson.language
    page = indexed_library(settings).propose(
        about, vocabularies=vocabulary, purpose=purpose, profile=profile, lang=lang, limit=limit
    )
    if output_format == "json":
        print_json(page)
        return
    print_table((hit["vocabulary"], hit["id"], f"{path_of(hit)}  ({_reasons(hit)})") for hit in page["items"])
    if not page["items"]:
        click.echo("No term fits this text.", err=True)


def _reasons(proposal: Json) -> str:
    """Name the words and the similar records that led to a proposal."""
    reasons = []
    if proposal["evidence"]:
        reasons.append(f"from: {', '.join(proposal['evidence'])}")
    if "like" in proposal:
        titles = (f'"{record["title"] or record["identifier"]}"' for record in proposal["like"])
        reasons.append(f"like: {', '.join(titles)}")
    return "; ".join(reasons)
