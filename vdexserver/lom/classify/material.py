"""Opening what is to be classified, and telling its kind: a record, a package, or some other file."""

import io
import posixpath
import re
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from typing import IO, NamedTuple

from vdexserver.config.settings import Settings
from vdexserver.lom.classify.own_record import (
    OwnRecord,
    XmlFile,
    loose_records,
    outline_of,
    read_member,
    record_written_in,
    records_in,
    the_only,
)
from vdexserver.lom.records.documents import USUAL_FILE
from vdexserver.lom.records.inputs import (
    UNNAMED,
    Input,
    existing_path,
    is_candidate,
    is_manifest,
    upload_stream,
)
from vdexserver.lom.records.json_form import is_json
from vdexserver.lom.records.packages import XML_SUFFIXES, ZIP_SUFFIXES, Folder, Package, Zip, is_zip
from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message

PAGE_SUFFIXES = (".html", ".htm", ".xhtml")
_HOME_PAGES = ("index.html", "index.htm")
# These zips belong to a program that would drop or refuse a file of ours. eXeLearning's projects look like
# its web sites, so only their names tell. The marks are those of Office, EPUB or OpenDocument, and H5P.
_PROJECT_SUFFIXES = (".elp", ".elpx")
_DOCUMENT_MARKS = ("[Content_Types].xml", "mimetype", "h5p.json")
_MARKUP_START = re.compile(r"\s*[<{\[]")
_HTML_START = re.compile(r"\s*(<\?xml[^>]*>\s*)?<(!doctype\s+)?html\b", re.IGNORECASE)
_HEAD = 1024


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


def reopened(document: XmlFile) -> Material:
    """Take the file that holds some material's record, or that will point to it, for the whole of it."""
    if own := record_written_in(document):
        return Material(document.file, own=own)
    if not outline_of(document.content):
        raise _no_record(document.file)
    return Material(document.file, manifest=document)


def top_file(package: Package, manifest: XmlFile | None) -> str:
    """Name the manifest, or a web site's outermost page."""
    return manifest.name if manifest else min(pages_of(package), key=_depth, default="")


def top_folder(package: Package, manifest: XmlFile | None) -> str:
    """Name the folder in which a package starts. Many people zip a package's folder, and not its files."""
    return posixpath.dirname(top_file(package, manifest))


def pages_of(package: Package) -> list[str]:
    """List a package's web pages."""
    pages = (name for name in package.names() if name.lower().endswith(PAGE_SUFFIXES))
    return [name for name in pages if not name.startswith("__MACOSX/")]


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


def _of_stream(stream: IO[bytes], file: str, settings: Settings) -> Material:
    if is_zip(stream):
        return _of_zip(Zip(stream, file, settings), settings)
    document = XmlFile(stream.read(), file)
    own = the_only(records_in(document))
    if not is_json(io.BytesIO(document.content)) and outline_of(document.content):
        return Material(file, manifest=document, own=own)
    if not own:
        raise _no_record(file)
    return Material(file, own=own)


def _of_zip(package: Zip, settings: Settings) -> Material:
    file = package.label("")
    suffix = posixpath.splitext(file)[1].lower()
    not_ours = Material(file, package, is_writable=False)
    is_document = any(mark in package.members for mark in _DOCUMENT_MARKS) and not _top_manifest(package)
    if is_document or suffix in _PROJECT_SUFFIXES:
        return not_ours
    material = _of_package(package, settings)
    # Pages alone do not make a web site of a file that is not called a zip.
    if material.own or material.manifest or suffix in ("", *ZIP_SUFFIXES):
        return material
    return not_ours


def _of_package(package: Package, settings: Settings) -> Material:
    file, name = package.label(""), _top_manifest(package)
    if not name:
        is_site = bool(pages_of(package))
        own = _usual_record(package, None) or the_only(loose_records(package, settings, is_site=is_site))
        return Material(file, package, own=own, is_writable=is_site or own is not None)
    manifest = read_member(package, name)
    if own := the_only(records_in(manifest)):
        return Material(file, package, manifest, own)
    is_real_manifest = outline_of(manifest.content) is not None
    if own := _usual_record(package, manifest):
        return Material(file, package, manifest, own, is_stray=is_real_manifest)
    if not is_real_manifest:
        raise _no_record(manifest.file)
    return Material(file, package, manifest)


def _usual_record(package: Package, manifest: XmlFile | None) -> OwnRecord | None:
    name = package.find(posixpath.join(top_folder(package, manifest), USUAL_FILE))
    return the_only(records_in(read_member(package, name))) if name else None


def _top_manifest(package: Package) -> str | None:
    """Find the outermost manifest. It lies in a folder where someone zipped the package's folder."""
    manifests = [name for name in package.names() if is_candidate(name) and is_manifest(name)]
    least = min(map(_depth, manifests), default=0)
    outermost = [name for name in manifests if _depth(name) == least]
    if _is_within_site(package, least):
        return None
    if len(outermost) > 1:
        raise BadRequest(
            Message(
                "There are several packages here, among them {first} and {second}. Give one at a time.",
                first=outermost[0],
                second=outermost[1],
            )
        )
    return outermost[0] if outermost else None


def _is_within_site(package: Package, depth: int) -> bool:
    """Tell whether packages at this depth are only the attachments of a web site."""
    for name in package.names():
        file, above = posixpath.basename(name).lower(), depth - _depth(name)
        # A page just above a package may be no more than its launcher.
        if (file == USUAL_FILE and above > 0) or (file in _HOME_PAGES and above > 1):
            return True
    return False


def _depth(name: str) -> int:
    return name.count("/")


def _no_record(file: str) -> BadRequest:
    return BadRequest(
        Message(
            "{file} holds no LOM record, and is no package. Give a record, a package or a zipped web site.",
            file=file,
        )
    )
