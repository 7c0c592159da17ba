"""Small vocabularies, applications and real servers for tests."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import pytest
from click.testing import CliRunner

from vdexserver import create_app
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.cli import main
from vdexserver.config.settings import load_settings
from vdexserver.formats.vdex.reader import read_vdex
from vdexserver.model.building import build_vocabulary
from vdexserver.model.vocabulary_settings import VocabularySettings

ROOT = Path(__file__).resolve().parent.parent
VDEX = "http://www.imsglobal.org/xsd/imsvdex_v1p0"
ODD_IDENTIFIERS = [
    "a/b",
    "a b",
    "a#b?c",
    "50%",
    "a%2Fc",
    "ñ+é",
    "http://x.example//y/",
    "/",
    ".",
    "..",
    "A::b",
    '<&">',
]
_ports_given = set()


def _attributes(values):
    return "".join(f" {name}={quoteattr(value)}" for name, value in values.items() if value is not None)


def term(identifier, caption=None, *nested, **attributes):
    """`caption` is a text in the file's language, or {language: text}. `nested` is XML."""
    texts = caption if isinstance(caption, dict) else {None: caption} if caption else {}
    strings = "".join(
        f"<langstring{_attributes({'language': language})}>{escape(text)}</langstring>"
        for language, text in texts.items()
    )
    return (
        f"<term{_attributes(attributes)}><termIdentifier>{escape(identifier)}</termIdentifier>"
        f"{f'<caption>{strings}</caption>' if strings else ''}{''.join(nested)}</term>\n"
    )


def relationship(source, kind, target, target_vocabulary=None):
    return (
        f"<relationship><sourceTerm>{escape(source)}</sourceTerm>"
        f"<targetTerm{_attributes({'vocabularyIdentifier': target_vocabulary})}>{escape(target)}</targetTerm>"
        f'<relationshipType source="urn:test">{escape(kind)}</relationshipType></relationship>\n'
    )


def vdex(*parts, name=None, identifier=None, language="en", **attributes):
    head = f"<vocabName><langstring>{escape(name)}</langstring></vocabName>" if name else ""
    head += f"<vocabIdentifier>{escape(identifier)}</vocabIdentifier>" if identifier else ""
    root = f'<vdex xmlns="{VDEX}"{_attributes({"language": language} | attributes)}>'
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}{head}\n{"".join(parts)}</vdex>\n'


def vocabulary_of(content, **settings):
    """The vocabulary of one VDEX text or its bytes."""
    content = content.encode() if isinstance(content, str) else content
    return build_vocabulary("test", [read_vdex(content, "test.xml")], VocabularySettings(**settings))


def write_files(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def catalogue_of(folder, files, **settings):
    """Write {name: content} into the folder, and load it without the bundled vocabularies."""
    return load_catalogue(
        load_settings(data_dirs=[write_files(folder, files)], **{"bundled": False} | settings)
    )


def app_for(*data_dirs, **settings):
    return create_app({"data_dirs": list(data_dirs), "watch": False} | settings)


def run_cli(*arguments):
    """The result has exit_code, stdout and stderr. A traceback fails the test."""
    return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)


def ids(terms):
    return [each["id"] if isinstance(each, dict) else each.id for each in terms]


def codes(findings):
    return [each.code for each in findings]


def program(name):
    """The path of a system program. Skips the test where it is not installed."""
    return shutil.which(name, path=f"{os.environ['PATH']}:/usr/sbin") or pytest.skip(
        f"{name} is not installed."
    )


def free_port():
    """A port stays free until its server has loaded, so each parallel test process has ports of its own."""
    processes = int(os.environ.get("PYTEST_XDIST_WORKER_COUNT", "1"))
    this_one = int(os.environ.get("PYTEST_XDIST_WORKER", "gw0").removeprefix("gw")) % processes
    while True:
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        # Linux gives out odd numbers only.
        if port // 2 % processes == this_one and port not in _ports_given:
            _ports_given.add(port)
            return port


def wait_until(condition, seconds=90):
    """The deadline only keeps a broken test from hanging; it measures nothing."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "The condition never came true."
        time.sleep(0.02)
    return result


@dataclass
class Answer:
    status: int
    headers: object
    body: bytes


def http(url, headers=None, data=None):
    """One request, with no proxy. An error status is an answer too."""
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        response = opener.open(urllib.request.Request(url, data, headers or {}), timeout=120)
    except urllib.error.HTTPError as error:
        response = error
    with response:
        return Answer(response.status, response.headers, response.read())


@dataclass
class Server:
    url: str  # without a final slash
    process: subprocess.Popen
    log_file: Path

    @property
    def port(self):
        return int(self.url.rpartition(":")[2])

    @property
    def log(self):
        return self.log_file.read_text()

    def workers(self):
        """The workers' process ids."""
        listing = subprocess.run(["pgrep", "-P", str(self.process.pid)], capture_output=True, check=False)
        return [int(pid) for pid in listing.stdout.split()]

    def is_ready(self):
        assert self.process.poll() is None, self.log
        with suppress(OSError):
            return http(f"{self.url}/api/v1/vocabularies?limit=1").status == 200


@contextmanager
def running_server(*arguments, port=None, env=None, wait=True, command=(sys.executable, "-m", "vdexserver")):
    """A real `vdexserver serve` on a loopback port."""
    port = port or free_port()
    with tempfile.TemporaryDirectory() as folder, (Path(folder) / "log").open("wb") as log:
        process = subprocess.Popen(
            [*command, "serve", "--port", str(port), *map(str, arguments)],
            stdout=log,
            stderr=log,
            env=os.environ | (env or {}),
            start_new_session=True,
        )
        server = Server(f"http://127.0.0.1:{port}", process, Path(log.name))
        try:
            if wait:
                wait_until(server.is_ready)
            yield server
        finally:
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(5)
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
