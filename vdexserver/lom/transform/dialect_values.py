"""Taking a record's values from its own dialect to that of the new form, by way of IEEE's."""

import re
from collections.abc import Iterator

from vdexserver.lom.dialects import LOM_SOURCE, PLAIN, Dialect, Twin
from vdexserver.lom.times import as_clock
from vdexserver.lom.transform.datatypes import with_original_time
from vdexserver.lom.transform.items import Item, ItemText
from vdexserver.lom.transform.losses import Losses, excerpt, named
from vdexserver.model.messages import Message

_METADATA_SCHEMA = "3.3"
_LOM_SOURCE = re.compile(r"(lom ?v?\.? ?1\.0)?", re.IGNORECASE)


def translate_values(root: Item, source: Dialect, target: Dialect, losses: Losses) -> None:
    """Respell the values of a record in place. Those of other lists than LOM's own stay as they are."""
    if source is PLAIN and target is PLAIN:
        return
    for parent, item in _descendants(root):
        if item.element.type == "vocabulary":
            if source is not target and not _to_ieee(item, source, losses):
                parent.children.remove(item)
            elif target is not PLAIN:
                _from_ieee(item, target, losses)
        elif item.element.part_of and item.element.name == "duration" and target.clock_durations:
            _write_as_clock(parent, item, losses)


def rename_schema(root: Item, source: Dialect, target: Dialect, losses: Losses) -> None:
    """Make a 3.3 that names only the old dialect name the new, since readers choose their values by it."""
    schemas = root.find(_METADATA_SCHEMA)
    if source is target or len(schemas) != 1:
        return
    [schema] = schemas
    clue = source.detect.get("schema") if source.lists else None
    new = next(iter(target.metadata_schemas), LOM_SOURCE)
    if schema.text != new and (schema.text == LOM_SOURCE or (clue and re.search(clue, schema.text))):
        losses.respelt(schema, schema.text, new)
        schema.texts = [ItemText(new)]


def _descendants(parent: Item) -> Iterator[tuple[Item, Item]]:
    for child in list(parent.children):
        yield parent, child
        yield from _descendants(child)


def _to_ieee(item: Item, dialect: Dialect, losses: Losses) -> bool:
    """Give an element IEEE's value for the dialect's. Tell whether anything is left of it."""
    number, value = item.element.number, item.text_of("value")
    if not (value and _LOM_SOURCE.fullmatch(item.text_of("source"))):
        return True
    twin = _twin(dialect, number, value)
    if twin is None:
        return True
    parts = {"value": excerpt([value]), "element": named(item.element)}
    if not twin.token:
        message = Message("IEEE LOM has no value like {value!r} for {element}, so it is left out.", **parts)
        losses.left_out(item.element, item.line, message)
        return False
    if not twin.is_exact:
        message = Message(
            "IEEE LOM has no {value!r} for {element}, so it becomes the wider {token!r}.",
            token=twin.token,
            **parts,
        )
        losses.blurred(item.element, item.line, message)
    _set_value(item, twin.token)
    return True


def _twin(dialect: Dialect, number: str, value: str) -> Twin | None:
    """Find a value whatever its capitals, in which authoring tools differ."""
    if number not in dialect.lists:
        # A cartridge has IEEE's own values here, and only leaves their source out.
        return None if dialect.holds(f"{number}/source") else Twin(value, is_exact=True)
    twins = dialect.lists[number]
    return next((twin for spelling, twin in twins.items() if spelling.lower() == value.lower()), None)


def _from_ieee(item: Item, dialect: Dialect, losses: Losses) -> None:
    number, value = item.element.number, item.text_of("value")
    if not value or item.text_of("source") != LOM_SOURCE or dialect.twin(number, value):
        return
    if pair := dialect.spell(number, LOM_SOURCE, value.lower() if number in dialect.lists else value):
        _set_value(item, pair.value)
    else:
        # Leaving it out would lose more: a classification its purpose, or a person their role.
        message = Message(
            "{dialect} has no value like {value!r} for {element}. It is kept, but may not be understood.",
            dialect=dialect.name,
            value=excerpt([value]),
            element=named(item.element),
        )
        losses.blurred(item.element, item.line, message)


def _set_value(item: Item, value: str) -> None:
    parts = item.element.children
    item.children = [
        Item(parts["source"], item.line, [], [ItemText(LOM_SOURCE)]),
        Item(parts["value"], item.line, [], [ItemText(value)]),
    ]


def _write_as_clock(parent: Item, duration: Item, losses: Losses) -> None:
    clock = as_clock(duration.text)
    if clock and with_original_time(parent) is parent.children:
        losses.respelt(parent, duration.text, clock)
        duration.texts = [ItemText(clock)]
