"""Downloading a set of official vocabularies, pinned by checksum: all of it or nothing."""

import hashlib
import itertools
import tempfile
import time
import tomllib
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from http import HTTPStatus
from http.client import HTTPException, IncompleteRead
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.error import HTTPError, URLError
from urllib.parse import quote, urlsplit
from urllib.request import Request, urlopen

from vdexserver.config.resources import resource_path
from vdexserver.model.errors import BadRequest, VdexserverError

HOST = "https://raw.githubusercontent.com"
TIMEOUT = 20.0  # Seconds of silence, so that a slow line still gets there.
PAUSES = (0.5, 2.0)  # Seconds before each retry.

_PASSING_REFUSALS = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


class FetchError(VdexserverError):
    """A set could not be downloaded or put in place, and the folder is as it was."""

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
    sets = tomllib.loads((resource_path("data") / "downloads.toml").read_text(encoding="utf-8"))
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
    """Make `into/<set>` hold the pinned files, downloading only those that are missing or differ."""
    host = HOST if mirror is None else checked_mirror(mirror)
    folder = into / download.name
    try:
        wanted = tuple(pin for pin in download.pins if not _is_there(pin, folder))
        if not wanted:
            return Fetched(folder, (), ())
        # The stage is on the target's file system, so moving is renaming; the server skips dot-folders.
        nearest = next(path for path in (folder, *folder.parents) if path.exists())
        with tempfile.TemporaryDirectory(prefix=".vdexserver-fetch-", dir=nearest) as name:
            stage = Path(name)
            _download_all(host, wanted, stage, progress, retrying)
            return Fetched(folder, wanted, _move_in(stage, wanted, folder))
    except OSError as error:
        raise FetchError(
            f"Cannot put the files in {folder}: {error.strerror or error}",
            "Choose a folder that you may write to with --into",
        ) from error


def checked_mirror(mirror: str) -> str:
    """Return the mirror's URL without a final slash, or refuse one that cannot stand for the host."""
    try:
        url = urlsplit(mirror)
        usable = url.scheme in ("http", "https") and url.hostname and url.port != 0
    except ValueError:
        usable = False
    if not usable or not all("!" <= character <= "~" and character not in "@?#" for character in mirror):
        raise BadRequest(
            "The mirror must be an http or https URL with a host and at most a port and a path, "
            "such as https://mirror.example.org/github."
        )
    return mirror.rstrip("/")


def _is_there(pin: Pin, folder: Path) -> bool:
    path = folder / pin.name
    return path.is_file() and pin.matches(path.read_bytes())


def _download_all(
    host: str, pins: tuple[Pin, ...], stage: Path, progress: Progress, retrying: Callable[[str], None]
) -> None:
    total = sum(pin.size for pin in pins)
    done = 0

    def received(pin: Pin, count: int) -> None:
        progress(pin, done + count, total)

    for pin in pins:
        content = _download(f"{host}/{quote(pin.path)}", pin, partial(received, pin), retrying)
        staged = stage / pin.name
        staged.parent.mkdir(parents=True, exist_ok=True)
        staged.write_bytes(content)
        done += pin.size


def _download(url: str, pin: Pin, received: Callable[[int], None], retrying: Callable[[str], None]) -> bytes:
    """Download one file and verify it. Only a failure that may pass is retried."""
    for pause in (*PAUSES, None):
        try:
            content = _read(url, pin.size, received)
        except HTTPError as error:
            error.close()
            cause = f"the server answered {error.code} {error.reason}"
            if error.code < HTTPStatus.INTERNAL_SERVER_ERROR and error.code not in _PASSING_REFUSALS:
                raise FetchError(
                    f"Cannot download {url}: {cause}", "Name a host that has this file with --mirror"
                ) from error
        except (OSError, HTTPException, UnicodeError) as error:
            cause = _cause(error)
        else:
            if pin.matches(content):
                return content
            raise FetchError(
                f"Wrong checksum for {url}: its SHA-256 is not {pin.sha256}",
                "The host or a proxy sends another file than the pinned one; try another host with --mirror",
            )
        if pause is not None:
            retrying(f"{pin.name}: {cause}; trying again.")
            time.sleep(pause)
    raise Unreachable(
        f"Cannot download {url} in {len(PAUSES) + 1} tries: {cause}",
        "Check the network and run the command again, or name another host with --mirror",
    )


def _read(url: str, size: int, received: Callable[[int], None]) -> bytes:
    content = bytearray()
    received(0)
    with urlopen(Request(url, headers={"User-Agent": "vdexserver"}), timeout=TIMEOUT) as response:
        # More than the pinned size is wrong already, so an endless answer cannot fill the memory.
        while len(content) <= size and (chunk := response.read1(65536)):
            content += chunk
            received(min(len(content), size))
        # http.client reports no cut when it is read in pieces; `length` is what it still expected.
        if len(content) < size and response.length != 0 and not response.chunked:
            raise IncompleteRead(bytes(content))
    return bytes(content)


def _cause(error: Exception) -> str:
    reason = error.reason if isinstance(error, URLError) else error
    if isinstance(reason, TimeoutError):
        return f"timed out after {TIMEOUT:g} seconds without an answer"
    if isinstance(reason, IncompleteRead | ConnectionResetError):
        return "the connection was cut"
    return getattr(reason, "strerror", None) or str(reason).strip()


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
