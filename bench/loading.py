"""The time and memory to load SKOS files of up to 100,000 concepts, parsed and from the cache.

Name syntaxes as arguments to measure only those: ttl, nt, rdf, jsonld.
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from bench.harness import ON_SERVER_CORE, verdict

SIZES = (25_000, 100_000)
CHILDREN = 10
# The larger file may cost this much more for each byte, for noise and the processor's caches.
LEEWAY = 1.2

_SCHEME = "https://example.org/large"
_SKOS = "http://www.w3.org/2004/02/skos/core#"
_RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"

_LOAD = """
import os, sys, time
from bench.harness import megabytes
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings
settings = load_settings(data_dirs=[sys.argv[1]], cache_dir=sys.argv[2], bundled=False)
started, before = time.process_time(), megabytes(os.getpid())
terms = len(load_catalogue(settings).vocabulary("large").terms)
print(terms, time.process_time() - started, megabytes(os.getpid(), "VmHWM") - before)
"""


class Concept(NamedTuple):
    uri: str
    parent: str
    notation: str
    labels: dict[str, str]


class Cost(NamedTuple):
    seconds: float  # of the processor
    megabytes: float  # at the peak, above those of the program alone


def concepts(count: int) -> Iterator[Concept]:
    """Make a tree. Its top terms have the concept 0 as their parent, which is not in the file."""
    for number in range(1, count + 1):
        labels = {"en": f"Subject number {number}", "nl": f"Onderwerp nummer {number}"}
        yield Concept(f"{_SCHEME}/{number}", f"{_SCHEME}/{number // CHILDREN}", str(number), labels)


def _statements(concept: Concept) -> list[tuple[str, str]]:
    """List a concept's SKOS properties, with their values as Turtle and N-Triples write them."""
    labels = [("prefLabel", f'"{text}"@{language}') for language, text in concept.labels.items()]
    links = [("inScheme", f"<{_SCHEME}>"), ("broader", f"<{concept.parent}>")]
    return [*links, ("notation", f'"{concept.notation}"'), *labels]


def turtle(count: int) -> Iterator[str]:
    yield f"@prefix skos: <{_SKOS}> .\n"
    for concept in concepts(count):
        properties = "".join(f";\n  skos:{name} {value} " for name, value in _statements(concept))
        yield f"<{concept.uri}> a skos:Concept {properties}.\n"


def ntriples(count: int) -> Iterator[str]:
    for concept in concepts(count):
        yield f"<{concept.uri}> <{_RDF}type> <{_SKOS}Concept> .\n"
        for name, value in _statements(concept):
            yield f"<{concept.uri}> <{_SKOS}{name}> {value} .\n"


def rdfxml(count: int) -> Iterator[str]:
    yield f'<rdf:RDF xmlns:rdf="{_RDF}" xmlns="{_SKOS}">\n'
    for concept in concepts(count):
        yield f'<Concept rdf:about="{concept.uri}"><notation>{concept.notation}</notation>\n'
        yield f'  <inScheme rdf:resource="{_SCHEME}"/><broader rdf:resource="{concept.parent}"/>\n'
        for language, text in concept.labels.items():
            yield f'  <prefLabel xml:lang="{language}">{text}</prefLabel>\n'
        yield "</Concept>\n"
    yield "</rdf:RDF>\n"


def jsonld(count: int) -> Iterator[str]:
    link = {"@type": "@id"}
    context = {"@vocab": _SKOS, "prefLabel": {"@container": "@language"}, "broader": link, "inScheme": link}
    nodes = []
    for uri, parent, notation, labels in concepts(count):
        node = {"@id": uri, "@type": "Concept", "inScheme": _SCHEME, "broader": parent}
        nodes.append(node | {"notation": notation, "prefLabel": labels})
    yield json.dumps({"@context": context, "@graph": nodes})


WRITERS = {"ttl": turtle, "nt": ntriples, "rdf": rdfxml, "jsonld": jsonld}


def load(path: Path, count: int) -> Cost:
    """Load a file in a new process, with a cache beside it."""
    command = [*ON_SERVER_CORE, sys.executable, "-c", _LOAD, path, path.with_name("cache")]
    terms, seconds, megabytes = map(float, subprocess.check_output(command).split())
    if terms != count:
        sys.exit(f"{path.name} gave {terms:.0f} terms, not {count}.")
    return Cost(seconds, megabytes)


def cost_of_a_megabyte(extension: str, count: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"large.{extension}")
        path.write_text("".join(WRITERS[extension](count)))
        size = path.stat().st_size / 1024**2
        first, second = load(path, count), load(path, count)
    print(
        f"{extension}, {count:,} concepts, {size:.0f} MB: parsed {first.seconds:.1f} s, "
        f"{first.megabytes:.0f} MB; from the cache {second.seconds:.1f} s, {second.megabytes:.0f} MB",
        flush=True,
    )
    return Cost(first.seconds / size, first.megabytes / size)


def main() -> None:
    for extension in sys.argv[1:] or WRITERS:
        small, large = (cost_of_a_megabyte(extension, count) for count in SIZES)
        time_ratio, memory_ratio = large.seconds / small.seconds, large.megabytes / small.megabytes
        print(
            f"{extension}, a byte of the larger file: {time_ratio:.2f} x the time, {memory_ratio:.2f} x the "
            f"memory ({LEEWAY}: {verdict(max(time_ratio, memory_ratio) <= LEEWAY)})"
        )


if __name__ == "__main__":
    main()
