"""Where the bytes of an upload wait."""

import io
import tempfile
from typing import IO

from vdexserver.config.settings import MEGABYTE

_IN_MEMORY = MEGABYTE


def spool_file() -> IO[bytes]:
    """Open a file that moves to disk past a small size, unless there is no disk to write on."""
    try:
        tempfile.gettempdir()
    except FileNotFoundError:
        return io.BytesIO()
    return tempfile.SpooledTemporaryFile(_IN_MEMORY)
