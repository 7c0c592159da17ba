"""The settings in the docs, used as Dataverse uses them."""

import json
import re
from urllib.parse import quote_plus

from tests.support import ROOT


def test_the_documented_settings_find_every_term(bundled_client):
    [block] = re.findall(r"```json\n(.*?)```", (ROOT / "docs/skosmos.md").read_text(), re.DOTALL)
    settings = json.loads(block)

    def get(url):
        return bundled_client.get(url, headers={"Accept": "application/json"}).json

    for vocabulary, spaces in settings["vocabs"].items():
        hits = get(f"{settings['cvoc-url']}rest/v1/search?unique=true&vocab={vocabulary}&parent=&query=*")
        assert hits["results"]
        for hit in hits["results"]:
            assert hit["uri"].startswith(spaces["uriSpace"])
            graph = get(settings["retrieval-uri"].replace("{encodeUrl:0}", quote_plus(hit["uri"])))["graph"]
            assert {hit["uri"], spaces["vocabularyUri"]} <= {node["uri"] for node in graph}
