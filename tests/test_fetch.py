"""Fetching official vocabularies, against a loopback server only."""

import csv
import hashlib
import json
import signal
import socket
import threading
import time
from collections.abc import Iterator
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote

import pytest

from tests.support import http, run_cli, running_server, wait_until
from vdexserver import fetch as fetching
from vdexserver import network
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.cli import fetch as fetch_command
from vdexserver.config.settings import load_settings
from vdexserver.fetch import Download, FetchError, Origin, Pin, fetch, load_downloads
from vdexserver.model.errors import BadRequest

CONTENT = {"first.xml": b"<first/>" * 20_000, "second one.xml": b"<second/>" * 100}
SAMPLE = Download(
    "sample",
    (Origin("An owner", "A licence", "someone/repository", "abc"),),
    tuple(
        Pin(name, f"someone/repository/abc/{name}", len(content), hashlib.sha256(content).hexdigest())
        for name, content in CONTENT.items()
    ),
)
REAL_PAUSES = network.PAUSES
FIRST, SECOND = (pin.path for pin in SAMPLE.pins)


class Mirror(ThreadingHTTPServer):
    """Serves `files`. Each request for a path uses up one of that path's `faults`."""

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.files = {pin.path: CONTENT[pin.name] for pin in SAMPLE.pins}
        self.faults: dict[str, list[str]] = {}
        self.requests: list[str] = []
        self.closing = threading.Event()


