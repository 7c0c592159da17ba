import pytest

from tests.search.samples import SCHOOL, captions, flat
from tests.support import catalogue_of, term, vdex
from vdexserver.model.errors import BadRequest

FILLING = " ".join(f"zz{letter}q" for letter in "abcdefghijklmnopqrst")


def test_each_term_comes_with_the_words_that_led_to_it(listing):
    hits = listing("lluvia ácida", "bosque", "minería").propose("Las LLUVIAS ácidas dañan los bosques.")
    assert [(hit.matched, hit.evidence, hit.marks) for hit in hits] == [
        ("lluvia ácida", ("LLUVIAS", "ácidas"), ("lluvia", "ácida")),
        ("bosque", ("bosques",), ("bosque",)),
    ]
    assert 100 > hits[0].score > hits[1].score > 0


def test_the_stage_and_year_choose_among_equal_captions(school):
    hits = school.propose("Geometría para 2º de ESO")
    assert (hits[0].term.id, hits[0].evidence) == ("s2.m1", ("Geometría", "2º", "ESO"))
    assert captions(hits).count("Geometría") == 1


def test_a_pronoun_is_no_stage(school):
    assert school.propose("Por eso lo dice") == []
    assert [school.propose(text)[0].term.id for text in ("Para la ESO", "En 2º eso")] == ["s", "s2"]


def test_what_a_text_repeats_comes_first(listing):
    catalogue = listing("humus", "turba")
    assert captions(catalogue.propose("Humus y turba. La turba.")) == ["turba", "humus"]
    assert captions(catalogue.propose("Humus y turba. El humus.", limit=1)) == ["humus"]


def test_a_specific_term_beats_its_ancestor(tmp_path):
    tree = vdex(term("soil", "suelo", term("peat", "turba"), term("dry", "suelo seco")), language="es")
    hits = catalogue_of(tmp_path, {"tree.xml": tree}).propose("El suelo. " * 9 + "La turba.")
    assert captions(hits) == ["turba", "suelo"]
    assert hits[0].score >= hits[1].score


def test_one_word_brings_no_near_copies(listing):
    copies = [f"suelo {kind}" for kind in ("seco", "duro", "rojo", "negro", "pobre", "rico")]
    assert captions(listing(*copies, "suelo").propose("El suelo")) == ["suelo"]


def test_a_label_that_is_spelled_out_comes_first_and_keeps_its_words(tmp_path):
    files = {"school.xml": SCHOOL, "list.xml": flat("ciclo lunar", "ciclo")}
    catalogue = catalogue_of(tmp_path, files)
    proposed = captions(catalogue.propose("El ciclo lunar con triángulos, en 2º de ESO"))
    assert proposed[:2] == ["ciclo lunar", "Geometría"]
    assert "ciclo" not in proposed
    assert "ciclo" in captions(catalogue.propose("El ciclo lunar es un ciclo"))


def test_one_word_brings_three_terms_at_most(tmp_path):
    catalogue = catalogue_of(tmp_path, {f"v{number}.xml": flat("suelo") for number in range(6)})
    scores = [hit.score for hit in catalogue.propose("El suelo")]
    assert len(scores) == 3
    assert scores[0] > scores[1] > scores[2]


def test_a_weak_term_is_noise_only_beside_a_strong_one_of_its_vocabulary(tmp_path):
    text = "El suelo negro. " * 40 + f"{FILLING} turba"
    together = catalogue_of(tmp_path / "one", {"a.xml": flat("suelo negro", "turba")})
    apart = catalogue_of(tmp_path / "two", {"a.xml": flat("suelo negro"), "b.xml": flat("turba")})
    assert captions(together.propose(text)) == ["suelo negro"]
    assert captions(apart.propose(text)) == ["suelo negro", "turba"]


def test_only_the_strongest_candidates_are_looked_at(listing, monkeypatch):
    monkeypatch.setattr("vdexserver.search.scored.proposing._FEWEST_CANDIDATES", 1)
    monkeypatch.setattr("vdexserver.search.scored.proposing._CANDIDATES_A_PROPOSAL", 1)
    catalogue = listing("humus", "turba", "arena")
    assert captions(catalogue.propose("humus, turba, turba, arena", limit=2)) == ["turba", "humus"]


