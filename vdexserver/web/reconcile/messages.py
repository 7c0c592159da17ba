"""JSON as this protocol carries it: in a form field, and out as JSON or JSONP."""

import json
import re
from typing import Any
from urllib.parse import parse_qsl

import flask
import orjson
from flask import Response

from vdexserver.answers.lists import Json
from vdexserver.model.errors import BadRequest, TooLarge
from vdexserver.web.context import Context
from vdexserver.web.http.bodies import small_body
from vdexserver.web.http.responses import json_response

_MOST_FIELDS = 100
_CALLBACK = re.compile(r"[A-Za-z_$][\w$]{0,99}(\.[A-Za-z_$][\w$]{0,99}){0,4}", re.ASCII)


def sent_fields(context: Context) -> dict[str, str]:
    """Read the parameters of the URL, and over them those of a posted form."""
    fields = {name: values[0] for name, values in context.parameters.items()}
    request = flask.request
    if request.method != "POST":
        return fields
    content = small_body()
    if request.mimetype == "multipart/form-data":
        request.max_form_memory_size = request.max_content_length
        return fields | request.form.to_dict()
    try:
        return fields | dict(parse_qsl(content.decode(errors="replace"), max_num_fields=_MOST_FIELDS))
    except ValueError:
        raise TooLarge(f"The form has over {_MOST_FIELDS} fields. Percent-encode the JSON in it.") from None


def parse_object(text: str, place: str) -> dict[str, Any]:
    """Read a field as a JSON object. `place` names it in errors."""
    try:
        return required_object(orjson.loads(text), place)
    except orjson.JSONDecodeError as error:
        raise BadRequest(f"{place} is not JSON: {error}. Send a JSON object, percent-encoded.") from None


def required_object(value: object, place: str) -> dict[str, Any]:
    """Take a value as a JSON object."""
    if not isinstance(value, dict):
        raise BadRequest(f"{place} must be a JSON object.")
    return value


def as_list(value: object) -> list[Any]:
    """Take a value as a list. The protocol lets a single value stand for a list of one."""
    if value is None or value == "":
        return []
    return value if isinstance(value, list) else [value]


def check_batch(context: Context, size: int, noun: str) -> None:
    """Refuse a batch that is too large."""
    if size > (most := context.settings.max_reconcile_batch):
        raise TooLarge(f"A batch holds {most} {noun} at most (max_reconcile_batch), not {size}. Send fewer.")


def reply(context: Context, payload: Json) -> Response:
    """Answer with JSON, or with JSONP if `callback` asks for it."""
    callback = context.text("callback")
    if callback is None:
        return json_response(payload)
    if not _CALLBACK.fullmatch(callback):
        raise BadRequest("callback must be the name of a JavaScript function, such as jQuery123_456.")
    # ASCII reads the same in a page of any encoding. The comment keeps the first bytes ours.
    return Response(f"/**/{callback}({json.dumps(payload)});", mimetype="text/javascript")
