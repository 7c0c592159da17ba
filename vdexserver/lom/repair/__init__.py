"""Repairing LOM records: the one entry for the web and the command line."""

import io
import os
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.settings import Settings
from vdexserver.formats.safe_xml import decode_xml
from vdexserver.lom.check import check
from vdexserver.lom.editing.copies import check_target, copy_folder, staged
from vdexserver.lom.processes import flat_map
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import UNNAMED, Progress, map_records, read_package, upload_stream
from vdexserver.lom.records.packages import Zip, is_zip
from vdexserver.lom.repair.mender import Mender, copy_mended, names_with_records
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


class _Place(NamedTuple):
    """Where a record was found, or a file that gave none."""

    file: str
    name: str
    has_record: bool
    is_xml: bool
    last_finding: Finding | None

    @classmethod
    def of(cls, found: FoundRecord) -> "_Place":
        is_xml = found.lom is not None and not found.lom.is_json
        last_finding = found.findings[-1] if found.findings else None
        return cls(found.file, found.name, found.lom is not None, is_xml, last_finding)


def repair_path(
    catalogue: Catalogue,
    source: Path,
    target: Path,
    profile: str | None = None,
    *,
    migrate: bool = False,
    jobs: int = 1,
    progress: Progress | None = None,
) -> RepairedPath:
    """Write a mended copy of a file, a zip or a whole folder, of any size.

    The files of a folder or a zip are shared out among `jobs` processes.
    """
    check_target(source, target)
    mender = Mender(catalogue, profile, migrates=migrate)
    places = map_records(_Place.of, [source], catalogue.settings, jobs=jobs, progress=progress)
    with staged(target) as draft:
        if source.is_dir():
            names = dict.fromkeys(place.name for place in places if place.is_xml)
            return _mend_folder(mender, names, source, draft, jobs)
        elsewhere = _files_pointed_to(places, source)
        with source.open("rb") as reading, draft.open("wb") as writing:
            if is_zip(reading):
                members = flat_map(
                    lambda member: [(member.name, mender.mend_member(*member))],
                    _members(source, catalogue.settings),
                    jobs,
                )
                fixes = copy_mended(Zip(reading, str(source), catalogue.settings), members, writing)
            else:
                fixes = mender.mend(reading, writing, str(source))
    message = Message(
        "{name} only points to this file, so it was neither mended nor copied. Repair the folder.",
        name=source.name,
    )
    return RepairedPath(fixes, [Finding("warning", NOT_REPAIRED, message, file) for file in elsewhere])


class _ZippedFile(NamedTuple):
    package: Zip
    name: str


def _members(source: Path, settings: Settings) -> Iterator[_ZippedFile]:
    """Give the files of a zip that hold records. Each process opens it for itself."""
    with source.open("rb") as reading:
        package = Zip(reading, str(source), settings)
        for name in names_with_records(read_package(package, settings)):
            yield _ZippedFile(package, name)


def _mend_folder(mender: Mender, names: Iterable[str], source: Path, draft: Path, jobs: int) -> RepairedPath:
    def mend(name: str) -> list[Finding]:
        original = source / name
        # A link in the copy still leads to the original, so it is replaced and never written to.
        scratch = draft.with_name(f"mended-{os.getpid()}")
        try:
            with original.open("rb") as reading, scratch.open("wb") as writing:
                changes = mender.mend(reading, writing, str(original))
        except (Unreadable, TooLarge) as error:
            reason = sentences(Message("It was copied as it is."), error.detail)
            return [Finding("error", NOT_REPAIRED, reason, str(original))]
        if changes:
            scratch.replace(draft / name)
        return changes

    repaired = RepairedPath([], [])
    for path, cause in copy_folder(source, draft):
        reason = Message("It could not be copied: {cause}.", cause=cause)
        repaired.skipped.append(Finding("error", NOT_REPAIRED, reason, str(path)))
    # The workers write in the draft, so they must be gone before it is cleared away.
    with closing(flat_map(mend, names, jobs)) as findings:
        for finding in findings:
            (repaired.skipped if finding.code == NOT_REPAIRED else repaired.fixes).append(finding)
    return repaired


def _files_pointed_to(places: Iterable[_Place], source: Path) -> list[str]:
    """List the other files that hold a file's records, which a copy of it would lack.

    Refuses a file that has no record of its own, unless that is no fault, as in an empty OAI-PMH reply.
    """
    others: dict[str, None] = {}
    problems = []
    has_own = False
    for place in places:
        if place.name != source.name:
            others[place.file] = None
        elif place.has_record:
            has_own = True
        elif place.last_finding and place.last_finding.severity == "error":
            problems.append(place.last_finding)
    if others and not has_own:
        detail = Message(
            "The records of {path} are in the files that it points to. Repair its folder.", path=source
        )
        raise BadRequest(detail)
    if problems and not has_own:
        raise Unreadable(sentences(f"{problems[0].file}:", problems[0].message), line=problems[0].line)
    return list(others)
