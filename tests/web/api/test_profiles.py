"""The profiles and their pick-lists."""

import pytest

from tests.lom.samples import ETB, NL_CONTEXT, PURL


def elements(client, profile, **options):
    return {
        each["element"]: each
        for each in client.get(f"/api/v1/profiles/{profile}", **options).json["elements"]
    }


def test_the_list_has_each_profile_whole(bundled_client):
    found = bundled_client.get("/api/v1/profiles").json
    assert [each["id"] for each in found["items"]] == ["ieee", "lom-es", "nl-lom"]
    assert found["items"][1] == bundled_client.get(found["items"][1]["url"]).json


def test_an_unknown_profile_is_a_404_with_a_suggestion(bundled_client):
    answer = bundled_client.get("/api/v1/profiles/nllom")
    assert (answer.status_code, answer.json["suggestions"]) == (404, ["nl-lom"])


def test_values_have_source_caption_and_group_in_the_wanted_language(bundled_client):
    kind = elements(bundled_client, "lom-es")["5.2"]
    [offer] = kind["vocabularies"]
    assert (kind["obligation"], kind["repeats"], offer["use"], len(offer["values"])) == (
        "required",
        True,
        "required",
        55,
    )
    assert offer["values"][0] == {
        "source": "LOM-ESv1.0",
        "value": "photograph",
        "caption": "fotografía",
        "lang": "es",
        "group": "Media",
    }
    english = elements(bundled_client, "lom-es", headers={"Accept-Language": "en"})
    assert english["5.2"]["vocabularies"][0]["values"][0]["lang"] == "en"


def test_a_conditional_list_holds_only_what_fits(bundled_client):
    offers = elements(bundled_client, "lom-es")["4.4.1.2"]["vocabularies"]
    by_type = {each["when"]["values"][0]: {value["value"] for value in each["values"]} for each in offers}
    assert "linux" in by_type["operating system"] - by_type["browser"]


def test_rules_and_taxonomies(bundled_client):
    dutch = elements(bundled_client, "nl-lom")
    assert [(rule["obligation"], rule["when"]["source"]) for rule in dutch["1.8"]["rules"]] == [
        ("required", NL_CONTEXT),
        ("recommended", NL_CONTEXT),
    ]
    absent = next(each for each in dutch["9.2"]["vocabularies"] if each["source"] == PURL + "begrippenkader")
    assert absent["vocabulary"] is None
    etb = next(
        each for each in elements(bundled_client, "lom-es")["9.2"]["vocabularies"] if each["source"] == ETB
    )
    assert (etb["purpose"], etb["vocabulary"], etb["excerpt"], etb["values"]) == (
        "discipline",
        "etb-lre",
        True,
        None,
    )


@pytest.mark.parametrize("profile", ["ieee", "lom-es", "nl-lom"])
def test_every_value_on_offer_resolves(bundled_client, bundled, profile):
    for number, element in elements(bundled_client, profile).items():
        values = [each for offer in element["vocabularies"] for each in offer["values"] or ()]
        assert bool(values) == (element["type"] == "vocabulary")
        for each in values:
            assert bundled.sources.resolve(each["source"], each["value"], [number])[0].term.selectable
