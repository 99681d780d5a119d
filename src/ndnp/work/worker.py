"""The process at the other end of a `WorkerPool`. It ends when its parent does."""

import faulthandler
import os
import pickle
import signal
import sys

from ndnp import limits


def serve() -> None:
    # Ctrl-C reaches the whole process group, and is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # What a library prints must not get among the replies.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        fn, args, kwargs = pickle.load(sys.stdin.buffer)
        # This watchdog needs no GIL, so it also ends a loop in native code.
        faulthandler.dump_traceback_later(limits.TASK_SECONDS, exit=True, file=2)
        try:
            reply = pickle.dumps((None, fn(*args, **kwargs)))
        except Exception as error:
            reply = pickle.dumps((error, None))
        faulthandler.cancel_dump_traceback_later()
        replies.write(reply)
        replies.flush()


if __name__ == "__main__":
    serve()
