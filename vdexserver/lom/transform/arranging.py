"""Putting items in LOM's order, and making one of those that may stand only once."""

from vdexserver.lom.transform.items import Item
from vdexserver.lom.transform.losses import Losses


def is_arranged(items: list[Item]) -> bool:
    previous = -1
    for item in items:
        element = item.element
        if element.position < previous or (element.position == previous and not element.repeats):
            return False
        previous = element.position
    return True


def arranged(items: list[Item], losses: Losses) -> list[Item]:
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
    return Item(element, first.line, arranged(first.children + added, losses), first.texts + further.texts)


def _content(item: Item) -> tuple[object, ...]:
    return (item.element, *item.texts, *map(_content, item.children))
