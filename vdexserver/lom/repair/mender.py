"""Making the fixes that the checks offer, in one XML file or in those of a zip."""

import io
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import IO, NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.check.review import Review
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.splice import Splice
from vdexserver.lom.editing.zips import copy_zip
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import read_package
from vdexserver.lom.records.packages import Zip, is_zip
from vdexserver.lom.records.scanner import Lom, Scanner
from vdexserver.lom.repair.migration import migrate
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding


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
        splice = Splice(content)
        editor = Editor(splice)
        fixes, migrations = list[Finding](), list[Finding]()
        for review in self._reviews(splice, file):
            for fix in review.fixes:
                fix.apply(editor)
                fixes.append(fix.finding)
            if self._migrates:
                migrations += review.migrations
        if fixes:
            content = splice.result()
        # Fixes move paths too, so the migrations start from their result. Lines stay those of the original.
        if migrations:
            content = self._migrate(content, file)
        return Mended(content, sorted(fixes + migrations, key=lambda finding: finding.line or 0))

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
