"""The OpenAPI description, merged from one file a topic in data/openapi."""

import json
from functools import cache
from typing import Any

import flask
from flask import Response

from vdexserver.config.resources import resource_path
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("openapi", __name__)


@cache
def openapi_description() -> dict[str, Any]:
    """Read the description, without the server's own URL."""
    description: dict[str, Any] = {}
    for path in sorted((resource_path("data") / "openapi").glob("*.json")):
        _merge(description, json.loads(path.read_bytes()))
    return description


def _merge(whole: dict[str, Any], part: dict[str, Any]) -> None:
    for key, value in part.items():
        if isinstance(value, dict) and key in whole:
            _merge(whole[key], value)
        else:
            whole[key] = value


@blueprint.get("/openapi.json")
def openapi() -> Response:
    """Give the description."""
    return json_response(openapi_description() | {"servers": [{"url": current().addresses.base + "api/v1"}]})
