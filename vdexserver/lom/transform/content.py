"""Taking the content out of a record that was read, in LOM's order, and naming all that is not LOM."""

from itertools import zip_longest

from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.reader import WRAPPERS, Record
from vdexserver.lom.transform.items import Item, ItemText
from vdexserver.lom.transform.losses import Losses, excerpt, named
from vdexserver.model.messages import Message
from vdexserver.model.text import clean

_PADDING = " \t\r\n"
_SCHEMA_ATTRIBUTES = ("xmlns", "xsi:", "uniqueElementName")
_LANGUAGE_ATTRIBUTES = ("language", "xml:lang")
# IMS's schemas give every location this attribute, written or not.
_DEFAULT_ATTRIBUTES = {("type", "URI")}


def content_of(record: Record, losses: Losses, *, is_json: bool) -> Item:
    """Give a record's LOM elements as items. All else is named in `losses`."""
    return _ItemCollector(record, losses, is_json=is_json).root


class _ItemCollector:
    def __init__(self, record: Record, losses: Losses, *, is_json: bool) -> None:
        self._losses = losses
        self._is_json = is_json
        self._label_tag = record.dialect.label
        self._extensions = {oddity.node for oddity in record.extensions}
        self._reserved: set[XmlNode] = set()
        self._name_strangers(record)
        self.root = self._items(record.root)[0]

    def _name_strangers(self, record: Record) -> None:
        for node, element, _ in record.extensions:
            is_own = node.name.namespace == record.root.node.name.namespace
            if is_own and node.name.key == "identifier" and node.name.key in element.children:
                self._reserved.add(node)
            else:
                self._leave_out(node, element)
        # The reader also counts as misplaced a nested taxon, which it reads all the same.
        read = {field.node for field in record.fields["container"]} if record.misplaced else set()
        for node, element, _ in record.misplaced:
            if element.children and node not in read:
                self._leave_out(node, element)

    def _items(self, field: Field) -> list[Item]:
        """Give a container's item, or several where it holds what belongs in several."""
        element, node = field.element, field.node
        children: list[Item] = []
        for child in field.children:
            children += self._items(child) if child.element.children else self._leaves(child)
        # A node that stands for two fields is looked at once.
        is_bare = bool(field.children) and not node.children
        if (node.attributes or node.text or self._reserved) and field.has_own_node and not is_bare:
            children += self._besides_children(field)
        if _is_arranged(children):
            return [Item(element, node.line, children, [], self._label(field))]
        if element.repeats and (element.type == "vocabulary" or element.name == "identifier"):
            return [Item(element, node.line, pair, []) for pair in _pairs(element, children)]
        return [Item(element, node.line, _arranged(children, self._losses), [])]

    def _label(self, field: Field) -> str:
        has_label = self._label_tag and field.element.type == "vocabulary"
        label = field.node.child(self._label_tag) if has_label else None
        return clean(label.holder().text) if label else ""

    def _leaves(self, field: Field) -> list[Item]:
        """Give a LangString as one item, and any other element as one for each text in it."""
        element, node = field.element, field.node
        texts = self._texts_within(node, element) if node.children else [self._text(node, element)]
        if element.type == "langstring":
            return [Item(element, node.line, [], texts if node.children or texts[0].text else [])]
        if len(texts) > 1:
            return [Item(element, node.line, [], [text]) for text in texts]
        return [Item(element, node.line, [], texts)]

    def _besides_children(self, field: Field) -> list[Item]:
        """Make an item of IMS's reserved identifier. Name a container's attributes and loose text."""
        element, node = field.element, field.node
        self._name_attributes(node, element)
        items = []
        for child in filter(self._reserved.__contains__, node.children):
            self._name_attributes(child, element)
            identifier = element.children["identifier"]
            entry = Item(identifier.children["entry"], child.line, [], [ItemText(child.text.strip(_PADDING))])
            items.append(Item(identifier, child.line, [entry], []))
        if node.text.strip():
            message = Message(
                "The text {text!r} stands loose in {element}, so it is left out.",
                text=excerpt(node.mixed.values() if node.mixed else [node.text]),
                element=named(element),
            )
            self._losses.left_out(element, node.line, message)
        return items

    def _texts_within(self, node: XmlNode, element: Element) -> list[ItemText]:
        """Give the texts of an element's strings, or else all that it holds as one text."""
        texts, strangers = [], []
        for child in node.children:
            if child.name.key in WRAPPERS and child not in self._extensions:
                texts.append(self._text(child, element))
            elif child not in self._extensions:
                strangers.append(child)
        # Tags may stand inside a sentence, but the members of a JSON object never make one together.
        if len(strangers) == len(node.children) and not (self._is_json and _has_several_texts(node)):
            return [self._text(node, element)]
        for stranger in strangers:
            self._leave_out(stranger, element)
        if node.attributes:
            self._name_attributes(node, element)
        if node.mixed:
            texts.append(ItemText("".join(node.mixed.values()).strip(_PADDING)))
        return texts

    def _text(self, node: XmlNode, element: Element) -> ItemText:
        language = None
        if node.attributes:
            language = node.language
            if language is None or len(node.attributes) > 1:
                self._name_attributes(node, element, has_text=True)
        for child in node.children:
            message = Message(
                "The tag <{tag}> in {element} is left out, and its text is kept.",
                tag=_tag(child),
                element=named(element),
            )
            self._losses.left_out(element, child.line, message)
        text = node.whole_text() if node.children else node.text
        return ItemText(text.strip(_PADDING), language and language.strip())

    def _name_attributes(self, node: XmlNode, element: Element, *, has_text: bool = False) -> None:
        for name, value in node.attributes.items():
            if name.startswith(_SCHEMA_ATTRIBUTES) or (name, value) in _DEFAULT_ATTRIBUTES:
                continue
            if not (has_text and name in _LANGUAGE_ATTRIBUTES and value == node.language):
                message = Message(
                    "The attribute {name}={value!r} of <{tag}> is left out.",
                    name=excerpt([name]),
                    value=excerpt([value]),
                    tag=_tag(node),
                )
                self._losses.left_out(element, node.line, message)

    def _leave_out(self, node: XmlNode, parent: Element) -> None:
        parts = {"tag": _tag(node), "element": named(parent)}
        if node in self._extensions:
            message = Message("The extension <{tag}> in {element} is left out.", **parts)
        else:
            message = Message("LOM has no <{tag}> in {element}, so it is left out.", **parts)
        self._losses.left_out(parent, node.line, message)


