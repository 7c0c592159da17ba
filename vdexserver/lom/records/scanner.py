"""Picking the `lom` elements out of any XML document, as it streams by.

This uses expat and not lxml, because a report needs true line numbers past 65,535, a repair needs
the offset of every tag, and real records use prefixes that they never declare.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from vdexserver.formats.safe_xml import syntax_error
from vdexserver.lom.records.blocks import without_declaration
from vdexserver.lom.records.nodes import Scope, XmlNode
from vdexserver.model.errors import Unreadable

_MAX_DEPTH = 2048
_MAX_RECORD_ELEMENTS = 200_000
_MAX_ENTITY_LENGTH = 250
_FREE_ENTITY_TEXT = 1_000_000
_USUAL_ATTRIBUTES = frozenset(("language", "xml:lang", "uniqueElementName"))
_MARKUP = re.compile(r"<|&(?!#|(?:amp|lt|gt|quot|apos);)")


class Lom(NamedTuple):
    root: XmlNode
    escaped: bool  # it stood as a string in an SRU reply, so it has no offsets in the file


class Location(NamedTuple):
    """An `adlcp:location`, after the `xml:base` of each element around it."""

    references: tuple[str, ...]
    line: int


class Scanner:
    """Reads one document. Only the record at hand is ever in memory."""

    def __init__(self, *, string_at_line: int = 0) -> None:
        self.root_name = ""
        self._escaped = bool(string_at_line)
        self._lines_before = max(string_at_line - 1, 0)
        self._found: list[Lom | Location] = []
        self._text: list[str] = []
        self._open = [XmlNode(Scope({})[""], {}, Scope({}), 0, 0)]
        self._record: XmlNode | None = None
        self._elements = self._longest_entity = self._references = self._size = 0
        parser = self._parser = expat.ParserCreate("utf-8")
        parser.buffer_text = parser.specified_attributes = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text.append
        parser.EntityDeclHandler = self._declare_entity
        parser.ExternalEntityRefHandler = parser.SkippedEntityHandler = self._refuse_entity

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber + self._lines_before

    def scan(self, blocks: Iterable[str]) -> Iterator[Lom | Location]:
        """Raises Unreadable at a fault, after giving all that stands before it."""
        try:
            for block in blocks:
                self._feed(block if self._size else without_declaration(block))
                yield from self._take()
            self._parser.Parse(b"", True)
        except expat.ExpatError as error:
            yield from self._take()
            raise self._explain(error) from None
        else:
            yield from self._take()
        finally:
            # The parser holds this object through its handlers; letting go frees both at once.
            del self._parser

    def _take(self) -> list[Lom | Location]:
        found, self._found = self._found, []
        return found

    def _feed(self, block: str) -> None:
        content = block.rstrip("\0\x1a").encode("utf-8", "replace")
        self._size += len(content)
        self._parser.Parse(content, False)
        self._references += content.count(b"&")
        if self._references * self._longest_entity > _FREE_ENTITY_TEXT + self._size:
            self._refuse_entity()

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        # This runs for every element, so the usual case takes as few steps as it can.
        parent, parser, pieces = self._open[-1], self._parser, self._text
        if pieces:
            if not parent.text and not (text := "".join(pieces)).isspace():
                parent.text = text
            pieces.clear()
        scope = parent.scope
        if attributes and not _USUAL_ATTRIBUTES.issuperset(attributes):
            scope = scope.within(attributes)
        line = parser.CurrentLineNumber + self._lines_before
        node = XmlNode(scope[tag], attributes, scope, line, parser.CurrentByteIndex)
        self._open.append(node)
        if self._record is not None and parent.children:
            parent.children.append(node)
        else:
            self._place_first(node, parent, tag)
        self._elements += 1
        if self._elements > _MAX_RECORD_ELEMENTS:
            message = f"A record may hold {_MAX_RECORD_ELEMENTS:,} elements. Look for a lost end tag."
            raise Unreadable(message, line=line)

    def _place_first(self, node: XmlNode, parent: XmlNode, tag: str) -> None:
        """An element outside a record, or a first child. A `lom` that starts with a `lom` only wraps it."""
        if len(self._open) > _MAX_DEPTH:
            raise Unreadable(
                f"Elements nest over {_MAX_DEPTH:,} deep. Look for a lost end tag.", line=node.line
            )
        if self._record is None or (parent is self._record and node.name.key == "lom"):
            self._record = node if node.name.key == "lom" else None
            self._elements = 0
            self.root_name = self.root_name or tag
        else:
            parent.children.append(node)

    def _end(self, tag: str) -> None:
        node = self._open.pop()
        node.close = self._parser.CurrentByteIndex
        if pieces := self._text:
            text = "".join(pieces)
            pieces.clear()
            if not node.children or not (node.text or text.isspace()):
                node.text = text
        if self._record is None:
            self._end_of_envelope(node)
        elif node is self._record:
            self._found.append(Lom(node, self._escaped))
            self._record = None

    def _end_of_envelope(self, node: XmlNode) -> None:
        if node.name.key == "location" and self._open[-1].name.key == "metadata":
            bases = [each.attributes["xml:base"] for each in self._open if "xml:base" in each.attributes]
            if reference := node.text.strip():
                self._found.append(Location((*bases, reference), node.line))
        elif node.name.key == "recorddata" and node.text.lstrip().startswith("<") and not self._escaped:
            self._found += Scanner(string_at_line=node.line).scan([node.text])

    def _declare_entity(self, name: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        if value is not None and not is_parameter:
            if len(value) > _MAX_ENTITY_LENGTH or _MARKUP.search(value):
                self._refuse_entity()
            self._longest_entity = max(self._longest_entity, len(value))

    def _refuse_entity(self, *_: object) -> NoReturn:
        raise Unreadable(
            "An entity here is external, undefined or more than a short text. "
            "Those are never expanded: write the text itself.",
            line=self.line,
        )

    def _explain(self, error: expat.ExpatError) -> Unreadable:
        cause = expat.errors.messages[error.code]
        line = error.lineno + self._lines_before
        innermost = self._open[-1]
        tag = f"<{innermost.name.prefix}{innermost.name.local}> of line {innermost.line}"
        if not self.root_name and cause == expat.errors.XML_ERROR_NO_ELEMENTS:
            return Unreadable("The file is empty. Copy or save it again.", line=1)
        if not self.root_name:
            return Unreadable("This is neither XML nor a zip. Give a LOM record or a package.", line=line)
        if cause == expat.errors.XML_ERROR_TAG_MISMATCH:
            cause = f"this end tag does not close {tag}"
        elif cause == expat.errors.XML_ERROR_NO_ELEMENTS:
            cause = f"the file ends inside {tag}"
        elif cause == expat.errors.XML_ERROR_INVALID_TOKEN:
            cause = f"a character in column {error.offset + 1} cannot stand there, such as a bare & or <"
        return syntax_error(cause, line)
