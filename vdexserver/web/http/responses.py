"""JSON responses."""

from typing import Any

import orjson
from flask import Response


def json_response(payload: Any, status: int = 200, content_type: str = "application/json") -> Response:
    """Answer with JSON, in UTF-8 and with its keys in their order."""
    return Response(orjson.dumps(payload), status, content_type=content_type)
