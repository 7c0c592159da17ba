"""Caps on slow requests, so that look-ups always find a free thread."""

import threading
from wsgiref.types import WSGIEnvironment

from werkzeug.exceptions import TooManyRequests

# A worker's threads. They start on demand, and the caps below add up to fewer.
THREADS = 64

_LARGE_BODY = 2 * 1024 * 1024


class Lane:
    """Lets so many requests in at a time, and refuses the next at once."""

    def __init__(self, what: str, most: int) -> None:
        self._refusal = f"This worker is busy with {most} {what}. Try again in a moment."
        self._free = threading.BoundedSemaphore(most)

    def __enter__(self) -> None:
        if not self._free.acquire(blocking=False):
            raise TooManyRequests(self._refusal, retry_after=1)

    def __exit__(self, *exception: object) -> None:
        self._free.release()


EXPORTS = Lane("downloads that are still being written", 16)
_BODIES = Lane("requests with a body", 32)
_LARGE_BODIES = Lane("large uploads", 8)


def lane_for_body(environ: WSGIEnvironment) -> Lane:
    """A client that sends its body slowly holds a thread all the while. No length counts as large."""
    length = environ.get("CONTENT_LENGTH") or ""
    return (
        _BODIES if length.isdecimal() and len(length) < 10 and int(length) <= _LARGE_BODY else _LARGE_BODIES
    )
