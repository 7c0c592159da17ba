"""Writing a copy whole or not at all, and never over the original."""

import os

import pytest

from tests.support import write_files
from vdexserver.lom.editing.copies import check_target, copy_folder, staged
from vdexserver.model.errors import BadRequest


@pytest.fixture
def folder(tmp_path):
    write_files(tmp_path, {"course/a.xml": "a", "course/sub/b.xml": "b", "other.xml": "other", "full/c": "c"})
    (tmp_path / "empty").mkdir()
    (tmp_path / "soft.xml").symlink_to(tmp_path / "course/a.xml")
    (tmp_path / "hard.xml").hardlink_to(tmp_path / "course/a.xml")
    return tmp_path


@pytest.mark.parametrize(
    ("source", "target", "said"),
    [
        ("course/a.xml", "course/a.xml", "is the input"),
        ("course/a.xml", "soft.xml", "is the input"),
        ("course/a.xml", "hard.xml", "is the input"),
        ("course", "course/sub/new", "lies inside it"),
        ("course/a.xml", "absent/a.xml", "no folder .*absent"),
        ("course", "full", "full' is in use"),
        ("course", "other.xml", "is in use"),
        ("course/a.xml", "empty", "empty' is no ordinary file"),
    ],
)
def test_a_place_that_cannot_take_the_copy_is_refused(folder, source, target, said):
    with pytest.raises(BadRequest, match=said):
        check_target(folder / source, folder / target)


@pytest.mark.parametrize("target", ["empty", "new"])
def test_a_folder_is_copied_with_its_links_and_without_what_cannot_be_read(folder, target):
    source, target = folder / "course", folder / target
    (source / "linked").symlink_to(folder / "full")
    (source / "dead").symlink_to("absent")
    os.mkfifo(source / "pipe")
    check_target(source, target)
    with staged(target) as draft:
        assert [path.name for path, _ in copy_folder(source, draft)] == ["pipe"]
    assert (target / "sub/b.xml").read_text() == "b"
    assert [(target / name).readlink().name for name in ("linked", "dead")] == ["full", "absent"]


def test_a_folder_that_cannot_be_listed_is_named(tmp_path):
    assert copy_folder(tmp_path / "gone", tmp_path / "copy") == [
        (tmp_path / "gone", "No such file or directory")
    ]


def test_after_a_fault_the_target_is_as_it_was(folder):
    before = sorted(folder.iterdir())
    check_target(folder / "course/a.xml", folder / "other.xml")
    with pytest.raises(OSError, match="full disk"), staged(folder / "other.xml") as draft:
        draft.write_text("half")
        raise OSError("full disk")
    assert ((folder / "other.xml").read_text(), sorted(folder.iterdir())) == ("other", before)
