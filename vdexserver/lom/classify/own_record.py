"""Opening what is to be classified, and finding the one record that describes it as a whole."""

import io
import posixpath
import re
from collections import deque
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
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.packages import XML_SUFFIXES, ZIP_SUFFIXES, Folder, Package, Zip, is_zip
from vdexserver.lom.records.scanner import Location, Lom, Scanner
from vdexserver.model.errors import BadRequest, Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message

# Where eXeLearning keeps the record, also in exports whose manifest does not point to it.
USUAL_FILE = "imslrm.xml"
_PAGE_SUFFIXES = (".html", ".htm", ".xhtml")
# These zips belong to a program that would drop or refuse a file of ours. eXeLearning's projects look like
# its web sites, so only their names tell. The marks are those of Office, EPUB or OpenDocument, and H5P.
_PROJECT_SUFFIXES = (".elp", ".elpx")
_DOCUMENT_MARKS = ("[Content_Types].xml", "mimetype", "h5p.json")
_MARKUP_START = re.compile(r"\s*[<{\[]")
_HTML_START = re.compile(r"\s*(<\?xml[^>]*>\s*)?<(!doctype\s+)?html\b", re.IGNORECASE)
_HEAD = 1024


class XmlFile(NamedTuple):
    """An XML file, on its own or in a package."""

    content: bytes
    file: str  # what a message calls it
    package: Package | None = None
    name: str = ""  # in the package


Document = XmlFile


class OwnRecord(NamedTuple):
    lom: Lom
    document: XmlFile
    splice: Splice  # of the document, whose offsets the record's nodes have

    @property
    def place(self) -> tuple[str, int]:
        """Its file and its line, as a report has them."""
        return self.document.file, self.lom.root.line


class Material(NamedTuple):
    """What someone gives to be classified: a record, a package that may have none, or some other file."""

    file: str
    package: Package | None = None
    manifest: XmlFile | None = None  # the outermost, or the file itself
    own: OwnRecord | None = None
    is_writable: bool = True  # a PDF or an editor's project is not, and gets its record beside it
    is_stray: bool = False  # whether the record lies beside a manifest that does not name it


@contextmanager
def open_material(given: Input, settings: Settings, name: str = UNNAMED) -> Iterator[Material]:
    """Open a file, a zip or a folder, and find its manifest and its record where it has them.

    Refuses where it is unclear which record is meant. `name` is for content that has no path. A zip stays
    open until the block ends.
    """
    if isinstance(given, str | PathLike):
        path = existing_path(given)
        if path.is_dir():
            yield _of_package(Folder(path), settings)
            return
        with path.open("rb") as stream:
            yield _of_other_kind(stream, str(path)) or _of_stream(stream, str(path), settings)
    else:
        content = io.BytesIO(given) if isinstance(given, bytes) else given
        yield _of_other_kind(content, name) or _of_stream(upload_stream(content, settings), name, settings)


def _of_stream(stream: IO[bytes], file: str, settings: Settings) -> Material:
    if is_zip(stream):
        return _of_zip(Zip(stream, file, settings), settings)
    document = XmlFile(stream.read(), file)
    own = _the_only(_own_records(document))
    if not is_json(io.BytesIO(document.content)) and outline_of(document.content):
        return Material(file, manifest=document, own=own)
    if not own:
        raise _no_record(file)
    return Material(file, own=own)


def reopened(document: XmlFile) -> Material:
    """Take the file that holds some material's record, or that will point to it, for the whole of it."""
    own = _the_only(_own_records(document, follow=False))
    if not own and not outline_of(document.content):
        raise _no_record(document.file)
    return Material(document.file, manifest=None if own else document, own=own)


def record_in(document: XmlFile) -> OwnRecord:
    """Read the record of a document that is known to have one, as after an edit."""
    return _own_records(document, follow=False)[0]


