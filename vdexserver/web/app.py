"""The application factory."""

from typing import Any

import flask
from werkzeug.exceptions import HTTPException
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.routing import BaseConverter

from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.config.resources import resource_path
from vdexserver.config.settings import MEGABYTE
from vdexserver.model.errors import VdexserverError
from vdexserver.web import monitoring, pages
from vdexserver.web.api import (
    classification,
    classify,
    openapi,
    profiles,
    propose,
    records,
    resolve,
    search,
    terms,
    transform,
    values,
    vocabularies,
)
from vdexserver.web.context import current
from vdexserver.web.http.middleware import Entry
from vdexserver.web.http.negotiation import best_format
from vdexserver.web.http.problems import problem, problem_response
from vdexserver.web.http.responses import Response
from vdexserver.web.http.uploads import SpoolingRequest
from vdexserver.web.linked_data import routes as linked_data
from vdexserver.web.linked_data import source_urls
from vdexserver.web.pages import assets
from vdexserver.web.reconcile import routes as reconcile
from vdexserver.web.serving.counters import Counters
from vdexserver.web.skosmos import routes as skosmos
from vdexserver.web.skosmos.answers import error_response as skosmos_error

API_PREFIX = "/api/v1"

_API_BLUEPRINTS = [
    vocabularies.blueprint,
    terms.blueprint,
    classification.blueprint,
    values.blueprint,
    search.blueprint,
    propose.blueprint,
    resolve.blueprint,
    profiles.blueprint,
    records.blueprint,
    classify.blueprint,
    transform.blueprint,
    openapi.blueprint,
]
_OTHER_BLUEPRINTS = [
    assets.blueprint,
    linked_data.blueprint,
    monitoring.blueprint,
    pages.blueprint,
    reconcile.blueprint,
    skosmos.blueprint,
]


class _Identifier(BaseConverter):
    """The rest of the path, whatever it holds. WSGI has already decoded any %2F."""

    regex = "(?s:.+)"
    part_isolating = False
    weight = 200


def build_app(live: LiveCatalogue) -> flask.Flask:
    settings = live.current.settings
    app = flask.Flask("vdexserver", static_folder=None, template_folder=resource_path("templates"))
    app.request_class = SpoolingRequest
    app.response_class = Response
    app.extensions["vdexserver"] = live
    app.config["MAX_CONTENT_LENGTH"] = settings.max_upload_mb * MEGABYTE
    app.url_map.converters["identifier"] = _Identifier
    app.url_map.merge_slashes = False
    app.url_map.strict_slashes = False
    for blueprint in _API_BLUEPRINTS:
        app.register_blueprint(blueprint, url_prefix=API_PREFIX)
    for blueprint in _OTHER_BLUEPRINTS:
        app.register_blueprint(blueprint)
    app.register_error_handler(VdexserverError, _answer_error)
    app.register_error_handler(HTTPException, _answer_error)

    routes = [rule.rule for rule in app.url_map.iter_rules()]
    counters = app.extensions["counters"] = Counters(routes, settings.workers)
    entry: Any = Entry(app.wsgi_app, live, counters, {route.split("/")[1] for route in routes})
    if hops := settings.trusted_proxies:
        entry = ProxyFix(entry, x_for=hops, x_proto=hops, x_host=hops, x_port=hops, x_prefix=hops)
    app.wsgi_app = entry  # type: ignore[method-assign]
    return app


def _answer_error(error: VdexserverError | HTTPException) -> Response:
    request = flask.request
    # A source URL may have any path, even one under our own routes, so it gets the requests left over.
    if problem(error)["status"] == 404 and request.method in ("GET", "HEAD"):
        try:
            if found := source_urls.answer(request.path):
                return found
        except (VdexserverError, HTTPException) as later:
            error = later
    if request.path.startswith(API_PREFIX + "/"):
        return problem_response(error)
    if request.path.startswith(skosmos.PREFIX + "/"):
        return skosmos_error(error)
    current().vary("Accept")
    accept = request.headers.get("Accept", "")
    if best_format(accept, ("json", "html")) == "html":
        return pages.error_page(problem(error))
    return problem_response(error)
