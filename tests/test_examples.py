"""The examples: what they hold, and when they are served."""

import io
import os
import subprocess
import zipfile

import pytest

from tests.support import ROOT, app_for, term, vdex, write_files
from vdexserver.catalogue.examples import example_lesson

EXAMPLES = {"example-subjects", "example-levels", "example-environment"}


def served(app):
    return set(app.extensions["vdexserver"].current.vocabularies)


def test_they_are_whole_in_three_languages(examples_app):
    catalogue = examples_app.extensions["vdexserver"].current
    for vocabulary in map(catalogue.vocabulary, EXAMPLES):
        assert catalogue.findings(vocabulary) == []
        assert vocabulary.settings.purpose
        assert {frozenset(each.captions) for each in vocabulary.terms.values()} == {
            frozenset(["en", "es", "nl"])
        }


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("history", "history"),
        ("acid rain", "acid-rain"),
        ("fractions", "fractions"),
        ("fracciones", "fractions"),
        ("zure regen", "acid-rain"),
        ("rubbish", "waste"),
    ],
)
def test_a_newcomers_query_finds_its_term(examples_app, query, first):
    assert examples_app.test_client().get(f"/api/v1/search?q={query}").json["items"][0]["id"] == first


def test_they_are_not_served_unasked(bundled_app):
    assert not served(bundled_app) & EXAMPLES


@pytest.mark.parametrize("own", [vdex(term("1", "One")), "<vdex"])
def test_they_give_way_to_the_operators_first_file_and_come_back(tmp_path, own):
    app = app_for(write_files(tmp_path, {"README.md": "Ours", "ours.records.jsonl": ""}), examples=True)
    assert served(app) >= EXAMPLES
    write_files(tmp_path, {"own.xml": own})
    app.extensions["vdexserver"].refresh()
    assert not served(app) & EXAMPLES
    (tmp_path / "own.xml").unlink()
    app.extensions["vdexserver"].refresh()
    assert served(app) >= EXAMPLES


@pytest.mark.parametrize(
    ("arguments", "asks"),
    [([], True), (["ARGS=--port 9000"], True), (["FETCH=all"], False), (["ARGS=--data=mine"], False)],
)
def test_make_run_asks_for_them_unless_it_is_asked_for_others(arguments, asks):
    call = ["make", "--dry-run", "run", *arguments]
    # An outer make hands its own arguments on in the environment.
    printed = subprocess.check_output(call, cwd=ROOT, text=True, env={"PATH": os.environ["PATH"]})
    assert ("--examples" in printed) == asks


@pytest.mark.parametrize(("wanted", "language"), [(["nl-BE"], "nl"), (["fr", "es"], "es"), (["ja"], "en")])
def test_the_lesson_comes_as_a_package_in_the_nearest_language(wanted, language):
    package = zipfile.ZipFile(io.BytesIO(example_lesson(wanted)))
    assert "imsmanifest.xml" in package.namelist()
    assert f'<html lang="{language}">' in package.read("index.html").decode()
