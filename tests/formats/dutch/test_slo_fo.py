"""SLO's new kerndoelen and exam programmes."""

import json

import pytest

from tests.formats.dutch.samples import SLO
from tests.support import app_for, catalogue_of, codes, ids
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings

PO = "512e4729-03a4-43a2-95ba-758071d1b725"
VO = "35715b0c-ad0c-46ab-ab1a-1387bb046486"
HAVO = "6dc8e1f2-a929-418f-b4e5-6be1204639da"


def entry(id, title, description="", prefix="", **links):
    return {"id": id, "title": title, "description": description, "prefix": prefix, **links}


def lists():
    usual = "Het gaat hierbij om"
    return {
        "sets": [
            entry("rekenen", "Kerndoelen rekenen", settype="kerndoelenset", fo_domein_id=["getallen"]),
            entry("zorg", "Examenprogramma zorg", settype="examenprogramma", fo_domein_id=["a", "b"]),
        ],
        "domeinen": [
            entry("getallen", "Getallen", fo_kernzin_id=["vo-1", "po-10", "po-2"]),
            entry("a", "Domein A", "Samenwerken", "A", fo_subdomein_id=["a1"]),
            entry("b", "Domein B Plannen", "", "B", fo_doelzin_id=["eindterm"]),
        ],
        "subdomeinen": [
            entry("a1", "Subdomein A1 Overleg", "Subdomein A1 Overleg", fo_doelzin_id=["eindterm"])
        ],
        "kernzinnen": [
            entry("vo-1", "Kerndoel 1", "De leerling telt.", "1", fo_doelzin_id=["vo-1a"]),
            entry("po-2", "Kerndoel 2", "De leerling telt.", "2", fo_doelzin_id=["po-2a", "po-2b"]),
            entry("po-10", "Kerndoel 10", "De leerling meet.", "10", niveau_id=[PO]),
        ],
        "doelzinnen": [
            entry("vo-1a", "Doelzin 1A", "De leerling deelt met breuken.", "A", fo_uitwerking_id=["u-vo"]),
            entry("po-2a", "Doelzin 2A", "De leerling deelt met breuken.", "A", fo_uitwerking_id=["u-po"]),
            entry("po-2b", "Doelzin 2B", "De leerling schat.", "B"),
            entry("eindterm", "Eindterm 1", "De leerling overlegt.", "1", fo_uitwerking_id=["u-havo"]),
        ],
        "uitwerkingen": [
            entry("u-vo", usual, "taarten snijden;", niveau_id=[VO]),
            entry("u-po", usual, "taarten snijden;", niveau_id=[PO]),
            entry("u-havo", "Te denken valt aan", "notuleren.", niveau_id=[HAVO]),
        ],
    }


def served(folder, content, inside="any name/"):
    files = {f"{inside}{name}.json": json.dumps(items) for name, items in content.items()}
    return catalogue_of(folder, files).vocabularies


def captions(vocabulary):
    return {term.id: term.captions["nl"] for term in vocabulary.terms.values()}


@pytest.mark.parametrize("inside", ["", "slo-fo/", "curriculum-fo-main/data/", "kerndoelen/"])
def test_the_lists_make_two_drafts_in_any_folder(inside, tmp_path):
    vocabularies = served(tmp_path, lists(), inside)
    assert vocabularies.keys() == {"slo-fo-kerndoelen", "slo-fo-examenprogramma"}
    for vocabulary in vocabularies.values():
        assert (vocabulary.source, vocabulary.settings.status, vocabulary.findings) == (SLO, "draft", ())


def test_a_caption_has_the_goals_words_and_its_school(tmp_path):
    vocabularies = served(tmp_path, lists())
    assert list(captions(vocabularies["slo-fo-kerndoelen"]).values()) == [
        "Kerndoelen rekenen",
        "Getallen",
        "Kerndoel 2 (po): De leerling telt.",
        "Doelzin 2A (po): De leerling deelt met breuken.",
        "taarten snijden",
        "Doelzin 2B (po): De leerling schat.",
        "Kerndoel 10 (po): De leerling meet.",
        "Kerndoel 1 (onderbouw vo): De leerling telt.",
        "Doelzin 1A (onderbouw vo): De leerling deelt met breuken.",
        "taarten snijden",
    ]
    assert vocabularies["slo-fo-kerndoelen"].term("po-2a").descriptions == {"nl": "Voor primair onderwijs."}
    assert list(captions(vocabularies["slo-fo-examenprogramma"]).values()) == [
        "Examenprogramma zorg (havo)",
        "Domein A: Samenwerken",
        "Subdomein A1 Overleg",
        "Eindterm 1 (havo): De leerling overlegt.",
        "Te denken valt aan: notuleren.",
        "Domein B Plannen",
    ]


