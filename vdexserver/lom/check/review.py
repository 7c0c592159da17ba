"""What the checks of one record share: the record, its profile, and the findings so far."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.paths import CheckedPath
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.profiles import Profile
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.reader import Oddity, Record
from vdexserver.lom.report import NOT_REPAIRED
from vdexserver.model.findings import Finding, Severity


@dataclass(frozen=True, slots=True)
class Fix:
    """The one safe answer to a fault. A finding has a `fix` exactly where `repair` makes it."""

    text: str  # what it writes
    apply: Callable[[Editor], None]


class Change(NamedTuple):
    """An edit, with the finding that tells of it."""

    finding: Finding
    apply: Callable[[Editor], None]


@dataclass(slots=True)
class Review:
    """One record while it is checked."""

    record: Record
    profile: Profile
    lookup: Lookup
    file: str
    findings: list[Finding] = field(default_factory=list)
    fixes: list[Change] = field(default_factory=list)
    paths: dict[Field, list[CheckedPath]] = field(default_factory=dict)  # by classification
    migrations: list[Finding] = field(default_factory=list)  # as `repair --migrate` lists them
    new_texts: dict[Field, str] = field(
        default_factory=dict
    )  # for the values that migrate, and their sources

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
        """Add a finding. A severity of None is a profile's word that this is no fault."""
        if severity is None:
            return
        number = element or at.element.number or None
        finding = Finding(severity, code, message, self.file, at.node.line, number, fix.text if fix else None)
        self.findings.append(finding)
        if fix:
            self.fixes.append(Change(finding, fix.apply))

    def offer_migration(self, message: str, text: str) -> None:
        """Note that `repair --migrate` answers the latest finding with a text. Plain repair does not."""
        self.migrations.append(replace(self.findings[-1], message=message, fix=text))

    def withdraw_fixes(self, reason: str) -> None:
        """Take back all fixes and migrations, if there are any, and say why."""
        if not self.fixes and not self.migrations:
            return
        self.findings = [replace(finding, fix=None) for finding in self.findings]
        self.fixes.clear()
        self.migrations.clear()
        self.report("info", NOT_REPAIRED, self.record.root, reason)


def respell(leaf: Field, text: str, index: int = 0) -> Fix:
    """Make the fix that writes a new text in one of a field's strings."""
    return Fix(text, lambda editor: editor.set_text(leaf.strings[index], text))
