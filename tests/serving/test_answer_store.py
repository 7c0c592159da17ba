import logging
from functools import partial
from unittest.mock import patch

import flask
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tests.support import term, vdex, write_files
from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.config.settings import load_settings
from vdexserver.web.app import build_app
from vdexserver.web.serving.answer_store import AnswerStore

OAK = "/api/v1/vocabularies/trees/terms/oak"
PATHS = [
    OAK,
    OAK + "s",
    "/vocabularies/trees/terms/oak",
    "/vocabularies/trees",
    "/api/v1/vocabularies/trees/children",
    "/rest/v1/trees/topConcepts",
    "/trees.xml",
    "/",
    "/health",
]
HEADERS = {
    "Accept": ["text/html,application/xhtml+xml", "application/json", "text/turtle", "image/png"],
    "Accept-Language": ["es", "nl"],
    "Accept-Encoding": ["gzip"],
    "Host": ["one.example", "two.example:81"],
    "X-Forwarded-Host": ["front.example"],
    "X-Forwarded-Proto": ["https"],
    "X-Forwarded-Prefix": ["/voc"],
    "If-None-Match": ["*", '"other"'],
}
QUERIES = ["", "lang=es", "format=html"]
HEADER_CHANGES = [st.tuples(st.just(name), st.sampled_from(values)) for name, values in HEADERS.items()]
STEPS = st.one_of(
    *HEADER_CHANGES,
    st.tuples(st.just("query"), st.sampled_from(QUERIES)),
    st.tuples(st.just("files"), st.sampled_from(["one", "second"])),
)


def publish(live, folder, version):
    oak = term("oak", {"en": f"Oak {version}", "es": f"Roble {version}"})
    write_files(folder, {"trees.xml": vdex(oak, identifier="http://old.example/trees.xml")})
    live.refresh()


def serve(folder, most_bytes=2**22, **settings):
    """Give a live catalogue, its application with a store, and the paths that reached Flask."""
    live = LiveCatalogue(load_settings(data_dirs=[folder], bundled=False, watch=False, **settings))
    publish(live, folder, "one")
    app = build_app(live, partial(AnswerStore, live=live, most_bytes=most_bytes))
    reached = []
    app.before_request(lambda: reached.append(flask.request.full_path))
    return live, app, reached


@pytest.fixture(scope="module")
def both(tmp_path_factory):
    folder = tmp_path_factory.mktemp("trees")
    live, stored, _ = serve(folder, trusted_proxies=1)
    # A reload ends with a full collection, which takes long in a process that holds every test's data.
    with patch("gc.collect"):
        yield partial(publish, live, folder), stored.test_client(), build_app(live).test_client()


@given(st.sampled_from(PATHS), st.lists(STEPS, min_size=8, max_size=20))
@example("/", [("query", ""), ("Accept-Encoding", "gzip"), ("query", "lang=es")])
def test_the_store_answers_as_the_application_without_it(both, path, steps):
    """Each step changes one thing, since a wrong answer would be that of a near request."""
    publish_version, stored, plain = both
    headers, query = {}, ""
    for changed, value in steps:
        if changed == "files":
            publish_version(value)
        elif changed == "query":
            query = value
        else:
            headers[changed] = value
        for method in ("GET", "HEAD"):
            got, expected = (
                client.open(path, method=method, headers=headers, query_string=query)
                for client in (stored, plain)
            )
            assert (got.status, got.data) == (expected.status, expected.data)
            assert sorted(got.headers) == sorted(expected.headers)


@pytest.mark.parametrize(("path", "asked"), [(OAK, 1), ("/", 1), (OAK + "s", 1), ("/health", 3)])
def test_a_repeated_get_does_not_reach_flask_unless_it_must(tmp_path, path, asked):
    _, app, reached = serve(tmp_path)
    for _ in range(3):
        app.test_client().get(path)
    assert len(reached) == asked


def test_a_failure_is_not_kept(tmp_path):
    _, app, _ = serve(tmp_path)
    failures = [429, 500]
    app.before_request(lambda: flask.abort(failures.pop()) if failures else None)
    assert [app.test_client().get(OAK).status_code for _ in range(3)] == [500, 429, 200]


def test_an_answer_that_was_being_made_during_a_reload_is_not_kept(tmp_path):
    live, app, _ = serve(tmp_path)
    versions = ["second"]
    app.before_request(lambda: publish(live, tmp_path, versions.pop()) if versions else None)
    assert [app.test_client().get(OAK).json["caption"] for _ in range(2)] == ["Oak one", "Oak second"]


@pytest.mark.parametrize(("most_bytes", "asked_again"), [(0, 2), (100_000, 1), (2**20, 0)])
def test_the_store_is_bounded_and_keeps_what_was_used_last(tmp_path, most_bytes, asked_again):
    _, app, reached = serve(tmp_path, most_bytes)
    for number in (*range(50), 0, 49):
        app.test_client().get(f"{OAK}?n={number}")
    assert len(reached) == 50 + asked_again


def test_metrics_and_the_access_log_count_stored_answers(tmp_path, caplog):
    caplog.set_level(logging.INFO, "vdexserver")
    client = serve(tmp_path, access_log=True)[1].test_client()
    etag = client.get(OAK).headers["ETag"]
    client.get(OAK)
    client.get(OAK, headers={"If-None-Match": etag})
    metrics = client.get("/metrics").text
    assert 'term_id>",status="200"} 2.0' in metrics and 'term_id>",status="304"} 1.0' in metrics
    assert caplog.text.count(f"GET {OAK} ") == 3
