import pytest

from tests.support import app_for, write_files
from vdexserver.config.settings import load_settings
from vdexserver.model.errors import SettingsError


def config(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "config.toml"
    path.write_bytes(text.encode(encoding))
    return path


def test_each_layer_goes_over_the_one_before(tmp_path, monkeypatch):
    monkeypatch.chdir(config(tmp_path, 'port = 1\nworkers = 2\nhost = "::1"').parent)
    monkeypatch.setenv("VDEXSERVER_PORT", "2")
    monkeypatch.setenv("VDEXSERVER_WORKERS", "3")
    monkeypatch.setenv("VDEXSERVER_WATCH", "false")
    settings = load_settings(port=3, workers=None)
    assert (settings.host, settings.workers, settings.port, settings.watch, settings.max_nesting) == (
        "::1",
        3,
        3,
        False,
        200,
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_paths_are_relative_to_the_file_however_it_was_saved(tmp_path, encoding, caplog):
    settings = load_settings(config(tmp_path, 'data_dirs = ["año"]\r\n', encoding))
    assert settings.data_dirs == (tmp_path / "año",)
    assert ("Windows-1252" in caplog.text) == (encoding == "cp1252")


def test_a_table_changes_only_its_keys_of_a_known_vocabulary(tmp_path):
    etb = load_settings(config(tmp_path, '[vocabularies.etb-lre]\nstatus = "Withdrawn"')).vocabularies[
        "etb-lre"
    ]
    assert (etb.status, etb.source) == ("withdrawn", "ETB-LRE MEC-CCAA V.1.0")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("data_dir = []", "Did you mean 'data_dirs'"),
        ('[vocabularies.x]\nsorce = "s"', "Did you mean 'source'"),
        ('[vocabularies.x]\nstatus = "finall"', "Did you mean 'final'"),
        ('[vocabularies.x]\nprofile = "lomes"', "Did you mean 'lom-es'"),
        ('[vocabularies."a/b"]', "only letters"),
        ('port = "x"', r"port must be a whole number, not 'x'\."),
        ("workers = 0", "from 1"),
        ('base_url = "example.org"', "https://example.org/voc/"),
        ("port = ", "line 1|end of document"),
    ],
)
def test_a_mistake_is_named_with_its_remedy(tmp_path, text, said):
    with pytest.raises(SettingsError, match=said):
        load_settings(config(tmp_path, text))


def test_a_named_file_must_exist(tmp_path):
    with pytest.raises(SettingsError, match="cannot be read"):
        load_settings(tmp_path / "absent.toml")


def test_a_misspelt_variable_is_an_error_but_those_of_kubernetes_are_not(monkeypatch):
    monkeypatch.setenv("VDEXSERVER_PORT", "tcp://127.0.0.1:80")
    monkeypatch.setenv("VDEXSERVER_SERVICE_HOST", "127.0.0.1")
    assert load_settings().port == 8000
    monkeypatch.setenv("VDEXSERVER_BASEURL", "http://localhost/")
    with pytest.raises(SettingsError, match="VDEXSERVER_BASE_URL"):
        load_settings()


def test_a_faulty_profile_stops_the_start(tmp_path):
    with pytest.raises(SettingsError, match=r"house\.toml"):
        app_for(profiles=write_files(tmp_path, {"house.toml": "name = House"}))
