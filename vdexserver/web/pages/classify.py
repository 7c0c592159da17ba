"""The page that classifies a dropped record or package."""

import flask

blueprint = flask.Blueprint("classify", __name__)
