"""What the checks of one record share: the record, its profile, and the findings so far."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field, replace
from enum import IntEnum, auto
from typing import NamedTuple

from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.paths import CheckedPath
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.profiles import Profile
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.reader import Oddity, Record
from vdexserver.lom.report import NOT_REPAIRED
from vdexserver.model.findings import Finding, Severity

# The `fix` of a finding that is answered by taking an empty element or attribute away.
REMOVED = "-"


class Stage(IntEnum):
    """The rounds of a repair. Edits of different stages may overlap, so the record is read again between."""

    NAMES = auto()
    NAMESPACE = auto()
    PAIRS = auto()
    CONTENT = auto()
    ELEMENT_ORDER = auto()
    VALUE_ORDER = auto()


@dataclass(frozen=True, slots=True)
class Fix:
    """The one safe answer to a fault. A finding has a `fix` exactly where `repair` makes it."""

    text: str  # what it writes
    apply: Callable[[Editor], None]
    stage: Stage = Stage.CONTENT


class Migration(NamedTuple):
    """How `repair --migrate` answers a finding that plain repair leaves."""

    message: str
    text: str  # what it writes


class OfferedFix(NamedTuple):
    """An edit, with the finding that tells of it."""

    finding: Finding
    fix: Fix


@dataclass(slots=True)
class Review:
    """One record while it is checked."""

    record: Record
    profile: Profile
    lookup: Lookup
    file: str
    frame: Collection[XmlNode] = ()  # the elements that were made up around a part of a record
    foreign_profile: str | None = None  # which the record names in 3.3, and which has no file here
    findings: list[Finding] = field(default_factory=list)
    fixes: list[OfferedFix] = field(default_factory=list)
    paths: dict[Field, list[CheckedPath]] = field(default_factory=dict)  # by classification
    migrations: list[Finding] = field(default_factory=list)  # as `repair --migrate` lists them
    new_texts: dict[Field, str] = field(default_factory=dict)  # of the values and sources that migrate

    @property
    def schema_form(self) -> Severity | None:
        """How grave it is that the binding's schema refuses a text. A dialect may have its own schema."""
        has_own_schema = self.record.dialect.closed_lists
        return None if has_own_schema else self.profile.severities.schema_form

    def report(
        self,
        severity: Severity | None,
        code: str,
        at: Field | Oddity,
        message: str,
        fix: Fix | None = None,
        *,
        element: str | None = None,
        migration: Migration | None = None,
    ) -> None:
        """Add a finding. A severity of None is a profile's word that this is no fault."""
        if severity is None:
            return
        number = element or at.element.number or None
        finding = Finding(severity, code, message, self.file, at.node.line, number, fix.text if fix else None)
        self.findings.append(finding)
        if fix:
            self.fixes.append(OfferedFix(finding, fix))
        if migration:
            self.migrations.append(replace(finding, message=migration.message, fix=migration.text))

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
