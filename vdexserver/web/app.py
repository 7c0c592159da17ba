"""The application factory."""

from collections.abc import Callable
from wsgiref.types import WSGIApplication

import flask
from flask import Response
from flask.typing import ResponseReturnValue
from werkzeug import exceptions
from werkzeug.exceptions import HTTPException
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.routing import BaseConverter

from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.config.resources import resource_path
from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.lom.profiles import all_profiles
from vdexserver.model.errors import NotFound, VdexserverError
from vdexserver.web import pages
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
from vdexserver.web.context import Request, current, current_request
from vdexserver.web.http.headers import finish_response
from vdexserver.web.http.hosts import OptionalPrefix
from vdexserver.web.http.negotiation import best_format
from vdexserver.web.http.problems import error_headers, problem, problem_response
from vdexserver.web.linked_data import routes as linked_data
from vdexserver.web.linked_data import source_urls
from vdexserver.web.monitoring import routes as monitoring
from vdexserver.web.monitoring.counters import Counters
from vdexserver.web.monitoring.recording import ROUTE, Recorder
from vdexserver.web.pages import assets
from vdexserver.web.reconcile import routes as reconcile
from vdexserver.web.skosmos import routes as skosmos
from vdexserver.web.skosmos.answers import error_response as skosmos_error

API_PREFIX = "/api/v1"

Middleware = Callable[[WSGIApplication], WSGIApplication]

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


class _Application(flask.Flask):
    """Flask, with three steps of our own around the hooks and handlers that a program may add."""

    request_class = Request
    own_endpoints: frozenset[str | None] = frozenset()

    def preprocess_request(self) -> ResponseReturnValue | None:
        """Take the snapshot and check the Host header, before any hook runs."""
        current()
        return super().preprocess_request()

    def dispatch_request(self) -> ResponseReturnValue:
        """Call the view, and where that finds nothing, answer for a source URL.

        A source URL cannot be a route: it may have any path, even one under our own routes.
        """
        try:
            return super().dispatch_request()
        except (NotFound, exceptions.NotFound):
            if at_source := source_urls.answer():
                return at_source
            raise

    def process_response(self, response: Response) -> Response:
        """Give our answers their headers, after every hook. A route that a program added gets none."""
        response = super().process_response(response)
        request = current_request()
        if request.url_rule:
            request.environ[ROUTE] = request.url_rule.rule
        if request.endpoint in self.own_endpoints:
            cache_seconds = request.context.settings.cache_seconds if request.context else 0
            finish_response(response, request.environ, request.varies_by, cache_seconds)
        return response


def build_app(live: LiveCatalogue, middleware: Middleware | None = None) -> flask.Flask:
    """Make the Flask application over a catalogue.

    `middleware` goes directly in front of Flask, where requests are counted and have their final address.
    """
    settings = live.current.settings
    all_profiles(settings)  # so that a faulty file of the operator's stops the start, and not a request
    app = _Application("vdexserver", static_folder=None, template_folder=resource_path("templates"))
    app.config["MAX_CONTENT_LENGTH"] = settings.max_upload_mb * MEGABYTE
    app.extensions["vdexserver"] = live
    _add_routes(app)
    app.extensions["counters"] = Counters(_routes(app), settings.workers)
    app.own_endpoints = frozenset([None, *app.view_functions])  # None is for a path without a route
    app.register_error_handler(VdexserverError, _answer_error)
    app.register_error_handler(HTTPException, _answer_error)
    app.wsgi_app = _with_middleware(app, settings, middleware)  # type: ignore[method-assign, assignment]
    return app


def _add_routes(app: flask.Flask) -> None:
    app.url_map.converters["identifier"] = _Identifier
    app.url_map.merge_slashes = False
    app.url_map.strict_slashes = False
    for blueprint in _API_BLUEPRINTS:
        app.register_blueprint(blueprint, url_prefix=API_PREFIX)
    for blueprint in _OTHER_BLUEPRINTS:
        app.register_blueprint(blueprint)


def _routes(app: flask.Flask) -> list[str]:
    return [rule.rule for rule in app.url_map.iter_rules()]


def _with_middleware(app: flask.Flask, settings: Settings, innermost: Middleware | None) -> WSGIApplication:
    wrapped = innermost(app.wsgi_app) if innermost else app.wsgi_app
    if settings.base_url:
        wrapped = OptionalPrefix(wrapped, settings.base_url, _routes(app))
    wrapped = Recorder(wrapped, app.extensions["counters"], settings.access_log)
    if hops := settings.trusted_proxies:
        wrapped = ProxyFix(wrapped, x_for=hops, x_proto=hops, x_host=hops, x_port=hops, x_prefix=hops)
    return wrapped


def _answer_error(error: VdexserverError | HTTPException) -> ResponseReturnValue:
    """Answer an error in the form that the client's protocol expects."""
    request = current_request()
    if isinstance(error, HTTPException) and error.response:
        return error
    # There is no context where the Host header was refused, and a page would build its links from it.
    if request.context is None or request.path.startswith(API_PREFIX + "/"):
        return problem_response(error)
    if request.path.startswith(skosmos.PREFIX + "/"):
        return skosmos_error(error)
    request.context.vary("Accept")
    if best_format(request.headers.get("Accept", ""), ("json", "html")) == "html":
        return pages.error_page(problem(error)), error_headers(error)
    return problem_response(error)
