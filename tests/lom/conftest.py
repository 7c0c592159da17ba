"""Fixtures for the tests of LOM records."""

import pytest

from tests.lom.samples import SCHOOL_FILES, SCHOOL_SETTINGS
from tests.support import catalogue_of


@pytest.fixture(scope="session")
def school(tmp_path_factory):
    """The bundled vocabularies and two small taxonomies."""
    return catalogue_of(
        tmp_path_factory.mktemp("school"), SCHOOL_FILES, bundled=True, vocabularies=SCHOOL_SETTINGS
    )
