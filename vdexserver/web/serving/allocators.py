"""Keeping the memory allocators from hoarding for each of a worker's threads."""

import ctypes
import os
import platform

_M_MMAP_THRESHOLD, _M_ARENA_MAX = -3, -8


def limit_hoarding() -> None:
    """Call this before Granian is imported, which is when its jemalloc reads the variable."""
    os.environ.setdefault("_RJEM_MALLOC_CONF", "narenas:1,tcache:false")
    if platform.libc_ver()[0] == "glibc":
        # Left alone, glibc keeps the largest download's worth of memory for each thread, for ever.
        libc = ctypes.CDLL(None)
        libc.mallopt(_M_MMAP_THRESHOLD, 256 * 1024)
        libc.mallopt(_M_ARENA_MAX, 1)
