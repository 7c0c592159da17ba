"""Copying a zip with a few members replaced."""

import zipfile
from collections.abc import Mapping
from itertools import pairwise
from typing import IO

from vdexserver.lom.records.member_names import UTF8_NAME
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message

_CHUNK = 1024 * 1024


class _Member(zipfile.ZipInfo):
    """A member that keeps the bytes of its name. ZipInfo would write an unflagged one in UTF-8."""

    def __init__(self, original: zipfile.ZipInfo) -> None:
        for slot in zipfile.ZipInfo.__slots__:
            if hasattr(original, slot):
                setattr(self, slot, getattr(original, slot))
        self._name = original.orig_filename.encode("utf-8" if original.flag_bits & UTF8_NAME else "cp437")
        self._name_flag = original.flag_bits & UTF8_NAME

    def _encodeFilenameFlags(self) -> tuple[bytes, int]:
        return self._name, self.flag_bits | self._name_flag


def copy_zip(archive: zipfile.ZipFile, changed: Mapping[zipfile.ZipInfo, bytes], target: IO[bytes]) -> None:
    """Write a copy of a zip in which the `changed` members have new content. Those that it lacks come last.

    The others are copied packed as they are: a video costs no time, and a bomb never goes off.
    """
    ends = _member_ends(archive)
    assert archive.fp
    with zipfile.ZipFile(target, "w") as copy:
        copy.comment = archive.comment
        for original in archive.infolist():
            member = _Member(original)
            if original in changed:
                _write_member(copy, member, changed[original])
                continue
            member.header_offset = target.tell()
            _copy_bytes(archive.fp, original.header_offset, ends[original.header_offset], target)
            copy.filelist.append(member)
            copy.start_dir = target.tell()
        for new, content in changed.items():
            if new not in archive.infolist():
                _write_member(copy, _Member(new), content)


def _write_member(copy: zipfile.ZipFile, member: _Member, content: bytes) -> None:
    attributes = member.external_attr
    copy.writestr(member, content)
    # Java gives its members no mode. zipfile would fill in 0600, which a web server cannot read.
    member.external_attr = attributes


def _member_ends(archive: zipfile.ZipFile) -> dict[int, int]:
    """Map the offset at which each member starts to the one at which it ends."""
    members = archive.infolist()
    starts = sorted({member.header_offset for member in members})
    if len(starts) < len(members) or min(starts, default=0) < 0:
        raise Unreadable(Message("The zip is damaged: its members overlap. Pack it again."))
    return dict(pairwise([*starts, archive.start_dir]))


def _copy_bytes(source: IO[bytes], start: int, end: int, target: IO[bytes]) -> None:
    source.seek(start)
    for offset in range(start, end, _CHUNK):
        target.write(source.read(min(end - offset, _CHUNK)))
