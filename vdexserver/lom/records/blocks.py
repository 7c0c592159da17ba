"""Decoding an XML file block by block, so that its size costs no memory."""

import codecs
import re
from collections.abc import Iterator
from typing import IO

from vdexserver.formats.decoding import Decoded, decode
from vdexserver.formats.safe_xml import XML_DECLARATION, declared_encoding, decode_xml
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message

BLOCK_SIZE = 256 * 1024


def decoded_blocks(stream: IO[bytes]) -> Iterator[Decoded]:
    """Decode a file a block at a time. A doubt's line counts from the start of its block."""
    block = stream.read(BLOCK_SIZE)
    ahead = stream.read(BLOCK_SIZE)
    if not ahead:
        yield decode_xml(block)
    elif b"\0" in block[:4]:
        yield from _wide_blocks(stream, block + ahead)
    else:
        declared = "utf-8" if block.startswith(codecs.BOM_UTF8) else declared_encoding(block)
        while ahead:
            # No encoding in use has ">" inside a character, so a block may end after one.
            cut = block.rfind(b">") + 1
            if cut:
                yield decode(block[:cut], declared)
            block, ahead = block[cut:] + ahead, stream.read(BLOCK_SIZE)
        yield decode(block, declared)


def _wide_blocks(stream: IO[bytes], block: bytes) -> Iterator[Decoded]:
    """Decode UTF-16 or UTF-32, of which the first block is read already."""
    start = decode(block[:4])
    encoding = start.encoding
    decoder = codecs.getincrementaldecoder(encoding)()
    block = block[len(start.mark) :]
    try:
        while block:
            yield Decoded(decoder.decode(block), encoding)
            block = stream.read(BLOCK_SIZE)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        message = Message("The file is not valid {encoding}. Save it again as UTF-8.", encoding=encoding)
        raise Unreadable(message) from None


def without_declaration(text: str) -> str:
    """Blank the XML declaration, which may be misplaced or wrong. Every character keeps its place."""
    if declaration := XML_DECLARATION.match(text):
        return re.sub(r"[^\r\n]", " ", declaration[0]) + text[declaration.end() :]
    return text
