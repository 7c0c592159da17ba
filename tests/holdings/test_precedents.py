"""The terms of the records that are most like a text."""

import pytest

from tests.holdings.samples import NATURE, line
from tests.support import catalogue_of

RECORDS = [
    ("Flying a kite on the beach", "en", "wind"),
    ("Building kites from paper", "en", "wind"),
    ("Paper boats on the Thames", "en", "rivers"),
    ("Los paraguas y las tormentas", "es", "rain"),
    ("Ficha de repaso: los ríos", "es", "rivers"),
    ("Los Angeles and its drought", "en", "water"),
]


@pytest.fixture(params=["stated", "unstated"])
def learn(request, tmp_path):
    """Gives the terms for a text, each with its records. English is told by itself where it is not stated."""
    lines = [
        line(
            title,
            term_id,
            title=title,
            language=None if (request.param, language) == ("unstated", "en") else language,
        )
        for title, language, term_id in RECORDS
    ]
    catalogue = catalogue_of(tmp_path, {"nature.xml": NATURE, "a.records.jsonl": "".join(lines)})

    def learn(text):
        precedents = catalogue.precedents(text, catalogue.taxonomies)
        return [(one.term.id, [resource.title for resource in one.like]) for one in precedents]

    return learn


def test_the_most_alike_records_give_their_terms_and_are_the_reason(learn):
    assert learn("We build a paper kite") == [
        ("wind", ["Building kites from paper", "Flying a kite on the beach"]),
        ("rivers", ["Paper boats on the Thames"]),
    ]


def test_each_record_is_compared_in_its_own_language(learn):
    assert learn("La tormenta de los martes") == [("rain", ["Los paraguas y las tormentas"])]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "xyzzy",
        "Fichas de repaso: volcanes",
        "on the and from",
        "Medieval monks copied psalms, chronicles and charters on paper, parchment or vellum, "
        "using quills, inks, pigments, gold leaf, rulers, knives and candles in cold abbeys",
    ],
)
def test_a_text_that_is_like_no_record_gets_nothing(learn, text):
    assert learn(text) == []
