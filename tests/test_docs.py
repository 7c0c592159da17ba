"""The docs name everything that is public, and their examples run."""

import re
from dataclasses import fields

import pytest

from tests.support import ROOT
from vdexserver.cli import COMMANDS
from vdexserver.config.settings import Settings, load_settings
from vdexserver.model.vocabulary_settings import VocabularySettings

PAGES = {path: path.read_text() for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))}


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", PAGES[ROOT / page], re.DOTALL)


def test_every_setting_and_command_is_documented():
    names = [each.name for each in (*fields(Settings), *fields(VocabularySettings))]
    assert [name for name in names if f"`{name}`" not in PAGES[ROOT / "docs/settings.md"]] == []
    assert [name for name in COMMANDS if f"`vdexserver {name}" not in PAGES[ROOT / "README.md"]] == []


def test_every_route_is_documented(bundled_app):
    named = set(
        re.findall(
            r"`(?:POST |GET )?([^`\s?]+)[^`]*`",
            re.sub(r"```.*?```", "", "".join(PAGES.values()), flags=re.DOTALL),
        )
    )
    documented = {re.sub(r"\{.*?\}", "*", each).strip("/") for each in named}
    rules = (re.sub(r"<any\((\w+).*?>", r"\1", rule.rule) for rule in bundled_app.url_map.iter_rules())
    routes = {re.sub(r"<.*?>", "*", rule).strip("/") for rule in rules}
    relative = {route: re.sub(r"^(api/v1|rest/v1|reconcile/\*/\*)/", "", route) for route in routes}
    assert sorted(route for route in routes if not {route, relative[route]} & documented) == []


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", PAGES[page])
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_python_examples_run(capsys):
    names = {}
    exec("".join(blocks("docs/api.md", "python")), names)
    assert "<id>441</id>" in capsys.readouterr().out
    headers = names["app"].test_client().get("/api/v1/vocabularies").headers
    assert headers.getlist("Access-Control-Allow-Origin") == ["https://school.example"]


def test_the_example_settings_load(tmp_path):
    shipped = re.sub(r"^# (?=\[|\w+ = )", "", (ROOT / "config.toml").read_text(), flags=re.MULTILINE)
    for text in (shipped, *blocks("docs/settings.md", "toml")):
        (tmp_path / "config.toml").write_text(text)
        assert load_settings(tmp_path / "config.toml").vocabularies["my-thesaurus"].profile == "nl-lom"
