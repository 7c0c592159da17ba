"""What happens to every request before Flask sees it: its address, its snapshot, its count."""

import logging
import re
from collections.abc import Collection, Iterable
from fnmatch import fnmatchcase
from time import perf_counter
from typing import Any
from urllib.parse import quote, unquote, urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.exceptions import TooManyRequests

from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.model.errors import BadRequest
from vdexserver.web.context import CONTEXT, Context
from vdexserver.web.http.problems import problem_response
from vdexserver.web.http.responses import CACHE_CONTROL
from vdexserver.web.serving.admission import lane_for_body
from vdexserver.web.serving.counters import OTHER_ROUTE, Counters

log = logging.getLogger(__name__)

_HOST = re.compile(r"([\w.-]{1,253}|\[[0-9a-fA-F:.]{2,45}\])(:\d{1,5})?", re.ASCII)


class Entry:
    def __init__(
        self, app: WSGIApplication, live: LiveCatalogue, counters: Counters, own_segments: Collection[str]
    ) -> None:
        """`own_segments` are the first segments of the application's routes."""
        self.app = app
        self.live = live
        self.counters = counters
        self.own_segments = own_segments
        self.settings = settings = live.current.settings
        self.prefix = unquote(urlsplit(settings.base_url or "").path, "latin-1").rstrip("/")
        self.cache_control = f"public, max-age={settings.cache_seconds}"

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = perf_counter()

        def counted(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            self.record(environ, int(status[:3]), perf_counter() - started)
            return start_response(status, headers, exc_info)

        self.live.watch()
        token = None
        try:
            token = CONTEXT.set(Context(environ, self.live.current, self.request_base(environ)))
            environ[CACHE_CONTROL] = self.cache_control
            if self.prefix:
                self.take_off_prefix(environ)
            if environ["REQUEST_METHOD"] != "POST":
                return self.app(environ, counted)
            with lane_for_body(environ):
                return self.app(environ, counted)
        except (BadRequest, TooManyRequests) as error:
            return problem_response(error)(environ, counted)
        finally:
            # An idle thread must not keep an old snapshot alive.
            if token:
                CONTEXT.reset(token)

    def record(self, environ: WSGIEnvironment, status: int, seconds: float) -> None:
        rule = getattr(environ.get("werkzeug.request"), "url_rule", None)
        self.counters.count(rule.rule if rule else OTHER_ROUTE, status, seconds)
        if self.settings.access_log:
            target = f"{environ.get('PATH_INFO', '')}?{environ.get('QUERY_STRING', '')}".rstrip("?")
            parts = (environ.get("REMOTE_ADDR") or "-", environ["REQUEST_METHOD"], target[:2000])
            # Percent-encoded, a part holds no space or line break, whichever server writes the log.
            encoded = (quote(part, "/?&=%+:,", "latin-1", "replace") for part in parts)
            log.info("%s %s %s %d %.1f ms", *encoded, status, seconds * 1000)

    def request_base(self, environ: WSGIEnvironment) -> str:
        host = environ.get("HTTP_HOST") or f"{environ['SERVER_NAME']}:{environ['SERVER_PORT']}"
        match = _HOST.fullmatch(host)
        if not match:
            raise BadRequest("The Host header is not a host name.")
        allowed = self.settings.allowed_hosts
        # An orchestrator asks for /health by the machine's address.
        if allowed and environ.get("PATH_INFO") != "/health":
            name = match[1].lower()
            if not any(name == each.lower() or fnmatchcase(name, each.lower()) for each in allowed):
                raise BadRequest(f"This server does not answer for {name!r}. Add it to allowed_hosts.")
        scheme = "https" if environ["wsgi.url_scheme"] == "https" else "http"
        mount = environ.get("SCRIPT_NAME")
        path = (
            quote("/" + mount.strip("/"), encoding="latin-1", errors="replace").rstrip("/") if mount else ""
        )
        return f"{scheme}://{host}{path}/"

    def take_off_prefix(self, environ: WSGIEnvironment) -> None:
        """A proxy may pass base_url's path on or take it off. Both work."""
        path: str = environ.get("PATH_INFO", "")
        rest = path.removeprefix(self.prefix)
        if rest == path or rest[:1] not in ("", "/"):
            return
        # Under /vocabularies/, the path /vocabularies/etb-lre has already lost its prefix.
        ambiguous = self.prefix.split("/")[1] in self.own_segments
        if not ambiguous or rest.lstrip("/").partition("/")[0] in self.own_segments:
            environ["PATH_INFO"] = rest or "/"
