"""A start and a worker's memory with all official sets served, and with a LOMLOE file of full size."""

import compileall
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple
from urllib.parse import quote

import vdexserver
from bench.harness import ON_SERVER_CORE, megabytes, pinned, required, verdict
from tests.formats.lomloe_samples import full_size_curriculum
from tests.support import Server, http

SETS = ("agrega", "edustandaard", "edurep/mapping", "slo", "slo-fo")
ROUNDS = 5
MOST_MEGABYTES = 300
MOST_TIMES_PARSING = 4
# Between them they reach every index, both stages of search, and the mappings.
QUERIES = ("fracciones 5º primaria", "breuken groep 6", "biologie havo", "lluvia acida", "geschiedenis")

_PARSE = """
import csv, json, pathlib, sys, time
from lxml import etree
parsers = {
    ".xml": etree.parse,
    ".json": lambda path: json.loads(path.read_bytes()),
    ".csv": lambda path: list(csv.reader(path.read_text("latin-1").splitlines(), delimiter=";")),
}
paths = [path for folder in sys.argv[1:] for path in pathlib.Path(folder).rglob("*")]
started = time.perf_counter()
for path in paths:
    if path.suffix in parsers:
        parsers[path.suffix](path)
print(time.perf_counter() - started)
"""


class Start(NamedTuple):
    seconds: float  # to the first answer
    megabytes: float  # of the largest worker, after it has searched and shown what it found


def start(folders: list[Path], cache: str) -> Start:
    options = [part for folder in folders for part in ("--data", folder)]
    started = time.perf_counter()
    with pinned("vdexserver", *options, env={"VDEXSERVER_CACHE_DIR": cache}) as server:
        seconds = time.perf_counter() - started
        use(server)
        return Start(seconds, max(map(megabytes, server.workers())))


def use(server: Server) -> None:
    for query in QUERIES:
        hits = json.loads(http(f"{server.url}/api/v1/search?q={quote(query)}").body)["items"]
        answers = [http(hit["url"], {"Accept": "text/html"}) for hit in hits]
        text = json.dumps({"text": query}).encode()
        answers.append(http(f"{server.url}/api/v1/propose", {"Content-Type": "application/json"}, text))
        if any(answer.status != 200 for answer in answers):
            sys.exit(f"A request for {query!r} failed.")


def seconds_to_parse(folders: list[Path]) -> float:
    return float(subprocess.check_output([*ON_SERVER_CORE, sys.executable, "-c", _PARSE, *folders]))


def measure(name: str, folders: list[Path]) -> tuple[float, float]:
    """Print the figures. Give the most memory after any start, and a second start's ratio to parsing."""
    with tempfile.TemporaryDirectory() as cache:
        first = start(folders, cache)
        rounds = [(start(folders, cache), seconds_to_parse(folders)) for _ in range(ROUNDS)]
    second = Start(*map(median, zip(*(later for later, _ in rounds), strict=True)))
    print(
        f"{name}: first start {first.seconds:.1f} s, a worker {first.megabytes:.0f} MB; "
        f"second start {second.seconds:.2f} s, a worker {second.megabytes:.0f} MB; "
        f"parsing alone {median(parsing for _, parsing in rounds):.2f} s",
        flush=True,
    )
    return max(first.megabytes, second.megabytes), median(
        later.seconds / parsing for later, parsing in rounds
    )


def main() -> None:
    # As pip does on installing. Under PYTHONDONTWRITEBYTECODE, a checkout would be compiled at every start.
    compileall.compile_dir(Path(vdexserver.__file__).parent, quiet=1)
    memory, ratio = measure("all sets", list(map(required, SETS)))
    print(f"a worker: {memory:.0f} MB ({MOST_MEGABYTES}: {verdict(memory < MOST_MEGABYTES)})")
    print(
        f"second start: {ratio:.1f} x parsing ({MOST_TIMES_PARSING}: {verdict(ratio <= MOST_TIMES_PARSING)})"
    )
    with tempfile.TemporaryDirectory() as folder:
        size = Path(folder, "lomloe-ES.json").write_bytes(full_size_curriculum())
        measure(f"a generated LOMLOE file of {size / 1e6:.0f} MB", [Path(folder)])


if __name__ == "__main__":
    main()
