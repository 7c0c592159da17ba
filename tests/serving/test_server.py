"""The real server, while files change, workers die and clients misbehave."""

import json
import os
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from threading import Event

import pytest

from tests.support import ODD_IDENTIFIERS, http, running_server, term, vdex, wait_until, write_files

BODY = b'{"terms": [{"vocabulary": "v", "id": "1"}]}'


def version(caption):
    return vdex(term("1", caption, term("2", caption)))


@pytest.fixture
def folder(tmp_path):
    return write_files(tmp_path / "data", {"v.xml": version("first")})


def serving(folder, *more, **options):
    env = {"VDEXSERVER_CACHE_DIR": str(folder.parent / "cache")} | options.pop("env", {})
    return running_server("--data", folder, "--no-bundled", *more, env=env, **options)


def get(server, path):
    answer = http(server.url + path)
    assert answer.status == 200, answer.body
    return json.loads(answer.body)


def captions(server):
    return {ref["caption"] for ref in get(server, "/api/v1/vocabularies/v/terms/2")["paths"][0]}


@contextmanager
def only_one_running(server, worker):
    """Stops the other workers for a while, so that this one must answer."""
    others = set(server.workers()) - {worker}
    for pid in others:
        os.kill(pid, signal.SIGSTOP)
        wait_until(lambda pid=pid: state(pid) == "T")
    try:
        yield
    finally:
        for pid in others:
            os.kill(pid, signal.SIGCONT)


def state(pid):
    return subprocess.run(
        ["ps", "-o", "state=", "-p", str(pid)], capture_output=True, text=True, check=False
    ).stdout.strip()[:1]


def half_sent_post(server, path="/api/v1/classification", length=None):
    connection = HTTPConnection(server.url.removeprefix("http://"), timeout=60)
    connection.putrequest("POST", path)
    connection.putheader("Content-Length", str(length or len(BODY)))
    connection.endheaders(BODY[:10])
    return closing(connection)


def test_a_change_reaches_every_worker_with_no_failed_or_mixed_answer(folder):
    with serving(folder, "--workers", 2) as server, ThreadPoolExecutor(1) as pool:
        done = Event()

        def keep_asking():
            seen = set()
            while not done.is_set():
                seen.add(frozenset(captions(server)))
            return seen

        asking = pool.submit(keep_asking)
        try:
            write_files(folder, {"v.xml": version("second")})
            wait_until(lambda: server.log.count("Reloaded") == 2)
            write_files(folder, {"v.xml": version("third")[:-20]})
            wait_until(lambda: server.log.count("Reloaded") == 4)
        finally:
            done.set()
        assert asking.result() == {frozenset({"first"}), frozenset({"second"})}
        for worker in server.workers():
            with only_one_running(server, worker):
                assert (captions(server), get(server, "/health")["status"]) == ({"second"}, "degraded")
        assert server.log.count("Indexed v") == 2
        assert "v.xml:" in server.log


def test_a_killed_worker_comes_back_each_time_with_the_last_good_files_and_its_counts(folder):
    with serving(folder) as server:
        for reloads, content in enumerate([version("second"), "<vdex"], 1):
            write_files(folder, {"v.xml": content})
            wait_until(lambda reloads=reloads: server.log.count("Reloaded") == reloads)
        for _ in range(3):
            (worker,) = server.workers()
            os.kill(worker, signal.SIGKILL)
            wait_until(lambda worker=worker: state(worker) in ("", "Z"))
            # The connection waits for the new worker; it is not refused.
            assert captions(server) == {"second"}
        assert b'term_id>",status="200"} 3.0' in http(f"{server.url}/metrics").body


def test_metrics_add_up_over_the_workers(folder):
    with serving(folder, "--workers", 2) as server:
        wait_until(lambda: len(server.workers()) == 2)
        for worker in server.workers():
            with only_one_running(server, worker):
                assert captions(server) == {"first"}
        assert b'term_id>",status="200"} 2.0' in http(f"{server.url}/metrics").body


