import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.search.samples import SKOS, captions, flat, word_hits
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
        ("70.", "70"),
        ("+", "plus"),
        ('"and" (gate', "logic"),
        ("AND", "logic"),
    ],
)
def test_the_first_hit(catalogue, text, first):
    assert found(catalogue, text)[0] == first


@pytest.mark.parametrize("text", ["*", "", " ", "t*a", "zzzzzz", "71"])
def test_no_character_is_syntax(catalogue, text):
    assert catalogue.search(text) == ([], 0)


def test_a_typo_is_forgiven_only_when_nothing_else_matches(catalogue):
    assert found(catalogue, "rojo") == ["colour"]
    assert found(catalogue, "rojp") == ["colour"]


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


def test_a_word_in_the_wanted_language_beats_a_shorter_label_in_another(tmp_path):
    words = vdex(term("en", {"en": "red ink"}), term("es", {"es": "red de carreteras"}), language="es")
    catalogue = catalogue_of(tmp_path, {"words.xml": words})
    for typing in (False, True):
        assert found(catalogue, "red", languages=["es"], typing=typing) == ["es", "en"]
        assert found(catalogue, "red", languages=["en"], typing=typing) == ["en", "es"]


def test_the_accents_that_were_typed_decide_between_exact_matches(listing):
    catalogue = listing("papa", "papá")
    assert captions(catalogue.search("Papá").hits) == ["papá", "papa"]
    assert captions(catalogue.search("Papa").hits) == ["papa", "papá"]


def test_a_caption_beats_a_synonym_and_a_high_term_a_deep_one(tmp_path):
    tree = vdex(
        term("by-synonym", "cress"),
        term("old", "salad herb"),
        relationship("old", "USE", "by-synonym"),
        term(
            "plants",
            "plants",
            term("herbs", "greens", term("deep", "salad herb")),
            term("high", "salad herb"),
        ),
    )
    catalogue = catalogue_of(tmp_path, {"tree.xml": tree})
    assert found(catalogue, "salad") == found(catalogue, "salad herb") == ["high", "deep", "by-synonym"]


@pytest.mark.parametrize("typing", [False, True])
@pytest.mark.parametrize("text", ["s", "soil"])
def test_the_shorter_label_wins_across_shards(tmp_path, a_shard_each, text, typing):
    files = {"a.xml": flat("soil life", "soil and its life"), "b.xml": flat("soil pH", "soil erosion")}
    catalogue = catalogue_of(tmp_path, files)
    assert len(catalogue.prepare_search().shards) == 2
    ranked = ["soil pH", "soil life", "soil erosion", "soil and its life"]
    assert captions(catalogue.search(text, typing=typing).hits) == ranked
    assert captions(catalogue.search(text, typing=typing, limit=1).hits) == ranked[:1]


def test_the_tiers_in_order(tmp_path):
    ranked = [
        "Acid rain",
        "acid-rain",
        "rains, acid",
        "on heavy acid rain",
        "acid rainfall",
        "acid of rainfall",
    ]
    terms = [term(f"t{number}", text) for number, text in enumerate(["raining acids", *reversed(ranked)])]
    tiers = vdex(term("acid rain 2", "code"), *terms, term("acid rain", "identifier"))
    hits = catalogue_of(tmp_path, {"tiers.xml": tiers}).search("acid rain").hits
    assert captions(hits) == ["identifier", *ranked, "raining acids", "code"]
    assert [hit.score == 100 for hit in hits] == [True] * 2 + [False] * 7
    assert {hit.match for hit in hits} == {"caption"}


def test_the_tiers_hold_in_a_language_that_was_not_asked_for(tmp_path):
    ranked = ["rain, acid", "on heavy acid rain", "acid rainfall", "acid of rainfall"]
    words = vdex(*(term(text[::-1], {"es": "x", "en": text}) for text in reversed(ranked)), language="es")
    hits = catalogue_of(tmp_path, {"words.xml": words}).search("acid rain").hits
    assert [(hit.vocabulary.id, hit.matched, hit.matched_language) for hit in hits] == [
        ("words", text, "en") for text in ranked
    ]


def test_an_exact_caption_in_the_wanted_language_beats_one_in_another(tmp_path):
    words = vdex(term("en", {"es": "x", "en": "Pan"}), term("es", {"es": "pán", "en": "y"}), language="es")
    assert found(catalogue_of(tmp_path, {"words.xml": words}), "pan") == ["es", "en"]


def test_a_plural_follows_the_rules_of_its_labels_language(tmp_path):
    words = vdex(term("es", {"es": "luz"}), term("en", {"en": "luz"}), language="es")
    assert found(catalogue_of(tmp_path, {"words.xml": words}), "luces") == ["es"]


def test_a_score_falls_with_the_tier_and_the_length(listing):
    hits = listing("soil", "dry soil", "sandy soil", "soiling").search("soil").hits
    assert [hit.score for hit in hits] == [100, 74.9, 74.88, 69.91]


def test_identifiers_are_completed_from_three_letters_and_only_within_the_search(tmp_path):
    files = {"a.xml": vdex(term("abcd", "x")), "b.xml": vdex(term("abce", "x"))}
    catalogue = catalogue_of(tmp_path, files)
    assert [found(catalogue, text, ["a"]) for text in ("ab", "abc", "abc.")] == [[], ["abcd"], []]


