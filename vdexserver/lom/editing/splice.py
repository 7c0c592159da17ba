"""Replacing stretches of a file, while every other byte is copied as it is."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from vdexserver.formats.safe_xml import declared_encoding, decode_xml
from vdexserver.lom.records.blocks import BLOCK_SIZE, without_declaration
from vdexserver.model.errors import Unreadable

_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


class Span(NamedTuple):
    """A stretch of the original, by offsets in its text counted as UTF-8."""

    start: int
    end: int


# A list may still grow after it was put in its place.
Piece = str | Span | list["Piece"]


class Splice:
    """A span among the new pieces is copied with whatever was replaced inside it."""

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

    def blocks(self) -> Iterator[str]:
        return (self._text[start : start + BLOCK_SIZE] for start in range(0, len(self._text), BLOCK_SIZE))

    def replace(self, span: Span, *pieces: Piece) -> None:
        self._replacements[span] = list(pieces)

    def insert(self, offset: int, *pieces: Piece) -> None:
        """After whatever was inserted there before."""
        self._replacements.setdefault(Span(offset, offset), []).extend(pieces)

    def result(self) -> bytes:
        spans = sorted(self._replacements)
        pieces = list(self._expand(Span(0, len(self.utf8)), spans))
        places = self._places({offset for piece in pieces if isinstance(piece, Span) for offset in piece})
        return self._mark + b"".join(
            self._encode(piece)
            if isinstance(piece, str)
            else self._content[places[piece.start] : places[piece.end]]
            for piece in pieces
        )

    def _expand(self, whole: Span, spans: Sequence[Span]) -> Iterator[str | Span]:
        position = whole.start
        for index in range(bisect_left(spans, (whole.start + 1,)), bisect_left(spans, (whole.end,))):
            span = spans[index]
            if span.start < position:
                continue
            yield Span(position, span.start)
            position = span.end
            yield from self._flatten(self._replacements[span], spans)
        yield Span(position, whole.end)

    def _flatten(self, pieces: list[Piece], spans: Sequence[Span]) -> Iterator[str | Span]:
        for piece in pieces:
            if isinstance(piece, str):
                yield piece
            else:
                yield from (
                    self._expand(piece, spans) if isinstance(piece, Span) else self._flatten(piece, spans)
                )

    def _places(self, offsets: set[int]) -> dict[int, int]:
        """Where each offset lies in the file's own bytes."""
        # A byte that the encoding lacks is one character here, as it is in the text that was read.
        faithful = self._content.decode(self._encoding, "surrogateescape")
        if (
            len(faithful) != len(self._text)
            or faithful.encode(self._encoding, "surrogateescape") != self._content
        ):
            raise Unreadable(f"A file in {self._encoding} cannot be mended in place. Save it as UTF-8.")
        places = {}
        previous = character = byte = 0
        for offset in sorted(offsets):
            count = len(self.utf8[previous:offset].decode())
            byte += len(faithful[character : character + count].encode(self._encoding, "surrogateescape"))
            places[offset], previous, character = byte, offset, character + count
        return places

    def _encode(self, text: str) -> bytes:
        return _NOT_ASCII.sub(self._as_writable, text).encode(self._encoding, "xmlcharrefreplace")

    def _as_writable(self, match: re.Match[str]) -> str:
        return match[0] if match[0].encode(self._writable, "ignore") else f"&#{ord(match[0])};"
