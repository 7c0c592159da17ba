"""The records of one document, and the files to which it points for more."""

import posixpath
import re
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from typing import IO
from urllib.parse import unquote

from vdexserver.lom.records.blocks import decoded_blocks
from vdexserver.lom.records.json_form import is_json, read_json
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.packages import Package
from vdexserver.lom.records.parts import scan_record_or_part
from vdexserver.lom.records.scanner import Location, Lom, Scanner
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message, sentences
from vdexserver.model.text import clean

# Where eXeLearning and Agrega keep a package's record.
USUAL_FILE = "imslrm.xml"
_ELSEWHERE = re.compile(r"[a-z][a-z0-9+.-]+:|//", re.IGNORECASE)


@dataclass(slots=True)
class FoundRecord:
    """A record, or without `lom` a file that gave none. `findings` are about the file."""

    file: str
    name: str  # in its package; for a record in a zip there, the name of that zip
    lom: Lom | None = None
    findings: list[Finding] = field(default_factory=list)

    @classmethod
    def failure(cls, file: str, name: str, code: str, message: str, line: int | None = None) -> "FoundRecord":
        return cls(file, name, None, [Finding("error", code, message, file, line)])

    @property
    def identifier(self) -> str | None:
        """Give the OAI identifier, else the record's own first one."""
        if self.lom is None:
            return None
        return self.lom.oai_identifier or next(filter(None, _own_identifiers(self.lom.root)), None)


def _own_identifiers(root: XmlNode) -> Iterator[str]:
    """Give the entries of 1.1 and then of 3.1, each followed by IMS's reserved `identifier`."""
    for category in filter(None, (root.child("general"), root.child("metametadata"))):
        identifiers = [node for node in category.children if node.name.key in ("identifier", "catalogentry")]
        entries = filter(None, (node.child("entry") for node in identifiers))
        yield from (clean(entry.holder().text) for entry in entries)
        yield from (clean(node.text) for node in identifiers)


def read_document(
    stream: IO[bytes], file: str, name: str, package: Package | None
) -> Generator[FoundRecord, None, list[str]]:
    """Give the records of XML or JSON, and return the package's files that `adlcp:location` adds."""
    if is_json(stream):
        yield from _read_json(stream.read(), file, name)
        return []
    return (yield from _read_xml(stream, file, name, package))


def _read_json(content: bytes, file: str, name: str) -> Iterator[FoundRecord]:
    try:
        records = read_json(content, file)
    except Unreadable as error:
        yield FoundRecord.failure(file, name, "unreadable", error.detail, error.line)
        return
    for lom, notes in records:
        yield FoundRecord(file, name, lom, notes)
    if not records:
        message = Message('This JSON holds no LOM record. Give an object with keys such as "general".')
        yield FoundRecord.failure(file, name, "no-record", message, 1)


def _read_xml(
    stream: IO[bytes], file: str, name: str, package: Package | None
) -> Generator[FoundRecord, None, list[str]]:
    scanner, notes, locations = Scanner(), list[Finding](), list[Location]()
    # The last record is held back, to carry what is known about the file only at its end.
    last: Lom | None = None
    try:
        for scanned in scan_record_or_part(scanner, _texts(stream, file, notes)):
            if isinstance(scanned, Location):
                locations.append(scanned)
                continue
            if last:
                yield FoundRecord(file, name, last)
            last = scanned
    except Unreadable as error:
        if last:
            yield FoundRecord(file, name, last, notes)
        rest = Message("Nothing after it was checked.") if scanner.root_name else ""
        yield FoundRecord.failure(file, name, "unreadable", sentences(error.detail, rest), error.line)
        return []
    followed = [follow_location(location, file, name, package) for location in locations]
    notes += (outcome for outcome in followed if isinstance(outcome, Finding))
    located = [outcome for outcome in followed if isinstance(outcome, str) and outcome != name]
    notes += scanner.reply.gaps(file)
    if not last and not located:
        notes.append(scanner.reply.why_empty(file) or _no_record(scanner.root_name, file, name, package))
    if last or notes:
        yield FoundRecord(file, name, last, notes)
    return located


def _no_record(root_name: str, file: str, name: str, package: Package | None) -> Finding:
    beside = posixpath.join(posixpath.dirname(name), USUAL_FILE)
    if root_name.endswith("manifest") and package and package.find(beside):
        message = Message(
            "The manifest does not point to {name} beside it, so other programs may not find that record.",
            name=USUAL_FILE,
        )
        return Finding("warning", "no-record", message, file, 1)
    message = Message(
        "This <{tag}> holds no LOM record. Give a file with a <lom> element.", tag=root_name[:80]
    )
    return Finding("error", "no-record", message, file, 1)


def _texts(stream: IO[bytes], file: str, notes: list[Finding]) -> Iterator[str]:
    """Give the file's text in blocks, and add the first doubt about its encoding to `notes`."""
    lines = 0
    for block in decoded_blocks(stream):
        if block.doubt and not notes:
            notes.append(Finding("warning", "encoding", block.doubt, file, lines + (block.line or 1)))
        lines += block.text.count("\n")
        yield block.text


def follow_location(location: Location, file: str, name: str, package: Package | None) -> str | Finding:
    """Give the name of the file at a location, or a finding that says why there is none."""
    shown = location.references[-1][:200]
    if package is None or any(map(_ELSEWHERE.match, location.references)):
        absence = Message("The record at {location!r} is not at hand, and was not checked.", location=shown)
        remedy = Message("Fetch it and check it too.") if package else Message("Check the whole package.")
        return Finding("warning", "not-checked", sentences(absence, remedy), file, location.line)
    path = ""
    for reference in location.references:
        path = posixpath.join(path[: path.rfind("/") + 1], reference.replace("\\", "/"))
    for inside in map(posixpath.normpath, (path, unquote(path))):
        if inside.startswith(("/", "../")):
            break
        if member := package.find(posixpath.join(posixpath.dirname(name), inside)):
            return member
    message = Message(
        "There is no {location!r} inside the package. Add the record, or correct this location.",
        location=shown,
    )
    return Finding("error", "missing-file", message, file, location.line)
