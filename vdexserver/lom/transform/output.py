"""Writing transformed records to disk: whole or not at all, and never over the input."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from vdexserver.lom.editing.copies import check_target, staged
from vdexserver.lom.transform import Transformed
from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message
from vdexserver.model.text import fold

_LONGEST_NAME = 100
_UNSAFE = re.compile(r"[^a-z0-9-]+")
# Windows keeps the first for its devices, and the last would make the folder a package.
_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d|imsmanifest")


def write_records(
    records: Iterable[Transformed], source: Path, target: Path, suffix: str, *, as_folder: bool = False
) -> Iterator[Transformed]:
    """Write one record as the file `target`, and several into the folder `target`, giving each in turn.

    Nothing appears before the last is written. If `target` is a folder already, one record goes in it too.
    """
    _check_target(source, target)
    as_folder, is_replacing = as_folder or target.is_dir(), target.is_file()
    with suppress(_NoRecord), staged(target) as draft:
        folder = draft.with_name("records")
        folder.mkdir()
        last = None
        for count, record in enumerate(records, 1):
            # A manifest may point to the very file that is named as the output.
            # Path.is_file would raise for a zip member whose name is too long for a path.
            if is_replacing and os.path.isfile(record.file):  # noqa: PTH113
                check_target(Path(record.file), target)
            if record.content is not None:
                last = _write_new(folder, _stem(record), count, suffix, record.content)
            # A file that fails counts too, so that mending it does not change the kind of output.
            as_folder = as_folder or count > 1
            if as_folder and is_replacing and last:
                raise _in_use(target)
            yield record
        if last is None:
            raise _NoRecord
        (folder if as_folder else last).rename(draft)


class _NoRecord(Exception):
    """Leaves the staging without an output."""


def _in_use(target: Path) -> BadRequest:
    return BadRequest(
        Message("{name!r} is in use. Name a new or empty folder for the output.", name=str(target))
    )


def _check_target(source: Path, target: Path) -> None:
    if source.is_dir() or not target.is_dir():
        check_target(source, target)
    # Even an empty folder is replaced, which would leave a shell that stands in it nowhere.
    if target.is_dir() and (any(target.iterdir()) or target.samefile(os.curdir)):
        raise _in_use(target)


def _stem(record: Transformed) -> str:
    """Make a name that every system takes of the identifier, else of the file that the record came from."""
    names = (record.identifier or "", Path(record.file).stem, "record")
    stems = (_UNSAFE.sub("_", fold(name))[-_LONGEST_NAME:].strip("_-") for name in names)
    stem = next(filter(None, stems))
    return f"{stem}_record" if _RESERVED.fullmatch(stem) else stem


def _write_new(folder: Path, stem: str, number: int, suffix: str, content: str) -> Path:
    """Write a file under a free name. The folder itself remembers the names, so memory stays level."""
    path = folder / f"{stem}{suffix}"
    if path.exists():
        # No stem has a dot, and no other record has this number.
        path = folder / f"{stem}.{number}{suffix}"
    path.write_bytes(content.encode())
    return path
