"""The time of checking records beside lxml, of transforming beside checking, and the memory of both."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from itertools import cycle, islice
from pathlib import Path
from statistics import median
from typing import NamedTuple

from lxml import etree

from bench.harness import AGREGA, required, verdict
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings
from vdexserver.lom.check import check_each
from vdexserver.lom.transform import FORMS, transform_each

MOST_TIMES_LXML = 8
ROUNDS = 5
TIMED_RECORDS = 300
COUNTS = (1_000, 10_000)

_RUN_AND_TELL_PEAK = """
import atexit, os, sys
from bench.harness import megabytes
from vdexserver.cli import main
atexit.register(lambda: print(megabytes(os.getpid(), "VmHWM"), file=sys.stderr))
main()
"""


class Comparison(NamedTuple):
    ratio: float
    our_milliseconds: float  # for one record
    their_milliseconds: float


def real_records() -> list[bytes]:
    """Give each record on its own, but for one without the namespace, which a schema would not look into."""
    parser = etree.XMLParser(recover=True)
    trees = (etree.parse(path, parser) for path in sorted(required("lom-records").glob("lom-es/*.xml")))
    records = (lom for tree in trees for lom in tree.iter("{http://ltsc.ieee.org/xsd/LOM}lom"))
    return [etree.tostring(lom, encoding="utf-8", with_tail=False) for lom in records]


def write_folder(path: Path, records: list[bytes], count: int) -> Path:
    path.mkdir()
    for number, record in enumerate(islice(cycle(records), count)):
        (path / f"{number}.xml").write_bytes(record)
    return path


def write_harvest(path: Path, records: list[bytes], count: int) -> Path:
    with path.open("wb") as file:
        file.write(b'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>\n')
        for record in islice(cycle(records), count):
            file.write(b"<record><metadata>" + record + b"</metadata></record>\n")
        file.write(b"</ListRecords></OAI-PMH>\n")
    return path


def seconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


def side_by_side(ours: Callable[[], object], theirs: Callable[[], object]) -> Comparison:
    pairs = [(seconds(ours), seconds(theirs)) for _ in range(ROUNDS)]
    our_time, their_time = (median(times) / TIMED_RECORDS * 1000 for times in zip(*pairs, strict=True))
    return Comparison(median(first / second for first, second in pairs), our_time, their_time)


def compare_speed(records: list[bytes], scratch: Path) -> None:
    catalogue = load_catalogue(load_settings(data_dirs=[required("agrega")]))
    schema = etree.XMLSchema(file=required("xsd") / "lom-es/lomCustom.xsd")
    folder = write_folder(scratch / "timed", records, TIMED_RECORDS)

    def check() -> None:
        assert sum(bool(report.profile) for report in check_each(catalogue, folder)) == TIMED_RECORDS

    def validate() -> None:
        for path in folder.iterdir():
            schema.validate(etree.parse(path))

    def transform(form: str) -> None:
        assert (
            sum(bool(record.content) for record in transform_each(catalogue, folder, form)) == TIMED_RECORDS
        )

    ratio, checking, validating = side_by_side(check, validate)
    size = sum(map(len, records)) / len(records) / 1024
    print(f"{len(records)} real records of {size:.0f} KB: {checking:.2f} ms each; lxml {validating:.2f} ms")
    outcome = f"{MOST_TIMES_LXML}: {verdict(ratio <= MOST_TIMES_LXML)}"
    print(f"check: {ratio:.1f} x lxml parsing and schema validation ({outcome})")
    for form in FORMS:
        ratio, transforming, _ = side_by_side(partial(transform, form), check)
        print(f"transform to {form}: {transforming:.2f} ms, {ratio:.2f} x check (1: {verdict(ratio <= 1)})")


def peak_megabytes(arguments: list[str | Path], count: int) -> float:
    command = [sys.executable, "-c", _RUN_AND_TELL_PEAK, *arguments, "--data", AGREGA]
    log = subprocess.run(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False
    ).stderr
    if f"Records: {count}," not in log:
        sys.exit(f"{arguments[0]} did not find its {count} records:\n{log}")
    return float(log.split()[-1])


def peaks_of(path: Path, count: int) -> dict[str, float]:
    """Give the peak memory of each command on these records."""
    output = f"{path} transformed"
    return {
        "check": peak_megabytes(["check", path, "--format", "json"], count),
        "transform": peak_megabytes(["transform", path, "--to", "schemaorg", "--output", output], count),
    }


def compare_memory(records: list[bytes], scratch: Path) -> None:
    for name, write in (("a folder", write_folder), ("one OAI-PMH file", write_harvest)):
        small, large = (
            peaks_of(write(scratch / f"{name} {count}", records, count), count) for count in COUNTS
        )
        for command in small:
            few, many = small[command], large[command]
            peaks = f"{few:.0f} MB for {COUNTS[0]:,} records, {many:.0f} MB for {COUNTS[1]:,}"
            print(f"{command}, {name}: {peaks}: {many / few:.2f} x (1.1: {verdict(many / few <= 1.1)})")


def main() -> None:
    records = real_records()
    with tempfile.TemporaryDirectory() as scratch:
        compare_speed(records, Path(scratch))
        compare_memory(records, Path(scratch))


if __name__ == "__main__":
    main()
