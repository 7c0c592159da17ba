"""The time of `--jobs 2` beside one process, and its memory on few and on many records."""

import hashlib
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from bench.harness import required, verdict
from bench.records import real_records, write_folder, write_harvest

FEW, MANY = 2_000, 10_000


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float  # of all its processes
    megabytes: float  # of the largest
    output: bytes  # a digest


def run(arguments: list[str | Path], jobs: int) -> Run:
    command = [
        sys.executable,
        "-m",
        "vdexserver",
        *arguments,
        "--jobs",
        str(jobs),
        "--data",
        required("agrega"),
    ]
    with tempfile.TemporaryFile() as output, tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL, cwd=folder)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1) or not output.tell():
            sys.exit(f"This failed: {' '.join(map(str, command))}")
        output.seek(0)
        digest = hashlib.file_digest(output, "sha256").digest()
    return Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, digest)


def compare(name: str, arguments: list[str | Path], target: float | None = None) -> Run:
    one, two = run(arguments, 1), run(arguments, 2)
    if one.output != two.output:
        sys.exit(f"{name}: the output of two processes differs from that of one.")
    speedup = one.seconds / two.seconds
    goal = f" ({target}: {verdict(speedup >= target)})" if target else ""
    print(
        f"{name}: {one.seconds:.1f} s, and {two.seconds:.1f} s with --jobs 2: {speedup:.2f} x{goal}, "
        f"for {two.cpu_seconds / one.cpu_seconds:.2f} x the processor time"
    )
    return two


def main() -> None:
    required("lom-records")
    records = real_records()
    with tempfile.TemporaryDirectory() as scratch:
        few = write_folder(Path(scratch, "few"), records, FEW)
        many = write_folder(Path(scratch, "many"), records, MANY)
        harvest = write_harvest(Path(scratch, "harvest.xml"), records, FEW)
        small = run(["check", few, "--format", "summary"], 2).megabytes
        large = compare(f"check, {MANY:,} files", ["check", many, "--format", "summary"], 1.7).megabytes
        peaks = f"{small:.0f} MB for {FEW:,} records, {large:.0f} MB for {MANY:,}"
        print(
            f"check, largest process: {peaks}: {large / small:.2f} x (1.1: {verdict(large / small <= 1.1)})"
        )
        compare(f"check, one file of {FEW:,}", ["check", harvest, "--format", "summary"])
        compare(f"transform, {FEW:,} files", ["transform", few, "--to", "schemaorg", "--output", "new"])
        compare(f"repair, {FEW:,} files", ["repair", few, "--output", "new"])


if __name__ == "__main__":
    main()
