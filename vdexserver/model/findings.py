"""What a reader mended, skipped or doubted, in a vocabulary or in a record."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from vdexserver.model.text import printable

Severity = Literal["error", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")


@dataclass(frozen=True, slots=True)
class Finding:
    severity: Severity
    code: str
    message: str
    file: str | None = None
    line: int | None = None
    element: str | None = None
    fix: str | None = None

    def as_json(self) -> dict[str, str | int | None]:
        fields: dict[str, str | int | None] = {
            "severity": self.severity,
            "code": self.code,
            "message": self.message,
            "file": self.file,
            "line": self.line,
        }
        if self.element is not None or self.fix is not None:
            fields.update(element=self.element, fix=self.fix)
        return fields

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part)
        element = f" ({self.element})" if self.element else ""
        text = f"{self.severity}: {self.message} [{self.code}]{element}"
        return printable(f"{place}: {text}" if place else text)


def count_by_severity(findings: Iterable[Finding]) -> dict[Severity, int]:
    counts = dict.fromkeys(SEVERITIES, 0)
    for finding in findings:
        counts[finding.severity] += 1
    return counts
