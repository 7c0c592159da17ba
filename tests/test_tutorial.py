"""The tutorial and the README's first example do what they show."""

import re
import shlex
import shutil
from contextlib import ExitStack

from lxml import etree

from tests.support import ROOT, http, run_cli, running_server

TUTORIAL = (ROOT / "docs/tutorial.md").read_text()


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page, re.DOTALL)


def steps():
    """Give each command, with the lines that the tutorial shows under it."""
    for block in blocks(TUTORIAL, "console"):
        for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, *shown = step.splitlines()
            yield shlex.split(command), shown


def test_the_files_shown_are_the_examples():
    assert blocks(TUTORIAL, "xml") == [(ROOT / "examples/tutorial/vocabularies/subjects.xml").read_text()]
    assert blocks(TUTORIAL, "toml")[0] in (ROOT / "examples/tutorial/config.toml").read_text()


def test_every_step_prints_what_it_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "examples/tutorial", tmp_path / "examples"))
    with ExitStack() as running:
        for (program, *arguments), shown in steps():
            if arguments == ["serve"]:
                server = running.enter_context(running_server())
                continue
            if program == "curl":
                output = http(arguments[0].replace("http://127.0.0.1:8000", server.url)).body.decode()
            else:
                result = run_cli(*arguments)
                assert result.exit_code == (arguments == ["check", "lesson.xml"]), result.output
                output = result.output
            for line in shown:
                pattern = ".*".join(map(re.escape, line.split("…")))
                assert re.search(f"^{pattern}$", output, re.MULTILINE), (arguments, output)
    assert "Forests" in (tmp_path / "examples/dc.xml").read_text()


def test_the_readmes_vdex_gives_its_taxonpath(tmp_path):
    def canonical(xml):
        return etree.canonicalize(xml, strip_text=True)

    going_in, coming_out = blocks((ROOT / "README.md").read_text(), "xml")
    (tmp_path / "subjects.xml").write_text(going_in)
    assert canonical(run_cli("taxonpath", "subjects", "1.1", "--data", tmp_path).stdout) == canonical(
        coming_out
    )
