"""Reading the JSON form of a record as the elements that the IEEE binding would have."""

import re
from collections.abc import Iterator
from functools import cache
from typing import IO

from vdexserver.formats.decoding import decode
from vdexserver.formats.safe_xml import FORBIDDEN_IN_XML
from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.element_names import widest_profile
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.json_values import JsonValue, parse_json
from vdexserver.lom.records.nodes import Name, Namespaces, XmlNode
from vdexserver.lom.records.reader import WRAPPERS
from vdexserver.lom.records.scanner import MAX_RECORD_ELEMENTS, Lom
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.languages import is_known_language, normalise_language
from vdexserver.model.messages import Message

_NAMESPACE = BINDINGS["ieee"].namespace
_SCOPE = Namespaces({"": _NAMESPACE})
# Byte-order marks, and the zeros of UTF-16, may stand before the first bracket. A comment or a
# Markdown fence there is refused, but as a fault in JSON.
_OPENING = re.compile(rb"[\s\0\xef\xbb\xbf\xfe\xff]*([{\[]|/[/*]|```json)")
_OPENING_SIZE = 1024
# The keys of LOM's datatypes, which tell a record from settings that have a "general" section.
_DATATYPE_KEY = re.compile(r'"(string|source|entry|dateTime)"\s*:')
_FOREIGN_KEY = re.compile(r"[@$]|.*:")
_UNKNOWN = Element("", "", position=MAX_RECORD_ELEMENTS)


def is_json(stream: IO[bytes]) -> bool:
    start = stream.tell()
    opening = stream.read(_OPENING_SIZE)
    stream.seek(start)
    return _OPENING.match(opening) is not None


def names_a_category(head: bytes) -> bool:
    """Tell whether the start of a JSON file has a key such as "general", in any encoding."""
    return _category_key().search(head.replace(b"\0", b"")) is not None


def holds_record(content: bytes) -> bool:
    """Tell a record, even a broken one, from the other JSON that lies in folders and packages."""
    text = _whole_text(decode(content).text)
    has_datatypes = _DATATYPE_KEY.search(text) is not None
    try:
        records = _records(parse_json(text))
    except Unreadable:
        return has_datatypes
    return any(
        _has_known_element(record) and (has_datatypes or _has_only_categories(record)) for record in records
    )


def read_json(content: bytes, file: str) -> list[tuple[Lom, list[Finding]]]:
    """Read one record or a list of them, each with the findings about how it is written."""
    decoded = decode(content)
    records: list[tuple[Lom, list[Finding]]] = []
    for record in _records(parse_json(_whole_text(decoded.text))):
        builder = _NodeBuilder(file)
        if decoded.doubt and not records:
            builder.findings.append(Finding("warning", "encoding", decoded.doubt, file, decoded.line))
        root = builder.node("lom", record, widest_profile().root)
        records.append((Lom(root, is_json=True), builder.findings))
    return records


@cache
def _category_key() -> re.Pattern[bytes]:
    names = "|".join(widest_profile().root.children)
    return re.compile(rf'"({names})"\s*:\s*[{{\[]'.encode(), re.IGNORECASE)


def _whole_text(text: str) -> str:
    return text.lstrip("\ufeff").rstrip("\0\x1a")


def _records(document: JsonValue) -> list[JsonValue]:
    """List the records of a document. It may wrap one as {"lom": ...}; {} alone is an empty one."""
    if document.members == []:
        return [document]
    objects = [_unwrapped(value) for value in _occurrences(document)]
    if any(_has_known_element(value) or _has_only_categories(value) for value in objects):
        return objects
    return []


def _unwrapped(value: JsonValue) -> JsonValue:
    match value.members:
        case [("lom", record)] if record.members is not None:
            return record
    return value


def _has_only_categories(record: JsonValue) -> bool:
    keys = {key.lower() for key, _ in record.members or ()}
    return bool(keys) and keys <= widest_profile().root.children.keys()


def _has_known_element(record: JsonValue) -> bool:
    for name, content in record.members or ():
        category = widest_profile().root.children.get(name.lower(), _UNKNOWN)
        for occurrence in _occurrences(content):
            if any(key.lower() in category.children for key, _ in occurrence.members or ()):
                return True
    return False


