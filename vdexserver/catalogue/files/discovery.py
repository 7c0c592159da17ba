"""Finding vocabulary files, and telling cheaply whether they changed."""

import logging
import os
import stat
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

log = logging.getLogger(__name__)

_EXTENSIONS = (".xml", ".vdex")
_CONVERTIBLE = (".csv", ".tsv", ".xlsx", ".ttl", ".rdf", ".jsonld")
# Hidden files, editors' locks, and what macOS adds to an archive.
_IGNORED_STARTS = (".", "~$", "__MACOSX")


class FoundFile(NamedTuple):
    path: Path  # as the operator knows it, through any symbolic link
    bundled: bool
    stamp: tuple[int, ...]  # changes whenever the content may have
    error: str | None = None  # why it cannot even be looked at


def find_files(roots: Iterable[Path], *, bundled: bool = False) -> list[FoundFile]:
    """A root is a file, or a folder that is read recursively, or absent. A file is found once."""
    seen: set[tuple[int, int]] = set()
    found: list[FoundFile] = []
    for root in roots:
        if os.path.lexists(root):
            found += _walk(root, bundled, seen)
    return found


@lru_cache(maxsize=10_000)
def _mention_once(path: Path) -> None:
    log.info("%s is not served, as it is no VDEX. `vdexserver convert` makes VDEX of it.", path)


def _walk(root: Path, bundled: bool, seen: set[tuple[int, int]]) -> Iterator[FoundFile]:
    pending = [root]
    while pending:
        path = pending.pop()
        wanted = path is root or path.name.lower().endswith(_EXTENSIONS)
        if not wanted and path.name.lower().endswith(_CONVERTIBLE):
            _mention_once(path)
        try:
            status = path.stat()
            is_folder = stat.S_ISDIR(status.st_mode)
            if (status.st_dev, status.st_ino) in seen or not (is_folder or wanted):
                continue
            if is_folder:
                wanted = True
                seen.add((status.st_dev, status.st_ino))
                children = (child for child in path.iterdir() if not child.name.startswith(_IGNORED_STARTS))
                pending += sorted(children, key=lambda child: child.name, reverse=True)
            elif stat.S_ISREG(status.st_mode):
                seen.add((status.st_dev, status.st_ino))
                yield FoundFile(
                    path, bundled, (status.st_size, status.st_ino, status.st_mtime_ns, status.st_ctime_ns)
                )
        except OSError as error:
            if wanted:
                yield FoundFile(path, bundled, (), error.strerror)
