"""A minute of mixed load on two workers, while files change and a worker is killed."""

import os
import random
import shutil
import signal
import tempfile
import threading
import time
from collections import Counter
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from pathlib import Path

from bench.harness import AGREGA, megabytes, require_tools, verdict
from bench.workload import our_paths
from tests.support import Server, running_server

SECONDS = 60
CLIENTS = 8
# Early, so that memory is compared under one load: the other worker gets all clients from then on.
KILL_AT = 15

_CLASSIFICATION = b'{"terms": [{"vocabulary": "etb-lre", "id": "15"}]}'
_RECORD = b'<lom xmlns="http://ltsc.ieee.org/xsd/LOM"><general/></lom>'


def client(server: Server, seed: int, ends: float, outcomes: list[tuple[float, int | str]]) -> None:
    chance = random.Random(seed)
    kinds = [[("GET", path, None) for path in paths] for paths in our_paths().values()]
    kinds.append([("POST", "/api/v1/classification", _CLASSIFICATION), ("POST", "/api/v1/check", _RECORD)])
    kinds.append(
        [("GET", f"/vocabularies/competencia?format={name}", None) for name in ("vdex", "turtle", "html")]
    )
    with closing(HTTPConnection(server.url.removeprefix("http://"), timeout=30)) as connection:
        while time.monotonic() < ends:
            try:
                connection.request(*chance.choice(chance.choice(kinds)))
                response = connection.getresponse()
                response.read()
                outcomes.append((time.monotonic(), response.status))
            except (OSError, HTTPException):
                outcomes.append((time.monotonic(), "lost"))
                connection.close()


def main() -> None:
    require_tools()
    our_paths()
    with tempfile.TemporaryDirectory() as folder:
        for path in AGREGA.rglob("*.xml"):
            shutil.copyfile(path, Path(folder, path.name))
        changing = Path(folder, "Competencia_LOM-ES_es.xml")
        original = changing.read_bytes()
        with running_server("--data", folder, "--workers", 2) as server:
            started = time.monotonic()
            outcomes: list[tuple[float, int | str]] = []
            clients = [
                threading.Thread(target=client, args=(server, seed, started + SECONDS, outcomes))
                for seed in range(CLIENTS)
            ]
            for thread in clients:
                thread.start()
            survivor, victim = server.workers()
            memory = {}
            for second in range(3, SECONDS + 1, 3):
                time.sleep(max(0, started + second - time.monotonic()))
                edited = original.replace(b"Afectividad", b"Afectividad %d" % second)
                # Every third version is cut short, as by a copy that failed.
                changing.write_bytes(edited[: len(edited) // 2] if second % 9 == 0 else edited)
                memory[second] = megabytes(survivor)
                if second == KILL_AT:
                    os.kill(victim, signal.SIGKILL)
            for thread in clients:
                thread.join()
            reloads = server.log.count("Reloaded")
    counts = Counter(outcome for _, outcome in outcomes)
    stray = sum(outcome == "lost" and not 0 <= when - started - KILL_AT < 1 for when, outcome in outcomes)
    print(f"{len(outcomes)} requests, {reloads} reloads in two workers, one killed: {dict(counts)}")
    print(f"only 200s: {verdict(counts.keys() <= {200, 'lost'})}")
    print(f"lost only with the killed worker: {verdict(not stray and counts['lost'] <= CLIENTS)}")
    level = memory[SECONDS] <= memory[SECONDS // 2] * 1.05
    readings = ", ".join(f"{memory[at]:.0f} MB at {at} s" for at in (15, 30, 45, 60))
    print(f"a worker's memory: {readings} (level: {verdict(level)})")


if __name__ == "__main__":
    main()
