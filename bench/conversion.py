"""Conversion of ETB beside ten times as much, in each direction. Arguments name other formats."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage

from bench.harness import AGREGA, required, verdict
from vdexserver.formats.writing import EXTENSIONS

FACTOR = 10
# Linear, with a fifth to spare for the garbage collector and the processor's caches.
MOST = 12
_IDENTIFIER = re.compile(rb"(?=</(?:termIdentifier|sourceTerm|targetTerm)>)")


def generate(folder: Path, times: int) -> Path:
    """One vocabulary in ETB's seven language files, with its terms and relationships so many times."""
    folder.mkdir()
    for path in AGREGA.rglob("ETB*.xml"):
        content = path.read_bytes()
        cuts = [content.index(tag) for tag in (b"<term>", b"<relationship>", b"</vdex>")]
        parts = (content[cuts[0] : cuts[1]], content[cuts[1] : cuts[2]])
        copies = b"".join(_IDENTIFIER.sub(b"-%d" % copy, part) for part in parts for copy in range(times))
        (folder / path.name).write_bytes(content[: cuts[0]] + copies + content[cuts[2] :])
    return folder


def seconds(source: Path, format_name: str, target: Path) -> float:
    """Processor time of the whole command, which other work on the machine disturbs least."""
    before = sum(getrusage(RUSAGE_CHILDREN)[:2])
    command = [sys.executable, "-m", "vdexserver", "convert", source, "--to", format_name, "-o", target]
    result = subprocess.run(command, capture_output=True, text=True)
    if result.returncode:
        sys.exit(result.stderr)
    return sum(getrusage(RUSAGE_CHILDREN)[:2]) - before


def report(direction: str, small: float, large: float) -> None:
    figures = f"{small:6.1f} s {large:6.1f} s {large / small:5.1f} x"
    print(f"{direction:18} {figures} ({MOST}: {verdict(large <= MOST * small)})", flush=True)


def main() -> None:
    required("agrega")
    print(f"{'':18} {'ETB':>8} {f'{FACTOR} x ETB':>8}")
    with tempfile.TemporaryDirectory() as scratch:
        folders = [generate(Path(scratch, f"times{times}"), times) for times in (1, FACTOR)]
        for name in sys.argv[1:] or ("csv", "turtle"):
            files = [folder.with_suffix(EXTENSIONS[name]) for folder in folders]
            report(f"vdex to {name}", *map(seconds, folders, [name] * 2, files))
            if name != "vdex":
                report(
                    f"{name} to vdex", *(seconds(file, "vdex", Path(scratch, "back.xml")) for file in files)
                )


if __name__ == "__main__":
    main()
