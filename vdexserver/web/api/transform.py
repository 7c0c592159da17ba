"""Records in another form."""

import flask

blueprint = flask.Blueprint("transform", __name__)
