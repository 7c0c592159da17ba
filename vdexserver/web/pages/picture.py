"""Laying out a term's neighbourhood: broader terms above it, narrower and related ones below.

Two columns around one gutter keep the picture readable at a phone's width.
"""

import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from vdexserver.model.term import Term
from vdexserver.web.pages.page import Text

WIDTH = 420
NODE_HEIGHT = 32

_MIDDLE = WIDTH // 2
_COLUMN = 186
_CENTRE_WIDTH = 280
_STEP = NODE_HEIGHT + 8
_GAP = 26
_MOST_BROADER = 6
_MOST_ROWS = 7
# The font is the visitor's, so widths are estimates, in pixels, on the generous side.
_PADDING = 22
_NARROW, _USUAL, _WIDE = 4, 7.2, 12.5


class TermBox(NamedTuple):
    kind: str
    term: Term
    caption: Text
    label: str  # as much of the caption as fits
    x: int
    y: int
    width: int
    edge: str  # an SVG path to the centre


class Picture(NamedTuple):
    centre: TermBox
    nodes: list[TermBox]
    height: int
    left_out: int


def draw(
    term: Term,
    broader: Sequence[Term],
    narrower: Sequence[Term],
    related: Sequence[Term],
    caption: Callable[[Term], Text],
) -> Picture | None:
    """Lay the neighbours out in boxes, or give None for a term that has none."""
    if not (total := len(broader) + len(narrower) + len(related)):
        return None

    def beside(kind: str, neighbour: Term, on_left: bool, y: int, start: int) -> TermBox:
        x = 1 if on_left else WIDTH - _COLUMN - 1
        end, level = x + _COLUMN * on_left, y + NODE_HEIGHT // 2
        bend = level + (16 if level < start else -16)
        stem = _MIDDLE + (-4 if on_left else 4) * bool(kind != "broader" and narrower and related)
        edge = f"M{stem} {start}V{bend}Q{stem} {level} {end} {level}"
        words = caption(neighbour)
        return TermBox(kind, neighbour, words, _fit(words.text, _COLUMN), x, y, _COLUMN, edge)

    def centred(kind: str, shown: Term, y: int, edge: str) -> TermBox:
        words = caption(shown)
        label = _fit(words.text, _CENTRE_WIDTH - 36)  # the centre is bold, and so wider
        return TermBox(kind, shown, words, label, _MIDDLE - _CENTRE_WIDTH // 2, y, _CENTRE_WIDTH, edge)

    above = broader[:_MOST_BROADER]
    top = 1 + ((len(above) + 1) // 2 * _STEP + _GAP - 8 if above else 0)
    if len(above) == 1:
        nodes = [centred("broader", above[0], 1, f"M{_MIDDLE} {top}V{1 + NODE_HEIGHT}")]
    else:
        nodes = [
            beside("broader", neighbour, position % 2 == 0, 1 + position // 2 * _STEP, top)
            for position, neighbour in enumerate(above)
        ]

    bottom = top + NODE_HEIGHT
    for kind, terms, on_left in (("narrower", narrower, True), ("related", related, False)):
        columns = 1 if narrower and related else 2
        if columns == 2 and len(terms) == 1:
            nodes.append(centred(kind, terms[0], bottom + _GAP, f"M{_MIDDLE} {bottom}v{_GAP}"))
            continue
        for position, neighbour in enumerate(terms[: _MOST_ROWS * columns]):
            y = bottom + _GAP + position // columns * _STEP
            nodes.append(beside(kind, neighbour, on_left if columns == 1 else position % 2 == 0, y, bottom))
    height = max(top, *(node.y for node in nodes)) + NODE_HEIGHT + 1
    return Picture(centred("centre", term, top, ""), nodes, height, total - len(nodes))


def _fit(text: str, width: int) -> str:
    room: float = width - _PADDING
    for at, letter in enumerate(text):
        wide = letter in "mwMW" or unicodedata.east_asian_width(letter) in "WF"
        room -= _WIDE if wide else _NARROW if letter in " fijlrtí.,:;'()" else _USUAL + 1.6 * letter.isupper()
        if room < 0:
            return text[: at - 1].rstrip() + "…"
    return text
