"""Showing how far the reading of a large file has come, where somebody is waiting for it."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar

Advance = Callable[[float], None]  # takes the fraction that is done
ShowProgress = Callable[[str], AbstractContextManager[Advance]]

_LEAST_BYTES = 1024 * 1024

_show: ContextVar[ShowProgress | None] = ContextVar("show", default=None)


@contextmanager
def reading_shown(show: ShowProgress) -> Iterator[None]:
    """Have `show` follow each large file that this thread parses meanwhile."""
    token = _show.set(show)
    try:
        yield
    finally:
        _show.reset(token)


def reading(name: str, size: int) -> AbstractContextManager[Advance]:
    """Follow the parsing of a file, if it is large and progress is shown."""
    show = _show.get()
    return show(name) if show and size >= _LEAST_BYTES else nullcontext(lambda fraction: None)
