"""Replacing stretches of a file, while every other byte is copied as it is."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from vdexserver.formats.safe_xml import declared_encoding, decode_xml
from vdexserver.lom.records.blocks import BLOCK_SIZE, without_declaration
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message

_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


class Span(NamedTuple):
    """A stretch of the original, by offsets in its text counted as UTF-8."""

    start: int
    end: int


# A list may still grow after it was put in its place.
Piece = str | Span | list["Piece"]


class Splice:
    """A file and the changes to make in it.

    A span among the new pieces is copied from the original, with whatever was replaced inside it.
    """

    def __init__(self, content: bytes) -> None:
        decoded = decode_xml(content)
        self._text = without_declaration(decoded.text)
        self.utf8 = self._text.encode("utf-8", "replace")
        self._mark, self._encoding = decoded.mark, decoded.encoding
        self._content = content[len(decoded.mark) :]
        # Where the declaration and the bytes disagree, only character references read the same in both.
        declared = None if decoded.mark or b"\0" in content[:4] else declared_encoding(content)
        self._writable = "ascii" if decoded.doubt else declared or decoded.encoding
        self._replacements: dict[Span, list[Piece]] = {}

    @property
    def is_changed(self) -> bool:
        return bool(self._replacements)

    def blocks(self) -> Iterator[str]:
        """Give the text for a scanner to read, so that its nodes have this splice's offsets."""
        return (self._text[start : start + BLOCK_SIZE] for start in range(0, len(self._text), BLOCK_SIZE))

    def replace(self, span: Span, *pieces: Piece) -> None:
        """Put the pieces in a span's place. Without any, the span is removed."""
        self._replacements[span] = list(pieces)

    def insert(self, offset: int, *pieces: Piece) -> None:
        """Insert the pieces at an offset, after whatever was inserted there before."""
        self._replacements.setdefault(Span(offset, offset), []).extend(pieces)

    def result(self) -> bytes:
        """Give the file with all its changes, in its own encoding."""
        spans = sorted(self._replacements)
        pieces = list(self._expand(Span(0, len(self.utf8)), spans))
        places = self._places([piece for piece in pieces if isinstance(piece, Span)])
        parts = [self._mark]
        for piece in pieces:
            if isinstance(piece, Span):
                parts.append(self._content[places[piece.start] : places[piece.end]])
            else:
                parts.append(self._encode(piece))
        return b"".join(parts)

    def _expand(self, whole: Span, spans: Sequence[Span]) -> Iterator[str | Span]:
        """Cut a span into what stays and what is new. What starts at its edges is not a part of it."""
        position = whole.start
        first, last = bisect_left(spans, (whole.start + 1,)), bisect_left(spans, (whole.end,))
        for span in spans[first:last]:
            if span.start < position:
                continue  # it lies inside one that was just replaced
            yield Span(position, span.start)
            position = span.end
            yield from self._flatten(self._replacements[span], spans)
        yield Span(position, whole.end)

    def _flatten(self, pieces: list[Piece], spans: Sequence[Span]) -> Iterator[str | Span]:
        for piece in pieces:
            if isinstance(piece, str):
                yield piece
            elif isinstance(piece, Span):
                yield from self._expand(piece, spans)
            else:
                yield from self._flatten(piece, spans)

    def _places(self, spans: Sequence[Span]) -> dict[int, int]:
        """Map the spans' offsets to where they lie in the file's own bytes."""
        # A byte that the encoding lacks is one character here, as it is in the text that was read.
        faithful = self._content.decode(self._encoding, "surrogateescape")
        if (
            len(faithful) != len(self._text)
            or faithful.encode(self._encoding, "surrogateescape") != self._content
        ):
            raise Unreadable(
                Message(
                    "A file in {encoding} cannot be mended in place. Save it as UTF-8.",
                    encoding=self._encoding,
                )
            )
        places = {}
        previous = character = byte = 0
        for offset in sorted(set(chain.from_iterable(spans))):
            count = len(self.utf8[previous:offset].decode())
            byte += len(faithful[character : character + count].encode(self._encoding, "surrogateescape"))
            places[offset], previous, character = byte, offset, character + count
        return places

    def _encode(self, text: str) -> bytes:
        return _NOT_ASCII.sub(self._as_writable, text).encode(self._encoding, "xmlcharrefreplace")

    def _as_writable(self, match: re.Match[str]) -> str:
        return match[0] if match[0].encode(self._writable, "ignore") else f"&#{ord(match[0])};"
