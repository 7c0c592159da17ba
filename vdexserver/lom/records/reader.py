"""Reading a record's nodes as fields, however they are spelt, and noting each liberty taken."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from vdexserver.lom.bindings import Binding
from vdexserver.lom.dialects import PLAIN, Dialect
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.profiles import Profile
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.forms import (
    NAMESPACES,
    Form,
    declared_form,
    dialect_of_content,
    form_with_other_names,
    spells_as,
)
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.model.text import clean

WRAPPERS = ("string", "langstring", "vcard")
# Where IMS does more than write IEEE's name in lower case. Its reserved `identifier` is another element.
_IMS_NAMES = {"identifier": "catalogentry", "entity": "centity", "metadataSchema": "metadatascheme"}
_OTHER_SPELLINGS = {"entity": ("person",), "duration": ("datetime",)}
_REQUIREMENT_PARTS = ("type", "name", "minimumversion", "maximumversion")
# The part that a bare text stands for, as in <status>final</status>.
_MAIN_PARTS = {"vocabulary": "value", "datetime": "datetime", "duration": "duration"}
_FEWEST_FOREIGN_NAMES = 3


class Oddity(NamedTuple):
    """A place where the record departs from its binding."""

    node: XmlNode
    element: Element  # the node's own, or for a stranger the one that it stands in
    expected: str = ""


@dataclass(slots=True)
class Record:
    """A record's fields, and the liberties that reading them took."""

    root: Field
    binding: Binding  # that its names follow, whatever its namespace says
    dialect: Dialect
    namespace: str  # in which its elements belong
    language: str | None = None  # of the metadata
    fields: dict[str, list[Field]] = field(default_factory=lambda: defaultdict(list))  # by type
    foreign: list[Oddity] = field(default_factory=list)  # LOM elements outside the binding's namespace
    misnamed: list[Oddity] = field(default_factory=list)
    unwrapped: list[Oddity] = field(default_factory=list)  # text that lacks the element it belongs in
    misplaced: list[Oddity] = field(default_factory=list)  # elements that LOM does not have there
    extensions: list[Oddity] = field(default_factory=list)

    @property
    def form(self) -> Form:
        return Form(self.binding, self.dialect, self.namespace)

    def release(self) -> None:
        """Cut the fields' links to their parents, which frees the record now and spares the collector."""
        for fields in self.fields.values():
            for child in fields:
                child.parent = None


def read_record(root: XmlNode, profile: Profile) -> Record:
    """Read a `lom` element of any binding and dialect as the profile's elements."""
    record = _RecordReader(root, profile, declared_form(root)).record
    if record.misnamed and (other := form_with_other_names(record.form, root, profile)):
        rival = _RecordReader(root, profile, other).record
        # A dialect's own values show that its namespace is right, and that the names are wrong.
        if _fits_far_better(rival, record) and not spells_as(record.dialect, record.fields["vocabulary"]):
            record = rival
    if dialect := dialect_of_content(record.root, record.fields["vocabulary"], record.form, profile):
        record = _RecordReader(root, profile, record.form._replace(dialect=dialect)).record
    return record


def _fits_far_better(rival: Record, record: Record) -> bool:
    """Tell a record that follows another binding than it declares from one that slips here and there."""
    slips, rival_slips = (
        len({oddity.node.name.local for oddity in each.misnamed + each.unwrapped}) for each in (record, rival)
    )
    return slips >= _FEWEST_FOREIGN_NAMES and rival_slips * 2 < slips


@cache
def tag_of(element: Element, is_ims: bool, dialect: Dialect = PLAIN) -> str:
    """Give the element's name in the IEEE binding or in those of IMS, unless the dialect has its own."""
    if element.key in dialect.names:
        return dialect.names[element.key]
    if not is_ims:
        return element.name
    if element.part_of and element.name == "duration":
        return "datetime"
    return "person" if element.number == "8.1" else _IMS_NAMES.get(element.name, element.name.lower())


@cache
def _spellings(parent: Element, is_ims: bool, dialect: Dialect) -> dict[str, tuple[Element, str]]:
    """Map each name that a child may go by to the child and its right name."""
    spellings = {}
    for child in parent.children.values():
        right = tag_of(child, is_ims, dialect)
        for name in (child.name, right, tag_of(child, True), *_OTHER_SPELLINGS.get(child.name, ())):
            spellings[name.lower()] = (child, right)
    return spellings


