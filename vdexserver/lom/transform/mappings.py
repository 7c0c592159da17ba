"""Applying a table of data/forms that maps LOM's elements to the properties of another schema."""

from functools import cache, lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from vdexserver.lom.transform.items import Item
from vdexserver.lom.transform.losses import Losses
from vdexserver.lom.transform.tables import read_table
from vdexserver.lom.transform.terms import Terms
from vdexserver.lom.transform.values import Value, Values


class Row(NamedTuple):
    """One element that becomes a property, perhaps only where another has one of some values."""

    element: str
    property: str
    shape: str | None
    where: str | None
    values: frozenset[str]
    negated: bool
    scope: str  # the nearest element that holds both `element` and `where`


class Statement(NamedTuple):
    row: Row
    value: Value
    condition: str  # the value of the row's `where`


class _Scope(NamedTuple):
    """An occurrence of a row's scope and the value that decides there: one `contribute` and its role."""

    item: Item
    deciding: list[Item]
    condition: str
    token: str


def statements(root: Item, terms: Terms, losses: Losses) -> list[Statement]:
    """Map a record by the table of `losses.form`, and name every element that no row takes."""
    values = Values(root, terms, losses)
    scopes: dict[tuple[str, str | None], list[_Scope]] = {}
    made = []
    for row in _rows(losses.form):
        if (row.scope, row.where) not in scopes:
            scopes[row.scope, row.where] = [_scope(item, row.where) for item in root.find(row.scope)]
        for scope in scopes[row.scope, row.where]:
            if row.where is None or (scope.token in row.values) != row.negated:
                made += _apply(row, scope, values)
    _name_the_rest(root, values.taken, losses)
    return made


def _scope(item: Item, where: str | None) -> _Scope:
    deciding = item.find(where) if where else []
    condition = deciding[0].text_of("value") if deciding else ""
    return _Scope(item, deciding, condition, _token(condition))


def _apply(row: Row, scope: _Scope, values: Values) -> list[Statement]:
    items = scope.item.find(row.element)
    made = [Statement(row, value, scope.condition) for item in items for value in values.of(item)]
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
def _rows(form: str) -> list[Row]:
    return [_row(row) for row in read_table(form)["rows"]]


def _row(row: dict[str, Any]) -> Row:
    element, where = row["from"], row.get("where")
    steps = zip(element.split("."), (where or element).split("."), strict=False)
    scope = ".".join(step for step, _ in takewhile(lambda pair: pair[0] == pair[1], steps))
    values = frozenset(map(_token, row.get("is") or row.get("is_not", ())))
    return Row(element, row["to"], row.get("shape"), where, values, "is_not" in row, scope)


@lru_cache(256)
def _token(value: str) -> str:
    """Make a value comparable: records write "Educational Level" and "educationallevel"."""
    return "".join(value.casefold().split())
