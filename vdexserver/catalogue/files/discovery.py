"""Finding the files in the data folders, and telling cheaply whether they changed."""

import os
import re
import stat
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from vdexserver.formats.sniffing import VDEX_EXTENSIONS

# Hidden files, editors' locks, and what macOS adds to an archive.
_IGNORED_STARTS = (".", "~$", "__MACOSX")
# Nobody expects these to be served: notes, settings, backups, files being written, and our own cache.
_NOTES_AND_SCRAPS = re.compile(
    r"(readme|licen[cs]e|copying|notice|changelog|sources|sha256sums|makefile)(\.(tsv|html|pdf))?"
    r"|thumbs\.db|desktop\.ini|.*~"
    r"|.*\.(md|rst|txt|toml|log|bak|orig|tmp|part|partial|crdownload|cached|index|lock)",
    re.IGNORECASE,
)


class Stamp(NamedTuple):
    """What the system knows about a file that changes whenever its content may have."""

    size: int = 0
    inode: int = 0
    modified: int = 0
    changed: int = 0


class FoundFile(NamedTuple):
    path: Path  # as the operator knows it, through any symbolic link
    bundled: bool
    expected: bool  # whether it has VDEX's extension or was named itself, and so ought to be a vocabulary
    stamp: Stamp = Stamp()
    error: str | None = None  # why it cannot even be looked at


class _Identity(NamedTuple):
    device: int
    inode: int
    expected: bool  # so that a link with another extension cannot hide the VDEX file that it points to


def find_files(roots: Iterable[Path], *, bundled: bool = False) -> list[FoundFile]:
    """List the files that are named themselves, and the VDEX files in the named folders."""
    return [file for file in find_all_files(roots, bundled=bundled) if file.expected]


def find_all_files(roots: Iterable[Path], *, bundled: bool = False) -> list[FoundFile]:
    """List the files at any depth under the roots. A root may be a file, a folder or absent.

    A file that links lead to twice is listed once.
    """
    seen: set[_Identity] = set()
    files: list[FoundFile] = []
    for root in roots:
        if os.path.lexists(root):
            files += _walk(root, bundled, seen)
    return files


def _walk(root: Path, bundled: bool, seen: set[_Identity]) -> Iterator[FoundFile]:
    """Yield the files under a root in the order of their names, but for those in `seen`, and add to that."""
    pending = [root]
    while pending:
        path = pending.pop()
        expected = path is root or path.name.lower().endswith(VDEX_EXTENSIONS)
        is_listed = expected or not _NOTES_AND_SCRAPS.fullmatch(path.name)
        try:
            status = path.stat()
            if stat.S_ISDIR(status.st_mode):
                expected = is_listed = True
            identity = _Identity(status.st_dev, status.st_ino, expected)
            if identity in seen or not is_listed:
                continue
            seen.update([identity, identity._replace(expected=False)])
            if stat.S_ISDIR(status.st_mode):
                pending += _children_last_first(path)
            elif stat.S_ISREG(status.st_mode):
                stamp = Stamp(status.st_size, status.st_ino, status.st_mtime_ns, status.st_ctime_ns)
                yield FoundFile(path, bundled, expected, stamp)
        except OSError as error:
            if is_listed:
                yield FoundFile(path, bundled, expected, error=error.strerror)


def _children_last_first(folder: Path) -> list[Path]:
    children = (child for child in folder.iterdir() if not child.name.startswith(_IGNORED_STARTS))
    return sorted(children, key=lambda child: child.name, reverse=True)
