"""The Skosmos REST API, through cocoda-sdk from npm."""

from pathlib import Path

import pytest

from tests.support import program

HERE = Path(__file__).parent


def notations(concepts):
    return [each["notation"][0] for each in concepts]


def test_cocoda_browses_and_searches(run_client, base_url, agrega):
    node = program("node")
    if not (HERE / "node_modules/cocoda-sdk").is_dir():
        pytest.skip("cocoda-sdk is not installed. Run `make clients`.")
    etb = agrega.vocabulary("etb-lre")
    scheme = agrega.settings.addresses(base_url).scheme_uri(etb)
    seen = run_client(node, HERE / "drive_cocoda.js", base_url + "rest/v1/", etb.id, scheme, "en", "acid rai")

    assert seen["schemes"][0]["prefLabel"] == {"en": etb.name("en")}
    tops = etb.children(None, "en")
    assert notations(seen["top"]) == [each.id for each in tops]
    assert notations(seen["narrower"]) == [each.id for each in etb.children(tops[0], "en")]
    assert [each["prefLabel"] for each in seen["found"]] == [{"en": "acid rain"}]
    assert seen["suggested"][1] == ["15 acid rain"]
    [concept] = seen["concepts"]
    assert (concept["notation"], concept["prefLabel"]["es"]) == (["15"], "lluvia ácida")
    assert {each["prefLabel"]["en"] for each in concept["broader"]} == {
        each.captions["en"] for each in etb.term("15").broader
    }
    upward = ["4270", "1937", "195", "4158", "1369", "386", "M60"]
    assert [each["uri"] for each in seen["ancestors"]] == [f"{scheme}/terms/{each}" for each in upward]
    assert seen["types"] == []
