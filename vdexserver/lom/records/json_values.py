"""Parsing JSON into values that know their lines."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from vdexserver.lom.records.causes import translatable
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message

# Where a key or a value starts, and the ends of lines.
_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[{\[]|[-+.\w]+|\r\n?|\n', re.DOTALL)
_LINE_END = re.compile(r"\r\n?|\n")
_MAX_DEPTH = 100


class JsonValue(NamedTuple):
    """A text, a list or an object. A number is its text as written, and null is left out altogether."""

    line: int
    text: str = ""
    items: "list[JsonValue] | None" = None
    members: "list[tuple[str, JsonValue]] | None" = None  # a key that stands twice is here twice


class _Pairs(list[tuple[str, Any]]):
    """An object as the parser gives it."""


def parse_json(text: str) -> JsonValue:
    """Parse a JSON document. Raises Unreadable with the line of the fault."""
    try:
        parsed = json.loads(
            text, object_pairs_hook=_Pairs, parse_int=str, parse_float=str, parse_constant=str, strict=False
        )
    except json.JSONDecodeError as error:
        lines_before = _LINE_END.split(text[: error.pos])
        message = Message(
            "This is not valid JSON at column {column}: {cause}. Mend it at this line.",
            column=len(lines_before[-1]) + 1,
            cause=translatable(error.msg.removesuffix(" at").removesuffix(" starting")),
        )
        raise Unreadable(message, line=len(lines_before)) from None
    except RecursionError:
        raise _too_deep(1) from None
    lines = _token_lines(text)
    return _placed(parsed, next(lines), lines, 0)


def _token_lines(text: str) -> Iterator[int]:
    """Give the line of each key and value, in the order in which they are written."""
    line = 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token[0] not in "\r\n":
            yield line
        if not token.isprintable():
            line += len(_LINE_END.findall(token))


def _placed(parsed: Any, line: int, lines: Iterator[int], depth: int) -> JsonValue:
    if depth > _MAX_DEPTH:
        raise _too_deep(line)
    if isinstance(parsed, _Pairs):
        members = []
        for key, content in parsed:
            key_line = next(lines)
            next(lines)  # A value is found most easily at its key.
            if content is not None:
                members.append((key, _placed(content, key_line, lines, depth + 1)))
        return JsonValue(line, members=members)
    if isinstance(parsed, list):
        items = []
        for content in parsed:
            item_line = next(lines)
            if content is not None:
                items.append(_placed(content, item_line, lines, depth + 1))
        return JsonValue(line, items=items)
    return JsonValue(line, parsed if isinstance(parsed, str) else json.dumps(parsed))


def _too_deep(line: int) -> Unreadable:
    message = Message("The JSON nests over {most} deep, which no record does.", most=_MAX_DEPTH)
    return Unreadable(message, line=line)
