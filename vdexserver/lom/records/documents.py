"""The records of one XML document, and the files to which it points for more."""

import posixpath
import re
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from typing import IO
from urllib.parse import unquote

from vdexserver.lom.records.blocks import decoded_blocks
from vdexserver.lom.records.packages import Package
from vdexserver.lom.records.scanner import Location, Lom, Scanner
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding

_ELSEWHERE = re.compile(r"[a-z][a-z0-9+.-]+:|//", re.IGNORECASE)


@dataclass(slots=True)
class FoundRecord:
    """A record, or without `lom` a file that gave none. `findings` are about the file."""

    file: str
    name: str  # in its package
    lom: Lom | None = None
    findings: list[Finding] = field(default_factory=list)

    @classmethod
    def failure(cls, file: str, name: str, code: str, message: str, line: int | None = None) -> "FoundRecord":
        return cls(file, name, None, [Finding("error", code, message, file, line)])


def read_document(
    stream: IO[bytes], file: str, name: str, package: Package | None
) -> Generator[FoundRecord, None, list[str]]:
    """Gives the records, and returns the names of the package's files that `adlcp:location` adds."""
    scanner, notes, locations = Scanner(), list[Finding](), list[Location]()
    # The last record is held back, to carry what is known about the file only at its end.
    last: Lom | None = None
    try:
        for found in scanner.scan(_texts(stream, file, notes)):
            if isinstance(found, Location):
                locations.append(found)
                continue
            if last:
                yield FoundRecord(file, name, last)
            last = found
    except Unreadable as error:
        if last:
            yield FoundRecord(file, name, last, notes)
        rest = " Nothing after it was checked." if scanner.root_name else ""
        yield FoundRecord.failure(file, name, "unreadable", error.detail + rest, error.line)
        return []
    followed = [_follow(location, file, name, package) for location in locations]
    notes += (each for each in followed if isinstance(each, Finding))
    located = [each for each in followed if isinstance(each, str) and each != name]
    if not last and not located:
        message = f"This <{scanner.root_name[:80]}> holds no LOM record. Give a file with a <lom> element."
        notes.append(Finding("error", "no-record", message, file, 1))
    if last or notes:
        yield FoundRecord(file, name, last, notes)
    return located


def _texts(stream: IO[bytes], file: str, notes: list[Finding]) -> Iterator[str]:
    lines = 0
    for text, _, _, doubt, line in decoded_blocks(stream):
        if doubt and not notes:
            notes.append(Finding("warning", "encoding", doubt, file, lines + (line or 1)))
        lines += text.count("\n")
        yield text


def _follow(location: Location, file: str, name: str, package: Package | None) -> str | Finding:
    shown = location.references[-1][:200]
    if package is None or any(map(_ELSEWHERE.match, location.references)):
        remedy = "Fetch it and check it too." if package else "Check the whole package."
        message = f"The record at {shown!r} is not at hand, and was not checked. {remedy}"
        return Finding("warning", "not-checked", message, file, location.line)
    path = ""
    for reference in location.references:
        path = posixpath.join(path[: path.rfind("/") + 1], reference.replace("\\", "/"))
    for inside in map(posixpath.normpath, (path, unquote(path))):
        if inside.startswith(("/", "../")):
            break
        if found := package.find(posixpath.join(posixpath.dirname(name), inside)):
            return found
    message = f"There is no {shown!r} inside the package. Add the record, or correct this location."
    return Finding("error", "missing-file", message, file, location.line)
