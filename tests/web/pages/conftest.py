"""An application over the awkward vocabularies."""

import tomllib

import pytest

from tests.support import app_for
from tests.web.pages.samples import write_samples


@pytest.fixture(scope="session")
def sample_settings(tmp_path_factory):
    data, settings = write_samples(tmp_path_factory.mktemp("samples"))
    return data, tomllib.loads(settings.read_text())


@pytest.fixture(scope="session")
def samples(sample_settings):
    data, settings = sample_settings
    return app_for(data, **settings).test_client()
