"""The second stage: context, partial and mended matches."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.search.samples import SCHOOL, SKOS, captions, described, flat
from tests.support import catalogue_of, relationship, term, vdex


def found(catalogue, text, **options):
    return [hit.term.id for hit in catalogue.search(text, **options).hits]


@pytest.mark.parametrize(
    ("text", "first", "match"),
    [
        ("fracciones tercer ciclo", "p3.m0", "context"),
        ("fichas de fracciones 3 primaria", "p2.m0", "partial"),
        ("5 primaria", "p3", "context"),
        ("mates 2º primaria", "p1.m", "context"),
        ("mates primaria 4", "p2.m", "context"),
        ("6º mates primaria", "p3.m", "context"),
        ("primaria 4 mates", "p2.m", "context"),
        ("primaria mates 2º", "p1.m", "context"),
        ("2º mates primaria", "p1.m", "context"),
        ("2º mates operaciones primaria", "p1.m0", "context"),
        ("primaria mates fracciones 3º", "p2.m0", "context"),
        ("2 curso primaria mates", "p1.m", "partial"),
        ("mates 5º", "p3.m", "context"),
        ("2º eso", "s2", "context"),
        ("geometria 2ESO", "s2.m1", "context"),
        ("geometria segundo curso de la ESO", "s2.m1", "context"),
        ("geometria 1 curso eso", "s1.m0", "context"),
        ("EF 1r eso", "s1.ef", "context"),
        ("geometria 9 años", "p3.m1", "context"),
        ("latin 2 bach", "b.l2", "context"),
        ("latin 1 bachilerato", "b.l1", "context"),
        ("bach", "b", "caption"),
        ("eso", "s", "caption"),
        ("FOL", "f.fol", "caption"),
        ("historia bastilla", "b.h", "context"),
        ("bastilla", "b.h", "context"),
        ("algebra 1789", "s2.m0", "partial"),
        ("fichas algerba 1789", "s2.m0", "partial"),
        ("ecuaciones", "s2.m0", "partial"),
        ("triangulos 1º eso", "s1.m0", "partial"),
        ("trigonometira primaria", "p3.m1", "partial"),
        ("restas 1 primaria", "p1.m0", "partial"),
        ("fracciones 1 eso", "s1.m", "partial"),
    ],
)
def test_what_a_teacher_types(school, text, first, match):
    hit = school.search(text).hits[0]
    assert (hit.term.id, hit.match) == (first, match)
    assert hit.score < 100


def test_a_term_needs_a_word_of_its_own(school):
    hits = school.search("matematicas eso").hits
    assert [hit.term.id for hit in hits if hit.match == "context"] == ["s1.m", "s2.m"]
    assert "s2.m0" not in found(school, "matematicas eso")


def test_a_bare_stage_comes_after_the_terms_that_have_the_topic(school, listing):
    assert found(school, "fracciones tercer ciclo") == ["p3.m0", "p3.m", "p2.m0"]
    levels = listing("groep 6", "Muziek", language="nl")
    assert captions(levels.search("muziek groep 6").hits) == ["Muziek", "groep 6"]


def test_a_number_that_is_no_school_year_does_not_answer_one(listing):
    sentence = "Muziek op het vmbo, zoals bedoeld in bijlage 3 " + "van de regeling " * 6
    catalogue = listing("PO Kerndoel 3: Muziek", sentence, language="nl")
    for text in ("muziek groep 3", "muziek voor vmbo 3"):
        assert catalogue.search(text).hits[0].missing == ("3",)


def test_a_retired_term_alone_does_not_end_the_search(tmp_path):
    terms = (
        SKOS
        + """<urn:x:old> a skos:Concept ; skos:prefLabel "Dry sandy soil"@en ; owl:deprecated true .
