"""Keeping the results of slow work in the cache folder. A fault here costs time, never an answer."""

import hashlib
import logging
import os
import stat
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import ExitStack, suppress
from functools import cache, lru_cache
from pathlib import Path

log = logging.getLogger(__name__)

_SUFFIX = ".cached"
_CHECKSUM_BYTES = 32
_UNUSED_SECONDS = 30 * 24 * 3600
_MOST_BYTES = 1024**3
_LOCK_SECONDS = 1800
_SECONDS_BETWEEN_PRUNINGS = 10


def cached(folder: Path, inputs: Iterable[str], build: Callable[[], bytes]) -> bytes:
    """Give what `build` gave for these inputs and this program's code, and call it only if that is not kept.

    The first input names the kind of result. Of several processes that want the same result, one builds it
    and the others wait. So `build` may use the cache itself, but only for results of a simpler kind.
    """
    if not _is_usable(folder):
        return build()
    kind, *others = inputs
    key = _digest(_program_digest(), kind, *others)
    path = folder / (key + _SUFFIX)
    if (kept := _load(path)) is not None:
        return kept
    from filelock import FileLock

    with ExitStack() as stack:
        with suppress(OSError):
            # The system drops this lock when its holder is killed. Few locks, so that none pile up.
            lock = folder / f"{_digest(kind)[:8]}-{key[0]}.lock"
            stack.enter_context(FileLock(lock, timeout=_LOCK_SECONDS))
        if (kept := _load(path)) is not None:
            return kept
        content = build()
        try:
            _store(path, content)
            _prune_once_in(folder, int(time.time()) // _SECONDS_BETWEEN_PRUNINGS)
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

    Vocabularies and indexes are unpickled, so whoever can write the cache can run code in this process.
    """
    if not hasattr(os, "geteuid"):  # Windows has no such modes, and a cache folder for each user
        return True
    return status.st_uid in (os.geteuid(), 0) and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


@cache
def _warn_once(message: str) -> None:
    log.warning("%s", message)


def _digest(*texts: str) -> str:
    return hashlib.sha256("\0".join(texts).encode(errors="backslashreplace")).hexdigest()[:32]


@cache
def _program_digest() -> str:
    """Digest our modules and the libraries' versions, so that no change to either meets an old result."""
    installed = {path.name for folder in sys.path for path in Path(folder).glob("*.dist-info")}
    digest = hashlib.sha256(f"{sys.version} {sys.byteorder} {sorted(installed)}".encode())
    for path in sorted(Path(__file__).parent.rglob("*")):
        if path.suffix in (".py", ".toml"):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _checksum(path: Path, content: bytes) -> bytes:
    """Sum the name too, so that a sound result under another's name counts as damaged."""
    digest = hashlib.sha256(path.name.encode())
    digest.update(content)
    return digest.digest()


def _load(path: Path) -> bytes | None:
    try:
        with path.open("rb") as file:
            if not _is_private(os.fstat(file.fileno())):
                log.warning("Another user can write %s, so it is built again.", path)
                return None
            checksum, content = file.read(_CHECKSUM_BYTES), file.read()
    except OSError:
        return None
    if _checksum(path, content) != checksum:
        log.warning("%s is damaged, and is built again.", path)
        return None
    with suppress(OSError):
        path.touch()
    return content


def _store(path: Path, content: bytes) -> None:
    partial = path.with_suffix(f".{os.getpid()}.partial")
    try:
        partial.touch(mode=0o600)
        with partial.open("wb") as file:
            file.writelines([_checksum(path, content), content])
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


@lru_cache(maxsize=1)
def _prune_once_in(folder: Path, period: int) -> None:
    """Remove what has long been unused, since every edit of a vocabulary leaves a result behind.

    A first start stores hundreds of results, so this runs only once in a period.
    """
    with suppress(FileNotFoundError):  # another process is pruning too
        paths = [path for path in folder.iterdir() if path.suffix in (_SUFFIX, ".index", ".partial")]
        kept_bytes = 0
        for path in sorted(paths, key=os.path.getmtime, reverse=True):
            status = path.stat()
            if kept_bytes > _MOST_BYTES or status.st_mtime < time.time() - _UNUSED_SECONDS:
                path.unlink()
            kept_bytes += status.st_size