class Handler(BaseHTTPRequestHandler):
    server: Mirror

    def do_GET(self) -> None:
        path = unquote(self.path).removeprefix("/")
        self.server.requests.append(path)
        faults = self.server.faults.get(path)
        fault = faults.pop(0) if faults else ""
        if fault.startswith("busy: "):
            self.send_response(429)
            self.send_header("Retry-After", fault.removeprefix("busy: "))
            self.end_headers()
        elif fault.isdigit() or path not in self.server.files:
            self.send_error(int(fault or 404))
        elif fault == "silent":
            self.server.closing.wait()
        elif fault != "hang up":
            self.send_content(self.server.files[path], fault)

    def send_content(self, content: bytes, fault: str) -> None:
        content = {"altered": content.upper(), "shorter": content[:-1], "longer": content + b" "}.get(
            fault, content
        )
        self.send_response(200)
        if fault != "cut, no length":
            self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content[: len(content) // 2] if fault.startswith("cut") else content)

    def date_time_string(self, timestamp: float | None = None) -> str:
        return "Sun, 01 Mar 2020 12:00:00 GMT"

    def log_message(self, format: str, *args: object) -> None:
        pass


@pytest.fixture
def mirror(monkeypatch: pytest.MonkeyPatch) -> Iterator[Mirror]:
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(network, "PAUSES", (0, 0))
    with Mirror() as server:
        # A test that forgets its mirror must not reach the real host.
        monkeypatch.setattr(fetching, "HOST", f"{server.url}/default-host")
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        yield server
        server.closing.set()
        server.shutdown()
        thread.join()


def official_files(shared: Path) -> Iterator[tuple[str, Pin, Path]]:
    """Each file that a set should hold: the set, the pin, and the copy in the shared data."""
    with (shared / "data/SOURCES.tsv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            name, _, inside = row["file"].replace("edurep/mapping/", "edustandaard/mapping/").partition("/")
            if name in ("agrega", "edustandaard", "slo", "slo-fo"):
                path = shared / "data" / row["file"]
                inside = path.name if name == "agrega" else inside
                yield name, Pin(inside, address(row), path.stat().st_size, row["sha256"]), path


def address(row: dict[str, str]) -> str:
    return f"{row['github_repository']}/{row['commit']}/{row['path']}"


def tree(folder: Path) -> dict[str, bytes | None]:
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() if path.is_file() else None
        for path in folder.rglob("*")
    }


def without_kept(files: dict[str, bytes | None]) -> dict[str, bytes | None]:
    """Leave out the files that wait for the next run."""
    return {name: content for name, content in files.items() if ".vdexserver-kept" not in name}


def test_pins_are_those_of_the_official_files(shared: Path) -> None:
    pinned = [(name, pin) for name, download in load_downloads().items() for pin in download.pins]
    assert set(pinned) == {(name, pin) for name, pin, _ in official_files(shared)}
    assert len({(name, pin.name) for name, pin in pinned}) == len(pinned)


def test_downloads_into_a_new_folder_with_progress(mirror: Mirror, tmp_path: Path) -> None:
    steps: list[tuple[int, int]] = []
    fetch(SAMPLE, tmp_path / "a/b", mirror=mirror.url, progress=lambda _, *step: steps.append(step))
    files = {f"a/b/sample/{name}": content for name, content in CONTENT.items()}
    assert tree(tmp_path) == {"a": None, "a/b": None, "a/b/sample": None, **files}
    total = sum(map(len, CONTENT.values()))
    assert steps == sorted(steps)
    assert (steps[0], steps[-1]) == ((0, total), (total, total))


def test_a_second_run_downloads_only_what_is_missing(mirror: Mirror, tmp_path: Path) -> None:
    folder = fetch(SAMPLE, tmp_path, mirror=mirror.url).folder
    mirror.requests.clear()
    assert fetch(SAMPLE, tmp_path, mirror=mirror.url).downloaded == ()
    assert mirror.requests == []
    (folder / "first.xml").unlink()
    fetch(SAMPLE, tmp_path, mirror=mirror.url)
    assert mirror.requests == [FIRST]


def test_changed_files_and_strangers_are_kept(mirror: Mirror, tmp_path: Path) -> None:
    folder = fetch(SAMPLE, tmp_path, mirror=mirror.url).folder
    (folder / "mine.xml").write_bytes(b"mine")
    for edit in (b"one edit", b"another"):
        (folder / "first.xml").write_bytes(edit)
        (backup,) = fetch(SAMPLE, tmp_path, mirror=mirror.url).backups
        assert backup.read_bytes() == edit
    kept = {"mine.xml": b"mine", "first.xml.1.bak": b"one edit", "first.xml.2.bak": b"another"}
    assert tree(folder) == CONTENT | kept


def test_the_mirror_replaces_the_host_and_may_have_a_path(mirror: Mirror, tmp_path: Path) -> None:
    mirror.files = {
        f"{prefix}/{path}": content
        for prefix in ("default-host", "github")
        for path, content in mirror.files.items()
    }
    fetch(SAMPLE, tmp_path / "a")
    fetch(SAMPLE, tmp_path / "b", mirror=f"{mirror.url}/github/")
    assert mirror.requests == list(mirror.files)


@pytest.mark.parametrize("fault", ["503", "429", "cut", "hang up"])
def test_a_passing_failure_is_retried(fault: str, mirror: Mirror, tmp_path: Path) -> None:
    mirror.faults[FIRST] = [fault, fault]
    messages: list[str] = []
    assert tree(fetch(SAMPLE, tmp_path, mirror=mirror.url, retrying=messages.append).folder) == CONTENT
    assert [message.split(":")[0] for message in messages] == ["first.xml"] * 2


@pytest.mark.parametrize("existing", [False, True])
@pytest.mark.parametrize(
    ("fault", "cause", "tries"),
    [
        ("altered", "Wrong checksum", 1),
        ("shorter", "Wrong checksum", 1),
        ("longer", "Wrong checksum", 1),
        ("404", "answered 404", 1),
        ("500", "answered 500", 3),
        ("cut", "connection was cut", 3),
        ("cut, no length", "connection was cut", 3),
        ("hang up", "connection was cut", 3),
    ],
)
def test_a_failure_leaves_the_folder_as_it_was(
    fault: str, cause: str, tries: int, existing: bool, mirror: Mirror, tmp_path: Path
) -> None:
    into = tmp_path / "vocabularies"
    into.mkdir()
    if existing:
        (into / "sample").mkdir()
        (into / "sample/first.xml").write_bytes(b"edited")
    before = tree(tmp_path)
    mirror.faults[SECOND] = [fault] * 5
    with pytest.raises(FetchError, match=f"{cause}.*Nothing was changed.*--mirror") as raised:
        fetch(SAMPLE, into, mirror=mirror.url)
    assert "second%20one.xml" in str(raised.value)
    assert mirror.requests == [FIRST] + [SECOND] * tries
    assert without_kept(tree(tmp_path)) == before


def test_verified_files_wait_unserved_for_the_next_run(mirror: Mirror, tmp_path: Path) -> None:
    mirror.faults[SECOND] = ["503"] * 3
    with pytest.raises(FetchError):
        fetch(SAMPLE, tmp_path, mirror=mirror.url)
    catalogue = load_catalogue(load_settings(data_dirs=[tmp_path], bundled=False))
    assert not catalogue.vocabularies and not catalogue.unserved
    mirror.requests.clear()
    fetch(SAMPLE, tmp_path, mirror=mirror.url)
    assert mirror.requests == [SECOND]
    assert tree(tmp_path) == {"sample": None} | {f"sample/{name}": text for name, text in CONTENT.items()}


def test_a_waiting_file_that_is_damaged_comes_again(mirror: Mirror, tmp_path: Path) -> None:
    mirror.faults[SECOND] = ["404"]
    with pytest.raises(FetchError):
        fetch(SAMPLE, tmp_path, mirror=mirror.url)
    (kept,) = tmp_path.glob(".*/*")
    kept.write_bytes(b"half")
    assert tree(fetch(SAMPLE, tmp_path, mirror=mirror.url).folder) == CONTENT


@pytest.fixture
def pauses(mirror: Mirror, monkeypatch: pytest.MonkeyPatch) -> list[float]:
    """The pauses that the real schedule makes, noted and not waited for."""
    noted: list[float] = []
    monkeypatch.setattr(network, "PAUSES", REAL_PAUSES)
    monkeypatch.setattr(time, "sleep", noted.append)
    return noted


def test_each_pause_is_longer_and_together_they_outlast_a_busy_spell(
    pauses: list[float], mirror: Mirror, tmp_path: Path
) -> None:
    mirror.faults[SECOND] = ["429"] * 5
    assert tree(fetch(SAMPLE, tmp_path, mirror=mirror.url).folder) == CONTENT
    assert pauses == sorted(set(pauses))
    assert sum(pauses) > 15


@pytest.mark.parametrize(
    ("retry_after", "pause"),
    [("5", 5), ("Sun, 01 Mar 2020 12:00:42 GMT", 42), ("0", 0.5), ("soon", 0.5), ("-3", 0.5)],
)
def test_retry_after_is_honoured(
    retry_after: str, pause: float, pauses: list[float], mirror: Mirror, tmp_path: Path
) -> None:
    mirror.faults[SECOND] = [f"busy: {retry_after}"]
    assert tree(fetch(SAMPLE, tmp_path, mirror=mirror.url).folder) == CONTENT
    assert pauses == [pause]


def test_a_host_that_asks_for_an_hour_is_not_waited_for(
    pauses: list[float], mirror: Mirror, tmp_path: Path
) -> None:
    mirror.faults[SECOND] = ["busy: 3600"]
    with pytest.raises(FetchError, match="asks to wait 60 minutes"):
        fetch(SAMPLE, tmp_path, mirror=mirror.url)
    assert pauses == []


def test_a_silent_server_times_out(mirror: Mirror, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(network, "TIMEOUT", 0.1)
    mirror.faults[FIRST] = ["silent"] * 3
    with pytest.raises(FetchError, match="timed out"):
        fetch(SAMPLE, tmp_path, mirror=mirror.url)
    assert tree(tmp_path) == {}


@pytest.mark.usefixtures("mirror")
def test_no_network(tmp_path: Path) -> None:
    with socket.socket() as deaf:  # Bound and not listening, so the port is ours and refuses.
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(FetchError, match="Check the network"):
            fetch(SAMPLE, tmp_path / "new", mirror=f"http://127.0.0.1:{deaf.getsockname()[1]}")
    assert tree(tmp_path) == {}


def test_an_interrupt_leaves_nothing_to_be_served(mirror: Mirror, tmp_path: Path) -> None:
    def interrupt(pin: Pin, done: int, total: int) -> None:
        if pin.path == SECOND:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        fetch(SAMPLE, tmp_path / "new", mirror=mirror.url, progress=interrupt)
    assert without_kept(tree(tmp_path)) == {"new": None}


@pytest.mark.parametrize("existing", [False, True])
def test_a_failed_move_is_undone(
    existing: bool, mirror: Mirror, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    (tmp_path / "into").mkdir()
    if existing:
        (tmp_path / "into/sample").mkdir()
        (tmp_path / "into/sample/first.xml").write_bytes(b"edited")
    before, rename = tree(tmp_path), Path.rename

    def fail_on_the_second(source: Path, target: Path) -> Path:
        if target.name == "second one.xml":
            raise OSError(28, "No space left on device")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", fail_on_the_second)
    with pytest.raises(FetchError, match="No space left"):
        fetch(SAMPLE, tmp_path / "into", mirror=mirror.url)
    assert without_kept(tree(tmp_path)) == before


def test_a_target_that_is_a_file_fails_before_any_download(mirror: Mirror, tmp_path: Path) -> None:
    (tmp_path / "file").write_bytes(b"mine")
    with pytest.raises(FetchError, match="--into"):
        fetch(SAMPLE, tmp_path / "file", mirror=mirror.url)
    assert mirror.requests == []


@pytest.mark.parametrize(
    "form",
    ["", "{host}", "ftp://{host}", "http://", "http://{host}x", "http://{host}/a b", "http://a:b@{host}"],
)
def test_an_unusable_mirror_is_refused(form: str, mirror: Mirror, tmp_path: Path) -> None:
    with pytest.raises(BadRequest, match="http or https URL"):
        fetch(SAMPLE, tmp_path, mirror=form.format(host=mirror.url.removeprefix("http://")))
    assert mirror.requests == []


@pytest.fixture
def official(mirror: Mirror, shared: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Mirror:
    """The mirror with the real files, for a command that runs in an empty folder."""
    monkeypatch.chdir(tmp_path)
    mirror.files |= {pin.path: path.read_bytes() for _, pin, path in official_files(shared)}
    return mirror


def test_fetched_agrega_files_take_the_place_of_the_excerpts(official: Mirror) -> None:
    before = load_catalogue(load_settings()).vocabularies
    result = run_cli("fetch", "agrega", "--mirror", official.url)
    assert result.exit_code == 0
    assert all(text in result.stdout for text in ("41 of 41", "Owner:   Agrega", "Licence: EUPL-1.0"))
    assert len(result.stderr.splitlines()) == 41
    after = load_catalogue(load_settings()).vocabularies
    assert after.keys() - before.keys() == {"vocabLOMES"}
    sizes = {
        "arbol-curricular": 3705,
        "etb-lre": 4911,
        "nivel-educativo": 156,
        "accesibilidad": 90,
        "competencia": 62,
    }
    for id, size in sizes.items():
        assert (before[id].bundled, before[id].excerpt) == (True, True)
        assert (after[id].bundled, after[id].excerpt) == (False, False)
        assert (len(after[id].terms), len(after[id].languages)) == (size, 7)


def test_a_server_shows_all_the_official_files_once_they_have_come(official: Mirror, tmp_path: Path) -> None:
    def excerpts() -> dict[str, bool]:
        items = json.loads(http(f"{server.url}/api/v1/vocabularies?limit=200").body)["items"]
        return {item["id"]: item["excerpt"] for item in items}

    with running_server("--data", tmp_path, "--fetch", "all", "--mirror", official.url) as server:
        wait_until(lambda: "curriculum-fo at" in server.log)
        wait_until(lambda: b"FETCH=all" not in http(f"{server.url}/", {"Accept": "text/html"}).body)
        assert excerpts()["arbol-curricular"] is False
        assert "Licence: none is stated" in server.log
    assert (tmp_path / "slo/basis/niveaus.json").is_file()
    official.requests.clear()
    assert run_cli("fetch", "all", "--into", tmp_path, "--mirror", official.url).stdout.count("already") == 4
    assert official.requests == []


def test_a_server_answers_while_it_downloads_and_takes_the_download_with_it(
    mirror: Mirror, tmp_path: Path
) -> None:
    first = load_downloads()["slo"].pins[0]
    mirror.files[first.path] = b""
    for stop in (signal.SIGTERM, signal.SIGKILL):
        mirror.requests.clear()
        mirror.faults[first.path] = ["silent"] * 3
        arguments = ("--no-bundled", "--data", tmp_path, "--fetch", "slo", "--mirror", mirror.url)
        with running_server(*arguments) as server:
            wait_until(lambda: mirror.requests)
            assert server.is_ready()
            assert f"Fetching slo:   0% {first.name}" in server.log
            server.process.send_signal(stop)
            wait_until(lambda: "The download was stopped" in server.log)
            assert "Traceback" not in server.log
        assert tree(tmp_path) == {}


def test_a_server_that_cannot_reach_the_host_says_so_and_goes_on(mirror: Mirror, tmp_path: Path) -> None:
    mirror.faults[load_downloads()["agrega"].pins[0].path] = ["busy: 3600"]
    arguments = ("--no-bundled", "--data", tmp_path, "--fetch", "all", "--mirror", mirror.url)
    with running_server(*arguments) as server:
        wait_until(lambda: "The server goes on" in server.log)
        assert server.log.count("Check the network") == 1
        assert server.is_ready()


def test_serve_refuses_a_download_that_cannot_work(mirror: Mirror, tmp_path: Path) -> None:
    file = tmp_path / "one.xml"
    file.touch()
    assert "no folder" in run_cli("serve", "--data", file, "--fetch", "all", "--mirror", mirror.url).stderr
    assert "http or https" in run_cli("serve", "--data", tmp_path, "--fetch", "all", "--mirror", "x").stderr
    assert "Add --fetch" in run_cli("serve", "--mirror", mirror.url).stderr


@pytest.fixture
def samples(mirror: Mirror, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Mirror:
    """The mirror, with small files in place of each set's, for a command that runs in an empty folder."""
    monkeypatch.chdir(tmp_path)
    for name in load_downloads():
        pins = tuple(replace(pin, name=f"inner/{pin.name}") for pin in SAMPLE.pins)
        monkeypatch.setitem(fetch_command._DOWNLOADS, name, replace(SAMPLE, name=name, pins=pins))
    return mirror


def test_the_command_says_what_a_later_run_did(samples: Mirror) -> None:
    call = ("fetch", "slo", "--into", "my files", "--mirror", samples.url)
    assert "serve --data 'my files'" in run_cli(*call).stderr
    samples.requests.clear()
    assert "All 2 files are already in" in run_cli(*call).stdout
    assert samples.requests == []
    Path("my files/slo/inner/first.xml").write_text("<edited/>")
    result = run_cli(*call)
    assert "1 of 2" in result.stdout
    assert "Licence: A licence" in result.stdout
    assert "first.xml.1.bak" in result.stderr


def test_a_set_that_fails_does_not_hold_up_the_others(samples: Mirror) -> None:
    samples.faults[SECOND] = ["404"]
    result = run_cli("fetch", "all", "--into", "sets", "--mirror", samples.url)
    assert result.exit_code == 2
    assert "answered 404" in result.stderr
    assert sorted(path.name for path in Path("sets").glob("[!.]*")) == ["edustandaard", "slo", "slo-fo"]


def test_the_default_folder_comes_from_the_settings(samples: Mirror) -> None:
    Path("site").mkdir()
    Path("site/config.toml").write_text('data_dirs = ["one", "two"]')
    result = run_cli("fetch", "slo", "--config", "site/config.toml", "--mirror", samples.url)
    assert "not in data_dirs" not in result.stderr
    assert tree(Path("site/one/slo/inner")) == CONTENT


@pytest.mark.parametrize(
    ("arguments", "config", "message"),
    [
        (["agrega"], "", "answered 404"),
        (["agrega"], "data_dirs = []", "--into"),
        (["agrega", "--into", "config.toml"], "", "is a file"),
        (["agregar"], "", "edustandaard"),
    ],
)
def test_the_command_refuses_without_a_traceback(
    arguments: list[str],
    config: str,
    message: str,
    mirror: Mirror,
    tmp_path: Path,
    monkeypatch: pytest.MonkeyPatch,
) -> None:
    monkeypatch.chdir(tmp_path)
    Path("config.toml").write_text(config)
    result = run_cli("fetch", *arguments, "--mirror", mirror.url)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert tree(tmp_path).keys() == {"config.toml"}
