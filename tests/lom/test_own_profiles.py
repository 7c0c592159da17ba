"""Profiles in a folder of the operator's."""

import pytest

from tests.lom.samples import changed, faults, lom_es
from tests.support import app_for, catalogue_of, run_cli, write_files
from vdexserver.config.settings import load_settings
from vdexserver.lom.profiles import all_profiles
from vdexserver.model.errors import SettingsError

HOUSE = """\
name = "House rules"
extends = "lom-es"
detect = { schema = "^LOM-ES house$" }
rules = [{ element = "1.6", obligation = "required" }]
"""
RECORD = changed(lom_es(), "LOM-ES v.1.0", "LOM-ES house")


def folder_with(tmp_path, content, name="house.toml"):
    write_files(tmp_path / "profiles", {name: content})
    return tmp_path / "profiles"


def test_it_is_detected_before_the_one_that_it_extends_and_only_where_it_is_set(tmp_path, bundled):
    catalogue = catalogue_of(tmp_path / "data", {}, bundled=True, profiles=folder_with(tmp_path, HOUSE))
    assert "error missing-element 1.6" in faults(catalogue, RECORD)
    assert "error missing-element 1.6" not in faults(bundled, RECORD)
    assert "house" not in all_profiles()


def test_the_server_offers_it_wherever_a_profile_is_chosen(tmp_path):
    vocabularies = {"etb-lre": {"profile": "house"}}
    client = app_for(profiles=folder_with(tmp_path, HOUSE), vocabularies=vocabularies).test_client()
    assert "house" in [profile["id"] for profile in client.get("/api/v1/profiles").json["items"]]
    for url in ("/check", "/classification", "/vocabularies/etb-lre", "/vocabularies/etb-lre/terms/441"):
        assert "House rules" in client.get(url, headers={"Accept": "text/html"}).text, url
    for url in ("/api/v1/profiles/house", "/api/v1/vocabularies/etb-lre/taxonpath?id=441"):
        assert client.get(url).status_code == 200, url
    assert client.post("/api/v1/check?profile=house", data=lom_es()).json["records"][0]["valid"] is False


@pytest.mark.parametrize("command", [["check"], ["repair", "--output", "copy.xml"]])
def test_the_commands_take_it(tmp_path, monkeypatch, command):
    folder_with(tmp_path, HOUSE)
    write_files(tmp_path, {"config.toml": 'profiles = "profiles"', "record.xml": lom_es()})
    monkeypatch.chdir(tmp_path)
    assert run_cli(*command, "record.xml", "--profile", "house").exit_code == 1


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ('requierd = ["1"]', "no setting 'requierd'"),
        ('extends = "lomes"', "extends must be one of"),
        ('required = ["1.99"]', "no element '1.99'"),
        ('rules = [{ element = "1.6", obligation = "must" }]', "no obligation 'must'"),
        ('severities = { order = "fatal" }', "no severity 'fatal'"),
        ('vocabularies = [{ source = "x" }]', "'elements' is missing"),
        ('detect = { schema = "(" }', "is no profile"),
        ("name = House", "not valid TOML"),
    ],
)
def test_a_faulty_file_is_named_with_its_fault(tmp_path, content, complaint):
    with pytest.raises(SettingsError, match=f"house.toml.*{complaint}"):
        all_profiles(load_settings(profiles=folder_with(tmp_path, content)))


def test_a_packaged_id_and_a_missing_folder_are_refused(tmp_path):
    with pytest.raises(SettingsError, match='extends = "lom-es"'):
        all_profiles(load_settings(profiles=folder_with(tmp_path, HOUSE, "lom-es.toml")))
    with pytest.raises(SettingsError, match="no folder"):
        load_settings(profiles=tmp_path / "none")
