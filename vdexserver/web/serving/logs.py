"""The server's log, in which no text from a request or a file can pass for a line of its own."""

import logging
import textwrap
from typing import Any

from vdexserver.model.text import printable


class OneLineFormatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s [%(process)d] %(message)s", "%Y-%m-%dT%H:%M:%S%z")

    def formatMessage(self, record: logging.LogRecord) -> str:
        return printable(super().formatMessage(record))

    def formatException(self, ei: Any) -> str:
        """Indent every line of a traceback, since an exception's message may hold anything."""
        return textwrap.indent("\n".join(map(printable, super().formatException(ei).splitlines())), "  | ")


# Granian applies this again in each worker.
LOG_CONFIG: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"()": OneLineFormatter}},
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "formatter": "line", "stream": "ext://sys.stderr"}
    },
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"vdexserver": {"level": "INFO"}, "_granian": {}},
}
