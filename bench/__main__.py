"""Run all benchmarks, or the named ones."""

import subprocess
import sys

BENCHMARKS = (
    "throughput",
    "startup",
    "loading",
    "scale",
    "soak",
    "relevance",
    "searching",
    "lessons",
    "precedents",
    "curricula",
    "holdings",
    "records",
    "jobs",
    "conversion",
    "reconciliation",
)

wanted = sys.argv[1:] or BENCHMARKS
if unknown := set(wanted) - set(BENCHMARKS):
    sys.exit(f"No such benchmark: {', '.join(sorted(unknown))}. Choose from {', '.join(BENCHMARKS)}.")
failed = []
for name in wanted:
    print(f"\n== {name}", flush=True)
    # A process each, so that none inherits another's memory.
    if subprocess.run([sys.executable, "-m", f"bench.{name}"], check=False).returncode:
        failed.append(name)
if failed:
    sys.exit(f"\nThese did not finish: {', '.join(failed)}.")
