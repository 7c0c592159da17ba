"""`vdexserver lint`."""

from dataclasses import replace
from pathlib import Path

import click

from vdexserver.answers.lists import list_json
from vdexserver.catalogue.loader import Loader
from vdexserver.cli.options import format_option, with_settings
from vdexserver.cli.output import print_json
from vdexserver.config.settings import Settings
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import count_by_severity


@click.command("lint")
@click.argument(
    "paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path)
)
@format_option("text", "json")
@with_settings
def command(settings: Settings, paths: tuple[Path, ...], output_format: str) -> None:
    """Report the faults in vocabulary files. Exits with 1 if any is an error."""
    loader = Loader(replace(settings, data_dirs=paths, bundled=False), show_paths=True)
    files = loader.scan()
    if not files:
        raise Unreadable(f"There is no .xml or .vdex file in {', '.join(map(str, paths))}. Check the path.")
    catalogue = loader.load(files)
    findings = catalogue.problems + [
        each for found in catalogue.vocabularies.values() for each in found.findings
    ]
    counts = count_by_severity(findings)
    if output_format == "json":
        print_json(list_json([each.as_json() for each in findings], len(findings), 0, len(findings)))
    else:
        for finding in findings:
            click.echo(str(finding))
        totals = ", ".join(f"{severity}: {count}" for severity, count in counts.items())
        click.echo(f"Files: {len(files)}, vocabularies: {len(catalogue.vocabularies)}; {totals}.", err=True)
    raise SystemExit(1 if counts["error"] else 0)