def test_sigterm_lets_a_request_finish(folder):
    with serving(folder) as server, half_sent_post(server) as connection:
        assert captions(server) == {"first"}
        server.process.terminate()
        with pytest.raises(subprocess.TimeoutExpired):
            server.process.wait(0.5)
        connection.send(BODY[10:])
        assert b"<taxonPath>" in connection.getresponse().read()
        assert server.process.wait(60) == 0


def test_workers_do_not_outlive_a_killed_server(folder):
    with serving(folder) as server:
        (worker,) = server.workers()
        server.process.kill()
        assert wait_until(lambda: state(worker) in ("", "Z"))


def test_a_kill_during_indexing_costs_only_time(folder):
    write_files(folder, {"large.xml": vdex(*(term(str(n), f"word{n} other{n % 97}") for n in range(20_000)))})
    with serving(folder, wait=False) as server:
        wait_until(lambda: "Indexing large" in server.log)
        server.process.kill()
        assert "Indexed large" not in server.log
    with serving(folder) as server:
        assert get(server, "/api/v1/search?q=word19999")["items"][0]["id"] == "19999"


def test_it_serves_and_reloads_where_no_file_can_be_written(folder):
    # With a file size limit of 0, every write fails, also for root. The log goes through a pipe.
    command = ("bash", "-c", 'exec > >(cat) 2>&1; ulimit -f 0; exec "$0" -m vdexserver "$@"', sys.executable)
    with serving(folder, command=command) as server:
        write_files(folder, {"v.xml": version("second")})
        assert wait_until(lambda: get(server, "/api/v1/search?q=second")["total"]) == 2
        assert http(f"{server.url}/metrics").status == 200
        record = b'<lom xmlns="http://ltsc.ieee.org/xsd/LOM"/>' + b" " * 2_000_000
        form = (
            b'--x\r\nContent-Disposition: form-data; name="file"; filename="r.xml"\r\n\r\n%s\r\n--x--'
            % record
        )
        for body, kind in ((record, "text/xml"), (form, "multipart/form-data; boundary=x")):
            assert http(f"{server.url}/api/v1/repair", {"Content-Type": kind}, body).status == 200
        assert wait_until(lambda: "Nothing can be kept" in server.log)
    assert not list(folder.parent.glob("cache/*.cached"))


def test_stalled_uploads_and_downloads_do_not_stall_look_ups(folder):
    write_files(folder, {"big.xml": vdex(term("1", "x"), f"<!--{'x' * 9_000_000}-->")})
    with serving(folder) as server, ExitStack() as clients:
        for _ in range(80):
            clients.enter_context(half_sent_post(server))
            clients.enter_context(half_sent_post(server, "/api/v1/check", 10_000_000))
        for _ in range(8):
            download = clients.enter_context(socket.create_connection(("127.0.0.1", server.port)))
            download.sendall(b"GET /vocabularies/big/files/big.xml HTTP/1.1\r\nHost: localhost\r\n\r\n")
        assert captions(server) == {"first"}


def test_a_port_in_use_is_refused(folder):
    with (
        serving(folder) as first,
        serving(folder, port=first.port, wait=False) as second,
    ):
        assert second.process.wait(60) == 2
        assert "Change --host or --port" in second.log


def test_of_two_servers_that_start_together_on_one_port_one_is_refused(folder):
    # The index takes long enough for both to find the port free when they begin.
    write_files(folder, {"large.xml": vdex(*(term(str(n), f"word{n}") for n in range(5_000)))})
    with (
        serving(folder, wait=False) as first,
        serving(folder, port=first.port, wait=False) as second,
    ):
        (refused,) = wait_until(lambda: [server for server in (first, second) if server.process.poll()])
        assert refused.process.returncode == 2
        assert "Change --host or --port" in refused.log
        assert wait_until((second if refused is first else first).is_ready)


def test_every_link_resolves_on_the_real_server(folder):
    write_files(folder, {"odd.xml": vdex(*map(term, ODD_IDENTIFIERS))})
    with serving(folder, "--no-watch") as server:
        listed = get(server, "/api/v1/vocabularies/odd/terms")["items"]
        assert [json.loads(http(ref["url"]).body)["id"] for ref in listed] == ODD_IDENTIFIERS
