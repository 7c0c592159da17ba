"""The current snapshot, and following the data folders while the server runs."""

import logging
import os
import threading
import time
import weakref
from pathlib import Path
from typing import TYPE_CHECKING

from vdexserver.catalogue.catalogue import Catalogue
from vdexserver.catalogue.discovery import FoundFile
from vdexserver.catalogue.loader import Loader
from vdexserver.catalogue.settings import Settings

if TYPE_CHECKING:
    from vdexserver.search.index import ShowProgress

log = logging.getLogger(__name__)

# Polling, unlike inotify, also sees swapped symbolic links, network mounts and folders yet to be made.
POLL_SECONDS = 0.4


class LiveCatalogue:
    """A request reads `current` once. A reload builds the next snapshot beside it, and swaps."""

    def __init__(
        self, settings: Settings, show_progress: "ShowProgress | None" = None, shared: Path | None = None
    ) -> None:
        self._loader = Loader(settings, shared=shared)
        self._loaded = self._last_scan = self._loader.scan()
        self.current: Catalogue = self._loader.load(self._loaded)
        self.current.prepare_search(show_progress)
        self.reloads = 0
        self.failure: str | None = None
        self._watching_in: int | None = None
        self._starting = threading.Lock()

    def refresh(self) -> bool:
        """Load what changed. False if nothing did, or if files changed again meanwhile."""
        found = self._loader.scan()
        return found != self._loaded and self._swap_in(found)

    def watch(self) -> None:
        """Start following the folders in this process, unless that is done. A fork inherits no thread."""
        if self._watching_in != os.getpid() and self.current.settings.watch:
            with self._starting:
                if self._watching_in != os.getpid():
                    self._watching_in = os.getpid()
                    threading.Thread(
                        target=_watch, args=[weakref.ref(self)], name="watch", daemon=True
                    ).start()

    def poll(self) -> None:
        """Reload once the files have stood still since the last poll, so a copy under way is not read."""
        earlier, self._last_scan = self._last_scan, self._loader.scan()
        if self._last_scan == earlier != self._loaded:
            try:
                self._swap_in(earlier)
            except Exception as error:
                # The thread must outlive any fault, and not try the same files again and again.
                self._loaded, self.failure = earlier, type(error).__name__
                log.exception("Reloading failed; the last good vocabularies are still served.")

    def _swap_in(self, found: list[FoundFile]) -> bool:
        catalogue = self._loader.load(found)
        if self._loader.scan() != found:
            return False
        catalogue.prepare_search(previous=self.current)
        before, after = (set(each.vocabularies.values()) for each in (self.current, catalogue))
        self.current, self._loaded, self.failure = catalogue, found, None
        self.reloads += 1
        log.info(
            "Reloaded; changed: %s.", ", ".join(sorted({each.id for each in before ^ after})) or "nothing"
        )
        return True


def _watch(reference: "weakref.ref[LiveCatalogue]") -> None:
    while live := reference():
        live.poll()
        del live
        time.sleep(POLL_SECONDS)
