"""Classifying a lesson, and completing its record: the one entry for the web and the command line."""

import copy
import io
import re
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipInfo

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.check.wording import quote
from vdexserver.lom.choices import Choice, check_count
from vdexserver.lom.classify.classifier import Changes
from vdexserver.lom.classify.draft import DESCRIPTION, IDENTIFIER, TITLE, TOLD, Draft, Values
from vdexserver.lom.classify.elements import writable_element
from vdexserver.lom.classify.lesson import lesson_of, pasted_lesson
from vdexserver.lom.classify.own_record import Material, open_material, top_file
from vdexserver.lom.editing.copies import check_target, copy_folder, staged
from vdexserver.lom.editing.zips import copy_zip
from vdexserver.lom.profiles import BASE_PROFILE, get_profile
from vdexserver.lom.records.inputs import UNNAMED, Input
from vdexserver.lom.records.packages import Zip
from vdexserver.model.errors import BadRequest, Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message

_LAST_PART = re.compile(r"[^/\\]*$")


def classify(
    catalogue: Catalogue,
    content: bytes | IO[bytes] | None,
    choices: Sequence[Choice],
    profile: str | None = None,
    *,
    values: Values | None = None,
    name: str = UNNAMED,
    base_url: str | None = None,
) -> tuple[bytes, Changes]:
    """Give a copy of XML or a zip with terms and values written in, within the limits for uploads.

    Without `content`, give a record by itself. Without `profile`, the record's own is detected, and a new
    record gets that of the first term. `base_url` is this server's, whose URLs records may cite.
    """
    with _drafting(catalogue, content, choices, values or {}, profile, name, base_url) as (draft, changes):
        return copy_of(draft), changes


def classify_path(
    catalogue: Catalogue,
    source: Path | None,
    target: Path,
    choices: Sequence[Choice],
    profile: str | None = None,
    *,
    values: Values | None = None,
) -> tuple[Draft, Changes]:
    """Do as `classify` with a file, a zip or an unpacked package of any size, and write the copy."""
    check_target(source, target)
    with (
        _drafting(catalogue, source, choices, values or {}, profile, target.name, None) as (draft, changes),
        staged(target) as scratch,
    ):
        if source and source.is_dir():
            _write_folder(draft, source, scratch)
        else:
            with scratch.open("wb") as stream:
                _write_file(draft, stream)
    return draft, changes


def copy_of(draft: Draft) -> bytes:
    """Give the file or the zip with the draft in it, or else the record by itself."""
    stream = io.BytesIO()
    _write_file(draft, stream)
    return stream.getvalue()


@contextmanager
def _drafting(
    catalogue: Catalogue,
    given: Input | None,
    choices: Sequence[Choice],
    values: Values,
    profile: str | None,
    name: str,
    base_url: str | None,
) -> Iterator[tuple[Draft, Changes]]:
    """Open the material, and give its finished record while it is open."""
    settings = catalogue.settings
    opening = nullcontext(Material(name)) if given is None else open_material(given, settings, name)
    with opening as material:
        if not material.is_writable:
            raise _cannot_write_into(material)
        if not values:
            check_count(catalogue, choices)
        if given is None:
            words = "\n".join([*values.get(TITLE, ()), *values.get(DESCRIPTION, ())])
            lesson = pasted_lesson(words, settings)._replace(title="")
        else:
            lesson = lesson_of(material, settings)
        first = catalogue.vocabulary(choices[0].vocabulary).settings.profile if choices else BASE_PROFILE
        asked, usual = get_profile(profile, settings) if profile else None, get_profile(first, settings)
        draft = Draft(catalogue, material, lesson, asked=asked, usual=usual, base_url=base_url)
        yield draft, _finish(draft, choices, values)


def _finish(draft: Draft, choices: Sequence[Choice], values: Values) -> Changes:
    """Write the values and the terms. A record that was there, and gets only terms, gets nothing else."""
    for number in values:
        writable_element(draft.review, number)
    for refusal in draft.set(values).values():
        raise refusal
    completes = bool(values) or not draft.material.own
    draft.fill_in(TOLD if completes else ())
    changes = draft.add(choices)
    # An identifier that has to be made up is a digest of all the rest.
    draft.fill_in(IDENTIFIER if completes else ())
    return changes._replace(added=[*_notes_of_values(draft), *changes.added])


def _notes_of_values(draft: Draft) -> Iterator[Finding]:
    own = draft.material.own
    file, line = (own.document.file, own.lom.root.line) if own else (draft.material.file, None)
    for number, element in draft.profile.elements.items():
        for value in draft.written.get(number, ()):
            message = Message("Set {element} to {value}.", element=element, value=quote(value))
            yield Finding("info", "set", message, file, line, number, value)


def _cannot_write_into(material: Material) -> BadRequest:
    return BadRequest(
        Message(
            "{file} is neither a LOM record nor a package, so nothing is written into it. "
            "It can have a record beside it: paste its text on the page /classify, or make a record by "
            "itself with `vdexserver classify --new`, or by sending no `file`.",
            file=material.file,
        )
    )


def _write_file(draft: Draft, stream: IO[bytes]) -> None:
    package, files = draft.material.package, draft.files()
    if not isinstance(package, Zip) or not draft.material.is_writable:
        stream.write(next(iter(files.values())))
    elif list(files.values()) != [draft.original]:
        changed = {_member(package, name, draft.material): content for name, content in files.items()}
        copy_zip(package.archive, changed, stream)
    else:
        assert package.archive.fp
        package.archive.fp.seek(0)
        shutil.copyfileobj(package.archive.fp, stream)


def _member(package: Zip, name: str, material: Material) -> ZipInfo:
    """Find a member, or make one with the date, the mode and the folder's bytes of the file beside it."""
    if name in package.members:
        return package.members[name]
    member = copy.copy(package.members[top_file(package, material.manifest)])
    member.filename = member.orig_filename = _LAST_PART.sub(name.rpartition("/")[2], member.orig_filename, 1)
    member.extra = member.comment = b""
    member.compress_type = ZIP_DEFLATED
    return member


def _write_folder(draft: Draft, source: Path, target: Path) -> None:
    if left_out := copy_folder(source, target):
        path, cause = left_out[0]
        raise Unreadable(
            Message("{path} cannot be copied: {cause}. Mend or remove it.", path=str(path), cause=cause)
        )
    for name, content in draft.files().items():
        # A link in the copy still leads to the original, so it is replaced and never written to.
        (target / name).unlink(missing_ok=True)
        (target / name).write_bytes(content)
