"""Going through a file, a zip or a folder, and giving each record and each file that fails."""

import io
import os
import posixpath
import re
from collections.abc import Callable, Generator, Iterator
from pathlib import Path
from typing import IO

from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.lom.records.blocks import decoded_blocks
from vdexserver.lom.records.documents import FoundRecord, read_document
from vdexserver.lom.records.packages import XML_SUFFIXES, ZIP_SUFFIXES, Folder, Package, Zip, is_zip
from vdexserver.model.errors import BadRequest, TooLarge, Unreadable

Input = str | os.PathLike[str] | bytes | IO[bytes]
Progress = Callable[[int, int], None]

UNNAMED = "upload"

_MANIFEST = "imsmanifest.xml"
# Starting with plain letters lets the search skip through large content.
_LOM_TAG = re.compile(r"lom(?<=[<:]lom)[\s>]")


def read_input(
    given: Input, name: str, settings: Settings, progress: Progress | None
) -> Iterator[FoundRecord]:
    """`name` is for content that has no path. A wrong path or an oversized upload raises at once."""
    if isinstance(given, str | os.PathLike):
        path = existing_path(given)
        if path.is_dir():
            return read_package(Folder(path), settings, progress)
        return _read_files(Folder(path.parent), path.name, set(), settings)
    stream = upload_stream(given, settings)
    if is_zip(stream):
        return read_package(Zip(stream, name, settings), settings, progress)
    return read_document(stream, name, name, None)


def is_path(given: Input) -> bool:
    return isinstance(given, str | os.PathLike)


def existing_path(given: str | os.PathLike[str]) -> Path:
    try:
        Path(given).stat()
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", error)
        raise BadRequest(f"{os.fspath(given)[:300]!r} cannot be read: {cause}. Check the path.") from None
    return Path(given)


def upload_stream(content: bytes | IO[bytes], settings: Settings) -> IO[bytes]:
    """The content at its start, once it is known to be within the limits."""
    stream = io.BytesIO(content) if isinstance(content, bytes) else content
    size = stream.seek(0, os.SEEK_END)
    stream.seek(0)
    check_size(size, settings, zipped=is_zip(stream))
    return stream


def check_size(size: int, settings: Settings, *, zipped: bool) -> None:
    limits = [("An upload", "max_upload_mb"), *([] if zipped else [("An XML file", "max_xml_mb")])]
    for what, setting in limits:
        if size > (limit := getattr(settings, setting)) * MEGABYTE:
            raise TooLarge(
                f"{what} may be {limit} MB at most ({setting}). Run `vdexserver check` on the file."
            )


def read_package(
    package: Package, settings: Settings, progress: Progress | None = None
) -> Iterator[FoundRecord]:
    names = [name for name in package.names() if _is_candidate(name)]
    manifests = dict.fromkeys(filter(_is_manifest, names))
    roots = tuple(name[: -len(_MANIFEST)] for name in manifests)
    done: set[str] = set()
    nothing = True
    for count, name in enumerate(manifests | dict.fromkeys(names), 1):
        # Beside a manifest lies the content itself, where XML and zips need not hold metadata.
        is_content = name not in manifests and name.startswith(roots)
        if not is_content or (name not in done and _mentions_lom(package, name, settings)):
            for entry in _read_files(package, name, done, settings):
                if entry.lom or not is_content or entry.findings[-1].code != "no-record":
                    nothing = False
                    yield entry
        if progress:
            progress(count, len(names))
    if nothing:
        message = "It holds no LOM record. Give XML files or a package with an imsmanifest.xml."
        yield FoundRecord.failure(package.label(""), "", "no-record", message)


def _is_candidate(name: str) -> bool:
    """A name that ends in a slash is a folder that could not be listed; opening it says why."""
    hidden = any(part.startswith("._") or part == "__MACOSX" for part in name.split("/"))
    return not hidden and name.lower().endswith((*XML_SUFFIXES, *ZIP_SUFFIXES, "/"))


def _is_manifest(name: str) -> bool:
    return posixpath.basename(name).lower() == _MANIFEST


def _mentions_lom(package: Package, name: str, settings: Settings) -> bool:
    is_xml = name.lower().endswith(XML_SUFFIXES)
    if not is_xml and isinstance(package, Zip):
        return False
    try:
        with package.open(name) as stream:
            if is_xml:
                return any(_LOM_TAG.search(block.text.lower()) for block in decoded_blocks(stream))
            inner = Zip(stream, name, settings)
            names = filter(_is_candidate, inner.names())
            return any(_is_manifest(each) or _mentions_lom(inner, each, settings) for each in names)
    except Unreadable:
        return False
    except TooLarge:
        # What it holds is unknown, and reading it says so.
        return True


def _read_files(package: Package, first: str, done: set[str], settings: Settings) -> Iterator[FoundRecord]:
    """A file, and then the files that it points to."""
    pending = [first]
    while pending:
        if (name := pending.pop()) in done:
            continue
        done.add(name)
        try:
            with package.open(name) as stream:
                pending += reversed((yield from _read_file(package, name, stream, settings)))
        except Unreadable as error:
            yield FoundRecord.failure(package.label(name), name, "unreadable", error.detail)
        except TooLarge as error:
            yield FoundRecord.failure(package.label(name), name, error.code, error.detail)


def _read_file(
    package: Package, name: str, stream: IO[bytes], settings: Settings
) -> Generator[FoundRecord, None, list[str]]:
    if not stream.seekable():
        stream = io.BytesIO(stream.read())
    if not is_zip(stream):
        return (yield from read_document(stream, package.label(name), name, package))
    if isinstance(package, Zip):
        raise Unreadable("A zip inside a zip is not opened. Unpack the outer one, and check the folder.")
    for entry in read_package(Zip(stream, package.label(name), settings), settings):
        entry.name = name
        yield entry
    return []
