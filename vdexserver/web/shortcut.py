"""A direct way to the look-up views. Flask's request set-up costs more than a look-up does."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar
from wsgiref.types import StartResponse, WSGIEnvironment

import flask

from vdexserver.web.responses import Response

ROUTE = "vdexserver.route"

View = TypeVar("View", bound=Callable[..., Response])

_direct_views: set[Callable[..., Response]] = set()
_PLACEHOLDER = re.compile(r"<(identifier:)?(\w+)>")


def direct(view: View) -> View:
    """Mark a GET view that needs nothing of Flask's: it reads the request through `current()` alone."""
    _direct_views.add(view)
    return view


class Shortcut:
    """Whatever is not a plain success goes the ordinary way, through Flask, to the same view."""

    def __init__(self, app: flask.Flask) -> None:
        self.app = app
        self.ordinary = app.wsgi_app
        self.routes: list[tuple[Callable[[str], re.Match[str] | None], str, Callable[..., Any]]] = []
        for rule in app.url_map.iter_rules():
            view = app.view_functions[rule.endpoint]
            if view in _direct_views:
                pattern = _PLACEHOLDER.sub(
                    lambda found: f"(?P<{found[2]}>{'.+' if found[1] else '[^/]+'})", rule.rule
                )
                self.routes.append(
                    (re.compile(pattern).fullmatch, rule.rule, partial(view, **rule.defaults or {}))
                )

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        app, path = self.app, environ.get("PATH_INFO", "")
        # A program that embeds the application may have added hooks, and they must see every request.
        hooked = any(app.before_request_funcs.values()) or any(app.after_request_funcs.values())
        if environ["REQUEST_METHOD"] == "GET" and path.isascii() and not hooked:
            for matches, rule, view in self.routes:
                if found := matches(path):
                    environ[ROUTE] = rule
                    try:
                        response: Response = view(**found.groupdict())
                    except Exception:
                        break
                    return response(environ, start_response)
        return self.ordinary(environ, start_response)
