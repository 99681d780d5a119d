"""The process at the other end of a `WorkerPool`. It ends when its parent does."""

import ctypes
import faulthandler
import os
import pickle
import signal
import sys
import threading
import time
from contextlib import nullcontext, suppress
from functools import partial
from typing import BinaryIO

from ndnp.files.turns import CheckIn, Pace, Reader, reading_as

_PR_SET_PDEATHSIG = 1


def serve() -> None:
    # Ctrl-C reaches the whole process group, and is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # What a library prints must not get among the replies.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    _end_with(int(sys.argv[1]) if sys.argv[1:] else os.getppid())
    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        fn, args, kwargs, seconds, pace = pickle.load(sys.stdin.buffer)
        _end_after(seconds)
        try:
            reader = pace and Reader(pace, partial(_ask, replies, seconds))
            with reading_as(reader) if reader else nullcontext():
                reply = pickle.dumps((None, fn(*args, **kwargs)))
        except Exception as error:
            reply = pickle.dumps((error, None))
        faulthandler.cancel_dump_traceback_later()
        replies.write(reply)
        replies.flush()


def _ask(replies: BinaryIO, seconds: float, read: CheckIn) -> Pace:
    """The wait for a turn is no time that the task has taken."""
    faulthandler.cancel_dump_traceback_later()
    replies.write(pickle.dumps(read))
    replies.flush()
    pace: Pace = pickle.load(sys.stdin.buffer)
    _end_after(seconds)
    return pace


def _end_after(seconds: float) -> None:
    # This watchdog needs no GIL, so it also ends a loop in native code.
    faulthandler.dump_traceback_later(seconds, exit=True, file=2)


def _end_with(parent: int) -> None:
    """An idle worker ends when its pipe closes. A busy one would go on until its task is done."""
    if sys.platform == "linux":
        # Unlike a thread, this also ends a loop in native code.
        with suppress(OSError, AttributeError):
            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    threading.Thread(target=_watch, args=(parent,), daemon=True).start()


def _watch(parent: int) -> None:
    if sys.platform == "win32":
        import _winapi

        try:
            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent)
        except OSError:
            return
        _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
    else:
        first = os.getppid()
        while os.getppid() == first:
            time.sleep(0.5)
    os._exit(1)


if __name__ == "__main__":
    serve()
