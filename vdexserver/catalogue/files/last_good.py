"""The last good version of each file that changed while the server ran.

Workers share it through a folder, so that one which starts after a file broke serves what the others do.
"""

import hashlib
import os
from contextlib import suppress
from pathlib import Path


class LastGood:
    def __init__(self, folder: Path | None) -> None:
        """Without a folder nothing is kept here; a loader still has what it read itself."""
        self._folder = folder

    def keep(self, path: Path, content: bytes) -> None:
        if place := self._place(path):
            with suppress(OSError):
                partial = place.with_suffix(f".{os.getpid()}")
                partial.write_bytes(content)
                partial.replace(place)

    def recall(self, path: Path) -> bytes | None:
        if place := self._place(path):
            with suppress(OSError):
                return place.read_bytes()
        return None

    def forget(self, path: Path) -> None:
        if place := self._place(path):
            with suppress(OSError):
                place.unlink()

    def _place(self, path: Path) -> Path | None:
        return self._folder and self._folder / f"{hashlib.sha256(os.fsencode(path)).hexdigest()}.good"
