"""The faults of many records, each told once: by code and element, and within those by value."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from vdexserver.config.locales import translate
from vdexserver.lom.report import RecordReport
from vdexserver.model.findings import SEVERITIES, Severity
from vdexserver.model.messages import Message

# Every record may have a wrong date of its own. Past this many values the rarer half is forgotten.
_MOST_VALUES = 2000

_Kind = tuple[Severity, str, str | None]  # with the code and the element

# A fault in one record: its kind, its value, the message, its place, and whether `repair` mends it.
# A million of these may cross between processes, and a plain tuple pickles fastest.
Sighting = tuple[_Kind, str, str, str, bool]


@dataclass(slots=True)
class Fault:
    """One wrong value, or one lack, with the first record that has it as the example."""

    message: str
    place: str
    is_exact: bool  # False where earlier records with it may have been forgotten
    records: int = 0
    is_repairable: bool = True


@dataclass(slots=True)
class FaultKind:
    """The faults that have one severity, code and element."""

    severity: Severity
    code: str
    element: str | None
    records: int = 0  # that have any of them
    faults: dict[str, Fault] = field(default_factory=dict)  # by value
    has_forgotten: bool = False

    def count(self, value: str, message: str, place: str, *, is_repairable: bool) -> None:
        """Count one more record with this value."""
        if value not in self.faults:
            if len(self.faults) == _MOST_VALUES:
                self._forget_rare_values()
            self.faults[value] = Fault(message, place, is_exact=not self.has_forgotten)
        fault = self.faults[value]
        fault.records += 1
        fault.is_repairable &= is_repairable

    def commonest_faults(self) -> list[Fault]:
        return sorted(self.faults.values(), key=lambda fault: -fault.records)

    def _forget_rare_values(self) -> None:
        by_count = sorted(self.faults.items(), key=lambda entry: -entry[1].records)
        self.faults = dict(by_count[: _MOST_VALUES // 2])
        self.has_forgotten = True


def sightings(report: RecordReport, language: str) -> list[Sighting]:
    """List the faults of a record, each once."""
    found: dict[tuple[_Kind, str], Sighting] = {}
    identifier = f" ({report.identifier})" if report.identifier else ""
    for finding in report.findings:
        kind = (finding.severity, finding.code, finding.element)
        value = _value_in(finding.message)
        if (kind, value) not in found:
            place = f"{finding.file}:{finding.line}" if finding.line else finding.file
            message = str(translate(finding.message, language))
            found[kind, value] = (kind, value, message, f"{place}{identifier}", finding.fix is not None)
    return list(found.values())


def _value_in(message: str) -> str:
    """Give what a message is about: the texts in it, without the lines and counts of one occurrence."""
    if not isinstance(message, Message):
        return message
    if "part0" in message.values:
        # Of several `sentences`, the first states the fault, and the others its cause and its remedy.
        return _value_in(message.values["part0"])
    return "\n".join(_value_in(part) for part in message.values.values() if isinstance(part, str))


def kinds_of_fault(records: Iterable[list[Sighting]]) -> list[FaultKind]:
    """Count the faults of all records. The gravest kinds come first, and of those the commonest."""
    kinds: dict[_Kind, FaultKind] = {}
    for record in records:
        for kind in dict.fromkeys(sighting[0] for sighting in record):
            if kind not in kinds:
                kinds[kind] = FaultKind(*kind)
            kinds[kind].records += 1
        for kind, value, message, place, is_repairable in record:
            kinds[kind].count(value, message, place, is_repairable=is_repairable)
    return sorted(kinds.values(), key=lambda kind: (SEVERITIES.index(kind.severity), -kind.records))
