"""Edits to the tags themselves: their names, attributes and namespaces. The text between them stays."""

import re
from collections.abc import Iterable

from vdexserver.formats.safe_xml import quoted
from vdexserver.lom.editing.layout import Layout
from vdexserver.lom.editing.splice import Span, Splice
from vdexserver.lom.records.nodes import XmlNode

_ATTRIBUTE = re.compile(rb"""\s+(?P<name>[^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')""")
_LANGUAGE_ATTRIBUTES = {"string": "language", "langstring": "xml:lang"}
_WITHOUT_LANGUAGE = ("vcard",)


class TagEditor:
    """Changes tags in a splice. Each edit touches as few bytes as it can, so that several fit in one tag."""

    def __init__(self, splice: Splice) -> None:
        self._splice = splice
        self._layout = Layout(splice.utf8)

    def rename(self, node: XmlNode, name: str) -> None:
        """Give an element another local name. A string's attribute for its language changes with it."""
        self._splice.replace(_name_in_tag(node, node.start + len("<")), name)
        if not self._layout.is_self_closed(node):
            self._splice.replace(_name_in_tag(node, node.close + len("</")), name)
        right = _LANGUAGE_ATTRIBUTES.get(name)
        for old in _LANGUAGE_ATTRIBUTES.values():
            match = self._attribute(node, old)
            if match and right and right not in node.attributes:
                self._splice.replace(Span(*match.span("name")), right)
            elif match and old != right and (right or name in _WITHOUT_LANGUAGE):
                self._splice.replace(Span(*match.span()))

    def wrap(self, node: XmlNode, name: str, language: str | None) -> None:
        """Put a new element around a node's content. A language that the node states moves to that."""
        tag, attribute = node.name.prefix + name, ""
        language = node.language or language
        if language and name in _LANGUAGE_ATTRIBUTES:
            attribute = f" {_LANGUAGE_ATTRIBUTES[name]}={quoted(language)}"
            for old in _LANGUAGE_ATTRIBUTES.values():
                self.set_attribute(node, old, None)
        self._splice.insert(self._layout.start_tag(node).end, f"<{tag}{attribute}>")
        self._splice.insert(node.close, f"</{tag}>")

    def unwrap(self, node: XmlNode, parent: XmlNode) -> None:
        """Take away the tags of an only child and the indentation around them, and leave its text."""
        start_tag, whole = self._layout.start_tag(node), self._layout.whole(node)
        inside = Span(self._layout.start_tag(parent).end, parent.close)
        before, after = (
            self._splice.utf8[inside.start : whole.start],
            self._splice.utf8[whole.end : inside.end],
        )
        # A comment beside the child stays, and its indentation with it.
        start = whole.start if before.strip() else inside.start
        end = whole.end if after.strip() else inside.end
        if self._layout.is_self_closed(node):
            self._splice.replace(Span(start, end))
        else:
            self._splice.replace(Span(start, start_tag.end))
            self._splice.replace(Span(node.close, end))

    def set_attribute(self, node: XmlNode, name: str, value: str | None) -> None:
        """Give an attribute a value, or with None take it away."""
        match = self._attribute(node, name)
        if match and value is None:
            self._splice.replace(Span(*match.span()))
        elif match and value is not None:
            self._splice.replace(Span(match.start("name"), match.end()), f"{name}={quoted(value)}")
        elif value is not None:
            end_of_name = _name_in_tag(node, node.start + len("<")).end
            self._splice.insert(end_of_name, f" {name}={quoted(value)}")

    def move_to_namespace(self, root: XmlNode, nodes: Iterable[XmlNode], namespace: str) -> None:
        """Bind the nodes' prefixes to a namespace: where their record declares them, or on its root."""
        parents = {child: parent for parent in root.walk() for child in parent.children}
        declarations: dict[tuple[XmlNode, str], None] = {}
        for node in nodes:
            attribute = f"xmlns:{node.name.prefix}".removesuffix(":")
            while attribute not in node.attributes and node is not root:
                node = parents[node]
            declarations[node, attribute] = None
        for node, attribute in declarations:
            self.set_attribute(node, attribute, namespace)

    def _attribute(self, node: XmlNode, name: str) -> re.Match[bytes] | None:
        matches = _ATTRIBUTE.finditer(self._splice.utf8, *self._layout.start_tag(node))
        return next((match for match in matches if match["name"] == name.encode()), None)


def _name_in_tag(node: XmlNode, start_of_prefix: int) -> Span:
    start = start_of_prefix + len(node.name.prefix.encode())
    return Span(start, start + len(node.name.local.encode()))
