"""The address under which a request reached the server."""

import re
from collections.abc import Collection, Iterable
from fnmatch import fnmatchcase
from urllib.parse import quote, unquote, urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from vdexserver.model.errors import BadRequest

_HOST = re.compile(r"(?P<name>[\w.-]{1,253}|\[[0-9a-fA-F:.]{2,45}\])(:\d{1,5})?", re.ASCII)


def requested_base(environ: WSGIEnvironment, allowed_hosts: Collection[str]) -> str:
    """Give the application's URL as the client sees it, or refuse its Host header."""
    host = environ.get("HTTP_HOST") or f"{environ['SERVER_NAME']}:{environ['SERVER_PORT']}"
    parts = _HOST.fullmatch(host)
    if not parts:
        raise BadRequest("The Host header is not a host name.")
    # An orchestrator asks for /health by the machine's address.
    if allowed_hosts and environ.get("PATH_INFO") != "/health":
        _check_allowed(parts["name"].lower(), allowed_hosts)
    scheme = "https" if environ["wsgi.url_scheme"] == "https" else "http"
    mount = environ.get("SCRIPT_NAME", "").strip("/")
    if not mount:
        return f"{scheme}://{host}/"
    return f"{scheme}://{host}/{quote(mount, encoding='latin-1', errors='replace')}/"


def _check_allowed(name: str, allowed_hosts: Collection[str]) -> None:
    patterns = map(str.lower, allowed_hosts)
    if not any(name == pattern or fnmatchcase(name, pattern) for pattern in patterns):
        raise BadRequest(f"This server does not answer for {name!r}. Add it to allowed_hosts.")


class OptionalPrefix:
    """Middleware that mounts the application at base_url's path, unless a proxy has taken that off."""

    def __init__(self, app: WSGIApplication, base_url: str, routes: Iterable[str]) -> None:
        self._app = app
        self._prefix = unquote(urlsplit(base_url).path, "latin-1").rstrip("/")
        self._own_segments = {_first_segment(route) for route in routes}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path: str = environ.get("PATH_INFO", "")
        if self._has_prefix(path):
            environ["SCRIPT_NAME"] = self._prefix
            environ["PATH_INFO"] = path.removeprefix(self._prefix) or "/"
        return self._app(environ, start_response)

    def _has_prefix(self, path: str) -> bool:
        if not (path + "/").startswith(self._prefix + "/"):
            return False
        if _first_segment(self._prefix) not in self._own_segments:
            return True
        # Under /vocabularies/, the path /vocabularies/etb-lre has already lost its prefix.
        return _first_segment(path.removeprefix(self._prefix)) in self._own_segments


def _first_segment(path: str) -> str:
    return path.lstrip("/").partition("/")[0]
