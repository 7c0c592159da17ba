"""Keeping the results of slow work in the cache folder. A fault here costs time, never an answer."""

import hashlib
import logging
import os
import stat
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import ExitStack, suppress
from functools import cache
from pathlib import Path

log = logging.getLogger(__name__)

_SUFFIX = ".cached"
_CHECKSUM_BYTES = 32
_UNUSED_SECONDS = 30 * 24 * 3600
_MOST_BYTES = 1024**3
_LOCK_SECONDS = 1800


def cached(folder: Path, inputs: Iterable[str], build: Callable[[], bytes]) -> bytes:
    """Give what `build` gave for these inputs and this program's code, and call it only if that is not kept.

    Of several processes that want the same result, one builds it and the others wait. So `build` must
    not use the cache itself.
    """
    if not _is_usable(folder):
        return build()
    key = hashlib.sha256("\0".join([_code_digest(), *inputs]).encode(errors="replace")).hexdigest()[:32]
    path = folder / (key + _SUFFIX)
    if (kept := _load(path)) is not None:
        return kept
    from filelock import FileLock

    with ExitStack() as stack:
        with suppress(OSError):
            # The system drops this lock when its holder is killed. Few locks, so that none pile up.
            stack.enter_context(FileLock(folder / f"{key[0]}.lock", timeout=_LOCK_SECONDS))
        if (kept := _load(path)) is not None:
            return kept
        content = build()
        try:
            _store(path, content)
            _prune(folder)
        except OSError as error:
            _warn_once(f"Nothing can be kept in {folder}: {error.strerror}. Set cache_dir.")
        return content


def _is_usable(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
        is_private = _is_private(folder.stat())
    except OSError as error:
        _warn_once(f"Nothing can be kept in {folder}: {error.strerror}. Set cache_dir.")
        return False
    if not is_private:
        _warn_once(
            f"Another user can write in {folder}, so it is not used as a cache. "
            "Own it and run `chmod go-w` on it, or set cache_dir."
        )
    return is_private


def _is_private(status: os.stat_result) -> bool:
    """Tell whether only this user or root can write a file.

    Whoosh unpickles parts of an index, so whoever can write the cache can run code in this process.
    """
    if not hasattr(os, "geteuid"):  # Windows has no such modes, and a cache folder for each user
        return True
    return status.st_uid in (os.geteuid(), 0) and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


@cache
def _warn_once(message: str) -> None:
    log.warning("%s", message)


@cache
def _code_digest() -> str:
    """Digest every module of the program, so that no change to the code can meet an old result."""
    digest = hashlib.sha256(f"{sys.version} {sys.byteorder}".encode())
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _load(path: Path) -> bytes | None:
    try:
        with path.open("rb") as file:
            if not _is_private(os.fstat(file.fileno())):
                log.warning("Another user can write %s, so it is built again.", path)
                return None
            checksum, content = file.read(_CHECKSUM_BYTES), file.read()
    except OSError:
        return None
    if hashlib.sha256(content).digest() != checksum:
        log.warning("%s is damaged, and is built again.", path)
        return None
    with suppress(OSError):
        path.touch()
    return content


def _store(path: Path, content: bytes) -> None:
    partial = path.with_suffix(f".{os.getpid()}.partial")
    try:
        partial.touch(mode=0o600)
        partial.write_bytes(hashlib.sha256(content).digest() + content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _prune(folder: Path) -> None:
    """Remove what has long been unused, since every edit of a vocabulary leaves a result behind."""
    with suppress(FileNotFoundError):  # another process is pruning too
        paths = [path for path in folder.iterdir() if path.suffix in (_SUFFIX, ".index", ".partial")]
        kept_bytes = 0
        for path in sorted(paths, key=os.path.getmtime, reverse=True):
            status = path.stat()
            if kept_bytes > _MOST_BYTES or status.st_mtime < time.time() - _UNUSED_SECONDS:
                path.unlink()
            kept_bytes += status.st_size
