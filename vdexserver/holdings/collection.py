"""A collection: the file that lists a repository's records, one JSON object a line.

It may hold a million records, so they are kept in a few flat arrays, and not as objects. Those load from the
cache at once, and forked workers go on sharing them.
"""

import io
import zlib
from array import array
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import orjson

from vdexserver.formats.decoding import decode
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding, Severity
from vdexserver.model.languages import normalise_language
from vdexserver.model.messages import Message
from vdexserver.model.text import clean

SUFFIX = ".records.jsonl"
# A fault of the program that wrote the file is on every line.
_MOST_FINDINGS_OF_A_KIND = 100
_TEXTS_IN_A_BLOCK = 2000


class Citation(NamedTuple):
    """The end of a taxonPath, as a record wrote it."""

    source: str
    id: str


class Resource(NamedTuple):
    """What is shown of a record."""

    identifier: str
    title: str | None
    location: str | None


class CollectedRecord(NamedTuple):
    """One line of a collection."""

    resource: Resource
    language: str | None
    text: str | None  # the description and the keywords
    citations: Sequence[Citation]

    def as_line(self) -> bytes:
        """Write the line, without the keys that have no value."""
        texts = {**self.resource._asdict(), "language": self.language, "text": self.text}
        stated = {key: text for key, text in texts.items() if text}
        terms = [citation._asdict() for citation in self.citations]
        return orjson.dumps({**stated, "terms": terms}, option=orjson.OPT_APPEND_NEWLINE)


@dataclass(eq=False, repr=False)
class RecordCollection:
    """The records of one file, numbered from 0. It never changes once the file is read."""

    label: str  # what findings call the file
    digest: str
    size: int  # of the file, in bytes
    findings: list[Finding] = field(default_factory=list)
    citations: list[Citation] = field(default_factory=list)  # each once
    first_lines: list[int] = field(default_factory=list)  # of each citation
    repeats: dict[int, int] = field(
        default_factory=dict
    )  # for a repeated identifier, the first record with it

    # Record n has the slice from starts[n] to starts[n + 1].
    _resources: bytearray = field(default_factory=bytearray)
    _resource_starts: "array[int]" = field(default_factory=lambda: array("Q", [0]))
    _cited: "array[int]" = field(default_factory=lambda: array("I"))
    _cited_starts: "array[int]" = field(default_factory=lambda: array("I", [0]))
    # Only indexing needs the texts, so they wait compressed.
    _text_blocks: list[bytes] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self._cited_starts) - 1

    def resource(self, record: int) -> Resource:
        start, end = self._resource_starts[record : record + 2]
        return Resource(*orjson.loads(self._resources[start:end]))

    def cited_by(self, record: int) -> Sequence[int]:
        """Give a record's citations, as positions in `citations`."""
        return self._cited[self._cited_starts[record] : self._cited_starts[record + 1]]

    def texts(self) -> Iterator[tuple[str | None, str]]:
        """Give each record's language, and its title and text as one. One without terms has no text."""
        for block in self._text_blocks:
            yield from orjson.loads(zlib.decompress(block))

    def fill(self, records: Iterator[tuple[int, CollectedRecord]]) -> None:
        """Take in the records, each with the number of its line."""
        positions: dict[Citation, int] = {}
        texts: list[tuple[str | None, str]] = []
        for line, record in records:
            self._resources += orjson.dumps(tuple(record.resource))
            self._resource_starts.append(len(self._resources))
            for citation in dict.fromkeys(record.citations):
                if citation not in positions:
                    positions[citation] = len(positions)
                    self.first_lines.append(line)
                self._cited.append(positions[citation])
            self._cited_starts.append(len(self._cited))
            text = f"{record.resource.title or ''} {record.text or ''}" if record.citations else ""
            texts.append((record.language, text))
            if len(texts) == _TEXTS_IN_A_BLOCK:
                self._text_blocks.append(zlib.compress(orjson.dumps(texts), 1))
                texts.clear()
        self._text_blocks.append(zlib.compress(orjson.dumps(texts), 1))
        self.citations = list(positions)


def is_collection(name: str) -> bool:
    """Tell a collection by its file's name."""
    return name.lower().endswith(SUFFIX)


def read_collection(content: bytes, label: str, digest: str) -> RecordCollection:
    """Read a file. A bad line is a finding. Raise Unreadable if no line is good."""
    collection = RecordCollection(label, digest, len(content))
    reader = _LineReader(label)
    collection.fill(reader.records(content))
    collection.findings, collection.repeats = reader.findings.listed(), reader.repeats
    if not len(collection):
        detail = Message(
            "The file holds no record. Write one JSON object a line, each with an identifier and terms, "
            "as `vdexserver collect` does."
        )
        raise Unreadable(detail, line=1)
    return collection


