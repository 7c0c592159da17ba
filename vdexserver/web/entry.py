"""What happens to every request before Flask sees it: its public address, and its snapshot."""

import re
from collections.abc import Collection, Iterable
from fnmatch import fnmatchcase
from urllib.parse import quote, unquote, urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.model.errors import BadRequest
from vdexserver.web.context import CONTEXT, Context
from vdexserver.web.problems import problem_response
from vdexserver.web.responses import CACHE_CONTROL

_HOST = re.compile(r"([\w.-]{1,253}|\[[0-9a-fA-F:.]{2,45}\])(:\d{1,5})?", re.ASCII)


class Entry:
    def __init__(self, app: WSGIApplication, live: LiveCatalogue, own_segments: Collection[str]) -> None:
        """`own_segments` are the first segments of the application's routes."""
        self.app = app
        self.live = live
        self.own_segments = own_segments
        self.settings = settings = live.current.settings
        self.prefix = unquote(urlsplit(settings.base_url or "").path, "latin-1").rstrip("/")
        self.cache_control = f"public, max-age={settings.cache_seconds}"

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        self.live.watch()
        try:
            base = self.request_base(environ)
        except BadRequest as error:
            return problem_response(error)(environ, start_response)
        if self.prefix:
            self.take_off_prefix(environ)
        environ[CONTEXT] = Context(environ, self.live.current, base)
        environ[CACHE_CONTROL] = self.cache_control
        try:
            return self.app(environ, start_response)
        finally:
            # The context points back at the environment, and would keep an old snapshot alive.
            del environ[CONTEXT]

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
