"""Fixtures for the whole suite. tests/support.py has the helpers that are not fixtures."""

import os

import pytest
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings

from tests.real_files import SHARED, how_to_get, real_folder
from tests.school import write_school
from tests.support import app_for
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings

NO_SHARED = "It needs real files."

hypothesis_settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
hypothesis_settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """In CI a skip fails, unless it is for the real files on a clone that has none beside it."""
    report = yield
    may_skip = not SHARED.is_dir() and NO_SHARED in str(report.longrepr)
    if report.skipped and os.environ.get("CI") and not may_skip:
        report.outcome = "failed"
        report.longrepr = f"Nothing may be skipped in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session", autouse=True)
def private_environment(tmp_path_factory):
    """No test reads the developer's settings, fetched files or cache."""
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith("VDEXSERVER_")]:
            patch.delenv(name)
        # Parallel test processes share the folder above their own, and so build each index once.
        base = tmp_path_factory.getbasetemp()
        shared_by_run = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
        patch.setenv("VDEXSERVER_CACHE_DIR", str(shared_by_run / "cache"))
        patch.chdir(tmp_path_factory.mktemp("empty"))
        yield


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "data").is_dir():
        pytest.skip(f"{NO_SHARED} {how_to_get('')}")
    return SHARED


@pytest.fixture(scope="session")
def official_folder():
    """Find a folder of official vocabularies, in ../shared/data or among what `fetch` brought."""

    def find(name):
        if not real_folder(name).is_dir():
            pytest.skip(f"{NO_SHARED} {how_to_get(name)}")
        return real_folder(name)

    return find


@pytest.fixture(scope="session")
def bundled_app():
    return app_for()


@pytest.fixture(scope="session")
def examples_app():
    """The application as plain `make run` starts it."""
    return app_for(examples=True)


@pytest.fixture(scope="session")
def school_app(tmp_path_factory):
    """The application over the bundled vocabularies and those of tests/school.py."""
    folder = tmp_path_factory.mktemp("school")
    return app_for(folder, **write_school(folder))


@pytest.fixture
def school_client(school_app):
    return school_app.test_client()


@pytest.fixture(scope="session")
def school(school_app):
    return school_app.extensions["vdexserver"].current


@pytest.fixture(scope="session")
def agrega_app(official_folder):
    return app_for(official_folder("agrega"))


@pytest.fixture
def bundled_client(bundled_app):
    return bundled_app.test_client()


@pytest.fixture
def agrega_client(agrega_app):
    return agrega_app.test_client()


@pytest.fixture(scope="session")
def bundled(bundled_app):
    """The catalogue of the bundled vocabularies alone."""
    return bundled_app.extensions["vdexserver"].current


@pytest.fixture(scope="session")
def agrega(agrega_app):
    """The catalogue of the bundled vocabularies and the official Agrega files."""
    return agrega_app.extensions["vdexserver"].current


@pytest.fixture(scope="session")
def everything(official_folder):
    """The catalogue of all real VDEX files at hand, and the bundled ones."""
    dutch = sorted(official_folder("edustandaard").glob("*.xml"))
    files = [official_folder("agrega"), *dutch, real_folder("other-vdex")]
    return load_catalogue(load_settings(data_dirs=files))
