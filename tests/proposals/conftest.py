import pytest

from tests.proposals.samples import FILES, SETTINGS
from tests.support import catalogue_of


@pytest.fixture(scope="session")
def schools(tmp_path_factory):
    """Small Spanish and Dutch lists of subjects, levels and goals."""
    return catalogue_of(tmp_path_factory.mktemp("schools"), FILES, vocabularies=SETTINGS)
