"""`python -m tests.fuzz vdex|record|table SECONDS`: fuzz one reader with Atheris.

A reader may refuse with a VdexserverError. Any other exception, a hang or a gigabyte of memory is a find,
which is saved in build/fuzz/. Mend it, and add its smallest form to that reader's tests.
"""

import random
import re
import sys

import atheris

with atheris.instrument_imports(include=["vdexserver"]):
    from tests import fuzz_targets
    from tests.support import ROOT

reader, seconds = sys.argv[1:]
target, seeds = fuzz_targets.TARGETS[reader]
folder = ROOT / "build/fuzz" / reader
(folder / "corpus").mkdir(parents=True, exist_ok=True)
for number, seed in enumerate(seeds):
    (folder / "corpus" / f"seed{number}").write_bytes(seed)

_PIECE = re.compile(
    rb"<([\w:]+)[^<>]*>[^<>]*</\1>|<[^<>]*/>|(?<=>)[^<>]+(?=<)|(?<=\")[^\"<>=]*(?=\")|[^,;\t\n<>]+"
)


def mutate(data, most, seed):
    """Random bytes nearly always break XML, so most changes move or alter one whole piece."""
    chance = random.Random(seed)
    pieces = list(_PIECE.finditer(data))
    if not pieces or chance.random() < 0.25:
        return atheris.Mutate(data, most)
    piece, other = chance.choice(pieces), chance.choice(pieces)[0]
    new = chance.choice(
        [b"", other, piece[0] * 2, piece[0] + other, atheris.Mutate(piece[0], len(piece[0]) + 8)]
    )
    return (data[: piece.start()] + new + data[piece.end() :])[:most]


options = [f"-max_total_time={seconds}", "-timeout=10", "-rss_limit_mb=1024", f"-artifact_prefix={folder}/"]
atheris.Setup([sys.argv[0], str(folder / "corpus"), *options], target, custom_mutator=mutate)
atheris.Fuzz()