def _occurrences(value: JsonValue) -> list[JsonValue]:
    """Give a list's items, also those of the lists in it. Any other value stands alone."""
    if value.items is None:
        return [value]
    return [inner for item in value.items for inner in _occurrences(item)]


class _NodeBuilder:
    """Makes the nodes of one record. What LOM does not have becomes a node too, for the reader to name."""

    def __init__(self, file: str) -> None:
        self.findings: list[Finding] = []
        self._file = file
        self._count = 0

    def node(self, key: str, value: JsonValue, element: Element) -> XmlNode:
        if element.type == "langstring":
            node = self._new(key, JsonValue(value.line))
            for string in _occurrences(value):
                node.children += self._strings(string)
            return node
        node = self._new(key, value)
        # The order of keys means nothing in JSON, so the elements get that of the schema.
        members = value.members or []
        for name, content in sorted(members, key=lambda member: _child(element, member[0]).position):
            child = _child(element, name)
            node.children += (self.node(name, part, child) for part in self._split(content, child))
        return node

    def _split(self, value: JsonValue, element: Element) -> list[JsonValue]:
        """Give the value of each occurrence of an element."""
        if element.type != "langstring":
            return _occurrences(value)
        members = value.members or []
        if element.repeats and any(_is_language(key) and texts.items for key, texts in members):
            # In {"de": ["Fels", "Eis"]}, each text is a keyword of its own.
            return [
                JsonValue(text.line, members=[(key, text)])
                for key, texts in members
                for text in _occurrences(texts)
            ]
        if value.items is None:
            return [value]
        if all(item.items is not None for item in value.items):
            return value.items
        if not element.repeats:
            return [value]
        if len(value.items) > 1:
            message = Message(
                '"{name}" may repeat, so it must be a list of lists of strings. '
                "Each of these strings was read as an element of its own.",
                name=element.name,
            )
            self._warn(message, value)
        return value.items

    def _strings(self, value: JsonValue) -> Iterator[XmlNode]:
        """Turn {"language": ..., "string": ...}, a bare text or {"de": ..., "fr": ...} into `string`s."""
        if value.members is None:
            yield self._new("string", value)
            return
        language = dict(value.members).get("language")
        attributes = {"language": self._text(language)} if language and language.text else {}
        for key, content in value.members:
            if content is language and not (content.items or content.members):
                continue
            for part in _occurrences(content):
                if part.members and key.lower() in WRAPPERS:
                    yield from self._strings(part)
                    continue
                is_tag = _is_language(key) and part.members is None
                node = self.node("string" if is_tag else key, part, _UNKNOWN)
                node.attributes = {"language": key} if is_tag else attributes
                yield node

    def _new(self, key: str, value: JsonValue) -> XmlNode:
        self._count += 1
        if self._count > MAX_RECORD_ELEMENTS:
            message = Message("A record may hold {most} elements. Split it.", most=MAX_RECORD_ELEMENTS)
            raise Unreadable(message, line=value.line)
        key = FORBIDDEN_IN_XML.sub("\ufffd", key)
        name = Name("", key, key.lower(), "json" if _FOREIGN_KEY.match(key) else _NAMESPACE)
        node = XmlNode(name, {}, _SCOPE, value.line, 0)
        node.text = self._text(value)
        return node

    def _text(self, value: JsonValue) -> str:
        if stray := FORBIDDEN_IN_XML.search(value.text):
            message = Message(
                "No record can hold the character U+{code:04X}, so it was read as U+FFFD. Remove it.",
                code=ord(stray[0]),
            )
            self._warn(message, value)
            return FORBIDDEN_IN_XML.sub("\ufffd", value.text)
        return value.text

    def _warn(self, message: str, value: JsonValue) -> None:
        self.findings.append(Finding("warning", "invalid-value", message, self._file, value.line))


def _is_language(key: str) -> bool:
    # `id` is far more often an identifier than Indonesian.
    return key != "id" and is_known_language(normalise_language(key) or "")


def _child(parent: Element, key: str) -> Element:
    return parent.children.get(key.lower(), _UNKNOWN)
