import logging
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support import catalogue_of, term, vdex
from vdexserver.catalogue.snapshot import Catalogue


@pytest.fixture
def builds(tmp_path, caplog):
    """Start afresh and search; gives how many indexes have been built so far."""
    caplog.set_level(logging.INFO, "vdexserver")

    def start(caption="apples", cache=tmp_path / "cache", folder="data"):
        catalogue = catalogue_of(tmp_path / folder, {"v.xml": vdex(term("1", caption))}, cache_dir=cache)
        assert catalogue.search(caption + "s").total == 1
        return caplog.text.count("Indexed")

    return start


def test_an_index_is_built_once_for_each_content(builds):
    assert [builds(), builds(), builds("pear"), builds()] == [1, 1, 2, 2]


def test_one_more_small_vocabulary_among_many_builds_one_index(tmp_path, caplog, monkeypatch):
    monkeypatch.setattr("vdexserver.search.sharding._SHARED_SHARD_CAPTIONS", 4)
    caplog.set_level(logging.INFO, "vdexserver")
    catalogue_of(tmp_path, {f"v{n}.xml": vdex(term(str(n), "pome")) for n in range(20)}).prepare_search()
    assert caplog.text.count("Indexed") > 3
    caplog.clear()
    assert catalogue_of(tmp_path, {"a.xml": vdex(term("a", "pome"))}).search("pome").total == 21
    assert caplog.text.count("Indexed") == 1


def test_a_new_snapshot_takes_over_the_shards_that_did_not_change(tmp_path):
    before = catalogue_of(tmp_path, {"v.xml": vdex(term("1", "pome"))})
    shards = before.prepare_search().shards
    after = Catalogue(before.settings, before.vocabularies.values())
    assert after.prepare_search(previous=before).shards == shards


def test_starters_at_the_same_time_build_it_once(builds):
    with ThreadPoolExecutor(4) as pool:
        assert max(pool.map(lambda folder: builds(folder=folder), "abcd")) == 1


@pytest.mark.parametrize(
    "damage", [lambda old: b"", lambda old: old[:-9], lambda old: old.replace(b"appl", b"xxxx")]
)
def test_a_damaged_index_is_built_again(builds, tmp_path, damage):
    builds()
    for kept in (tmp_path / "cache").glob("*.cached"):
        kept.write_bytes(damage(kept.read_bytes()))
    assert [builds(), builds()] == [2, 2]


def test_a_cache_that_cannot_be_written_costs_only_time(builds, tmp_path, caplog):
    (tmp_path / "file").touch()
    assert [builds(cache=tmp_path / "file/cache") for _ in range(2)] == [1, 2]
    assert "Set cache_dir" in caplog.text
