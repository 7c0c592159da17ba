"""`search` and `lookup`."""

import pytest

from tests.support import term, vdex, write_files

TERMS = "http://localhost/voc/vocabularies/animals/terms/"


def notations(answer, key="results"):
    return [each.get("notation") for each in answer.json[key]]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("CAT", ["cat"]),
        ("cat*", ["cat", "cattle"]),
        ("*cat", ["cat", "cat", "wild"]),
        ("*cat*", ["cat", "cattle", "cat", "scatter", "wild"]),
        ("ca", []),
        ("c*t", []),
        ("c.t", []),
        ("odd (a+*", ["a/b#c %20?&"]),
        ("cat\ncattle", []),
        ("bare", ["bare"]),
    ],
)
def test_the_whole_label_is_compared(rest, query, expected):
    assert notations(rest("animals/search", query=query, lang="en")) == expected


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({}, ["cat", "1", "cattle"]),
        ({"parent": "", "type": "", "lang": "", "vocab": "", "unique": "False"}, ["cat", "1", "cattle"]),
        ({"vocab": "tools animals tools"}, ["cat", "1", "cattle"]),
        ({"vocab": "tools"}, ["1"]),
        ({"lang": "en"}, ["cat", "cattle"]),
        ({"lang": "en", "vocab": "tools"}, ["1"]),
        ({"lang": "es", "vocab": "animals"}, []),
        ({"scheme": "http://example.org/tools"}, ["1"]),
        ({"parent": TERMS + "animal"}, ["cat", "cattle"]),
        ({"parent": TERMS + "cat"}, []),
        ({"type": "http://www.w3.org/2004/02/skos/core#Concept", "maxhits": 1, "offset": 1}, ["1"]),
        ({"type": "skos:Collection"}, []),
        ({"group": "http://example.org/group"}, []),
    ],
)
def test_filters(rest, parameters, expected):
    assert (
        notations(rest("search", query="cat*", headers={"Accept-Language": "es"}, **parameters)) == expected
    )


def test_a_hit_says_which_label_matched(rest):
    cat = {"uri": TERMS + "cat", "type": ["skos:Concept"], "vocab": "animals", "notation": "cat"}
    assert rest("search", query="pussy*").json["results"] == [
        cat | {"prefLabel": "cat", "altLabel": "pussy cat", "lang": "en"}
    ]
    assert rest("search", query="gat", lang="ca-valencia", labellang="es", fields="broader").json[
        "results"
    ] == [
        cat
        | {"prefLabel": "gato", "matchedPrefLabel": "gat", "lang": "ca-valencia"}
        | {"broader": [{"uri": TERMS + "animal", "prefLabel": "animal"}]}
    ]


def test_unique_gives_each_concept_once_by_its_own_caption(rest):
    hits = rest("animals/search", query="*at*", unique="1").json["results"]
    assert [each["prefLabel"] for each in hits] == ["cat", "Cattle", "scatter", "wildcat"]
    assert len(rest("tools/search", query="*", unique="true").json["results"]) == 2


def test_accents_are_ignored(rest):
    assert notations(rest("search", query="dispersion")) == ["scatter"]


def test_lookup_gives_the_closest_labels_only(tmp_path, rest_with):
    words = vdex(term("1", "papa"), term("2", "papá"), term("3", "Papa"), term("4", "papa"))
    rest = rest_with(write_files(tmp_path, {"words.xml": words}))
    for label, expected in (("papa", ["1", "4"]), ("PAPÁ", ["2"]), ("Papa", ["3"])):
        assert notations(rest("words/lookup", label=label), "result") == expected
    assert rest("words/lookup", label="pap*").status_code == 404


def test_limits_are_named(rest_with):
    rest = rest_with(max_answer_terms=3, max_query_length=5)
    assert "max_answer_terms" in rest("search", query="*").text
    assert "max_answer_terms" in rest("search", query="*", maxhits=10**9).text
    assert len(notations(rest("search", query="*", maxhits=3))) == 3
    assert "max_query_length" in rest("search", query="cattle").text
    assert "max_query_length" in rest("animals/lookup", label="cattle").text
