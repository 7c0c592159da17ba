"""Finding the one record that describes a file or a package as a whole."""

import io
import posixpath
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from os import PathLike
from typing import IO, NamedTuple

from vdexserver.config.settings import Settings
from vdexserver.lom.editing.splice import Splice
from vdexserver.lom.records.documents import follow_location
from vdexserver.lom.records.inputs import (
    UNNAMED,
    Input,
    existing_path,
    is_candidate,
    is_manifest,
    read_package,
    upload_stream,
)
from vdexserver.lom.records.json_form import is_json, read_json
from vdexserver.lom.records.packages import ZIP_SUFFIXES, Folder, Package, Zip, is_zip
from vdexserver.lom.records.scanner import Location, Lom, Scanner
from vdexserver.model.errors import BadRequest, Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message

# Where eXeLearning keeps the record, also in exports whose manifest does not point to it.
_USUAL_FILE = "imslrm.xml"


class Document(NamedTuple):
    """An XML file, on its own or in a package."""

    content: bytes
    file: str  # what a message calls it
    package: Package | None = None
    name: str = ""  # in the package


class OwnRecord(NamedTuple):
    lom: Lom
    document: Document
    splice: Splice  # of the document, whose offsets the record's nodes have


@contextmanager
def open_own_record(given: Input, settings: Settings, name: str = UNNAMED) -> Iterator[OwnRecord]:
    """Find the record of an XML file, a zip or a folder, and refuse where it is unclear which that is.

    `name` is for content that has no path. A zip stays open until the block ends.
    """
    if isinstance(given, str | PathLike):
        path = existing_path(given)
        if path.is_dir():
            yield _of_package(Folder(path), settings)
            return
        with path.open("rb") as stream:
            yield _of_stream(stream, str(path), settings)
    else:
        yield _of_stream(upload_stream(given, settings), name, settings)


def _of_stream(stream: IO[bytes], file: str, settings: Settings) -> OwnRecord:
    if is_zip(stream):
        return _of_package(Zip(stream, file, settings), settings)
    return _the_only(_own_records(Document(stream.read(), file)), file)


def _of_package(package: Package, settings: Settings) -> OwnRecord:
    manifest = _top_manifest(package)
    records = _own_records(_read(package, manifest)) if manifest else []
    if not records:
        usual = package.find(posixpath.join(posixpath.dirname(manifest or ""), _USUAL_FILE))
        if usual:
            records = _own_records(_read(package, usual))
        elif not manifest:
            records = _loose_records(package, settings)
    return _the_only(records, package.label(""))


def _top_manifest(package: Package) -> str | None:
    """Find the outermost manifest. It lies in a folder where someone zipped the package's folder."""
    manifests = [name for name in package.names() if is_candidate(name) and is_manifest(name)]
    depth = min((name.count("/") for name in manifests), default=0)
    outermost = [name for name in manifests if name.count("/") == depth]
    if len(outermost) > 1:
        raise BadRequest(
            Message(
                "There are several packages here, among them {first} and {second}. Give one at a time.",
                first=outermost[0],
                second=outermost[1],
            )
        )
    return outermost[0] if outermost else None


def _loose_records(package: Package, settings: Settings) -> list[OwnRecord]:
    """List the first records of a zip or a folder that has no manifest."""
    records: list[OwnRecord] = []
    for found in read_package(package, settings):
        if found.lom is None:
            # A file that cannot be read may well be the one that was meant.
            if found.findings[-1].code in ("unreadable", "too-large"):
                raise Unreadable(
                    _in_file(found.file, found.findings[-1].message), line=found.findings[-1].line
                )
        elif found.name.lower().endswith(ZIP_SUFFIXES):
            raise BadRequest(
                Message("The record is in the inner zip {name}. Take that out, and give it.", name=found.name)
            )
        else:
            records += _own_records(_read(package, found.name))
        if len(records) > 1:
            break
    return records


def _own_records(document: Document, *, follow: bool = True) -> list[OwnRecord]:
    """List a document's records. Of a manifest, only those count that describe the whole package."""
    splice = Splice(document.content)
    records, locations = [], []
    for scanned in _scan(splice, document):
        if _describes_a_part(scanned):
            continue
        if isinstance(scanned, Location):
            locations.append(scanned)
            continue
        records.append(OwnRecord(scanned, document, splice))
        if len(records) > 1:
            break  # enough to refuse, and a harvest may hold thousands
    for location in locations if follow else ():
        records += _located(location, document, required=not records)
    return records


def _describes_a_part(scanned: Lom | Location) -> bool:
    """Tell whether it stands in a manifest but outside its top `metadata`: in an item or a resource."""
    return scanned.within[:1] == ("manifest",) and scanned.within[1:2] not in ((), ("metadata",))


def _located(location: Location, document: Document, *, required: bool) -> list[OwnRecord]:
    """List the records to which a location points. One that leads nowhere matters only if `required`."""
    package = document.package
    target = follow_location(location, document.file, document.name, package)
    if package and not isinstance(target, Finding):
        return [] if target == document.name else _own_records(_read(package, target), follow=False)
    if not required:
        return []
    raise BadRequest(
        Message(
            "The manifest points to {location!r} for its record, and that file is not here. "
            "Give the whole package, or the record's own file.",
            location=location.references[-1][:200],
        )
    )


def _the_only(records: Sequence[OwnRecord], file: str) -> OwnRecord:
    if not records:
        raise BadRequest(
            Message(
                "{file} has no LOM record of its own. Give a file with one <lom>, "
                "or a package whose manifest has one in its top <metadata>. "
                "The record of an item or a resource is classified only if you give its own file.",
                file=file,
            )
        )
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
    return records[0]


def _read(package: Package, name: str) -> Document:
    with package.open(name) as stream:
        return Document(stream.read(), package.label(name), package, name)


def _scan(splice: Splice, document: Document) -> Iterator[Lom | Location]:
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
