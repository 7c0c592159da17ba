"""Making new markup look like the record that it goes into: its names, prefix and indentation."""

import re
from collections.abc import Iterable

from vdexserver.lom.bindings import BINDINGS, INDENT, Binding, with_attribute
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.reader import Record

# A binding escapes its text, so every "<" that it writes starts a tag.
_TAG_START = re.compile("</?")
# A record with more wrong names than this does not slip here and there: it follows another binding.
_MOST_SLIPS = 5


def binding_to_write(record: Record) -> Binding:
    """Choose the binding for a record's new elements: that of its names, whatever its profile wants."""
    wrong_names = {oddity.node.name.local for oddity in record.misnamed}
    if len(wrong_names) > _MOST_SLIPS:
        return binding_as_spelt(record.binding, record.root.node)
    return record.binding


def binding_as_spelt(declared: Binding, sample: XmlNode) -> Binding:
    """Find the binding whose name for a string a node uses, whatever its namespace declares."""
    for node in sample.walk():
        if node.name.key in ("string", "langstring"):
            is_ims = node.name.key == "langstring"
            if is_ims == declared.is_ims:
                return declared
            return BINDINGS["imsmd" if is_ims else "ieee"]
    return declared


def prefixed(markup: str, model: XmlNode) -> str:
    """Give every tag that a binding wrote the prefix of a node."""
    return _TAG_START.sub(lambda match: match[0] + model.name.prefix, markup)


def indented(lines: Iterable[str], lead: str, step: str) -> str:
    """Join a binding's lines, each after `lead` and a `step` for each level. No lead gives one line."""
    markup = ""
    for line in lines:
        bare = line.lstrip()
        depth = (len(line) - len(bare)) // len(INDENT)
        markup += lead + step * depth + bare if lead else bare
    return markup


def with_namespace_of(sibling: XmlNode, parent: XmlNode, lines: list[str]) -> list[str]:
    """Declare a sibling's namespace on a new element, where the sibling has to declare it too."""
    prefix, namespace = sibling.name.prefix.removesuffix(":"), sibling.name.namespace
    if namespace is None or namespace == parent.scope.namespace(prefix):
        return lines
    start_tag, *rest = lines
    return [with_attribute(start_tag, f"xmlns:{prefix}" if prefix else "xmlns", namespace), *rest]
