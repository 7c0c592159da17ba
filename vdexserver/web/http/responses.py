"""Responses, and the headers that all of them get: CORS, ETag, Cache-Control, Vary and compression."""

import gzip
from collections.abc import Iterable
from http import HTTPStatus
from typing import Any
from wsgiref.types import StartResponse, WSGIEnvironment

import flask
import orjson
import xxhash

from vdexserver.web.http.negotiation import accepts_gzip

# Keys of the WSGI environment.
VARY = "vdexserver.vary"
CACHE_CONTROL = "vdexserver.cache_control"

_SMALLEST_COMPRESSED = 1400  # less fits in one packet anyway
_STATUS_LINES = {each.value: f"{each.value} {each.phrase}" for each in HTTPStatus}
_ALWAYS = [
    ("Access-Control-Allow-Origin", "*"),
    ("Access-Control-Expose-Headers", "ETag"),
    ("X-Content-Type-Options", "nosniff"),
]
# Pages set their own. This one keeps any script in a vocabulary's XML metadata from running.
_STRICTEST_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"


class Response(flask.Response):
    """The application's response class. Bodies are whole, so a slow client holds no thread."""

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        body = self.get_data()
        status = self.status_code
        own = {name.lower(): value for name, value in self.headers}
        headers = [each for each in self.headers if each[0] not in ("Content-Length", "Vary")]
        headers += _ALWAYS
        kind = own.get("content-type", "")
        if "content-security-policy" not in own and "json" not in kind:
            headers.append(("Content-Security-Policy", _STRICTEST_POLICY))
        vary = ["Accept-Encoding", *environ.get(VARY, ()), *filter(None, [own.get("vary")])]
        headers.append(("Vary", ", ".join(vary)))
        compress = (
            len(body) >= _SMALLEST_COMPRESSED
            and accepts_gzip(environ.get("HTTP_ACCEPT_ENCODING", ""))
            and not kind.startswith(("application/zip", "font/", "image/png"))
        )
        method = environ["REQUEST_METHOD"]
        if method in ("GET", "HEAD"):
            # From the bytes alone, so that replicas agree.
            tag = f'"{xxhash.xxh3_128_hexdigest(body)}{"-gzip" if compress else ""}"'
            headers.append(("ETag", tag))
            if "cache-control" not in own:
                headers.append(
                    ("Cache-Control", environ.get(CACHE_CONTROL, "no-cache") if status < 400 else "no-cache")
                )
            known = environ.get("HTTP_IF_NONE_MATCH")
            if known and status == 200 and (tag in known or known == "*"):
                start_response(_STATUS_LINES[304], [each for each in headers if each[0] != "Content-Type"])
                return []
        elif method == "OPTIONS":
            headers += [
                ("Access-Control-Allow-Methods", "GET, HEAD, POST, OPTIONS"),
                ("Access-Control-Allow-Headers", "*"),
                ("Access-Control-Max-Age", "86400"),
            ]
        elif "cache-control" not in own:
            headers.append(("Cache-Control", "no-store"))
        if compress:
            body = gzip.compress(body, 5, mtime=0)
            headers.append(("Content-Encoding", "gzip"))
        headers.append(("Content-Length", str(len(body))))
        start_response(_STATUS_LINES[status], headers)
        return [] if method == "HEAD" else [body]


def json_response(payload: Any, status: int = 200, content_type: str = "application/json") -> Response:
    return Response(orjson.dumps(payload), status, content_type=content_type)