def test_a_goal_in_two_places_has_its_details_in_both(tmp_path):
    programmes = served(tmp_path, lists())["slo-fo-examenprogramma"]
    assert sorted(ids(path) for path in programmes.paths(programmes.term("u-havo"))) == [
        ["zorg", "a", "a1", "eindterm", "u-havo"],
        ["zorg", "b", "eindterm", "u-havo"],
    ]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("breuken basisschool", "po-2a"),
        ("breuken brugklas", "vo-1a"),
        ("taarten groep 6", "u-po"),
        ("taarten onderbouw", "u-vo"),
    ],
)
def test_the_school_counts_in_search(query, first, tmp_path):
    served(tmp_path, lists())
    hits = app_for(tmp_path, bundled=False).test_client().get("/api/v1/search", query_string={"q": query})
    assert ids(hits.json["items"])[0] == first


def test_a_programme_is_found_by_a_year_of_its_school(tmp_path):
    served(tmp_path, lists())
    hit, *_ = app_for(tmp_path, bundled=False).test_client().get("/api/v1/search?q=zorg+havo+4").json["items"]
    assert (hit["id"], hit["match"]) == ("zorg", "caption")


def test_the_sets_for_most_schools_come_first(tmp_path):
    content = lists()
    content["sets"].insert(0, entry("zml", "Functionele kerndoelen", settype="functionele kerndoelenset"))
    assert ids(served(tmp_path, content)["slo-fo-kerndoelen"].children(None, "nl")) == ["rekenen", "zml"]


@pytest.mark.parametrize(
    ("name", "added", "finding"),
    [
        ("sets", entry("x", "Leerlijn", settype="leerlijn"), "unknown-element"),
        ("uitwerkingen", entry("x", "Los"), "unknown-element"),
        ("uitwerkingen", entry("u-po", "Nog eens"), "duplicate-identifier"),
        ("uitwerkingen", {"title": "Naamloos"}, "missing-identifier"),
        ("sets", entry("x", "X", settype="kerndoelenset", niveau_id=["nieuw"]), "unknown-element"),
        ("sets", entry("x", "X", settype="kerndoelenset", fo_domein_id=["x", "y"]), "dangling-relationship"),
    ],
)
def test_what_is_left_out_is_a_finding(name, added, finding, tmp_path):
    content = lists()
    content[name].append(added)
    assert codes(served(tmp_path, content)["slo-fo-kerndoelen"].findings) == [finding]


@pytest.mark.parametrize("absent", list(lists()))
def test_an_absent_list_is_named(absent, tmp_path):
    content = {name: items for name, items in lists().items() if name != absent}
    (finding,) = served(tmp_path, content)["slo-fo-kerndoelen"].findings
    assert f"lacks '{absent}.json'. Run `vdexserver fetch slo-fo`" in finding.message


def test_a_strangers_file_of_such_a_name_is_not_served(tmp_path):
    assert not served(tmp_path, {"sets": [{"id": 1, "title": "Lego"}]})


def test_the_real_lists_are_served_whole_beside_the_old(official_folder):
    catalogue = load_catalogue(load_settings(data_dirs=[official_folder("slo"), official_folder("slo-fo")]))
    sizes = {
        "slo-fo-kerndoelen": 16 + 55 + 171 + 372 + 1710,
        "slo-fo-examenprogramma": 113 + 413 + 893 + 2488 + 9332,
    }
    for key, size in sizes.items():
        assert len(catalogue.vocabulary(key).terms) == size
        assert set(codes(catalogue.vocabulary(key).findings)) == {"damaged-text"}
    (match,) = catalogue.sources.resolve(SLO, "b001f3d9-8fd3-424b-8fa5-45cb756af7ec")
    assert match.term.captions["nl"].startswith("Doelzin 10B (po, so): ")
    assert "breuken" in match.term.captions["nl"]
