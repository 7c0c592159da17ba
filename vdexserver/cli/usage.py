"""`vdexserver usage`."""

import click

from vdexserver.answers.lists import Json, list_json
from vdexserver.answers.terms import TermWriter
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.cli.options import format_option, lang_option, with_settings
from vdexserver.cli.output import print_json, print_table
from vdexserver.config.settings import Settings
from vdexserver.holdings.counting import UNUSED
from vdexserver.holdings.coverage import Coverage, TermUsage


@click.command("usage")
@click.argument("vocabulary_id", metavar="VOCABULARY")
@lang_option
@format_option("text", "csv", "json")
@with_settings
def command(settings: Settings, vocabulary_id: str, lang: str | None, output_format: str) -> None:
    """List every term of a vocabulary with the number of records that the collections have for it.

    OWN counts the records that are classified with the term, and TOTAL those with it or any term below.
    """
    catalogue = load_catalogue(settings)
    vocabulary = catalogue.vocabulary(vocabulary_id)
    usage = catalogue.holdings.usage(vocabulary)
    coverage = Coverage(vocabulary, usage or UNUSED, vocabulary.language(lang))
    if output_format == "csv":
        click.echo(coverage.as_csv(), nl=False)
    elif output_format == "json":
        writer = TermWriter(vocabulary, [coverage.language], settings.addresses(), catalogue)
        items = [_as_json(row, writer) for row in coverage.rows()]
        print_json(list_json(items, len(items), 0, len(items)))
    else:
        rows = [(row.own, row.total, row.term.id, coverage.path_text(row)) for row in coverage.rows()]
        print_table([("OWN", "TOTAL", "ID", "PATH"), *rows])
    if not usage:
        message = f"No collection in the data folders cites {vocabulary.id}. `vdexserver collect` makes one."
        click.echo(message, err=True)
    if faults := catalogue.holdings.findings(vocabulary if usage else None):
        click.echo(f"Findings in the collections: {len(faults)}. `vdexserver lint` lists them.", err=True)


def _as_json(row: TermUsage, writer: TermWriter) -> Json:
    return {**writer.ref(row.term), "path": writer.refs(row.path), "own": row.own, "total": row.total}
