"""The time from starting the server to its first answer, beside lxml only parsing the files."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from bench.harness import AGREGA, ON_SERVER_CORE, pinned, require_tools, verdict

ROUNDS = 5

_PARSE = """
import pathlib, sys, time
from lxml import etree
started = time.perf_counter()
for path in pathlib.Path(sys.argv[1]).rglob("*.xml"):
    etree.parse(path)
print(time.perf_counter() - started)
"""


def seconds_to_ready(folder: Path, cache: str) -> float:
    started = time.perf_counter()
    with pinned("vdexserver", "--data", folder, env={"VDEXSERVER_CACHE_DIR": cache}):
        return time.perf_counter() - started


def main() -> None:
    require_tools()
    with tempfile.TemporaryDirectory() as cache:
        first = seconds_to_ready(AGREGA, cache)
        parse = [*ON_SERVER_CORE, sys.executable, "-c", _PARSE, AGREGA]
        pairs = [
            (seconds_to_ready(AGREGA, cache), float(subprocess.check_output(parse))) for _ in range(ROUNDS)
        ]
    ratio = median(ours / parsing for ours, parsing in pairs)
    second, parsing = map(median, zip(*pairs, strict=True))
    print(f"first start {first:.1f} s; second start {second:.2f} s; lxml alone {parsing:.2f} s")
    print(f"second start: {ratio:.1f} x lxml (10: {verdict(ratio <= 10)})")


if __name__ == "__main__":
    main()
