"""Every limit, at its default, against a real server with capped memory and processor time."""

import io
import json
import resource
import socket
import sys
import zipfile
from pathlib import Path
from urllib.parse import urlencode

import pytest

from tests.support import http, running_server, term, vdex, write_files

MEGABYTE = 1024 * 1024

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Capping another process needs Linux.")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    deep = "".join(f"<term><termIdentifier>{n}</termIdentifier>" for n in range(201)) + "</term>" * 201
    folder = write_files(
        tmp_path_factory.mktemp("limits"), {"v.xml": vdex(term("1", "One")), "deep.xml": vdex(deep)}
    )
    with (folder / "huge.xml").open("wb") as sparse:
        sparse.truncate(257 * MEGABYTE)
    with running_server("--data", folder) as running:
        (worker,) = running.workers()
        # A refusal that first did the work, or held the input, would pass a cap and end the worker.
        resource.prlimit(worker, resource.RLIMIT_DATA, (data_size(worker) + 150 * MEGABYTE,) * 2)
        resource.prlimit(worker, resource.RLIMIT_CPU, (20, 20))
        yield running
        assert running.workers() == [worker], running.log


def data_size(pid):
    with Path(f"/proc/{pid}/status").open() as status:
        return next(int(line.split()[1]) for line in status if line.startswith("VmData")) * 1024


def zipped(files, megabytes):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number in range(files):
            with archive.open(f"{number}.xml", "w") as member:
                member.write(b"<lom>")
                for _ in range(megabytes):
                    member.write(b" " * MEGABYTE)
                member.write(b"</lom>")
    return stream.getvalue()


def test_vocabulary_files(server):
    health = json.loads(http(f"{server.url}/health").body)
    problems = {problem["file"]: problem["message"] for problem in health["problems"]}
    assert problems.keys() == {"huge.xml", "deep.xml"}, (health, server.log)
    assert "max_file_mb" in problems["huge.xml"]
    assert "max_nesting" in problems["deep.xml"]


@pytest.mark.parametrize(
    ("path", "body", "limit"),
    [
        ("/api/v1/check", lambda: zipped(1, 300), "max_xml_mb|max_unzipped_mb"),
        ("/api/v1/repair", lambda: zipped(12, 19), "max_unzipped_mb"),
        ("/api/v1/search?q=" + "a" * 1001, lambda: None, "max_query_length"),
        ("/rest/v1/search?query=" + "a" * 1001, lambda: None, "max_query_length"),
        (
            "/api/v1/classification",
            lambda: json.dumps({"terms": [{"vocabulary": "v", "id": "1"}] * 501}).encode(),
            "max_classification_terms",
        ),
        (
            "/reconcile",
            lambda: urlencode({"queries": json.dumps({n: {"query": "one"} for n in range(101)})}).encode(),
            "max_reconcile_batch",
        ),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_requests(server, path, body, limit):
    answer = http(server.url + path, data=body())
    assert answer.status in (400, 413)
    assert any(name.encode() in answer.body for name in limit.split("|"))


@pytest.mark.parametrize(
    ("start", "megabytes", "limit"), [(b"PK\3\4", 101, b"max_upload_mb"), (b"<lom>", 21, b"max_xml_mb")]
)
def test_an_oversized_upload_is_refused_before_it_has_arrived(server, start, megabytes, limit):
    head = b"POST /api/v1/check HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n" % (
        megabytes * MEGABYTE
    )
    with socket.create_connection(("127.0.0.1", server.port), timeout=60) as connection:
        connection.sendall(head + start.ljust(64 * 1024))
        answer = connection.recv(65536)
    assert answer.startswith(b"HTTP/1.1 413")
    assert limit in answer
