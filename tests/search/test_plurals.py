"""A plural finds its own singular before the other words that share its stem."""

import pytest

from tests.support import catalogue_of, term, vdex


@pytest.mark.parametrize(
    ("language", "plural", "singular", "rival"),
    [
        ("es", "medidas", "medida", "media"),
        ("es", "artes", "arte", "artes gráficas"),
        ("es", "luces", "luz", "lucero"),
        ("es", "voces activas", "voz activa", "voces activas del verbo"),
        ("es", "actos", "acto", "actor"),
        ("ca", "boscos", "bosc", "Bosco"),
        ("ca", "platges", "platja", "platges verges"),
        ("en", "wolves", "wolf", "grey wolves"),
        ("nl", "boeken", "boek", "oude boeken"),
        ("nl", "vulkanen", "vulkaan", "oude vulkanen"),
        ("nl", "cellen", "cel", "rode cellen"),
        ("nl", "golven", "golf", "hoge golven"),
    ],
)
def test_the_singular_comes_first(tmp_path, language, plural, singular, rival):
    words = vdex(term("1", rival), term("2", singular), language=language)
    hits, _ = catalogue_of(tmp_path, {"words.xml": words}).search(plural)
    assert hits[0].matched == singular
