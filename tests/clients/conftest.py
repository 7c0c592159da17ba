"""One real server for the real clients, under a sub-path."""

import json
import os
import subprocess

import pytest

from tests.school import SETTINGS, write_school
from tests.support import free_port, running_server


@pytest.fixture(scope="session")
def base_url(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clients")
    write_school(folder / "vocabularies")
    (folder / "config.toml").write_text(SETTINGS)
    port = free_port()
    base = f"http://127.0.0.1:{port}/voc/"
    with running_server("--config", folder / "config.toml", "--base-url", base, "--no-watch", port=port):
        yield base


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)


@pytest.fixture
def run_client():
    """Run a script that drives a client, and give the JSON that it prints."""

    def run(*command):
        done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run