def _of_other_kind(stream: IO[bytes], file: str) -> Material | None:
    """Tell by its start a file that is no zip, XML or JSON, such as a PDF or a single web page."""
    stream.seek(0)
    if is_zip(stream) or file.lower().endswith((*XML_SUFFIXES, *ZIP_SUFFIXES)):
        return None
    # Without its zero bytes, UTF-16 starts as UTF-8 does.
    head = stream.read(_HEAD).replace(b"\0", b"").decode("ascii", "ignore")
    stream.seek(0)
    may_be_record = not head.strip() or (_MARKUP_START.match(head) and not _HTML_START.match(head))
    return None if may_be_record else Material(file, is_writable=False)


def outline_of(content: bytes) -> XmlNode | None:
    """Give the outer elements of a manifest, with the offsets that a splice has. None for other XML."""
    scanner = Scanner()
    deque(scanner.scan(Splice(content).blocks()), maxlen=0)
    return scanner.manifest


def _of_zip(package: Zip, settings: Settings) -> Material:
    file = package.label("")
    is_document = any(mark in package.members for mark in _DOCUMENT_MARKS) and not _top_manifest(package)
    if is_document or file.lower().endswith(_PROJECT_SUFFIXES):
        return Material(file, package, is_writable=False)
    material = _of_package(package, settings)
    if material.own or material.manifest:
        return material
    suffix = posixpath.splitext(file)[1].lower()
    return material._replace(is_writable=material.is_writable and suffix in ("", *ZIP_SUFFIXES))


def _of_package(package: Package, settings: Settings) -> Material:
    name = _top_manifest(package)
    manifest = _read(package, name) if name else None
    records = _own_records(manifest) if manifest else []
    is_named = bool(records)
    if not records and (usual := package.find(posixpath.join(top_folder(package, manifest), USUAL_FILE))):
        records = _own_records(_read(package, usual))
    if not records and not manifest:
        records = _loose_records(package, settings)
    own = _the_only(records)
    if manifest and not own and not outline_of(manifest.content):
        raise _no_record(manifest.file)
    return Material(
        package.label(""),
        package,
        manifest,
        own,
        bool(own or manifest or pages_of(package)),
        bool(own and manifest and not is_named),
    )


def top_file(package: Package, manifest: XmlFile | None) -> str:
    """Name the manifest, or a web site's outermost page."""
    return manifest.name if manifest else min(pages_of(package), key=lambda name: name.count("/"), default="")


def top_folder(package: Package, manifest: XmlFile | None) -> str:
    """Name the folder in which a package starts. Many people zip a package's folder, and not its files."""
    return posixpath.dirname(top_file(package, manifest))


def pages_of(package: Package) -> list[str]:
    """List a package's web pages."""
    pages = (name for name in package.names() if name.lower().endswith(_PAGE_SUFFIXES))
    return [name for name in pages if not name.startswith("__MACOSX/")]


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
    is_site = bool(pages_of(package))
    for found in read_package(package, settings):
        is_inner = found.name.lower().endswith(ZIP_SUFFIXES)
        if is_site and (found.lom is None or is_inner):
            continue  # a site's data and its attachments are content
        if found.lom is None:
            # A file that cannot be read may well be the one that was meant.
            if found.findings[-1].code in ("unreadable", "too-large"):
                raise Unreadable(
                    _in_file(found.file, found.findings[-1].message), line=found.findings[-1].line
                )
        elif is_inner:
            raise BadRequest(
                Message("The record is in the inner zip {name}. Take that out, and give it.", name=found.name)
            )
        else:
            records += _own_records(_read(package, found.name))
        if len(records) > 1:
            break
    return records


def _own_records(document: XmlFile, *, follow: bool = True) -> list[OwnRecord]:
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


def _located(location: Location, document: XmlFile, *, required: bool) -> list[OwnRecord]:
    """List the records to which a location points. One that cannot be followed matters if `required`."""
    package = document.package
    target = follow_location(location, document.file, document.name, package)
    if package and not isinstance(target, Finding):
        return [] if target == document.name else _own_records(_read(package, target), follow=False)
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


def _no_record(file: str) -> BadRequest:
    return BadRequest(
        Message(
            "{file} holds no LOM record, and is no package. Give a record, a package or a zipped web site.",
            file=file,
        )
    )


def _the_only(records: Sequence[OwnRecord]) -> OwnRecord | None:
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


def _read(package: Package, name: str) -> XmlFile:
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
