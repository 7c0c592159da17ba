"""Parsing XML without ever loading a DTD or an external entity, and escaping text for it."""

import re
from typing import Any, NamedTuple

from lxml import etree

from vdexserver.formats.decoding import Decoded, decode
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding

Element = etree._Element

XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
# For every lxml parser in this package, the streaming ones too.
SAFE_OPTIONS: dict[str, Any] = {"resolve_entities": "internal", "load_dtd": False, "no_network": True}

_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)["']""")
XML_DECLARATION = re.compile(r"[\s\ufeff]*<\?xml\s[^>]*\?>")
FORBIDDEN_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NEEDS_ESCAPE = re.compile('[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]')
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})


class ParsedXml(NamedTuple):
    root: Element
    findings: list[Finding]


def declared_encoding(content: bytes) -> str | None:
    declared = _DECLARED.match(content[:400])
    return declared[1].decode("ascii", "replace") if declared else None


def decode_xml(content: bytes) -> Decoded:
    return decode(content, declared_encoding(content))


def parse_xml(content: bytes, file: str, *, deep: bool = False) -> ParsedXml:
    """Parse XML without its comments and processing instructions. `deep` lifts lxml's limit of 256 levels."""
    text, _, _, doubt, line = decode_xml(content)
    if declaration := XML_DECLARATION.match(text):
        # Its encoding no longer holds, and it may stand after a blank line. The line numbers stay.
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    text = text.rstrip("\0\x1a")
    if not text or text.isspace():
        raise Unreadable("The file is empty. Copy or save it again.", line=1)
    if "\n" not in text:
        text = text.replace("\r", "\n")
    parser = etree.XMLParser(
        **SAFE_OPTIONS, encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=deep
    )
    try:
        root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        raise syntax_error(error.msg, error.lineno) from None
    for entry in parser.error_log:
        # Under a DOCTYPE this is a mere warning, and the entity's text would vanish.
        if "ENTITY" in entry.type_name:
            raise syntax_error(entry.message, entry.line)
    return ParsedXml(root, [Finding("warning", "encoding", doubt, file, line)] if doubt else [])


def syntax_error(message: str, line: int | None) -> Unreadable:
    cause = re.sub(r",? (line \d+, column \d+|use XML_PARSE_HUGE option)", "", message).strip().rstrip(".")
    if "Excessive depth" in cause:
        return Unreadable("Elements are nested too deep (see max_nesting). Use relationships.", line=line)
    remedy = "Mend the XML at this line."
    if re.match("Entity .* not defined", cause):
        remedy = "DTDs and external entities are never loaded: write the text itself."
    return Unreadable(f"Not well-formed XML: {cause}. {remedy}", line=line)


def escape(text: str) -> str:
    """Escape text as an element's content."""
    if not _NEEDS_ESCAPE.search(text):
        return text
    return FORBIDDEN_IN_XML.sub("\ufffd", text).translate(_ESCAPES)


def quoted(text: str) -> str:
    """Escape text as an attribute's value, with its quotes."""
    return '"' + escape(text).replace('"', "&quot;") + '"'
