import os

import pytest

from vdexserver.cache import cached


def test_a_result_is_kept_by_its_inputs(tmp_path):
    assert cached(tmp_path, ["a"], lambda: b"first") == b"first"
    assert cached(tmp_path, ["a"], lambda: b"second") == b"first"
    assert cached(tmp_path, ["b"], lambda: b"third") == b"third"


@pytest.mark.parametrize("mode", [0o770, 0o707])
@pytest.mark.parametrize("pattern", ["cache", "cache/*.cached"])
def test_what_another_user_can_write_is_not_loaded(tmp_path, caplog, pattern, mode):
    cached(tmp_path / "cache", ["a"], lambda: b"planted")
    (path,) = tmp_path.glob(pattern)
    path.chmod(mode)
    assert cached(tmp_path / "cache", ["a"], lambda: b"built") == b"built"
    assert "Another user can write" in caplog.text


def test_a_folder_that_another_user_owns_is_not_loaded(tmp_path, monkeypatch):
    cached(tmp_path, ["a"], lambda: b"planted")
    if os.geteuid() == 0:
        os.chown(tmp_path, 4242, -1)
    else:
        monkeypatch.setattr(os, "geteuid", lambda: 4242)
    assert cached(tmp_path, ["a"], lambda: b"built") == b"built"
