"""The yardstick: one Flask route that does nothing, on the same server with the same settings."""

import sys
from typing import Any

import flask

from vdexserver.web.serving.server import granian_server

app = flask.Flask(__name__)


@app.get("/api/v1/vocabularies")
def bare() -> flask.Response:
    return flask.jsonify(id="790", caption="matemáticas")


def serve(application: Any) -> None:
    port = int(sys.argv[sys.argv.index("--port") + 1])
    granian_server("127.0.0.1", port, 1).serve(target_loader=lambda worker: application, wrap_loader=False)


if __name__ == "__main__":
    serve(app)
