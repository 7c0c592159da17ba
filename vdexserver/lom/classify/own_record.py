"""Finding the one record that describes a file or a package as a whole."""

import io
import posixpath
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from vdexserver.config.settings import Settings
from vdexserver.lom.editing.splice import Splice
from vdexserver.lom.records.documents import follow_location
from vdexserver.lom.records.inputs import (
    is_manifest,
    read_package,
)
from vdexserver.lom.records.json_form import is_json, read_json
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.packages import ZIP_SUFFIXES, Package
from vdexserver.lom.records.scanner import Location, Lom, Scanner
from vdexserver.model.errors import BadRequest, Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message


class XmlFile(NamedTuple):
    """An XML file, on its own or in a package."""

    content: bytes
    file: str  # what a message calls it
    package: Package | None = None
    name: str = ""  # in the package


class OwnRecord(NamedTuple):
    lom: Lom
    document: XmlFile
    splice: Splice  # of the document, whose offsets the record's nodes have

    @property
    def place(self) -> tuple[str, int]:
        """Its file and its line, as a report has them."""
        return self.document.file, self.lom.root.line


def records_in(document: XmlFile) -> list[OwnRecord]:
    """List a document's records, with those that it points to. Of a manifest, only the package's count."""
    records, locations = _contents(document)
    for location in locations:
        records += _located(location, document, required=not records)
    return records


def record_written_in(document: XmlFile) -> OwnRecord | None:
    """Give the record that stands in the document itself."""
    records, _ = _contents(document)
    return the_only(records)


def record_in(document: XmlFile) -> OwnRecord:
    """Read the record of a document that is known to have one, as after an edit."""
    record = record_written_in(document)
    assert record
    return record


def outline_of(content: bytes) -> XmlNode | None:
    """Give the outer elements of a manifest, with the offsets that a splice has. None for other XML."""
    scanner = Scanner()
    for _ in scanner.scan(Splice(content).blocks()):
        pass  # the outline is whole only at the end
    return scanner.manifest


def loose_records(package: Package, settings: Settings, *, is_site: bool) -> list[OwnRecord]:
    """List the first records of a zip or a folder that has no manifest of its own."""
    records: list[OwnRecord] = []
    attached = tuple(posixpath.dirname(name) + "/" for name in package.names() if is_manifest(name))
    for found in read_package(package, settings):
        is_inner = found.name.lower().endswith(ZIP_SUFFIXES)
        if is_site and (found.lom is None or is_inner or found.name.startswith(attached)):
            continue  # a site's data and its attachments are content
        if found.lom is None:
            # A file that cannot be read may well be the one that was meant.
            fault = found.findings[-1]
            if fault.code in ("unreadable", "too-large"):
                raise Unreadable(_in_file(found.file, fault.message), line=fault.line)
        elif is_inner:
            raise BadRequest(
                Message("The record is in the inner zip {name}. Take that out, and give it.", name=found.name)
            )
        else:
            records += records_in(read_member(package, found.name))
        if len(records) > 1:
            break
    return records


def _contents(document: XmlFile) -> tuple[list[OwnRecord], list[Location]]:
    """List the records and the locations in a document, without those of a package's parts."""
    splice = Splice(document.content)
    records, locations = [], []
    for scanned in _scan(splice, document):
        if _describes_a_part(scanned):
            continue
        if isinstance(scanned, Location):
            locations.append(scanned)
        else:
            records.append(OwnRecord(scanned, document, splice))
        if len(records) > 1:
            break  # enough to refuse, and a harvest may hold thousands
    return records, locations


def _describes_a_part(scanned: Lom | Location) -> bool:
    """Tell whether it stands in a manifest but outside its top `metadata`: in an item or a resource."""
    return scanned.within[:1] == ("manifest",) and scanned.within[1:2] not in ((), ("metadata",))


def _located(location: Location, document: XmlFile, *, required: bool) -> list[OwnRecord]:
    """List the records to which a location points. One that cannot be followed matters if `required`."""
    package = document.package
    target = follow_location(location, document.file, document.name, package)
    if package and not isinstance(target, Finding):
        if target == document.name:
            return []
        records, _ = _contents(read_member(package, target))
        return records
    is_lost = isinstance(target, Finding) and target.code == "missing-file"
    if is_lost or not required:
        return []
    raise BadRequest(
        Message(
            "The manifest points to {location!r} for its record, and that file is not here. "
            "Give the whole package, or the record's own file.",
            location=location.references[-1][:200],
        )
    )


def the_only(records: Sequence[OwnRecord]) -> OwnRecord | None:
    """Give the record if there is one, and refuse if there are several."""
    if len(records) > 1:
        first, second = (f"{record.document.file}:{record.lom.root.line}" for record in records[:2])
        raise BadRequest(
            Message(
                "It is unclear which record is meant: there is one at {first} and another at {second}. "
                "Give a file with one record, or a package whose manifest names one.",
                first=first,
                second=second,
            )
        )
    return records[0] if records else None


def read_member(package: Package, name: str) -> XmlFile:
    """Read a file of a package."""
    with package.open(name) as stream:
        return XmlFile(stream.read(), package.label(name), package, name)


def _scan(splice: Splice, document: XmlFile) -> Iterator[Lom | Location]:
    try:
        if is_json(io.BytesIO(document.content)):
            yield from (lom for lom, _ in read_json(document.content, document.file))
        else:
            yield from Scanner().scan(splice.blocks())
    except Unreadable as error:
        if document.package:
            raise Unreadable(_in_file(document.file, error.detail), line=error.line) from None
        raise


def _in_file(file: str, fault: str) -> Message:
    return Message("In {file}: {fault}", file=file, fault=fault)
