"""The Agrega set beside ten times as much: start-up, memory, look-up and search, with no answer store."""

import re
import shutil
import tempfile
from pathlib import Path
from statistics import median

from bench.harness import AGREGA, megabytes, pinned, rate, require_tools, verdict
from bench.startup import seconds_to_ready
from bench.workload import our_paths

FACTOR = 10
ROUNDS = 5
SECONDS = 3


def generate(folder: Path) -> None:
    """Nine more copies under other names. They keep their captions: a search has ten times the hits."""
    shutil.copytree(AGREGA, folder / "original", copy_function=shutil.copyfile)
    for copy in range(1, FACTOR):
        for path in AGREGA.rglob("*.xml"):
            content = re.sub(rb"<vocabIdentifier>", b"<vocabIdentifier>copy%d-" % copy, path.read_bytes())
            (folder / f"copy{copy}-{path.name}").write_bytes(content)


def main() -> None:
    require_tools()
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as cache:
        generate(Path(folder))
        sets = (AGREGA, Path(folder))
        with tempfile.TemporaryDirectory() as other_cache:
            first = [seconds_to_ready(AGREGA, other_cache), seconds_to_ready(Path(folder), cache)]
        seconds_to_ready(AGREGA, cache)
        second = [seconds_to_ready(data, cache) for data in sets]
        env = {"VDEXSERVER_CACHE_DIR": cache, "VDEXSERVER_MEMORY_CACHE_MB": "0"}
        with (
            pinned("vdexserver", "--data", sets[0], env=env) as one,
            pinned("vdexserver", "--data", sets[1], env=env) as ten,
        ):
            slowing = {
                name: median(rate(one, paths, SECONDS) / rate(ten, paths, SECONDS) for _ in range(ROUNDS))
                for name, paths in our_paths().items()
                if name in ("term", "search", "search, all vocabularies")
            }
            memory = [megabytes(server.workers()[0]) for server in (one, ten)]
    for name, (small, large), unit in (
        ("first start", first, "s"),
        ("second start", second, "s"),
        ("memory", memory, "MB"),
    ):
        print(
            f"{name}: {small:.1f} to {large:.1f} {unit}, "
            f"{large / small:.1f} x (12: {verdict(large <= 12 * small)})"
        )
    for name, ratio in slowing.items():
        most = 1.2 if name == "term" else 3
        print(f"{name}: {ratio:.2f} x the time ({most}: {verdict(ratio <= most)})")


if __name__ == "__main__":
    main()
