"""Copying a zip with a member replaced."""

import io
import zipfile

import pytest

from tests.lom.samples import zipped
from vdexserver.lom.editing.zips import copy_zip
from vdexserver.model.errors import Unreadable


def copied(archive, name):
    target = io.BytesIO()
    copy_zip(archive, {archive.getinfo(name): b"new"}, target)
    return target.getvalue()


@pytest.mark.parametrize("name", ["año.xml", "café.xml"], ids=["flagged as UTF-8", "in a code page"])
def test_names_order_comment_and_the_other_members_stay(name):
    video = bytes(range(256)) * 10_000
    files = {"año.xml": b"old", "video": video, "caf_.xml": b"old", "last": b"end"}
    content = zipped(files, zipfile.ZIP_STORED).replace(b"caf_", b"caf\x82")
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        archive.comment = b"A course"
        expected = {member: archive.read(member) for member in archive.namelist()} | {name: b"new"}
        copy = copied(archive, name)
    with zipfile.ZipFile(io.BytesIO(copy)) as archive:
        assert [(member, archive.read(member)) for member in archive.namelist()] == list(expected.items())
        assert archive.comment == b"A course"
    assert copy.count(b"caf\x82") == copy.count("año".encode()) == 2
    assert len(copy) == len(content) + len(b"A course")


@pytest.mark.parametrize("offset", [0, -1])
def test_members_that_overlap_or_lie_outside_are_refused(offset):
    with zipfile.ZipFile(io.BytesIO(zipped({"a": "1", "b": "2"}))) as archive:
        archive.getinfo("b").header_offset = offset
        with pytest.raises(Unreadable, match="overlap"):
            copied(archive, "a")


def test_a_member_without_a_mode_gets_none():
    with zipfile.ZipFile(io.BytesIO(zipped({"a": "1"}))) as archive:
        archive.getinfo("a").external_attr = 0
        copy = copied(archive, "a")
    with zipfile.ZipFile(io.BytesIO(copy)) as archive:
        assert archive.getinfo("a").external_attr == 0


def test_zipfile_still_has_the_undocumented_names_that_copying_packed_members_needs():
    assert callable(zipfile.ZipInfo._encodeFilenameFlags)
    assert {"orig_filename", "header_offset"} <= set(zipfile.ZipInfo.__slots__)
    with zipfile.ZipFile(io.BytesIO(), "w") as archive:
        assert {"fp", "filelist", "start_dir"} <= set(vars(archive))
