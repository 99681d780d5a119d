"""Worker processes that may crash or hang without harm to the run.

The standard process pool does not do here: one crash fails every pending task, its workers
outlive a killed parent, and it imports the caller's main script again.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import nullcontext, suppress
from typing import Any, TypeVar

from ndnp import limits
from ndnp.files.turns import CheckIn
from ndnp.work.drive import Drive

T = TypeVar("T")

#: How long a failing worker may take to end by itself, which tells us why it failed.
_DYING_SECONDS = 2
#: Else glibc returns each file's memory to the system, and faults it in again for the next file.
_MALLOC = {"MALLOC_MMAP_THRESHOLD_": str(16 << 20), "MALLOC_TRIM_THRESHOLD_": str(48 << 20)}


class WorkerDied(Exception):
    """A process ended while it held a task."""


class WorkerPool(ThreadPoolExecutor):
    """Each thread hands its tasks to a process of its own, and replaces one that dies."""

    def __init__(self, workers: int) -> None:
        super().__init__(workers, thread_name_prefix="ndnp")
        self._mine = threading.local()
        self._processes: list[subprocess.Popen[bytes]] = []
        self._starting = threading.Lock()
        self._closed = False
        #: A function and its argument, which each process is sent once, ahead of a task.
        self.first_call: tuple[Callable[[Any], None], Any] | None = None

    def submit(self, fn: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        return self.submit_timed(limits.TASK_SECONDS, fn, args, kwargs)

    def submit_timed(
        self, seconds: float, fn: Callable[..., T], args: Any, kwargs: Any
    ) -> Future[T]:
        return super().submit(self._call, fn, args, kwargs, seconds, None)

    def submit_reading(self, drive: Drive, fn: Callable[..., T], args: Any) -> Future[T]:
        """The task reads when the drive lets it."""
        return super().submit(self._call, fn, args, {}, limits.TASK_SECONDS, drive)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        if not cancel_futures:
            super().shutdown()
        # Workers only read, so killing them loses nothing.
        with self._starting:
            self._closed = True
            for process in self._processes:
                process.kill()
        super().shutdown(cancel_futures=True)
        for process in self._processes:
            _reap(process)

    def _call(
        self, fn: Callable[..., T], args: Any, kwargs: Any, seconds: float, drive: Drive | None
    ) -> T:
        process = getattr(self._mine, "process", None)
        if process is None or process.poll() is not None:
            process = self._mine.process = self._start()
            self._mine.called = None
        try:
            if (call := self.first_call) and call is not self._mine.called:
                self._mine.called = call
                _exchange(process, (call[0], call[1:], {}, seconds, None))
            with drive.task() if drive else nullcontext((None, None)) as (pace, ask):
                reply = _exchange(process, (fn, args, kwargs, seconds, pace))
                while ask and isinstance(reply, CheckIn):
                    reply = _exchange(process, ask(reply))
            result: T
            error, result = reply
        except (EOFError, OSError, pickle.UnpicklingError):
            with suppress(subprocess.TimeoutExpired):
                process.wait(_DYING_SECONDS)
            process.kill()
            raise WorkerDied(_cause(_reap(process), seconds)) from None
        if error:
            raise error
        return result

    def _start(self) -> subprocess.Popen[bytes]:
        search_path = os.pathsep.join(filter(None, sys.path))
        with self._starting:
            if self._closed:
                raise WorkerDied("the run was stopped")
            process = subprocess.Popen(
                # -P: the current folder may be a batch, and nothing in it is to be imported.
                [sys.executable, "-P", "-m", "ndnp.work.worker", str(os.getpid())],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={**_MALLOC, **os.environ, "PYTHONPATH": search_path},
                # Under pythonw, Windows would open a console for each.
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
            self._processes.append(process)
            return process


def _exchange(process: subprocess.Popen[bytes], message: object) -> Any:
    assert process.stdin and process.stdout
    process.stdin.write(pickle.dumps(message))
    process.stdin.flush()
    return pickle.load(process.stdout)


def _reap(process: subprocess.Popen[bytes]) -> int:
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(OSError):
            pipe.close()
    return process.wait()


def _cause(status: int, seconds: float) -> str:
    if status == 1:
        return f"the worker process failed, or took more than {seconds:g} seconds"
    how = f"signal {-status}" if status < 0 else f"status {status}"
    return f"the worker process crashed with {how}"
