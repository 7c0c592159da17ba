"""Where a node's tags lie in the file, and how it is indented."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from vdexserver.lom.editing.splice import Span
from vdexserver.lom.records.nodes import XmlNode

_TAG = re.compile(rb"""<(?:[^>"']++|"[^"]*"|'[^']*')*+>""")
_LEAD = re.compile(rb"(?:\r\n|\n|\r)[ \t]*\Z")
_LONGEST_LEAD = 400
# Text, in or out of a CDATA section, among comments and processing instructions.
_CONTENT = re.compile(rb"<!--.*?-->|<\?.*?\?>|<!\[CDATA\[(?P<section>.*?)]]>|(?P<plain>[^<]+)", re.DOTALL)


class Stretch(NamedTuple):
    """A piece of a node's text, without its padding."""

    span: Span
    in_cdata: bool


class Layout:
    def __init__(self, utf8: bytes) -> None:
        self._utf8 = utf8

    def start_tag(self, node: XmlNode) -> Span:
        return self._tag_at(node.start)

    def is_self_closed(self, node: XmlNode) -> bool:
        return self._utf8.endswith(b"/>", *self.start_tag(node))

    def whole(self, node: XmlNode) -> Span:
        """Find a node from its start tag up to and including its end tag."""
        last_tag = node.start if self.is_self_closed(node) else node.close
        return Span(node.start, self._tag_at(last_tag).end)

    def lead(self, node: XmlNode) -> str:
        """Give the line break and indentation before a node that starts its line, else nothing."""
        match = _LEAD.search(self._utf8, max(node.start - _LONGEST_LEAD, 0), node.start)
        return match[0].decode() if match else ""

    def inner_lead(self, node: XmlNode) -> str:
        """Give the lead of a node's first child."""
        return self.lead(node.children[0]) if node.children else ""

    def closing(self, node: XmlNode) -> str:
        """Write an end tag for a node, on a line of its own if its children have such lines."""
        lead = self.lead(node) if self.inner_lead(node) else ""
        return f"{lead}</{node.name.prefix}{node.name.local}>"

    def indent_step(self, sibling: XmlNode, parent: XmlNode) -> str:
        """Measure one level of indentation, inside a new element's sibling or else inside its parent."""
        for node in (sibling, parent):
            outer, inner = self.lead(node), self.inner_lead(node)
            if outer and inner.startswith(outer):
                return inner.removeprefix(outer)
        # A root that starts the file has no lead, and then its children's indentation is one step.
        return self.inner_lead(parent).lstrip("\r\n")

    def texts(self, node: XmlNode) -> list[Stretch]:
        """List the stretches of a node's own text, which comments and children may break up."""
        stretches = []
        for gap in self._between_children(node):
            for match in _CONTENT.finditer(self._utf8, *gap):
                kind = match.lastgroup
                if kind and match[kind].strip():
                    start = match.end(kind) - len(match[kind].lstrip())
                    end = match.start(kind) + len(match[kind].rstrip())
                    stretches.append(Stretch(Span(start, end), in_cdata=kind == "section"))
        return stretches

    def _between_children(self, node: XmlNode) -> Iterator[Span]:
        if self.is_self_closed(node):
            return
        start = self.start_tag(node).end
        for child in node.children:
            yield Span(start, child.start)
            start = self.whole(child).end
        yield Span(start, node.close)

    def _tag_at(self, offset: int) -> Span:
        match = _TAG.match(self._utf8, offset)
        assert match, "The parser reported a tag here."
        return Span(*match.span())
