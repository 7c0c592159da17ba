"""What a check tells: for each record, and in sum."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol, TypeVar

from vdexserver.config.locales import SOURCE_LANGUAGE, interface_languages, translate
from vdexserver.model.errors import TooLarge, Unreadable, VdexserverError
from vdexserver.model.findings import SEVERITIES, Finding, Severity
from vdexserver.model.languages import choose_language, normalise_language
from vdexserver.model.messages import Message

NOT_REPAIRED = "not-repaired"
OUTDATED = RETIRED, SUPERSEDED = "retired", "superseded"


def report_language(tag: str | None) -> str:
    """Choose the language of the messages that is nearest to a tag. English where none is."""
    return choose_language([normalise_language(tag or "") or ""], interface_languages()) or SOURCE_LANGUAGE


def is_at_least(severity: Severity, lowest: Severity) -> bool:
    return SEVERITIES.index(severity) <= SEVERITIES.index(lowest)


@contextmanager
def refusals_in(language: str) -> Iterator[None]:
    """Put each refusal that passes through into one of the interface's languages."""
    try:
        yield
    except VdexserverError as error:
        if isinstance(error, Unreadable) and error.line:
            error.detail = Message("Line {line}: {detail}", line=error.line, detail=error.detail)
            error.line = None
        error.detail = translate(error.detail, language)
        raise


@dataclass(frozen=True, slots=True)
class RecordReport:
    """The findings of one record. A file that gave none has one of these too, without a profile."""

    file: str
    line: int | None
    findings: list[Finding]
    profile: str | None = None
    binding: str | None = None
    identifier: str | None = None
    migratable: int = 0  # the terms that `repair --migrate` would replace

    @property
    def valid(self) -> bool:
        return all(finding.severity != "error" for finding in self.findings)

    @property
    def is_valid_after_repair(self) -> bool:
        return all(finding.severity != "error" or finding.fix is not None for finding in self.findings)

    def down_to(self, severity: Severity) -> "RecordReport":
        """Give the same report with only the findings that are at least so grave."""
        kept = [finding for finding in self.findings if is_at_least(finding.severity, severity)]
        return replace(self, findings=kept)

    def translated(self, language: str) -> "RecordReport":
        """Give the same report with its messages in one of the interface's languages."""
        if language == SOURCE_LANGUAGE:
            return self
        findings = [
            replace(finding, message=translate(finding.message, language)) for finding in self.findings
        ]
        return replace(self, findings=findings)

    def as_json(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "line": self.line,
            "identifier": self.identifier,
            "profile": self.profile,
            "binding": self.binding,
            "valid": self.valid,
            "findings": [finding_json(finding) for finding in self.findings],
        }


def finding_json(finding: Finding) -> dict[str, Any]:
    """Write a finding about a record, which always has `element` and `fix`."""
    return finding.as_json() | {"element": finding.element, "fix": finding.fix}


class _HasFindings(Protocol):
    @property
    def findings(self) -> list[Finding]: ...


Reported = TypeVar("Reported", bound=_HasFindings)


def within_limit(records: Iterable[Reported], most: int, command: str) -> Iterator[Reported]:
    """Pass on an upload's records, and refuse once they hold too many findings to answer with."""
    size = 0
    for record in records:
        size += len(record.findings) or 1
        if size > most:
            detail = Message(
                "The report would hold over {most} findings (max_report_findings). "
                "Run `vdexserver {command}` on the file.",
                most=most,
                command=command,
            )
            raise TooLarge(detail)
        yield record


class CodeCount(NamedTuple):
    severity: Severity
    code: str
    findings: int


@dataclass(slots=True)
class Summary:
    """The totals of a run."""

    records: int = 0
    valid: int = 0
    made_valid: int = 0  # the invalid records that `repair` would make valid
    fixable: int = 0
    migratable: int = 0
    counts: Counter[tuple[Severity, str]] = field(default_factory=Counter)  # by severity and code

    @classmethod
    def of(cls, report: RecordReport) -> "Summary":
        """Count one report."""
        is_record = report.profile is not None
        return cls(
            records=int(is_record),
            valid=int(is_record and report.valid),
            made_valid=int(is_record and not report.valid and report.is_valid_after_repair),
            fixable=sum(finding.fix is not None for finding in report.findings),
            migratable=report.migratable,
            counts=Counter((finding.severity, finding.code) for finding in report.findings),
        )

    def add(self, other: "Summary") -> None:
        self.records += other.records
        self.valid += other.valid
        self.made_valid += other.made_valid
        self.fixable += other.fixable
        self.migratable += other.migratable
        self.counts.update(other.counts)

    def total(self, severity: Severity) -> int:
        """Count the findings of one severity."""
        return sum(count for (its_severity, _), count in self.counts.items() if its_severity == severity)

    def by_gravity(self) -> list[CodeCount]:
        """List the codes, the gravest first and then the commonest."""
        rows = [CodeCount(severity, code, count) for (severity, code), count in self.counts.items()]
        return sorted(rows, key=lambda row: (SEVERITIES.index(row.severity), -row.findings, row.code))

    def as_json(self) -> dict[str, Any]:
        codes = Counter[str]()
        for row in self.by_gravity():
            codes[row.code] += row.findings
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
    """The reports on all records of one input, with their totals."""

    records: list[RecordReport]
    summary: Summary

    @property
    def valid(self) -> bool:
        return not self.summary.total("error")

    @property
    def findings(self) -> list[Finding]:
        return [finding for record in self.records for finding in record.findings]

    def translated(self, language: str) -> "Report":
        """Give the same report with its messages in one of the interface's languages."""
        return Report([record.translated(language) for record in self.records], self.summary)

    def as_json(self) -> dict[str, Any]:
        return {"records": [record.as_json() for record in self.records], "summary": self.summary.as_json()}
