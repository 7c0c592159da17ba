"""Previews and links, with the identifier filled in as OpenRefine does it."""

from urllib.parse import quote, urldefrag

import pytest
from lxml import html

from tests.support import app_for, term, vdex, write_files

IDENTIFIERS = ["a+b", "a b", "a&b=c", "a", "q?x", "50%", "a%20c", "only#one", "urn:x#1", "urn:x#2", "C", "C#"]


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    files = {"odd.xml": vdex(*(term(identifier, f"Term {identifier}") for identifier in IDENTIFIERS))}
    return app_for(write_files(tmp_path_factory.mktemp("odd"), files), bundled=False).test_client()


def shown(client, template, entity_id):
    """List the captions that a browser shows at this URL."""
    url, fragment = urldefrag(quote(template.replace("{{id}}", entity_id), ";,/?:@&=+$!*'()#"))
    response = client.get(url, follow_redirects=True)
    if response.is_json:
        return [response.json["caption"]]
    cards = html.fromstring(response.text).findall(".//section")
    return [card.findtext(".//a") for card in [card for card in cards if card.get("id") == fragment] or cards]


@pytest.mark.parametrize("helper", ["preview", "view"])
@pytest.mark.parametrize(("endpoint", "prefix"), [("/reconcile", "odd/"), ("/reconcile/odd", "")])
def test_reserved_characters_lead_to_the_term(client, helper, endpoint, prefix):
    template = client.get(endpoint).json[helper]["url"]
    for identifier in IDENTIFIERS[:-2]:
        assert shown(client, template, prefix + identifier) == [f"Term {identifier}"]
    # No browser tells these two apart.
    assert shown(client, template, prefix + "C#") == ["Term C", "Term C#"]


def test_an_identifier_encoded_as_a_form_does_is_found(client):
    assert "Term a%20c" in client.get("/reconcile/odd/-/preview?id=a%2520c&other=1").text