def test_a_synonyms_identifier_and_the_terms_own_both_find_it(catalogue):
    assert [catalogue.search(text).hits[0].matched_language for text in ("synonym", "rain")] == [None, None]


@pytest.mark.parametrize("text", ["p", "P", "pa", "papa", "Papá"])
def test_a_prepared_first_page_is_that_of_the_whole_list(listing, monkeypatch, text):
    monkeypatch.setattr("vdexserver.search.exact.stage._COMMON_PREFIX_LABELS", 1)
    catalogue = listing("papa", "papá", "papas", "la papaya", "p")
    assert catalogue.prepare_search().shards[0].tables.totals.keys() == {"l", "p", "pa", "pap", "papa"}
    assert catalogue.search(text, typing=True) == catalogue.search(text, typing=True, limit=100)


def test_the_shorter_identifier_comes_first(tmp_path):
    catalogue = catalogue_of(tmp_path, {"codes.xml": vdex(term("1.10.1", "a"), term("1.2", "b"))})
    assert found(catalogue, "1.") == ["1.2", "1.10.1"]


def test_a_singular_finds_its_plural_before_longer_labels(listing):
    assert captions(listing("red social", "redes").search("red").hits) == ["redes", "red social"]


def test_a_stem_finds_words_that_no_plural_rule_does(listing):
    catalogue = listing("walking boots", "walls", language="en")
    for typing in (False, True):
        (hit,) = catalogue.search("walked", typing=typing).hits
        assert (hit.matched, hit.marks) == ("walking boots", ())


def test_half_a_word_is_not_stemmed_while_it_is_typed(listing):
    catalogue = listing("cantera", "cantar")
    assert captions(catalogue.search("cante", typing=True).hits) == ["cantera"]
    assert captions(catalogue.search("cante").hits) == ["cantera", "cantar"]


GARDEN = (
    SKOS
    + """<http://x.example/s> a skos:ConceptScheme .
<http://x.example/n1> a skos:Concept ; skos:prefLabel "Plot 079"@en .
<http://x.example/n2> a skos:Concept ; skos:prefLabel "Compost"@en ; skos:hiddenLabel "muckheap"@en ;
    skos:notation "079" .
<http://x.example/n3> a skos:Concept ; skos:prefLabel "Bed"@en ; owl:deprecated true .
<http://x.example/n4> a skos:Concept ; skos:prefLabel "Bed"@en .
<http://x.example/n5> a skos:Concept ; skos:prefLabel "Low bed"@en ; owl:deprecated true .
<http://x.example/n6> a skos:Concept ; skos:prefLabel "Low raised bedding"@en .
"""
)


@pytest.fixture(scope="module")
def garden(tmp_path_factory):
    return catalogue_of(tmp_path_factory.mktemp("garden"), {"garden.ttl": GARDEN})


@pytest.mark.parametrize("text", ["muckheap", "muck", "muckhaep", "muckheap zzz"])
def test_a_hidden_label_is_found_and_never_shown(garden, text):
    (hit,) = garden.search(text).hits
    assert (hit.matched, hit.matched_language, hit.marks) == ("Compost", "en", ())


@pytest.mark.parametrize("text", ["079", "http://x.example/n2"])
def test_a_notation_or_a_uri_comes_first(garden, text):
    hit = garden.search(text).hits[0]
    assert (captions([hit]), hit.score, hit.matched, hit.matched_language) == (["Compost"], 100, text, None)


def test_retired_terms_come_after_live_ones(garden):
    def numbers(text):
        return [key[-1] for key in found(garden, text)]

    assert numbers("bed") == ["4", "3", "6", "5"]
    assert numbers("low") == numbers("the low") == numbers("low zzz") == ["6", "5"]
    assert sorted(hit.term.id[-1] for hit in word_hits(garden, "a low bed")) == ["4", "6"]


@pytest.mark.parametrize("typing", [False, True])
def test_prepared_short_queries_agree_with_the_others(bundled, typing):
    for text in ("C", "de", "educ", "Pro", "a", "k", "ed", "1"):
        hits, total = bundled.search(text, typing=typing, limit=10**6)
        assert len(hits) == total > 0
        assert bundled.search(text, typing=typing) == (hits[:20], total)
        assert bundled.search(text, typing=typing, offset=20).hits == hits[20:40]


@pytest.mark.parametrize("wrong", [{"limit": 0}, {"limit": -1}, {"offset": -1}, {"match": "context"}])
def test_wrong_arguments_are_refused(catalogue, wrong):
    with pytest.raises(BadRequest, match=next(iter(wrong))):
        catalogue.search("red", **wrong)


def test_a_query_may_be_as_long_as_the_setting_allows(catalogue):
    assert catalogue.search("red " * 250).total
    with pytest.raises(BadRequest, match="max_query_length"):
        catalogue.search("red " * 250 + "x")


def test_the_real_files(agrega):
    firsts = dict.fromkeys(("matematicas", "MATEMÁTICAS", "mathematics", "790"), "790")
    firsts |= {"acida lluvia": "15", "volcanes": "1373", "fotosintesys": "3973"}
    assert {text: found(agrega, text, ["etb-lre"])[0] for text in firsts} == firsts
    hits = agrega.search("Formación en centros de trabajo", ["arbol-curricular"], limit=65).hits
    assert {hit.matched.casefold() for hit in hits} == {"formación en centros de trabajo"}
    assert len({hit.vocabulary.first_path(hit.term) for hit in hits}) == 65
