"""Which vocabularies answer: by purpose, by profile, current ones only, and with a collection's help."""

import json

import pytest

from tests.proposals.samples import FILES, SETTINGS, proposed
from tests.search.samples import SKOS, flat
from tests.support import app_for, catalogue_of, run_cli, term, vdex, write_files
from vdexserver import open_catalogue
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.questions import propose, questions
from vdexserver.model.errors import BadRequest

DUTCH = "Breuken optellen in groep 6"


def test_each_question_has_its_own_vocabularies_and_proposals(schools):
    asked = questions(schools, DUTCH, get_profile("nl-lom"))
    assert [(one.key, [vocabulary.id for vocabulary in one.vocabularies]) for one in asked] == [
        ("subject", ["vakken"]),
        ("level", ["niveaus", "other-niveaus"]),
        ("goal", ["goals"]),
    ]
    assert [[proposal.term.id for proposal in one.proposals] for one in asked] == [
        ["maths"],
        ["g6"],
        ["d.po"],
    ]


def test_a_question_has_a_caption_once(schools):
    subjects = questions(schools, "Matemáticas, 5º de Primaria", None)[0].proposals
    assert [proposal.term.captions["es"] for proposal in subjects].count("Matemáticas") == 1


@pytest.mark.parametrize(("profile", "expected"), [("nl-lom", ["g6"]), ("ieee", ["g6"]), ("lom-es", [])])
def test_a_profile_takes_no_vocabulary_that_was_made_for_another(schools, profile, expected):
    assert proposed(schools, DUTCH, purpose="educational level", profile=profile) == expected


def test_every_profile_takes_an_operators_own_taxonomy(tmp_path):
    catalogue = catalogue_of(tmp_path, {"own.xml": flat("humus")})
    assert proposed(catalogue, "El humus", profile="nl-lom") == ["t0"]


def test_a_mistyped_purpose_is_refused_with_the_nearest(schools):
    with pytest.raises(BadRequest, match="no purpose 'disciplin'") as refusal:
        propose(schools, DUTCH, purpose="disciplin")
    assert refusal.value.suggestions == ["discipline"]


def test_a_text_over_the_limit_is_refused(tmp_path):
    catalogue = catalogue_of(tmp_path, {"list.xml": flat("humus")}, max_text_length=5)
    assert proposed(catalogue, "humus") == ["t0"]
    with pytest.raises(BadRequest, match="max_text_length"):
        propose(catalogue, "humus.")


def test_without_vocabularies_the_taxonomies_of_the_texts_language_are_used(tmp_path):
    files = {"ours.xml": flat("compost"), "dutch.xml": flat("compost", "regenworm", language="nl")}
    files |= {"picks.xml": flat("compost"), "table.xml": flat("compost")}
    settings = {
        "picks": {"files": ["picks"], "elements": ["5.2"]},
        "table": {"files": ["table"], "download": "agrega"},
    }
    catalogue = catalogue_of(tmp_path, files, vocabularies=settings)

    def sources(text, *named):
        return [proposal.vocabulary.id for proposal in propose(catalogue, text, named)]

    assert sources("Qué es el compost y el regenworm") == ["ours"]
    assert sources("Wat is het compost") == ["dutch"]
    assert sources("Wat is het compost", "picks") == ["picks"]
    assert sources("Qué es el regenworm de la huerta", "ours", "dutch") == ["dutch"]


def test_a_superseded_term_is_proposed_only_from_a_vocabulary_that_is_named(tmp_path):
    def scheme(name, *concepts):
        head = f"{SKOS}@prefix : <http://example.org/{name}/> . :scheme a skos:ConceptScheme .\n"
        return head + "".join(f":{one} ; a skos:Concept ; skos:inScheme :scheme .\n" for one in concepts)

    replaces = "<http://purl.org/dc/terms/replaces> <http://example.org/old/earth>"
    files = {
        "old.ttl": scheme("old", 'earth skos:prefLabel "soil"@en', 'peat skos:prefLabel "peat"@en'),
        "new.ttl": scheme("new", f'soil skos:prefLabel "soil"@en ; {replaces}'),
    }
    catalogue = catalogue_of(tmp_path, files)

    def found(*named):
        return sorted(uri.rpartition("/")[2] for uri in proposed(catalogue, "The soil and the peat", *named))

    assert (found(), found("old")) == (["peat", "soil"], ["earth", "peat"])


@pytest.fixture
def collected(tmp_path):
    """A folder with a taxonomy and a collection that knows what its captions do not say."""
    taxonomy = vdex(
        term("fossils", "Palaeontology"), term("coast", "Coasts"), identifier="http://example.org/t"
    )
    titles = ["Mary Anning finds an ichthyosaur", "The life of Mary Anning", "Baking bread", "Rules of chess"]
    records = [
        {
            "identifier": f"r{number}",
            "title": title,
            "terms": [{"source": "http://example.org/t", "id": "fossils" if "Anning" in title else "coast"}],
        }
        for number, title in enumerate(titles)
    ]
    return write_files(
        tmp_path, {"t.xml": taxonomy, "ours.records.jsonl": "\n".join(map(json.dumps, records))}
    )


def test_similar_records_bring_their_terms_and_are_shown_as_the_reason(collected):
    library = open_catalogue({"data_dirs": [collected], "bundled": False})
    (item,) = library.propose("Who was Mary Anning?")["items"]
    assert (item["id"], item["evidence"], item["purpose"]) == ("fossils", [], None)
    assert {"identifier": "r1", "title": "The life of Mary Anning", "location": None} in item["like"]
    printed = run_cli("propose", "Who was Mary Anning?", "--data", collected, "--no-bundled").stdout
    assert 'Palaeontology  (like: "The life of Mary Anning"' in printed


def test_a_text_that_is_like_no_record_gets_nothing_from_them(collected):
    library = open_catalogue({"data_dirs": [collected], "bundled": False})
    assert library.propose("Juggling for beginners")["items"] == []
    (item,) = library.propose("Coasts")["items"]
    assert "like" not in item


def test_the_api_takes_a_purpose_and_a_profile_and_gives_the_fitting_path(tmp_path):
    client = app_for(write_files(tmp_path, FILES), bundled=False, vocabularies=SETTINGS).test_client()

    def post(**body):
        return client.post("/api/v1/propose", json={"text": "Disoluciones en química, 3º ESO"} | body)

    first = post(profile="lom-es").json["items"][0]
    assert (first["id"], first["purpose"], first["path"][-2]["id"]) == ("solutions", "discipline", "matter")
    assert [item["id"] for item in post(purpose="educational level").json["items"]] == ["s.Tercer"]
    assert post(profile="nl-lom").json["items"] == []
    assert [post(**{key: value}).status_code for key in ("purpose", "profile") for value in ("x", 1)] == [
        400
    ] * 4
