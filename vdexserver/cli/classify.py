"""`vdexserver classify`."""

from pathlib import Path

import click

from vdexserver.catalogue.loader import load_catalogue
from vdexserver.cli import reports
from vdexserver.cli.options import with_settings
from vdexserver.config.settings import Settings
from vdexserver.lom.choices import parse_choice
from vdexserver.lom.classify import classify_path
from vdexserver.model.text import printable


@click.command("classify")
@click.argument("path", type=click.Path(exists=True, path_type=Path))
@click.option(
    "--term",
    "terms",
    metavar="VOCABULARY:ID",
    multiple=True,
    required=True,
    help="A term to write in, such as etb-lre:790. Repeatable.",
)
@click.argument("more_terms", metavar="[VOCABULARY:ID]...", nargs=-1)
@click.option("--output", required=True, type=click.Path(path_type=Path), help="Where to write the copy.")
@reports.profile_option
@with_settings
def command(
    settings: Settings,
    path: Path,
    terms: tuple[str, ...],
    more_terms: tuple[str, ...],
    output: Path,
    profile: str | None,
) -> None:
    """Write a copy of a LOM record or a package, with terms added as classifications.

    Nothing else changes, and a term that the record already has is not added again.
    """
    choices = [parse_choice(term) for term in terms + more_terms]
    catalogue = load_catalogue(settings)
    for problem in catalogue.problems:
        click.echo(f"Classifying without this vocabulary file: {problem}", err=True)
    added, already_there = classify_path(catalogue, path, output, choices, profile)
    for finding in added + already_there:
        click.echo(printable(f"{finding.file}:{finding.line}: {finding.message}"))
    click.echo(printable(f"Paths added: {len(added)}, in {output}."), err=True)
