"""The API reference, made from the OpenAPI description."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple
from urllib.parse import quote, urlencode

import flask
from flask import Response

from vdexserver.web.api.openapi import openapi_description
from vdexserver.web.pages.page import Page

blueprint = flask.Blueprint("reference", __name__)

SpecPart = dict[str, Any]

_METHODS = ("get", "post")


class DocumentedKey(NamedTuple):
    name: str
    type: str
    schema_name: str | None
    required: bool
    description: str
    default: str | None


class Operation(NamedTuple):
    id: str
    method: str
    path: str
    summary: str
    description: str
    parameters: list[DocumentedKey]
    body_types: list[str]
    body: list[DocumentedKey]
    answer_name: str | None
    answer: list[DocumentedKey]
    errors: list[str]
    command: str


@blueprint.get("/api")
def reference() -> Response:
    """Show every operation and schema of the JSON API."""
    page = Page()
    described = openapi_description()
    root = page.context.addresses.base + "api/v1"
    by_tag: dict[str, list[Operation]] = {tag["name"]: [] for tag in described["tags"]}
    for path, methods in described["paths"].items():
        for method in (name for name in _METHODS if name in methods):
            operation = _operation(root, path, method, methods[method])
            by_tag.setdefault(methods[method].get("tags", ["Other"])[0], []).append(operation)
    schemas = {
        name: (schema.get("description", ""), _fields(schema))
        for name, schema in sorted(described["components"]["schemas"].items())
    }
    return page.render("reference.html", info=described["info"], root=root, by_tag=by_tag, schemas=schemas)


def _operation(root: str, path: str, method: str, node: SpecPart) -> Operation:
    parameters = [_follow(parameter) for parameter in node.get("parameters", ())]
    bodies = _follow(node.get("requestBody", {})).get("content", {})
    answers = _follow(node["responses"].get("200", {})).get("content", {})
    answer = answers.get("application/json", {}).get("schema", {})
    return Operation(
        node["operationId"],
        method.upper(),
        path,
        node.get("summary", ""),
        node.get("description", ""),
        [
            _field(parameter["name"], parameter | parameter["schema"], parameter.get("required", False))
            for parameter in parameters
        ],
        list(bodies),
        _fields(bodies.get("application/json", {}).get("schema", {})),
        _name(answer),
        [] if _name(answer) else _fields(answer),
        [status for status in node["responses"] if status >= "400"],
        _command(root + path, parameters, bodies),
    )


def _command(url: str, parameters: list[SpecPart], bodies: SpecPart) -> str:
    query = {}
    for parameter in parameters:
        example = parameter.get("example", parameter["name"].upper())
        if parameter["in"] == "path":
            url = url.replace(f"{{{parameter['name']}}}", quote(str(example), safe=""))
        elif parameter.get("required"):
            query[parameter["name"]] = example
    command = f"curl '{url}{'?' * bool(query)}{urlencode(query, doseq=True)}'"
    if example := bodies.get("application/json", {}).get("example"):
        return f"{command} \\\n  --json '{json.dumps(example)}'"
    return f"{command} -F file=@record.xml" if "multipart/form-data" in bodies else command


def _fields(schema: SpecPart) -> list[DocumentedKey]:
    # A later part of an allOf narrows an earlier one's field.
    return list({field.name: field for field in _walk(schema, "")}.values())


def _walk(schema: SpecPart, prefix: str) -> Iterator[DocumentedKey]:
    """List an object's fields, with those of nameless objects inside it."""
    schema = _follow(schema)
    for part in schema.get("allOf", ()):
        yield from _walk(part, prefix)
    for name, inner in schema.get("properties", {}).items():
        yield (field := _field(prefix + name, inner, name in schema.get("required", ())))
        if not field.schema_name:
            yield from _walk(inner.get("items", inner), f"{prefix}{name}{'[]' * ('items' in inner)}.")


def _field(name: str, schema: SpecPart, required: bool) -> DocumentedKey:
    default = json.dumps(schema["default"]) if "default" in schema else None
    return DocumentedKey(name, *_type(schema), required, schema.get("description", ""), default)


def _type(schema: SpecPart) -> tuple[str, str | None]:
    """Write a type for people to read, and give the named schema in it."""
    if name := _name(schema):
        return name, name
    if choices := schema.get("anyOf") or schema.get("oneOf"):
        texts, names = zip(*map(_type, choices), strict=True)
        return " | ".join(texts), next(filter(None, names), None)
    if "enum" in schema:
        return " | ".join(json.dumps(value) for value in schema["enum"]), None
    kinds = schema.get("type", "object")
    if kinds == "array" and "items" in schema:
        text, name = _type(schema["items"])
        return text + "[]", name
    return kinds if isinstance(kinds, str) else " | ".join(kinds), None


def _name(schema: SpecPart) -> str | None:
    return str(schema.get("$ref", "")).rpartition("/")[2] or None


def _follow(node: SpecPart) -> SpecPart:
    if "$ref" not in node:
        return node
    target = openapi_description()
    for key in node["$ref"].split("/")[1:]:
        target = target[key]
    return target
