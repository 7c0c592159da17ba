"""Folders and zips, seen alike: named files, of which none lies outside."""

import os
import zipfile
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import IO

from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.model.errors import TooLarge, Unreadable
from vdexserver.model.text import clean

XML_SUFFIXES = (".xml", ".lom")
ZIP_SUFFIXES = (".zip", ".pif", ".imscc")
UTF8_NAME = 0x800  # a flag of a zip member
# The others unpack a whole block at once, whatever size the zip declares.
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OverflowError)


def is_zip(stream: IO[bytes]) -> bool:
    start = stream.tell()
    signature = stream.read(4)
    stream.seek(start)
    return signature in (b"PK\x03\x04", b"PK\x05\x06")


class Package(ABC):
    """Names have forward slashes and are relative to the package."""

    @abstractmethod
    def names(self) -> list[str]: ...

    @abstractmethod
    def label(self, name: str) -> str:
        """What a report calls the file."""

    @abstractmethod
    def _open(self, name: str) -> IO[bytes]: ...

    @contextmanager
    def open(self, name: str) -> Iterator[IO[bytes]]:
        try:
            with self._open(name) as stream:
                yield stream
        except OSError as error:
            raise Unreadable(f"It cannot be read: {error.strerror or error}. Check the path.") from None
        except (zipfile.BadZipFile, zlib.error, EOFError) as error:
            raise Unreadable(f"The zip is damaged here ({error}). Pack or download it again.") from None

    @abstractmethod
    def find(self, name: str) -> str | None:
        """The file's true name. Manifests written on Windows often get the case wrong."""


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
                alike = (each for each in path.iterdir() if _loosely(each.name) == _loosely(part))
                path = path / part if (path / part).exists() else min(alike)
            return path.resolve().relative_to(top).as_posix() if path.is_file() else None
        except (OSError, ValueError):  # no such name, or a link that leads outside
            return None

    def _open(self, name: str) -> IO[bytes]:
        return (self.path / name).open("rb")


class Zip(Package):
    """Refuses at once, by the sizes that the zip declares. No more than those is ever unpacked."""

    def __init__(self, stream: IO[bytes], label: str, settings: Settings) -> None:
        try:
            self.archive = zipfile.ZipFile(stream)
        except (*_ZIP_FAULTS, OSError):
            raise Unreadable("The zip is damaged or cut short. Pack or download it again.") from None
        self._label = label
        self._settings = settings
        self._admitted: set[str] = set()
        self._size = 0
        self.members = {
            info.filename.replace("\\", "/").removeprefix("./"): info
            for info in self.archive.infolist()
            if not info.filename.endswith("/")
        }
        for name in self.members:
            if name.lower().endswith(XML_SUFFIXES):
                self._admit(name)

    def names(self) -> list[str]:
        return sorted(self.members)

    def label(self, name: str) -> str:
        return f"{self._label}/{name}" if name else self._label

    def find(self, name: str) -> str | None:
        return name if name in self.members else self._by_spelling.get(_loosely(name))

    @cached_property
    def _by_spelling(self) -> dict[str, str]:
        spellings = {_loosely(name): name for name in self.members}
        # Some packers write names as UTF-8 and do not say so.
        return spellings | {
            _loosely(name.encode("cp437", "replace").decode("utf-8", "replace")): name
            for name in self.members
            if not name.isascii() and not self.members[name].flag_bits & UTF8_NAME
        }

    def _open(self, name: str) -> IO[bytes]:
        self._admit(name)
        info = self.members[name]
        if info.flag_bits & 1:
            raise Unreadable("It is encrypted. Pack it again without a password.")
        if info.compress_type not in _BOUNDED_METHODS:
            raise Unreadable("It is packed by an unusual method. Pack it again with Deflate.")
        try:
            return self.archive.open(info)
        except _ZIP_FAULTS as error:
            raise zipfile.BadZipFile(error) from None

    def _admit(self, name: str) -> None:
        if name in self._admitted:
            return
        self._admitted.add(name)
        size, settings = self.members[name].file_size, self._settings
        self._size += size
        if size > settings.max_xml_mb * MEGABYTE:
            raise TooLarge(
                f"{name!r} unpacks to more than {settings.max_xml_mb} MB (max_xml_mb). "
                "Unpack the zip, and run `vdexserver check` on the folder."
            )
        if self._size > settings.max_unzipped_mb * MEGABYTE:
            raise TooLarge(
                f"The XML in the zip unpacks to more than {settings.max_unzipped_mb} MB (max_unzipped_mb). "
                "Split the zip, or run `vdexserver check` on the unpacked folder."
            )


def _loosely(name: str) -> str:
    return clean(name).casefold()
