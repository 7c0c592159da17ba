"""Writing the copy of some material, with its finished record in it."""

import copy
import io
import re
import shutil
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipInfo

from vdexserver.lom.classify.draft import Draft
from vdexserver.lom.classify.material import top_file
from vdexserver.lom.classify.new_record import place_record, pointing_manifest
from vdexserver.lom.editing.copies import copy_folder
from vdexserver.lom.editing.zips import copy_zip
from vdexserver.lom.records.member_names import UTF8_NAME, member_name
from vdexserver.lom.records.packages import Zip
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message

_LAST_PART = re.compile(r"[^/\\]*$")


def copy_of(draft: Draft) -> bytes:
    """Give the file or the zip with the draft in it, or else the record by itself."""
    stream = io.BytesIO()
    write_file(draft, stream)
    return stream.getvalue()


def write_file(draft: Draft, stream: IO[bytes]) -> None:
    """Write what `copy_of` gives."""
    package, files = draft.material.package, _files(draft)
    if not isinstance(package, Zip) or not draft.material.is_writable:
        (content,) = files.values()
        stream.write(content)
    elif list(files.values()) == [draft.original]:
        assert package.archive.fp
        package.archive.fp.seek(0)
        shutil.copyfileobj(package.archive.fp, stream)
    else:
        neighbour = package.members.get(top_file(package, draft.material.manifest))
        changed = {}
        for name, content in files.items():
            changed[package.members.get(name) or _new_member(name, neighbour)] = content
        copy_zip(package.archive, changed, stream)


def write_folder(draft: Draft, source: Path, target: Path) -> None:
    """Copy an unpacked package, with the draft in it."""
    if left_out := copy_folder(source, target):
        path, cause = left_out[0]
        raise Unreadable(
            Message("{path} cannot be copied: {cause}. Mend or remove it.", path=str(path), cause=cause)
        )
    for name, content in _files(draft).items():
        # A link in the copy still leads to the original, so it is replaced and never written to.
        (target / name).unlink(missing_ok=True)
        (target / name).write_bytes(content)


def _files(draft: Draft) -> dict[str, bytes]:
    """Give the files that are new or changed, by their names in the package."""
    if not draft.material.own:
        return place_record(draft.material, draft.content)
    files = {draft.own.document.name: draft.content}
    if draft.is_completed:
        files |= pointing_manifest(draft.material)
    return files


def _new_member(name: str, neighbour: ZipInfo | None) -> ZipInfo:
    """Make a member with the date and the mode of the file beside it, and in the same folder."""
    assert neighbour
    member = copy.copy(neighbour)
    member.extra = member.comment = b""
    member.compress_type = ZIP_DEFLATED
    # Most zips do not say how their names are encoded, so the folder keeps its bytes.
    member.filename = member.orig_filename = _LAST_PART.sub(name.rpartition("/")[2], member.orig_filename, 1)
    if member_name(member) != name:
        # The neighbour had its true name in an extra field, as 7-Zip writes it.
        member.filename = member.orig_filename = name
        member.flag_bits |= UTF8_NAME
    return member
