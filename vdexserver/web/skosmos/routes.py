"""All routes of the protocol, as one blueprint."""

import flask

from vdexserver.web.skosmos import concepts, data, search, vocabularies

PREFIX = "/rest/v1"

blueprint = flask.Blueprint("skosmos", __name__, url_prefix=PREFIX)
for part in (vocabularies, search, concepts, data):
    blueprint.register_blueprint(part.blueprint)
