"""The JSON of a list that comes a page at a time."""

from typing import Any

Json = dict[str, Any]


def list_json(items: list[Json], total: int, offset: int, limit: int, next_url: str | None = None) -> Json:
    return {"items": items, "total": total, "offset": offset, "limit": limit, "next": next_url}
