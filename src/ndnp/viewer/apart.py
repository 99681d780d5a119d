"""Collating a large batch in a process of its own.

In the viewer's, its long stretches of Python would hold up the pictures, and its memory would stay.
"""

import os
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path
from typing import Any

import ndnp
from ndnp.errors import Cancelled, NdnpError
from ndnp.review.oddities import Collation
from ndnp.work.pool import WorkerDied, WorkerPool
from ndnp.work.progress import OnProgress, Progress

_POLL_SECONDS, _MOST_SECONDS = 0.2, 4 * 3600
_NICENESS = 10


def collate_apart(
    path: Path, options: dict[str, Any], progress: OnProgress, cancel: threading.Event
) -> Collation:
    with tempfile.TemporaryDirectory(prefix="ndnp-", ignore_cleanup_errors=True) as folder:
        gauge, worker = Path(folder, "gauge"), WorkerPool(1)
        gauge.touch()
        try:
            job = worker.submit_timed(_MOST_SECONDS, _collate, (path, options, gauge), {})
            while not wait([job], _POLL_SECONDS).done:
                if cancel.is_set():
                    raise Cancelled("The viewer has other work to do.")
                progress(Progress(gauge.stat().st_size, 100, ""))
            return job.result()
        except WorkerDied as error:
            raise NdnpError(f"Validate the batch to find the cause: {error}.") from error
        finally:
            worker.shutdown(cancel_futures=True)


def _collate(path: Path, options: dict[str, Any], gauge: Path) -> Collation:
    """The gauge's size is the percentage that is done."""

    def tell(progress: Progress) -> None:
        with suppress(OSError):
            os.truncate(gauge, 100 * progress.done // max(progress.total, 1))

    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    with ThreadPoolExecutor(1) as thread:
        return ndnp.collate(path, **options, executor=thread, progress=tell)
