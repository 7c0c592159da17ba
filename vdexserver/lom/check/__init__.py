"""Checking LOM records: the one entry for the web, the command line and Python programs."""

from collections.abc import Callable, Iterator

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.profiles import Profile, get_profile
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import UNNAMED, Input, is_path, read_input
from vdexserver.lom.report import RecordReport, Report, Summary, within_limit


def check(
    catalogue: Catalogue,
    given: Input,
    profile: str | None = None,
    *,
    name: str = UNNAMED,
    base_url: str | None = None,
) -> Report:
    """Check a file, a zip or a folder by its path, or XML, JSON or a zip as bytes or a seekable file.

    Without `profile`, each record's own is detected. Content that has no path goes by `name`, and is held
    to the limits for uploads. `base_url` is this server's, whose URLs records may cite.
    """
    records = check_each(catalogue, given, profile, name=name, base_url=base_url)
    if not is_path(given):
        records = within_limit(records, catalogue.settings.max_report_findings, "check")
    report = Report(list(records), Summary())
    for record in report.records:
        report.summary.add(Summary.of(record))
    return report


def check_each(
    catalogue: Catalogue,
    given: Input,
    profile: str | None = None,
    *,
    name: str = UNNAMED,
    base_url: str | None = None,
) -> Iterator[RecordReport]:
    """Check as `check` does, but a record at a time and in level memory."""
    return map(checker(catalogue, profile, base_url), read_input(given, name, catalogue.settings))


def checker(
    catalogue: Catalogue, profile: str | None = None, base_url: str | None = None
) -> Callable[[FoundRecord], RecordReport]:
    """Make the function that checks each record of one run."""
    lookup = Lookup(catalogue, base_url)
    chosen = get_profile(profile, catalogue.settings) if profile else None
    return lambda record: _report_on(record, lookup, chosen)


def _report_on(record: FoundRecord, lookup: Lookup, profile: Profile | None) -> RecordReport:
    if record.lom is None:
        return RecordReport(record.file, record.findings[0].line, record.findings)
    review = review_record(record.lom, record.file, lookup, profile)
    review.record.release()
    return RecordReport(
        record.file,
        record.lom.root.line,
        record.findings + review.findings,
        profile=review.profile.id,
        binding="json" if record.lom.is_json else review.record.binding.id,
        identifier=record.identifier,
        migratable=len(review.migrations),
    )
