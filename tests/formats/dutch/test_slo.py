"""SLO's JSON lists."""

import json
from pathlib import PurePath

import pytest

from tests.formats.dutch.samples import KERNDOELEN
from tests.support import codes, ids
from vdexserver.formats.dutch.slo import read_slo_list, slo_document, slo_vocabulary_of
from vdexserver.model.building import build_vocabulary
from vdexserver.model.errors import Unreadable


def read(lists, vocabulary_id="slo-kerndoelen", encoding="utf-8"):
    parsed = {
        name: read_slo_list(json.dumps(items, ensure_ascii=False).encode(encoding), name)
        for name, items in lists.items()
    }
    return build_vocabulary(vocabulary_id, [slo_document(vocabulary_id, parsed)])


@pytest.mark.parametrize(
    ("path", "vocabulary_id"),
    [
        ("/data/slo/kerndoelen/domeinen.json", "slo-kerndoelen"),
        ("/data/Examenprogramma/Domeinen.JSON", "slo-examenprogramma"),
        ("/data/curriculum-basis-master/data/vakleergebieden.json", "slo-vakleergebieden"),
        ("/data/basis/niveaus.json", "slo-niveaus"),
        ("/data/basis/deprecated.json", None),
        ("/data/mine/domeinen.json", None),
    ],
)
def test_a_file_is_known_by_its_name_and_folder(path, vocabulary_id):
    assert slo_vocabulary_of(PurePath(path)) == vocabulary_id


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_entry_keeps_its_texts_and_notation(encoding):
    term = read(KERNDOELEN, encoding=encoding).term("spreken")
    assert term.captions == {"nl": "De leerling spreekt over ideeën."}
    assert (term.notations, term.descriptions) == (("K 9",), {"nl": "Hardop"})
    assert term.alt_labels() == [("Spreken", "nl")]


def test_links_make_the_tree_in_the_order_of_notations_and_those_to_elsewhere_are_no_fault():
    vocabulary = read(KERNDOELEN)
    assert ids(vocabulary.children(vocabulary.term("taal"), "nl")) == ["mondeling", "lezen"]
    assert ids(vocabulary.children(vocabulary.term("mondeling"), "nl")) == ["spreken", "luisteren"]
    assert not vocabulary.findings


def test_a_programme_points_up_to_its_subject():
    lists = {
        "vakleergebieden.json": [{"id": "vak", "title": "Vak"}],
        "examenprogramma.json": [{"id": "havo", "title": "Havo", "examenprogramma_vakleergebied_id": "vak"}],
    }
    assert ids(read(lists, "slo-examenprogramma").term("havo").broader) == ["vak"]


def test_a_retired_entry_cannot_be_chosen_and_holds_no_live_one():
    vocabulary = read(KERNDOELEN)
    term = vocabulary.term("gesprek")
    assert (term.retired, term.selectable, term.narrower) == (True, False, ())
    assert [(stated.type, stated.id) for stated in term.mappings] == [
        ("replaced-by", "spreken"),
        ("replaced-by", "luisteren"),
    ]


def test_absent_files_are_named():
    vocabulary = read({"kerndoelen.json": KERNDOELEN["kerndoelen.json"]})
    [finding] = vocabulary.findings
    assert vocabulary.excerpt
    assert "'domeinen.json'" in finding.message


def test_a_damaged_entry_is_reported_and_the_rest_is_read():
    items = [{"title": "Zonder id"}, {"id": "a", "title": {"nl": "A"}, "prefix": 1002}]
    vocabulary = read({"niveaus.json": items}, "slo-niveaus")
    assert codes(vocabulary.findings) == ["missing-identifier", "damaged-text"]
    assert vocabulary.term("a").notations == ("1002",)


@pytest.mark.parametrize("content", [b"", b'[{"id": "a"', b'{"id": "a"}', b'["a"]', b"[" * 100_000])
def test_what_is_no_list_of_entries_is_refused(content):
    with pytest.raises(Unreadable):
        read_slo_list(content, "niveaus.json")
