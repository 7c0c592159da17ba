"""Classifying a LOM record in its file or package: the one entry for the web and the command line."""

import io
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import IO

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.choices import Choice
from vdexserver.lom.classify.classifier import Changes, Classifier
from vdexserver.lom.classify.own_record import OwnRecord, open_own_record
from vdexserver.lom.editing.copies import check_target, copy_folder, staged
from vdexserver.lom.editing.zips import copy_zip
from vdexserver.lom.records.inputs import UNNAMED
from vdexserver.lom.records.packages import Zip
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message


def classify(
    catalogue: Catalogue,
    content: bytes | IO[bytes],
    choices: Sequence[Choice],
    profile: str | None = None,
    *,
    name: str = UNNAMED,
    base_url: str | None = None,
) -> tuple[bytes, Changes]:
    """Give a copy of XML or a zip with the chosen terms written in, within the limits for uploads.

    Without `profile`, the record's own is detected. `base_url` is this server's, whose URLs records may cite.
    """
    copy = io.BytesIO()
    with open_own_record(content, catalogue.settings, name) as own:
        changes = Classifier(catalogue, own, profile, base_url).add(choices)
        _write_file(own, changes, copy)
    return copy.getvalue(), changes


def classify_path(
    catalogue: Catalogue, source: Path, target: Path, choices: Sequence[Choice], profile: str | None = None
) -> Changes:
    """Write a copy of a file, a zip or an unpacked package with the chosen terms written in."""
    check_target(source, target)
    with open_own_record(source, catalogue.settings) as own, staged(target) as draft:
        changes = Classifier(catalogue, own, profile).add(choices)
        if source.is_dir():
            _write_folder(own, source, draft)
        else:
            with draft.open("wb") as copy:
                _write_file(own, changes, copy)
    return changes


def _write_file(own: OwnRecord, changes: Changes, copy: IO[bytes]) -> None:
    package = own.document.package
    if not isinstance(package, Zip):
        copy.write(own.splice.result())
    elif changes.added:
        copy_zip(package.archive, {package.members[own.document.name]: own.splice.result()}, copy)
    else:
        assert package.archive.fp
        package.archive.fp.seek(0)
        shutil.copyfileobj(package.archive.fp, copy)


def _write_folder(own: OwnRecord, source: Path, copy: Path) -> None:
    if left_out := copy_folder(source, copy):
        path, cause = left_out[0]
        raise Unreadable(
            Message("{path} cannot be copied: {cause}. Mend or remove it.", path=str(path), cause=cause)
        )
    record_file = copy / own.document.name
    # A link in the copy still leads to the original, so it is replaced and never written to.
    record_file.unlink()
    record_file.write_bytes(own.splice.result())
