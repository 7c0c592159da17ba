"""Reading a batch of reconciliation queries. Unknown keys and properties are ignored."""

from typing import Any, NamedTuple

from vdexserver.model.errors import BadRequest
from vdexserver.web.context import Context
from vdexserver.web.http.bodies import required_text
from vdexserver.web.reconcile.messages import as_list, check_batch, parse_object, required_object

MOST_CANDIDATES = 100

_DEFAULT_CANDIDATES = 10


class CellQuery(NamedTuple):
    text: str
    types: list[str]
    limit: int
    broader: list[list[str]]  # the term lies under one of each list of captions or entity ids


def read_queries(context: Context, text: str) -> dict[str, CellQuery]:
    """Read the field `queries`."""
    batch = parse_object(text, "queries")
    check_batch(context, len(batch), "queries")
    return {key: _query(value, f"queries[{key[:40]!r}]") for key, value in batch.items()}


def _query(value: object, place: str) -> CellQuery:
    given = required_object(value, place)
    if given.get("query") is None and not given.get("properties"):
        raise BadRequest(f'{place} needs "query": the text to look for.')
    properties = [required_object(item, f"{place}.properties") for item in as_list(given.get("properties"))]
    broader = [
        [_cell(item, f"{place}.properties.v") for item in as_list(condition.get("v"))]
        for condition in properties
        if condition.get("pid") == "broader"
    ]
    return CellQuery(
        _cell(given.get("query"), f"{place}.query"),
        [required_text(item, f"{place}.type") for item in as_list(given.get("type"))],
        _limit(given.get("limit"), f"{place}.limit"),
        [values for values in broader if any(map(str.strip, values))],
    )


def _cell(value: Any, place: str) -> str:
    """Read a spreadsheet's cell: text, a number, nothing, or an entity that is already reconciled."""
    if isinstance(value, dict):
        value = value.get("id")
    if isinstance(value, int | float):
        return str(value).removesuffix(".0")
    return "" if value is None else required_text(value, place)


def _limit(value: object, place: str) -> int:
    if value is None:
        return _DEFAULT_CANDIDATES
    if isinstance(value, bool) or not isinstance(value, int | float) or value < 0:
        raise BadRequest(f"{place} must be a number of candidates, such as 5.")
    # OpenRefine has 0 for "no limit".
    return int(min(value, MOST_CANDIDATES)) or _DEFAULT_CANDIDATES
