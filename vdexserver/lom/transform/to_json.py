"""Writing a record in the JSON form, whose keys are the IEEE binding's element names."""

from typing import Any

import orjson

from vdexserver.lom.transform.items import Item, ItemText
from vdexserver.lom.transform.losses import Losses


def write_json(root: Item, losses: Losses) -> str:
    return orjson.dumps(_value(root, losses), option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE).decode()


def _value(item: Item, losses: Losses) -> object:
    if item.element.type == "langstring":
        return [_string(text) for text in item.texts]
    if not item.element.children:
        losses.language_of(item)
        return item.text
    losses.label_of(item)
    members: dict[str, Any] = {}
    for child in item.children:
        if child.element.repeats:
            members.setdefault(child.element.name, []).append(_value(child, losses))
        else:
            members[child.element.name] = _value(child, losses)
    return members


def _string(text: ItemText) -> dict[str, str]:
    return {"language": text.language, "string": text.text} if text.language else {"string": text.text}
