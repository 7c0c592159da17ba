"""Going through a file, a zip or a folder, and giving each record and each file that fails."""

import io
import os
import re
from collections.abc import Callable, Container, Generator, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from itertools import chain
from pathlib import Path
from typing import IO, NamedTuple, TypeVar

from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.lom.processes import flat_map
from vdexserver.lom.records.blocks import decoded_blocks
from vdexserver.lom.records.causes import translatable
from vdexserver.lom.records.documents import USUAL_FILE, FoundRecord, read_document
from vdexserver.lom.records.json_form import holds_record, names_a_category
from vdexserver.lom.records.packages import XML_SUFFIXES, ZIP_SUFFIXES, Folder, Package, Zip, is_zip
from vdexserver.model.errors import BadRequest, TooLarge, Unreadable
from vdexserver.model.messages import Message, sentences

Input = str | os.PathLike[str] | bytes | IO[bytes]
Progress = Callable[[int, int], None]
Result = TypeVar("Result")

UNNAMED = "upload"

_MANIFEST = "imsmanifest.xml"
# A folder with one of these is a package. An exported web site has no manifest.
_PACKAGE_MARKS = (_MANIFEST, USUAL_FILE, "index.html")
_JSON_SUFFIX = ".json"
_JSON_HEAD = 4096
# Starting with plain letters lets the search skip through large content.
_LOM_TAG = re.compile(r"lom(?<=[<:]lom)[\s>]")
# One process reads a file up to this size. The records of a larger one are shared out.
_SMALL_FILE = 4 * MEGABYTE


class _FilesDone(NamedTuple):
    done: int
    total: int


# What a walk through the input gives. An iterator is a file that is not read yet, so that
# the processes which leave it to another lose no time on it.
_Step = FoundRecord | Iterator[FoundRecord] | _FilesDone


def map_records(
    work: Callable[[FoundRecord], Result],
    paths: Sequence[Path],
    settings: Settings,
    *,
    jobs: int = 1,
    progress: Progress | None = None,
) -> Iterator[Result]:
    """Give `work(record)` for each record of the paths and each file that fails, using `jobs` processes.

    The results and their order are the same for any number. They must pickle, and should be small.
    """

    def take(step: _Step) -> Iterable[Result | _FilesDone]:
        return [step] if isinstance(step, _FilesDone) else map(work, _records([step]))

    for path in paths:
        existing_path(path)
    steps = chain.from_iterable(_walk_path(path, settings) for path in paths)
    for result in flat_map(take, steps, jobs):
        if not isinstance(result, _FilesDone):
            yield result
        elif progress:
            progress(*result)


def read_input(given: Input, name: str, settings: Settings) -> Iterator[FoundRecord]:
    """Give the records of a path or an upload, and each file in it that fails.

    `name` is for content that has no path. A wrong path or an oversized upload raises at once.
    """
    if isinstance(given, str | os.PathLike):
        return _records(_walk_path(existing_path(given), settings))
    stream = upload_stream(given, settings)
    if is_zip(stream):
        return read_package(Zip(stream, name, settings), settings)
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


def read_package(package: Package, settings: Settings) -> Iterator[FoundRecord]:
    """Give the records of a folder or a zip, those of its manifests first."""
    return _records(_walk_package(package, settings))


def _records(steps: Iterable[_Step]) -> Iterator[FoundRecord]:
    """Take the steps of a walk in this process."""
    for step in steps:
        if isinstance(step, FoundRecord):
            yield step
        elif not isinstance(step, _FilesDone):
            yield from step


def _walk_path(path: Path, settings: Settings) -> Iterator[_Step]:
    if path.is_dir():
        yield from _walk_package(Folder(path), settings)
        return
    steps = _walk_files(Folder(path.parent), path.name, set(), settings)
    # A zip may hold many records in few bytes. A pipe can have only one reader.
    if path.is_file() and (path.suffix.lower() in ZIP_SUFFIXES or path.stat().st_size > _SMALL_FILE):
        yield from steps
    else:
        yield _records(steps)


