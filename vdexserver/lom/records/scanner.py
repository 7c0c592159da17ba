"""Picking the `lom` elements out of any XML document, as it streams by.

This uses expat and not lxml, because a report needs true line numbers past 65,535, a repair needs
the offset of every tag, and real records use prefixes that they never declare.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from vdexserver.lom.records.blocks import without_declaration
from vdexserver.lom.records.causes import translatable
from vdexserver.lom.records.nodes import Namespaces, XmlNode
from vdexserver.lom.records.oai import OaiReply
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message

_MAX_DEPTH = 2048
# Keeping all of a very deep envelope for each of many records would multiply a file's size.
_MAX_WITHIN = 16
_OUTLINE_DEPTH = 3
MAX_RECORD_ELEMENTS = 200_000
_MAX_ENTITY_LENGTH = 250
_FREE_ENTITY_TEXT = 1_000_000
_USUAL_ATTRIBUTES = frozenset(("language", "xml:lang", "uniqueElementName"))
_MARKUP = re.compile(r"<|&(?!#|(?:amp|lt|gt|quot|apos);)")


class Lom(NamedTuple):
    """A record's elements, and how they stood in their file."""

    root: XmlNode
    escaped: bool = False  # it stood as a string in an SRU reply, so it has no offsets in the file
    is_json: bool = False  # it was in the JSON form, so it has no offsets either
    oai_identifier: str | None = None
    within: tuple[str, ...] = ()  # the keys of the outermost elements around it, from the root down
    frame: tuple[XmlNode, ...] = ()  # the elements that were made up around a part of a record


class Location(NamedTuple):
    """An `adlcp:location`, after the `xml:base` of each element around it."""

    references: tuple[str, ...]
    line: int
    within: tuple[str, ...] = ()


class Scanner:
    """Reads one document. Only the record at hand is ever in memory."""

    def __init__(self, *, string_at_line: int = 0) -> None:
        self.root_name = ""
        self.manifest: XmlNode | None = None  # its outermost three levels, less the records
        self.reply = OaiReply()
        self._escaped = bool(string_at_line)
        self._lines_before = max(string_at_line - 1, 0)
        self._finished: list[Lom | Location] = []
        self._text: list[str] = []
        self._open = [XmlNode(Namespaces({})[""], {}, Namespaces({}), 0, 0)]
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
        """Give the records and locations. Raises Unreadable at a fault, after all that stands before it."""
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
        finished, self._finished = self._finished, []
        return finished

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
            text = "".join(pieces)
            if not text.isspace():
                parent.add_mixed_text(text)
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
        if self._elements > MAX_RECORD_ELEMENTS:
            message = Message(
                "A record may hold {most} elements. Look for a lost end tag.", most=MAX_RECORD_ELEMENTS
            )
            raise Unreadable(message, line=line)

    def _place_first(self, node: XmlNode, parent: XmlNode, tag: str) -> None:
        """Place an element outside a record, or a first child. A `lom` around a `lom` only wraps it."""
        if len(self._open) > _MAX_DEPTH:
            message = Message("Elements nest over {most} deep. Look for a lost end tag.", most=_MAX_DEPTH)
            raise Unreadable(message, line=node.line)
        if self._record is None or (parent is self._record and node.name.key == "lom"):
            self._record = node if node.name.key == "lom" else None
            self._elements = 0
            self.root_name = self.root_name or tag
            self._outline(node, parent)
        else:
            parent.children.append(node)

    def _outline(self, node: XmlNode, parent: XmlNode) -> None:
        depth = len(self._open) - 1
        if depth == 1 and node.name.key == "manifest":
            self.manifest = node
        elif self.manifest and self._record is None and depth <= _OUTLINE_DEPTH:
            parent.children.append(node)

    def _end(self, tag: str) -> None:
        node = self._open.pop()
        node.close = self._parser.CurrentByteIndex
        if pieces := self._text:
            text = "".join(pieces)
            pieces.clear()
            if not node.children:
                node.text = text
            elif not text.isspace():
                node.add_mixed_text(text)
        if self._record is None:
            self._end_of_envelope(node)
        elif node is self._record:
            lom = Lom(node, self._escaped, oai_identifier=self.reply.identifier, within=self._within())
            self._finished.append(lom)
            self.reply.note_lom()
            self._record = None

    def _within(self) -> tuple[str, ...]:
        return tuple(node.name.key for node in self._open[1 : _MAX_WITHIN + 1])

    def _end_of_envelope(self, node: XmlNode) -> None:
        if node.name.key == "location" and self._open[-1].name.key == "metadata":
            bases = [outer.attributes["xml:base"] for outer in self._open if "xml:base" in outer.attributes]
            if reference := node.text.strip():
                self._finished.append(Location((*bases, reference), node.line, self._within()))
        elif node.name.key == "recorddata" and node.text.lstrip().startswith("<") and not self._escaped:
            self._finished += Scanner(string_at_line=node.line).scan([node.text])
        else:
            self.reply.note(node, self._open)

    def _declare_entity(self, name: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        if value is not None and not is_parameter:
            if len(value) > _MAX_ENTITY_LENGTH or _MARKUP.search(value):
                self._refuse_entity()
            self._longest_entity = max(self._longest_entity, len(value))

    def _refuse_entity(self, *_: object) -> NoReturn:
        message = Message(
            "An entity here is external, undefined or more than a short text. "
            "Those are never expanded: write the text itself."
        )
        raise Unreadable(message, line=self.line)

    def _explain(self, error: expat.ExpatError) -> Unreadable:
        line = error.lineno + self._lines_before
        if self.root_name:
            cause = self._cause(error)
            message = Message("Not well-formed XML: {cause}. Mend the XML at this line.", cause=cause)
        elif expat.errors.messages[error.code] == expat.errors.XML_ERROR_NO_ELEMENTS:
            message, line = Message("The file is empty. Copy or save it again."), 1
        else:
            message = Message("This is neither XML nor a zip. Give a LOM record or a package.")
        return Unreadable(message, line=line)

    def _cause(self, error: expat.ExpatError) -> str:
        cause = expat.errors.messages[error.code]
        innermost = self._open[-1]
        tag = innermost.name.prefix + innermost.name.local
        if cause == expat.errors.XML_ERROR_TAG_MISMATCH:
            return Message("this end tag does not close <{tag}> of line {line}", tag=tag, line=innermost.line)
        if cause == expat.errors.XML_ERROR_NO_ELEMENTS:
            return Message("the file ends inside <{tag}> of line {line}", tag=tag, line=innermost.line)
        if cause == expat.errors.XML_ERROR_INVALID_TOKEN:
            return Message(
                "a character in column {column} cannot stand there, such as a bare & or <",
                column=error.offset + 1,
            )
        return translatable(cause)
