"""Reading a part of a record, such as the classification or the value that a term's page offers to copy."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from vdexserver.formats.safe_xml import quoted
from vdexserver.lom.element_names import widest_profile
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.blocks import without_declaration
from vdexserver.lom.records.fields import way_down
from vdexserver.lom.records.forms import NAMESPACES
from vdexserver.lom.records.reader import tag_of
from vdexserver.lom.records.scanner import Location, Lom, Scanner

_FIRST_TAG = re.compile(r"""\s*<(?P<name>\w+)\s+xmlns=["'](?P<namespace>[^"']+)["']""")


def scan_record_or_part(scanner: Scanner, blocks: Iterator[str]) -> Iterator[Lom | Location]:
    """Scan a document. Elements of LOM that stand alone get the elements of a record around them."""
    head = next(blocks, "")
    first = _FIRST_TAG.match(without_declaration(head))
    names = _names_around(first["name"], first["namespace"], head) if first else []
    if not first or not names:
        yield from scanner.scan(chain([head], blocks))
        return
    start_tags = f"<lom xmlns={quoted(first['namespace'])}>" + "".join(f"<{name}>" for name in names[1:])
    end_tags = "".join(f"</{name}>" for name in reversed(names))
    for scanned in scanner.scan(chain([start_tags + without_declaration(head)], blocks, [end_tags])):
        if isinstance(scanned, Lom):
            yield scanned._replace(frame=tuple(islice(scanned.root.walk(), len(names))))


def _names_around(name: str, namespace: str, text: str) -> list[str]:
    """List the tags from `lom` down to an element's parent. Empty for what is no part of a record."""
    element = _element_named(name, text) if namespace in NAMESPACES else None
    if element is None:
        return []
    is_ims = NAMESPACES[namespace].is_ims
    ancestors = way_down(widest_profile().root, element.number)[:-1]
    return [
        "lom",
        *(tag_of(each, is_ims) for each in ancestors if not (is_ims and each.name == "orComposite")),
    ]


def _element_named(name: str, text: str) -> Element | None:
    elements = widest_profile().elements.values()
    namesakes = [element for element in elements if element.children and element.name.lower() == name.lower()]
    # There are two elements called `role`, and only the later one has creators.
    return namesakes[-1 if ">creator<" in text.lower() else 0] if namesakes else None
