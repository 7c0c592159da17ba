"""Requests a second: us, a bare Flask route and the peer, one worker each on the same core."""

from collections import defaultdict
from statistics import median

from bench.harness import AGREGA, megabytes, pinned, rate, require_tools, verdict
from bench.workload import our_paths, peer_paths
from tests.support import http

ROUNDS = 3
SECONDS = 3
# Of the bare route, and times the peer.
TARGETS = {
    "term": (0.8, 4),
    "children": (0.8, 5),
    "search": (0.25, 30),
    "suggest": (0.5, 0),
    "taxonpath": (0.5, 0),
    "resolve": (0.6, 0),
}


def main() -> None:
    require_tools()
    ours, theirs = our_paths(), peer_paths()
    rates: dict[str, list[float]] = defaultdict(list)
    of_bare: dict[str, list[float]] = defaultdict(list)
    of_peer: dict[str, list[float]] = defaultdict(list)
    with (
        pinned("vdexserver", "--data", AGREGA) as us,
        pinned("bench.bare") as bare,
        pinned("bench.peer") as peer,
    ):
        # Each ratio is of two neighbouring runs, because a shared machine's speed drifts.
        for _ in range(ROUNDS):
            for name, paths in ours.items():
                rates["bare"].append(rate(bare, ["/api/v1/vocabularies"], SECONDS))
                rates[name].append(rate(us, paths, SECONDS))
                of_bare[name].append(rates[name][-1] / rates["bare"][-1])
                if name in theirs:
                    rates[f"peer {name}"].append(rate(peer, theirs[name], SECONDS))
                    of_peer[name].append(rates[name][-1] / rates[f"peer {name}"][-1])
        (worker,) = us.workers()
        loaded = megabytes(worker, "VmHWM")
        for vocabulary in ("etb-lre", "arbol-curricular"):
            for format_name in ("vdex", "turtle", "rdfxml", "jsonld", "ntriples", "csv"):
                assert http(f"{us.url}/vocabularies/{vocabulary}?format={format_name}").status == 200
        peak = megabytes(worker, "VmHWM")

    print(f"bare route: {median(rates['bare']):.0f} requests/s (medians of {ROUNDS} rounds)")
    for name in ours:
        share, times = TARGETS[name.partition(",")[0]]
        line = f"{name:26} {median(rates[name]):6.0f}/s {median(of_bare[name]):5.0%} of bare"
        line += f" ({share:.0%}: {verdict(median(of_bare[name]) >= share)})"
        if name in theirs:
            line += f"  {median(of_peer[name]):5.1f} x the peer's {median(rates[f'peer {name}']):.0f}/s"
            line += f" ({times}: {verdict(median(of_peer[name]) >= times)})"
        print(line)
    print(
        f"worker's peak: {loaded:.0f} MB under load, "
        f"{peak:.0f} MB after every download (200: {verdict(peak < 200)})"
    )


if __name__ == "__main__":
    main()
