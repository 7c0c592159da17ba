"""Two replicas behind nginx, with the very file that the docs offer."""

import json
import os
import shutil
import signal
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Event, Thread
from types import SimpleNamespace

import pytest

from tests.support import (
    ODD_IDENTIFIERS,
    ROOT,
    free_port,
    http,
    program,
    running_server,
    term,
    vdex,
    wait_until,
    write_files,
)

PATHS = [
    "",
    "api/v1/vocabularies",
    "api/v1/search?q=educacion",
    "api/v1/search?q=educaicon",
    "api/v1/vocabularies/etb-lre/graph?id=441&depth=3",
    "api/v1/profiles/lom-es",
    "vocabularies/etb-lre/terms/441?format=html",
    "static/vdex-picker.js",
    *(
        f"vocabularies/etb-lre?format={each}"
        for each in ("vdex", "turtle", "rdfxml", "jsonld", "ntriples", "csv")
    ),
]


@contextmanager
def running_nginx(port, replica_ports, shorter_times=()):
    """Run the offered file. `shorter_times` maps the times in it to ones that a test can wait for."""
    nginx = program("nginx")
    with ExitStack() as stack:
        # nginx's workers may run as another user, who cannot enter pytest's folder.
        home = Path(tempfile.mkdtemp())
        stack.callback(shutil.rmtree, home)
        home.chmod(0o755)
        offered = (ROOT / "deploy/nginx.conf").read_text()
        for old, new in {
            "listen 80;": f"listen 127.0.0.1:{port};",
            "127.0.0.1:8001": f"127.0.0.1:{replica_ports[0]}",
            "127.0.0.1:8002": f"127.0.0.1:{replica_ports[1]}",
            "/var/cache/nginx-vdexserver": str(home / "cache"),
            **{f" {old};": f" {new};" for old, new in dict(shorter_times).items()},
        }.items():
            assert old in offered
            offered = offered.replace(old, new)
        temporary = "".join(
            f"{kind}_temp_path {home}/{kind};"
            for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        )
        (home / "nginx.conf").write_text(
            f"daemon off; pid {home}/pid; events {{}} http {{ access_log off; {temporary}\n{offered} }}"
        )
        process = subprocess.Popen([nginx, "-e", home / "error.log", "-c", home / "nginx.conf"])
        stack.callback(process.wait)
        stack.callback(process.terminate)

        def is_up():
            assert process.poll() is None
            with suppress(OSError):
                return http(f"http://127.0.0.1:{port}/voc/metrics").status == 404

        wait_until(is_up)
        yield


@pytest.fixture
def site(tmp_path):
    program("nginx")
    port = free_port()
    base = f"http://127.0.0.1:{port}/voc/"
    with ExitStack() as stack:
        replicas = []
        # Nothing in common but the files' content: other folders, other caches, other hash seeds.
        for seed in "12":
            folder = write_files(tmp_path / seed, {"odd.xml": vdex(*map(term, ODD_IDENTIFIERS))})
            env = {"PYTHONHASHSEED": seed, "VDEXSERVER_CACHE_DIR": str(tmp_path / f"cache{seed}")}
            replicas.append(
                stack.enter_context(running_server("--data", folder, "--base-url", base, env=env))
            )
        stack.enter_context(running_nginx(port, [replica.port for replica in replicas]))
        yield SimpleNamespace(base=base, replicas=replicas)


@pytest.fixture
def slow_replica():
    """A stand-in that takes a second over each upload, and notes its path."""
    uploads = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            uploads.append(self.path)
            self.rfile.read(int(self.headers["Content-Length"]))
            time.sleep(1)
            with suppress(OSError):
                self.send_response(200)
                self.end_headers()

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever).start()
        yield SimpleNamespace(port=server.server_port, uploads=uploads)
        server.shutdown()


@pytest.mark.parametrize(("time_for_uploads", "status"), [("15m", 200), ("400ms", 504)])
def test_a_slow_upload_gets_more_time_and_is_sent_once(slow_replica, time_for_uploads, status):
    port, paths = free_port(), ["/voc/check", "/voc/api/v1/transform?to=json"]
    times = {"60s": "200ms", "5s": "100ms", "15m": time_for_uploads}
    with running_nginx(port, [slow_replica.port] * 2, times):
        statuses = [http(f"http://127.0.0.1:{port}{path}", data=b"<lom/>").status for path in paths]
    assert (statuses, slow_replica.uploads) == ([status] * 2, paths)


def test_an_upload_passes_a_replica_that_is_down(slow_replica):
    port = free_port()
    with running_nginx(port, [free_port(), slow_replica.port]):
        assert http(f"http://127.0.0.1:{port}/voc/check", data=b"<lom/>").status == 200


def test_replicas_and_the_cache_give_the_same_bytes_and_etags(site):
    for path in PATHS:
        for headers in ({}, {"Accept-Encoding": "gzip", "Accept-Language": "en"}):
            answers = [
                http(base + path, headers)
                for base in (*(f"{each.url}/voc/" for each in site.replicas), site.base, site.base)
            ]
            assert len({(each.status, each.body, each.headers["ETag"]) for each in answers}) == 1, path
            assert (answers[-1].status, answers[-1].headers["X-Cache"]) == (200, "HIT"), path
    for accept in ("text/turtle", "application/json") * 2:
        assert (
            http(site.base + "vocabularies/etb-lre", {"Accept": accept})
            .headers["Content-Type"]
            .startswith(accept)
        )
    listed = json.loads(http(site.base + "api/v1/vocabularies/odd/terms").body)["items"]
    assert [json.loads(http(ref["url"]).body)["id"] for ref in listed] == ODD_IDENTIFIERS
    old_host = http(
        site.base.replace("voc/", "vdex_context_czp_20060628.xml"), {"Host": "purl.edustandaard.nl"}
    )
    assert b"<termIdentifier>VO<" in old_host.body
    assert http(site.base + "metrics").status == 404


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL])
def test_stopping_a_replica_loses_no_request(site, stop):
    statuses, done = [], Event()

    def keep_asking(client):
        while not done.is_set():
            # A new URL each time, so that the cache cannot hide a loss.
            statuses.append(http(f"{site.base}api/v1/search?q=a&n={client}-{len(statuses)}").status)
            statuses.append(
                http(
                    f"{site.base}api/v1/classification",
                    data=b'{"terms":[{"vocabulary":"etb-lre","id":"441"}]}',
                ).status
            )

    with ThreadPoolExecutor(4) as pool:
        clients = [pool.submit(keep_asking, each) for each in range(4)]
        try:
            wait_until(lambda: len(statuses) > 100)
            os.killpg(site.replicas[0].process.pid, stop)
            site.replicas[0].process.wait(60)
            enough = len(statuses) + 100
            wait_until(lambda: len(statuses) > enough)
        finally:
            done.set()
    assert [each.exception() for each in clients] == [None] * 4
    assert set(statuses) == {200}
