"""Terms proposed for a text."""

import flask

blueprint = flask.Blueprint("propose", __name__)
