"""What the checks of one record share: the record, its profile, and the findings so far."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.profiles import Profile
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.reader import Oddity, Record
from vdexserver.lom.report import NOT_REPAIRED
from vdexserver.model.findings import Finding, Severity

_LONGEST_QUOTE = 120


@dataclass(frozen=True, slots=True)
class Fix:
    """The one safe answer to a fault. A finding has a `fix` exactly where `repair` makes it."""

    text: str  # what it writes
    apply: Callable[[Editor], None]


@dataclass(slots=True)
class Review:
    record: Record
    profile: Profile
    lookup: Lookup
    file: str
    findings: list[Finding] = field(default_factory=list)
    fixes: list[tuple[Finding, Fix]] = field(default_factory=list)

    def report(
        self,
        severity: Severity | None,
        code: str,
        at: Field | Oddity,
        message: str,
        fix: Fix | None = None,
        *,
        element: str | None = None,
    ) -> None:
        """A severity of None is a profile's word that this is no fault."""
        if severity is None:
            return
        number = element or at.element.number or None
        message = "T" + message[1:] if message.startswith("the ") else message
        finding = Finding(severity, code, message, self.file, at.node.line, number, fix.text if fix else None)
        self.findings.append(finding)
        if fix:
            self.fixes.append((finding, fix))

    def withdraw_fixes(self, reason: str) -> None:
        self.findings = [replace(each, fix=None) for each in self.findings]
        self.fixes.clear()
        self.report("info", NOT_REPAIRED, self.record.root, reason)


def respell(leaf: Field, text: str, index: int = 0) -> Fix:
    return Fix(text, lambda editor: editor.set_text(leaf.strings[index], text))


def quote(text: str) -> str:
    return f"'{text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + '…'}'"


def either(texts: Iterable[str]) -> str:
    *others, last = [quote(text) for text in dict.fromkeys(texts)]
    return f"{', '.join(others)} or {last}" if others else last


def did_you_mean(texts: list[str], otherwise: str) -> str:
    return f"Did you mean {either(texts)}?" if texts else otherwise
