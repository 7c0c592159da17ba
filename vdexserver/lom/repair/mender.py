"""Making the fixes that the checks offer, in one XML file or in those of a zip."""

import io
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import IO, NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.check.review import Review, Stage
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.splice import Splice
from vdexserver.lom.editing.zips import copy_zip
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import read_package
from vdexserver.lom.records.packages import Zip, is_zip
from vdexserver.lom.records.scanner import Lom, Scanner
from vdexserver.lom.repair.migration import migrate
from vdexserver.lom.report import RETIRED, SUPERSEDED
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding

# One fix may uncover another of an earlier stage.
_MOST_ROUNDS = 2 * len(Stage)


class Mended(NamedTuple):
    content: bytes
    changes: list[Finding]


class Mender:
    """Mends records. With `migrates`, it also replaces outdated terms by their successors."""

    def __init__(
        self,
        catalogue: Catalogue,
        profile: str | None,
        base_url: str | None = None,
        *,
        migrates: bool = False,
    ) -> None:
        self._settings = catalogue.settings
        self._lookup = Lookup(catalogue, base_url)
        self._profile = get_profile(profile, catalogue.settings) if profile else None
        self._migrates = migrates

    def mend(self, source: IO[bytes], target: IO[bytes], file: str) -> list[Finding]:
        """Write a mended copy of XML or a zip, and give the findings that were answered."""
        if is_zip(source):
            return self._mend_zip(Zip(source, file, self._settings), target)
        mended = self._mend_xml(source.read(), file)
        target.write(mended.content)
        return mended.changes

    def _mend_zip(self, package: Zip, target: IO[bytes]) -> list[Finding]:
        names = names_with_records(read_package(package, self._settings))
        return copy_mended(package, ((name, self.mend_member(package, name)) for name in names), target)

    def mend_member(self, package: Zip, name: str) -> Mended:
        """Mend one XML file or zip inside a zip."""
        with package.open(name) as stream:
            if not is_zip(stream):
                return self._mend_xml(stream.read(), package.label(name))
        copy = io.BytesIO()
        with package.nested(name) as inner:
            changes = self._mend_zip(inner, copy)
        return Mended(copy.getvalue(), changes)

    def _mend_xml(self, content: bytes, file: str) -> Mended:
        # The changes are told as the check of the original tells them, at its lines.
        changes: list[Finding] = []
        mended = self._mend_one_stage(content, file, changes)
        for _ in range(_MOST_ROUNDS):
            if mended == content:
                break
            content, mended = mended, self._mend_one_stage(mended, file, [])
        if self._migrates and any(change.code in (RETIRED, SUPERSEDED) for change in changes):
            mended = self._migrate(mended, file)
        return Mended(mended, sorted(changes, key=lambda finding: finding.line or 0))

    def _mend_one_stage(self, content: bytes, file: str, changes: list[Finding]) -> bytes:
        """Make each record's fixes of the earliest stage, and add all that it is offered to `changes`."""
        splice = Splice(content)
        editor = Editor(splice)
        for review in self._reviews(splice, file):
            changes += (change.finding for change in review.fixes)
            changes += review.migrations if self._migrates else ()
            stage = min((change.fix.stage for change in review.fixes), default=None)
            for _, fix in review.fixes:
                if fix.stage == stage:
                    fix.apply(editor)
        return splice.result() if splice.is_changed else content

    def _migrate(self, content: bytes, file: str) -> bytes:
        splice = Splice(content)
        editor = Editor(splice)
        for review in self._reviews(splice, file):
            migrate(review, editor)
        return splice.result()

    def _reviews(self, splice: Splice, file: str) -> Iterator[Review]:
        # The records before a fault are mended. The check that follows reports the fault itself.
        with suppress(Unreadable):
            for item in Scanner().scan(splice.blocks()):
                if isinstance(item, Lom):
                    yield review_record(item, file, self._lookup, self._profile)


def copy_mended(package: Zip, members: Iterable[tuple[str, Mended]], target: IO[bytes]) -> list[Finding]:
    """Write a copy of a zip with its mended members, and give the findings that were answered."""
    new_members, changes = {}, []
    for name, mended in members:
        if mended.changes:
            new_members[package.members[name]] = mended.content
            changes += mended.changes
    copy_zip(package.archive, new_members, target)
    return changes


def names_with_records(records: Iterable[FoundRecord]) -> list[str]:
    """List the files that hold records in XML, or zips that do."""
    return list(dict.fromkeys(record.name for record in records if record.lom and not record.lom.is_json))
