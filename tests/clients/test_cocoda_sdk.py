"""The Skosmos REST API, through cocoda-sdk from npm."""

from pathlib import Path

import pytest

from tests.support import program

HERE = Path(__file__).parent


def notations(concepts):
    return [each["notation"][0] for each in concepts]


def test_cocoda_browses_and_searches(run_client, base_url, school):
    node = program("node")
    if not (HERE / "node_modules/cocoda-sdk").is_dir():
        pytest.skip("cocoda-sdk is not installed. Run `make clients`.")
    topics = school.vocabulary("topics")
    scheme = school.settings.addresses(base_url).scheme_uri(topics)
    seen = run_client(
        node, HERE / "drive_cocoda.js", base_url + "rest/v1/", topics.id, scheme, "en", "acid rai"
    )

    assert seen["schemes"][0]["prefLabel"] == {"en": topics.name("en")}
    tops = topics.children(None, "en")
    assert notations(seen["top"]) == [each.id for each in tops]
    assert notations(seen["narrower"]) == [each.id for each in topics.children(tops[0], "en")]
    assert [each["prefLabel"] for each in seen["found"]] == [{"en": "acid rain"}]
    assert seen["suggested"][1] == ["rain acid rain"]
    [concept] = seen["concepts"]
    assert (concept["notation"], concept["prefLabel"]["es"]) == (["rain"], "lluvia ácida")
    assert {each["prefLabel"]["en"] for each in concept["broader"]} == {
        each.captions["en"] for each in topics.term("rain").broader
    }
    upward = ["pollution", "T2"]
    assert [each["uri"] for each in seen["ancestors"]] == [f"{scheme}/terms/{each}" for each in upward]
    assert seen["types"] == []
