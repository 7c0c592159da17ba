"""Repairing LOM records: the one entry for the web and the command line."""

import io
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.formats.safe_xml import decode_xml
from vdexserver.lom.check import check
from vdexserver.lom.editing.copies import check_target, copy_folder, staged
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import UNNAMED, Progress, read_input, upload_stream
from vdexserver.lom.records.packages import is_zip
from vdexserver.lom.repair.mender import Mender, names_with_records
from vdexserver.lom.report import NOT_REPAIRED, Report
from vdexserver.model.errors import BadRequest, TooLarge, Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message, sentences


@dataclass(frozen=True, slots=True)
class Repaired:
    """A mended upload."""

    content: bytes  # the mended file or zip
    fixes: list[Finding]  # at their lines in the original
    report: Report  # of what is left

    @property
    def xml(self) -> str | None:
        """The mended text. None for a zip."""
        return None if is_zip(io.BytesIO(self.content)) else decode_xml(self.content).text


class RepairedPath(NamedTuple):
    """What became of a file or a folder on disk."""

    fixes: list[Finding]
    skipped: list[Finding]  # one for each file that had to be left out or left as it was


def repair(
    catalogue: Catalogue,
    content: bytes | IO[bytes],
    profile: str | None = None,
    *,
    name: str = UNNAMED,
    base_url: str | None = None,
    migrate: bool = False,
) -> Repaired:
    """Mend XML or a zip, within the limits for uploads.

    `migrate` also replaces outdated terms by their successors. The other arguments are those of `check`.
    """
    # Whatever passes a limit is refused here, before any of it is held for mending.
    before = check(catalogue, content, profile, name=name, base_url=base_url)
    stream, mended = upload_stream(content, catalogue.settings), io.BytesIO()
    if not before.summary.fixable and not (migrate and before.summary.migratable):
        return Repaired(stream.read(), [], before)
    fixes = Mender(catalogue, profile, base_url, migrates=migrate).mend(stream, mended, name)
    return Repaired(mended.getvalue(), fixes, check(catalogue, mended, profile, name=name, base_url=base_url))


def repair_path(
    catalogue: Catalogue,
    source: Path,
    target: Path,
    profile: str | None = None,
    *,
    migrate: bool = False,
    progress: Progress | None = None,
) -> RepairedPath:
    """Write a mended copy of a file, a zip or a whole folder, of any size."""
    check_target(source, target)
    mender = Mender(catalogue, profile, migrates=migrate)
    records = read_input(source, UNNAMED, catalogue.settings, progress)
    with staged(target) as draft:
        if source.is_dir():
            return _mend_folder(mender, records, source, draft)
        elsewhere = _files_pointed_to(records, source)
        with source.open("rb") as reading, draft.open("wb") as writing:
            fixes = mender.mend(reading, writing, str(source))
    message = Message(
        "{name} only points to this file, so it was neither mended nor copied. Repair the folder.",
        name=source.name,
    )
    return RepairedPath(fixes, [Finding("warning", NOT_REPAIRED, message, file) for file in elsewhere])


def _mend_folder(mender: Mender, records: Iterable[FoundRecord], source: Path, draft: Path) -> RepairedPath:
    fixes = []
    failures = {
        path: Message("It could not be copied: {cause}.", cause=cause)
        for path, cause in copy_folder(source, draft)
    }
    # A link in the copy still leads to the original, so it is replaced and never written to.
    scratch = draft.with_name("mended")
    for name in names_with_records(records):
        original = source / name
        try:
            with original.open("rb") as reading, scratch.open("wb") as writing:
                changes = mender.mend(reading, writing, str(original))
        except (Unreadable, TooLarge) as error:
            failures[original] = sentences(Message("It was copied as it is."), error.detail)
            continue
        if changes:
            scratch.replace(draft / name)
            fixes += changes
    skipped = [Finding("error", NOT_REPAIRED, reason, str(path)) for path, reason in failures.items()]
    return RepairedPath(fixes, skipped)


def _files_pointed_to(records: Iterable[FoundRecord], source: Path) -> list[str]:
    """List the other files that hold a file's records, which a copy of it would lack.

    Refuses a file that has no record of its own, unless that is no fault, as in an empty OAI-PMH reply.
    """
    others: dict[str, None] = {}
    problems = []
    has_own = False
    for record in records:
        if record.name != source.name:
            others[record.file] = None
        elif record.lom:
            has_own = True
        elif record.findings[-1].severity == "error":
            problems.append(record.findings[-1])
    if others and not has_own:
        detail = Message(
            "The records of {path} are in the files that it points to. Repair its folder.", path=source
        )
        raise BadRequest(detail)
    if problems and not has_own:
        raise Unreadable(sentences(f"{problems[0].file}:", problems[0].message), line=problems[0].line)
    return list(others)
