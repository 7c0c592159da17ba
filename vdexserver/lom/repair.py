"""Repairing LOM records: the one entry for the web and the command line."""

import io
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from vdexserver.catalogue.catalogue import Catalogue
from vdexserver.formats.safe_xml import decode_xml
from vdexserver.lom.check import check
from vdexserver.lom.records.documents import Entry
from vdexserver.lom.records.inputs import UNNAMED, Progress, read_input, upload_stream
from vdexserver.lom.records.packages import is_zip
from vdexserver.lom.repairs.copies import check_target, copy_folder, staged
from vdexserver.lom.repairs.mender import Mender, names_with_records
from vdexserver.lom.report import Report
from vdexserver.model.errors import BadRequest, Unreadable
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
) -> list[Finding]:
    """Write a mended copy of a file, a zip or a whole folder, of any size. Gives the fixes."""
    check_target(source, target)
    mender, fixes = Mender(catalogue, profile), []
    entries = read_input(source, UNNAMED, catalogue.settings, progress)
    with staged(target) as draft:
        if source.is_dir():
            copy_folder(source, draft)
            copies = {source / name: draft / name for name in names_with_records(entries)}
        else:
            _require_record(entries, source)
            copies = {source: draft}
        for original, copy in copies.items():
            # A link in the copy still leads to the original, so it must go before anything is written.
            copy.unlink(missing_ok=True)
            with original.open("rb") as reading, copy.open("wb") as writing:
                fixes += mender.mend(reading, writing, str(original))
    return fixes


def _require_record(entries: Iterable[Entry], source: Path) -> None:
    """The records that a manifest only points to are in other files, which a copy of it would lack."""
    problem = None
    for entry in entries:
        if entry.name == source.name:
            if entry.lom:
                return
            problem = problem or entry.findings[-1]
    if problem is None:
        raise BadRequest(f"The records of {source} are in the files that it points to. Repair its folder.")
    raise Unreadable(f"{problem.file}: {problem.message}", line=problem.line)
