"""What a check tells: for each record, and in sum."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from vdexserver.model.findings import SEVERITIES, Finding, Severity

NOT_REPAIRED = "not-repaired"


@dataclass(frozen=True, slots=True)
class RecordReport:
    """A file that gave no record has one of these too, without a profile or a binding."""

    file: str
    line: int | None
    profile: str | None
    binding: str | None
    findings: list[Finding]

    @property
    def valid(self) -> bool:
        return all(finding.severity != "error" for finding in self.findings)

    def as_json(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "line": self.line,
            "profile": self.profile,
            "binding": self.binding,
            "valid": self.valid,
            "findings": [finding_json(each) for each in self.findings],
        }


def finding_json(finding: Finding) -> dict[str, Any]:
    return finding.as_json() | {"element": finding.element, "fix": finding.fix}


@dataclass(slots=True)
class Summary:
    records: int = 0
    valid: int = 0
    fixable: int = 0
    counts: Counter[tuple[Severity, str]] = field(default_factory=Counter)  # by severity and code

    def tally(self, reports: Iterable[RecordReport]) -> Iterator[RecordReport]:
        """Count the reports as they pass."""
        for report in reports:
            if report.profile:
                self.records += 1
                self.valid += report.valid
            for finding in report.findings:
                self.counts[finding.severity, finding.code] += 1
                self.fixable += finding.fix is not None
            yield report

    def total(self, severity: Severity) -> int:
        return sum(count for (its_severity, _), count in self.counts.items() if its_severity == severity)

    def by_gravity(self) -> list[tuple[Severity, str, int]]:
        rows = [(severity, code, count) for (severity, code), count in self.counts.items()]
        return sorted(rows, key=lambda row: (SEVERITIES.index(row[0]), -row[2], row[1]))

    def as_json(self) -> dict[str, Any]:
        codes = Counter[str]()
        for _, code, count in self.by_gravity():
            codes[code] += count
        return {
            "records": self.records,
            "valid": self.valid,
            "errors": self.total("error"),
            "warnings": self.total("warning"),
            "infos": self.total("info"),
            "fixable": self.fixable,
            "codes": dict(codes),
        }


@dataclass(frozen=True, slots=True)
class Report:
    records: list[RecordReport]
    summary: Summary

    @property
    def valid(self) -> bool:
        return not self.summary.total("error")

    @property
    def findings(self) -> list[Finding]:
        return [finding for record in self.records for finding in record.findings]

    def as_json(self) -> dict[str, Any]:
        return {"records": [record.as_json() for record in self.records], "summary": self.summary.as_json()}
