"""Every link that the pages hold leads somewhere."""

import shutil
from urllib.parse import urldefrag, urljoin, urlsplit

from tests.support import app_for
from tests.web.pages.reading import HTML, heading, parse, read
from tests.web.pages.samples import AWKWARD_IDS

BASE = "https://example.org/school/voc/"


def crawl(client):
    """The pages by address. Each path is fetched with every parameter that links to it use."""
    pending, seen, pages = [BASE], set(), {}
    while pending:
        url = pending.pop()
        response = client.get(url, headers=HTML)
        assert response.status_code == 200, url
        if response.mimetype != "text/html":
            continue
        page = pages[url] = parse(response)
        for node, attribute, target, _ in page.iterlinks():
            address, fragment = urldefrag(urljoin(url, target))
            assert address.startswith(BASE), (url, target)
            assert not fragment or page.get_element_by_id(fragment) is not None
            parts = urlsplit(address)
            key = parts.path, parts.query.rpartition("&")[2]
            if key not in seen and (attribute != "action" or node.get("method") != "post"):
                seen.add(key)
                pending.append(address)
    return pages


def test_a_crawl_under_a_sub_path_finds_no_broken_link(sample_settings, tmp_path):
    data, settings = sample_settings
    for name in ("awkward.xml", "letters.xml", "empty.xml", "gone.xml"):
        shutil.copy(data / name, tmp_path)
    pages = crawl(app_for(tmp_path, bundled=False, base_url=BASE, **settings).test_client())
    assert {heading(page) for page in pages.values()} >= {f"Term {each}" for each in AWKWARD_IDS}


def test_the_reference_has_every_operation_and_its_examples_work(bundled_client):
    page = read(bundled_client, "/api")
    described = bundled_client.get("/api/v1/openapi.json").json
    for methods in described["paths"].values():
        for method, operation in methods.items():
            command = page.get_element_by_id(operation["operationId"]).find("pre").text
            if method == "get":
                assert bundled_client.get(command.split("'")[1]).status_code == 200, command


def test_pages_are_the_same_on_every_replica_and_forbid_inline_code(bundled_client):
    url = "/vocabularies/etb-lre/terms/M70"
    one, other = (client.get(url, headers=HTML) for client in (bundled_client, app_for().test_client()))
    assert one.headers["ETag"] == other.headers["ETag"]
    assert "script-src 'self';" in one.headers["Content-Security-Policy"]
    assert "unsafe" not in one.headers["Content-Security-Policy"]
