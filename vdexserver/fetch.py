"""Downloading a set of official vocabularies, pinned by checksum: all of it or nothing."""

import hashlib
import itertools
import shutil
import tempfile
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import quote

from vdexserver.config.resources import read_data
from vdexserver.model.errors import BadRequest, VdexserverError
from vdexserver.network import RequestFailed, get, is_usable_url

HOST = "https://raw.githubusercontent.com"


class FetchError(VdexserverError):
    """A set could not be downloaded or put in place, and its folder is as it was."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(f"{cause}. Nothing was changed. {remedy}.")


class Unreachable(FetchError):
    """The host gives no usable answer, so it is no use to try another set."""


@dataclass(frozen=True)
class Pin:
    """One official file: `path` is its place under the host, `name` its place in the set's folder."""

    name: str
    path: str
    size: int
    sha256: str

    def matches(self, content: bytes) -> bool:
        return hashlib.sha256(content).hexdigest() == self.sha256


@dataclass(frozen=True)
class Origin:
    """A repository that files come from, and their terms of use."""

    owner: str
    licence: str
    repository: str
    commit: str


@dataclass(frozen=True)
class Download:
    """A set of files that are fetched together."""

    name: str
    origins: tuple[Origin, ...]
    pins: tuple[Pin, ...]


@dataclass(frozen=True)
class Fetched:
    """What a run did. `backups` are the files that differed from their pin, under their new names."""

    folder: Path
    downloaded: tuple[Pin, ...]
    backups: tuple[Path, ...]


# Called with the file in hand, the bytes received in this run, and the bytes that the run needs.
Progress = Callable[[Pin, int, int], None]


def load_downloads() -> dict[str, Download]:
    """Read the sets that data/downloads.toml describes."""
    sets = read_data("downloads")
    downloads = {}
    for name, tables in sets.items():
        origins, pins = [], []
        for table in tables:
            origins.append(Origin(table["owner"], table["licence"], table["repository"], table["commit"]))
            pins += [_pin(table, file) for file in table["files"]]
        downloads[name] = Download(name, tuple(origins), tuple(pins))
    return downloads


def _pin(table: dict[str, Any], file: dict[str, Any]) -> Pin:
    name = file.get("name", PurePosixPath(file["path"]).name)
    return Pin(
        name=str(PurePosixPath(table.get("subfolder", ""), name)),
        path="/".join((table["repository"], table["commit"], table["folder"], file["path"])),
        size=file["size"],
        sha256=file["sha256"],
    )


def fetch(
    download: Download,
    into: Path,
    *,
    mirror: str | None = None,
    progress: Progress = lambda pin, done, total: None,
    retrying: Callable[[str], None] = lambda message: None,
) -> Fetched:
    """Make `into/<set>` hold the pinned files, downloading only those that are missing or differ.

    Until all have come, those that are verified wait in a hidden folder, where the next run finds them.
    """
    host = HOST if mirror is None else checked_mirror(mirror)
    folder = into / download.name
    try:
        wanted = tuple(pin for pin in download.pins if _verified(pin, folder / pin.name) is None)
        if not wanted:
            return Fetched(folder, (), ())
        # The stage is on the target's file system, so moving is renaming; the server skips dot-folders.
        nearest = next(path for path in (folder, *folder.parents) if path.exists())
        with tempfile.TemporaryDirectory(prefix=".vdexserver-fetch-", dir=nearest) as name:
            stage = Path(name)
            kept = into / f".vdexserver-kept-{download.name}"
            _download_all(host, wanted, stage, kept, progress, retrying)
            backups = _move_in(stage, wanted, folder)
        shutil.rmtree(kept, ignore_errors=True)
        return Fetched(folder, wanted, backups)
    except OSError as error:
        raise FetchError(
            f"Cannot put the files in {folder}: {error.strerror or error}",
            "Choose a folder that you may write to with --into",
        ) from error


def checked_mirror(mirror: str) -> str:
    """Return the mirror's URL without a final slash, or refuse one that cannot stand for the host."""
    if not is_usable_url(mirror) or "?" in mirror or "#" in mirror:
        raise BadRequest(
            "The mirror must be an http or https URL with a host and at most a port and a path, "
            "such as https://mirror.example.org/github."
        )
    return mirror.rstrip("/")


def _verified(pin: Pin, path: Path) -> bytes | None:
    """Give a file's content if it is the pinned one."""
    content = path.read_bytes() if path.is_file() else b""
    return content if pin.matches(content) else None


def _download_all(
    host: str,
    pins: tuple[Pin, ...],
    stage: Path,
    kept: Path,
    progress: Progress,
    retrying: Callable[[str], None],
) -> None:
    """Put the files on the stage. Each is taken from `kept`, or downloaded and added to that."""
    total = sum(pin.size for pin in pins)
    done = 0

    def received(pin: Pin, count: int) -> None:
        progress(pin, done + count, total)

    for pin in pins:
        content = _verified(pin, kept / pin.sha256)
        if content is None:
            content = _download(f"{host}/{quote(pin.path)}", pin, partial(received, pin), retrying)
            with suppress(OSError):  # this run does not need the copy
                _write(kept / pin.sha256, content)
        _write(stage / pin.name, content)
        done += pin.size


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def _download(url: str, pin: Pin, received: Callable[[int], None], retrying: Callable[[str], None]) -> bytes:
    """Download one file and verify it."""
    try:
        content = get(
            url,
            least_bytes=pin.size,
            most_bytes=pin.size,
            received=received,
            retrying=lambda message: retrying(f"{pin.name}: {message}"),
        )
    except RequestFailed as failure:
        cause = f"Cannot download {url}: {failure}"
        if not failure.may_pass:
            raise FetchError(cause, "Name a host that has this file with --mirror") from failure
        remedy = (
            "Check the network and run the command again, or name another host with --mirror. "
            "The files that have come are not downloaded again"
        )
        raise Unreachable(cause, remedy) from failure
    if not pin.matches(content):
        raise FetchError(
            f"Wrong checksum for {url}: its SHA-256 is not {pin.sha256}",
            "The host or a proxy sends another file than the pinned one; try another host with --mirror",
        )
    return content


def _move_in(stage: Path, pins: tuple[Pin, ...], folder: Path) -> tuple[Path, ...]:
    """Move the staged files into the folder, and undo every step if one fails."""
    backups = []
    with ExitStack() as undo:
        for pin in pins:
            target = folder / pin.name
            for parent in reversed(target.parents):
                if not parent.exists():
                    parent.mkdir()
                    undo.callback(parent.rmdir)
            if target.exists():
                backup = _backup_name(target)
                target.rename(backup)
                undo.callback(backup.rename, target)
                backups.append(backup)
            (stage / pin.name).rename(target)
            undo.callback(target.unlink)
        undo.pop_all()
    return tuple(backups)


def _backup_name(path: Path) -> Path:
    """Find a free name, with an extension that the server does not read."""
    names = (path.with_name(f"{path.name}.{number}.bak") for number in itertools.count(1))
    return next(name for name in names if not name.exists())
