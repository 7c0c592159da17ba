"""What every answer of ours gets before it goes out: CORS, caching, an ETag and compression."""

import gzip
from collections.abc import Iterable
from wsgiref.types import WSGIEnvironment

import xxhash
from flask import Response

from vdexserver.web.http.negotiation import accepts_gzip

_SMALLEST_COMPRESSED = 1400  # less fits in one packet anyway
_ALREADY_COMPRESSED = ("application/zip", "font/", "image/png")
_ALWAYS = {
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Expose-Headers": "ETag",
    "X-Content-Type-Options": "nosniff",
}
_PREFLIGHT = {
    "Access-Control-Allow-Methods": "GET, HEAD, POST, OPTIONS",
    "Access-Control-Allow-Headers": "*",
    "Access-Control-Max-Age": "86400",
}
# Pages set their own. This one keeps any script in a vocabulary's XML metadata from running.
_STRICTEST_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"


def finish_response(
    response: Response, environ: WSGIEnvironment, varies_by: Iterable[str], cache_seconds: int
) -> None:
    """Add the usual headers, compress the body, and answer 304 to a client that has it.

    A header that a view or another hook has set stays as it is.
    """
    method = environ["REQUEST_METHOD"]
    own = {name.lower(): value for name, value in response.headers}
    media_type = own.get("content-type", "")
    usual = _ALWAYS | _caching_headers(method, response.status_code, cache_seconds)
    if "json" not in media_type:
        usual["Content-Security-Policy"] = _STRICTEST_POLICY
    for name, value in usual.items():
        if name.lower() not in own:
            response.headers.add(name, value)
    vary = ["Accept-Encoding", *varies_by]
    if "vary" in own:
        response.vary.update(vary)
    else:
        response.headers.add("Vary", ", ".join(vary))
    if not (response.is_streamed or "etag" in own or "content-encoding" in own):
        _tag_and_compress(response, environ, media_type)


def _tag_and_compress(response: Response, environ: WSGIEnvironment, media_type: str) -> None:
    body = response.get_data()
    encodings = environ.get("HTTP_ACCEPT_ENCODING", "")
    compress = _is_worth_compressing(body, media_type) and accepts_gzip(encodings)
    if environ["REQUEST_METHOD"] in ("GET", "HEAD"):
        # It comes from the bytes alone, so that replicas agree.
        etag = f'"{xxhash.xxh3_128_hexdigest(body)}{"-gzip" if compress else ""}"'
        response.headers.add("ETag", etag)
        if response.status_code == 200 and client_has(environ, etag):
            response.status_code = 304
            return
    if compress:
        response.set_data(gzip.compress(body, 5, mtime=0))
        response.headers.add("Content-Encoding", "gzip")


def client_has(environ: WSGIEnvironment, etag: str) -> bool:
    """Tell whether If-None-Match names this ETag."""
    known: str = environ.get("HTTP_IF_NONE_MATCH", "")
    return etag in known or known == "*"


def _caching_headers(method: str, status: int, cache_seconds: int) -> dict[str, str]:
    if method == "OPTIONS":
        return _PREFLIGHT
    if method not in ("GET", "HEAD"):
        return {"Cache-Control": "no-store"}
    return {"Cache-Control": f"public, max-age={cache_seconds}" if status < 400 else "no-cache"}


def _is_worth_compressing(body: bytes, media_type: str) -> bool:
    return len(body) >= _SMALLEST_COMPRESSED and not media_type.startswith(_ALREADY_COMPRESSED)
