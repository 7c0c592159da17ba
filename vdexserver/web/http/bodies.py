"""Reading a small request body, with errors that name the faulty part."""

from collections.abc import Collection
from typing import Any

import flask
import orjson
from werkzeug.exceptions import RequestEntityTooLarge

from vdexserver.model.errors import BadRequest, TooLarge
from vdexserver.model.text import near_matches

_MOST_BYTES = 2 * 1024 * 1024


def small_body() -> bytes:
    """Read a body that is no upload, or refuse it for its size."""
    too_large = TooLarge(f"The body is over {_MOST_BYTES // 1024 // 1024} MB. Send less at a time.")
    # Without a Content-Length, Werkzeug cuts the body at the limit in silence; one more byte tells.
    flask.request.max_content_length = _MOST_BYTES + 1
    try:
        content = flask.request.get_data()
    except RequestEntityTooLarge:
        raise too_large from None
    if len(content) > _MOST_BYTES:
        raise too_large
    return content


def json_body() -> object:
    """Read the body as JSON, whatever its content type says."""
    try:
        return orjson.loads(small_body().removeprefix(b"\xef\xbb\xbf"))
    except orjson.JSONDecodeError as error:
        raise BadRequest(f"The body is not JSON: {error}. Send a JSON object in UTF-8.") from None


def fields_of(value: object, place: str, allowed: Collection[str]) -> dict[str, Any]:
    """Take a value as an object with no other keys than these. `place` names it in errors."""
    if not isinstance(value, dict):
        raise BadRequest(f"{place} must be an object with the keys {', '.join(allowed)}.")
    for key in value:
        if key not in allowed:
            raise BadRequest(
                f"{place} has the unknown key {key[:40]!r}.", suggestions=near_matches(key, allowed)
            )
    return value


def optional_text(value: object, place: str) -> str | None:
    """Take a value as text or null."""
    return None if value is None else required_text(value, place)


def required_text(value: object, place: str) -> str:
    """Take a value as text."""
    if not isinstance(value, str):
        raise BadRequest(f"{place} must be text in quotes.")
    return value
