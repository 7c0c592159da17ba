"""A bounded store of finished answers, in front of the application."""

import threading
import weakref
from collections.abc import Iterable
from typing import Any, NamedTuple
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from cachetools import LRUCache
from werkzeug.http import is_entity_header

from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.web.http.headers import client_has
from vdexserver.web.monitoring.counters import OTHER_ROUTE
from vdexserver.web.monitoring.recording import ROUTE

# All that the application reads of a GET, but for If-None-Match.
_DECIDING = (
    "PATH_INFO",
    "QUERY_STRING",
    "SCRIPT_NAME",
    "wsgi.url_scheme",
    "HTTP_HOST",
    "SERVER_NAME",
    "SERVER_PORT",
    "HTTP_ACCEPT",
    "HTTP_ACCEPT_ENCODING",
    "HTTP_ACCEPT_LANGUAGE",
)
# The others, such as 429 and 500, say something about the moment and not about the snapshot.
_LASTING_STATUSES = ("200", "302", "303", "400", "404", "406")
# What Python needs for the objects of a key and of the headers.
_BYTES_AROUND_AN_ANSWER = 2200
# A download must not push out the look-ups: the system gets none of their small blocks back, so it would
# take its room twice.
_LARGEST_SHARE = 1 / 32

_Key = tuple[str, ...]


class _Answer(NamedTuple):
    status: str
    headers: list[tuple[str, str]]
    body: bytes
    etag: str | None
    route: str
    size: int


class _Shelf(NamedTuple):
    """The answers of one snapshot. It does not keep that snapshot alive."""

    snapshot: "weakref.ref[Catalogue]"
    answers: LRUCache[_Key, _Answer]


class AnswerStore:
    """Middleware that answers a repeated GET from memory, for as long as the snapshot stays.

    It hands every body to the server whole, so that a slow client holds no thread.
    """

    def __init__(self, app: WSGIApplication, live: LiveCatalogue, most_bytes: int) -> None:
        self._app = app
        self._live = live
        self._most_bytes = most_bytes
        self._lock = threading.Lock()
        self._shelf = self._empty_shelf(live.current)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if environ["REQUEST_METHOD"] != "GET" or not self._most_bytes:
            return _whole(self._app(environ, start_response))
        answer = self._recall_or_ask(environ)
        environ[ROUTE] = answer.route
        if answer.status.startswith("200") and answer.etag and client_has(environ, answer.etag):
            headers = [(name, value) for name, value in answer.headers if not is_entity_header(name)]
            start_response("304 NOT MODIFIED", headers)
            return []
        start_response(answer.status, answer.headers)
        return [answer.body]

    def _recall_or_ask(self, environ: WSGIEnvironment) -> _Answer:
        key = tuple([environ.get(name, "") for name in _DECIDING])
        with self._lock:
            # An answer that is still being made during a reload goes to the shelf that is given up.
            answers = self._current_shelf().answers
            answer = answers.get(key)
        if answer is None:
            answer = self._ask(environ, key)
            if self._is_worth_keeping(answer):
                # orjson leaves kilobytes of room behind what it writes, and a copy has none.
                compact = answer._replace(body=bytes(memoryview(answer.body)))
                with self._lock:
                    answers[key] = compact
        return answer

    def _current_shelf(self) -> _Shelf:
        snapshot = self._live.current
        if self._shelf.snapshot() is not snapshot:
            self._shelf = self._empty_shelf(snapshot)
        return self._shelf

    def _empty_shelf(self, snapshot: Catalogue) -> _Shelf:
        return _Shelf(weakref.ref(snapshot), LRUCache(self._most_bytes, lambda answer: answer.size))

    def _ask(self, environ: WSGIEnvironment, key: _Key) -> _Answer:
        """Get the application's whole answer, whatever this one client has already."""
        unconditional = environ | {"HTTP_IF_NONE_MATCH": ""}
        head: list[Any] = []

        def keep_head(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            head[:] = status, headers

        body = b"".join(_whole(self._app(unconditional, keep_head)))
        status, headers = head
        size = len(body) + sum(map(len, key)) + sum(len(value) for _, value in headers)
        route = unconditional.get(ROUTE, OTHER_ROUTE)
        return _Answer(
            status, headers, body, dict(headers).get("ETag"), route, size + _BYTES_AROUND_AN_ANSWER
        )

    def _is_worth_keeping(self, answer: _Answer) -> bool:
        return (
            answer.status.startswith(_LASTING_STATUSES)
            and ("Cache-Control", "no-store") not in answer.headers
            and answer.size <= self._most_bytes * _LARGEST_SHARE
        )


def _whole(parts: Iterable[bytes]) -> list[bytes]:
    try:
        return list(parts)
    finally:
        if hasattr(parts, "close"):
            parts.close()
