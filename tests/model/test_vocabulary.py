import pytest

from tests.support import ids, term, vdex, vocabulary_of
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import NotFound


@pytest.mark.parametrize(
    ("language", "ordered"),
    [
        ("es", ["nube", "ñu", "oso"]),
        ("sv", ["apa", "zebra", "älg"]),
        ("en", ["Group 2", "group 9", "Group 10"]),
    ],
)
def test_terms_sort_in_their_language_with_numbers_by_value(language, ordered):
    parts = [term(each, each) for each in reversed(ordered)]
    assert ids(vocabulary_of(vdex(*parts, language=language)).children(None, language)) == ordered
    significant = vocabulary_of(vdex(*parts, language=language, orderSignificant="true"))
    assert ids(significant.children(None, language)) == ordered[::-1]


def test_a_term_says_for_itself_whether_its_children_keep_their_order():
    vocabulary = vocabulary_of(
        vdex(
            term("inherits", "I", term("2", "B"), term("1", "A")),
            term("sorted", "S", term("4", "B"), term("3", "A"), orderSignificant="false"),
            orderSignificant="true",
        )
    )
    assert ids(vocabulary.children(vocabulary.term("inherits"), "en")) == ["2", "1"]
    assert ids(vocabulary.children(vocabulary.term("sorted"), "en")) == ["3", "4"]


@pytest.mark.parametrize(
    ("captions", "expected"),
    [
        ({"en": "lorry", "pt-BR": "caminhão", "pt": "camião"}, ("camião", "pt")),
        ({"en": "lorry", "pt-BR": "caminhão"}, ("caminhão", "pt-BR")),
        ({"de": "Laster", "en": "lorry"}, ("lorry", "en")),
        ({"x-none": "L1", "de": "Laster"}, ("Laster", "de")),
        (None, ("t", None)),
    ],
)
def test_a_caption_falls_back_step_by_step(captions, expected):
    vocabulary = vocabulary_of(vdex(term("other", {"en": "x", "pt": "y"}), term("t", captions)))
    assert vocabulary.caption(vocabulary.term("t"), "pt") == expected
    assert "x-none" not in vocabulary.languages


@pytest.mark.parametrize(
    ("asked", "given"), [("va", "va"), ("ca-valencia", "va"), ("CA_es", "ca"), ("zz", "es"), ("!", "es")]
)
def test_language_tags_are_accepted_as_people_write_them(asked, given):
    vocabulary = vocabulary_of(vdex(term("t", {"es": "a", "ca": "b", "va": "c"}), language="es"))
    assert vocabulary.language(asked) == given


def test_the_exact_identifier_comes_before_the_decoded_one():
    vocabulary = vocabulary_of(vdex(term("a%20b"), term("a b"), term("c%2Fd"), term("X"), term("x")))
    assert [vocabulary.term(each).id for each in ("a b", "a%20b", "c/d", "X", "x")] == [
        "a b",
        "a%20b",
        "c%2Fd",
        "X",
        "x",
    ]
    assert [vocabulary.value(each) for each in vocabulary.terms.values()] == ["a%20b", "a b", "c/d", "X", "x"]


@pytest.mark.parametrize(("excerpt", "code"), [(False, "unknown-term"), (True, "not-in-excerpt")])
def test_a_miss_suggests_and_an_excerpt_does_not_call_it_wrong(excerpt, code):
    with pytest.raises(NotFound) as raised:
        vocabulary_of(vdex(term("author", "Autor")), excerpt=excerpt).term("Author")
    assert (raised.value.code, raised.value.suggestions) == (code, ["author"])


@pytest.mark.parametrize(
    ("identifier", "description", "uri"),
    [
        ("http://a.example/1", {"source": "http://b.example/v.xml"}, "http://a.example/1"),
        ("open opdracht", {"source": "http://b.example/v.xml"}, "http://b.example/v.xml#open%20opdracht"),
        ("a%20b", {"source": "http://b.example/v.xml"}, "http://b.example/v.xml#a%20b"),
        ("1", {"source": "http://b.example/v", "term_uri": "path"}, "http://b.example/v/1"),
        ("A::b", {"source": "A name"}, "https://us.example/vocabularies/test/terms/A%3A%3Ab"),
        ("1", {"source": "https://us.example/v.xml"}, "https://us.example/vocabularies/test/terms/1"),
    ],
)
def test_term_uris(identifier, description, uri):
    vocabulary = vocabulary_of(vdex(term(identifier)), **description)
    assert Addresses("https://us.example/", True).term_uri(vocabulary, vocabulary.term(identifier)) == uri