def _pairs(element: Element, parts: list[Item]) -> list[list[Item]]:
    """Part an element's several sources and values, or catalogs and entries, into pairs.

    A source or catalog holds until the next one.
    """
    first, _ = element.children.values()
    heads = [part for part in parts if part.element is first]
    tails = [part for part in parts if part.element is not first]
    heads += heads[-1:] * (len(tails) - len(heads))
    return [list(filter(None, pair)) for pair in zip_longest(heads, tails)]


def _has_several_texts(node: XmlNode) -> bool:
    return sum(bool(inner.text) for inner in node.walk()) > 1


def _tag(node: XmlNode) -> str:
    return excerpt([node.name.prefix + node.name.local])


def _is_arranged(items: list[Item]) -> bool:
    previous = -1
    for item in items:
        element = item.element
        if element.position < previous or (element.position == previous and not element.repeats):
            return False
        previous = element.position
    return True


def _arranged(items: list[Item], losses: Losses) -> list[Item]:
    """Put items in LOM's order, with one of each element that may not repeat."""
    kept: list[Item] = []
    for item in sorted(items, key=lambda item: item.element.position):
        if item.element.repeats or not kept or kept[-1].element is not item.element:
            kept.append(item)
        else:
            kept[-1] = as_one(kept[-1], item, losses)
    return kept


def as_one(first: Item, further: Item, losses: Losses) -> Item:
    """Join two occurrences of a LangString or a category. Of any other element, the first is kept."""
    element = first.element
    if not first.has_text():
        return further
    if not further.has_text() or _content(further) == _content(first):
        return first
    if element.type != "langstring" and "." in element.number:
        losses.one_too_many(further)
        return first
    losses.joined(further)
    known = set(map(_content, first.children))
    added = [child for child in further.children if _content(child) not in known]
    return Item(element, first.line, _arranged(first.children + added, losses), first.texts + further.texts)


def _content(item: Item) -> tuple[object, ...]:
    return (item.element, *item.texts, *map(_content, item.children))
