"""Writing classifications into an uploaded record or package."""

import flask

blueprint = flask.Blueprint("classify", __name__)
