"""Copying a zip with a few members replaced."""

import zipfile
from collections.abc import Mapping
from typing import IO

from vdexserver.lom.records.packages import UTF8_NAME
from vdexserver.model.errors import Unreadable

_CHUNK = 1024 * 1024


class _Member(zipfile.ZipInfo):
    """Keeps the bytes of its name. ZipInfo would write an unflagged name again in another encoding."""

    def __init__(self, original: zipfile.ZipInfo) -> None:
        for slot in zipfile.ZipInfo.__slots__:
            if hasattr(original, slot):
                setattr(self, slot, getattr(original, slot))
        self._name = original.orig_filename.encode("utf-8" if original.flag_bits & UTF8_NAME else "cp437")
        self._name_flag = original.flag_bits & UTF8_NAME

    def _encodeFilenameFlags(self) -> tuple[bytes, int]:
        return self._name, self.flag_bits | self._name_flag


def copy_zip(archive: zipfile.ZipFile, changed: Mapping[zipfile.ZipInfo, bytes], target: IO[bytes]) -> None:
    """The other members are copied packed as they are: a video costs no time, and a bomb never goes off."""
    members = archive.infolist()
    starts = sorted({each.header_offset for each in members})
    if len(starts) < len(members) or (starts and starts[0] < 0):
        raise Unreadable("The zip is damaged: its members overlap. Pack it again.")
    ends = dict(zip(starts, [*starts[1:], archive.start_dir], strict=False))
    assert archive.fp
    with zipfile.ZipFile(target, "w") as copy:
        copy.comment = archive.comment
        for original in members:
            member = _Member(original)
            if original in changed:
                copy.writestr(member, changed[original])
                continue
            member.header_offset = target.tell()
            archive.fp.seek(original.header_offset)
            left = ends[original.header_offset] - original.header_offset
            while left > 0 and (chunk := archive.fp.read(min(left, _CHUNK))):
                left -= target.write(chunk)
            copy.filelist.append(member)
            copy.start_dir = target.tell()
