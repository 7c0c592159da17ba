"""Folders and zips, seen alike: named files, of which none lies outside."""

import os
import shutil
import tempfile
import zipfile
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import IO

from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.lom.records.causes import translatable
from vdexserver.lom.records.member_names import member_name, possible_names
from vdexserver.model.errors import TooLarge, Unreadable
from vdexserver.model.messages import Message
from vdexserver.model.text import clean

XML_SUFFIXES = (".xml", ".lom")
ZIP_SUFFIXES = (".zip", ".pif", ".imscc")
_ENCRYPTED = 0x1
_MAX_ZIP_DEPTH = 3
# The others unpack a whole block at once, whatever size the zip declares.
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OverflowError)


def is_zip(stream: IO[bytes]) -> bool:
    start = stream.tell()
    signature = stream.read(4)
    stream.seek(start)
    return signature in (b"PK\x03\x04", b"PK\x05\x06")


@contextmanager
def _explained() -> Iterator[None]:
    """Turn the faults of reading a file into Unreadable."""
    try:
        yield
    except OSError as error:
        cause = translatable(error.strerror or str(error))
        raise Unreadable(Message("It cannot be read: {cause}. Check the path.", cause=cause)) from None
    except (zipfile.BadZipFile, zlib.error, EOFError):
        raise Unreadable(Message("The zip is damaged here. Pack or download it again.")) from None


class Package(ABC):
    """Some files, whose names have forward slashes and are relative to the package."""

    @abstractmethod
    def names(self) -> list[str]: ...

    @abstractmethod
    def label(self, name: str) -> str:
        """Say what a report calls the file."""

    @abstractmethod
    def _open(self, name: str) -> IO[bytes]: ...

    @contextmanager
    def open(self, name: str) -> Iterator[IO[bytes]]:
        with _explained(), self._open(name) as stream:
            yield stream

    def head(self, name: str, size: int) -> bytes:
        """Read the first bytes of a file, which counts towards no limit."""
        with _explained(), self._open(name) as stream:
            return stream.read(size)

    @abstractmethod
    def find(self, name: str) -> str | None:
        """Give the file's true name. Manifests written on Windows often get the case wrong."""


class Folder(Package):
    def __init__(self, path: Path) -> None:
        self.path = path

    def names(self) -> list[str]:
        names = []

        def keep_unreadable(error: OSError) -> None:
            names.append(Path(error.filename).relative_to(self.path).as_posix() + "/")

        for folder, subfolders, files in os.walk(self.path, onerror=keep_unreadable):
            subfolders[:] = [name for name in subfolders if not name.startswith(".")]
            inside = Path(folder).relative_to(self.path).as_posix()
            names += (name if inside == "." else f"{inside}/{name}" for name in files)
        return sorted(names)

    def label(self, name: str) -> str:
        # A name in another encoding than the system's could be written to no report.
        return os.fsencode(self.path / name).decode("utf-8", "replace")

    def find(self, name: str) -> str | None:
        top = path = self.path.resolve()
        try:
            for part in name.split("/"):
                alike = (child for child in path.iterdir() if _loosely(child.name) == _loosely(part))
                path = path / part if (path / part).exists() else min(alike)
            return path.resolve().relative_to(top).as_posix() if path.is_file() else None
        except (OSError, ValueError):  # no such name, or a link that leads outside
            return None

    def _open(self, name: str) -> IO[bytes]:
        return (self.path / name).open("rb")


