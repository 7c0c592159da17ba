"""Dates and durations between IMS, where they are free text, and IEEE, where they follow a pattern.

A text that IEEE refuses goes into the element's description, and from there back to IMS as it was.
"""

from dataclasses import replace

from vdexserver.lom.transform.items import Item, Text
from vdexserver.lom.transform.losses import Losses, excerpt, named
from vdexserver.lom.transform.schema_types import as_date, as_duration
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.messages import Message

FIT_TIME = {"datetime": as_date, "duration": as_duration}


def time_of(item: Item) -> Item | None:
    """Give the part of a date or a duration that is not its description, if that has a text."""
    part = item.child("dateTime") or item.child("duration")
    return part if part and part.text else None


def with_patterned_time(item: Item, losses: Losses) -> list[Item]:
    """Give the parts of a date or a duration as IEEE's schema takes them."""
    time, description = time_of(item), item.child("description")
    if time is None:
        return [description] if description else []
    fitted = FIT_TIME[item.element.type](time.text)
    if fitted == time.text:
        return item.children
    texts = [*(description.texts if description else ()), Text(time.text, NO_LANGUAGE)]
    description = Item(item.element.children["description"], time.line, [], texts)
    parts = {"form": losses.form, "text": excerpt([time.text]), "element": named(item.element)}
    if fitted is None:
        message = Message("{form} refuses {text!r} in {element}, so it is moved to the description.", **parts)
        losses.rewritten(item.element, time.line, message)
        return [description]
    message = Message(
        "{form} writes {text!r} in {element} as {fitted!r}. The description keeps the old spelling.",
        fitted=excerpt([fitted]),
        **parts,
    )
    losses.rewritten(item.element, time.line, message)
    return [replace(time, texts=[Text(fitted)]), description]


def with_original_time(item: Item) -> list[Item]:
    """Give the parts of a date or a duration as they were before `with_patterned_time` respelt it."""
    time, description = time_of(item), item.child("description")
    if not (time and description and description.texts):
        return item.children
    *others, last = description.texts
    is_respelling = last.text != time.text and FIT_TIME[item.element.type](last.text) == time.text
    if last.language != NO_LANGUAGE or not is_respelling:
        return item.children
    original = replace(time, texts=[Text(last.text)])
    return [original, replace(description, texts=others)] if others else [original]
