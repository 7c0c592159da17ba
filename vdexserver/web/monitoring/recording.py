"""Counting and logging every request."""

import logging
from collections.abc import Iterable
from time import perf_counter
from typing import Any
from urllib.parse import quote
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from vdexserver.web.monitoring.counters import OTHER_ROUTE, Counters

log = logging.getLogger(__name__)

# The key of the WSGI environment under which whoever answers names the route.
ROUTE = "vdexserver.route"

_LONGEST_TARGET = 2000


class Recorder:
    """Middleware that counts each request, and writes it to the access log if there is one."""

    def __init__(self, app: WSGIApplication, counters: Counters, access_log: bool) -> None:
        self._app = app
        self._counters = counters
        self._access_log = access_log

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = perf_counter()

        def record(status_line: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            status, seconds = int(status_line[:3]), perf_counter() - started
            self._counters.count(environ.get(ROUTE, OTHER_ROUTE), status, seconds)
            if self._access_log:
                _log_access(environ, status, seconds)
            return start_response(status_line, headers, exc_info)

        return self._app(environ, record)


def _log_access(environ: WSGIEnvironment, status: int, seconds: float) -> None:
    target = f"{environ.get('PATH_INFO', '')}?{environ.get('QUERY_STRING', '')}".rstrip("?")
    parts = (environ.get("REMOTE_ADDR") or "-", environ["REQUEST_METHOD"], target[:_LONGEST_TARGET])
    # Percent-encoded, a part holds no space or line break, whichever server writes the log.
    encoded = (quote(part, "/?&=%+:,", "latin-1", "replace") for part in parts)
    log.info("%s %s %s %d %.1f ms", *encoded, status, seconds * 1000)
