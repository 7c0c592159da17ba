"""Turning a file's bytes into text, however it was saved."""

import codecs
import json
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message

# UTF-32 comes first, because its little-endian mark begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# As in browsers, these labels mean Windows-1252, which is what the programs that write them use.
_WESTERN = ("iso8859-1", "cp1252")
_WINDOWS_1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_WESTERN_SIGN = re.compile("[\xa0-\u017f\u2000-\u214f]")
_STRAY_TO_WINDOWS = {0xDC00 + byte: _WINDOWS_1252[byte] for byte in range(128, 256)}


class Decoded(NamedTuple):
    text: str
    encoding: str  # the Python codec that was used
    mark: bytes = b""  # the byte-order mark, if there was one
    doubt: str | None = None  # why the encoding is a guess
    line: int | None = None  # the first line that the doubt is about


def decode(content: bytes, declared: str | None = None) -> Decoded:
    """Decode a file, trusting a byte-order mark, then the bytes themselves, then the declared encoding."""
    mark, encoding = next(((mark, name) for mark, name in _MARKS if content.startswith(mark)), (b"", ""))
    content = content[len(mark) :]
    encoding = encoding or _unmarked_utf16(content)
    if encoding not in ("", "utf-8"):
        return Decoded(_strictly(content, encoding), encoding, mark)
    codec = "utf-8" if mark else _codec(declared)
    try:
        text = content.decode("utf-8")
    except UnicodeDecodeError as error:
        if codec in _WESTERN:
            return Decoded(codecs.charmap_decode(content, "strict", _WINDOWS_1252)[0], "cp1252")
        if codec != "utf-8":
            return Decoded(_strictly(content, codec), codec)
        return _guess_windows(content, mark, content.count(b"\n", 0, error.start) + 1)
    if codec == "utf-8":
        return Decoded(text, codec, mark)
    if text.isascii():
        return Decoded(_strictly(content, codec), codec)
    doubt = Message(
        "The file says that it is {declared}, but is UTF-8 and was read as that. Declare UTF-8.",
        declared=declared,
    )
    return Decoded(text, "utf-8", mark, doubt, 1)


def decode_json(
    content: bytes, file: str, object_pairs_hook: Callable[[Any], object] | None = None
) -> tuple[object, list[Finding]]:
    """Parse a JSON file, and give any doubt about its encoding. Past Python's limits, the value is None."""
    decoded = decode(content)
    doubts = [Finding("warning", "encoding", decoded.doubt, file, decoded.line)] if decoded.doubt else []
    try:
        return json.loads(decoded.text, object_pairs_hook=object_pairs_hook), doubts
    except json.JSONDecodeError as error:
        detail = f"The file is not valid JSON: {error.msg}. Mend this line, or get the file again."
        raise Unreadable(detail, line=error.lineno) from None
    except (RecursionError, ValueError):
        return None, doubts


def _unmarked_utf16(content: bytes) -> str:
    start = content[:4]
    if len(start) == 4 and start.count(0) == 2:
        return "utf-16-le" if start[1::2] == b"\0\0" else "utf-16-be" if start[::2] == b"\0\0" else ""
    return ""


def _codec(declared: str | None) -> str:
    try:
        name = codecs.lookup(declared or "utf-8").name
        compatible = name.startswith(("utf", "ascii")) or b"<?xml".decode(name) == "<?xml"
    except (LookupError, ValueError):
        compatible = False
    if not compatible or "escape" in name or name in ("idna", "punycode"):
        detail = Message("The encoding {declared!r} is not known. Save the file as UTF-8.", declared=declared)
        raise Unreadable(detail, line=1)
    # The declaration was legible as single bytes, so one of UTF-16 is left over from an earlier save.
    return "utf-8" if name.startswith(("utf", "ascii")) else name


def _strictly(content: bytes, codec: str) -> str:
    try:
        return content.decode(codec)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(codec, "replace").count("\n") + 1
        detail = Message(
            "The file is not valid {codec}; it may be cut short. Save it again as UTF-8.", codec=codec
        )
        raise Unreadable(detail, line=line) from None


def _guess_windows(content: bytes, mark: bytes, line: int) -> Decoded:
    """Read the bytes that are no UTF-8 as Windows-1252. Where real UTF-8 prevails, that is kept."""
    escaped = content.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(escaped))
    sequences = len(escaped) - len(escaped.encode("ascii", "ignore")) - strays
    doubt = Message(
        "The file is not valid UTF-8, and was read as Windows-1252. Check its accents; save it as UTF-8."
    )
    # The end of «PERÚ» is by chance UTF-8 for an Arabic letter, so a few sequences count only if Western.
    if sequences > strays or len(_WESTERN_SIGN.findall(escaped)) * 20 >= strays:
        return Decoded(escaped.translate(_STRAY_TO_WINDOWS), "utf-8", mark, doubt, line)
    return Decoded(codecs.charmap_decode(content, "strict", _WINDOWS_1252)[0], "cp1252", mark, doubt, line)
