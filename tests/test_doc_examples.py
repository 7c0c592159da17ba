"""The commands in the README and the docs, typed into a shell as a newcomer would after plain `make run`."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

import pytest
from lxml import etree

from tests.harvest.repositories import MockRepository, Stored, serving
from tests.support import ROOT, program, run_cli, running_server, write_files

PAGES = {path.name: path.read_text() for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))}
BLOCK = re.compile(r"```(\w*)\n(.*?)```", re.DOTALL)
# These install, serve or download. Other tests cover them, or the docs say that they are untested.
SETTING_UP = re.compile(
    r"make |python3 -m venv|cp |install |docker |vdexserver (serve|fetch)|curl -H 'Host"
    r"|vdexserver search fracciones 5º"  # of a file that the reader has to download
)
TUTORIAL_RECORD = ROOT / "examples/tutorial/lesson.xml"


class Step(NamedTuple):
    command: str
    shown: list[str]  # the lines that the page shows under it, with … for more
    needs_agrega: bool


def blocks(page, language):
    return [text for kind, text in BLOCK.findall(PAGES[page]) if kind == language]


def introduced_blocks(page):
    """Give each block's language and text, with the paragraph before it."""
    for block in BLOCK.finditer(PAGES[page]):
        yield PAGES[page][: block.start()].rstrip().rpartition("\n\n")[2], *block.groups()


def steps(page):
    for before, language, text in introduced_blocks(page):
        needs_agrega = "fetch agrega" in before
        if language == "console":
            parts = [part.splitlines() for part in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]]
        elif language == "sh":
            parts = [[command] for command in re.split(r"\n(?! )", text.strip())]
        else:
            continue
        yield from (Step(command, shown, needs_agrega) for command, *shown in parts)


def files_to_save(page):
    named = (
        (re.search(r"Save this as `(.+?)`", before), text) for before, _, text in introduced_blocks(page)
    )
    return {name[1]: text for name, text in named if name}


@pytest.fixture
def repository_url():
    repository = MockRepository()
    repository.records = {"oai:example.org:1": Stored(TUTORIAL_RECORD.read_text().partition("?>")[2])}
    with serving(repository) as url:
        yield url


def run_in_shell(command):
    environment = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    environment["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), environment["PATH"]])
    strict = re.sub(r"^curl ", f"{program('curl')} --silent --show-error --fail-with-body ", command)
    call = ["bash", "-o", "pipefail", "-c", strict]
    return subprocess.run(call, env=environment, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def assert_works(command, shown):
    done = run_in_shell(command)
    # Status 1 says that the input has faults or differs, which is what those examples are there to show.
    allowed = (0, 1) if re.match("vdexserver (check|diff) ", command) else (0,)
    assert done.returncode in allowed, (command, done.stdout)
    assert not re.search(r'Traceback|"items":\[\]|No term ', done.stdout), (command, done.stdout)
    for line in shown:
        pattern = ".*".join(map(re.escape, line.split("…")))
        assert re.search(f"^{pattern}$", done.stdout, re.MULTILINE), (command, done.stdout)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if not all(SETTING_UP.match(step.command) for step in steps(page))]
)
def test_every_command_works_and_prints_what_is_shown(
    page, tmp_path, monkeypatch, official_folder, repository_url
):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    write_files(tmp_path, files_to_save(page))
    if "a folder `records` of your own" in PAGES[page]:
        write_files(tmp_path / "records", {"lesson.xml": TUTORIAL_RECORD.read_text()})
    monkeypatch.chdir(tmp_path / "examples/tutorial" if page == "tutorial.md" else tmp_path)
    to_run = [step for step in steps(page) if not SETTING_UP.match(step.command)]
    needs_agrega = any(step.needs_agrega for step in to_run)
    served = ["--data", official_folder("agrega")] if needs_agrega else ["--examples"]
    with ExitStack() as running:
        needs_server = any(step.command.startswith("curl") for step in to_run)
        url = running.enter_context(running_server(*served)).url if needs_server else ""
        for command, shown, _ in to_run:
            if command.startswith("cat "):
                write_files(tmp_path, {command.removeprefix("cat "): "\n".join(shown) + "\n"})
            here = re.sub(r"(http://127\.0\.0\.1|localhost):8000", url, command)
            assert_works(here.replace("https://repository.example.org/oai", repository_url), shown)


def test_the_files_that_the_tutorial_shows_are_the_examples():
    folder = ROOT / "examples/tutorial"
    assert blocks("tutorial.md", "xml") == [(folder / "vocabularies/subjects.xml").read_text()]
    assert blocks("tutorial.md", "toml")[0] in (folder / "config.toml").read_text()


def test_the_readmes_vdex_gives_its_taxonpath(tmp_path):
    going_in, coming_out = blocks("README.md", "xml")
    (tmp_path / "subjects.xml").write_text(going_in)
    printed = run_cli("taxonpath", "subjects", "1.1", "--data", tmp_path).stdout
    assert etree.canonicalize(printed, strip_text=True) == etree.canonicalize(coming_out, strip_text=True)
