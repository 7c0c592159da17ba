"""What a collection costs: a server without one, beside one with 100,000 records and one with a million."""

import random
import sys
import tempfile
import time
from collections import Counter
from contextlib import ExitStack
from itertools import accumulate
from pathlib import Path
from statistics import median

import orjson

from bench.harness import AGREGA, megabytes, pinned, rate, require_tools, verdict
from bench.workload import our_paths
from tests.support import Server, http
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings
from vdexserver.holdings.collection import Citation, CollectedRecord, Resource

RECORDS = 100_000
ROUNDS = 5
MOST_MEGABYTES_MORE = 150
# Two servers with the same files differ by about this much.
NOISE = 1.1
_RARE_WORDS = 100_000

QUERIES = Path(__file__).parent / "queries"


def write_collection(path: Path, count: int) -> None:
    """Make up records of 30 words and three terms. Words are as unevenly common as in real text."""
    catalogue = load_catalogue(load_settings(data_dirs=[AGREGA]))
    chance = random.Random(1)
    citable = [
        [(Citation(one.source, term.id), one.caption(term, "es")[0]) for term in one.terms.values()]
        for one in map(catalogue.vocabulary, ("etb-lre", "etb-lre", "arbol-curricular"))
    ]
    real = Counter(word for terms in citable for _, caption in terms for word in caption.lower().split())
    words = [word for word, _ in real.most_common()]
    words += ("".join(chance.choices("aeioubcdlmnprst", k=8)) for _ in range(_RARE_WORDS))
    weights = list(accumulate(1 / rank for rank in range(1, len(words) + 1)))
    with path.open("wb") as file:
        for number in range(count):
            citations, captions = zip(*map(chance.choice, citable), strict=True)
            resource = Resource(f"oai:example.org:{number}", captions[0], f"https://example.org/{number}")
            text = " ".join(chance.choices(words, cum_weights=weights, k=30))
            file.write(CollectedRecord(resource, "es", text, citations).as_line())


def seconds_to_propose(server: Server, texts: list[str]) -> float:
    started = time.perf_counter()
    for text in texts:
        body = orjson.dumps({"text": text})
        assert http(f"{server.url}/api/v1/propose", {"Content-Type": "application/json"}, body).status == 200
    return (time.perf_counter() - started) / len(texts)


def measure(folders: list[Path], cache: Path) -> dict[str, list[float]]:
    """Give each figure for each folder. The servers take turns, because a shared machine's speed drifts."""
    titles = [line.split("\t")[0] for line in (QUERIES / "titles.tsv").read_text().splitlines()[1:]]
    lesson, terms = (QUERIES / "lesson.txt").read_text(), our_paths()["term"]
    settings = {"CACHE_DIR": str(cache), "MEMORY_CACHE_MB": "0", "MAX_FILE_MB": "1024"}
    env = {f"VDEXSERVER_{name}": value for name, value in settings.items()}

    def start(folder: Path):
        return pinned("vdexserver", "--data", AGREGA, "--data", folder, env=env, wait=False)

    def seconds_to_start(folder: Path) -> float:
        started = time.perf_counter()
        with start(folder) as server:
            _await(server)
            return time.perf_counter() - started

    def in_turns(figure, subjects, rounds=ROUNDS) -> list[float]:
        taken = [list(map(figure, subjects)) for _ in range(rounds)]
        return list(map(median, zip(*taken, strict=True)))

    seconds_to_start(folders[0])  # indexes the vocabularies, which is no cost of a collection
    figures = {
        "first start, s": in_turns(seconds_to_start, folders, rounds=1),
        "second start, s": in_turns(seconds_to_start, folders),
    }
    with ExitStack() as stack:
        servers = [_await(stack.enter_context(start(folder))) for folder in folders]
        figures["proposal for a title, ms"] = in_turns(
            lambda one: 1000 * seconds_to_propose(one, titles), servers
        )
        figures["proposal for a lesson, ms"] = in_turns(
            lambda one: 1000 * seconds_to_propose(one, [lesson] * 10), servers
        )
        figures["term look-up, ms"] = in_turns(lambda one: 1000 / rate(one, terms, 2), servers)
        figures["worker, MB"] = [megabytes(server.workers()[0]) for server in servers]
    return figures


def _await(server: Server) -> Server:
    """Wait for the first answer, which takes minutes where a million records are new."""
    while not server.is_ready():
        time.sleep(0.01)
    return server


def report(figures: dict[str, list[float]], count: int) -> None:
    print(f"{'':26} {'without':>8} {count:>9,} {10 * count:>10,}")
    for name, (without, some, tenfold) in figures.items():
        line = f"{name:26} {without:8.2f} {some:9.2f} {tenfold:10.2f}  "
        if name.startswith("worker"):
            more, growth = some - without, (tenfold - without) / (some - without)
            line += f"{more:.0f} MB more ({MOST_MEGABYTES_MORE}: {verdict(more <= MOST_MEGABYTES_MORE)}), "
        else:
            growth = tenfold / some
            if not name.startswith("first"):
                most = NOISE if name.startswith("term") else 2
                line += f"{some / without:.2f} x without ({most}: {verdict(some / without <= most)}), "
        print(f"{line}grows {growth:.1f} x (10: {verdict(growth <= 10)})")


def main(count: int = RECORDS) -> None:
    require_tools()
    with tempfile.TemporaryDirectory() as scratch:
        folders = []
        for records in (0, count, 10 * count):
            folders.append(Path(scratch, str(records)))
            folders[-1].mkdir()
            if records:
                write_collection(folders[-1] / "made-up.records.jsonl", records)
        report(measure(folders, Path(scratch, "cache")), count)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