class FirstFindings:
    """Keeps the first findings of each kind about a file, and counts the others."""

    def __init__(self, label: str) -> None:
        self._label = label
        self._kept: list[Finding] = []
        self._counts: Counter[tuple[Severity, str]] = Counter()

    def add(self, severity: Severity, code: str, message: str, line: int | None) -> None:
        if not self.is_full(severity, code):
            self._kept.append(Finding(severity, code, message, self._label, line))
        self._counts[severity, code] += 1

    def is_full(self, severity: Severity, code: str) -> bool:
        return self._counts[severity, code] >= _MOST_FINDINGS_OF_A_KIND

    def listed(self) -> list[Finding]:
        """List the kept findings, and then how many more there are of each kind."""
        findings = self._kept.copy()
        for (severity, code), count in self._counts.items():
            if count > _MOST_FINDINGS_OF_A_KIND:
                message = Message(
                    "Further findings of this kind: {count}.", count=count - _MOST_FINDINGS_OF_A_KIND
                )
                findings.append(Finding(severity, code, message, self._label))
        return findings


class _LineReader:
    """Reads the lines of one file, and notes what it skips."""

    def __init__(self, label: str) -> None:
        self.findings = FirstFindings(label)
        self.repeats: dict[int, int] = {}
        self._line = 0
        self._doubts_encoding = False

    def records(self, content: bytes) -> Iterator[tuple[int, CollectedRecord]]:
        """Give each good record with the number of its line."""
        firsts: dict[str, int] = {}
        for self._line, line in enumerate(_lines(content), 1):
            if record := self._record(line):
                identifier, number = record.resource.identifier, len(firsts) + len(self.repeats)
                if firsts.setdefault(identifier, number) != number:
                    self.repeats[number] = firsts[identifier]
                    message = Message(
                        "An earlier line has the identifier {identifier!r} too, and gets this line's terms. "
                        "Give each record one line, and an identifier of its own.",
                        identifier=identifier,
                    )
                    self.findings.add("warning", "duplicate-record", message, self._line)
                yield self._line, record

    def _record(self, line: bytes) -> CollectedRecord | None:
        try:
            fields = orjson.loads(line)
        except orjson.JSONDecodeError:
            text = self._decoded(line)
            if not clean(text).strip("\x1a"):  # the end mark of old Windows programs
                return None
            fields = _json_or_none(text)
        if not isinstance(fields, dict):
            self._bad(Message("The line is no JSON object, and is skipped. Write each record on one line."))
            return None
        identifier = _scalar(fields.get("identifier"))
        if not identifier or not isinstance(fields.get("terms"), list):
            self._bad(Message("The line is skipped. Give it an identifier and a list of terms."))
            return None
        resource = Resource(identifier, self._text(fields, "title"), self._text(fields, "location"))
        language = normalise_language(self._text(fields, "language") or "")
        return CollectedRecord(resource, language, self._text(fields, "text"), self._cited(fields["terms"]))

    def _decoded(self, line: bytes) -> str:
        """Decode a line that may begin with a byte-order mark, or be in Windows-1252."""
        try:
            decoded = decode(line)
        except Unreadable:
            return line.decode(errors="replace")
        if decoded.doubt and not self._doubts_encoding:
            self._doubts_encoding = True
            self.findings.add("warning", "encoding", decoded.doubt, self._line)
        return decoded.text

    def _text(self, fields: dict[str, object], key: str) -> str | None:
        value = fields.get(key)
        if isinstance(value, list | dict):
            message = Message("{key} is left out, since it is not one text.", key=key)
            self.findings.add("warning", "bad-value", message, self._line)
        return _scalar(value) or None

    def _cited(self, terms: list[object]) -> list[Citation]:
        citations = []
        for term in terms:
            fields = term if isinstance(term, dict) else {}
            citation = Citation(_scalar(fields.get("source")), _scalar(fields.get("id")))
            if citation.source:
                citations.append(citation)
            else:
                self._bad(Message("A term is skipped. Write it as an object with a source and an id."))
        return citations

    def _bad(self, message: str) -> None:
        self.findings.add("error", "bad-line", message, self._line)


def _lines(content: bytes) -> Iterator[bytes]:
    """Cut a file into lines. UTF-8 is not decoded as a whole, which would take several times its size."""
    if b"\0" in content[:4]:  # UTF-16, as PowerShell writes it
        content = decode(content).text.encode()
    if b"\n" not in content:
        content = content.replace(b"\r", b"\n")
    return io.BytesIO(content)


def _json_or_none(text: str) -> object:
    try:
        return orjson.loads(text)
    except orjson.JSONDecodeError:
        return None


def _scalar(value: object) -> str:
    """Give a text, or a whole number as a database writes an id. Anything else gives the empty text."""
    if isinstance(value, str):
        return clean(value)
    return str(value) if type(value) is int else ""
