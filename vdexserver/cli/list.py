"""`vdexserver list`."""

from typing import Any

import click

from vdexserver.answers.lists import list_json
from vdexserver.cli.options import format_option, lang_option, with_settings
from vdexserver.cli.output import print_json, print_table
from vdexserver.config.settings import Settings
from vdexserver.library import Library

_MOST_LANGUAGES_NAMED = 8


@click.command("list")
@lang_option
@format_option("text", "json")
@with_settings
def command(settings: Settings, lang: str | None, output_format: str) -> None:
    """List the vocabularies, and name the files that are not served."""
    library = Library(settings)
    vocabularies = library.vocabularies(lang=lang)
    if output_format == "json":
        print_json(list_json(vocabularies, len(vocabularies), 0, len(vocabularies)))
    else:
        print_table([("ID", "TERMS", "LANGUAGES", "STATUS", "NAME"), *map(_row, vocabularies)])
    # Loading has already logged the files that cannot be read.
    for finding in library._catalogue.unserved:
        click.echo(str(finding), err=True)


def _row(vocabulary: dict[str, Any]) -> tuple[object, ...]:
    tags = vocabulary["languages"]
    languages = " ".join(tags) if len(tags) <= _MOST_LANGUAGES_NAMED else f"{len(tags)} languages"
    status = f"{vocabulary['status']}, excerpt" if vocabulary["excerpt"] else vocabulary["status"]
    return vocabulary["id"], vocabulary["term_count"], languages, status, vocabulary["name"]
