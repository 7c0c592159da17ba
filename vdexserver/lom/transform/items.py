"""A record's content apart from any binding: what every form is written from."""

from collections.abc import Iterator
from dataclasses import dataclass

from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.fields import way_down


@dataclass(slots=True, unsafe_hash=True)
class ItemText:
    text: str
    language: str | None = None


@dataclass(slots=True, eq=False)
class Item:
    """One occurrence of an element.

    The children are in the order of IEEE LOM, and only an element that repeats stands twice among them.
    Only a LangString has more than one text.
    """

    element: Element
    line: int
    children: list["Item"]
    texts: list[ItemText]
    label: str = ""  # the words that a dialect writes beside a value

    @property
    def text(self) -> str:
        return self.texts[0].text if self.texts else ""

    def child(self, name: str) -> "Item | None":
        for child in self.children:
            if child.element.name == name:
                return child
        return None

    def text_of(self, name: str) -> str:
        child = self.child(name)
        return child.text if child else ""

    def all_texts(self) -> Iterator[str]:
        """Give every text in and below this item that is not empty."""
        for string in self.texts:
            if string.text:
                yield string.text
        for child in self.children:
            yield from child.all_texts()

    def has_text(self) -> bool:
        for string in self.texts:
            if string.text:
                return True
        return any(map(Item.has_text, self.children))

    def find(self, number: str) -> list["Item"]:
        """List the occurrences of an element at or below this one."""
        items = [self]
        for element in way_down(self.element, number):
            items = [child for parent in items for child in parent.children if child.element is element]
        return items
