"""The subject of a text, the terms of its stage, and their paths."""

import pytest

from tests.proposals.samples import PADDING, proposed
from tests.search.samples import flat
from tests.support import catalogue_of
from vdexserver.lom.questions import propose
from vdexserver.proposals.paths import PathFitter

FRACTIONS = "Leer, comparar y sumar fracciones. 5º de Primaria"


def test_a_subject_does_not_come_from_a_stray_word(schools):
    assert proposed(schools, FRACTIONS, "tree") == ["p3.m"]


def test_a_lesson_begins_with_its_subject_and_has_nothing_that_any_lesson_says(schools):
    own = "El soluto y el disolvente dan cristales por filtración o destilación."
    lesson = f"El reto{PADDING}{own}\nEvaluación: la evaluación. Con música."
    assert proposed(schools, lesson, "thesaurus") == ["chemistry", "crystals"]


def test_a_topic_that_the_title_names_goes_before_the_subject(schools):
    lesson = f"Los cristales{PADDING}El soluto y el disolvente dan cristales en el laboratorio."
    assert proposed(schools, lesson, "thesaurus") == ["crystals", "chemistry"]


def test_a_lesson_does_not_get_a_term_whose_number_it_lacks(tmp_path):
    catalogue = catalogue_of(tmp_path, {"list.xml": flat("siglo XV", "siglo XVI", "turba (59.3)")})
    assert proposed(catalogue, f"Apuntes{PADDING}En el siglo XVI.") == ["t1"]
    assert proposed(catalogue, f"Apuntes{PADDING}En el siglo XX.") == []
    assert proposed(catalogue, f"Apuntes{PADDING}La turba.") == ["t2"]


def test_the_history_of_another_subject_is_not_history(tmp_path):
    captions = ("Historia de la Filosofía", "Historia de Francia", "Historia de España")
    catalogue = catalogue_of(tmp_path, {"list.xml": flat(*captions)})
    lesson = f"Apuntes{PADDING}La nobleza, el clero y la burguesía de España ante el liberalismo."
    assert proposed(catalogue, lesson)[0] == "t2"


def test_a_text_about_teaching_keeps_the_words_of_teaching(schools):
    assert proposed(schools, f"Apuntes{PADDING}La evaluación.", "thesaurus") == ["marks"]


@pytest.mark.parametrize(("guide", "first"), [("Área: Inglés. 2º ESO", "s2.e"), ("2º ESO", "s2.m")])
def test_a_stated_subject_outweighs_a_few_topics(schools, guide, first):
    lesson = f"El reto{PADDING}Un triángulo, un ángulo y un polígono.\n{guide}"
    assert proposed(schools, lesson, "tree")[0] == first


@pytest.mark.parametrize(
    ("level", "first"), [("1º de Primaria", "p1.m1"), ("Curso: 2º\nEtapa: ESO", "s2.m1")]
)
def test_the_stated_level_chooses_among_equal_terms_whatever_else_the_text_mentions(schools, level, first):
    lesson = f"Geometría{PADDING}Lo verán en Bachillerato, y quedó en 6º lugar.{PADDING}{level}"
    assert proposed(schools, lesson, "tree")[0] == first


@pytest.mark.parametrize(("year", "first", "other"), [("5º", "y5.1", "y6.1"), ("sexto", "y6.1", "y5.1")])
def test_a_sentence_is_proposed_for_a_key_word_and_under_the_stated_year(schools, year, first, other):
    found = proposed(schools, f"Comparar fracciones. {year} de Primaria", "years")
    assert first in found[:2]
    assert other not in found


@pytest.mark.parametrize(("level", "goal"), [("groep 6", "d.po"), ("havo 2", "d.vo")])
def test_a_goal_is_for_the_stated_school(schools, level, goal):
    assert proposed(schools, f"Breuken voor {level}", "goals") == [goal]


def test_one_list_has_the_subject_then_the_level_and_its_scores_fall(schools):
    proposals = propose(schools, "Breuken optellen in groep 6")
    assert [proposal.term.id for proposal in proposals] == ["maths", "g6", "d.po"]
    scores = [proposal.hit.score for proposal in proposals]
    assert scores == sorted(scores, reverse=True)
    assert 0 < scores[-1] <= scores[0] < 100


@pytest.mark.parametrize("text", ["", " \n", "qwxz zxqw", "de la", "2 3", PADDING])
def test_a_text_that_says_nothing_gets_nothing(schools, text):
    assert proposed(schools, text) == []


@pytest.mark.parametrize(
    ("text", "parent"),
    [
        ("Disoluciones en química", "matter"),
        ("Disoluciones: el soluto", "matter"),
        ("Disoluciones en la música: melodía y acordes", "forms"),
    ],
)
def test_a_proposal_has_the_path_that_fits_the_text(schools, text, parent):
    paths = {proposal.term.id: proposal.path for proposal in propose(schools, text, ["thesaurus"])}
    assert paths["solutions"][-2].id == parent


@pytest.mark.parametrize(
    ("text", "others", "via", "parent"),
    [
        ("", [], [], "forms"),
        ("Una tarde", [], [], "forms"),
        ("En el laboratorio de química", [], [], "matter"),
        ("", ["crystals"], [], "matter"),
        ("", ["science"], [], "matter"),
        ("En el laboratorio de química", [], ["music"], "forms"),
    ],
)
def test_a_chosen_term_gets_the_path_that_fits_the_text_and_the_other_terms(
    schools, text, others, via, parent
):
    thesaurus = schools.vocabulary("thesaurus")
    fitter = PathFitter(
        schools.settings, text, [(thesaurus, thesaurus.term(one)) for one in ("solutions", *others)]
    )
    path = fitter.path(thesaurus, thesaurus.term("solutions"), [thesaurus.term(one) for one in via])
    assert path[-2].id == parent
