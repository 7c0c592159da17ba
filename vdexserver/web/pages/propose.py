"""The page of terms proposed for a pasted text."""

import flask

blueprint = flask.Blueprint("propose", __name__)
