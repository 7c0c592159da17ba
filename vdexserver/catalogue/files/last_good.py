"""The last good version of each file that changed while the server ran.

Workers share it through a folder, so that one which starts after a file broke serves what the others do.
"""

import hashlib
import os
from contextlib import suppress
from pathlib import Path


class LastGood:
    def __init__(self, folder: Path | None) -> None:
        """Keep the versions in a folder. Without one, a loader has only what it read itself."""
        self._folder = folder

    def keep(self, path: Path, kind: str, content: bytes) -> None:
        """Keep a version, with a word that says how to read it."""
        if place := self._place(path):
            with suppress(OSError):
                partial = place.with_suffix(f".{os.getpid()}")
                with partial.open("wb") as file:
                    file.writelines([kind.encode(), b"\n", content])
                partial.replace(place)

    def recall(self, path: Path) -> tuple[str, bytes] | None:
        if place := self._place(path):
            with suppress(OSError):
                first_line, _, content = place.read_bytes().partition(b"\n")
                return first_line.decode(), content
        return None

    def forget(self, path: Path) -> None:
        if place := self._place(path):
            with suppress(OSError):
                place.unlink()

    def _place(self, path: Path) -> Path | None:
        return self._folder and self._folder / f"{hashlib.sha256(os.fsencode(path)).hexdigest()}.good"
