"""Writing classifications into an uploaded record or package."""

import codecs

import flask
import orjson
from flask import Response

from vdexserver.lom.check import check
from vdexserver.lom.classify import classify
from vdexserver.lom.repair import Repaired
from vdexserver.model.errors import BadRequest
from vdexserver.web.api.classification import read_choices
from vdexserver.web.api.records import repaired_json
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response
from vdexserver.web.http.uploads import upload

blueprint = flask.Blueprint("classify", __name__)


@blueprint.post("/classify")
def classify_record() -> Response:
    """Give a copy of the upload with the form's terms written in, and the report on that copy."""
    context = current()
    catalogue, base_url = context.catalogue, context.addresses.base
    with upload() as (content, name, profile):
        choices = read_choices(_terms_field(), "The form")
        copy, changes = classify(catalogue, content, choices, profile, name=name, base_url=base_url)
    report = check(catalogue, copy, profile, name=name, base_url=base_url)
    return json_response(repaired_json(Repaired(copy, changes.added, report)))


def _terms_field() -> object:
    """Parse the form's `terms`. A client that gives the JSON its own content type sends it as a file."""
    as_file = flask.request.files.get("terms")
    text = as_file.read() if as_file else flask.request.form.get("terms", "").encode()
    try:
        return orjson.loads(text.removeprefix(codecs.BOM_UTF8)) if text else None
    except orjson.JSONDecodeError as error:
        raise BadRequest(f"terms is not JSON: {error}. Send a list of objects.") from None