def test_half_a_label_is_proposed_only_for_a_title_that_has_nothing_better(listing):
    catalogue = listing("daño cerebral", "humus")
    assert captions(catalogue.propose("Un daño")) == ["daño cerebral"]
    assert captions(catalogue.propose("Un daño en el humus")) == ["humus"]
    assert catalogue.propose(f"Un daño {FILLING}") == []


def test_the_words_of_a_label_must_stand_together(listing):
    catalogue = listing("suelo negro")
    assert catalogue.propose(f"El suelo {FILLING} negro") == []
    assert captions(catalogue.propose(f"El suelo es negro {FILLING}")) == ["suelo negro"]


@pytest.mark.parametrize("text", ["", " \n", "qwxz zxqw", "de la", "2 3", "Un vídeo de la clase", "humos"])
def test_nothing_is_better_than_noise(listing, text):
    assert listing("vídeo", "clase", "Latín II", "turba").propose(text) == []


def test_a_heading_is_never_proposed(tmp_path):
    tree = vdex(term("heading", "suelos", term("peat", "turba"), validIndex="false"), language="es")
    assert captions(catalogue_of(tmp_path, {"tree.xml": tree}).propose("Suelos de turba")) == ["turba"]


def test_without_vocabularies_the_taxonomies_of_the_texts_language_are_used(tmp_path):
    files = {"es.xml": flat("compost"), "nl.xml": flat("compost", language="nl"), "list.xml": flat("compost")}
    files = {f"in-{name[:-4]}-only.xml": content for name, content in files.items()}
    settings = {"picks": {"files": ["in-list-only"], "elements": ["5.2"]}}
    catalogue = catalogue_of(tmp_path, files, vocabularies=settings)

    def sources(*arguments):
        return [
            hit.vocabulary.default_language + hit.vocabulary.id[:2] for hit in catalogue.propose(*arguments)
        ]

    assert sources("Qué es el compost") == ["esin"]
    assert sources("Wat is het compost") == ["nlin"]
    assert sources("Wat is het compost", ["picks"]) == ["espi"]


def test_a_known_table_that_no_record_cites_is_no_taxonomy(tmp_path):
    files = {"table.xml": flat("humus"), "cited.xml": flat("humus")}
    settings = {
        "table": {"files": ["table"], "download": "agrega"},
        "cited": {"files": ["cited"], "download": "agrega", "purpose": "discipline"},
    }
    hits = catalogue_of(tmp_path, files, vocabularies=settings).propose("El humus")
    assert [hit.vocabulary.id for hit in hits] == ["cited"]


def test_a_vocabulary_in_another_language_is_left_out_unless_it_is_named(tmp_path):
    files = {"ours.xml": flat("humus"), "dutch.xml": flat("regenworm", language="nl")}
    catalogue = catalogue_of(tmp_path, files)
    text = "El humus y el regenworm de la huerta"
    assert captions(catalogue.propose(text)) == ["humus"]
    assert captions(catalogue.propose(text, ["ours", "dutch"])) == ["humus", "regenworm"]


def test_a_word_that_is_used_up_leaves_room_for_weaker_ones(tmp_path):
    files = {f"v{number}.xml": flat("suelo") for number in range(5)} | {"peat.xml": flat("turba")}
    hits = catalogue_of(tmp_path, files).propose("El suelo. " * 9 + "La turba.")
    assert captions(hits) == ["suelo", "suelo", "suelo", "turba"]


def test_a_catalogue_without_words_proposes_and_finds_nothing(tmp_path):
    catalogue = catalogue_of(tmp_path, {"codes.xml": vdex(term("a"))})
    assert catalogue.propose("humus") == catalogue.search("the humus").hits == []


def test_a_long_text_is_weighed_by_its_commonest_words(listing, monkeypatch):
    monkeypatch.setattr("vdexserver.search.scored.clues._MOST_TEXT_WORDS", 2)
    assert captions(listing("humus", "turba", "arena").propose("humus, turba, arena, arena")) == [
        "arena",
        "humus",
    ]


def test_the_limits(tmp_path):
    catalogue = catalogue_of(tmp_path, {"list.xml": flat("humus")}, max_text_length=5)
    assert catalogue.propose("humus")
    with pytest.raises(BadRequest, match="max_text_length"):
        catalogue.propose("humus.")
    with pytest.raises(BadRequest, match="limit"):
        catalogue.propose("humus", limit=0)
