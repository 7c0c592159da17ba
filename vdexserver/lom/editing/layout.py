"""Where a node's tags lie in the file, and how it is indented."""

import re

from vdexserver.lom.editing.splice import Span
from vdexserver.lom.records.nodes import XmlNode

_TAG = re.compile(rb"""<(?:[^>"']++|"[^"]*"|'[^']*')*+>""")
_LEAD = re.compile(rb"(?:\r\n|\n|\r)[ \t]*\Z")
_LONGEST_LEAD = 400
# Text, in or out of a CDATA section, among comments and processing instructions.
_CONTENT = re.compile(rb"<!--.*?-->|<\?.*?\?>|<!\[CDATA\[(?P<section>.*?)]]>|(?P<plain>[^<]+)", re.DOTALL)


class Layout:
    def __init__(self, utf8: bytes) -> None:
        self._utf8 = utf8

    def start_tag(self, node: XmlNode) -> Span:
        return self._tag_at(node.start)

    def is_self_closed(self, node: XmlNode) -> bool:
        return self._utf8[self.start_tag(node).end - 2] == ord("/")

    def whole(self, node: XmlNode) -> Span:
        last = node.start if self.is_self_closed(node) else node.close
        return Span(node.start, self._tag_at(last).end)

    def lead(self, node: XmlNode) -> str:
        """The line break and indentation before a node that starts its line, else nothing."""
        found = _LEAD.search(self._utf8, max(node.start - _LONGEST_LEAD, 0), node.start)
        return found[0].decode() if found else ""

    def inner_lead(self, node: XmlNode) -> str:
        return self.lead(node.children[0]) if node.children else ""

    def texts(self, node: XmlNode) -> list[tuple[Span, bool]]:
        """Each stretch of the node's own text without its padding, and whether it is in a CDATA section."""
        edges = [
            self.start_tag(node).end,
            *(edge for child in node.children for edge in self.whole(child)),
            node.close,
        ]
        found = []
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            for match in _CONTENT.finditer(self._utf8, start, end):
                if match.lastgroup and (text := match[match.lastgroup]).strip():
                    first = match.start(match.lastgroup) + len(text) - len(text.lstrip())
                    found.append((Span(first, first + len(text.strip())), match.lastgroup == "section"))
        return found

    def _tag_at(self, offset: int) -> Span:
        match = _TAG.match(self._utf8, offset)
        assert match, "The parser reported a tag here."
        return Span(*match.span())
