"""The picture of the faults of many records: how often each code and each element occurs."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from vdexserver.config.settings import Settings
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.report import RecordReport, Report
from vdexserver.model.findings import SEVERITIES, Finding, Severity

_MOST_BARS = 10


class Segment(NamedTuple):
    """The findings of one severity in a bar. Its measures are percentages of the longest bar."""

    severity: Severity
    findings: int
    start: float
    width: float


class Bar(NamedTuple):
    label: str
    findings: int
    records: int
    segments: list[Segment]


class Chart(NamedTuple):
    bars: list[Bar]
    left_out: int


@dataclass(slots=True)
class _Tally:
    severities: Counter[Severity] = field(default_factory=Counter)
    records: set[int] = field(default_factory=set)


def by_code(report: Report) -> Chart:
    """Chart the findings by their code."""
    return _chart(report, lambda record, finding: finding.code)


def by_element(report: Report, settings: Settings) -> Chart:
    """Chart the findings by the LOM element that they are about. Those about a whole file have none."""
    return _chart(report, partial(_element_name, settings))


def _element_name(settings: Settings, record: RecordReport, finding: Finding) -> str | None:
    if not record.profile or not finding.element:
        return None
    return str(get_profile(record.profile, settings).elements[finding.element])


def _chart(report: Report, label_of: Callable[[RecordReport, Finding], str | None]) -> Chart:
    tallies: dict[str, _Tally] = defaultdict(_Tally)
    for position, record in enumerate(report.records):
        for finding in record.findings:
            if label := label_of(record, finding):
                tallies[label].severities[finding.severity] += 1
                tallies[label].records.add(position)
    # What makes records invalid comes first, however many notes there are.
    labels = sorted(tallies, key=lambda label: [-tallies[label].severities[name] for name in SEVERITIES])
    shown = {label: tallies[label] for label in labels[:_MOST_BARS]}
    longest = max((tally.severities.total() for tally in shown.values()), default=0)
    return Chart([_bar(label, tally, longest) for label, tally in shown.items()], len(labels) - len(shown))


def _bar(label: str, tally: _Tally, longest: int) -> Bar:
    segments, start = [], 0.0
    for severity in SEVERITIES:
        if count := tally.severities[severity]:
            segments.append(Segment(severity, count, start, 100 * count / longest))
            start += segments[-1].width
    return Bar(label, tally.severities.total(), len(tally.records), segments)
