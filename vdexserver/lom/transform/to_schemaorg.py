"""Writing a record as schema.org's LearningResource, in JSON-LD."""

from collections import defaultdict
from functools import cache
from typing import Any

import orjson

from vdexserver.lom.transform.mappings import Statement
from vdexserver.lom.transform.tables import read_table
from vdexserver.lom.transform.to_json import json_document
from vdexserver.model.text import is_absolute_uri

# The context is in the document itself, so that reading it takes no network.
_CONTEXT = {"@vocab": "https://schema.org/"}


def write_schemaorg(statements: list[Statement]) -> str:
    table = _table()
    # Keyed by its JSON, a value that several elements give is written once.
    properties: dict[str, dict[bytes, object]] = defaultdict(dict)
    for statement in statements:
        shape = statement.row.shape
        filled = _filled(table["shapes"][shape] if shape else "$text", statement)
        properties[statement.row.property][orjson.dumps(filled)] = filled
    document: dict[str, object] = {"@context": _CONTEXT, "@type": "LearningResource"}
    identifiers = (value.text for row, value, _ in statements if row.property == "identifier")
    if uri := next(filter(is_absolute_uri, identifiers), None):
        document["@id"] = uri
    for name, distinct in properties.items():
        values = list(distinct.values())
        document[name] = values if len(values) > 1 or name in table["lists"] else values[0]
    return json_document(document)


@cache
def _table() -> dict[str, Any]:
    return read_table("schemaorg")


def _filled(shape: object, statement: Statement) -> object:
    """Put the statement's parts in the places that a shape marks with $. Keys that get none are dropped."""
    value = statement.value
    text = {"@language": value.language, "@value": value.text} if value.language else value.text
    if shape == "$text":
        return text
    parts = {
        "$text": text,
        "$uri": value.uri,
        "$code": value.code,
        "$source": value.source,
        "$scheme": value.scheme or value.source,
        "$agent": value.agent,
        "$condition": statement.condition,
    }
    if isinstance(shape, dict):
        return {key: part for key, mark in shape.items() if (part := parts.get(mark, mark))}
    return parts[shape] if isinstance(shape, str) else shape
