"""A Dask cluster as an executor."""

import logging
import time
from collections.abc import Callable
from concurrent.futures import Executor, Future
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.version import VERSION
from ndnp.work.pool import WorkerPool

T = TypeVar("T")

CONNECT_SECONDS = 5
#: How long a cluster may have no worker, at the start or after its last one died.
NO_WORKER_SECONDS = 60
_CENSUS_SECONDS = 2
_MOST_THREADS = 1024


class Cluster(Executor):
    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise NdnpError(
                "--scheduler needs Dask. Install this package with its extra: "
                'pip install ".[cluster]"'
            ) from None
        # Dask logs tracebacks for what is reported here in a sentence.
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self._address = address
        # In two steps, to close a client that fails: left to the exit, that hangs and complains.
        self._client = Client.__new__(Client)
        try:
            self._client.__init__(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except Exception as error:
            with suppress(Exception):
                self._client.close()
            raise NdnpError(f"Cannot reach the Dask scheduler at {address}: {error}") from error
        # Not pure: a task's result depends on files, so Dask must never reuse one.
        self._executor = self._client.get_executor(pure=False)
        self._threads = 0
        self._counted, self._staffed = float("-inf"), time.monotonic()
        try:
            self._check_workers()
        except BaseException:
            self._client.close()
            raise

    def submit(self, fn: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        try:
            future: Future[T] = self._executor.submit(_Call(fn, args, kwargs))
        except Exception as error:
            raise self.lost() from error
        return future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._client.close()

    def threads(self) -> int:
        """How many tasks the workers can run at once. Raises if the cluster is gone."""
        now = time.monotonic()
        if now - self._counted > _CENSUS_SECONDS or not self._threads:
            try:
                self._threads, self._counted = sum(self._client.nthreads().values()), now
            except Exception as error:
                raise self.lost() from error
        if self._threads:
            self._staffed = now
        elif now - self._staffed > NO_WORKER_SECONDS:
            raise NdnpError(
                f"The Dask scheduler at {self._address} has had no worker for "
                f"{NO_WORKER_SECONDS} seconds. Start some with: dask worker {self._address}"
            )
        return self._threads

    def lost(self) -> NdnpError:
        return NdnpError(f"The connection to the Dask scheduler at {self._address} was lost.")

    def _check_workers(self) -> None:
        while not self.threads():
            time.sleep(0.2)
        try:
            versions = self._client.run(_version, on_error="return")
        except Exception as error:
            raise NdnpError(f"The workers of {self._address} cannot run ndnp: {error}") from error
        for worker, version in sorted(versions.items()):
            if version != VERSION:
                raise _refusal(f"The worker {worker}", version)


class _Call:
    """A task that Dask cannot look into, and that refuses a worker which joined later."""

    def __init__(self, fn: Callable[..., Any], args: Any, kwargs: Any) -> None:
        self.version, self.fn, self.args, self.kwargs = VERSION, fn, args, kwargs
        self.seconds = limits.TASK_SECONDS

    def __call__(self) -> Any:
        if self.version != VERSION:
            raise _refusal("A worker", VERSION, self.version)
        # Dask cannot stop a thread, so the task runs in a process that can be timed and replaced.
        return _processes().submit_timed(self.seconds, self.fn, self.args, self.kwargs).result()


@cache
def _processes() -> WorkerPool:
    """It starts a process only when all the others are busy, so one for each thread of Dask's."""
    return WorkerPool(_MOST_THREADS)


def _version() -> str:
    return VERSION


def _refusal(who: str, theirs: object, ours: str = VERSION) -> NdnpError:
    runs = f"runs ndnp {theirs}" if isinstance(theirs, str) else f"cannot run ndnp ({theirs})"
    return NdnpError(f"{who} {runs}. Install version {ours}, like the client's, on every worker.")
