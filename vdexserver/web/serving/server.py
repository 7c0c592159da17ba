"""Running the application on Granian: load once, then fork the workers."""

import gc
import logging
import logging.config
import multiprocessing
import os
import signal
import socket
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import flask
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels
from granian.net import SocketHolder  # type: ignore[attr-defined]
from granian.server.mp import MPServer, WorkerProcess

from vdexserver.catalogue.examples import example_files
from vdexserver.catalogue.files.discovery import find_all_files
from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.model.errors import SettingsError
from vdexserver.web.app import build_app
from vdexserver.web.serving.admission import THREADS, BodyAdmission
from vdexserver.web.serving.answer_store import AnswerStore
from vdexserver.web.serving.logs import LOG_CONFIG

if TYPE_CHECKING:
    from vdexserver.search.index import ShowProgress

log = logging.getLogger(__name__)

_SECONDS_TO_FINISH = 30

# Set before the workers are forked. Where there is no fork, a worker loads its own.
_preloaded: flask.Flask | None = None


def serve(settings: Settings, show_progress: "ShowProgress") -> None:
    """Load the vocabularies, and answer requests until the process is stopped."""
    global _preloaded
    logging.config.dictConfig(LOG_CONFIG)
    # An address that is taken is refused at once, not after the loading.
    listen(settings.host, settings.port).close()
    if "fork" in multiprocessing.get_all_start_methods():
        multiprocessing.set_start_method("fork", force=True)
    with _folder_for_workers() as shared:
        # Loading makes a million objects and no garbage, so collecting meanwhile is time lost.
        gc.disable()
        live = LiveCatalogue(settings, show_progress, shared)
        _preloaded = _served_app(live)
        # Frozen objects are never walked by the collector, so workers go on sharing their memory.
        gc.freeze()
        gc.enable()
        _announce(live.current)
        granian_server(settings.host, settings.port, settings.workers).serve(
            target_loader=partial(_start_worker, settings, os.getpid()), wrap_loader=False
        )


def _served_app(live: LiveCatalogue) -> flask.Flask:
    most_bytes = live.current.settings.memory_cache_mb * MEGABYTE
    return build_app(live, lambda flask_app: AnswerStore(BodyAdmission(flask_app), live, most_bytes))


def _announce(catalogue: Catalogue) -> None:
    settings = catalogue.settings
    bundled = sum(vocabulary.bundled for vocabulary in catalogue.vocabularies.values())
    folders = ", ".join(map(str, settings.data_dirs))
    shows_examples = example_files(settings, find_all_files(settings.data_dirs))
    log.info(
        "Serving %s with %d bundled vocabularies and %d %s",
        settings.public_url,
        bundled,
        len(catalogue.vocabularies) - bundled,
        f"examples, until there is a file in {folders}" if shows_examples else f"from {folders}",
    )


def granian_server(host: str, port: int, workers: int) -> MPServer:
    """Set Granian up. The benchmarks run their yardsticks with the same settings."""
    return _Server(
        "vdexserver",
        host,
        port,
        interface=Interfaces.WSGI,
        http=HTTPModes.http1,
        websockets=False,
        workers=workers,
        blocking_threads=THREADS,
        backpressure=4096,
        respawn_failed_workers=True,
        workers_kill_timeout=_SECONDS_TO_FINISH,
        # Below this it warns of the thread count, which web/serving/admission.py accounts for.
        log_level=LogLevels.error,
        log_dictconfig=LOG_CONFIG,
    )


class _Server(MPServer):
    """Overrides private methods, which is why pyproject.toml holds Granian to one minor version."""

    def _init_shared_socket(self) -> None:
        if sys.platform != "linux":
            super()._init_shared_socket()
            return
        # Here Granian gives each worker a socket of its own, whose queue would die with it. It also
        # sets SO_REUSEPORT, so that two servers would take one port and answer in turn.
        server: Any = self
        server._sso = listen(self.bind_addr, self.bind_port, self.backlog)
        server._shd = SocketHolder(server._sso.fileno(), False, self.backlog)  # type: ignore[call-arg]

    def _spawn_worker(self, idx: int, target: Any, callback_loader: Callable[..., Any]) -> WorkerProcess:  # type: ignore[override]
        # Granian stops altogether if a worker dies twice within seconds. We only slow down.
        if self.respawned_wrks.pop(idx, None):
            time.sleep(0.1)
        return super()._spawn_worker(idx, target, partial(callback_loader, worker=idx))


def _start_worker(settings: Settings, parent: int, worker: int) -> flask.Flask:
    # The inherited handler would swallow a signal that comes before Granian sets the worker's own.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    app = _preloaded or _served_app(LiveCatalogue(settings))
    app.extensions["counters"].worker = worker
    live: LiveCatalogue = app.extensions["vdexserver"]
    if settings.watch:
        # A worker that replaces another starts from the snapshot of the day the server started.
        live.refresh()
        live.watch()
    threading.Thread(target=_stop_with, args=[parent], name="orphan-guard", daemon=True).start()
    return app


def _stop_with(parent: int) -> None:
    """End this worker when the server is gone, or it would hold the port for ever."""
    while os.getppid() == parent:
        time.sleep(1)
    os.kill(os.getpid(), signal.SIGTERM)


@contextmanager
def _folder_for_workers() -> Iterator[Path | None]:
    with ExitStack() as stack:
        try:
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="vdexserver-")))
        except OSError:
            folder = None
        yield folder


def listen(host: str, port: int, backlog: int | None = None) -> socket.socket:
    """Take an address for this server alone, or say why it cannot be had."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    both_families = family == socket.AF_INET6 and socket.has_dualstack_ipv6()
    try:
        socket.inet_pton(family, host)
        listener = socket.create_server(
            (host, port), family=family, backlog=backlog, dualstack_ipv6=both_families
        )
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else "the host must be an IP address"
        detail = f"Cannot listen on {host} port {port}: {cause}. Change --host or --port."
        raise SettingsError(detail) from None
    # Accepted connections inherit this, so that a short answer is not held back.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