<urn:x:new> a skos:Concept ; skos:prefLabel "Soil"@en ."""
    )
    assert found(catalogue_of(tmp_path, {"soils.ttl": terms}), "sandy soil") == ["urn:x:old", "urn:x:new"]


def test_caption_hits_come_first_and_can_be_asked_for_alone(tmp_path):
    tree = vdex(
        term("stage", "Educación Primaria", term("context", "Música")),
        term("caption", "La música en la escuela primaria"),
        term("partial", "Música"),
        language="es",
    )
    catalogue = catalogue_of(tmp_path, {"tree.xml": tree})
    hits = catalogue.search("musica primaria").hits
    assert [hit.term.id for hit in hits] == [hit.match for hit in hits] == ["caption", "context", "partial"]
    assert catalogue.search("musica primaria", match="caption") == (hits[:1], 1)


def test_what_the_first_stage_finds_stays_beside_an_abbreviation(school):
    assert found(school, "fol") == ["f.fol", "f.k"]
    assert found(school, "fol", typing=True) == ["f.k", "f.fol"]
    assert school.search("fol", limit=1).total == 2


def test_a_short_page_counts_all_that_the_first_stage_finds(listing):
    catalogue = listing("folklore", "follaje", "folleto", "formación y orientación laboral")
    assert catalogue.search("fol", limit=1).total == 4


def test_an_exact_caption_is_not_scored(school):
    assert found(school, "Educación Primaria") == ["p"]


@pytest.mark.parametrize("text", ["geometria primar", "geom primaria", "geometria 5 primar"])
def test_words_are_completed_while_typing(school, text):
    hit = school.search(text, typing=True).hits[0]
    assert "Geometría" in hit.marks
    assert (hit.match, hit.term.id) == ("context", "p3.m1")


@pytest.mark.parametrize(
    ("text", "marks", "missing"),
    [
        ("álgebra 2º eso", {"Álgebra", "Segundo", "curso", "Educación", "Secundaria", "Obligatoria"}, ()),
        ("algerba", {"Álgebra"}, ()),
        ("El ALGEBRA de Qwxz en 1789", {"Álgebra"}, ("Qwxz", "1789")),
        ("polinomios 1789", {"Álgebra"}, ("1789",)),
    ],
)
def test_a_hit_says_what_to_mark_and_what_it_lacks(school, text, marks, missing):
    hit = school.search(text).hits[0]
    assert (hit.matched, set(hit.marks), hit.missing) == ("Álgebra", marks, missing)


def test_a_path_in_another_language_is_marked_too(tmp_path):
    music = term("music", {"es": "Música", "en": "Music"})
    year = term("year", {"es": "Inicio", "en": "Start"}, music)
    tree = vdex(term("stage", {"es": "Educación Primaria", "en": "The lower school"}, year), language="es")
    hit = catalogue_of(tmp_path, {"tree.xml": tree}).search("musica primaria", languages=["en"]).hits[0]
    assert set(hit.marks) == {"lower", "school", "Music", "Música"}


@pytest.mark.parametrize("text", ["qwxz", "qwxz zxqw", "12", "2 7", "2º", "de los", "qwxz latun"])
def test_nonsense_and_bare_numbers_find_nothing(listing, text):
    assert listing("Latín II", "Segundo curso", "ficha técnica").search(text) == ([], 0)


def test_a_filler_finds_a_term_only_when_it_is_all_there_is(listing):
    catalogue = listing("vídeo", "volcán")
    assert captions(catalogue.search("video de volcanes").hits) == ["volcán"]
    assert captions(catalogue.search("el video").hits) == ["vídeo"]


@pytest.mark.parametrize(
    ("language", "text", "caption"),
    [
        ("es", "los animales", "animal"),
        ("ca", "l'energia eòlica", "energia eòlica"),
        ("nl", "het menselijk lichaam", "menselijk lichaam"),
        ("de", "der Satz des Thales", "Satz von Thales"),
        ("nl", "groep3", "PO groep 3"),
        ("nl", "4 havo", "HAVO, 4"),
        ("nl", "h4", "HAVO, 4"),
        ("nl", "vmbo-t 2", "VMBO theoretische leerweg, 2"),
        ("nl", "mavo 2", "VMBO theoretische leerweg, 2"),
        ("en", "the forrest", "Forests"),
        ("en", "WildAnimals", "wild animal"),
        ("es", "foto sintesis", "fotosíntesis"),
        ("es", "la foto sintesis", "fotosíntesis"),
        ("es", "el sistemasolar", "sistema solar"),
        ("es", "sistemasolar", "sistema solar"),
        ("es", "el siglo 20", "siglo XX"),
        ("es", "vitamna a", "vitamina A"),
        ("es", "ingles b1", "inglés de nivel intermedio"),
        ("es", "los volcanes", "volcán"),
    ],
)
def test_other_wordings_of_a_caption(listing, language, text, caption):
    rivals = (
        "PO groep 1",
        "HAVO, 2",
        "VMBO gemengde leerweg, 2",
        "VMBO theoretische leerweg, 4",
        "siglo XV",
        "vitamina C",
        "foto",
        "inglés",
    )
    hit = listing(*rivals, caption, language=language).search(text).hits[0]
    assert (hit.matched, hit.match) == (caption, "caption")
    assert hit.score < 100


@pytest.mark.parametrize(
    ("text", "is_found"),
    [
        ("oxk", False),
        ("mopt", True),
        ("nopt", False),
        ("gerenuum", True),
        ("herenium", False),
        ("lovilla", False),
        ("gerenuun", False),
    ],
)
def test_one_slip_is_forgiven_from_four_letters_and_two_from_eight(listing, text, is_found):
    assert listing("oak", "moat", "lobelia", "geranium", language="en").search(text).total == is_found


@pytest.mark.parametrize(
    ("text", "caption"),
    [("uso dl agua", "uso del agua"), ("alimetno", "alimento"), ("alimetnos", "alimentos"), ("ueo", None)],
)
def test_the_label_one_slip_from_the_whole_query_comes_first(listing, text, caption):
    hits = listing("agua", "uso", "alimentos", "alimento", "uso del agua").search(text, match="caption").hits
    assert captions(hits[:1]) == ([caption] if caption else [])


def test_a_slip_is_mended_only_within_the_search(tmp_path):
    words = vdex(term("es", "uso del agua"), language="es")
    catalogue = catalogue_of(tmp_path, {"words.xml": words, "other.xml": flat("uso dil agua")})
    assert found(catalogue, "uso dl agua", vocabularies=["words"], match="caption") == ["es"]


def test_only_the_last_word_of_a_text_being_typed_is_completed_though_it_is_known(listing):
    catalogue = listing("sol", "soldadura", "arco")
    assert "soldadura" in captions(catalogue.search("arco sol", typing=True).hits)
    assert "soldadura" not in captions(catalogue.search("arco sol").hits)
    assert "soldadura" not in captions(catalogue.search("sol arco", typing=True).hits)


def test_a_short_word_of_another_language_is_chance(tmp_path):
    words = vdex(
        term("a", {"es": "edad", "eu": "aroa"}), term("b", {"es": "lluvia", "eu": "euriak"}), language="es"
    )
    assert found(catalogue_of(tmp_path, {"words.xml": words}), "una aroa con las euriak") == ["b"]


def test_a_very_common_word_is_weighed_in_the_shortest_labels_and_beside_rarer_words(listing, monkeypatch):
    monkeypatch.setattr("vdexserver.search.scored.scoring._MOST_PASSAGES_A_WORD", 1)
    catalogue = listing("suelo", "suelo seco", "suelo de turba")
    assert captions(catalogue.search("el suelo").hits) == ["suelo"]
    assert catalogue.search("el suelo con turba").hits[0].match == "caption"


def test_a_word_that_any_vocabulary_has_is_no_typo(tmp_path, a_shard_each):
    catalogue = catalogue_of(tmp_path, {"a.xml": flat("lagos"), "b.xml": flat("magos")})
    assert catalogue.search("lagos", ["b"]).total == 0
    assert catalogue.search("tagos", ["b"]).total == 1


def test_a_word_that_is_only_akin_counts_as_not_found(listing):
    (hit,) = listing("hormigón").search("las hormigas").hits
    assert (hit.match, hit.missing) == ("partial", ("hormigas",))


def test_the_greater_part_of_a_compound_is_found(listing):
    (hit,) = listing("spelling", "werk", language="nl").search("themaspelling").hits
    assert (hit.matched, hit.match) == ("spelling", "partial")
    catalogue = listing("zonnebloem", "tuin", language="nl")
    assert captions(catalogue.search("qwxzonnebloem").hits) == ["zonnebloem"]
    assert catalogue.search("qwxzqwxztuin").total == 0


def test_english_is_tried_for_a_word_that_the_language_lacks(tmp_path):
    words = vdex(
        term("net", {"es": "red", "en": "network"}),
        term("colour", {"es": "rojo", "en": "red"}),
        term("rain", {"es": "lluvia", "en": "rain"}),
        language="es",
    )
    catalogue = catalogue_of(tmp_path, {"words.xml": words})
    assert found(catalogue, "una red para la rain") == ["net", "rain"]
    assert found(catalogue, "the red of the rain", languages=["es"]) == ["colour", "rain"]
    assert found(catalogue, "netwrok") == ["net"]
    assert [found(catalogue, "red 7", languages=[tag]) for tag in ("es", "en")] == [["net"], ["colour"]]


def test_labels_without_a_language_are_scored_too(tmp_path):
    files = {"a.xml": flat("compost heap", language=None), "b.xml": flat("heap", language="en")}
    assert captions(catalogue_of(tmp_path, files).search("the heap of compost").hits)[0] == "compost heap"


@pytest.mark.parametrize(
    ("text", "better", "worse"),
    [
        ("qwxz suelo arcilloso", "arcilloso fino", "suelo seco"),  # the rarer word
        ("qwxz humus", "humus", "humus negro"),  # the more of the label
        ("qwxz costa", "costas", "coste"),  # the plural before the same stem
        ("qwxz gata", "gatos", "gatear"),  # another ending before the same stem
        ("qwxz latín", "latín II", "latín vulgar"),  # a number is hardly a part of a label
        ("qwxz clima", "E1: clima", "el clima seco"),  # nor is a code
        ("qwxz cantero", "cantera", "canteril"),  # another ending before a relative
    ],
)
def test_what_weighs_more(listing, text, better, worse):
    ranked = captions(listing(worse, better, "suelo a", "suelo b", "suelo c").search(text).hits)
    assert ranked[0] == better


def test_a_single_letter_finds_nothing_by_itself(listing):
    assert captions(listing("vitamina C", "humus").search("humus c").hits) == ["humus"]


def test_the_word_as_typed_beats_its_completion(listing):
    assert captions(listing("solar", "sol").search("qwxz sol", typing=True).hits) == ["sol", "solar"]


def test_the_first_name_of_a_topics_area_counts_most(listing):
    assert captions(listing("aritmética", "operaciones").search("restas").hits)[0] == "operaciones"


def test_a_word_may_be_in_one_label_and_the_next_in_another(tmp_path):
    words = vdex(term("peat", "turba"), term("old", "mantillo"), relationship("old", "USE", "peat"))
    (hit,) = catalogue_of(tmp_path, {"words.xml": words}).search("turba mantillo").hits
    assert (hit.match, hit.missing) == ("caption", ())


def test_a_word_counts_for_more_in_an_ancestor_than_in_a_description(tmp_path):
    tree = vdex(term("described", "humus", described("bosque")), term("b", "bosque", term("below", "humus")))
    assert found(catalogue_of(tmp_path, {"tree.xml": tree}), "humus bosque")[:2] == ["below", "described"]


def test_a_label_beats_a_synonym_and_that_a_description(tmp_path):
    words = vdex(
        term("described", "x", described("humus")),
        term("synonym", "y"),
        term("old", "humus"),
        relationship("old", "USE", "synonym"),
        term("caption", "humus"),
    )
    catalogue = catalogue_of(tmp_path, {"words.xml": words})
    assert found(catalogue, "the humus") == ["caption", "synonym", "described"]
    assert catalogue.search("the humus").hits[2].matched == "x"


def test_a_term_that_repeats_its_ancestor_comes_after_it(tmp_path):
    tree = vdex(term("top", "humus negro", term("below", "humus seco")), language="es")
    assert found(catalogue_of(tmp_path, {"tree.xml": tree}), "el humus") == ["top", "below"]


def test_regions_narrow_and_national_terms_come_first(tmp_path):
    tree = vdex(term("regional", "humus", described("CT")), term("national", "humus", described("MEC")))
    settings = {"tree": {"files": ["tree"], "national_scope": "MEC"}}
    catalogue = catalogue_of(tmp_path, {"tree.xml": tree}, vocabularies=settings)
    assert found(catalogue, "the humus") == ["national", "regional"]
    assert found(catalogue, "the humus", scope="AN") == found(catalogue, "humus", scope="AN") == ["national"]
    assert found(catalogue, "the humus", scope="CT") == ["national", "regional"]
    assert found(catalogue, "humus", scope="CT", vocabularies=["tree"], under="national") == []
    assert found(catalogue, "MEC") == []


def test_the_words_of_a_notation_are_searched(tmp_path):
    goals = SKOS + "".join(
        f'<urn:x:{n}> a skos:Concept ; skos:prefLabel "Doel"@nl ; skos:notation "PO Kerndoel 0{n}" .'
        for n in (8, 9)
    )
    catalogue = catalogue_of(tmp_path, {"goals.ttl": goals})
    assert {catalogue.search(text).hits[0].matched for text in ("kerndoel 09", "kerndoel 9")} == {
        "PO Kerndoel 09"
    }


def test_one_vocabulary_or_one_branch(tmp_path):
    catalogue = catalogue_of(tmp_path, {"school.xml": SCHOOL, "other.xml": flat("geometría")})
    assert found(catalogue, "la geometria", vocabularies=["other"]) == ["t0"]
    assert found(catalogue, "la geometria", vocabularies=["school"], under="s") == ["s1.m0", "s2.m1"]


def test_hits_are_counted_by_vocabulary_and_top_term(tmp_path):
    catalogue = catalogue_of(tmp_path, {"school.xml": SCHOOL, "other.xml": flat("geometría")})
    for text in ("geometria", "la geometria"):
        (hits, total), facets = catalogue.narrow(text, to=["school"], under="s", offset=1)
        counted = [(one.vocabulary.id, one.total, [(top.id, n) for top, n in one.tops]) for one in facets]
        assert counted == [("school", 3, [("s", 2), ("p", 1)]), ("other", 1, [])]
        assert ([hit.term.id for hit in hits], total) == (["s2.m1"], 2)


def test_only_the_first_words_of_a_very_long_query_are_weighed(listing):
    (hit,) = listing("humus", "turba").search("humus " * 30 + "turba").hits
    assert (hit.matched, hit.missing) == ("humus", ("humus", "turba"))


def test_a_long_chain_is_searched(tmp_path):
    links = [relationship(f"t{n}", "NT", f"t{n + 1}") for n in range(300)]
    chain = vdex(*(term(f"t{n}", f"link {n}") for n in range(301)), *links)
    assert found(catalogue_of(tmp_path, {"chain.xml": chain}), "the link 300")[0] == "t300"


WORDS = st.sampled_from(
    ["mates", "eso", "2º", "3", "primaria", "geometria", "fol", "de", "ficha", "latn", "x", "é"]
)


@given(st.lists(WORDS | st.text(max_size=5), max_size=5).map(" ".join), st.booleans())
def test_every_list_is_whole_and_in_order(school, text, typing):
    hits, total = school.search(text, typing=typing, limit=100)
    assert len({hit.term for hit in hits}) == total
    assert [hit.score for hit in hits] == sorted((hit.score for hit in hits), reverse=True)
    assert [hit.match for hit in hits] == sorted(hit.match for hit in hits)
    assert all((hit.match == "partial" or not hit.missing) and hit.score >= 0 for hit in hits)
    assert school.search(text, typing=typing, offset=1, limit=2) == (hits[1:3], total)
