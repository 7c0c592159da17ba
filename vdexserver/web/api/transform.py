"""Uploaded LOM records in another form."""

import flask
from flask import Response

from vdexserver.lom.transform import transform
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response
from vdexserver.web.http.uploads import upload

blueprint = flask.Blueprint("transform", __name__)


@blueprint.post("/transform")
def transform_records() -> Response:
    context = current()
    form = context.required("to")
    with upload() as given:
        answer = transform(
            context.catalogue, given.content, form, name=given.name, base_url=context.addresses.base
        )
    return json_response(answer)
