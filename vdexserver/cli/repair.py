"""`vdexserver repair`."""

from pathlib import Path

import click

from vdexserver.catalogue.loader import load_catalogue
from vdexserver.cli import reports
from vdexserver.cli.options import with_settings
from vdexserver.config.settings import Settings
from vdexserver.lom.check.review import REMOVED
from vdexserver.lom.repair import repair_path
from vdexserver.lom.report import NOT_REPAIRED, OUTDATED, RecordReport, Summary
from vdexserver.model.findings import Finding
from vdexserver.model.text import printable


@click.command("repair")
@click.argument("path", type=click.Path(exists=True, path_type=Path))
@click.option("--output", required=True, type=click.Path(path_type=Path), help="Where to write the copy.")
@reports.profile_option
@click.option("--migrate", is_flag=True, help="Also replace each outdated term that has one successor.")
@reports.jobs_option
@with_settings
def command(
    settings: Settings, path: Path, output: Path, profile: str | None, migrate: bool, jobs: int
) -> None:
    """Write a mended copy of an XML file, a zip or a folder, and list every change.

    Only what has one safe answer is changed. Exits with 1 if errors are left in the copy.
    """
    catalogue = load_catalogue(settings)
    reports.warn_of_unread_vocabularies(catalogue)
    with reports.file_progress("Read") as progress:
        fixes, skipped = repair_path(
            catalogue, path, output, profile, migrate=migrate, jobs=jobs, progress=progress
        )
    for fix in fixes:
        click.echo(_describe(fix))
    for finding in skipped:
        click.echo(str(finding), err=True)
    left_undone = (NOT_REPAIRED, *OUTDATED) if migrate else (NOT_REPAIRED,)

    def what_is_left(report: RecordReport) -> list[str]:
        left = (finding for finding in report.findings if finding.code in left_undone or not report.profile)
        return [reports.finding_line(finding, report.identifier) for finding in left]

    summary = Summary()
    for lines in reports.checked(catalogue, [output], what_is_left, summary, profile=profile, jobs=jobs):
        for line in lines:
            click.echo(line, err=True)
    click.echo(printable(f"Changes: {len(fixes)}, in {output}. ") + reports.totals(summary), err=True)
    if summary.total("error"):
        click.echo("Run `vdexserver check` on the copy to see what is left to mend by hand.", err=True)
    has_failed = summary.total("error") or any(finding.severity == "error" for finding in skipped)
    raise SystemExit(1 if has_failed else 0)


def _describe(fix: Finding) -> str:
    change = "Removed it." if fix.fix == REMOVED else f"Wrote '{fix.fix}'."
    element = f" ({fix.element})" if fix.element else ""
    return printable(f"{fix.file}:{fix.line}: {fix.message} {change} [{fix.code}]{element}")
