"""Caps on requests with a body, so that look-ups always find a free thread."""

from contextlib import ExitStack

import flask

from vdexserver.config.settings import MEGABYTE
from vdexserver.model.messages import Message
from vdexserver.web.http.lanes import Lane

# A worker's threads. They start on demand, and the caps here and on downloads add up to fewer.
THREADS = 64

_LARGE_BODY = 2 * MEGABYTE


def limit_bodies(app: flask.Flask) -> None:
    """Make the application answer 429 while too many clients are sending a body.

    A client that sends its body slowly holds a thread all the while.
    """
    small = Lane(32, Message("requests with a body"))
    large = Lane(8, Message("large uploads"))

    @app.before_request
    def admit() -> None:
        if flask.request.method == "POST":
            length = flask.request.content_length
            flask.g.admission = ExitStack()
            flask.g.admission.enter_context(large if length is None or length > _LARGE_BODY else small)

    @app.teardown_request
    def release(error: BaseException | None) -> None:
        if admission := flask.g.get("admission"):
            admission.close()
