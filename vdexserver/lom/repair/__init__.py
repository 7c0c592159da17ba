"""Repairing LOM records: the one entry for the web and the command line."""

import io
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import IO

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


@dataclass(frozen=True, slots=True)
class Repaired:
    content: bytes  # the mended file or zip
    fixes: list[Finding]  # at their lines in the original
    report: Report  # of what is left

    @property
    def xml(self) -> str | None:
        """None for a zip."""
        return None if is_zip(io.BytesIO(self.content)) else decode_xml(self.content).text


def repair(
    catalogue: Catalogue,
    content: bytes | IO[bytes],
    profile: str | None = None,
    *,
    name: str = UNNAMED,
    base_url: str | None = None,
) -> Repaired:
    """Mend XML or a zip, within the limits for uploads. The arguments are those of `check`."""
    # Whatever passes a limit is refused here, before any of it is held for mending.
    before = check(catalogue, content, profile, name=name, base_url=base_url)
    stream, mended = upload_stream(content, catalogue.settings), io.BytesIO()
    if not before.summary.fixable:
        return Repaired(stream.read(), [], before)
    fixes = Mender(catalogue, profile, base_url).mend(stream, mended, name)
    return Repaired(mended.getvalue(), fixes, check(catalogue, mended, profile, name=name, base_url=base_url))


def repair_path(
    catalogue: Catalogue,
    source: Path,
    target: Path,
    profile: str | None = None,
    *,
    progress: Progress | None = None,
) -> tuple[list[Finding], list[Finding]]:
    """Write a mended copy of a file, a zip or a whole folder, of any size.

    Gives the fixes, and a finding for each file that had to be left out or left as it was.
    """
    check_target(source, target)
    mender = Mender(catalogue, profile)
    entries = read_input(source, UNNAMED, catalogue.settings, progress)
    with staged(target) as draft:
        if source.is_dir():
            return _mend_folder(mender, entries, source, draft)
        elsewhere = _files_pointed_to(entries, source)
        with source.open("rb") as reading, draft.open("wb") as writing:
            fixes = mender.mend(reading, writing, str(source))
    message = f"{source.name} only points to it, so it was neither mended nor copied. Repair the folder."
    return fixes, [Finding("warning", NOT_REPAIRED, message, file) for file in elsewhere]


def _mend_folder(
    mender: Mender, entries: Iterable[FoundRecord], source: Path, draft: Path
) -> tuple[list[Finding], list[Finding]]:
    fixes = []
    failures = {path: f"It could not be copied: {cause}." for path, cause in copy_folder(source, draft)}
    # A link in the copy still leads to the original, so it is replaced and never written to.
    scratch = draft.with_name("mended")
    for name in names_with_records(entries):
        original = source / name
        try:
            with original.open("rb") as reading, scratch.open("wb") as writing:
                made = mender.mend(reading, writing, str(original))
        except (Unreadable, TooLarge) as error:
            failures[original] = f"It was copied as it is. {error.detail}"
        else:
            if made:
                scratch.replace(draft / name)
                fixes += made
    return fixes, [Finding("error", NOT_REPAIRED, why, str(path)) for path, why in failures.items()]


def _files_pointed_to(entries: Iterable[FoundRecord], source: Path) -> list[str]:
    """A copy of the source would lack them. Raises if it has no record of its own."""
    others, has_own, problem = dict[str, None](), False, None
    for entry in entries:
        if entry.name != source.name:
            others[entry.file] = None
        elif entry.lom:
            has_own = True
        else:
            problem = problem or entry.findings[-1]
    if has_own:
        return list(others)
    if others or problem is None:
        raise BadRequest(f"The records of {source} are in the files that it points to. Repair its folder.")
    raise Unreadable(f"{problem.file}: {problem.message}", line=problem.line)
