"""Servers on one core, wrk on another, and reporting."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from tests.real_files import how_to_get, real_folder
from tests.support import Server, running_server

AGREGA = real_folder("agrega")
CONNECTIONS = 16

_CORES = sorted(os.sched_getaffinity(0))
ON_SERVER_CORE = ("taskset", "-c", str(_CORES[0]))
_ON_CLIENT_CORE = ("taskset", "-c", str(_CORES[-1]))

# wrk goes round the list of paths.
_SCRIPT = """
local requests, position = {}, 0
function init(arguments)
  for path in io.lines(arguments[1]) do requests[#requests + 1] = wrk.format("GET", path) end
end
function request()
  position = position % #requests + 1
  return requests[position]
end
"""


def required(name: str) -> Path:
    """Give a folder of real files, or end this benchmark and say how to get it."""
    folder = real_folder(name)
    if not folder.exists():
        sys.exit(how_to_get(name))
    return folder


def require_tools() -> None:
    required("agrega")
    if not (shutil.which("wrk") and shutil.which("taskset")):
        sys.exit("The benchmarks need wrk and taskset: `apt-get install wrk util-linux`.")


@contextmanager
def pinned(module: str, *arguments: object, **options: object) -> Iterator[Server]:
    """`python -m <module> serve --port N`, on the server's core."""
    with running_server(
        *arguments, command=(*ON_SERVER_CORE, sys.executable, "-m", module), **options
    ) as server:
        yield server


def rate(server: Server, paths: Iterable[str], seconds: int, encoding: str = "identity") -> float:
    """Requests a second. Any answer but a 200 stops the benchmark, since errors are cheap to give."""
    with tempfile.TemporaryDirectory() as folder:
        script, listing = Path(folder, "paths.lua"), Path(folder, "paths.txt")
        script.write_text(_SCRIPT)
        listing.write_text("\n".join(paths))
        options = [
            "-t1",
            f"-c{CONNECTIONS}",
            f"-d{seconds}s",
            "--timeout",
            "30s",
            "-H",
            "Accept: application/json",
            "-H",
            f"Accept-Encoding: {encoding}",
        ]
        command = [*_ON_CLIENT_CORE, "wrk", *options, "-s", script, server.url, "--", listing]
        report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    if "Non-2xx" in report or "Socket errors" in report:
        sys.exit(f"Requests failed:\n{report}")
    return float(re.findall(r"Requests/sec:\s+([\d.]+)", report)[0])


def megabytes(pid: int, field: str = "VmRSS") -> float:
    return int(re.findall(rf"{field}:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) / 1024


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"
