"""Findings beside the lines of XML that they are about."""

import io
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import IO, NamedTuple

from vdexserver.config.settings import Settings
from vdexserver.formats.safe_xml import decode_xml
from vdexserver.lom.records.packages import Zip, is_zip
from vdexserver.model.errors import VdexserverError
from vdexserver.model.findings import SEVERITIES, Finding

_BEFORE, _AFTER = 2, 3
_LONGEST_LINE = 300


class Line(NamedTuple):
    number: int
    text: str
    findings: list[Finding]  # the gravest first
    follows_gap: bool


class Listing(NamedTuple):
    file: str
    lines: list[Line]
    elsewhere: list[Finding]  # on no line that can be shown


def listings(content: IO[bytes], name: str, findings: Sequence[Finding], settings: Settings) -> list[Listing]:
    by_file: dict[str, list[Finding]] = defaultdict(list)
    for finding in sorted(findings, key=lambda each: SEVERITIES.index(each.severity)):
        by_file[finding.file or name].append(finding)
    content.seek(0)
    package = Zip(content, name, settings) if is_zip(content) else None
    found = []
    for file, its_findings in by_file.items():
        lines = list(_lines(_text(content, package, file.removeprefix(name + "/")), its_findings))
        shown = {line.number for line in lines}
        found.append(Listing(file, lines, [each for each in its_findings if each.line not in shown]))
    return found


def _text(content: IO[bytes], package: Zip | None, member: str) -> str:
    """Empty for a file that cannot be read. The findings say why."""
    try:
        if package is None:
            content.seek(0)
            return decode_xml(content.read()).text
        if member not in package.members:
            return ""
        with package.open(member) as stream:
            return decode_xml(stream.read()).text
    except VdexserverError:
        return ""


def _lines(text: str, findings: Sequence[Finding]) -> Iterator[Line]:
    by_line: dict[int, list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.line:
            by_line[finding.line].append(finding)
    wanted = {number for line in by_line for number in range(max(line - _BEFORE, 1), line + _AFTER + 1)}
    # A gap of one line would take more room than the line.
    wanted |= {number + 1 for number in wanted if number + 2 in wanted}
    # XML ends lines as universal newlines do; str.splitlines knows more ends than that.
    remaining, done = io.StringIO(text, newline=None), 0
    for number in sorted(wanted):
        if (line := next(islice(remaining, number - done - 1, None), None)) is None:
            return
        shown = line[:_LONGEST_LINE].rstrip() + "…" * (len(line) > _LONGEST_LINE + 1)
        yield Line(number, shown, by_line.get(number, []), follows_gap=0 < done < number - 1)
        done = number
