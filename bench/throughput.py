"""Requests a second: us with and without the answer store, a bare Flask route, and the peer."""

from dataclasses import dataclass, field
from statistics import median

from bench.harness import AGREGA, megabytes, pinned, rate, require_tools, verdict
from bench.workload import our_paths, peer_paths, repeated_paths, term_pages
from tests.support import Server, http

ROUNDS = 3
SECONDS = 3
# Shares of the bare route's rate.
WITHOUT_STORE = {
    "term": 0.55,
    "children": 0.65,
    "taxonpath": 0.5,
    "suggest": 0.35,
    "search": 0.25,
    "page": 0.05,
}
WITH_STORE = {"term": 2.5, "page": 2.5}
MOST_MEGABYTES = 230


@dataclass
class Row:
    rates: list[float] = field(default_factory=list)
    of_bare: list[float] = field(default_factory=list)
    of_peer: list[float] = field(default_factory=list)


def _encoding(name: str) -> str:
    return "gzip" if name.endswith("gzip") else "identity"


def measure(
    us: Server, bare: Server, peer: Server, workload: dict[str, list[str]], peers: dict
) -> dict[str, Row]:
    """Take each ratio from neighbouring runs, because a shared machine's speed drifts."""
    rows = {name: Row() for name in workload}
    for name, paths in workload.items():
        rate(us, paths, 1, _encoding(name))  # warms up, and fills the store if there is one
    for _ in range(ROUNDS):
        for name, row in rows.items():
            bare_rate = rate(bare, ["/api/v1/vocabularies"], SECONDS)
            row.rates.append(rate(us, workload[name], SECONDS, _encoding(name)))
            row.of_bare.append(row.rates[-1] / bare_rate)
            if name in peers:
                row.of_peer.append(row.rates[-1] / rate(peer, peers[name], SECONDS))
    return rows


def report(title: str, rows: dict[str, Row], targets: dict[str, float]) -> None:
    print(f"{title} (medians of {ROUNDS} rounds)")
    for name, row in rows.items():
        share = median(row.of_bare)
        line = f"  {name:26} {median(row.rates):6.0f}/s {share:6.1%} of bare"
        if target := targets.get(name.partition(",")[0]):
            line += f" ({target:.0%}: {verdict(share >= target)})"
        if row.of_peer:
            line += f"  {median(row.of_peer):5.1f} x the peer"
        print(line, flush=True)


def report_memory(server: Server) -> None:
    """Fill the store several times over, and then ask for every download."""
    (worker,) = server.workers()
    for paths in (term_pages(), *our_paths().values()):
        for path in paths:
            assert http(server.url + path).status == 200
    filled = megabytes(worker, "VmHWM")
    for vocabulary in ("etb-lre", "arbol-curricular"):
        for format_name in ("vdex", "turtle", "rdfxml", "jsonld", "ntriples", "csv"):
            assert http(f"{server.url}/vocabularies/{vocabulary}?format={format_name}").status == 200
    peak = megabytes(worker, "VmHWM")
    print(
        f"worker's peak: {filled:.0f} MB with the store full ({verdict(filled < MOST_MEGABYTES)}), "
        f"{peak:.0f} MB after every download ({MOST_MEGABYTES}: {verdict(peak < MOST_MEGABYTES)})"
    )


def main() -> None:
    require_tools()
    with pinned("bench.bare") as bare, pinned("bench.peer") as peer:
        with pinned("vdexserver", "--data", AGREGA, env={"VDEXSERVER_MEMORY_CACHE_MB": "0"}) as us:
            workload = our_paths() | {"page": term_pages()}
            report("Store off", measure(us, bare, peer, workload, peer_paths()), WITHOUT_STORE)
        with pinned("vdexserver", "--data", AGREGA) as us:
            report("Store on, repeated", measure(us, bare, peer, repeated_paths(), {}), WITH_STORE)
            report_memory(us)


if __name__ == "__main__":
    main()
