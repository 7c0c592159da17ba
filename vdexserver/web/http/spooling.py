"""Where the bytes of an upload wait."""

import io
import tempfile
from typing import IO, Any

import flask

from vdexserver.config.settings import MEGABYTE

_IN_MEMORY = MEGABYTE


class SpoolingRequest(flask.Request):
    """A request whose form files need no disk."""

    def _get_file_stream(self, *arguments: Any, **options: Any) -> IO[bytes]:
        return spool_file()


def spool_file() -> IO[bytes]:
    """Open a file that moves to disk past a small size, unless there is no disk to write on."""
    try:
        tempfile.gettempdir()
    except FileNotFoundError:
        return io.BytesIO()
    return tempfile.SpooledTemporaryFile(_IN_MEMORY)
