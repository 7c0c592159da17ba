import pytest

from tests.support import codes, term, vdex, wait_until, write_files
from vdexserver import create_app
from vdexserver.catalogue import loader
from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.config.settings import load_settings


def version(caption, language="en"):
    return vdex(term("1", caption), language=language)


def captions(live):
    return {name: each.term("1").captions for name, each in live.current.vocabularies.items()}


def started(folder, shared=None):
    return LiveCatalogue(load_settings(data_dirs=[folder], bundled=False), shared=shared)


@pytest.fixture
def folder(tmp_path):
    return write_files(tmp_path / "data", {"a.xml": version("apple"), "b.xml": version("bean")})


def test_added_changed_and_removed_files_show_and_the_old_snapshot_stays_whole(folder):
    live = started(folder)
    before = live.current
    write_files(folder, {"a.xml": version("apricot"), "new/a_es.xml": version("albaricoque", "es")})
    (folder / "b.xml").unlink()
    live.refresh()
    assert captions(live) == {"a": {"en": "apricot", "es": "albaricoque"}}
    assert [(each.search("apricot").total, each.search("bean").total) for each in (before, live.current)] == [
        (0, 1),
        (1, 0),
    ]


def test_a_spreadsheet_in_the_folder_is_mentioned_once(folder, caplog):
    caplog.set_level("INFO", "vdexserver")
    live = started(folder)
    write_files(folder, {"plan.xlsx": "", "notes.txt": ""})
    live.refresh()
    live.refresh()
    (mention,) = (each for each in caplog.messages if "vdexserver convert" in each)
    assert "plan.xlsx" in mention


def test_a_table_that_matches_no_file_is_mentioned(folder, caplog):
    tables = {"a": {"status": "draft"}, "typo": {"files": ["bb"]}, "etb-lre": {"status": "draft"}}
    LiveCatalogue(load_settings(data_dirs=[folder], bundled=False, vocabularies=tables))
    (warning,) = (each.message for each in caplog.records if each.levelname == "WARNING")
    assert "[vocabularies.typo]" in warning


def test_an_unchanged_vocabulary_is_reused(folder):
    live = started(folder)
    kept = live.current.vocabulary("b")
    write_files(folder, {"a.xml": version("apricot"), "b.xml": version("bean")})
    live.refresh()
    assert live.current.vocabulary("b") is kept


def test_a_broken_file_leaves_its_last_good_version_until_it_is_mended(folder, caplog):
    live = started(folder)
    write_files(folder, {"a.xml": version("apricot")[:-30]})
    live.refresh()
    assert captions(live)["a"] == {"en": "apple"}
    assert codes(live.current.findings(live.current.vocabulary("a"))) == ["unreadable"]
    assert "a.xml:3: error" in caplog.text
    write_files(folder, {"a.xml": version("apricot")})
    live.refresh()
    assert (captions(live)["a"], live.current.problems) == ({"en": "apricot"}, [])


def test_a_worker_that_missed_the_last_good_version_gets_it_from_the_others(folder, tmp_path):
    watching, late = started(folder, tmp_path), started(folder, tmp_path)
    write_files(folder, {"a.xml": version("apricot")})
    watching.refresh()
    write_files(folder, {"a.xml": "<vdex"})
    late.refresh()
    assert captions(late)["a"] == {"en": "apricot"}


def test_a_swapped_symbolic_link_is_followed(folder, tmp_path):
    (link := tmp_path / "current").symlink_to(folder)
    live = started(link)
    (tmp_path / "next").symlink_to(write_files(tmp_path / "second", {"a.xml": version("apricot")}))
    (tmp_path / "next").replace(link)
    live.refresh()
    assert captions(live) == {"a": {"en": "apricot"}}


def test_files_are_read_only_once_they_stand_still(folder):
    live = started(folder)
    write_files(folder, {"a.xml": version("apricot")})
    live.poll()
    assert captions(live)["a"] == {"en": "apple"}
    live.poll()
    assert captions(live)["a"] == {"en": "apricot"}


def test_a_file_that_never_stands_still_does_not_hold_up_the_others(folder):
    live = started(folder)
    write_files(folder, {"c.xml": version("cherry")})
    for size in range(5):
        write_files(folder, {"a.xml": version("apricot" + "s" * size), "d.xml": " " * size})
        live.poll()
    assert captions(live) == {"a": {"en": "apple"}, "b": {"en": "bean"}, "c": {"en": "cherry"}}
    assert live.current.problems == []
    live.poll()
    assert captions(live)["a"] == {"en": "apricotssss"}


def test_a_snapshot_of_files_that_changed_meanwhile_is_not_served(folder, monkeypatch):
    live = started(folder)
    write_files(folder, {"a.xml": version("apricot")})
    read_content = loader.read_content

    def while_b_changes(*arguments):
        write_files(folder, {"b.xml": version("broad bean")})
        return read_content(*arguments)

    with monkeypatch.context() as patch:
        patch.setattr(loader, "read_content", while_b_changes)
        live.refresh()
    assert captions(live) == {"a": {"en": "apple"}, "b": {"en": "bean"}}
    live.refresh()
    assert captions(live) == {"a": {"en": "apricot"}, "b": {"en": "broad bean"}}


def test_a_fault_in_a_reload_keeps_the_snapshot_and_is_shown(folder, monkeypatch):
    live = started(folder)
    write_files(folder, {"a.xml": version("apricot")})
    monkeypatch.setattr(loader, "assemble", None)
    live.refresh()
    assert (captions(live)["a"], live.failure.code) == ({"en": "apple"}, "reload-failed")


def test_an_app_for_another_server_follows_a_folder_that_is_not_there_yet(tmp_path):
    client = create_app({"data_dirs": [tmp_path / "later"], "bundled": False}).test_client()
    write_files(tmp_path / "later", {"a.xml": version("apple")})
    assert wait_until(lambda: client.get("/api/v1/search?q=apple").json["items"])[0]["vocabulary"] == "a"