@dataclass(slots=True)
class _Allowance:
    """What a zip and all the zips inside it have unpacked. A member counts once."""

    settings: Settings
    size: int = 0
    members: set[tuple[str, str]] = field(default_factory=set)

    def admit(self, zip_label: str, name: str, size: int) -> None:
        if (zip_label, name) in self.members:
            return
        most_each, most_in_all = self.settings.max_xml_mb, self.settings.max_unzipped_mb
        if size > most_each * MEGABYTE and not name.lower().endswith(ZIP_SUFFIXES):
            message = Message(
                "{name!r} unpacks to more than {most} MB (max_xml_mb). "
                "Unpack the zip, and run `vdexserver check` on the folder.",
                name=name,
                most=most_each,
            )
            raise TooLarge(message)
        if self.size + size > most_in_all * MEGABYTE:
            message = Message(
                "The XML in the zip unpacks to more than {most} MB (max_unzipped_mb). "
                "Split the zip, or run `vdexserver check` on the unpacked folder.",
                most=most_in_all,
            )
            raise TooLarge(message)
        self.members.add((zip_label, name))
        self.size += size


class Zip(Package):
    """A zip that is refused at once by the sizes that it declares. No more than those is ever unpacked."""

    def __init__(self, stream: IO[bytes], label: str, settings: Settings, outer: "Zip | None" = None) -> None:
        try:
            self.archive = zipfile.ZipFile(stream)
        except (*_ZIP_FAULTS, OSError):
            raise Unreadable(Message("The zip is damaged or cut short. Pack or download it again.")) from None
        self._label = label
        self._allowance: _Allowance = outer._allowance if outer else _Allowance(settings)
        self._depth: int = outer._depth + 1 if outer else 1
        self._cited_as: dict[str, str] = {}
        self.members = {
            member_name(info): info for info in self.archive.infolist() if not info.filename.endswith("/")
        }
        for name, info in self.members.items():
            if name.lower().endswith(XML_SUFFIXES):
                self._allowance.admit(label, name, info.file_size)

    def names(self) -> list[str]:
        return sorted(self.members)

    def label(self, name: str) -> str:
        return f"{self._label}/{self._cited_as.get(name, name)}" if name else self._label

    def find(self, name: str) -> str | None:
        if name in self.members:
            return name
        if _loosely(name) not in self._by_spelling:
            return None
        member, spelling = self._by_spelling[_loosely(name)]
        # Only a name that the manifest cites shows which code page the packer used.
        self._cited_as[member] = spelling
        return member

    @cached_property
    def _by_spelling(self) -> dict[str, tuple[str, str]]:
        """Map each loose spelling to a member and to the reading of its name that is spelt so."""
        spellings = {_loosely(member): (member, member) for member in self.members}
        for member, info in self.members.items():
            for spelling in possible_names(info):
                spellings.setdefault(_loosely(spelling), (member, spelling))
        return spellings

    @contextmanager
    def open(self, name: str) -> Iterator[IO[bytes]]:
        self._allowance.admit(self._label, name, self.members[name].file_size)
        with super().open(name) as stream:
            yield stream

    @contextmanager
    def nested(self, name: str) -> Iterator["Zip"]:
        """Open a member that is a zip itself. It shares this one's limits."""
        if self._depth >= _MAX_ZIP_DEPTH:
            message = Message(
                "Zips may lie {most} deep in each other. Unpack the outer one, and check the folder.",
                most=_MAX_ZIP_DEPTH,
            )
            raise Unreadable(message)
        settings = self._allowance.settings
        # Each step back in a packed member would unpack it again from its start.
        with tempfile.SpooledTemporaryFile(settings.max_xml_mb * MEGABYTE) as unpacked:
            with self.open(name) as stream:
                shutil.copyfileobj(stream, unpacked)
            yield Zip(unpacked, self.label(name), settings, self)

    def _open(self, name: str) -> IO[bytes]:
        info = self.members[name]
        if info.flag_bits & _ENCRYPTED:
            raise Unreadable(Message("It is encrypted. Pack it again without a password."))
        if info.compress_type not in _BOUNDED_METHODS:
            raise Unreadable(Message("It is packed by an unusual method. Pack it again with Deflate."))
        try:
            return self.archive.open(info)
        except _ZIP_FAULTS as error:
            raise zipfile.BadZipFile(error) from None


def _loosely(name: str) -> str:
    return clean(name).casefold()
