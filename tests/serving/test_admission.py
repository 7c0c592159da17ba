import io
import threading
from concurrent.futures import ThreadPoolExecutor

from tests.support import app_for
from vdexserver.web.serving.admission import BodyAdmission

LARGE = 3 * 1024 * 1024


def test_a_full_lane_refuses_at_once_and_look_ups_go_on():
    app = app_for(bundled=False)
    app.wsgi_app = BodyAdmission(app.wsgi_app)
    arrived, may_leave = threading.Semaphore(0), threading.Event()

    @app.post("/slow")
    def slow():
        arrived.release()
        may_leave.wait()
        return "done"

    def post(path, length):
        overrides = {"CONTENT_LENGTH": str(length), "wsgi.input": io.BytesIO(b" " * length)}
        return app.test_client().post(path, environ_overrides=overrides)

    with ThreadPoolExecutor(8) as pool:
        try:
            for _ in range(8):
                pool.submit(post, "/slow", LARGE)
                assert arrived.acquire(timeout=60)
            refused, small = post("/api/v1/classification", LARGE), post("/api/v1/classification", 2)
            look_up = app.test_client().get("/api/v1/vocabularies")
        finally:
            may_leave.set()
    assert (refused.json["code"], refused.headers["Retry-After"]) == ("busy", "1")
    assert refused.headers["Access-Control-Allow-Origin"] == "*"
    assert (small.status_code, look_up.status_code) == (400, 200)
    assert post("/slow", LARGE).text == "done"
