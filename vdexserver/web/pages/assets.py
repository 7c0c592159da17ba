"""Static files, served from memory so that every replica gives the same ETags."""

import mimetypes
from functools import cache

import flask
from flask import Response

from vdexserver.config.resources import resource_path

blueprint = flask.Blueprint("assets", __name__)

# The system's table of types differs between machines.
_TYPES = mimetypes.MimeTypes()
_TYPES.add_type("text/javascript", ".js")
_TYPES.add_type("font/woff2", ".woff2")


@cache
def _files() -> dict[str, bytes]:
    folder = resource_path("static")
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


@blueprint.get("/static/<path:name>")
def static_file(name: str) -> Response:
    """Give a style sheet, a script or an image."""
    if name not in _files():
        flask.abort(404)
    return Response(_files()[name], mimetype=_TYPES.guess_type(name)[0] or "application/octet-stream")
