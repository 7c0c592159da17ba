"""Making the fixes that the checks offer, in one XML file or in those of a zip."""

from collections.abc import Iterable
from contextlib import suppress
from typing import IO

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.splice import Splice
from vdexserver.lom.editing.zips import copy_zip
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import read_package
from vdexserver.lom.records.packages import Zip, is_zip
from vdexserver.lom.records.scanner import Lom, Scanner
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding


class Mender:
    def __init__(self, catalogue: Catalogue, profile: str | None, base_url: str | None = None) -> None:
        self._settings = catalogue.settings
        self._lookup = Lookup(catalogue, base_url)
        self._profile = get_profile(profile) if profile else None

    def mend(self, source: IO[bytes], target: IO[bytes], file: str) -> list[Finding]:
        """Write a mended copy of XML or a zip."""
        if not is_zip(source):
            content, fixes = self._mend_xml(source.read(), file)
            target.write(content)
            return fixes
        package = Zip(source, file, self._settings)
        changed, fixes = {}, []
        for name in names_with_records(read_package(package, self._settings)):
            with package.open(name) as stream:
                content, made = self._mend_xml(stream.read(), package.label(name))
            if made:
                changed[package.members[name]] = content
                fixes += made
        copy_zip(package.archive, changed, target)
        return fixes

    def _mend_xml(self, content: bytes, file: str) -> tuple[bytes, list[Finding]]:
        splice = Splice(content)
        editor, made = Editor(splice), list[Finding]()
        # The records before a fault are mended. The check that follows reports the fault itself.
        with suppress(Unreadable):
            for found in Scanner().scan(splice.blocks()):
                if isinstance(found, Lom):
                    for finding, fix in review_record(found, file, self._lookup, self._profile).fixes:
                        fix.apply(editor)
                        made.append(finding)
        made.sort(key=lambda finding: finding.line or 0)
        return splice.result() if made else content, made


def names_with_records(entries: Iterable[FoundRecord]) -> list[str]:
    return list(dict.fromkeys(entry.name for entry in entries if entry.lom))
