"""`vdexserver list`."""

import click

from vdexserver.answers.lists import list_json
from vdexserver.cli.options import format_option, lang_option, with_settings
from vdexserver.cli.output import print_json, print_table
from vdexserver.config.settings import Settings
from vdexserver.library import Library


@click.command("list")
@lang_option
@format_option("text", "json")
@with_settings
def command(settings: Settings, lang: str | None, output_format: str) -> None:
    """List the vocabularies."""
    items = Library(settings).vocabularies(lang=lang)
    if output_format == "json":
        print_json(list_json(items, len(items), 0, len(items)))
        return
    rows = [
        (
            each["id"],
            each["term_count"],
            " ".join(each["languages"])
            if len(each["languages"]) < 9
            else f"{len(each['languages'])} languages",
            each["status"] + ", excerpt" * each["excerpt"],
            each["name"],
        )
        for each in items
    ]
    print_table([("ID", "TERMS", "LANGUAGES", "STATUS", "NAME"), *rows])
