import pytest

from tests.search.samples import SCHOOL, flat
from tests.support import catalogue_of


@pytest.fixture(scope="session")
def school(tmp_path_factory):
    return catalogue_of(tmp_path_factory.mktemp("school"), {"school.xml": SCHOOL})


@pytest.fixture
def listing(tmp_path):
    """Gives the catalogue of one list of captions."""
    return lambda *captions, **options: catalogue_of(tmp_path, {"list.xml": flat(*captions, **options)})


@pytest.fixture
def a_shard_each(monkeypatch):
    monkeypatch.setattr("vdexserver.search.sharding._SHARED_SHARD_CAPTIONS", 1)
