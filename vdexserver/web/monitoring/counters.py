"""Request counts and times, in memory that all workers share.

Each worker writes only its own block, so none waits for another, and one that is killed leaves its counts
to its successor. prometheus_client's own multi-process mode would need a writable disk.
"""

import mmap
import threading
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from http import HTTPStatus
from typing import NamedTuple

BUCKETS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 10.0)
OTHER_ROUTE = "other"

_STATUSES = {status.value: position for position, status in enumerate(HTTPStatus)}
_FIRST_BUCKET = len(_STATUSES)
_SECONDS = _FIRST_BUCKET + len(BUCKETS) + 1
_ROW = _SECONDS + 1


class RouteCounts(NamedTuple):
    route: str
    by_status: dict[int, float]
    by_bucket: list[float]  # the last is for anything slower than BUCKETS
    seconds: float


class Counters:
    def __init__(self, routes: Iterable[str], workers: int) -> None:
        """Make room for these routes. They are fixed here, so no request can add a label."""
        self._rows = {route: row * _ROW for row, route in enumerate(sorted({*routes, OTHER_ROUTE}))}
        self._block = len(self._rows) * _ROW
        self._values = memoryview(mmap.mmap(-1, 8 * self._block * workers)).cast("d")
        self._lock = threading.Lock()
        self.worker = 0

    def count(self, route: str, status: int, seconds: float) -> None:
        """Count one request of this worker."""
        row = self.worker * self._block + self._rows.get(route, self._rows[OTHER_ROUTE])
        # An added route may give a status that HTTP does not name. It counts as the first of its hundred.
        column = _STATUSES.get(status) or _STATUSES.get(status // 100 * 100, 0)
        values = self._values
        with self._lock:
            values[row + column] += 1
            values[row + _FIRST_BUCKET + bisect_left(BUCKETS, seconds)] += 1
            values[row + _SECONDS] += seconds

    def totals(self) -> Iterator[RouteCounts]:
        """Sum the counts of all workers, for each route that has had a request."""
        for route, row in self._rows.items():
            sums = [sum(self._values[row + column :: self._block]) for column in range(_ROW)]
            if by_status := {status: sums[column] for status, column in _STATUSES.items() if sums[column]}:
                yield RouteCounts(route, by_status, sums[_FIRST_BUCKET:_SECONDS], sums[_SECONDS])
