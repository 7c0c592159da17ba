"""An XML element that remembers where and how it was written."""

from collections.abc import Iterator
from typing import NamedTuple

from vdexserver.model.text import clean


class Name(NamedTuple):
    prefix: str  # with its colon, or empty
    local: str
    key: str  # the local name in lower case
    namespace: str | None  # None where the prefix is not declared


class Namespaces(dict[str, Name]):
    """The namespaces in force, as a cache from a tag as written to its name."""

    def __init__(self, declared: dict[str, str], outer: "Namespaces | None" = None) -> None:
        self.declared = declared
        self.outer = outer

    def __missing__(self, tag: str) -> Name:
        prefix, colon, local = tag.rpartition(":")
        self[tag] = name = Name(prefix + colon, local, local.lower(), self.namespace(prefix))
        return name

    def within(self, attributes: dict[str, str]) -> "Namespaces":
        declared = {
            key[6:]: uri.strip() for key, uri in attributes.items() if key.partition(":")[0] == "xmlns"
        }
        return Namespaces(declared, self) if declared else self

    def namespace(self, prefix: str) -> str | None:
        scope: Namespaces | None = self
        while scope is not None:
            if prefix in scope.declared:
                return scope.declared[prefix]
            scope = scope.outer
        return None if prefix else ""

    def declares(self, namespace: str) -> bool:
        """Tell whether this element or one around it declares a namespace, for any prefix."""
        scope: Namespaces | None = self
        while scope is not None and namespace not in scope.declared.values():
            scope = scope.outer
        return scope is not None


class XmlNode:
    """An element. `start` and `close` are where its two tags begin, in the file's text counted as UTF-8."""

    __slots__ = ("attributes", "children", "close", "line", "mixed", "name", "scope", "start", "text")

    def __init__(
        self, name: Name, attributes: dict[str, str], scope: Namespaces, line: int, start: int
    ) -> None:
        self.name = name
        self.attributes = attributes
        self.scope = scope
        self.line = line
        self.start = start
        self.close = start
        self.text = ""  # where there are children too, the first text among them
        self.mixed: dict[int, str] | None = None  # every text among the children, by how many stand before
        self.children: list[XmlNode] = []

    def child(self, *keys: str) -> "XmlNode | None":
        for child in self.children:
            if child.name.key in keys:
                return child
        return None

    def add_mixed_text(self, text: str) -> None:
        """Note a text that stands among the children, after those that there are so far."""
        self.text = self.text or text
        if self.mixed is None:
            self.mixed = {}
        self.mixed[len(self.children)] = text

    def whole_text(self) -> str:
        """Join all the text inside the element. Children that touch are parted by a space."""
        if not self.children:
            return self.text
        pieces = []
        pending: list[XmlNode | str] = [self]
        while pending:
            piece = pending.pop()
            if isinstance(piece, str):
                pieces.append(piece)
            else:
                pending += reversed(piece._contents())
        return "".join(pieces)

    def _contents(self) -> list["XmlNode | str"]:
        if not self.children:
            return [self.text]
        texts = self.mixed or {}
        contents: list[XmlNode | str] = []
        for position, child in enumerate(self.children):
            contents += (texts.get(position, " " if position else ""), child)
        return [*contents, texts.get(len(self.children), "")]

    def walk(self) -> Iterator["XmlNode"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += reversed(node.children)

    def holder(self) -> "XmlNode":
        """Give the element that holds the text: the first inside this one that has any, else this one."""
        if not self.children:
            return self
        return next((node for node in self.walk() if node is not self and clean(node.text)), self)

    @property
    def language(self) -> str | None:
        return self.attributes.get("language", self.attributes.get("xml:lang"))
