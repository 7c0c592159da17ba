"""Checking LOM records: the one entry for the web, the command line and Python programs."""

from collections.abc import Iterator

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.profiles import Profile, get_profile
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import UNNAMED, Input, Progress, is_path, read_input
from vdexserver.lom.report import RecordReport, Report, Summary
from vdexserver.model.errors import TooLarge


def check(
    catalogue: Catalogue,
    given: Input,
    profile: str | None = None,
    *,
    name: str = UNNAMED,
    base_url: str | None = None,
) -> Report:
    """Check a file, a zip or a folder by its path, or XML or a zip as bytes or a seekable binary file.

    Without `profile`, each record's own is detected. Content that has no path goes by `name`, and is held
    to the limits for uploads. `base_url` is this server's, whose URLs records may cite.
    """
    summary, records, size = Summary(), [], 0
    most = catalogue.settings.max_report_findings
    for record in summary.tally(check_each(catalogue, given, profile, name=name, base_url=base_url)):
        records.append(record)
        size += len(record.findings) or 1
        if size > most and not is_path(given):
            raise TooLarge(
                f"The report would hold over {most} findings (max_report_findings). "
                "Run `vdexserver check` on the file."
            )
    return Report(records, summary)


def check_each(
    catalogue: Catalogue,
    given: Input,
    profile: str | None = None,
    *,
    name: str = UNNAMED,
    base_url: str | None = None,
    progress: Progress | None = None,
) -> Iterator[RecordReport]:
    """As `check`, a record at a time and in constant memory. `progress` is told files done and in all."""
    chosen = get_profile(profile) if profile else None
    lookup = Lookup(catalogue, base_url)
    return (_report(entry, lookup, chosen) for entry in read_input(given, name, catalogue.settings, progress))


def _report(entry: FoundRecord, lookup: Lookup, profile: Profile | None) -> RecordReport:
    if entry.lom is None:
        return RecordReport(entry.file, entry.findings[0].line, None, None, entry.findings)
    review = review_record(entry.lom, entry.file, lookup, profile)
    review.record.release()
    findings = entry.findings + review.findings
    return RecordReport(
        entry.file, entry.lom.root.line, review.profile.id, review.record.binding.id, findings
    )
