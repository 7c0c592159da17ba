"""A record as numbered LOM elements, the same in every binding."""

from collections.abc import Sequence
from functools import cache

from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.model.vocabulary import Vocabulary

# IMS puts `catalogentry` after the title, and in a relation after the description.
_IMS_RANKS = {"1.1": 1.5, "7.2.1": 1.5}


class Field:
    """One occurrence of an element. The checks fill in what a vocabulary element turns out to mean."""

    __slots__ = (
        "children",
        "element",
        "filled",
        "meaning",
        "node",
        "parent",
        "strings",
        "text",
        "vocabulary",
    )

    def __init__(self, element: Element, node: XmlNode, parent: "Field | None") -> None:
        self.element = element
        self.node = node
        self.parent = parent
        self.children: list[Field] = []
        self.strings: Sequence[XmlNode] = ()  # the nodes that hold its text, the empty ones left out
        self.text = ""  # of the first of those, cleaned
        self.filled = False  # whether there is text anywhere in it
        self.meaning = ""  # the token that a repair would leave, else the text as it is
        self.vocabulary: Vocabulary | None = None  # the one that holds `meaning`

    @property
    def has_own_node(self) -> bool:
        """False where the record leaves its tags out, as IMS does those of `orComposite`."""
        return self.parent is None or self.parent.node is not self.node

    def child(self, name: str) -> "Field | None":
        """Give the first child of this name that has any text, else the first."""
        first = None
        for child in self.children:
            if child.element.name == name:
                if child.filled:
                    return child
                first = first or child
        return first

    def text_of(self, name: str) -> str:
        child = self.child(name)
        return child.text if child else ""

    def find(self, number: str) -> list["Field"]:
        """List the occurrences of an element below this one, without the empty ones."""
        fields = [self]
        for element in way_down(self.element, number):
            fields = [
                child
                for parent in fields
                for child in parent.children
                if child.element is element and child.filled
            ]
        return fields

    def around(self, number: str) -> "Field":
        """Give the nearest field above this one in which that element may stand."""
        field = self
        while field.parent and not _encloses(field.element.number, number):
            field = field.parent
        return field


def rank_of(element: Element, *, is_ims: bool) -> float:
    """Give an element's place among its siblings, in the order that its binding's schema has."""
    return _IMS_RANKS.get(element.number, element.position) if is_ims else element.position


@cache
def way_down(start: Element, number: str) -> tuple[Element, ...]:
    """List the elements from below `start` down to the one with this number."""
    if start.number == number:
        return ()
    step = next(child for child in start.children.values() if _encloses(child.number, number))
    return (step, *way_down(step, number))


def _encloses(outer: str, number: str) -> bool:
    return number == outer or number.startswith(outer + ".")
