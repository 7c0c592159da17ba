import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import catalogue_of, relationship, term, vdex
from vdexserver.model.errors import BadRequest

NATURE = vdex(
    term(
        "earth",
        {"es": "Tierra", "en": "Earth"},
        term("volcano", {"es": "volcán", "en": "volcano"}),
        term("active", {"es": "volcanes activos", "en": "active volcanoes"}),
        term("rain", {"es": "lluvia ácida", "en": "acid rain"}),
    ),
    term("net", {"es": "red", "en": "network"}),
    term("colour", {"es": "rojo", "en": "red"}),
    term("school", {"ca": "col·legi", "es": "Fotosíntesis"}),
    term("synonym", {"es": "precipitación corrosiva"}),
    relationship("synonym", "USE", "rain"),
    language="es",
)
CODES = vdex(
    *(term(name, name.upper()) for name in ("c++", "c", "it", "us")),
    term("lang", "programming in C"),
    term("logic", "AND (gate) [x] *"),
    term("7", "chemistry"),
    term("70", "7 wonders"),
    term("plus", "+"),
)


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    return catalogue_of(tmp_path_factory.mktemp("search"), {"nature.xml": NATURE, "codes.xml": CODES})


def found(catalogue, *arguments, **options):
    return [hit.term.id for hit in catalogue.search(*arguments, **options).hits]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("VOLCAN", "volcano"),
        ("volcanes", "volcano"),
        ("volcanoes", "volcano"),
        ("acida lluvia", "rain"),
        ("lluvia ac", "rain"),
        ("lluvias ácidas", "rain"),
        ("collegi", "school"),
        ("fotosintesys", "school"),
        ("lluvia aicda", "rain"),
        ("precipitacion", "rain"),
        ("synonym", "rain"),
        ("C", "c"),
        ("C++", "c++"),
        ("IT", "it"),
        ("US", "us"),
        ("7", "7"),
        ("+", "plus"),
        ('"and" (gate', "logic"),
        ("AND", "logic"),
    ],
)
def test_the_first_hit(catalogue, text, first):
    assert found(catalogue, text)[0] == first


@pytest.mark.parametrize("text", ["*", "", " ", "tierra OR rojo", "acid AND rain", "t*a", "zzzzzz", "71"])
def test_no_character_is_syntax(catalogue, text):
    assert catalogue.search(text) == ([], 0)


def test_a_typo_is_forgiven_only_when_nothing_else_matches(catalogue):
    assert found(catalogue, "rojo") == ["colour"]
    assert found(catalogue, "rojp") == ["colour"]


@pytest.mark.parametrize(
    ("text", "caption"),
    [
        ("los animales", "animal"),
        ("el sistema solar", "sistema solar"),
        ("l'energia eòlica", "energia eòlica"),
        ("het menselijk lichaam", "menselijk lichaam"),
        ("groep3", "PO groep 3"),
        ("1.4.", "sistema solar"),
        ("la paz", "La Paz"),
        ("vitamina a", None),
    ],
)
def test_a_plainer_wording_is_tried_when_nothing_matches(tmp_path, text, caption):
    captions = ["animal", "energia eòlica", "menselijk lichaam", "PO groep 1", "sistema solar", "PO groep 3"]
    terms = (term(f"1.{at}", each) for at, each in enumerate([*captions, "La Paz", "paz", "vitamina"]))
    hits = catalogue_of(tmp_path, {"a.xml": vdex(*terms, language="es")}).search(text).hits
    assert [hit.term.captions["es"] for hit in hits] == ([caption] if caption else [])
    assert all((hit.score == 100) == (text == "la paz") for hit in hits)


def test_the_wanted_language_ranks_first_and_the_others_are_still_found(catalogue):
    assert found(catalogue, "red") == ["net", "colour"]
    hits = catalogue.search("red", languages=["en"]).hits
    assert [(hit.term.id, hit.matched_language) for hit in hits] == [("colour", "en"), ("net", "es")]


def test_search_prefers_whole_words_and_typing_prefers_beginnings(catalogue):
    assert found(catalogue, "c", ["codes"])[2:] == ["lang", "7"]
    assert found(catalogue, "c", ["codes"], typing=True)[2:] == ["7", "lang"]


def test_one_vocabulary_or_under_one_term(catalogue):
    assert found(catalogue, "a", ["codes"]) == ["logic"]
    assert sorted(found(catalogue, "a", ["nature"], under="earth")) == ["active", "rain"]
    assert found(catalogue, "tierra", ["nature"], under="earth") == []
    with pytest.raises(BadRequest, match="exactly one vocabulary"):
        catalogue.search("a", under="earth")


@given(st.text('acilvor eá7*"\0', max_size=6) | st.text(max_size=20), st.booleans())
def test_pages_add_up_to_the_total_in_falling_score(catalogue, text, typing):
    hits, total = catalogue.search(text, typing=typing, limit=100)
    assert len({hit.term for hit in hits}) == len(hits) == total
    assert [hit.score for hit in hits] == sorted((hit.score for hit in hits), reverse=True)
    assert [
        hit
        for at in range(0, total, 2)
        for hit in catalogue.search(text, typing=typing, offset=at, limit=2).hits
    ] == hits


@pytest.mark.parametrize(
    ("text", "first"),
    [
        *((each, "790") for each in ("matematicas", "MATEMÁTICAS", "mathematics", "790")),
        ("acida lluvia", "15"),
        ("volcanes", "1373"),
        ("fotosintesys", "3973"),
    ],
)
def test_the_first_hit_in_etb(agrega, text, first):
    assert found(agrega, text, ["etb-lre"])[0] == first


@pytest.mark.parametrize("text", ["C", "IT", "de", "educ", "Pro", "ARTE", "músi", "a", "k", "ed"])
@pytest.mark.parametrize("typing", [False, True])
def test_short_queries_page_through_to_their_total(agrega, text, typing):
    hits, total = agrega.search(text, typing=typing, limit=10**6)
    assert len(hits) == total > 40
    assert agrega.search(text, typing=typing).hits == hits[:20]
    assert agrega.search(text, typing=typing, offset=20).hits == hits[20:40]


def test_equal_captions_are_told_apart_by_their_paths(agrega):
    hits = agrega.search("Formación en centros de trabajo", ["arbol-curricular"], limit=65).hits
    assert {hit.matched.casefold() for hit in hits} == {"formación en centros de trabajo"}
    assert len({hit.vocabulary.first_path(hit.term) for hit in hits}) == 65
