"""The terms whose labels a text has, which `proposals` goes on to weigh."""

import pytest

from tests.search.samples import SCHOOL, captions, flat, word_hits
from tests.support import catalogue_of, term, vdex

FILLING = " ".join(f"zz{letter}q" for letter in "abcdefghijklmnopqrst")


def test_each_term_comes_with_the_words_that_led_to_it(listing):
    hits = word_hits(listing("lluvia ácida", "bosque", "minería"), "Las LLUVIAS ácidas dañan los bosques.")
    assert [(hit.matched, hit.evidence, hit.marks) for hit in hits] == [
        ("lluvia ácida", ("LLUVIAS", "ácidas"), ("lluvia", "ácida")),
        ("bosque", ("bosques",), ("bosque",)),
    ]
    assert 100 > hits[0].score > hits[1].score > 0


def test_the_stage_and_year_choose_among_equal_captions(school):
    hits = word_hits(school, "Geometría para 2º de ESO")
    assert (hits[0].term.id, hits[0].evidence) == ("s2.m1", ("Geometría", "2º", "ESO"))
    assert captions(hits).count("Geometría") == 1


def test_a_pronoun_is_no_stage(school):
    assert word_hits(school, "Por eso lo dice") == []
    assert [word_hits(school, text)[0].term.id for text in ("Para la ESO", "En 2º eso")] == ["s", "s2"]


def test_what_a_text_repeats_comes_first(listing):
    catalogue = listing("humus", "turba")
    assert captions(word_hits(catalogue, "Humus y turba. La turba.")) == ["turba", "humus"]
    assert captions(word_hits(catalogue, "Humus y turba. El humus.", limit=1)) == ["humus"]


def test_a_specific_term_beats_its_ancestor(tmp_path):
    tree = vdex(term("soil", "suelo", term("peat", "turba"), term("dry", "suelo seco")), language="es")
    hits = word_hits(catalogue_of(tmp_path, {"tree.xml": tree}), "El suelo. " * 9 + "La turba.")
    assert captions(hits) == ["turba", "suelo"]
    assert hits[0].score >= hits[1].score


def test_one_word_brings_no_near_copies(listing):
    copies = [f"suelo {kind}" for kind in ("seco", "duro", "rojo", "negro", "pobre", "rico")]
    assert captions(word_hits(listing(*copies, "suelo"), "El suelo")) == ["suelo"]


def test_a_label_that_is_spelled_out_comes_first_and_keeps_its_words(tmp_path):
    files = {"school.xml": SCHOOL, "list.xml": flat("ciclo lunar", "ciclo")}
    catalogue = catalogue_of(tmp_path, files)
    proposed = captions(word_hits(catalogue, "El ciclo lunar con triángulos, en 2º de ESO"))
    assert proposed[:2] == ["ciclo lunar", "Geometría"]
    assert "ciclo" not in proposed
    assert "ciclo" in captions(word_hits(catalogue, "El ciclo lunar es un ciclo"))


def test_one_word_brings_three_terms_at_most(tmp_path):
    catalogue = catalogue_of(tmp_path, {f"v{number}.xml": flat("suelo") for number in range(6)})
    scores = [hit.score for hit in word_hits(catalogue, "El suelo")]
    assert len(scores) == 3
    assert scores[0] > scores[1] > scores[2]


def test_a_weak_term_is_noise_only_beside_a_strong_one_of_its_vocabulary(tmp_path):
    text = "El suelo negro. " * 40 + f"{FILLING} turba"
    together = catalogue_of(tmp_path / "one", {"a.xml": flat("suelo negro", "turba")})
    apart = catalogue_of(tmp_path / "two", {"a.xml": flat("suelo negro"), "b.xml": flat("turba")})
    assert captions(word_hits(together, text)) == ["suelo negro"]
    assert captions(word_hits(apart, text)) == ["suelo negro", "turba"]


def test_only_the_strongest_candidates_are_looked_at(listing, monkeypatch):
    monkeypatch.setattr("vdexserver.search.scored.proposing._FEWEST_CANDIDATES", 1)
    monkeypatch.setattr("vdexserver.search.scored.proposing._CANDIDATES_A_PROPOSAL", 1)
    catalogue = listing("humus", "turba", "arena")
    assert captions(word_hits(catalogue, "humus, turba, turba, arena", limit=2)) == ["turba", "humus"]


def test_half_a_label_is_proposed_only_for_a_title_that_has_nothing_better(listing):
    catalogue = listing("daño cerebral", "humus")
    assert captions(word_hits(catalogue, "Un daño")) == ["daño cerebral"]
    assert captions(word_hits(catalogue, "Un daño en el humus")) == ["humus"]
    assert word_hits(catalogue, f"Un daño {FILLING}") == []


def test_the_words_of_a_label_must_stand_together(listing):
    catalogue = listing("suelo negro")
    assert word_hits(catalogue, f"El suelo {FILLING} negro") == []
    assert captions(word_hits(catalogue, f"El suelo es negro {FILLING}")) == ["suelo negro"]


@pytest.mark.parametrize("text", ["", " \n", "qwxz zxqw", "de la", "2 3", "Un vídeo de la clase", "humos"])
def test_nothing_is_better_than_noise(listing, text):
    assert word_hits(listing("vídeo", "clase", "Latín II", "turba"), text) == []


def test_a_heading_is_never_proposed(tmp_path):
    tree = vdex(term("heading", "suelos", term("peat", "turba"), validIndex="false"), language="es")
    assert captions(word_hits(catalogue_of(tmp_path, {"tree.xml": tree}), "Suelos de turba")) == ["turba"]


def test_a_word_that_is_used_up_leaves_room_for_weaker_ones(tmp_path):
    files = {f"v{number}.xml": flat("suelo") for number in range(5)} | {"peat.xml": flat("turba")}
    hits = word_hits(catalogue_of(tmp_path, files), "El suelo. " * 9 + "La turba.")
    assert captions(hits) == ["suelo", "suelo", "suelo", "turba"]


def test_a_catalogue_without_words_proposes_and_finds_nothing(tmp_path):
    catalogue = catalogue_of(tmp_path, {"codes.xml": vdex(term("a"))})
    assert word_hits(catalogue, "humus") == catalogue.search("the humus").hits == []


def test_a_long_text_is_weighed_by_its_commonest_words(listing, monkeypatch):
    monkeypatch.setattr("vdexserver.search.scored.clues._MOST_TEXT_WORDS", 2)
    assert captions(word_hits(listing("humus", "turba", "arena"), "humus, turba, arena, arena")) == [
        "arena",
        "humus",
    ]
