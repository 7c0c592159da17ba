"""The folder of a harvest: one file a record, and a note of how far the harvest has come.

Each file ends in a comment that seals it: a checksum of its name and content. That tells our files from
anyone else's, and from those that were edited since, with no list that a kill could leave out of step.
"""

import hashlib
import json
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from enum import StrEnum
from pathlib import Path

from filelock import FileLock, Timeout

from vdexserver.harvest.repository import HarvestError, OaiRecord, identifier_in

# The commands that read records pass over hidden folders.
OWN_FOLDER = ".vdexserver-harvest"

_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_SEAL = re.compile(rb"\n<!-- vdexserver harvest (?P<origin>\w{16}) (?P<checksum>\w{16}) -->\n\Z")
_LONGEST_STEM = 60


class FileChange(StrEnum):
    NEW = "new"
    CHANGED = "changed"
    DELETED = "deleted"


@dataclass(slots=True)
class Bookmark:
    """What is harvested, and how far. It is saved after the records of each page, and never before."""

    url: str
    prefix: str
    set_spec: str
    since: str = ""  # when the last finished listing began
    began: str = ""  # when the unfinished one began
    token: str = ""  # for its next page
    received: int = 0  # its records so far
    has_doubts: bool = False  # whether a listing may have passed over records


def file_name(identifier: str) -> str:
    """Name a record's file. The digest keeps identifiers apart that differ only in case or punctuation."""
    stem = "-".join(re.findall("[a-z0-9]+", identifier.lower()))[-_LONGEST_STEM:].lstrip("-")
    return f"{stem or 'record'}-{_digest(identifier.encode())}.xml"


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


class HarvestFolder:
    def __init__(self, path: Path, url: str, warn: Callable[[str], None]) -> None:
        self.path = path
        self.changes: Counter[FileChange] = Counter()
        self._origin = _digest(url.encode())
        self._own = path / OWN_FOLDER
        self._warn = warn

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Make the folder, and keep other harvests out. The system lifts the lock if this one is killed."""
        self._own.mkdir(parents=True, exist_ok=True)
        try:
            with FileLock(self._own / "lock", timeout=0):
                yield
        except Timeout:
            raise HarvestError(f"Another harvest is writing to {self.path}. Wait until it ends.") from None

    def bookmark(self) -> Bookmark | None:
        try:
            return Bookmark(**json.loads((self._own / "bookmark").read_bytes()))
        except FileNotFoundError:
            return None
        except (ValueError, TypeError):
            self._warn(f"The bookmark in {self._own} is damaged, so all records are asked for again.")
            return None

    def save(self, bookmark: Bookmark) -> None:
        self._write(self._own / "bookmark", json.dumps(asdict(bookmark), indent=2).encode())

    def names(self) -> set[str]:
        return {path.name for path in self.path.glob("*.xml")}

    def identifier_of(self, name: str) -> str | None:
        """Give the OAI identifier of a file, if it came from this repository and is as it was written."""
        seal = self._intact_seal(self.path / name)
        return identifier_in(seal.string) if seal and seal["origin"].decode() == self._origin else None

    def apply(self, record: OaiRecord) -> None:
        """Write, replace or remove a record's file. One that someone has edited is never lost."""
        path = self.path / file_name(record.identifier)
        existed = path.exists()
        seal = self._intact_seal(path)
        if record.is_deleted:
            if seal:
                path.unlink()
                self.changes[FileChange.DELETED] += 1
            elif existed:
                self._warn(f"{record.identifier} is deleted in the repository. {path} was edited, and stays.")
            return
        content = _DECLARATION + record.content
        checksum = _digest(path.name.encode() + content)
        content += f"\n<!-- vdexserver harvest {self._origin} {checksum} -->\n".encode()
        if seal and seal.string == content:
            return
        if existed and not seal:
            edited = path.read_bytes()
            if f" {checksum} -->".encode() in edited:
                return  # in the repository it is as it was
            backup = path.rename(path.with_name(f"{path.name}.{_digest(edited)[:8]}.bak"))
            self._warn(f"{path} was edited, and is replaced. Your copy is {backup}")
        self._write(path, content)
        self.changes[FileChange.CHANGED if existed else FileChange.NEW] += 1

    def _intact_seal(self, path: Path) -> re.Match[bytes] | None:
        content = path.read_bytes() if path.is_file() else b""
        seal = _SEAL.search(content)
        if seal and seal["checksum"].decode() == _digest(path.name.encode() + content[: seal.start()]):
            return seal
        return None

    def _write(self, path: Path, content: bytes) -> None:
        """Write a file whole or not at all."""
        partial = self._own / "partial"
        partial.write_bytes(content)
        partial.replace(path)
