"""The time of checking records, beside lxml parsing and validating them, and its memory as they multiply."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from itertools import cycle, islice
from pathlib import Path
from statistics import median

from lxml import etree

from bench.harness import AGREGA, verdict
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings
from vdexserver.lom.check import check_each

RECORDS = AGREGA.parent / "lom-records/lom-es"
SCHEMA = AGREGA.parent / "xsd/lom-es/lomCustom.xsd"
ROUNDS = 5
TIMED_RECORDS = 300
COUNTS = (1_000, 10_000)

_CHECK_AND_TELL_PEAK = """
import atexit, os, sys
from bench.harness import megabytes
from vdexserver.cli import main
atexit.register(lambda: print(megabytes(os.getpid(), "VmHWM"), file=sys.stderr))
main()
"""


def real_records() -> list[bytes]:
    """Each on its own. One that lacks the namespace is left out, since a schema would not look into it."""
    parser = etree.XMLParser(recover=True)
    trees = (etree.parse(path, parser) for path in sorted(RECORDS.glob("*.xml")))
    found = (lom for tree in trees for lom in tree.iter("{http://ltsc.ieee.org/xsd/LOM}lom"))
    return [etree.tostring(lom, encoding="utf-8", with_tail=False) for lom in found]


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


def compare_speed(records: list[bytes], scratch: Path) -> None:
    catalogue, schema = load_catalogue(load_settings(data_dirs=[AGREGA])), etree.XMLSchema(file=SCHEMA)
    folder = write_folder(scratch / "timed", records, TIMED_RECORDS)

    def ours() -> None:
        assert sum(bool(each.profile) for each in check_each(catalogue, folder)) == TIMED_RECORDS

    def theirs() -> None:
        for path in folder.iterdir():
            schema.validate(etree.parse(path))

    pairs = [(seconds(ours), seconds(theirs)) for _ in range(ROUNDS)]
    ratio = median(checking / validating for checking, validating in pairs)
    checking, validating = (median(each) / TIMED_RECORDS * 1000 for each in zip(*pairs, strict=True))
    size = sum(map(len, records)) / len(records) / 1024
    print(f"{len(records)} real records of {size:.0f} KB: {checking:.2f} ms each; lxml {validating:.2f} ms")
    print(f"check: {ratio:.1f} x lxml parsing and schema validation (10: {verdict(ratio <= 10)})")


def peak_megabytes(path: Path, count: int) -> float:
    command = [
        sys.executable,
        "-c",
        _CHECK_AND_TELL_PEAK,
        "check",
        path,
        "--data",
        AGREGA,
        "--format",
        "json",
    ]
    log = subprocess.run(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False
    ).stderr
    if f"Records: {count}," not in log:
        sys.exit(f"The check did not find its {count} records:\n{log}")
    return float(log.split()[-1])


def compare_memory(records: list[bytes], scratch: Path) -> None:
    for name, write in (("a folder", write_folder), ("one OAI-PMH file", write_harvest)):
        few, many = (
            peak_megabytes(write(scratch / f"{name} {count}", records, count), count) for count in COUNTS
        )
        peaks = f"{few:.0f} MB for {COUNTS[0]:,} records, {many:.0f} MB for {COUNTS[1]:,}"
        print(f"{name}: {peaks}: {many / few:.2f} x (1.1: {verdict(many / few <= 1.1)})")


def main() -> None:
    if not RECORDS.is_dir():
        sys.exit(f"This benchmark needs the real records in {RECORDS}.")
    records = real_records()
    with tempfile.TemporaryDirectory() as scratch:
        compare_speed(records, Path(scratch))
        compare_memory(records, Path(scratch))


if __name__ == "__main__":
    main()