class _RecordReader:
    def __init__(self, root: XmlNode, profile: Profile, form: Form) -> None:
        self.record = Record(Field(profile.root, root, None), *form)
        self._is_ims, self._dialect, self._namespace = form.binding.is_ims, form.dialect, form.namespace
        self._tolerated = {*NAMESPACES, root.name.namespace, None, ""}
        if not any(child.name.namespace in self._tolerated for child in root.children):
            # Only `lom` got its prefix, so the rest fell into the namespace of the envelope.
            self._tolerated.update(child.name.namespace for child in root.children if not child.name.prefix)
        if root.name.namespace != self._namespace:
            self.record.foreign.append(Oddity(root, profile.root))
        if root.name.local != "lom":
            self.record.misnamed.append(Oddity(root, profile.root, "lom"))
        self._read_container(self.record.root)
        self.record.language = next((language.text for language in self.record.root.find("3.4")), None)

    def _own_children(self, node: XmlNode, element: Element) -> list[XmlNode]:
        own = []
        for child in node.children:
            namespace = child.name.namespace
            if namespace == self._namespace:
                own.append(child)
            elif self._has_strayed(child, node, element):
                self.record.foreign.append(Oddity(child, element))
                own.append(child)
            else:
                self.record.extensions.append(Oddity(child, element))
        return own

    def _has_strayed(self, child: XmlNode, parent: XmlNode, element: Element) -> bool:
        """Tell an element of LOM that is in the wrong namespace from an extension."""
        namespace = child.name.namespace
        if namespace is None:
            return child.name.prefix == parent.name.prefix
        if namespace in NAMESPACES and namespace != parent.name.namespace:
            # An extension may well be in another binding's namespace.
            return child.name.key in (*WRAPPERS, *_spellings(element, self._is_ims, self._dialect))
        return namespace in self._tolerated

    def _read_container(self, parent: Field) -> None:
        record, container = self.record, parent.element
        record.fields[container.type].append(parent)
        if container.name == "requirement" and parent.node.child(*_REQUIREMENT_PARTS):
            self._read_flat_requirement(parent)
            return
        if parent.node.text and clean(parent.node.text):
            self._read_loose_text(parent)
        spellings = _spellings(container, self._is_ims, self._dialect)
        for node in self._own_children(parent.node, container):
            element, tag = spellings.get(node.name.key, (None, ""))
            if element is None:
                is_label = container.type == "vocabulary" and node.name.key == self._dialect.label
                if not is_label and not node.name.key == container.name == "taxon":
                    record.misplaced.append(Oddity(node, container))
            elif tag == "catalogentry" and node.name.key == "identifier" and not node.children:
                record.extensions.append(Oddity(node, container))
            else:
                self._add(parent, element, node, tag)
                if element.name == "taxon":
                    self._add_nested_taxons(parent, element, node)

    def _add(self, parent: Field, element: Element, node: XmlNode, tag: str) -> None:
        if node.name.local != tag:
            self.record.misnamed.append(Oddity(node, element, tag))
        child = Field(element, node, parent)
        parent.children.append(child)
        if element.children:
            self._read_container(child)
        else:
            self._read_text(child)
        if child.filled:
            parent.filled = True

    def _read_loose_text(self, parent: Field) -> None:
        """Note a container's own text. If that is all of a value or a time, read it as the main part."""
        container, node = parent.element, parent.node
        if container.type not in _MAIN_PARTS or node.children:
            self.record.unwrapped.append(Oddity(node, container))
            return
        part = Field(container.children[_MAIN_PARTS[container.type]], node, parent)
        part.strings = [node]
        part.text = part.meaning = clean(node.text)
        part.filled = parent.filled = True
        parent.children.append(part)
        self.record.fields[part.element.type].append(part)
        self.record.unwrapped.append(
            Oddity(node, container, tag_of(part.element, self._is_ims, self._dialect))
        )

    def _read_flat_requirement(self, requirement: Field) -> None:
        """Read a requirement as its own orComposite, which IMS does not have."""
        composite = requirement.element.children["orcomposite"]
        if not self._is_ims:
            self.record.unwrapped.append(Oddity(requirement.node, requirement.element, composite.name))
        self._add(requirement, composite, requirement.node, requirement.node.name.local)

    def _add_nested_taxons(self, path: Field, element: Element, outer: XmlNode) -> None:
        while nested := [node for node in outer.children if node.name.key == "taxon"]:
            outer, *others = nested
            self.record.misplaced += (Oddity(node, element) for node in (others if self._is_ims else nested))
            self._add(path, element, outer, "taxon")

    def _read_text(self, leaf: Field) -> None:
        record, element, node = self.record, leaf.element, leaf.node
        record.fields[element.type].append(leaf)
        wrapper = wrapper_of(element, self._is_ims, self._dialect)
        leaf.strings = strings = []
        for holder in self._holders(node, element, wrapper) if node.children else (node,):
            if text := clean(holder.text):
                strings.append(holder)
                if not leaf.filled:
                    leaf.text = leaf.meaning = text
                    leaf.filled = True
                if wrapper and holder is node:
                    record.unwrapped.append(Oddity(node, element, wrapper))

    def _holders(self, node: XmlNode, element: Element, wrapper: str) -> list[XmlNode]:
        """List the nodes that hold the texts of an element which has children."""
        holders = []
        for child in self._own_children(node, element):
            if child.name.key not in WRAPPERS and not _only_doubles(child, node):
                self.record.misplaced.append(Oddity(child, element))
            elif child.children:
                self.record.misplaced.append(Oddity(child.children[0], element))
            elif child.name.local != wrapper:
                self.record.misnamed.append(Oddity(child, element, wrapper))
            holders.append(child.holder())
        if node.text:
            holders.append(node)
        return holders


def _only_doubles(child: XmlNode, parent: XmlNode) -> bool:
    """Tell whether an element only says its parent's name again, as in <entry><entry>1</entry></entry>."""
    return child.name.key == parent.name.key and not child.children


@cache
def wrapper_of(element: Element, is_ims: bool, dialect: Dialect = PLAIN) -> str:
    """Name the element in which this one's text stands, if there is one."""
    if element.key in dialect.bare:
        return ""
    if not is_ims:
        return "string" if element.type == "langstring" else ""
    if element.type == "langstring" or element.name in ("source", "value", "entry"):
        return "langstring"
    return "vcard" if element.type == "vcard" else ""
