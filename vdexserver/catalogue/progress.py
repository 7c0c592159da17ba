"""Showing how far the reading of a large file has come, where somebody is waiting for it."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar

Count = Callable[[int], None]  # is told how many resources have been read
ShowReading = Callable[[str], AbstractContextManager[Count]]

_LEAST_BYTES = 1024 * 1024

_show: ContextVar[ShowReading | None] = ContextVar("show", default=None)


@contextmanager
def reading_shown(show: ShowReading) -> Iterator[None]:
    """Have `show` follow each large file that this thread parses meanwhile."""
    token = _show.set(show)
    try:
        yield
    finally:
        _show.reset(token)


def reading(name: str, size: int) -> AbstractContextManager[Count]:
    """Follow the parsing of a file, if it is large and progress is shown."""
    show = _show.get()
    return show(name) if show and size >= _LEAST_BYTES else nullcontext(lambda resources: None)
