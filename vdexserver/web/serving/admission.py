"""Caps on requests with a body, so that look-ups always find a free thread."""

from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.exceptions import TooManyRequests
from werkzeug.wsgi import get_content_length

from vdexserver.config.settings import MEGABYTE
from vdexserver.model.messages import Message
from vdexserver.web.http.headers import finish_response
from vdexserver.web.http.lanes import Lane
from vdexserver.web.http.problems import problem_response

# A worker's threads. They start on demand, and the caps here and on downloads add up to fewer.
THREADS = 64

_LARGE_BODY = 2 * MEGABYTE


class BodyAdmission:
    """Middleware that answers 429 while too many clients are sending a body.

    A client that sends its body slowly holds a thread all the while.
    """

    def __init__(self, app: WSGIApplication) -> None:
        self._app = app
        self._small = Lane(32, Message("requests with a body"))
        self._large = Lane(8, Message("large uploads"))

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if environ["REQUEST_METHOD"] != "POST":
            return self._app(environ, start_response)
        length = get_content_length(environ)
        try:
            with self._large if length is None or length > _LARGE_BODY else self._small:
                return self._app(environ, start_response)
        except TooManyRequests as error:
            refusal = problem_response(error)
            finish_response(refusal, environ, varies_by=(), cache_seconds=0)
            return refusal(environ, start_response)
