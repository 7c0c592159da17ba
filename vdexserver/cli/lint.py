"""`vdexserver lint`."""

from dataclasses import replace
from pathlib import Path

import click

from vdexserver.answers.lists import list_json
from vdexserver.catalogue.loader import Loader, load_catalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.cli.options import format_option, with_settings
from vdexserver.cli.output import print_json
from vdexserver.config.settings import Settings
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding, count_by_severity
from vdexserver.model.integrity import integrity_findings


@click.command("lint")
@click.argument(
    "paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path)
)
@format_option("text", "json")
@with_settings
def command(settings: Settings, paths: tuple[Path, ...], output_format: str) -> None:
    """Report the faults in vocabulary files and collections. Exits with 1 if any is an error."""
    loader = Loader(replace(settings, data_dirs=paths, bundled=False), show_paths=True)
    files = loader.scan()
    catalogue = loader.load(files)
    if not (catalogue.vocabularies or catalogue.holdings.collections or catalogue.problems):
        for finding in catalogue.unserved:
            click.echo(str(finding), err=True)
        places = ", ".join(map(str, paths))
        raise Unreadable(
            f"There is no .xml or .vdex file in {places}, no SKOS and no collection. Check the path."
        )
    findings = _findings(catalogue, loader.main_files) + _collection_findings(catalogue, settings)
    counts = count_by_severity(findings)
    if output_format == "json":
        print_json(list_json([finding.as_json() for finding in findings], len(findings), 0, len(findings)))
    else:
        for finding in findings:
            click.echo(str(finding))
        totals = ", ".join(f"{severity}: {count}" for severity, count in counts.items())
        click.echo(f"Files: {len(files)}, vocabularies: {len(catalogue.vocabularies)}; {totals}.", err=True)
    raise SystemExit(1 if counts["error"] else 0)


def _findings(catalogue: Catalogue, main_files: dict[str, str]) -> list[Finding]:
    """List all findings. One about a mapping table counts once, though several vocabularies have it."""
    findings = list(catalogue.problems)
    for vocabulary in catalogue.vocabularies.values():
        earlier = set(findings)
        findings += (finding for finding in vocabulary.findings if finding not in earlier)
        findings += integrity_findings(vocabulary, main_files[vocabulary.id])
    return findings + catalogue.unserved


def _collection_findings(linted: Catalogue, settings: Settings) -> list[Finding]:
    """Hold the collections against the vocabularies that are linted with them, and those that are served."""
    if not linted.holdings.collections:
        return []
    vocabularies = load_catalogue(settings).vocabularies | linted.vocabularies
    joined = Catalogue(settings, vocabularies.values(), collections=linted.holdings.collections)
    return joined.holdings.findings()
