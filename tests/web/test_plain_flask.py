"""What a program adds to `create_app()` works as Flask's docs say."""

import flask
import pytest
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.test import Client

from tests.support import app_for
from vdexserver import VdexserverError

OAK = "/api/v1/vocabularies/garden/terms/oak"
SOURCE = "/garden.xml"
PATHS = [OAK, "/api/v1/vocabularies/garden/children", "/api/v1/search?q=o", "/", "/vocabularies/garden"]


@pytest.fixture
def app(garden_folder):
    table = {"source": "http://old.example" + SOURCE}
    return app_for(garden_folder, bundled=False, vocabularies={"garden": table})


def test_a_replaced_view_is_the_one_that_answers(app):
    app.view_functions.update(dict.fromkeys(app.view_functions, lambda **_: flask.abort(401)))
    assert {app.test_client().get(path).status_code for path in PATHS} == {401}


@pytest.mark.parametrize("path", PATHS)
def test_signals_and_hooks_see_every_request(app, path):
    seen = []
    app.teardown_request(lambda error: seen.append("teardown"))
    with (
        flask.request_started.connected_to(lambda sender: seen.append("started"), app),
        flask.request_finished.connected_to(lambda sender, response: seen.append("finished"), app),
    ):
        app.test_client().get(path)
    assert seen == ["started", "finished", "teardown"]


def test_an_added_route_can_send_a_file_or_a_stream_and_keeps_its_own_headers(app, tmp_path):
    (tmp_path / "notes.txt").write_text("0123456789")
    app.get("/notes", endpoint="notes")(lambda: flask.send_file(tmp_path / "notes.txt"))
    app.get("/stream", endpoint="stream")(lambda: (iter(["a", "b"]), 299))
    with app.test_client().get("/notes", headers={"Range": "bytes=2-4"}) as response:
        assert (response.status_code, response.text, len(response.headers.getlist("ETag"))) == (206, "234", 1)
    streamed = app.test_client().get("/stream")
    assert (streamed.status_code, streamed.text) == (299, "ab")
    assert "Cache-Control" not in streamed.headers and "Content-Security-Policy" not in streamed.headers


def test_call_on_close_runs(app):
    closed = []

    @app.after_request
    def note(response):
        response.call_on_close(lambda: closed.append(True))
        return response

    app.test_client().get(OAK).close()
    assert closed == [True]


def test_a_hook_overrides_our_headers(app):
    @app.after_request
    def restrict(response):
        response.headers.add("Access-Control-Allow-Origin", "https://school.example")
        response.vary.add("Origin")
        response.cache_control.private = True
        return response

    response = app.test_client().get(OAK)
    assert response.headers.getlist("Access-Control-Allow-Origin") == ["https://school.example"]
    assert response.headers.getlist("Cache-Control") == ["private"]
    assert set(response.vary) == {"Origin", "Accept-Encoding", "Accept-Language"}


@pytest.mark.parametrize("accept", ["application/json", "text/html"])
def test_a_hook_can_ask_for_a_password(app, accept):
    app.before_request(lambda: flask.abort(401, www_authenticate=WWWAuthenticate("basic", {"realm": "x"})))
    for path in (*PATHS, "/rest/v1/types", SOURCE):
        response = app.test_client().get(path, headers={"Accept": accept})
        assert (response.status_code, response.www_authenticate.type) == (401, "basic")


def test_a_view_runs_in_a_test_request_context(app):
    with app.test_request_context(OAK + "?lang=es"):
        assert app.full_dispatch_request().json["caption"] == "Roble"


def test_an_added_404_page_leaves_the_source_urls(app):
    app.register_error_handler(404, lambda error: ("Nothing here.", 404))
    assert app.test_client().get("/nowhere").text == "Nothing here."
    assert "<termIdentifier>oak<" in app.test_client().get(SOURCE).text


def test_a_hook_can_hide_a_source_url(app):
    app.before_request(lambda: flask.abort(404))
    assert app.test_client().get(SOURCE).status_code == 404


def test_an_added_handler_gets_our_errors(app):
    app.register_error_handler(VdexserverError, lambda error: (error.code, error.status))
    assert app.test_client().get(OAK + "s").text == "unknown-term"


def test_an_added_routes_error_keeps_its_words_or_its_response(app):
    app.get("/pupil", endpoint="pupil")(lambda: flask.abort(404, "No such pupil."))
    app.get("/own", endpoint="own")(lambda: flask.abort(400, response=flask.Response("Mine.", 400)))
    assert app.test_client().get("/pupil").json["detail"] == "No such pupil."
    assert app.test_client().get("/own").text == "Mine."


def test_no_hook_sees_a_refused_host(garden_folder):
    app = app_for(garden_folder, bundled=False, allowed_hosts=["school.example"])
    app.url_value_preprocessor(lambda endpoint, values: flask.abort(403))
    response = app.test_client().get("/", headers={"Accept": "text/html"})
    assert response.status_code == 400 and "allowed_hosts" in response.json["detail"]


@pytest.mark.parametrize("path", [*PATHS, "", SOURCE])
def test_it_can_be_mounted_under_another_application(app, path):
    client = Client(DispatcherMiddleware(flask.Flask("other"), {"/voc": app}))
    response = client.get("/voc" + path)
    assert response.status_code == 200
    assert response.text.count("http://localhost/") == response.text.count("http://localhost/voc/")


def test_url_for_keeps_the_path_of_base_url(garden_folder):
    app = app_for(garden_folder, bundled=False, base_url="https://school.example/voc/")
    app.get("/login", endpoint="login")(lambda: flask.url_for("login"))
    assert app.test_client().get("/voc/login").text == "/voc/login"
