import pytest

from tests.harvest.repositories import MockRepository, serving
from vdexserver import network


@pytest.fixture(autouse=True)
def direct_and_impatient(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(network, "PAUSES", (0, 0))


@pytest.fixture
def repository():
    mock = MockRepository()
    with serving(mock) as mock.url:
        yield mock
