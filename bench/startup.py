"""A second start and a check of one record, beside lxml only parsing the files."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import vdexserver
from bench.harness import AGREGA, ON_SERVER_CORE, pinned, require_tools, verdict
from tests.real_files import real_folder
from tests.support import ROOT

ROUNDS = 5
MOST_TIMES_LXML = 4
RECORD = min(real_folder("lom-records").glob("lom-es/*.xml"), default=ROOT / "examples/tutorial/lesson.xml")

_PARSE = """
import pathlib, sys, time
from lxml import etree
started = time.perf_counter()
for path in pathlib.Path(sys.argv[1]).rglob("*.xml"):
    etree.parse(path)
print(time.perf_counter() - started)
"""


def seconds_to_ready(folder: Path, cache: str) -> float:
    """Time the server from its start to its first answer."""
    started = time.perf_counter()
    with pinned("vdexserver", "--data", folder, env={"VDEXSERVER_CACHE_DIR": cache}):
        return time.perf_counter() - started


def seconds_to_check(folder: Path, cache: str) -> float:
    """Time the whole command, from Python's start to its exit."""
    command = [*ON_SERVER_CORE, sys.executable, "-m", "vdexserver", "check", RECORD, "--data", folder]
    started = time.perf_counter()
    done = subprocess.run(
        command, env=os.environ | {"VDEXSERVER_CACHE_DIR": cache}, capture_output=True, text=True, check=False
    )
    if done.returncode not in (0, 1) or "Traceback" in done.stderr:
        sys.exit(f"The check failed:\n{done.stderr}")
    return time.perf_counter() - started


def seconds_to_parse(folder: Path) -> float:
    return float(subprocess.check_output([*ON_SERVER_CORE, sys.executable, "-c", _PARSE, folder]))


def main() -> None:
    require_tools()
    # As pip does on installing. Under PYTHONDONTWRITEBYTECODE, a checkout would be compiled at every start.
    compileall.compile_dir(Path(vdexserver.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as cache:
        print(f"first start: {seconds_to_ready(AGREGA, cache):.1f} s")
        for name, measure in (("second start", seconds_to_ready), ("check of one record", seconds_to_check)):
            pairs = [(measure(AGREGA, cache), seconds_to_parse(AGREGA)) for _ in range(ROUNDS)]
            ratio = median(ours / parsing for ours, parsing in pairs)
            ours, parsing = map(median, zip(*pairs, strict=True))
            print(
                f"{name}: {ours:.2f} s; lxml alone {parsing:.2f} s; "
                f"{ratio:.1f} x lxml ({MOST_TIMES_LXML}: {verdict(ratio <= MOST_TIMES_LXML)})"
            )


if __name__ == "__main__":
    main()
