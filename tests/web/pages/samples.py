"""Awkward vocabularies and a faulty record, for the tests of the pages and of the browser."""

from itertools import pairwise, product

from tests.support import relationship, term, vdex, write_files

MARKUP = '<img src=x onerror="document.title=1"> & </script>'
AWKWARD_IDS = (
    "a/b",
    "a#b",
    "100%",
    "two words",
    "a?b=c&d",
    "..",
    "a/../b",
    "é'\"<",
    "http://example.org/t/1",
)
WIDE, DEEP = 5000, 1500

SETTINGS = """
[vocabularies.awkward]
files = ["awkward"]
source = "https://example.org/awkward.xml"
status = "draft"

[vocabularies.gone]
files = ["gone"]
status = "withdrawn"
"""

RECORD = """<?xml version="1.0" encoding="ISO-8859-1"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <!-- <b>señal</b> -->
    <structure>
      <source>LOMv1.0</source>
      <value>Atomic</value>
    </structure>
  </general>
</lom>
"""


def write_samples(folder):
    """Gives the data folder and the settings file."""
    layers = [["top"], *([f"{depth}a", f"{depth}b"] for depth in range(30)), ["bottom"]]
    links = (pair for upper, lower in pairwise(layers) for pair in product(upper, lower))
    files = {
        "awkward.xml": vdex(
            term(
                "ids",
                "Identifiers",
                *(term(each, f"Term {each}") for each in AWKWARD_IDS),
                validIndex="false",
            ),
            term("markup", {"en": MARKUP, "es": "Marcado"}),
            term("english", "Only English"),
            term("bare"),
            term("old", "Old word"),
            relationship("old", "USE", "english"),
            relationship("english", "RT", "markup"),
            name=MARKUP,
        ),
        "letters.xml": vdex(
            *(term(each, each) for each in ("oso", "ñu", "nube", "Ávila", "azul", "3D")), language="es"
        ),
        "wide.xml": vdex(term("all", "All", *(term(f"w{at}", f"Child {at}") for at in range(WIDE)))),
        "deep.xml": vdex(
            *(term(f"d{at}", f"Level {at}") for at in range(DEEP)),
            *(relationship(f"d{at}", "NT", f"d{at + 1}") for at in range(DEEP - 1)),
        ),
        "lattice.xml": vdex(
            *(term(each, each) for layer in layers for each in layer),
            *(relationship(upper, "NT", lower) for upper, lower in links),
        ),
        "gone.xml": vdex(term("1", "Bygone"), language=None),
        "empty.xml": vdex(),
        "broken.xml": "<vdex><term>",
    }
    write_files(folder, {"settings.toml": SETTINGS})
    return write_files(folder / "data", files), folder / "settings.toml"
