import gzip
import logging
import sys

import pytest
from prometheus_client.parser import text_string_to_metric_families

from tests.support import app_for
from vdexserver.web.serving.logs import OneLineFormatter

OAK = "/api/v1/vocabularies/garden/terms/oak"
LOOK_UPS = [
    OAK,
    "/api/v1/vocabularies/odd/terms/a%2Fb",
    "/api/v1/vocabularies/garden/children?id=plants&limit=1",
    "/api/v1/vocabularies/garden/taxonpath?id=oak&format=xml",
    "/api/v1/search?q=o",
    "/api/v1/suggest?q=o",
    "/api/v1/resolve?source=garden&value=oak",
]


@pytest.fixture
def client_with(garden_folder):
    return lambda **settings: app_for(garden_folder, bundled=False, **settings).test_client()


@pytest.mark.parametrize("path", [*LOOK_UPS, "/", "/vocabularies/garden", "/static/vdex-picker.js"])
def test_every_get_can_be_shared_cached_and_revalidated(garden, path):
    first = garden.get(path)
    assert (first.status_code, first.headers["Access-Control-Allow-Origin"]) == (200, "*")
    assert first.cache_control.max_age and "Accept-Encoding" in first.vary
    again = garden.get(path, headers={"If-None-Match": f'"other", W/{first.headers["ETag"]}'})
    assert (again.status_code, again.data, again.vary) == (304, b"", first.vary)
    head = garden.head(path)
    assert (head.data, head.content_length, head.headers["ETag"]) == (
        b"",
        len(first.data),
        first.headers["ETag"],
    )


def test_large_bodies_are_compressed_under_an_etag_of_their_own(garden):
    plain, packed, refused = (
        garden.get("/api/v1/vocabularies", headers={"Accept-Encoding": each})
        for each in ("", "br, gzip", "gzip;q=0")
    )
    assert gzip.decompress(packed.data) == plain.data == refused.data
    assert packed.headers["ETag"] != plain.headers["ETag"]


def test_a_post_from_another_origin_is_allowed(garden):
    headers = garden.options("/api/v1/classification").headers
    assert (headers["Access-Control-Allow-Origin"], headers["Access-Control-Allow-Headers"]) == ("*", "*")


@pytest.mark.parametrize("prefix", ["/voc", "/a/b", "/vocabularies", "/api"])
@pytest.mark.parametrize("passed_on", [True, False])
def test_a_proxy_may_pass_the_sub_path_on_or_take_it_off(client_with, prefix, passed_on):
    client = client_with(base_url=f"https://example.org{prefix}")
    for path in (OAK, "/vocabularies/garden/terms/oak"):
        response = client.get(prefix * passed_on + path, headers={"Host": "other.example"})
        assert response.json["url"] == f"https://example.org{prefix}/vocabularies/garden/terms/oak"
    assert client.get(prefix * passed_on + "/").status_code == 200


def test_forwarded_headers_count_only_when_a_proxy_is_configured(client_with):
    headers = {
        "X-Forwarded-Host": "forged.example, front.example",
        "X-Forwarded-Proto": "https",
        "X-Forwarded-Prefix": "/voc",
    }
    assert client_with().get(OAK, headers=headers).json["url"].startswith("http://localhost/vocabularies/")
    assert (
        client_with(trusted_proxies=1)
        .get(OAK, headers=headers)
        .json["url"]
        .startswith("https://front.example/voc/vocabularies/")
    )


def test_the_host_header_is_checked(client_with):
    assert client_with().get(OAK, headers={"Host": 'a"><b'}).status_code == 400
    client = client_with(allowed_hosts=["*.example.org"])
    assert [
        client.get(OAK, headers={"Host": host}).status_code for host in ("voc.example.org:81", "example.com")
    ] == [200, 400]
    assert client.get("/health").status_code == 200


@pytest.mark.parametrize("path", ["/lists/garden.xml", "/vocabularies/plants.xml"])
def test_a_browser_may_ask_a_source_url_for_permission(garden, path):
    response = garden.options(path)
    assert (response.status_code, response.headers["Access-Control-Allow-Headers"]) == (200, "*")
    assert garden.options("/lists/none.xml").status_code == 404


@pytest.mark.parametrize(("query", "total"), [("q=\xc3\xa1rbol", 1), ("q=\xff\xfe", 0)])
def test_raw_bytes_in_a_query_are_read_as_utf8(garden, query, total):
    response = garden.get("/api/v1/search", environ_overrides={"QUERY_STRING": f"vocabulary=garden&{query}"})
    assert response.json["total"] == total


def test_metrics_count_by_route_and_no_request_adds_a_label(client_with):
    client = client_with()
    for path in (OAK, OAK, OAK + "s", "/random-1", "/random-2"):
        client.get(path)
    families = {each.name: each for each in text_string_to_metric_families(client.get("/metrics").text)}
    route = "/api/v1/vocabularies/<vocabulary_id>/terms/<identifier:term_id>"
    counts = {
        (each.labels["route"], each.labels["status"]): each.value
        for each in families["vdexserver_requests"].samples
    }
    assert counts == {(route, "200"): 2, (route, "404"): 1, ("other", "404"): 2}
    assert families["vdexserver_vocabularies"].samples[0].value == 2


def test_health_names_a_broken_file(tmp_path):
    assert app_for(tmp_path, bundled=False).test_client().get("/health").json["status"] == "ok"
    (tmp_path / "broken.xml").write_text("<vdex>")
    response = app_for(tmp_path, bundled=False).test_client().get("/health")
    assert (response.status_code, response.json["status"], response.json["problems"][0]["file"]) == (
        200,
        "degraded",
        "broken.xml",
    )


def test_no_request_text_can_forge_a_log_line(client_with, caplog):
    caplog.set_level(logging.INFO, "vdexserver")
    client_with(access_log=True).get("/x%0A2026%20ERROR%1B?q=%0D")
    assert " GET /x%0A2026%20ERROR%1B?q=%0D 404 " in caplog.messages[-1]
    try:
        raise ValueError("a\nERROR forged")
    except ValueError:
        record = logging.LogRecord("x", logging.ERROR, "", 0, "on %s", ("/\nERROR forged",), sys.exc_info())
    first, *rest = OneLineFormatter().format(record).splitlines()
    assert first.endswith(r"on /\nERROR forged") and all(line.startswith("  | ") for line in rest)
