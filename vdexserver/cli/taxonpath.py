"""`vdexserver taxonpath`."""

import click

from vdexserver.cli.options import format_option, lang_option, with_settings
from vdexserver.cli.output import print_json
from vdexserver.config.settings import Settings
from vdexserver.library import Library
from vdexserver.model.addresses import is_loopback


@click.command("taxonpath")
@click.argument("vocabulary")
@click.argument("ids", metavar="ID...", nargs=-1, required=True)
@click.option("--via", metavar="ID", multiple=True, help="Keep the paths through this term. Repeatable.")
@click.option("--profile", help="ieee, lom-es or nl-lom.  [default: the vocabulary's]")
@click.option("--binding", help="ieee, imsmd or imsmd-1.2.1.  [default: ieee]")
@click.option("--no-ancestors", is_flag=True, help="Keep only the term itself.")
@lang_option
@format_option("xml", "json")
@with_settings
def command(
    settings: Settings,
    vocabulary: str,
    ids: tuple[str, ...],
    via: tuple[str, ...],
    profile: str | None,
    binding: str | None,
    no_ancestors: bool,
    lang: str | None,
    output_format: str,
) -> None:
    """Print the LOM taxonPaths of terms, from the root down."""
    answer = Library(settings).taxonpath(
        vocabulary, *ids, via=via, profile=profile, binding=binding, ancestors=not no_ancestors, lang=lang
    )
    if output_format == "json":
        print_json(answer)
    else:
        # XML without a declaration is UTF-8, whatever the console's encoding.
        click.echo(answer["xml"].encode())
    if is_loopback(answer["source"]) and not settings.base_url:
        click.echo(
            f"Others cannot reach the source {answer['source']}. "
            "Set base_url to this server's public address before you put this in a record.",
            err=True,
        )
    if answer["truncated"]:
        click.echo(
            f"Only the first {len(answer['paths'])} paths are given. Choose among them with --via.", err=True
        )
