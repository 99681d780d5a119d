"""Having the C library give back the memory of pages that have been looked at."""

import ctypes
import sys
from contextlib import suppress

_MMAP_THRESHOLD, _ARENA_MAX = -3, -8
_LARGE = 1 << 20


def share_one_heap() -> None:
    """Call it before threads start.

    By default glibc gives each thread a heap, which stays as large as the most that thread ever
    needed, and after freeing one image it keeps the next ones there too. A dozen threads then hold
    200 MB that nothing uses. Windows and macOS return large blocks by themselves.
    """
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):
            set_option = ctypes.CDLL(None).mallopt
            set_option(_ARENA_MAX, 1)
            set_option(_MMAP_THRESHOLD, _LARGE)
