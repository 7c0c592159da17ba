"""Keeping built tables in the user's cache folder. A fault here costs time, never an answer."""

import hashlib
import logging
import marshal
import os
import sys
import time
from array import array
from collections.abc import Callable, Iterable
from contextlib import ExitStack, suppress
from functools import cache
from pathlib import Path

import Stemmer
import whoosh
from filelock import FileLock

from vdexserver.search.tables import Tables

log = logging.getLogger(__name__)

_ARRAYS = ("owners", "by_identifier", "word_starts", "word_labels")
_UNUSED_SECONDS = 30 * 24 * 3600
_MOST_BYTES = 1024**3
_LOCK_SECONDS = 1800


def cached_tables(folder: Path, digests: Iterable[str], build: Callable[[], Tables]) -> Tables:
    """Of several processes that want the same tables, one builds them and the others wait."""
    key = hashlib.sha256(" ".join([_code_version(), *digests]).encode()).hexdigest()[:32]
    path = folder / f"{key}.index"
    if tables := _load(path):
        return tables
    with ExitStack() as stack:
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            # The system drops this lock when its holder is killed. Few locks, so that none pile up.
            stack.enter_context(FileLock(folder / f"{key[0]}.lock", timeout=_LOCK_SECONDS))
        if tables := _load(path):
            return tables
        tables = build()
        try:
            _store(path, tables)
            _prune(folder)
        except OSError as error:
            log.warning("The search index cannot be kept in %s: %s. Set cache_dir.", folder, error.strerror)
        return tables


@cache
def _code_version() -> str:
    """Any change in how files are read or analysed makes a new index, with no number to forget."""
    digest = hashlib.sha256(
        f"{sys.version} {sys.byteorder} {Stemmer.version()} {whoosh.__version__}".encode()
    )
    package = Path(__file__).parent.parent
    for path in sorted(package.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _load(path: Path) -> Tables | None:
    try:
        content = memoryview(path.read_bytes())
    except OSError:
        return None
    if hashlib.sha256(content[32:]).digest() != content[:32]:
        log.warning("The search index %s is damaged, and is built again.", path)
        return None
    with suppress(OSError):
        path.touch()
    values = marshal.loads(content[32:])
    values.update({name: array("I", values[name]) for name in _ARRAYS})
    for name in ("by_key", "first_pages"):
        values[name] = {key: array("I", packed) for key, packed in values[name].items()}
    return Tables(**values)


def _store(path: Path, tables: Tables) -> None:
    # Unlike pickle, marshal runs no code when it loads. It writes an array as its bytes.
    content = marshal.dumps(vars(tables))
    partial = path.with_suffix(f".{os.getpid()}.partial")
    try:
        partial.write_bytes(hashlib.sha256(content).digest() + content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _prune(folder: Path) -> None:
    """Every edit of a vocabulary leaves an index behind."""
    with suppress(FileNotFoundError):  # another process is pruning too
        files = [(path.stat(), path) for path in folder.iterdir() if path.suffix in (".index", ".partial")]
        kept = 0
        for status, path in sorted(files, key=lambda each: -each[0].st_mtime):
            if kept > _MOST_BYTES or status.st_mtime < time.time() - _UNUSED_SECONDS:
                path.unlink()
            kept += status.st_size
