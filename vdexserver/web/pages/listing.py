"""Findings beside the lines of XML that they are about."""

import io
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import IO, NamedTuple

from vdexserver.config.settings import Settings
from vdexserver.formats.safe_xml import decode_xml
from vdexserver.lom.records.packages import Zip, is_zip
from vdexserver.lom.report import Report
from vdexserver.model.errors import VdexserverError
from vdexserver.model.findings import SEVERITIES, Finding

_LINES_BEFORE, _LINES_AFTER = 2, 3
_LONGEST_LINE = 300


class Remark(NamedTuple):
    """A finding, with the identifier of its record."""

    finding: Finding
    identifier: str | None


class Line(NamedTuple):
    number: int
    text: str
    remarks: list[Remark]  # the gravest first
    follows_gap: bool


class Listing(NamedTuple):
    file: str
    lines: list[Line]
    elsewhere: list[Remark]  # on no line that can be shown


def remarks_of(report: Report) -> list[Remark]:
    """List all findings of a report with their records' identifiers."""
    return [Remark(finding, record.identifier) for record in report.records for finding in record.findings]


def listings(content: IO[bytes], name: str, remarks: Sequence[Remark], settings: Settings) -> list[Listing]:
    """Give for each file of an upload the lines that the remarks are about, with a few around them."""
    by_file: dict[str, list[Remark]] = defaultdict(list)
    for remark in sorted(remarks, key=lambda remark: SEVERITIES.index(remark.finding.severity)):
        by_file[remark.finding.file or name].append(remark)
    content.seek(0)
    package = Zip(content, name, settings) if is_zip(content) else None
    contents = _members(package, by_file) if package else {name: content.read()}
    return [_listing(file, contents.get(file, b""), its_remarks) for file, its_remarks in by_file.items()]


def _members(package: Zip, files: Collection[str]) -> dict[str, bytes]:
    """Read the files of a zip and of the zips in it, by what a report calls them.

    One that cannot be read is left out. Its findings say why.
    """
    contents = {}
    for file in files:
        with suppress(VdexserverError):
            if member := package.find(file.removeprefix(package.label("") + "/")):
                with package.open(member) as stream:
                    contents[file] = b"" if is_zip(stream) else stream.read()
    for member in package.members:
        if inside := [file for file in files if file.startswith(package.label(member) + "/")]:
            with suppress(VdexserverError), package.nested(member) as inner:
                contents |= _members(inner, inside)
    return contents


def _listing(file: str, content: bytes, remarks: list[Remark]) -> Listing:
    lines: list[Line] = []
    with suppress(VdexserverError):
        lines += _lines(decode_xml(content).text, remarks)
    shown = {line.number for line in lines}
    return Listing(file, lines, [remark for remark in remarks if remark.finding.line not in shown])


def _lines(text: str, remarks: Sequence[Remark]) -> Iterator[Line]:
    by_line: dict[int, list[Remark]] = defaultdict(list)
    for remark in remarks:
        if remark.finding.line:
            by_line[remark.finding.line].append(remark)
    # XML ends lines as universal newlines do; str.splitlines knows more ends than that.
    remaining, done = io.StringIO(text, newline=None), 0
    for number in _with_surroundings(by_line):
        line = next(islice(remaining, number - done - 1, None), None)
        if line is None:
            return
        line = line.rstrip()
        shown = line if len(line) <= _LONGEST_LINE else line[:_LONGEST_LINE] + "…"
        yield Line(number, shown, by_line.get(number, []), follows_gap=0 < done < number - 1)
        done = number


def _with_surroundings(numbers: Collection[int]) -> list[int]:
    wanted: set[int] = set()
    for number in numbers:
        wanted.update(range(max(number - _LINES_BEFORE, 1), number + _LINES_AFTER + 1))
    # A gap of one line would take more room than the line.
    wanted |= {number + 1 for number in wanted if number + 2 in wanted}
    return sorted(wanted)
