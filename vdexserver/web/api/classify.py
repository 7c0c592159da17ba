"""Writing terms and values into an uploaded record or package, or into a new record."""

import codecs

import flask
import orjson
from flask import Response

from vdexserver.lom.check import check
from vdexserver.lom.classify import classify
from vdexserver.lom.records.inputs import UNNAMED
from vdexserver.lom.repair import Repaired
from vdexserver.model.errors import BadRequest
from vdexserver.web.api.classification import read_choices
from vdexserver.web.api.records import repaired_json
from vdexserver.web.context import current
from vdexserver.web.http.bodies import required_text
from vdexserver.web.http.responses import json_response
from vdexserver.web.http.uploads import form_upload

blueprint = flask.Blueprint("classify", __name__)

_JSON_FIELDS = {"terms": "a list of objects", "set": 'an object such as {"1.2": "Volcanoes"}'}


@blueprint.post("/classify")
def classify_record() -> Response:
    """Give a copy of the upload with the form's terms and values written in, and the report on that copy."""
    context, request = current(), flask.request
    catalogue, base_url = context.catalogue, context.addresses.base
    sent = form_upload()
    if not sent and (strays := request.files.keys() - {"file", *_JSON_FIELDS}):
        raise BadRequest(f"The form has a file in {min(strays)[:40]!r}. Send it as `file`.")
    content, name = (sent.content, sent.name) if sent else (None, UNNAMED)
    profile = context.text("profile") or request.form.get("profile") or None
    values, terms = _values(_json_field("set")), _json_field("terms")
    if terms is None and not values:
        raise BadRequest(
            'The form needs "terms", a list such as [{"vocabulary": "etb-lre", "id": "790"}], '
            f'or "set", {_JSON_FIELDS["set"]}. Send them as fields of a form, not as a JSON body.'
        )
    choices = [] if terms is None else read_choices(terms, "The form")
    copy, changes = classify(
        catalogue, content, choices, profile, values=values, name=name, base_url=base_url
    )
    report = check(catalogue, copy, profile, name=name, base_url=base_url)
    return json_response(repaired_json(Repaired(copy, changes.added + changes.notes, report)))


def _json_field(name: str) -> object:
    """Parse a field of the form. A client that gives the JSON its own content type sends it as a file."""
    as_file = flask.request.files.get(name)
    text = as_file.read() if as_file else flask.request.form.get(name, "").encode()
    try:
        return orjson.loads(text.removeprefix(codecs.BOM_UTF8)) if text else None
    except orjson.JSONDecodeError as error:
        raise BadRequest(f"{name} is not JSON: {error}. Send {_JSON_FIELDS[name]}.") from None


def _values(given: object) -> dict[str, list[str]]:
    if given is None:
        return {}
    if not isinstance(given, dict):
        raise BadRequest(f"set must be {_JSON_FIELDS['set']}.")
    values = {}
    for number, value in given.items():
        listed = value if isinstance(value, list) else [value]
        values[number] = [_as_text(each, f"set[{number[:40]!r}]") for each in listed]
    return values


def _as_text(value: object, place: str) -> str:
    """Take a text, or a whole number such as a size or an aggregation level."""
    return str(value) if type(value) is int else required_text(value, place)
