"""Writing a record as Dublin Core or as schema.org's LearningResource, each by its table in data/forms."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

import orjson

from vdexserver.config.resources import read_data
from vdexserver.formats.safe_xml import escape
from vdexserver.lom.transform.datatypes import TYPES
from vdexserver.lom.transform.items import Item
from vdexserver.lom.transform.losses import Losses
from vdexserver.lom.transform.to_xml import DECLARATION
from vdexserver.lom.transform.values import Value, Values
from vdexserver.model.text import is_absolute_uri

_DC_START = """<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
    xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">"""
# The context is in the document itself, so that reading it takes no network.
_CONTEXT = {"@vocab": "https://schema.org/"}
# Escaped, no text can end the <script> that a page puts the JSON-LD in, or open a comment there.
_UNSAFE_IN_A_SCRIPT = "<>&\u2028\u2029"
_LICENCE = "licence"


class _Mapping(NamedTuple):
    """One element that becomes a property, perhaps only where another has one of some values."""

    element: str
    property: str
    shape: str | None
    fit: Callable[[str], str | None] | None
    where: str | None
    values: frozenset[str]
    negated: bool
    scope: str  # the nearest element that holds both `element` and `where`


class Statement(NamedTuple):
    row: _Mapping
    value: Value
    condition: str  # the value of the row's `where`


class _Scope(NamedTuple):
    """An occurrence of a row's scope and the value that decides there: one `contribute` and its role."""

    item: Item
    deciding: list[Item]
    condition: str
    token: str


def statements(root: Item, values: Values, losses: Losses) -> list[Statement]:
    """Map a record by the table of `losses.form`, and name every element that no row takes."""
    scopes: dict[tuple[str, str | None], list[_Scope]] = {}
    made = []
    for row in _rows(losses.form):
        if (row.scope, row.where) not in scopes:
            scopes[row.scope, row.where] = [_scope(item, row.where, values) for item in root.find(row.scope)]
        for scope in scopes[row.scope, row.where]:
            if row.where is None or (scope.token in row.values) != row.negated:
                made += _apply(row, scope, values)
    _name_the_rest(root, values.taken, losses)
    return made


def _scope(item: Item, where: str | None, values: Values) -> _Scope:
    deciding = item.find(where) if where else []
    condition = deciding[0].text_of("value") if deciding else ""
    return _Scope(item, deciding, condition, _token(values.token_of(deciding[0])) if deciding else "")


def _apply(row: _Mapping, scope: _Scope, values: Values) -> list[Statement]:
    made = [
        Statement(row, value, scope.condition)
        for item in scope.item.find(row.element)
        for value in (values.fitted(item, row.fit) if row.fit else values.of(item))
    ]
    # The property tells that the role was "author", but not which of all other roles it was.
    if made and not row.negated:
        values.taken.update(scope.deciding)
    return made


def _name_the_rest(parent: Item, taken: set[Item], losses: Losses) -> None:
    for item in parent.children:
        if item in taken:
            continue
        if item.element.type == "container" or not taken.isdisjoint(item.children):
            _name_the_rest(item, taken, losses)
        elif item.has_text():
            losses.no_place_for(item)


@cache
def _rows(form: str) -> list[_Mapping]:
    return [_row(row) for row in read_data(f"forms/{form}")["rows"]]


def _row(row: dict[str, Any]) -> _Mapping:
    element, where = row["from"], row.get("where")
    steps = zip(element.split("."), (where or element).split("."), strict=False)
    scope = ".".join(step for step, _ in takewhile(lambda pair: pair[0] == pair[1], steps))
    values = frozenset(map(_token, row.get("is") or row.get("is_not", ())))
    return _Mapping(
        element=element,
        property=row["to"],
        shape=row.get("shape"),
        fit=TYPES[row["type"]] if "type" in row else None,
        where=where,
        values=values,
        negated="is_not" in row,
        scope=scope,
    )


@lru_cache(256)
def _token(value: str) -> str:
    """Make a value comparable: records write "Educational Level" and "educationallevel"."""
    return "".join(value.casefold().split())


def write_dublin_core(statements: list[Statement]) -> str:
    """Write each statement once. A term takes two elements: one for its caption and one for its URI.

    A licence that has no address has its code there, which is the same in every language.
    """
    lines = []
    for row, value, _ in statements:
        tag = f"dc:{row.property}"
        language = f' xml:lang="{value.language}"' if value.language else ""
        lines.append(f"  <{tag}{language}>{escape(value.text)}</{tag}>")
        if identifier := value.uri or (row.shape == _LICENCE and value.code):
            lines.append(f"  <{tag}>{escape(identifier)}</{tag}>")
    return "\n".join([DECLARATION, _DC_START, *dict.fromkeys(lines), "</oai_dc:dc>\n"])


def write_schemaorg(statements: list[Statement]) -> str:
    """Write JSON-LD that may stand inside a `<script>` as it is."""
    table = read_data("forms/schemaorg")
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
    text = orjson.dumps(document, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE).decode()
    for character in _UNSAFE_IN_A_SCRIPT:
        text = text.replace(character, f"\\u{ord(character):04x}")
    return text


def _filled(shape: object, statement: Statement) -> object:
    """Put the statement's parts in the places that a shape marks with $. Keys that get none are dropped."""
    value = statement.value
    text = {"@language": value.language, "@value": value.text} if value.language else value.text
    if shape == "$text":
        return text
    if statement.row.shape == _LICENCE and value.uri:
        return value.uri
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
