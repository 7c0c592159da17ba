"""The current snapshot, and following the data folders while the server runs."""

import gc
import logging
import os
import threading
import time
import weakref
from collections.abc import Iterable
from collections.abc import Set as AbstractSet
from contextvars import copy_context
from pathlib import Path
from typing import TYPE_CHECKING

from vdexserver.catalogue.files.discovery import FoundFile
from vdexserver.catalogue.loader import Loader
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.known import unused_tables
from vdexserver.config.settings import Settings
from vdexserver.model.findings import Finding

if TYPE_CHECKING:
    from vdexserver.search.index import ShowProgress

log = logging.getLogger(__name__)

# Polling, unlike inotify, also sees swapped symbolic links, network mounts and folders yet to be made.
POLL_SECONDS = 0.4
# Files that change together should show together, but one that never stands still must not hold up the rest.
_POLLS_TO_WAIT_FOR_ALL = 3


class LiveCatalogue:
    """Holds the current snapshot. A request reads it once; a reload builds the next beside it, and swaps."""

    def __init__(
        self, settings: Settings, show_progress: "ShowProgress | None" = None, shared: Path | None = None
    ) -> None:
        self._loader = Loader(settings, shared=shared)
        self._loaded = self._last_scan = self._loader.scan()
        self.current: Catalogue = self._loader.load(self._loaded)
        for table in unused_tables(settings.vocabularies, self.current.vocabularies):
            log.warning("No file matches [vocabularies.%s] yet. Check its id and its files.", table)
        index = self.current.prepare_search(show_progress)
        self.current.holdings.prepare(index.wordings)
        self.failure: Finding | None = None
        self._restless_polls = 0
        self._watching_in: int | None = None
        self._starting = threading.Lock()
        self._context = copy_context()  # so that a reload shows its progress as the start did

    def refresh(self) -> None:
        """Load what changed, now."""
        scanned = self._loader.scan()
        if scanned != self._loaded:
            self._reload(scanned)

    def watch(self) -> None:
        """Start following the folders in this process, unless that is done. A fork inherits no thread."""
        if self._watching_in != os.getpid() and self.current.settings.watch:
            with self._starting:
                if self._watching_in != os.getpid():
                    self._watching_in = os.getpid()
                    run = self._context.copy().run
                    threading.Thread(
                        target=run, args=[_watch, weakref.ref(self)], name="watch", daemon=True
                    ).start()

    def poll(self) -> None:
        """Reload the files that have stood still since the last poll, so a copy under way is not read."""
        earlier, self._last_scan = self._last_scan, self._loader.scan()
        restless = _differing(earlier, self._last_scan)
        self._restless_polls = self._restless_polls + 1 if restless else 0
        if 0 < self._restless_polls <= _POLLS_TO_WAIT_FOR_ALL:
            return
        still = [file for file in self._last_scan if file.path not in restless]
        as_before = [file for file in self._loaded if file.path in restless]
        wanted = still + as_before
        if _differing(wanted, self._loaded):
            order = {file.path: position for position, file in enumerate(self._last_scan)}
            self._reload(sorted(wanted, key=lambda file: order.get(file.path, len(order))), restless)

    def _reload(self, files: list[FoundFile], restless: AbstractSet[Path] = frozenset()) -> None:
        try:
            catalogue = self._loader.load(files)
            if _differing(files, self._loader.scan()) - restless:
                return  # it may hold parts of two versions; the next poll tries again
            index = catalogue.prepare_search(previous=self.current)
            catalogue.holdings.prepare(index.wordings, self.current.holdings)
        except Exception as error:
            # The watcher must outlive any fault, and not try the same files again and again.
            message = (
                f"Reloading failed ({type(error).__name__}), so the files as they were before are served."
            )
            self._loaded, self.failure = files, Finding("error", "reload-failed", f"{message} See the log.")
            log.exception(message)
            return
        changed = _changed_names(self.current, catalogue)
        # A file that is not served may change often, and is no news.
        is_news = changed or catalogue.problems != self.current.problems
        self.current, self._loaded, self.failure = catalogue, files, None
        if is_news:
            log.info("Reloaded; changed: %s.", ", ".join(changed) or "nothing")
            # Terms point at each other, so an old snapshot stays until a full collection.
            gc.collect()


def _changed_names(before: Catalogue, after: Catalogue) -> list[str]:
    vocabularies = set(before.vocabularies.values()) ^ set(after.vocabularies.values())
    collections = set(before.holdings.collections) ^ set(after.holdings.collections)
    return sorted({one.id for one in vocabularies} | {one.label for one in collections})


def _differing(some: Iterable[FoundFile], others: Iterable[FoundFile]) -> set[Path]:
    return {file.path for file in set(some) ^ set(others)}


def _watch(reference: "weakref.ref[LiveCatalogue]") -> None:
    """Poll until the catalogue is no longer used by anything else."""
    while live := reference():
        live.poll()
        del live
        time.sleep(POLL_SECONDS)
