"""The names of zip members. Most zips do not say how their names are encoded."""

import struct
import zlib
from contextlib import suppress
from zipfile import ZipInfo

UTF8_NAME = 0x800  # a flag of a zip member
# Windows writes names in the machine's OEM code page, and a few packers in Windows-1252.
_CODE_PAGES = (850, 437, 1252, 852, 857, 860, 863, 865, 861, 775, 866, 855, 737, 869, 862, 720, 874)
_EAST_ASIAN_CODE_PAGES = (932, 936, 949, 950)
_ENCODINGS = ("utf-8", *(f"cp{page}" for page in (*_CODE_PAGES, *_EAST_ASIAN_CODE_PAGES)))
_EXTRA_HEADER = struct.Struct("<HH")
_UNICODE_PATH = 0x7075


def member_name(info: ZipInfo) -> str:
    """Give the likeliest name: the stated one, else as UTF-8, else as on a Western European Windows."""
    if _is_certain(info):
        return _tidy(info.filename)
    written = info.orig_filename.encode("cp437")
    try:
        return _tidy((_stated_name(info, written) or written).decode("utf-8"))
    except UnicodeDecodeError:
        return _tidy(written.decode("cp850"))


def possible_names(info: ZipInfo) -> list[str]:
    """Read a name whose encoding is not stated in each one that packers use, the likeliest first."""
    names = []
    for encoding in () if _is_certain(info) else _ENCODINGS:
        with suppress(UnicodeDecodeError):
            names.append(_tidy(info.orig_filename.encode("cp437").decode(encoding)))
    return names


def _is_certain(info: ZipInfo) -> bool:
    return info.orig_filename.isascii() or bool(info.flag_bits & UTF8_NAME)


def _stated_name(info: ZipInfo, written: bytes) -> bytes | None:
    """Give the UTF-8 name that WinZip and 7-Zip add, unless the member was renamed since."""
    version_and_checksum = struct.pack("<BI", 1, zlib.crc32(written))
    extra = info.extra
    while len(extra) >= _EXTRA_HEADER.size:
        kind, size = _EXTRA_HEADER.unpack_from(extra)
        end = _EXTRA_HEADER.size + size
        content, extra = extra[_EXTRA_HEADER.size : end], extra[end:]
        if kind == _UNICODE_PATH and content.startswith(version_and_checksum):
            return content.removeprefix(version_and_checksum)
    return None


def _tidy(name: str) -> str:
    return name.replace("\\", "/").removeprefix("./")
