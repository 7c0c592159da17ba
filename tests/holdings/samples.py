"""A small vocabulary, and lines of a collection that cite it."""

import json

from tests.support import relationship, term, vdex

SOURCE = "https://example.org/nature"
# Rain stands under both weather and water.
NATURE = vdex(
    term(
        "nature",
        "Nature",
        term("weather", "Weather", term("rain", "Rain"), term("wind", "Wind")),
        term("water", "Water", term("rivers", "Rivers")),
    ),
    term("arts", "=Arts", term("music", "Music", term("choirs", "Choirs")), term("dance", "Dance")),
    relationship("rain", "BT", "water"),
    identifier=SOURCE,
    orderSignificant="true",
)


def line(identifier, *term_ids, source=SOURCE, **others):
    terms = [{"source": source, "id": term_id} for term_id in term_ids]
    return json.dumps({"identifier": identifier, "terms": terms} | others, ensure_ascii=False) + "\n"


RECORDS = (
    line("1", "rain", title="Acid rain", text="How it harms the forests", location="https://example.org/1")
    + line("2", "rain", "rivers", title="<b>Floods</b>", location="javascript:alert(1)")
    + line("3", "wind", title="Kites and windmills")
    + line("4", "nature")
)
FILES = {"nature.xml": NATURE, "ours.records.jsonl": RECORDS}


def counts(catalogue, vocabulary_id="nature"):
    """{term: (own, total)} for the terms that have records."""
    usage = catalogue.holdings.usage(catalogue.vocabulary(vocabulary_id))
    return {term_id: (records.own, records.total) for term_id, records in usage.by_term.items()}
