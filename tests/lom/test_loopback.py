"""No record that is written cites a loopback address, unless base_url names one."""

import pytest

from tests.lom.samples import classification, faults, findings, ieee, mended, nl_lom, path, value
from tests.support import catalogue_of, run_cli, term, vdex, write_files
from vdexserver.lom.choices import Choice
from vdexserver.lom.classify import classify
from vdexserver.lom.transform import transform
from vdexserver.model.errors import BadRequest

FILES = {"animals.xml": vdex(term("1", "Frogs"), name="Our animals")}
FROGS = [Choice("animals", "1", purpose="discipline")]
LOCAL = "http://127.0.0.1:8000/vocabularies/animals"


def catalogue(folder, **settings):
    return catalogue_of(folder, FILES, bundled=True, **settings)


@pytest.mark.parametrize(
    "base", [None, "http://localhost/", "http://[::1]:80/", "http://127.1.2.3/", "http://0.0.0.0:8000/"]
)
def test_classify_cites_the_name_and_check_knows_it(tmp_path, base):
    animals = catalogue(tmp_path)
    record, _ = classify(animals, ieee().encode(), FROGS, base_url=base)
    assert b">Our animals<" in record
    assert findings(animals, record) == []
    assert classify(animals, record, FROGS, base_url=base)[0] == record


@pytest.mark.parametrize("base_url", ["https://example.org/", "http://localhost:9000/"])
def test_base_url_is_cited_whatever_it_names(tmp_path, base_url):
    record, _ = classify(catalogue(tmp_path, base_url=base_url), nl_lom().encode(), FROGS)
    assert f">{base_url}vocabularies/animals<" in record.decode()


def test_nl_lom_needs_base_url(tmp_path):
    with pytest.raises(BadRequest, match="Set base_url"):
        classify(catalogue(tmp_path), nl_lom().encode(), FROGS)


@pytest.mark.parametrize(
    ("base_url", "right"),
    [
        (None, "Our animals"),
        ("https://example.org/", "https://example.org/vocabularies/animals"),
        ("http://127.0.0.1:8000/", LOCAL),
    ],
)
def test_repair_replaces_a_loopback_source(tmp_path, base_url, right):
    animals = catalogue(tmp_path, base_url=base_url)
    record = ieee(classification("discipline", path(LOCAL, "1=Frogs")))
    assert faults(animals, record) == []
    assert mended(animals, record) == record.replace(LOCAL, right)


@pytest.mark.parametrize(("profile", "is_local"), [("nl-lom", True), ("lom-es", False)])
def test_the_taxonpath_command_warns_of_a_loopback_source(tmp_path, profile, is_local):
    run = run_cli("taxonpath", "animals", "1", "--profile", profile, "--data", write_files(tmp_path, FILES))
    assert (LOCAL in run.stdout, "Set base_url" in run.stderr) == (is_local, is_local)


def test_transform_replaces_the_loopback_source_of_a_path_and_of_a_value(tmp_path):
    context = value("context", "school", LOCAL.replace("animals", "lom-context"))
    record = ieee(f"<educational>{context}</educational>", classification("idea", path(LOCAL, "1=Frogs")))
    [written] = transform(catalogue(tmp_path), record.encode(), "imsmd")["records"]
    assert "127.0.0.1" not in written["content"]
    assert ">Our animals<" in written["content"]
