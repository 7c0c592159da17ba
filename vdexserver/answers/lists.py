"""The JSON of a list that comes a page at a time."""

from typing import Any

from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message

Json = dict[str, Any]

MAX_LIMIT = 1000


def checked_number(name: str, value: object, lowest: int, highest: int = 10**9) -> int:
    """Give back an argument such as `limit`, or refuse it if it is no whole number within bounds."""
    if type(value) is int and lowest <= value <= highest:
        return value
    raise BadRequest(
        Message(
            "{name} must be a whole number from {lowest} to {highest}, not {value!r}.",
            name=name,
            lowest=lowest,
            highest=highest,
            value=value,
        )
    )


def list_json(items: list[Json], total: int, offset: int, limit: int, next_url: str | None = None) -> Json:
    """Write one page of a list."""
    return {"items": items, "total": total, "offset": offset, "limit": limit, "next": next_url}