def _walk_package(package: Package, settings: Settings) -> Iterator[_Step]:
    files = package.names()
    names = dict.fromkeys(_candidates(package, files))
    manifests = dict.fromkeys(filter(is_manifest, names))
    roots = tuple({name[: name.rfind("/") + 1] for name in files if _base_name(name) in _PACKAGE_MARKS})
    # A zip of packages is a platform's export, which describes them in XML files of its own.
    is_export = isinstance(package, Zip) and any(name.lower().endswith(ZIP_SUFFIXES) for name in names)
    done: set[str] = set()
    nothing = True
    for count, name in enumerate(manifests | names, 1):
        # A package's content need not hold metadata. Nor need JSON anywhere.
        is_content = _is_json(name) or (name.startswith(roots) and _base_name(name) not in _PACKAGE_MARKS)
        may_lack_records = is_content or (is_export and name not in manifests)
        if name not in done and not may_lack_records and name not in manifests:
            # Of the files that a loose one points to, those that have a turn of their own wait for it.
            steps = _walk_files(package, name, set(), settings, passed_over=names)
            yield from [_records(steps)] if _is_small(package, name) else steps
            done.add(name)
            nothing = False
        elif name not in done and (not is_content or _mentions_lom(package, name, settings)):
            for record in _records(_walk_files(package, name, done, settings)):
                if record.lom or not may_lack_records or record.findings[-1].code != "no-record":
                    nothing = False
                    yield record
        yield _FilesDone(count, len(names))
    if nothing:
        message = Message("It holds no LOM record. Give XML files or a package with an imsmanifest.xml.")
        yield FoundRecord.failure(package.label(""), "", "no-record", message)


def _is_small(package: Package, name: str) -> bool:
    """Tell whether a file is best left to one process. So is a package in a folder, whose bulk is media."""
    if isinstance(package, Zip):
        return package.members[name].file_size <= _SMALL_FILE
    try:
        return name.lower().endswith(ZIP_SUFFIXES) or Path(package.label(name)).stat().st_size <= _SMALL_FILE
    except OSError:
        return True


def _candidates(package: Package, files: list[str]) -> list[str]:
    """List the files that may hold records."""
    names = filter(is_candidate, files)
    return [name for name in names if not _is_json(name) or _starts_as_json_record(package, name)]


def is_candidate(name: str) -> bool:
    """Tell by its name alone whether a file may hold records."""
    hidden = any(part.startswith("._") or part == "__MACOSX" for part in name.split("/"))
    # A name that ends in a slash is a folder that could not be listed; opening it says why.
    return not hidden and name.lower().endswith((*XML_SUFFIXES, *ZIP_SUFFIXES, _JSON_SUFFIX, "/"))


def is_manifest(name: str) -> bool:
    return _base_name(name) == _MANIFEST


def _base_name(name: str) -> str:
    return name.rpartition("/")[2].lower()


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
                members = _candidates(inner, inner.names())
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


def _walk_files(
    package: Package, first: str, done: set[str], settings: Settings, *, passed_over: Container[str] = ()
) -> Iterator[_Step]:
    """Read a file, and then the files that it points to."""
    pending = [first]
    while pending:
        name = pending.pop()
        if name in done:
            continue
        done.add(name)
        try:
            located = yield from _walk_file(package, name, settings)
            pending += (other for other in reversed(located) if other not in passed_over)
        except Unreadable as error:
            yield FoundRecord.failure(package.label(name), name, "unreadable", error.detail)
        except TooLarge as error:
            if isinstance(package, Zip) and name.lower().endswith(ZIP_SUFFIXES):
                raise  # The limits are those of the outermost zip, so that is what fails.
            yield FoundRecord.failure(package.label(name), name, error.code, error.detail)


def _walk_file(package: Package, name: str, settings: Settings) -> Generator[_Step, None, list[str]]:
    """Give the records of a document or a zip, and return the names of the files that it points to."""
    with package.open(name) as opened:
        stream = opened if opened.seekable() else io.BytesIO(opened.read())
        if not is_zip(stream):
            return (yield from read_document(stream, package.label(name), name, package))
        with _as_zip(package, name, stream, settings) as inner:
            for step in _walk_package(inner, settings):
                if isinstance(step, FoundRecord):
                    yield _as_part_of(name, step)
                elif not isinstance(step, _FilesDone):
                    yield (_as_part_of(name, record) for record in step)
    return []


def _as_part_of(zip_name: str, record: FoundRecord) -> FoundRecord:
    record.name = zip_name
    return record
