"""`vdexserver convert`."""

import os
from pathlib import Path

import click

from vdexserver.cli.inputs import INPUT_PATH, open_and_report, with_choices
from vdexserver.cli.options import with_settings
from vdexserver.config.settings import Settings
from vdexserver.convert.inputs import Choices
from vdexserver.convert.leftovers import leftovers
from vdexserver.convert.outputs import render, render_folder, save_files
from vdexserver.formats.losses import losses
from vdexserver.formats.writing import EXTENSIONS
from vdexserver.model.findings import Finding
from vdexserver.model.text import printable
from vdexserver.model.vocabulary import Vocabulary

_SKOS_BY_EXTENSION = {
    ".rdf": "rdfxml",
    ".xml": "rdfxml",
    ".jsonld": "jsonld",
    ".json": "jsonld",
    ".nt": "ntriples",
}


@click.command("convert")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=INPUT_PATH)
@click.option(
    "--to",
    "format_name",
    required=True,
    type=click.Choice([*EXTENSIONS, "skos"], case_sensitive=False),
    help="skos is Turtle, or the syntax that the output's extension names.",
)
@click.option(
    "--output",
    "-o",
    metavar="PATH",
    required=True,
    help="A file, - for standard output, or a folder (ending in /) for one VDEX file a language.",
)
@with_choices
@with_settings
def command(
    settings: Settings, choices: Choices, paths: tuple[Path, ...], format_name: str, output: str
) -> None:
    """Convert VDEX, SKOS or a table (CSV, TSV, xlsx). Exits with 1, and writes nothing, if it has errors."""
    target = Path(output)
    is_folder = output != "-" and (output.endswith(("/", os.sep)) or target.is_dir())
    if format_name == "skos":
        format_name = _SKOS_BY_EXTENSION.get(target.suffix.lower(), "turtle")
    if target.suffix.lower() in (".xlsx", ".xls", ".tsv") and not is_folder:
        raise click.BadParameter(
            f"The result is no {target.suffix} file. End it in {EXTENSIONS[format_name]}.",
            param_hint="--output",
        )
    (vocabulary, name, inputs), is_sound = open_and_report(paths, settings, choices)
    if not is_sound:
        click.echo("Nothing was written. Mend the errors above, and convert again.", err=True)
        raise SystemExit(1)
    addresses = settings.addresses()
    if is_folder:
        files = render_folder(vocabulary, name, format_name, addresses)
        contents = {target / file: content for file, content in files.items()}
    else:
        contents = {target: render(vocabulary, format_name, None, addresses)}
    if output == "-":
        click.echo(contents[target], nl=False)
    else:
        save_files(contents, inputs)
        for finding in leftovers(vocabulary, contents, inputs, settings):
            click.echo(str(finding), err=True)
    for loss in losses(vocabulary, format_name, by_language=is_folder and bool(vocabulary.languages)):
        click.echo(str(Finding("warning", "not-carried", loss)), err=True)
    if format_name not in ("vdex", "csv"):
        _doubt_uris(vocabulary, settings)
    if output != "-":
        names = ", ".join(map(str, contents))
        click.echo(printable(f"Wrote {len(vocabulary.terms)} terms to {names}."), err=True)


def _doubt_uris(vocabulary: Vocabulary, settings: Settings) -> None:
    addresses = settings.addresses()
    if not addresses.configured and addresses.scheme_uri(vocabulary).startswith(addresses.base):
        message = f"URIs begin with {addresses.base}. Set base_url before you publish the file."
        click.echo(str(Finding("info", "base-url", message)), err=True)
