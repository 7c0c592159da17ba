"""Going through a file, a zip or a folder, and giving each record and each file that fails."""

import io
import os
import posixpath
import re
from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import IO

from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.lom.records.blocks import decoded_blocks
from vdexserver.lom.records.causes import translatable
from vdexserver.lom.records.documents import FoundRecord, read_document
from vdexserver.lom.records.json_form import holds_record, names_a_category
from vdexserver.lom.records.packages import XML_SUFFIXES, ZIP_SUFFIXES, Folder, Package, Zip, is_zip
from vdexserver.model.errors import BadRequest, TooLarge, Unreadable
from vdexserver.model.messages import Message, sentences

Input = str | os.PathLike[str] | bytes | IO[bytes]
Progress = Callable[[int, int], None]

UNNAMED = "upload"

_MANIFEST = "imsmanifest.xml"
_JSON_SUFFIX = ".json"
_JSON_HEAD = 4096
# Starting with plain letters lets the search skip through large content.
_LOM_TAG = re.compile(r"lom(?<=[<:]lom)[\s>]")


def read_input(
    given: Input, name: str, settings: Settings, progress: Progress | None
) -> Iterator[FoundRecord]:
    """Give the records of a path or an upload, and each file in it that fails.

    `name` is for content that has no path. A wrong path or an oversized upload raises at once.
    """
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
        cause = translatable(str(getattr(error, "strerror", error)))
        path = os.fspath(given)[:300]
        if path.lstrip("\ufeff \t\r\n").startswith(("<", "{")):
            message = Message("A text is taken for a path. Give a record's content as bytes.")
            raise BadRequest(message) from None
        message = Message("{path!r} cannot be read: {cause}. Check the path.", path=path, cause=cause)
        raise BadRequest(message) from None
    return Path(given)


def upload_stream(content: bytes | IO[bytes], settings: Settings) -> IO[bytes]:
    """Give the content at its start, once it is known to be within the limits."""
    stream = io.BytesIO(content) if isinstance(content, bytes) else content
    size = stream.seek(0, os.SEEK_END)
    stream.seek(0)
    check_size(size, settings, zipped=is_zip(stream))
    return stream


def check_size(size: int, settings: Settings, *, zipped: bool) -> None:
    """Raise TooLarge for an upload of a size that the settings do not allow."""
    if size > settings.max_upload_mb * MEGABYTE:
        excess = Message("An upload may be {most} MB at most (max_upload_mb).", most=settings.max_upload_mb)
    elif size > settings.max_xml_mb * MEGABYTE and not zipped:
        excess = Message("An XML file may be {most} MB at most (max_xml_mb).", most=settings.max_xml_mb)
    else:
        return
    raise TooLarge(sentences(excess, Message("Run `vdexserver check` on the file.")))


def read_package(
    package: Package, settings: Settings, progress: Progress | None = None
) -> Iterator[FoundRecord]:
    """Give the records of a folder or a zip, those of its manifests first."""
    names = _candidates(package)
    manifests = dict.fromkeys(filter(is_manifest, names))
    roots = tuple(name[: -len(_MANIFEST)] for name in manifests)
    # A zip of packages is a platform's export, which describes them in XML files of its own.
    is_export = isinstance(package, Zip) and any(name.lower().endswith(ZIP_SUFFIXES) for name in names)
    done: set[str] = set()
    nothing = True
    for count, name in enumerate(manifests | dict.fromkeys(names), 1):
        # Beside a manifest lies the content itself, which need not hold metadata. Nor need JSON anywhere.
        is_content = _is_json(name) or (name not in manifests and name.startswith(roots))
        may_lack_records = is_content or (is_export and name not in manifests)
        if not is_content or (name not in done and _mentions_lom(package, name, settings)):
            for record in _read_files(package, name, done, settings):
                if record.lom or not may_lack_records or record.findings[-1].code != "no-record":
                    nothing = False
                    yield record
        if progress:
            progress(count, len(names))
    if nothing:
        message = Message("It holds no LOM record. Give XML files or a package with an imsmanifest.xml.")
        yield FoundRecord.failure(package.label(""), "", "no-record", message)


def _candidates(package: Package) -> list[str]:
    """List the files that may hold records."""
    names = filter(is_candidate, package.names())
    return [name for name in names if not _is_json(name) or _starts_as_json_record(package, name)]


def is_candidate(name: str) -> bool:
    """Tell by its name alone whether a file may hold records."""
    hidden = any(part.startswith("._") or part == "__MACOSX" for part in name.split("/"))
    # A name that ends in a slash is a folder that could not be listed; opening it says why.
    return not hidden and name.lower().endswith((*XML_SUFFIXES, *ZIP_SUFFIXES, _JSON_SUFFIX, "/"))


def is_manifest(name: str) -> bool:
    return posixpath.basename(name).lower() == _MANIFEST


def _is_json(name: str) -> bool:
    return name.lower().endswith(_JSON_SUFFIX)


def _starts_as_json_record(package: Package, name: str) -> bool:
    try:
        return names_a_category(package.head(name, _JSON_HEAD))
    except Unreadable:
        return False


def _mentions_lom(package: Package, name: str, settings: Settings) -> bool:
    """Tell whether a file among a package's content is worth reading."""
    try:
        with package.open(name) as stream:
            if _is_json(name):
                return holds_record(stream.read())
            if name.lower().endswith(XML_SUFFIXES):
                return any(_LOM_TAG.search(block.text.lower()) for block in decoded_blocks(stream))
            with _as_zip(package, name, stream, settings) as inner:
                members = _candidates(inner)
                return any(is_manifest(file) or _mentions_lom(inner, file, settings) for file in members)
    except Unreadable:
        return False
    except TooLarge:
        # What it holds is unknown, and reading it says so. But bulky content must not fail its package.
        return not isinstance(package, Zip)


def _as_zip(
    package: Package, name: str, stream: IO[bytes], settings: Settings
) -> AbstractContextManager[Zip]:
    if isinstance(package, Zip):
        return package.nested(name)
    return nullcontext(Zip(stream, package.label(name), settings))


def _read_files(package: Package, first: str, done: set[str], settings: Settings) -> Iterator[FoundRecord]:
    """Read a file, and then the files that it points to."""
    pending = [first]
    while pending:
        name = pending.pop()
        if name in done:
            continue
        done.add(name)
        try:
            located = yield from _read_file(package, name, settings)
            pending += reversed(located)
        except Unreadable as error:
            yield FoundRecord.failure(package.label(name), name, "unreadable", error.detail)
        except TooLarge as error:
            if isinstance(package, Zip) and name.lower().endswith(ZIP_SUFFIXES):
                raise  # The limits are those of the outermost zip, so that is what fails.
            yield FoundRecord.failure(package.label(name), name, error.code, error.detail)


def _read_file(package: Package, name: str, settings: Settings) -> Generator[FoundRecord, None, list[str]]:
    """Give the records of a document or a zip, and return the names of the files that it points to."""
    with package.open(name) as opened:
        stream = opened if opened.seekable() else io.BytesIO(opened.read())
        if not is_zip(stream):
            return (yield from read_document(stream, package.label(name), name, package))
        with _as_zip(package, name, stream, settings) as inner:
            for record in read_package(inner, settings):
                record.name = name
                yield record
    return []
