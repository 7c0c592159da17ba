"""The download of `serve --fetch`.

It has a process of its own, since the server forks its workers, and a thread that is downloading
may hold a lock at that moment. The server picks the files up like any others in a data folder.
"""

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from vdexserver.cli.fetch import fetch_sets, first_folder, log, progress_lines
from vdexserver.config.settings import Settings
from vdexserver.fetch import FetchError, checked_mirror
from vdexserver.model.errors import SettingsError

_SECONDS_TO_TIDY_UP = 5


@contextmanager
def fetching_beside(settings: Settings, name: str, mirror: str | None) -> Iterator[None]:
    """Download a set into the first data folder while the block runs, and stop when it ends."""
    into = first_folder(settings.data_dirs)
    if into is None:
        raise SettingsError("There is no folder to fetch into. Name one with --data, or in data_dirs.")
    arguments = [name, str(into)] if mirror is None else [name, str(into), checked_mirror(mirror)]
    if not settings.watch:
        log("The data folders are not watched, so restart the server once the download is done.")
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", __name__, *arguments],
        stdin=subprocess.PIPE,
        stdout=sys.stderr,
        start_new_session=True,  # Ctrl-C is for the server, which then stops the download.
    )
    # Until it is waited for, a finished process stays in the system's list.
    threading.Thread(target=process.wait, name="fetch", daemon=True).start()
    try:
        yield
    finally:
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(_SECONDS_TO_TIDY_UP)


def _download(name: str, into: str, mirror: str | None = None) -> None:
    # As an exception, the signal lets `fetch` remove what it has half done.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        threading.Thread(target=_stop_with_the_server, daemon=True).start()
        fetch_sets(name, Path(into), mirror, progress_lines)
    except FetchError as error:
        log(f"{error} The server goes on with the vocabularies that it has.")
    except KeyboardInterrupt:
        log("The download was stopped with the server.")


def _stop_with_the_server() -> None:
    """Wait for standard input to end, which it does even if the server is killed."""
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    _download(*sys.argv[1:])
